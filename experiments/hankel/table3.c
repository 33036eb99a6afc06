/* Table 3: the integral of sin(kx) / (x sqrt(1 - x^2)) on [-1, 1]. */
#include "setup.h"

static rq_status compute(rq_table *table)
{
    const example chosen = {
        .integral = {.alpha = "-0.5", .beta = "-0.5", .c = "0"},
        .part = IMAGINARY_PART,
        .k = {"10", "50", "100", "150"},
    };
    return tabulate(table, &chosen);
}

int main(int argc, char **argv)
{
    const rq_experiment table3 = {
        .id = "hankel/table3",
        .caption = "Relative error of steepest descent, and the true value, for the integral of "
                   "sin(kx) / (x sqrt(1 - x^2)) on [-1, 1].",
        .compute = compute,
    };
    return rq_experiment_main(&table3, argc, argv);
}
