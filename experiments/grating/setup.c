#include "setup.h"

const char depth_departure[] =
    "The amplitude of the sine is pi epsilon/1.25, where the text has epsilon: epsilon is the "
    "depth in micrometres of a grating with a period of 1.25 micrometres.";

/* The density is of size 1 to 5, and comes from a solve with a few hundred unknowns. */
static const double density_floor = 5e-14;

grating_case sinusoid(const rq_table *table, double epsilon, double theta)
{
    const double period = 1.25;
    const double wavelength = 0.546;
    return (grating_case){
        .height = 3,
        .amplitude = rq_table_as_stated(table) ? epsilon : RQ_PI * epsilon / period,
        .kappa = period / wavelength,
        .eta = sqrt(2),
        .theta = theta,
    };
}

static double surface_height(double s, void *context)
{
    const grating_case *problem = context;
    return problem->height + problem->amplitude * sin(s);
}

rq_status solve_case(const grating_case *problem, size_t N, rq_diffraction **result)
{
    grating_case surface = *problem;
    const rq_grating_profile profile = {
        .height = surface_height, .context = &surface, .period = 2 * RQ_PI};
    const rq_grating_options options = {
        .k = problem->kappa,
        .theta = problem->theta,
        .nodes = 2 * N,
        .coupling = problem->eta,
        .keep_height = true,
    };
    rq_grating *grating;
    RQ_TRY(rq_grating_create(&profile, &grating));
    const rq_status status = rq_grating_solve(grating, &options, result);
    rq_grating_destroy(grating);
    return status;
}

static rq_status density_error(const grating_case *problem, size_t N, size_t count,
                               const rq_complex *truth, double *error)
{
    rq_diffraction *result;
    RQ_TRY(solve_case(problem, N, &result));
    *error = 0;
    for (size_t j = 0; j < 2 * N; j++) {
        *error = fmax(*error, cabs(result->density[j] - truth[j * count / (2 * N)]));
    }
    rq_diffraction_destroy(result);
    return RQ_OK;
}

rq_status put_density_errors(rq_table *table, const char *name, const grating_case *problem,
                             size_t count, const rq_complex *truth)
{
    double previous = NAN;
    for (size_t N = 2; N <= 128; N *= 2) {
        double error;
        RQ_TRY(density_error(problem, N, count, truth, &error));
        if (N > 2) {
            /* The order stands in the row of the smaller N. An error may round to exactly 0. */
            rq_table_put(table, log2(previous / fmax(error, 1e-16)), "%s:EOC", name);
        }
        rq_table_row(table, "N=%zu", N);
        rq_table_put_error(table, (double)N, error, density_floor, "%s:e_N", name);
        previous = error;
    }
    return RQ_OK;
}
