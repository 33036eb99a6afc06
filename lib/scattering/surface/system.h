/* The integral equation of a grating with period 2 pi, and its Nystrom matrix. For the periodic
 * factor of the density it reads
 *
 *     phi(s) - integral over a period of exp(-i alpha X) k(s, t) phi(t) dt = -2 exp(-i beta_0
 * f(s)),
 *
 *     k = 2 [i eta W G - (-f'(t), 1) . grad_y G],    G = S~(X, f(s) - f(t)) - S~(X, f(s) + f(t)),
 *
 * with X = s - t and S~ of lattice.h. The first S~ comes from the surface itself and holds the
 * logarithm; the second comes from its mirror image and is smooth. */
#ifndef RQ_SCATTERING_SURFACE_SYSTEM_H
#define RQ_SCATTERING_SURFACE_SYSTEM_H

#include "base/dense.h"
#include "scattering/surface/profile.h"
#include "scattering/surface/remainder.h"

/** All that does not depend on the nodes. */
typedef struct {
    const rq_grating *grating;
    const rq_correction *correction;
    rq_wave wave;
    double eta;
    /** The height of the surface's mean line above the mirror. */
    double level;
    rq_remainder remainder;
} rq_grating_system;

RQ_MUST_CHECK rq_status rq_grating_system_create(const rq_grating *grating,
                                                 const rq_grating_options *options,
                                                 rq_grating_system *system);

/** Accepts a zeroed struct, and one whose creation failed. */
void rq_grating_system_destroy(rq_grating_system *system);

/** Sets the matrix to I - K, with the same bits for any number of threads. */
RQ_MUST_CHECK rq_status rq_grating_fill(const rq_grating_system *system,
                                        const rq_grating_mesh *mesh, rq_dense *matrix);

/** The first step of that: sets the matrix to the mirror image's part of -K. */
RQ_MUST_CHECK rq_status rq_grating_fill_mirror(const rq_grating_system *system,
                                               const rq_grating_mesh *mesh, rq_dense *matrix);

/** Solves on that many nodes. The error of the result is NaN. */
RQ_MUST_CHECK rq_status rq_grating_solve_on(const rq_grating_system *system, size_t nodes,
                                            rq_diffraction **result);

#endif
