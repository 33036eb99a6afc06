/* How many nodes a grating needs, and how far off its coefficients are. */
#include <float.h>
#include <stdio.h>

#include "base/memory.h"
#include "base/numeric.h"
#include "scattering/surface/system.h"

enum {
    FEWEST_NODES = 4,
    DEFAULT_MAX_NODES = 16384,
    /* Up to this size a further solve costs next to nothing. */
    SMALL_SYSTEM = 512,
};

static const double default_tolerance = 1e-12;

/* The last harmonic whose slope is above the tolerance. */
static size_t bandwidth(const rq_grating *grating, double tolerance)
{
    size_t m = grating->harmonics;
    while (m > 0 && (double)m * cabs(grating->coefficients[m]) <= tolerance) {
        m--;
    }
    return m;
}

/* Kernel and density each oscillate up to kappa W times a period, and the product rule has to
 * interpolate their product. The cut-off needs nodes of its own, more with every digit. */
static double first_guess(const rq_grating *grating, double kappa, double tolerance)
{
    const double digits = fmin(fmax(-log10(tolerance), 1), 15);
    const double waves = 4 * kappa * hypot(1, grating->steepest);
    const double shape = 2 * (double)bandwidth(grating, tolerance);
    return 8 * ceil((fmax(waves, shape) + 8 * digits) / 8);
}

static size_t refined(size_t nodes)
{
    const size_t more = nodes <= SMALL_SYSTEM ? nodes / 2 : nodes / 4;
    return (nodes + more + 7) / 8 * 8;
}

/* What no refinement shows: the profile's samples are rounded, which shifts the phases. */
static double rounding_floor(const rq_grating_system *system)
{
    const double kappa = system->wave.kappa;
    return 2 * kappa * system->grating->misfit + 8 * DBL_EPSILON * (1 + kappa);
}

static double largest_difference(const rq_diffraction *a, const rq_diffraction *b)
{
    double largest = 0;
    for (size_t i = 0; i < a->count; i++) {
        largest = fmax(largest, cabs(a->orders[i].coefficient - b->orders[i].coefficient));
    }
    return largest;
}

/* Compares with a finer solve if this one is coarse or small. Otherwise a coarser one bounds the
 * error from above, in less time and memory than the solve itself took. */
static rq_status estimate_error(const rq_grating_system *system, rq_diffraction *result)
{
    const size_t nodes = result->nodes;
    const double guess = first_guess(system->grating, system->wave.kappa, default_tolerance);
    size_t other_nodes = nodes - nodes / 5;
    if (nodes <= SMALL_SYSTEM || (double)other_nodes < guess) {
        other_nodes = refined((size_t)fmax((double)nodes, fmin(guess, 2.0 * SMALL_SYSTEM)));
    }
    rq_grating_system by_product_rule = *system;
    by_product_rule.correction = NULL;
    rq_diffraction *other;
    RQ_TRY(rq_grating_solve_on(&by_product_rule, other_nodes, &other));
    result->error = largest_difference(result, other) + rounding_floor(system);
    rq_diffraction_destroy(other);
    return RQ_OK;
}

/* Replaces the result by a finer one. The change is about the error of the old one, and so bounds
 * that of the new one, as long as refining at least halves the error. */
static rq_status refine_once(const rq_grating_system *system, size_t nodes, rq_diffraction **result)
{
    rq_diffraction *finer;
    RQ_TRY(rq_grating_solve_on(system, nodes, &finer));
    finer->error = fmax(largest_difference(*result, finer), rounding_floor(system));
    rq_diffraction_destroy(*result);
    *result = finer;
    return RQ_OK;
}

typedef struct {
    size_t first;
    size_t most;
    double tolerance;
} search;

