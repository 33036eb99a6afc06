/* Whether a finely sampled closed curve bounds a region, in about O(n). */
#include "scattering/obstacle/curve.h"

#include "base/memory.h"

/* Side j runs from points[j] to the next point, and starts at the arc length arc[j]. */
typedef struct {
    size_t n;
    const rq_complex *points;
    double *arc;
} polygon;

/* The sides from `first` up to, and without, `end`. */
typedef struct {
    size_t first;
    size_t end;
} stretch;

static double parameter(const polygon *curve, size_t j)
{
    return 2 * RQ_PI * (double)j / (double)curve->n;
}

static rq_complex side(const polygon *curve, size_t j)
{
    return curve->points[(j + 1) % curve->n] - curve->points[j];
}

static rq_status require_steady(const polygon *curve)
{
    const double crawl = 1e-6 * curve->arc[curve->n] / (double)curve->n;
    for (size_t j = 0; j < curve->n; j++) {
        const rq_complex before = side(curve, (j + curve->n - 1) % curve->n);
        const rq_complex after = side(curve, j);
        if (rq_plane_length(after) <= crawl || rq_plane_dot(before, after) <= 0) {
            return RQ_FAIL(RQ_INVALID,
                           "the curve is not smooth: it stops or turns back near t = %.4g",
                           parameter(curve, j));
        }
    }
    return RQ_OK;
}

/* A stretch lies within half its length of the point midway between its ends. */
static bool are_apart(const polygon *curve, stretch a, stretch b)
{
    const rq_complex a_ends = curve->points[a.first] + curve->points[a.end % curve->n];
    const rq_complex b_ends = curve->points[b.first] + curve->points[b.end % curve->n];
    const double a_length = curve->arc[a.end] - curve->arc[a.first];
    const double b_length = curve->arc[b.end] - curve->arc[b.first];
    return rq_plane_length(a_ends - b_ends) > a_length + b_length;
}

static size_t sides(stretch part)
{
    return part.end - part.first;
}

/* Halves the longer of two stretches until they are plainly apart, or are single sides. */
static rq_status require_clear(const polygon *curve, stretch a, stretch b)
{
    if (are_apart(curve, a, b)) {
        return RQ_OK;
    }
    if (sides(a) < sides(b)) {
        return require_clear(curve, b, a);
    }
    if (sides(a) > 1) {
        const size_t middle = a.first + sides(a) / 2;
        RQ_TRY(require_clear(curve, (stretch){a.first, middle}, b));
        return require_clear(curve, (stretch){middle, a.end}, b);
    }
    const size_t low = a.first < b.first ? a.first : b.first;
    const size_t high = a.first + b.first - low;
    const size_t neighbours = 2;
    if (high - low <= neighbours || curve->n - (high - low) <= neighbours) {
        return RQ_OK;
    }
    return RQ_FAIL(RQ_INVALID,
                   "the curve crosses itself, or touches itself, near t = %.4g and %.4g",
                   parameter(curve, low), parameter(curve, high));
}

static rq_status require_no_crossing(const polygon *curve, stretch whole)
{
    if (sides(whole) < 2) {
        return RQ_OK;
    }
    const stretch left = {whole.first, whole.first + sides(whole) / 2};
    const stretch right = {left.end, whole.end};
    RQ_TRY(require_no_crossing(curve, left));
    RQ_TRY(require_no_crossing(curve, right));
    return require_clear(curve, left, right);
}

rq_status rq_require_simple_curve(size_t n, const rq_complex *points)
{
    const polygon curve = {.n = n, .points = points, .arc = rq_allocate(n + 1, sizeof(double))};
    if (curve.arc == NULL) {
        return RQ_NO_MEMORY;
    }
    for (size_t j = 0; j < n; j++) {
        curve.arc[j + 1] = curve.arc[j] + rq_plane_length(side(&curve, j));
    }
    rq_status status = require_steady(&curve);
    if (status == RQ_OK) {
        status = require_no_crossing(&curve, (stretch){0, n});
    }
    free(curve.arc);
    return status;
}
