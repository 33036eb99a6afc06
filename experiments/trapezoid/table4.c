/* Table 4: largest error of Algorithms 4.1 and 4.2 for the solution 2 cos t + 2 cos 2t. */
#include "setup.h"

static double solution(double t)
{
    return 2 * cos(t) + 2 * cos(2 * t);
}

static double right_side(double t, const void *context)
{
    (void)context;
    return -2 * RQ_PI * (5 * cos(t) + 8 * cos(2 * t));
}

static rq_status put_column(rq_table *table, const char *label, rq_circle_scheme scheme)
{
    const equation_column column = {.label = label,
                                    .scheme = scheme,
                                    .first_n = 16,
                                    .nodes_per_n = 1,
                                    .solution = solution,
                                    .right_side = right_side,
                                    .floor = 1e-13};
    return put_equation_column(table, &column);
}

static rq_status compute(rq_table *table)
{
    RQ_TRY(put_column(table, "S1", algorithm_4_1(5.0 / 6)));
    RQ_TRY(put_column(table, "S2", algorithm_4_1(1.0 / 2)));
    RQ_TRY(put_column(table, "S3", algorithm_4_2(1.0 / 6)));
    return put_column(table, "S4", algorithm_4_2(1.0 / 2));
}

int main(int argc, char **argv)
{
    const rq_experiment table4 = {
        .id = "trapezoid/table4",
        .caption = "Largest error of Algorithm 4.1 (S1, S2) and Algorithm 4.2 (S3, S4); S1 and S3 "
                   "are superconvergence points.",
        .compute = compute,
        .slopes = {1, 2},
    };
    return rq_experiment_main(&table4, argc, argv);
}
