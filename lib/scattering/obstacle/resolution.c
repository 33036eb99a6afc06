/* Choosing the number of nodes, by comparing the far fields of successive meshes. */
#include "scattering/obstacle/obstacle.h"

#include <float.h>

#include "base/memory.h"

enum {
    INCIDENCES = 16,
    ANGLES = 64,
    LEAST_NODES = 4,
    PATIENT_NODES = 8192,
};

typedef struct {
    const rq_curve *curve;
    rq_obstacle_options options;
    rq_obstacle *latest;
    /* The change from the mesh before it, or NaN. */
    double change;
    rq_complex far_field[INCIDENCES * ANGLES]; /* That of the latest mesh. */
} ladder;

static rq_status check_options(const rq_obstacle_options *options)
{
    if (!(options->k > 0 && isfinite(options->k))) {
        return RQ_FAIL(RQ_INVALID, "the wavenumber k = %g is not positive and finite", options->k);
    }
    if ((unsigned)options->boundary > RQ_SOUND_SOFT ||
        (unsigned)options->method > RQ_OBSTACLE_INDIRECT) {
        return RQ_FAIL(RQ_INVALID, "there is no such boundary condition or method");
    }
    if (options->method == RQ_OBSTACLE_INDIRECT && options->boundary != RQ_SOUND_HARD) {
        return RQ_FAIL(RQ_INVALID, "Algorithm 4.3 is for sound-hard obstacles only");
    }
    if (options->method == RQ_OBSTACLE_INDIRECT && options->correction != NULL) {
        return RQ_FAIL(RQ_INVALID, "Algorithm 4.3 has no log weights for a correction to replace");
    }
    if (options->n != 0 && options->n < LEAST_NODES) {
        return RQ_FAIL(RQ_INVALID, "an obstacle needs at least %d nodes, not %zu", LEAST_NODES,
                       options->n);
    }
    if (!(options->tolerance >= 0 && options->tolerance < 1)) {
        return RQ_FAIL(RQ_INVALID, "the tolerance %g is not between 0 and 1", options->tolerance);
    }
    return RQ_OK;
}

/* Kress' choice eta = k, held up at low frequency, where the single layer must not fade. */
static rq_coupling coupling_for(const rq_curve *curve, double k)
{
    return (rq_coupling){.eta = fmax(k, 1 / rq_curve_mean_radius(curve))};
}

static bool is_spectral(const rq_obstacle_options *options)
{
    return options->method == RQ_OBSTACLE_KRESS && options->correction == NULL;
}

/* The change from the coarser mesh exceeds the finer one's error if the error at least halves. */
static double growth(const rq_obstacle_options *options)
{
    return is_spectral(options) ? 1.25 : 2;
}

/* The rounding of the curve's own coordinates is the same on every mesh, so no change shows it. */
static double rounding_floor(const ladder *steps)
{
    const rq_curve *curve = steps->curve;
    const double extent = cabs(curve->centre) + curve->radius;
    return DBL_EPSILON * extent * coupling_for(curve, steps->options.k).eta;
}

/* Moves to n nodes. The old factors are freed first, so only one matrix is ever in memory. */
static rq_status climb(ladder *steps, size_t n)
{
    const bool has_coarser = steps->latest != NULL;
    rq_obstacle_destroy(steps->latest);
    steps->options.n = n;
    RQ_TRY(rq_obstacle_factor(steps->curve, &steps->options,
                              coupling_for(steps->curve, steps->options.k), &steps->latest));
    /* The angles are staggered, so that no symmetry of the curve makes two probes alike. */
    double incidences[INCIDENCES];
    double angles[ANGLES];
    for (size_t p = 0; p < INCIDENCES; p++) {
        incidences[p] = 2 * RQ_PI * ((double)p + 0.3) / INCIDENCES;
    }
    for (size_t q = 0; q < ANGLES; q++) {
        angles[q] = incidences[0] + 2 * RQ_PI * (double)q / ANGLES;
    }
    rq_complex U[INCIDENCES * ANGLES];
    RQ_TRY(rq_obstacle_far_field(steps->latest, INCIDENCES, incidences, ANGLES, angles, U));
    double change = 0;
    double scale = sqrt(rq_curve_mean_radius(steps->curve));
    for (size_t i = 0; i < RQ_COUNT(U); i++) {
        change = fmax(change, rq_plane_length(U[i] - steps->far_field[i]));
        scale = fmax(scale, rq_plane_length(U[i]));
        steps->far_field[i] = U[i];
    }
    double tail = 0;
    if (steps->options.near_field) {
        RQ_TRY(rq_obstacle_density_tail(steps->latest, INCIDENCES, incidences, &tail));
    }
    steps->change = has_coarser ? fmax(change / scale, tail) : NAN;
    steps->latest->info.error = steps->change + rounding_floor(steps);
    return RQ_OK;
}

