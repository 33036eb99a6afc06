#include "base/transform/roots.h"

#include "base/memory.h"

rq_complex rq_unit_root(size_t m, size_t n)
{
    /* The angle is a whole number of quarter turns, and a rest of at most pi/4 either way. */
    const size_t quarters = 4 * (m % n);
    const size_t turns = (quarters + n / 2) / n;
    const double rest = RQ_PI / 2 * (((double)quarters - (double)(turns * n)) / (double)n);
    const double cosine = cos(rest);
    const double sine = sin(rest);
    switch (turns % 4) {
    case 0:
        return rq_cmplx(cosine, -sine);
    case 1:
        return rq_cmplx(-sine, -cosine);
    case 2:
        return rq_cmplx(-cosine, sine);
    default:
        return rq_cmplx(sine, cosine);
    }
}

rq_status rq_roots_create(size_t n, rq_roots *roots)
{
    /* A short table holds every root, which saves a rounding. */
    const size_t short_table = 1024;
    unsigned bits = 0;
    while ((n >> bits) > short_table && (n >> bits) > ((size_t)1 << bits)) {
        bits++;
    }
    const size_t fine_count = (size_t)1 << bits;
    const size_t coarse_count = (n >> bits) + 1;
    *roots = (rq_roots){.fine_bits = bits};
    roots->coarse = rq_allocate(coarse_count + fine_count, sizeof *roots->coarse);
    if (roots->coarse == NULL) {
        return RQ_NO_MEMORY;
    }
    roots->fine = roots->coarse + coarse_count;
    for (size_t i = 0; i < coarse_count; i++) {
        roots->coarse[i] = rq_unit_root(i << bits, n);
    }
    for (size_t m = 0; m < fine_count; m++) {
        const double half_angle = RQ_PI * (double)m / (double)n;
        const double sine = sin(half_angle);
        roots->fine[m] = rq_cmplx(-2 * sine * sine, -sin(2 * half_angle));
    }
    return RQ_OK;
}

void rq_roots_destroy(rq_roots *roots)
{
    free(roots->coarse);
    *roots = (rq_roots){0};
}
