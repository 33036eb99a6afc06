/* Table 2: the error of log interpolation of K1 when all but n1 of the terms carry the logarithm.
 */
#include "functions.h"
#include "interpolation.h"

static rq_status compute(rq_table *table)
{
    const rq_integrand K1 = sin_exp_log(&(double){-1});
    for (size_t n = 4; n <= 32; n *= 2) {
        rq_table_row(table, "n=%zu", n);
        for (size_t n1 = 1; n1 <= 3; n1++) {
            measurement cell;
            RQ_TRY(interpolation_error(&K1, n, n - n1, STATED_PANELS, &cell));
            rq_table_put_error(table, (double)n, cell.error, cell.floor, "K1_n1=%zu", n1);
        }
    }
    return RQ_OK;
}

int main(int argc, char **argv)
{
    const rq_experiment table2 = {
        .id = "loginterp/table2",
        .caption = "Errors in the 1-norm of log interpolation of K1 = sin x + e^x log(x + 1), with "
                   "n1 plain terms and n - n1 log terms.",
        .compute = compute,
        .slopes = {2, 4, 6},
    };
    return rq_experiment_main(&table2, argc, argv);
}
