/* A closed curve as a trigonometric polynomial. That polynomial is the curve which is solved for,
 * so points, chords and derivatives agree with one another to rounding on every mesh. */
#ifndef RQ_SCATTERING_OBSTACLE_CURVE_H
#define RQ_SCATTERING_OBSTACLE_CURVE_H

#include <reproquad/obstacle.h>

#include "base/numeric.h"

/** centre + the sum of c_m exp(imt) over 0 < |m| <= degree, counter-clockwise. */
struct rq_curve {
    rq_complex centre;
    double radius; /**< The largest distance from the centre. */
    double perimeter;
    double top_speed; /**< The largest |x'(t)|. */
    ptrdiff_t degree;
    rq_complex coefficients[]; /**< c_m at m + degree, with c_0 = 0. */
};

/** NULL, with the message set, if there is no memory. */
rq_curve *rq_curve_copy(const rq_curve *curve);

/** The point at t, less the centre, in O(degree). */
rq_complex rq_curve_at(const rq_curve *curve, double t);

/** Fails by name unless the closed polygon through n points at t_j = 2 pi j/n moves on steadily and
 *  keeps clear of itself. */
RQ_MUST_CHECK rq_status rq_require_simple_curve(size_t n, const rq_complex *points);

/** That of the circle with the same perimeter. */
static inline double rq_curve_mean_radius(const rq_curve *curve)
{
    return curve->perimeter / (2 * RQ_PI);
}

static inline double rq_plane_dot(rq_complex a, rq_complex b)
{
    return creal(a) * creal(b) + cimag(a) * cimag(b);
}

/** a . nu for the outward normal nu = (x2', -x1') of that tangent, which is not normalised. */
static inline double rq_along_normal(rq_complex a, rq_complex tangent)
{
    return creal(a) * cimag(tangent) - cimag(a) * creal(tangent);
}

/** |a|, without the cost of cabs()'s guard against overflow. */
static inline double rq_plane_length(rq_complex a)
{
    return sqrt(rq_plane_dot(a, a));
}

#endif
