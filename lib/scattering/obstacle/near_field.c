/* The potential off the curve. The trapezoidal rule errs by about exp(-2 pi d/spacing) at a
 * distance d, so each point waits for a mesh that is fine enough, with the density interpolated
 * onto it. */
#include "scattering/obstacle/obstacle.h"

#include "base/memory.h"
#include "scattering/obstacle/kernel.h"

/* A mesh serves the points that are this many of its local spacings away. */
static const double CLEARANCE = 7;
/* The last mesh serves those that are this far away, in units of |x'|. */
static const double CLOSEST = 1e-4;

typedef struct {
    const rq_obstacle *obstacle;
    rq_complex *modes; /* The density's n Fourier coefficients. */
    size_t count;
    const rq_complex *points;
    rq_complex *values;
    bool *settled;
} request;

typedef enum {
    TOO_CLOSE,
    INSIDE,
    OUTSIDE,
} location;

static location locate(const rq_mesh *mesh, rq_complex x)
{
    const double reach = CLEARANCE * mesh->h;
    const rq_mesh_node *nearest = mesh->nodes;
    double least = INFINITY;
    for (const rq_mesh_node *t = mesh->nodes; t < mesh->nodes + mesh->n; t++) {
        const double squared = rq_plane_dot(x - t->point, x - t->point);
        if (squared < reach * reach * rq_plane_dot(t->tangent, t->tangent)) {
            return TOO_CLOSE;
        }
        if (squared < least) {
            least = squared;
            nearest = t;
        }
    }
    const bool beyond_all = rq_plane_length(x) > 2 * mesh->curve->radius;
    return beyond_all || rq_along_normal(x - nearest->point, nearest->tangent) > 0 ? OUTSIDE
                                                                                   : INSIDE;
}

static rq_complex potential(const rq_mesh *mesh, double k, const rq_complex *density, rq_complex x)
{
    const rq_mesh_node target = {.point = x};
    const rq_kernel_weights half = {.whole = mesh->h / 2};
    rq_complex sum = 0;
    for (size_t first = 0; first < mesh->n; first += RQ_BATCH) {
        const size_t count = rq_piece(first, mesh->n, RQ_BATCH);
        rq_batch batch;
        for (size_t q = 0; q < count; q++) {
            batch.z[q] = rq_chord(&target, &mesh->nodes[first + q]);
        }
        rq_batch_evaluate(&batch, count, k);
        rq_complex part = 0;
        for (size_t j = first; j < first + count; j++) {
            const rq_ray ray = rq_batch_ray(&batch, j - first, half);
            part += rq_cmul(rq_soft_kernel(k, ray, &target, &mesh->nodes[j]).forward, density[j]);
        }
        sum += part;
    }
    return sum;
}

/* The trigonometric interpolant on a finer mesh, into zeroed room. */
static rq_status interpolate(const request *job, const rq_mesh *fine, rq_complex *density)
{
    const size_t n = job->obstacle->mesh.n;
    for (size_t m = 0; 2 * m <= n; m++) {
        /* The first mode, and the last of an even n, are their own mirror images. */
        const double share = m == 0 || 2 * m == n ? 0.5 : 1;
        density[m] += share * job->modes[m];
        density[m == 0 ? 0 : fine->n - m] += share * job->modes[m == 0 ? 0 : n - m];
    }
    return rq_fft_backward(fine->fft, density);
}

/* Returns how many points are still too close. */
static size_t settle(const request *job, const rq_mesh *fine, const rq_complex *density)
{
    size_t waiting = 0;
#pragma omp parallel for schedule(dynamic, 16) reduction(+ : waiting) if (job->count > 16)
    for (size_t p = 0; p < job->count; p++) {
        if (!job->settled[p]) {
            const rq_complex x = job->points[p] - fine->curve->centre;
            const location place = locate(fine, x);
            if (place == OUTSIDE) {
                job->values[p] = potential(fine, job->obstacle->k, density, x);
            }
            job->settled[p] = place != TOO_CLOSE;
            waiting += place == TOO_CLOSE ? 1 : 0;
        }
    }
    return waiting;
}

