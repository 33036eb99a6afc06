/* Lattice sums for the period 2 pi. S(X, Y) of green.h is infinite at a Wood anomaly, but only
 * through terms that do not depend on Y. Dropping those of the grazing orders leaves
 *
 *     S~(X, Y) = (i/4 pi) sum_n exp(i alpha_n X) g_n(|Y|),    g_n = rq_wave_vertical(beta_n, .),
 *
 * which is bounded, still quasi-periodic, and as good as S in any difference at equal X. That
 * series serves from a seam |Y| = Y0 outwards. Inside, the nearest sources and the tails give the
 * change from the seam. So the work does not grow with Y, as it would with the tails alone. */
#ifndef RQ_SCATTERING_SURFACE_LATTICE_H
#define RQ_SCATTERING_SURFACE_LATTICE_H

#include "scattering/surface/tail.h"

typedef struct {
    rq_wave wave;
    rq_tail tail;
    double seam;
    rq_order_range orders; /**< Those that reach the seam. */
} rq_lattice;

/** To free(). */
RQ_MUST_CHECK rq_status rq_lattice_create(const rq_wave *wave, rq_tail_method method,
                                          rq_lattice **lattice);

/** Phi(X, Y) = (i/4) H_0(kappa sqrt(X^2 + Y^2)). */
rq_jet rq_free_space(double kappa, double X, double Y);

/** All pairs of an X in [-pi, pi] and a Y >= 0. */
typedef struct {
    size_t nx;
    const double *X;
    size_t ny;
    const double *Y;
} rq_lattice_grid;

/** The remainder S~ - Phi, which is smooth, at (X[i], Y[j]) as values[i * ny + j]. Both series
 *  separate into factors of X and of Y, so a grid is far cheaper than its points one by one. */
RQ_MUST_CHECK rq_status rq_lattice_remainder(const rq_lattice *lattice, const rq_lattice_grid *grid,
                                             rq_jet *values);

#endif
