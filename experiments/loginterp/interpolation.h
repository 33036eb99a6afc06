/* The error of interpolation in the 1-norm, as Tables 1 to 3 and the figures measure it. */
#ifndef LOGINTERP_INTERPOLATION_H
#define LOGINTERP_INTERPOLATION_H

#include <reproquad/experiment.h>
#include <reproquad/loginterp.h>

/** The norm is the graded Fejér rule, with four points in each panel. */
enum {
    /** The paper's "1024 points". */
    STATED_PANELS = 256
};

typedef struct {
    double error;
    /** The most that two units of rounding in every sample can change it. */
    double floor;
} measurement;

/** The error of interpolating K, which is singular at -1, with n2 log terms among n. */
RQ_MUST_CHECK rq_status interpolation_error(const rq_integrand *K, size_t n, size_t n2,
                                            size_t panels, measurement *result);

enum {
    SWEEP_STEPS = 100,
    SWEEP_SIZES = 3,
};

/** The errors for sin x + e^x log|x - c| with n2 = 2, at c = -1 + 2 i / SWEEP_STEPS and for
 *  n = 8, 16 and 32. An error is NaN where there is no interpolant. */
typedef struct {
    double error[SWEEP_STEPS + 1][SWEEP_SIZES];
} sweep;

/** Computes them, and gives `table` their figure and a supplement with five values of c. */
RQ_MUST_CHECK rq_status sweep_singular_point(rq_table *table, bool unsplit, sweep *result);

/** The order of convergence from n = 16 to 32, at step i of the sweep. */
double sweep_order(const sweep *errors, size_t i);

#endif