static rq_status try_mesh(const request *job, size_t n, size_t *waiting)
{
    rq_mesh fine;
    RQ_TRY(rq_mesh_create(job->obstacle->curve, job->obstacle->mesh.coupling, n, &fine));
    rq_complex *density = rq_allocate(n, sizeof *density);
    const rq_status status = density == NULL ? RQ_NO_MEMORY : interpolate(job, &fine, density);
    if (status == RQ_OK) {
        *waiting = settle(job, &fine, density);
    }
    free(density);
    rq_mesh_destroy(&fine);
    return status;
}

static rq_status find_modes(const request *job, double incidence)
{
    const rq_obstacle *obstacle = job->obstacle;
    RQ_TRY(rq_obstacle_densities(obstacle, 1, &incidence, job->modes));
    const rq_complex at_centre =
        rq_plane_wave(obstacle->k, rq_cis(incidence), obstacle->curve->centre);
    for (size_t j = 0; j < obstacle->mesh.n; j++) {
        job->modes[j] *= at_centre / (double)obstacle->mesh.n;
    }
    return rq_fft_forward(obstacle->mesh.fft, job->modes);
}

static rq_status evaluate(const request *job, double incidence)
{
    for (size_t p = 0; p < job->count; p++) {
        if (!isfinite(rq_plane_length(job->points[p]))) {
            return RQ_FAIL(RQ_INVALID, "point %zu is not finite, or is beyond 1e154", p);
        }
    }
    RQ_TRY(find_modes(job, incidence));
    /* The first mesh leaves room for the kernel's oscillations on top of the density's. */
    size_t n = 256;
    while (4 * n < 5 * job->obstacle->mesh.n) {
        n *= 2;
    }
    size_t waiting = job->count;
    for (; waiting > 0; n *= 2) {
        RQ_TRY(try_mesh(job, n, &waiting));
        if (CLEARANCE * 2 * RQ_PI / (double)n <= CLOSEST) {
            break;
        }
    }
    return RQ_OK;
}

static void blank(size_t count, rq_complex *values)
{
    for (size_t p = 0; p < count; p++) {
        values[p] = rq_cmplx(NAN, NAN);
    }
}

rq_status rq_obstacle_near_field(const rq_obstacle *obstacle, double incidence, size_t count,
                                 const rq_complex *points, rq_complex *values)
{
    blank(count, values);
    const request job = {.obstacle = obstacle,
                         .modes = rq_allocate(obstacle->mesh.n, sizeof *job.modes),
                         .count = count,
                         .points = points,
                         .values = values,
                         .settled = rq_allocate(count, sizeof *job.settled)};
    const rq_status status = job.modes && job.settled ? evaluate(&job, incidence) : RQ_NO_MEMORY;
    if (status != RQ_OK) {
        blank(count, values);
    }
    free(job.modes);
    free(job.settled);
    return status;
}

rq_status rq_obstacle_density_tail(const rq_obstacle *obstacle, size_t count,
                                   const double *incidences, double *tail)
{
    const size_t n = obstacle->mesh.n;
    const size_t reach = 1 + n / 64;
    const request job = {.obstacle = obstacle, .modes = rq_allocate(n, sizeof *job.modes)};
    rq_status status = job.modes == NULL ? RQ_NO_MEMORY : RQ_OK;
    *tail = 0;
    for (size_t p = 0; status == RQ_OK && p < count; p++) {
        status = find_modes(&job, incidences[p]);
        double sum = 0;
        for (size_t m = n / 2 - reach; m <= n / 2 + reach; m++) {
            sum += rq_plane_length(job.modes[m]);
        }
        *tail = fmax(*tail, sum);
    }
    free(job.modes);
    return status;
}
