/* Shorthands of the tests of the corrected rules. */
#ifndef RQ_TESTS_CORRECTED_COMMON_H
#define RQ_TESTS_CORRECTED_COMMON_H

#include <float.h>
#include <stdlib.h>
#include <string.h>

#include <reproquad/correction.h>

#include "support.h"

#include "base/ball.h"

static inline rq_correction *smooth(size_t order, rq_spacing spacing)
{
    rq_correction *made;
    assert_ok(rq_correction_smooth(order, spacing, &made));
    return made;
}

static inline rq_correction *alpert(rq_alpert_options options)
{
    rq_correction *made;
    assert_ok(rq_correction_alpert(&options, &made));
    return made;
}

static inline rq_correction *hybrid(rq_end_kind kind, double order)
{
    rq_correction *made;
    assert_ok(rq_correction_hybrid(kind, order, &made));
    return made;
}

/** Here exponent 0 stands for the log. */
static inline rq_alpert_options singular_end(double exponent, size_t k)
{
    return (rq_alpert_options){
        .kind = exponent == 0 ? RQ_END_LOG : RQ_END_POWER, .exponent = exponent, .k = k};
}

static inline double singular_function(double exponent, double u)
{
    return exponent == 0 ? log(u) : pow(u, exponent);
}

/** The integral of s(u) exp(z u) from 0 to `length`, by its power series: for |z length| < 5. */
static inline rq_complex exponential_moment(double exponent, rq_complex z, double length)
{
    long double complex sum = 0;
    long double complex term = length > 0 ? powl(length, 1.0L + exponent) : 0;
    for (int r = 0; r < 50 && length > 0; r++) {
        const long double q = (long double)r + 1 + exponent;
        sum += term / q * (exponent == 0 ? logl(length) - 1 / q : 1);
        term *= (long double complex)z * length / (r + 1);
    }
    return (rq_complex)sum;
}

static inline rq_complex integrate(const rq_correction *left, const rq_correction *right, double a,
                                   double b, size_t n, rq_integrand f)
{
    rq_quadrature *rule;
    rq_complex value;
    assert_ok(rq_corrected_trapezoid(left, right, a, b, n, &rule));
    assert_ok(rq_quadrature_apply(rule, &f, NULL, &value));
    rq_quadrature_destroy(rule);
    return value;
}

/** Reads rq_correction_numerals() into balls: node j is entry 2j, and its weight entry 2j + 1. */
static inline arb_ptr read_numerals(const rq_correction *correction, size_t digits, slong prec)
{
    const slong count = 2 * (slong)rq_correction_describe(correction)->size;
    char **numerals;
    assert_ok(rq_correction_numerals(correction, digits, &numerals));
    arb_ptr values = _arb_vec_init(count);
    for (slong j = 0; j < count; j++) {
        char *slash = strchr(numerals[j], '/');
        if (slash != NULL) {
            *slash = '\0';
        }
        assert_int_equal(arb_set_str(values + j, numerals[j], prec), 0);
        if (slash != NULL) {
            arb_t denominator;
            arb_init(denominator);
            assert_int_equal(arb_set_str(denominator, slash + 1, prec), 0);
            arb_div(values + j, values + j, denominator, prec);
            arb_clear(denominator);
        }
    }
    free(numerals);
    return values;
}

/** Adds weight x^g, times log x if `with_log`, to `sum`. */
static inline void add_power(arb_t sum, const arb_t weight, const arb_t x, const arb_t g,
                             bool with_log, slong prec)
{
    arb_t term;
    arb_t factor;
    arb_init(term);
    arb_init(factor);
    arb_pow(term, x, g, prec);
    if (with_log) {
        arb_log(factor, x, prec);
        arb_mul(term, term, factor, prec);
    }
    arb_addmul(sum, term, weight, prec);
    arb_clear(term);
    arb_clear(factor);
}

static inline int release_caches(void **state)
{
    (void)state;
    flint_cleanup();
    return 0;
}

#endif
