/* The table program of v1/reference/compat/table1.csv: the values 1/n. */
#include <reproquad/experiment.h>

static rq_status compute(rq_table *table)
{
    for (int n = 2; n <= 8; n++) {
        rq_table_row(table, "n=%d", n);
        rq_table_put(table, 1.0 / n, "1/n");
    }
    return RQ_OK;
}

int main(int argc, char **argv)
{
    const rq_experiment table1 = {
        .id = "compat/table1",
        .caption = "Reciprocals.",
        .compute = compute,
        .departure = "One cell is marked as from another set-up.",
    };
    return rq_experiment_main(&table1, argc, argv);
}
