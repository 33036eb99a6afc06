/* The inside of a factorised obstacle. */
#ifndef RQ_SCATTERING_OBSTACLE_OBSTACLE_H
#define RQ_SCATTERING_OBSTACLE_OBSTACLE_H

#include "base/dense.h"
#include "scattering/obstacle/mesh.h"

struct rq_obstacle {
    rq_curve *curve;
    double k;
    rq_obstacle_boundary boundary;
    rq_mesh mesh;
    rq_dense factors;
    rq_obstacle_info info;
};

/** Fills and factorises on options->n nodes, with this coupling and no error estimate. */
RQ_MUST_CHECK rq_status rq_obstacle_factor(const rq_curve *curve,
                                           const rq_obstacle_options *options, rq_coupling coupling,
                                           rq_obstacle **obstacle);

/** Writes the n values of the density for each incidence. The incident waves have phase zero at the
 *  curve's centre, so that an obstacle far from the origin loses no digits here. */
RQ_MUST_CHECK rq_status rq_obstacle_densities(const rq_obstacle *obstacle, size_t count,
                                              const double *incidences, rq_complex *densities);

/** The sum of the density's highest harmonics, at the worst incidence. It is about the error of
 *  the field next to the curve, where the density counts point by point. */
RQ_MUST_CHECK rq_status rq_obstacle_density_tail(const rq_obstacle *obstacle, size_t count,
                                                 const double *incidences, double *tail);

/** exp(ik d.point) for the unit vector d. */
static inline rq_complex rq_plane_wave(double k, rq_complex d, rq_complex point)
{
    return rq_cis(k * rq_plane_dot(d, point));
}

#endif
