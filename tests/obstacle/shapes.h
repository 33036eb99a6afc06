/* The curves that the obstacle tests share, and one-line solves on them. */
#ifndef RQ_TESTS_OBSTACLE_SHAPES_H
#define RQ_TESTS_OBSTACLE_SHAPES_H

#include "support.h"

#include <reproquad/obstacle.h>

/** centre + the sum of c[m + 3] exp(imt) for |m| <= 3. */
typedef struct {
    rq_complex centre;
    rq_complex c[7];
} shape;

static inline shape disc_shape(double radius)
{
    return (shape){.c = {[4] = radius}};
}

/** (cos t + 0.65 cos 2t - 0.65, 1.5 sin t) */
static inline shape kite_shape(void)
{
    return (shape){.centre = -0.65, .c = {0, 0.325, -0.25, 0, 1.25, 0.325}};
}

/** The sum of |m c_m| over the other harmonics is below 1, so the curve is simple. */
static inline shape random_shape(random_stream *random)
{
    shape made = {.centre = random_uniform(random, -2, 2)};
    for (size_t i = 0; i < RQ_COUNT(made.c); i++) {
        const double size = random_uniform(random, 0, 0.08);
        made.c[i] = size * rq_cis(random_uniform(random, 0, 2 * RQ_PI));
    }
    made.c[4] = 1;
    return made;
}

static inline rq_complex shape_point(double t, void *context)
{
    const shape *outline = context;
    rq_complex sum = 0;
    for (int m = -3; m <= 3; m++) {
        sum += outline->c[m + 3] == 0 ? 0 : outline->c[m + 3] * rq_cis(m * t);
    }
    return outline->centre + sum;
}

static inline rq_curve *curve_of(shape outline)
{
    rq_curve *curve;
    assert_ok(rq_curve_create(shape_point, &outline, &curve));
    return curve;
}

/** The curve is destroyed before the obstacle is used. */
static inline rq_obstacle *obstacle_of(shape outline, rq_obstacle_options options)
{
    rq_curve *curve = curve_of(outline);
    rq_obstacle *obstacle;
    assert_ok(rq_obstacle_create(curve, &options, &obstacle));
    rq_curve_destroy(curve);
    return obstacle;
}

static inline rq_complex far_field(const rq_obstacle *obstacle, double angle, double incidence)
{
    rq_complex U;
    assert_ok(rq_obstacle_far_field(obstacle, 1, &incidence, 1, &angle, &U));
    return U;
}

/** U(0.4; 1) of a single solve. */
static inline rq_complex one_value(shape outline, rq_obstacle_options options)
{
    rq_obstacle *obstacle = obstacle_of(outline, options);
    const rq_complex U = far_field(obstacle, 0.4, 1);
    rq_obstacle_destroy(obstacle);
    return U;
}

#endif
