/* The surface's own part of the grating's kernel, along diagonals of the matrix. On each, X is
 * constant, so the lattice remainder is a short series in the rise Y. The transposed diagonal has
 * -X and -Y, and so shares the distances, their Bessel functions and the Chebyshev polynomials. */
#ifndef RQ_SCATTERING_SURFACE_BAND_H
#define RQ_SCATTERING_SURFACE_BAND_H

#include "scattering/surface/layer.h"
#include "scattering/surface/system.h"

enum {
    /** Neighbouring diagonals share cache lines, so they are filled this many at a time. */
    RQ_BAND = 8
};

typedef struct {
    double X;
    rq_complex phase; /**< exp(-i alpha X). */
    size_t terms;
    double *series; /**< From rq_remainder_at(). */
} rq_diagonal;

/** One thread's workspace: a band of diagonals, and RQ_PANEL_WIDTH pairs of points on one. */
typedef struct {
    const rq_grating_system *system;
    rq_diagonal diagonals[RQ_BAND];
    /* Set by rq_band_load(). */
    const rq_diagonal *loaded;
    rq_panel_row *chebyshev;
    rq_panel_row rise;
    rq_layer_waves waves;
    rq_panel_row remainder[2 * RQ_REMAINDER_PARTS];
} rq_band;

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
RQ_MUST_CHECK bool rq_band_create(const rq_grating_system *system, rq_band *band);
void rq_band_destroy(rq_band *band);

/** On that diagonal of the band, targets lie X in [-pi, pi] to the right of their sources. */
void rq_band_select(rq_band *band, size_t diagonal, double X);

/** Takes pairs on that diagonal, once the caller has put their Y into `rise`. */
void rq_band_load(rq_band *band, size_t diagonal);

/** Their entries of K, where the sources are the nodes of `mesh` from `first` on. If `transposed`,
 *  source and target of each pair change places. */
void rq_band_entries(rq_band *band, bool transposed, const rq_grating_mesh *mesh, size_t first,
                     rq_entry_weights weights, rq_entries *entries);

#endif
