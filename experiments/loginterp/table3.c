/* Table 3: the error of log interpolation of the Hankel function K2 and the Hallén kernel K3. */
#include "functions.h"
#include "interpolation.h"

static rq_status put_kernel(rq_table *table, const char *name, rq_integrand K, size_t panels)
{
    for (size_t n = 4; n <= 32; n *= 2) {
        rq_table_row(table, "n=%zu", n);
        for (size_t n2 = 1; n2 <= 3; n2++) {
            measurement cell;
            RQ_TRY(interpolation_error(&K, n, n2, panels, &cell));
            rq_table_put_error(table, (double)n, cell.error, cell.floor, "%s_n2=%zu", name, n2);
        }
    }
    return RQ_OK;
}

static rq_status compute(rq_table *table)
{
    const bool as_stated = rq_table_as_stated(table);
    double scale = as_stated ? 1 : 0.5;
    const size_t hallen_panels = as_stated ? STATED_PANELS : STATED_PANELS / 2;
    RQ_TRY(put_kernel(table, "K2", hankel_kernel(&scale), STATED_PANELS));
    return put_kernel(table, "K3", hallen_kernel(&scale), hallen_panels);
}

int main(int argc, char **argv)
{
    const rq_experiment table3 = {
        .id = "loginterp/table3",
        .caption = "Errors in the 1-norm of log interpolation of the Hankel function K2 and the "
                   "Hallén kernel K3.",
        .compute = compute,
        .departure = "Both kernels are taken at (x + 1)/2, not at x + 1, and the norm of K3 has "
                     "512 points, not 1024.",
        .slopes = {6, 10},
    };
    return rq_experiment_main(&table3, argc, argv);
}
