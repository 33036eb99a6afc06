/* Table 2: relative errors of the rule for a log singularity at 0, with the limiting weights. */
#include <stdio.h>

#include "errors.h"

enum {
    FAR_ORDER = 8
};

static rq_status put_rules(rq_table *table, const test_integral *integral, const rq_correction *far,
                           rq_spacing spacing, const char *name)
{
    for (size_t k = 2; k <= 5; k++) {
        const rq_alpert_options options = {.kind = RQ_END_LOG, .k = k, .spacing = spacing};
        rq_correction *near;
        RQ_TRY(rq_correction_alpert(&options, &near));
        char column[32];
        snprintf(column, sizeof column, "%s k=%zu", name, k);
        const rq_status status = put_error_column(table, integral, near, far, column);
        rq_correction_destroy(near);
        RQ_TRY(status);
    }
    return RQ_OK;
}

static rq_status columns(rq_table *table, const test_integral *integral)
{
    rq_correction *far;
    RQ_TRY(rq_correction_smooth(FAR_ORDER, RQ_SPACING_CROWDED, &far));
    rq_status status = put_rules(table, integral, far, RQ_SPACING_EQUISPACED, "equispaced");
    if (status == RQ_OK) {
        status = put_rules(table, integral, far, RQ_SPACING_HALF_CHEBYSHEV, "half-chebyshev");
    }
    rq_correction_destroy(far);
    return status;
}

static rq_status compute(rq_table *table)
{
    const rq_problem_spec spec = {
        .class_name = "log",
        .f = "cos(23*x) + sin(24*x)",
        .g = "cos(21*x) + sin(22*x)",
    };
    return with_integral(table, &spec, columns);
}

int main(int argc, char **argv)
{
    const rq_experiment table2 = {
        .id = "alpert/table2",
        .caption =
            "Relative error (Q − I)/I for cos 21x + sin 22x + (cos 23x + sin 24x) log x on n "
            "panels of [0, 1], with 2k correction nodes at 0 and order 8 at 1.",
        .compute = compute,
        .slopes = {3, 6},
    };
    return rq_experiment_main(&table2, argc, argv);
}
