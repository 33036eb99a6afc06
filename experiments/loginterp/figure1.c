/* Figure 1: the error of one interpolant across the singular point, as that point moves. The paper
 * concludes from it that the error is much smaller when the point is near an end. */
#include <math.h>

#include <gsl/gsl_statistics_double.h>

#include "interpolation.h"

static rq_status compute(rq_table *table)
{
    sweep direct;
    RQ_TRY(sweep_singular_point(table, true, &direct));
    const size_t finest = SWEEP_SIZES - 1;
    double orders[SWEEP_STEPS];
    size_t count = 0;
    double least = INFINITY;
    for (size_t i = SWEEP_STEPS / 20; i <= SWEEP_STEPS - SWEEP_STEPS / 20; i++) {
        least = fmin(least, direct.error[i][finest]);
        if (isfinite(sweep_order(&direct, i))) {
            orders[count++] = sweep_order(&direct, i);
        }
    }
    const double at_ends = fmax(direct.error[0][finest], direct.error[SWEEP_STEPS][finest]);
    rq_table_check(table, least > 50 * at_ends,
                   "with n = 32 every error for |alpha| <= 0.9 is over 50 times those at the ends");
    rq_table_check(table, fabs(sweep_order(&direct, 0) - 6) < 0.5,
                   "at alpha = -1 the order is within 0.5 of 2 n2 + 2 = 6");
    rq_table_check(table, fabs(sweep_order(&direct, SWEEP_STEPS) - 6) < 0.5,
                   "at alpha = 1 the order is within 0.5 of 6");
    rq_table_check(table, fabs(gsl_stats_median(orders, 1, count) - 3) < 0.5,
                   "for |alpha| <= 0.9 the median order is within 0.5 of n2 + 1 = 3");
    return RQ_OK;
}

int main(int argc, char **argv)
{
    const rq_experiment figure1 = {
        .id = "loginterp/figure1",
        .caption = "Error in the 1-norm of one interpolant of sin x + e^x log|x - alpha| on [-1, "
                   "1], against alpha, with n2 = 2.",
        .compute = compute,
    };
    return rq_experiment_main(&figure1, argc, argv);
}
