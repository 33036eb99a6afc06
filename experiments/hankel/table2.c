/* Table 2: the finite part of exp(x) sin(kx) / x^4 on [-1, 1]. */
#include "setup.h"

static rq_status compute(rq_table *table)
{
    const example chosen = {
        .integral = {.f = "exp(x)", .c = "0", .m = rq_table_as_stated(table) ? "2" : "3"},
        .part = IMAGINARY_PART,
        .k = {"10", "100", "1000", "100000"},
    };
    return tabulate(table, &chosen);
}

int main(int argc, char **argv)
{
    const rq_experiment table2 = {
        .id = "hankel/table2",
        .caption = "Relative error of steepest descent, and the true value, for the finite part of "
                   "exp(x) sin(kx) / x^4 on [-1, 1].",
        .compute = compute,
        .departure = "The denominator is x^4; the caption has x^3.",
    };
    return rq_experiment_main(&table2, argc, argv);
}