static rq_status require_room(double n)
{
    return rq_require_memory(n * n * sizeof(rq_complex), "the system for this obstacle");
}

static rq_status estimate_at(ladder *steps, size_t n)
{
    RQ_TRY(require_room((double)n));
    const double wavelengths = steps->options.k * rq_curve_mean_radius(steps->curve);
    if ((double)n < wavelengths) {
        return RQ_FAIL(RQ_OUT_OF_RANGE,
                       "%zu nodes are too few: the curve is %.3g wavelengths long, and each needs "
                       "about 4",
                       n, wavelengths);
    }
    /* Too few nodes for a coarser solve only leave the error unknown. */
    const double coarser = fmin((double)n / growth(&steps->options), (double)n - 8);
    if (coarser >= LEAST_NODES && climb(steps, (size_t)coarser) == RQ_NO_MEMORY) {
        return RQ_NO_MEMORY;
    }
    return climb(steps, n);
}

static double round_up(double n)
{
    return 8 * ceil(n / 8);
}

/* The density and the kernel each oscillate up to k |x'| times a period, and their product must be
 * resolved: four nodes a wavelength. A ripple of the curve must be seen by both meshes as well. */
static double first_nodes(const ladder *steps, double tolerance)
{
    const rq_curve *curve = steps->curve;
    const rq_complex *c = curve->coefficients + curve->degree;
    const double unseen =
        tolerance * rq_curve_mean_radius(curve) / (1 + steps->options.k * curve->radius);
    ptrdiff_t ripple = curve->degree;
    while (ripple > 1 && cabs(c[ripple]) + cabs(c[-ripple]) < unseen) {
        ripple--;
    }
    const double waves = steps->options.k * curve->top_speed;
    const double least = steps->options.correction != NULL ? 64 : 32;
    return round_up(fmax(4 * waves + 12 * cbrt(waves) + least, 2 * (double)ripple));
}

static rq_status give_up(const ladder *steps, double tolerance, const char *reason)
{
    return RQ_FAIL(RQ_NOT_CONVERGED,
                   "the error is %.1e on %zu nodes, above the tolerance %.1e, and %s",
                   steps->latest->info.error, steps->latest->info.n, tolerance, reason);
}

/* Whether a change that no longer halves is small enough to be rounding. */
static bool has_stalled(const ladder *steps, double previous_change)
{
    return steps->change > previous_change / 2 &&
           steps->change < fmin(1e-13 * steps->latest->info.condition, 1e-9);
}

static rq_status refine(ladder *steps)
{
    const bool indirect = steps->options.method == RQ_OBSTACLE_INDIRECT;
    const double by_default = indirect ? 1e-3 : 1e-12;
    const double tolerance = steps->options.tolerance > 0 ? steps->options.tolerance : by_default;
    const double factor = growth(&steps->options);
    const double noise = rounding_floor(steps);
    double n = first_nodes(steps, tolerance);
    const double limit = fmax(PATIENT_NODES, 2 * n + 8);
    RQ_TRY(require_room(factor * n));
    RQ_TRY(climb(steps, (size_t)n));
    for (int stalls = 0; stalls < 2;) {
        const double previous_change = steps->change;
        n = round_up(fmax(factor * n, n + 16));
        RQ_TRY(climb(steps, (size_t)n));
        const double error = steps->latest->info.error;
        if (error <= tolerance) {
            return RQ_OK;
        }
        if (noise >= tolerance && steps->change <= noise) {
            return give_up(steps, tolerance,
                           "the rounding of the curve's coordinates keeps it there");
        }
        /* Algorithm 4.3 is of second order at best, so a hopeless tolerance shows early. */
        const double needed = indirect ? n * sqrt(error / tolerance) / 2 : 0;
        if (fmax(factor * n, needed) > limit) {
            return give_up(steps, tolerance, "meeting it would take too many; choose n yourself");
        }
        stalls = has_stalled(steps, previous_change) ? stalls + 1 : 0;
    }
    return give_up(steps, tolerance, "rounding keeps it there");
}

rq_status rq_obstacle_create(const rq_curve *curve, const rq_obstacle_options *options,
                             rq_obstacle **obstacle)
{
    *obstacle = NULL;
    RQ_TRY(check_options(options));
    if (options->k * rq_curve_mean_radius(curve) < 1e-50) {
        return RQ_FAIL(RQ_OUT_OF_RANGE, "k = %g is too small: the kernels would underflow",
                       options->k);
    }
    if (options->n > 0 && !options->estimate) {
        return rq_obstacle_factor(curve, options, coupling_for(curve, options->k), obstacle);
    }
    ladder steps = {.curve = curve, .options = *options};
    const rq_status status = options->n > 0 ? estimate_at(&steps, options->n) : refine(&steps);
    if (status != RQ_OK && status != RQ_NOT_CONVERGED) {
        rq_obstacle_destroy(steps.latest);
        return status;
    }
    *obstacle = steps.latest;
    return status;
}
