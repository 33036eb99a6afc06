/* Table 6: the crowded corrections of a smooth end. */
#include "weights.h"

static rq_status compute(rq_table *table)
{
    return put_smooth_weights(table, RQ_SPACING_CROWDED);
}

int main(int argc, char **argv)
{
    const rq_experiment table6 = {
        .id = "alpert/table6",
        .caption = "Crowded end corrections (h/d) Σ cᵢ f(a + ih/(m − 1)) of order m.",
        .compute = compute,
    };
    return rq_experiment_main(&table6, argc, argv);
}
