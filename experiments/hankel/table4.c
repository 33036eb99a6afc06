/* Table 4: the principal value of H1(kx) / ((x - 0.5) sqrt(1 - x^2)) on [-1, 1]. */
#include "setup.h"

static rq_status compute(rq_table *table)
{
    const example chosen = {
        .integral = {.alpha = "-0.5", .beta = "-0.5", .c = "0.5", .kernel = "hankel", .nu = "1"},
        .k = {"10", "20", "30", "40"},
        .origin_term_as_printed = rq_table_as_stated(table),
    };
    return tabulate(table, &chosen);
}

int main(int argc, char **argv)
{
    const rq_experiment table4 = {
        .id = "hankel/table4",
        .caption = "Relative error of steepest descent, and the true value, for the principal "
                   "value of H1(kx) / ((x - 0.5) sqrt(1 - x^2)) on [-1, 1].",
        .compute = compute,
        .departure = ORIGIN_TERM_DEPARTURE,
    };
    return rq_experiment_main(&table4, argc, argv);
}
