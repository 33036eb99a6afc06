#include "scattering/surface/profile.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "base/transform/fft.h"
#include "scattering/surface/panel.h"

/* What an operation on f does to its harmonic m; `step` is its parameter, if it has one. */
typedef rq_complex multiplier(double m, double step);

static rq_complex first_derivative(double m, double step)
{
    (void)step;
    return rq_cmplx(0, m);
}

static rq_complex second_derivative(double m, double step)
{
    (void)step;
    return -m * m;
}

/* exp(i m step) - 1. */
static rq_complex forward_difference(double m, double step)
{
    return rq_cmplx(0, 2 * sin(m * step / 2)) * rq_cis(m * step / 2);
}

typedef struct {
    const rq_grating *grating;
    size_t n;
    double shift;
} sampling;

/* The result of the operation at the n nodes. Harmonics beyond the grid fold onto it. */
static rq_status synthesise(const sampling *nodes, multiplier *operation, double step,
                            double *values)
{
    rq_fft *fft;
    RQ_TRY(rq_fft_create(nodes->n, &fft));
    rq_complex *spectrum = rq_allocate(nodes->n, sizeof *spectrum);
    rq_status status = RQ_NO_MEMORY;
    if (spectrum != NULL) {
        for (size_t m = 1; m <= nodes->grating->harmonics; m++) {
            spectrum[m % nodes->n] += nodes->grating->coefficients[m] * operation((double)m, step) *
                                      rq_cis((double)m * nodes->shift);
        }
        status = rq_fft_backward(fft, spectrum);
        for (size_t j = 0; j < nodes->n; j++) {
            values[j] = creal(spectrum[j]);
        }
    }
    free(spectrum);
    rq_fft_destroy(fft);
    return status;
}

rq_status rq_profile_rises(const rq_grating *grating, size_t n, double step, double *rises)
{
    return synthesise(&(sampling){grating, n, 0}, forward_difference, step, rises);
}

/* The heights are the running sum of the rises from node to node, with its rounding error. */
static void climb(const sampling *nodes, const double *rises, size_t length, rq_grating_mesh *mesh)
{
    rq_sum level = {0};
    for (size_t m = 1; m <= nodes->grating->harmonics; m++) {
        rq_sum_add(&level, nodes->grating->coefficients[m] * rq_cis((double)m * nodes->shift));
    }
    for (size_t j = 0; j < length; j++) {
        mesh->height[j] = creal(rq_sum_value(&level));
        mesh->residue[j] = (creal(level.sum) - mesh->height[j]) + creal(level.error);
        rq_sum_add(&level, rises[j % nodes->n]);
    }
}

static rq_status sample_mesh(const sampling *nodes, size_t length, rq_grating_mesh *mesh)
{
    double *rises = mesh->speed; /* free until the slopes are known */
    RQ_TRY(synthesise(nodes, forward_difference, 2 * RQ_PI / (double)nodes->n, rises));
    climb(nodes, rises, length, mesh);
    RQ_TRY(synthesise(nodes, first_derivative, 0, mesh->slope));
    RQ_TRY(synthesise(nodes, second_derivative, 0, mesh->curvature));
    for (size_t j = 0; j < length; j++) {
        mesh->slope[j] = mesh->slope[j % nodes->n];
        mesh->curvature[j] = mesh->curvature[j % nodes->n];
        mesh->speed[j] = sqrt(1 + mesh->slope[j] * mesh->slope[j]);
    }
    return RQ_OK;
}

rq_status rq_grating_mesh_create(const rq_grating *grating, size_t n, double shift,
                                 rq_grating_mesh *mesh)
{
    *mesh = (rq_grating_mesh){.n = n};
    const size_t length = 2 * n + RQ_PANEL_WIDTH;
    mesh->height = rq_allocate(length, 5 * sizeof(double));
    if (mesh->height == NULL) {
        return RQ_NO_MEMORY;
    }
    mesh->residue = mesh->height + length;
    mesh->slope = mesh->residue + length;
    mesh->speed = mesh->slope + length;
    mesh->curvature = mesh->speed + length;
    const rq_status status = sample_mesh(&(sampling){grating, n, shift}, length, mesh);
    if (status != RQ_OK) {
        rq_grating_mesh_destroy(mesh);
    }
    return status;
}

void rq_grating_mesh_destroy(rq_grating_mesh *mesh)
{
    free(mesh->height);
    *mesh = (rq_grating_mesh){0};
}
