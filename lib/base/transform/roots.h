/* Roots of unity, reduced in integers so that their accuracy does not depend on the index. */
#ifndef RQ_BASE_TRANSFORM_ROOTS_H
#define RQ_BASE_TRANSFORM_ROOTS_H

#include <reproquad/status.h>

#include "base/numeric.h"

/** exp(-2 pi i m / n), each part to a unit or two of its own last place, for any m. */
rq_complex rq_unit_root(size_t m, size_t n);

/** All n-th roots of unity, from two tables of about sqrt(n) entries that stay in cache. */
typedef struct {
    unsigned fine_bits;
    rq_complex *coarse; /* every 2^fine_bits-th root */
    rq_complex *fine;   /* the first 2^fine_bits roots, less one */
} rq_roots;

RQ_MUST_CHECK rq_status rq_roots_create(size_t n, rq_roots *roots);

/** Accepts a zeroed struct, and one whose creation failed. */
void rq_roots_destroy(rq_roots *roots);

/** exp(-2 pi i m / n) for m < n, within about eps. */
static inline rq_complex rq_roots_at(const rq_roots *roots, size_t m)
{
    const size_t index = m >> roots->fine_bits;
    const rq_complex coarse = roots->coarse[index];
    return coarse + rq_cmul(coarse, roots->fine[m - (index << roots->fine_bits)]);
}

#endif
