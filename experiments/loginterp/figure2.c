/* Figure 2: the error when the interval is split at the singular point, as that point moves.
 * Splitting should give every point the accuracy that Figure 1 has at the ends. */
#include <math.h>

#include "interpolation.h"

static rq_status compute(rq_table *table)
{
    sweep split;
    RQ_TRY(sweep_singular_point(table, false, &split));
    const size_t finest = SWEEP_SIZES - 1;
    const double at_ends = fmax(split.error[0][finest], split.error[SWEEP_STEPS][finest]);
    bool as_accurate = true;
    bool full_order = true;
    for (size_t i = 0; i <= SWEEP_STEPS; i++) {
        as_accurate = as_accurate && split.error[i][finest] <= at_ends;
        full_order = full_order && fabs(sweep_order(&split, i) - 6) < 0.5;
    }
    rq_table_check(table, as_accurate, "with n = 32 no alpha has a larger error than an end has");
    rq_table_check(table, full_order, "for every alpha the order is within 0.5 of 2 n2 + 2 = 6");
    return RQ_OK;
}

int main(int argc, char **argv)
{
    const rq_experiment figure2 = {
        .id = "loginterp/figure2",
        .caption = "Error in the 1-norm for sin x + e^x log|x - alpha| against alpha, with [-1, 1] "
                   "split at alpha, n nodes on each side and n2 = 2.",
        .compute = compute,
    };
    return rq_experiment_main(&figure2, argc, argv);
}
