/* Table 7: what the log rule and the graded rule need for sin x + e^x log(x + 1). */
#include "integration.h"

static rq_status compute(rq_table *table)
{
    integral I1;
    RQ_TRY(sin_exp_log_integral(&I1));
    return put_costs(table, &I1);
}

int main(int argc, char **argv)
{
    const rq_experiment table7 = {
        .id = "loginterp/table7",
        .caption = "Size, error and CPU time of the first rule that gives I1 within 5e-10.",
        .compute = compute,
    };
    return rq_experiment_main(&table7, argc, argv);
}
