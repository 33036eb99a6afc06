/* Scattering of the plane wave exp(ik (x cos a + y sin a)) by a smooth obstacle in two dimensions.
 *
 * Points of the plane are complex numbers x + iy, and angles are radians from the x axis. Far away
 * in the direction b, the scattered wave is U(b; a) exp(ikr) / sqrt(r): U is the far field. */
#ifndef REPROQUAD_OBSTACLE_H
#define REPROQUAD_OBSTACLE_H

#include "correction.h"

RQ_BEGIN_DECLS

/** A smooth closed curve, kept as its Fourier series to rounding. It is immutable. */
typedef struct rq_curve rq_curve;

/** The curve that point(t, context) traces once, in either direction, as t goes from 0 to 2 pi.
 *  `point` is called about 16,400 times, on this thread, and never again. Fails with RQ_NOT_FINITE
 *  if it gives NaN; with RQ_INVALID if the curve is open, stops, or crosses or touches itself; and
 *  with RQ_OUT_OF_RANGE if it is not smooth, in that 4096 harmonics do not resolve it. */
RQ_API RQ_MUST_CHECK rq_status rq_curve_create(rq_complex (*point)(double t, void *context),
                                               void *context, rq_curve **curve);

/** The same for two real formulas in t, such as "cos(t)" and "2*sin(t)". */
RQ_API RQ_MUST_CHECK rq_status rq_curve_parse(const char *x, const char *y, rq_curve **curve);

/** Accepts NULL. */
RQ_API void rq_curve_destroy(rq_curve *curve);

typedef enum {
    RQ_SOUND_HARD = 0, /**< The normal derivative of the total field vanishes on the curve. */
    RQ_SOUND_SOFT = 1, /**< The total field vanishes. */
} rq_obstacle_boundary;

typedef enum {
    /** Kress' product rules, which converge geometrically. */
    RQ_OBSTACLE_KRESS = 0,
    /** Algorithm 4.3 of Zhang, Wu and Yu, with error O(h^2). It is for sound-hard obstacles. */
    RQ_OBSTACLE_INDIRECT = 1,
} rq_obstacle_method;

/** Only k is required. */
typedef struct {
    double k;
    rq_obstacle_boundary boundary;
    rq_obstacle_method method;
    /** The number of nodes, at least 4; or 0 to refine until the error meets the tolerance. */
    size_t n;
    /** For rq_obstacle_info.error. By default 1e-12, or 1e-3 for Algorithm 4.3. */
    double tolerance;
    /** If n is given: estimate the error all the same, which costs a second, smaller solve.
     *  Under one node a wavelength it would mean nothing, and n is RQ_OUT_OF_RANGE. */
    bool estimate;
    /** Count the error next to the curve too. Otherwise it may be the root of the far field's. */
    bool near_field;
    /** Algorithm 4.3 averages its rule at t_i +- offset h: see rq_circle_scheme. */
    double offset;
    /** If not NULL, this log correction takes the place of Kress' log weights. */
    const rq_correction *correction;
    RQ_RESERVED;
} rq_obstacle_options;

typedef struct {
    size_t n;
    /** The estimated error of the far field: its largest change from a coarser mesh, over 16
     *  incidences and 64 directions. It is relative to the largest |U|, or to the root of
     *  perimeter / 2 pi if that is more. With the option near_field it is at least the size of the
     *  density's highest harmonics. The rounding of the curve's coordinates, k |x| DBL_EPSILON, is
     * added. NaN if no estimate was made. */
    double error;
    /** An estimate of the matrix's condition number in the 1-norm. */
    double condition;
    RQ_RESERVED;
} rq_obstacle_info;

/** A factorised combined-field equation, uniquely solvable for every k > 0. It serves all
 *  incidences, is immutable, and may be used from several threads at once. */
typedef struct rq_obstacle rq_obstacle;

/** Takes O(n^3) time and 16 n^2 bytes; a system too large for memory is refused at once. Keeps no
 *  pointer to its arguments.
 *
 *  RQ_NOT_CONVERGED if rounding keeps the error above the tolerance, or if it takes more than both
 *  8192 nodes and twice what the wavelength asks for. With that status alone among the failures,
 *  `obstacle` holds the best solution, which the caller destroys. */
RQ_API RQ_MUST_CHECK rq_status rq_obstacle_create(const rq_curve *curve,
                                                  const rq_obstacle_options *options,
                                                  rq_obstacle **obstacle);

/** Accepts NULL. */
RQ_API void rq_obstacle_destroy(rq_obstacle *obstacle);

/** Owned by the obstacle. */
RQ_API const rq_obstacle_info *rq_obstacle_describe(const rq_obstacle *obstacle);

/** values[i * angle_count + j] = U(angles[j]; incidences[i]). Each incidence costs O(n^2), and each
 *  value O(n). */
RQ_API RQ_MUST_CHECK rq_status rq_obstacle_far_field(const rq_obstacle *obstacle,
                                                     size_t incidence_count,
                                                     const double *incidences, size_t angle_count,
                                                     const double *angles, rq_complex *values);

/** The scattered wave at `count` points. A point costs O(n), and O(1/d) at a small distance d from
 *  the curve. Its value is NaN, which is no failure, if it lies inside the obstacle or so close
 *  that d < 1e-4 |x'(t)|. */
RQ_API RQ_MUST_CHECK rq_status rq_obstacle_near_field(const rq_obstacle *obstacle, double incidence,
                                                      size_t count, const rq_complex *points,
                                                      rq_complex *values);

/** The scattering width, twice: as the integral of |U(b; a)|^2 over b, and as the extinction
 *  -sqrt(8 pi/k) Re(exp(i pi/4) U(a; a)). By the optical theorem they agree, so their difference
 *  checks the solution. */
RQ_API RQ_MUST_CHECK rq_status rq_obstacle_width(const rq_obstacle *obstacle, double incidence,
                                                 double *scattered, double *extinction);

RQ_END_DECLS

#endif
