/* Table 6: far field of the sound-hard kite by Algorithm 4.3 at the midpoints (S4). */
#include "setup.h"

static rq_status compute(rq_table *table)
{
    const kite_scheme scheme = {.method = RQ_OBSTACLE_INDIRECT,
                                .offset = 1.0 / 2,
                                .first_n = 32,
                                .nodes_per_n = 1,
                                .wrong_speed = true};
    return put_kite_table(table, &scheme);
}

int main(int argc, char **argv)
{
    const rq_experiment table6 = {
        .id = "trapezoid/table6",
        .caption = "Far field of the sound-hard kite by Algorithm 4.3 at the midpoints (S4).",
        .compute = compute,
        .departure = KITE_WRONG_SPEED,
        .slopes = {1},
    };
    return rq_experiment_main(&table6, argc, argv);
}
