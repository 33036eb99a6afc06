/* Table 1: relative errors of the trapezoidal rule and its smooth end corrections. */
#include <stdio.h>

#include "errors.h"

static rq_status put_rule(rq_table *table, const test_integral *integral, size_t m,
                          rq_spacing spacing)
{
    char column[40] = "trapezoid";
    if (m > 2) {
        snprintf(column, sizeof column, "%s m=%zu",
                 spacing == RQ_SPACING_CROWDED ? "crowded" : "equispaced", m);
    }
    rq_correction *end;
    RQ_TRY(rq_correction_smooth(m, spacing, &end));
    const rq_status status = put_error_column(table, integral, end, end, column);
    rq_correction_destroy(end);
    return status;
}

static rq_status columns(rq_table *table, const test_integral *integral)
{
    RQ_TRY(put_rule(table, integral, 2, RQ_SPACING_EQUISPACED));
    for (size_t m = 4; m <= 12; m += 4) {
        RQ_TRY(put_rule(table, integral, m, RQ_SPACING_EQUISPACED));
    }
    for (size_t m = 4; m <= 12; m += 4) {
        RQ_TRY(put_rule(table, integral, m, RQ_SPACING_CROWDED));
    }
    return RQ_OK;
}

static rq_status compute(rq_table *table)
{
    const rq_problem_spec spec = {
        .class_name = "smooth",
        .f = rq_table_as_stated(table) ? "cos(21*x) + sin(22*x)" : "sin(21*x) + cos(22*x)",
    };
    return with_integral(table, &spec, columns);
}

int main(int argc, char **argv)
{
    const rq_experiment table1 = {
        .id = "alpert/table1",
        .caption = "Relative error (Q − I)/I of the trapezoidal rule with end corrections of order "
                   "m, on n panels of [0, 1].",
        .departure = "The integrand is sin 21x + cos 22x; the caption has cos 21x + sin 22x.",
        .compute = compute,
        .slopes = {2, 4, 8, 12},
    };
    return rq_experiment_main(&table1, argc, argv);
}
