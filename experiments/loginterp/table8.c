/* Table 8: what the log rule and the graded rule need for H_0(x + 1). */
#include "integration.h"

static rq_status compute(rq_table *table)
{
    double c = -1;
    integral I2;
    RQ_TRY(hankel_integral(&c, &I2));
    return put_costs(table, &I2);
}

int main(int argc, char **argv)
{
    const rq_experiment table8 = {
        .id = "loginterp/table8",
        .caption = "Size, error and CPU time of the first rule that gives I2(-1) within 5e-10.",
        .compute = compute,
    };
    return rq_experiment_main(&table8, argc, argv);
}
