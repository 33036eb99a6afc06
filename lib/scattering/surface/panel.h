/* The vector kernels of the grating's fill. BLAS will not do for the product: it is called from
 * OpenMP threads, where a threaded BLAS would oversubscribe, and its bits must not depend on
 * threads. */
#ifndef RQ_SCATTERING_SURFACE_PANEL_H
#define RQ_SCATTERING_SURFACE_PANEL_H

#include <stddef.h>

enum {
    RQ_PANEL_WIDTH = 64,
    RQ_PANEL_ROWS = 4,
};

typedef struct {
    _Alignas(64) double at[RQ_PANEL_WIDTH];
} rq_panel_row;

/** How many of n items a run of at most `most` holds, if it starts at `first`. */
static inline size_t rq_panel_run(size_t first, size_t n, size_t most)
{
    return n - first < most ? n - first : most;
}

/** Rows to free(), not zeroed; or NULL with the message set. */
rq_panel_row *rq_panel_allocate(size_t rows);

/** out[r] = sum_(p < depth) coefficients[r * depth + p] panel[p], for a number of rows r that is
 *  a multiple of RQ_PANEL_ROWS. It uses the widest vectors that the processor has. */
void rq_panel_product(size_t rows, size_t depth, const double *coefficients,
                      const rq_panel_row *panel, rq_panel_row *out);

/** The Chebyshev polynomials T_0(z), ..., T_(terms - 1)(z), for terms >= 2. */
void rq_panel_chebyshev(const rq_panel_row *z, size_t terms, rq_panel_row *T);

/** The kernels that the two choose from. A processor runs every one up to its widest. */
typedef enum {
    RQ_PANEL_PORTABLE,
    RQ_PANEL_AVX2,
    RQ_PANEL_AVX512,
} rq_panel_path;

rq_panel_path rq_panel_widest(void);

void rq_panel_product_by(rq_panel_path path, size_t rows, size_t depth, const double *coefficients,
                         const rq_panel_row *panel, rq_panel_row *out);
void rq_panel_chebyshev_by(rq_panel_path path, const rq_panel_row *z, size_t terms,
                           rq_panel_row *T);

#endif
