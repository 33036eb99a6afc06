/* Table 7: the limiting weights of a singular end, on equispaced nodes. */
#include "weights.h"

static rq_status compute(rq_table *table)
{
    return put_singular_weights(table, RQ_SPACING_EQUISPACED);
}

int main(int argc, char **argv)
{
    const rq_experiment table7 = {
        .id = "alpert/table7",
        .caption = "Limiting weights of a singular end on the 2k equispaced nodes j/(2k).",
        .compute = compute,
    };
    return rq_experiment_main(&table7, argc, argv);
}
