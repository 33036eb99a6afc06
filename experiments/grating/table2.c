/* Table 2: reflected orders and energy balance of a sinusoidal grating at normal incidence. */
#include "setup.h"

static void put_orders(rq_table *table, double epsilon, size_t N, const rq_diffraction *result)
{
    for (size_t i = 0; i < result->count; i++) {
        const rq_diffraction_order *order = &result->orders[i];
        if (order->n >= 0) {
            rq_table_row(table, "eps=%.3f:|u_%ld|^2", epsilon, order->n);
            rq_table_put(table, pow(cabs(order->coefficient), 2), "N=%zu", N);
        }
    }
    rq_table_row(table, "eps=%.3f:energy", epsilon);
    rq_table_put(table, 1 + result->energy_defect, "N=%zu", N);
    rq_table_track(table, (double)N, 1, 1e-14, "energy defect, eps=%.3f", epsilon);
}

/* The three depths of the table lie on these curves. */
static rq_status plot_against_depth(rq_table *table)
{
    const rq_axes axes = {.title = "Reflected orders of the sinusoidal grating, N = 16",
                          .x_label = "epsilon",
                          .y_label = "|u_n|^2",
                          .curves = true};
    rq_plot *plot = rq_table_plot(table, "depth", &axes);
    for (int step = 0; step <= 32; step++) {
        const double epsilon = 0.025 * step;
        const grating_case problem = sinusoid(table, epsilon, RQ_PI / 2);
        rq_diffraction *result;
        RQ_TRY(solve_case(&problem, 16, &result));
        for (size_t i = result->count / 2; i < result->count; i++) {
            const rq_diffraction_order *order = &result->orders[i];
            rq_plot_add(plot, epsilon, pow(cabs(order->coefficient), 2), "n = %ld", order->n);
        }
        rq_diffraction_destroy(result);
    }
    return RQ_OK;
}

static rq_status compute(rq_table *table)
{
    static const double depths[] = {0.375, 0.5, 0.7};
    for (size_t i = 0; i < RQ_COUNT(depths); i++) {
        const grating_case problem = sinusoid(table, depths[i], RQ_PI / 2);
        for (size_t N = 8; N <= 16; N *= 2) {
            rq_diffraction *result;
            RQ_TRY(solve_case(&problem, N, &result));
            put_orders(table, depths[i], N, result);
            rq_diffraction_destroy(result);
        }
    }
    return plot_against_depth(table);
}

int main(int argc, char **argv)
{
    const rq_experiment table2 = {
        .id = "grating/table2",
        .caption = "Squared Rayleigh coefficients, and the sum of the efficiencies, of a "
                   "sinusoidal grating at normal incidence, beside van den Berg's values.",
        .compute = compute,
        .departure = depth_departure,
        .resolution = "N",
    };
    return rq_experiment_main(&table2, argc, argv);
}
