/* The surface's own part of the grating's kernel, along one diagonal of the matrix. There X is
 * constant, so the lattice remainder is a short series in the rise Y. The transposed diagonal has
 * -X and -Y, and so shares the distances, their Bessel functions and the Chebyshev polynomials. */
#ifndef RQ_SCATTERING_SURFACE_DIAGONAL_H
#define RQ_SCATTERING_SURFACE_DIAGONAL_H

#include "scattering/surface/layer.h"
#include "scattering/surface/system.h"

/** One thread's workspace. */
typedef struct {
    const rq_grating_system *system;
    /* Set by rq_diagonal_select(). */
    double X;
    rq_complex phase;
    size_t terms;
    double *series;
    /* Set by rq_diagonal_load(). */
    rq_panel_row *chebyshev;
    rq_panel_row rise;
    rq_layer_waves waves;
    rq_panel_row remainder[2 * RQ_REMAINDER_PARTS];
} rq_diagonal;

/** The weights of k (of b* where X = 0) and of a* in an entry. */
typedef struct {
    double whole;
    double factor;
} rq_entry_weights;

typedef struct {
    rq_panel_row re;
    rq_panel_row im;
} rq_entries;

/** Returns false if there is no memory. Destroy it either way. */
RQ_MUST_CHECK bool rq_diagonal_create(const rq_grating_system *system, rq_diagonal *diagonal);
void rq_diagonal_destroy(rq_diagonal *diagonal);

/** Targets lie X in [-pi, pi] to the right of their sources. */
void rq_diagonal_select(rq_diagonal *diagonal, double X);

/** Takes the next RQ_PANEL_WIDTH pairs, once the caller has put their Y into `rise`. */
void rq_diagonal_load(rq_diagonal *diagonal);

/** Their entries of K, where the sources are the nodes of `mesh` from `first` on. If `transposed`,
 *  source and target of each pair change places. */
void rq_diagonal_entries(rq_diagonal *diagonal, bool transposed, const rq_grating_mesh *mesh,
                         size_t first, rq_entry_weights weights, rq_entries *entries);

#endif
