/* What the tables of errors share. */
#ifndef ALPERT_ERRORS_H
#define ALPERT_ERRORS_H

#include <reproquad/correction.h>
#include <reproquad/experiment.h>
#include <reproquad/problem.h>

/** The rows double the number of panels from the first to the last. */
enum {
    FIRST_N = 10,
    LAST_N = 1280,
};

/** An integral over [0, 1] and its certified value. */
typedef struct {
    rq_integrand integrand;
    rq_reference truth;
} test_integral;

/** Calls `columns` with that integral. */
RQ_MUST_CHECK rq_status with_integral(rq_table *table, const rq_problem_spec *spec,
                                      rq_status (*columns)(rq_table *, const test_integral *));

/** Fills a column with (Q - I)/I, where Q is the trapezoidal rule with these end corrections. */
RQ_MUST_CHECK rq_status put_error_column(rq_table *table, const test_integral *integral,
                                         const rq_correction *left, const rq_correction *right,
                                         const char *column);

#endif
