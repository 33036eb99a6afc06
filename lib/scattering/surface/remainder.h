/* The lattice remainder R = S~ - Phi on [-pi, pi] x [-depth, depth], as Chebyshev series. R is
 * even in Y, so R, dR/dX and (dR/dY)/Y are series in X/pi and z = 2 (Y/depth)^2 - 1. */
#ifndef RQ_SCATTERING_SURFACE_REMAINDER_H
#define RQ_SCATTERING_SURFACE_REMAINDER_H

#include "scattering/surface/tail.h"

enum {
    /** The real and imaginary parts of the three functions, in that order. */
    RQ_REMAINDER_PARTS = 6,
    RQ_REMAINDER_BANDS = 16,
};

typedef struct {
    double depth;
    size_t nx;
    size_t nz;
    /** The terms in z that matter, by |X|: further from the next source, fewer. */
    size_t terms[RQ_REMAINDER_BANDS];
    /** Of T_m(X/pi) T_p(z), at [(m * RQ_REMAINDER_PARTS + part) * nz + p]. */
    double *coefficients;
} rq_remainder;

/** Its size follows from the wave and the depth; it serves any number of nodes. */
RQ_MUST_CHECK rq_status rq_remainder_create(const rq_wave *wave, rq_tail_method method,
                                            double depth, rq_remainder *table);

/** Accepts a zeroed struct, and one whose creation failed. */
void rq_remainder_destroy(rq_remainder *table);

/** Sums over X. Writes one series in z for each part at X, then one for each at -X, and returns
 *  their common length, which is at most nz. */
size_t rq_remainder_at(const rq_remainder *table, double X, double *series);

#endif
