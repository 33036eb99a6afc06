/* Table 5: the principal value of (1+x)^-0.45 (1-x)^-0.55 H1(kx) / (x - 0.5) on [-1, 1]. */
#include "setup.h"

static rq_status compute(rq_table *table)
{
    const example chosen = {
        .integral = {.alpha = "-0.45", .beta = "-0.55", .c = "0.5", .kernel = "hankel", .nu = "1"},
        .k = {"10", "20", "30", "40"},
        .origin_term_as_printed = rq_table_as_stated(table),
    };
    return tabulate(table, &chosen);
}

int main(int argc, char **argv)
{
    const rq_experiment table5 = {
        .id = "hankel/table5",
        .caption = "Relative error of steepest descent, and the true value, for the principal "
                   "value of (1+x)^-0.45 (1-x)^-0.55 H1(kx) / (x - 0.5) on [-1, 1].",
        .compute = compute,
        .departure = ORIGIN_TERM_DEPARTURE,
    };
    return rq_experiment_main(&table5, argc, argv);
}
