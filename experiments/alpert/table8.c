/* Table 8: the limiting weights of a singular end, on half-Chebyshev nodes. */
#include "weights.h"

static rq_status compute(rq_table *table)
{
    return put_singular_weights(table, RQ_SPACING_HALF_CHEBYSHEV);
}

int main(int argc, char **argv)
{
    const rq_experiment table8 = {
        .id = "alpert/table8",
        .caption = "Limiting weights of a singular end on the 2k half-Chebyshev nodes 1 − cos((2j "
                   "− 1)π/(8k)).",
        .compute = compute,
    };
    return rq_experiment_main(&table8, argc, argv);
}
