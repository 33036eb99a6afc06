/* Table 5: the equispaced corrections of a smooth end. */
#include "weights.h"

static rq_status compute(rq_table *table)
{
    return put_smooth_weights(table, RQ_SPACING_EQUISPACED);
}

int main(int argc, char **argv)
{
    const rq_experiment table5 = {
        .id = "alpert/table5",
        .caption = "Equispaced end corrections (h/d) Σ cᵢ f(a + ih) of order m.",
        .compute = compute,
    };
    return rq_experiment_main(&table5, argc, argv);
}
