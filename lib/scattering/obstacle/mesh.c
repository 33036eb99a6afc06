#include "scattering/obstacle/mesh.h"

#include <string.h>

#include "base/memory.h"

/* On the mesh, harmonic m is the same as harmonic m mod n. */
static void add_harmonic(const rq_mesh *mesh, ptrdiff_t m, rq_complex factor, rq_complex *modes)
{
    const ptrdiff_t n = (ptrdiff_t)mesh->n;
    modes[(m % n + n) % n] += rq_cmul(factor, mesh->curve->coefficients[m + mesh->curve->degree]);
}

rq_status rq_mesh_derivative(const rq_mesh *mesh, int order, double shift, rq_complex *values)
{
    if (mesh->n == 0) {
        return RQ_FAIL(RQ_INVALID, "the mesh has no nodes");
    }
    memset(values, 0, mesh->n * sizeof *values);
    for (ptrdiff_t m = -mesh->curve->degree; m <= mesh->curve->degree; m++) {
        rq_complex factor = rq_cis((double)m * shift * mesh->h);
        for (int taken = 0; taken < order; taken++) {
            factor = rq_cmul(factor, rq_cmplx(0, (double)m));
        }
        add_harmonic(mesh, m, factor, values);
    }
    return rq_fft_backward(mesh->fft, values);
}

rq_status rq_mesh_filter(const rq_mesh *mesh, rq_complex (*factor)(double m, double step),
                         double step, rq_complex *values)
{
    memset(values, 0, mesh->n * sizeof *values);
    for (ptrdiff_t m = -mesh->curve->degree; m <= mesh->curve->degree; m++) {
        add_harmonic(mesh, m, factor((double)m, step), values);
    }
    return rq_fft_backward(mesh->fft, values);
}

/* Gives x(t + step) - x(t) without cancellation: exp(ia) - 1 = 2i sin(a/2) exp(ia/2). */
static rq_complex displacement(double m, double step)
{
    const rq_complex half = rq_cis(m * step / 2);
    return rq_cmul(rq_cmplx(0, 2 * cimag(half)), half);
}

static rq_status set_tangents(const rq_mesh *mesh, double shift, rq_complex *work,
                              rq_mesh_node *nodes)
{
    RQ_TRY(rq_mesh_derivative(mesh, 1, shift, work));
    for (size_t j = 0; j < mesh->n; j++) {
        const double speed = mesh->coupling.speed != NULL
                                 ? mesh->coupling.speed(((double)j + shift) * mesh->h)
                                 : rq_plane_length(work[j]);
        nodes[j].tangent = work[j];
        nodes[j].coupling = mesh->coupling.eta * speed;
    }
    return RQ_OK;
}

/* Chooses the residuals so that each chord to the next node equals its accurate step. What those
 * steps lack to close the curve is spread evenly. */
static void set_residuals(rq_mesh *mesh, const rq_complex *steps)
{
    rq_complex drift = 0;
    for (size_t j = 0; j < mesh->n; j++) {
        mesh->nodes[j].residual = drift;
        drift += steps[j] - (mesh->nodes[(j + 1) % mesh->n].point - mesh->nodes[j].point);
    }
    for (size_t j = 0; j < mesh->n; j++) {
        mesh->nodes[j].residual -= drift * ((double)j / (double)mesh->n);
    }
}

static rq_status set_nodes(rq_mesh *mesh, rq_complex *work)
{
    RQ_TRY(rq_mesh_derivative(mesh, 0, 0, work));
    for (size_t j = 0; j < mesh->n; j++) {
        mesh->nodes[j].point = work[j];
    }
    RQ_TRY(rq_mesh_filter(mesh, displacement, mesh->h, work));
    set_residuals(mesh, work);
    return set_tangents(mesh, 0, work, mesh->nodes);
}

rq_status rq_mesh_create(const rq_curve *curve, rq_coupling coupling, size_t n, rq_mesh *mesh)
{
    *mesh = (rq_mesh){.curve = curve, .coupling = coupling, .n = n, .h = 2 * RQ_PI / (double)n};
    RQ_TRY(rq_fft_create(n, &mesh->fft));
    mesh->nodes = rq_allocate(n, sizeof *mesh->nodes);
    rq_complex *work = rq_allocate(n, sizeof *work);
    const rq_status status =
        mesh->nodes == NULL || work == NULL ? RQ_NO_MEMORY : set_nodes(mesh, work);
    free(work);
    if (status != RQ_OK) {
        rq_mesh_destroy(mesh);
    }
    return status;
}

void rq_mesh_destroy(rq_mesh *mesh)
{
    rq_fft_destroy(mesh->fft);
    free(mesh->nodes);
    *mesh = (rq_mesh){0};
}

rq_status rq_mesh_shift(const rq_mesh *mesh, double shift, rq_mesh_node *nodes)
{
    rq_complex *work = rq_allocate(mesh->n, sizeof *work);
    rq_status status =
        work == NULL ? RQ_NO_MEMORY : rq_mesh_filter(mesh, displacement, shift * mesh->h, work);
    if (status == RQ_OK) {
        for (size_t j = 0; j < mesh->n; j++) {
            nodes[j].point = mesh->nodes[j].point;
            nodes[j].residual = mesh->nodes[j].residual + work[j];
        }
        status = set_tangents(mesh, shift, work, nodes);
    }
    free(work);
    return status;
}
