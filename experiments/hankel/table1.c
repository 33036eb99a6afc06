/* Table 1: the finite part of cos(x) exp(ikx) / x^2 on [-1, 1]. */
#include "setup.h"

static rq_status compute(rq_table *table)
{
    const example chosen = {
        .integral = {.f = "cos(x)", .c = "0", .m = "1"},
        .part = REAL_PART,
        .k = {"10", "100", "1000", "100000"},
    };
    return tabulate(table, &chosen);
}

int main(int argc, char **argv)
{
    const rq_experiment table1 = {
        .id = "hankel/table1",
        .caption = "Relative error of steepest descent, and the true value, for the finite part of "
                   "cos(x) exp(ikx) / x^2 on [-1, 1].",
        .compute = compute,
    };
    return rq_experiment_main(&table1, argc, argv);
}