static rq_status refine(const rq_grating_system *system, const search *plan,
                        rq_diffraction **result)
{
    const double noise = rounding_floor(system);
    RQ_TRY(rq_grating_solve_on(system, plan->first, result));
    double previous = INFINITY;
    int stalls = 0;
    while (refined((*result)->nodes) <= plan->most) {
        RQ_TRY(refine_once(system, refined((*result)->nodes), result));
        const double error = (*result)->error;
        if (error <= plan->tolerance) {
            return RQ_OK;
        }
        /* One stall proves nothing: the error of a finely rippled profile falls in steps. */
        stalls = error <= 1000 * noise && error > previous / 2 ? stalls + 1 : 0;
        if (error <= noise || stalls == 2) {
            return RQ_FAIL(RQ_NOT_CONVERGED,
                           "rounding limits the error to %.1e, above the tolerance %g", error,
                           plan->tolerance);
        }
        previous = error;
    }
    return RQ_FAIL(RQ_NOT_CONVERGED,
                   "the error is still %.1e with %zu nodes, above the tolerance %g; the limit is "
                   "%zu nodes",
                   (*result)->error, (*result)->nodes, plan->tolerance, plan->most);
}

static rq_status require_room(size_t nodes)
{
    char what[64];
    snprintf(what, sizeof what, "a system of %zu unknowns", nodes);
    return rq_require_memory((double)nodes * (double)nodes * sizeof(rq_complex), what);
}

/* Refuses what cannot be done before any time goes into the lattice sums. */
static rq_status plan_search(const rq_grating *grating, const rq_grating_options *options,
                             search *plan)
{
    *plan = (search){
        .most = options->max_nodes > 0 ? options->max_nodes : DEFAULT_MAX_NODES,
        .tolerance = options->tolerance != 0 ? options->tolerance : default_tolerance,
    };
    if (!(plan->tolerance > 0)) {
        return RQ_FAIL(RQ_INVALID, "the tolerance must be positive, not %g", plan->tolerance);
    }
    if (options->nodes > 0 && options->nodes < FEWEST_NODES) {
        return RQ_FAIL(RQ_INVALID, "a grating needs at least %d nodes", FEWEST_NODES);
    }
    rq_wave wave;
    RQ_TRY(rq_wave_from_angle(grating->period, options->k, options->theta, &wave));
    if (options->nodes > 0 && options->estimate && (double)options->nodes < wave.kappa) {
        return RQ_FAIL(RQ_OUT_OF_RANGE,
                       "%zu nodes are too few: a period holds %.3g wavelengths, and each needs "
                       "about 4",
                       options->nodes, wave.kappa);
    }
    if (options->nodes > 0) {
        return require_room(options->nodes);
    }
    const double guess = first_guess(grating, wave.kappa, plan->tolerance);
    if (!(guess < 1e9) || refined((size_t)guess) > plan->most) {
        return RQ_FAIL(RQ_OUT_OF_RANGE,
                       "the system is too large: %.3g wavelengths a period on slopes up to %.3g "
                       "need about %.3g nodes, and the limit is %zu",
                       wave.kappa, grating->steepest, 1.25 * guess, plan->most);
    }
    plan->first = (size_t)guess;
    return require_room(refined(plan->first));
}

static rq_status solve(const rq_grating_system *system, const rq_grating_options *options,
                       const search *plan, rq_diffraction **result)
{
    if (options->nodes == 0) {
        return refine(system, plan, result);
    }
    RQ_TRY(rq_grating_solve_on(system, options->nodes, result));
    return options->estimate ? estimate_error(system, *result) : RQ_OK;
}

rq_status rq_grating_solve(const rq_grating *grating, const rq_grating_options *options,
                           rq_diffraction **result)
{
    *result = NULL;
    search plan;
    RQ_TRY(plan_search(grating, options, &plan));
    rq_grating_system system;
    RQ_TRY(rq_grating_system_create(grating, options, &system));
    const rq_status status = solve(&system, options, &plan, result);
    rq_grating_system_destroy(&system);
    if (status != RQ_OK && status != RQ_NOT_CONVERGED) {
        rq_diffraction_destroy(*result);
        *result = NULL;
    }
    return status;
}
