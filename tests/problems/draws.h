/* Random parameters, as exact decimals in parentheses. */
#ifndef RQ_TESTS_PROBLEMS_DRAWS_H
#define RQ_TESTS_PROBLEMS_DRAWS_H

#include "common.h"

enum {
    TRIALS = 40
};

static inline line uniform(random_stream *random, double low, double high)
{
    return format_line("(%.4f)", random_uniform(random, low, high));
}

static inline line magnitude(random_stream *random, double low, double high)
{
    return format_line("(%.3e)", random_log_uniform(random, low, high));
}

/* Often close to -1. */
static inline line exponent(random_stream *random)
{
    return random_size(random, 0, 2) == 0 ? format_line("(-1+%s)", magnitude(random, 1e-9, 1).text)
                                          : uniform(random, -0.99, 4);
}

/* In (0, 1), often close to an end. */
static inline line inner_point(random_stream *random)
{
    const line distance = magnitude(random, 1e-10, 0.9);
    return random_size(random, 0, 1) == 0 ? distance : format_line("(1-%s)", distance.text);
}

static inline size_t some_digits(random_stream *random)
{
    return random_size(random, 15, 50);
}

#endif
