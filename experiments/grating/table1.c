/* Table 1: error of the density on a flat surface, where it is a known constant. */
#include "setup.h"

/* The equation is a convolution there, and the kernel's Fourier transform gives (5.11). */
static rq_complex exact_density(const grating_case *flat)
{
    const double beta = flat->kappa * sin(flat->theta);
    const rq_complex E = rq_cis(2 * beta * flat->height);
    return -2 * rq_cis(-beta * flat->height) / (1 + flat->eta / beta * (1 - E) + E);
}

static rq_status put_flat(rq_table *table, const char *name, double kappa, double h, double theta)
{
    const grating_case flat = {.height = h, .kappa = kappa, .eta = kappa, .theta = theta};
    const rq_complex density = exact_density(&flat);
    return put_density_errors(table, name, &flat, 1, &density);
}

static rq_status compute(rq_table *table)
{
    RQ_TRY(put_flat(table, "a", sqrt(2), 1, RQ_PI / 2));
    return put_flat(table, "b", 2 * sqrt(2), 2.5, RQ_PI / 6);
}

int main(int argc, char **argv)
{
    const rq_experiment table1 = {
        .id = "grating/table1",
        .caption = "Largest nodal error of the density on a flat surface, with 2N nodes a period: "
                   "(a) kappa = sqrt 2, h = 1, theta = pi/2; (b) kappa = 2 sqrt 2, h = 5/2, "
                   "theta = pi/6.",
        .compute = compute,
        .resolution = "N",
        .slopes = {6, 10},
    };
    return rq_experiment_main(&table1, argc, argv);
}
