#include "scattering/surface/system.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "base/transform/roots.h"

/* Lower, the mirror image needs more orders and more nodes; higher, the condition number grows. */
static const double usual_clearance = 1;

static rq_status choose_level(const rq_grating *grating, bool keep_height, double *level)
{
    *level = keep_height ? grating->mean : usual_clearance - grating->lowest;
    const double clearance = (*level + grating->lowest) / (2 * RQ_PI);
    if (keep_height && !(clearance >= 1e-3)) {
        return RQ_FAIL(RQ_OUT_OF_RANGE,
                       "to keep its height the surface must lie a thousandth of a period above "
                       "y = 0, but it comes down to %g",
                       clearance * grating->period);
    }
    return RQ_OK;
}

rq_status rq_grating_system_create(const rq_grating *grating, const rq_grating_options *options,
                                   rq_grating_system *system)
{
    *system = (rq_grating_system){.grating = grating, .correction = options->correction};
    RQ_TRY(rq_wave_from_angle(grating->period, options->k, options->theta, &system->wave));
    if (!(options->coupling >= 0 && isfinite(options->coupling))) {
        return RQ_FAIL(RQ_INVALID, "the coupling must be positive, not %g", options->coupling);
    }
    system->eta =
        options->coupling > 0 ? options->coupling * system->wave.unit : fmax(system->wave.kappa, 1);
    RQ_TRY(choose_level(grating, options->keep_height, &system->level));
    return rq_remainder_create(&system->wave, options->tail, grating->highest - grating->lowest,
                               &system->remainder);
}

void rq_grating_system_destroy(rq_grating_system *system)
{
    rq_remainder_destroy(&system->remainder);
}

static rq_status solve_density(const rq_grating_system *system, const rq_grating_mesh *mesh,
                               rq_dense *matrix, rq_complex *density)
{
    RQ_TRY(rq_grating_fill(system, mesh, matrix));
    RQ_TRY(rq_dense_factor(matrix));
    const double beta_0 = creal(rq_wave_beta(&system->wave, 0));
    for (size_t k = 0; k < mesh->n; k++) {
        density[k] = -2 * rq_cis(-beta_0 * (system->level + mesh->height[k]));
    }
    rq_dense_solve(matrix, 1, density);
    return RQ_OK;
}

/* u_n is the mean of phi exp(-int) [cos(beta_n f) - i (eta W - alpha_n f') sin(beta_n f)/beta_n].
 */
static rq_complex rayleigh_coefficient(const rq_grating_system *system, const rq_grating_mesh *mesh,
                                       const rq_complex *density, long n)
{
    const double alpha_n = system->wave.alpha + (double)n;
    const double beta = creal(rq_wave_beta(&system->wave, n));
    const size_t harmonic = (size_t)(n % (long)mesh->n + (long)mesh->n);
    rq_sum sum = {0};
    for (size_t j = 0; j < mesh->n; j++) {
        const double f = system->level + mesh->height[j];
        const double layers = system->eta * mesh->speed[j] - alpha_n * mesh->slope[j];
        const rq_complex bracket =
            rq_cmplx(cos(beta * f), -layers * (beta == 0 ? f : sin(beta * f) / beta));
        rq_sum_add(&sum, density[j] * rq_unit_root(harmonic * j, mesh->n) * bracket);
    }
    return rq_sum_value(&sum) / (double)mesh->n;
}

static void find_orders(const rq_grating_system *system, const rq_grating_mesh *mesh,
                        rq_diffraction_order *orders, rq_diffraction *result)
{
    const rq_wave *wave = &system->wave;
    const double beta_0 = creal(rq_wave_beta(wave, 0));
    const double lift = system->level - system->grating->mean;
    rq_sum energy = {.sum = -1};
    for (size_t i = 0; i < result->count; i++) {
        const long n = rq_wave_propagating(wave).first + (long)i;
        const double beta = creal(rq_wave_beta(wave, n));
        const rq_complex u = rayleigh_coefficient(system, mesh, result->density, n);
        /* The lift shortened the way in by beta_0 lift, and the way out by beta_n lift. */
        orders[i] = (rq_diffraction_order){
            .n = n,
            .angle = atan2(fabs(beta), wave->alpha + (double)n),
            .coefficient = u * rq_cis(beta_0 * lift) * rq_cis(beta * lift),
            .efficiency = fabs(beta) / beta_0 * creal(u * conj(u)),
        };
        rq_sum_add(&energy, orders[i].efficiency);
    }
    result->energy_defect = creal(rq_sum_value(&energy));
    result->lift = lift * wave->unit;
}

/* The result, its orders and its density share one block. */
static rq_status solve_on_mesh(const rq_grating_system *system, const rq_grating_mesh *mesh,
                               rq_dense *matrix, rq_diffraction **result)
{
    const size_t count = rq_wave_propagating(&system->wave).count;
    rq_diffraction *made = rq_allocate(1, sizeof *made + count * sizeof(rq_diffraction_order) +
                                              mesh->n * sizeof(rq_complex));
    if (made == NULL) {
        return RQ_NO_MEMORY;
    }
    rq_diffraction_order *orders = (void *)(made + 1);
    rq_complex *density = (void *)(orders + count);
    *made = (rq_diffraction){
        .count = count, .orders = orders, .error = NAN, .nodes = mesh->n, .density = density};
    const rq_status status = solve_density(system, mesh, matrix, density);
    if (status != RQ_OK) {
        free(made);
        return status;
    }
    find_orders(system, mesh, orders, made);
    *result = made;
    return RQ_OK;
}

rq_status rq_grating_solve_on(const rq_grating_system *system, size_t nodes,
                              rq_diffraction **result)
{
    *result = NULL;
    rq_dense matrix;
    RQ_TRY(rq_dense_create(nodes, &matrix));
    rq_grating_mesh mesh;
    rq_status status = rq_grating_mesh_create(system->grating, nodes, 0, &mesh);
    if (status == RQ_OK) {
        status = solve_on_mesh(system, &mesh, &matrix, result);
    }
    rq_grating_mesh_destroy(&mesh);
    rq_dense_destroy(&matrix);
    return status;
}

void rq_diffraction_destroy(rq_diffraction *result)
{
    free(result);
}
