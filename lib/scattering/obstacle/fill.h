/* The Nystrom matrices of the equations
 *
 *     soft:  phi(s) + integral of the soft kernel times phi = -2 u(x(s)),
 *     hard:  i eta |x'(s)| phi(s) + finite part of the hard kernel times phi = -2 nu(s).grad u,
 *
 * for the incident wave u. Each sets all n x n entries, column by column, on OpenMP's threads. An
 * entry is computed by one thread in a fixed order, so its bits do not depend on their number. */
#ifndef RQ_SCATTERING_OBSTACLE_FILL_H
#define RQ_SCATTERING_OBSTACLE_FILL_H

#include "scattering/obstacle/mesh.h"

/** Kress' method, with the options' correction in place of his log weights if there is one. */
RQ_MUST_CHECK rq_status rq_fill_kress(const rq_mesh *mesh, const rq_obstacle_options *options,
                                      rq_complex *matrix);

/** Algorithm 4.3. */
RQ_MUST_CHECK rq_status rq_fill_indirect(const rq_mesh *mesh, const rq_obstacle_options *options,
                                         rq_complex *matrix);

#endif
