/* Table 8: far field of the sound-hard kite by Kress' method on 2n nodes. */
#include "setup.h"

static rq_status compute(rq_table *table)
{
    const kite_scheme scheme = {.method = RQ_OBSTACLE_KRESS, .first_n = 8, .nodes_per_n = 2};
    return put_kite_table(table, &scheme);
}

int main(int argc, char **argv)
{
    const rq_experiment table8 = {
        .id = "trapezoid/table8",
        .caption = "Far field of the sound-hard kite by Kress' method on 2n nodes.",
        .compute = compute,
        .departure = KITE_REVERSED_INCIDENCE ".",
        .spectral = true,
    };
    return rq_experiment_main(&table8, argc, argv);
}
