#include "scattering/surface/panel.h"

#include <stdlib.h>

#include <reproquad/status.h>

rq_panel_row *rq_panel_allocate(size_t rows)
{
    rq_panel_row *panel = aligned_alloc(_Alignof(rq_panel_row), rows * sizeof *panel);
    if (panel == NULL) {
        rq_set_error("out of memory for a panel of %zu rows", rows);
    }
    return panel;
}

/* Keeps RQ_PANEL_ROWS x `strip` sums in registers. Inlined with a constant `strip` of two vectors,
 * the loops over r and i unroll completely. */
__attribute__((always_inline)) static inline void multiply(size_t strip, size_t depth,
                                                           const double *coefficients,
                                                           const rq_panel_row *panel,
                                                           rq_panel_row *out)
{
    for (size_t start = 0; start < RQ_PANEL_WIDTH; start += strip) {
        double sums[RQ_PANEL_ROWS][16] = {{0}};
        for (size_t p = 0; p < depth; p++) {
#pragma GCC unroll 4
            for (size_t r = 0; r < RQ_PANEL_ROWS; r++) {
#pragma GCC unroll 16
                for (size_t i = 0; i < strip; i++) {
                    sums[r][i] += coefficients[r * depth + p] * panel[p].at[start + i];
                }
            }
        }
#pragma GCC unroll 4
        for (size_t r = 0; r < RQ_PANEL_ROWS; r++) {
#pragma GCC unroll 16
            for (size_t i = 0; i < strip; i++) {
                out[r].at[start + i] = sums[r][i];
            }
        }
    }
}

typedef void kernel(size_t depth, const double *coefficients, const rq_panel_row *panel,
                    rq_panel_row *out);

static void portable(size_t depth, const double *coefficients, const rq_panel_row *panel,
                     rq_panel_row *out)
{
    multiply(4, depth, coefficients, panel, out);
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static void avx2(size_t depth, const double *coefficients,
                                                 const rq_panel_row *panel, rq_panel_row *out)
{
    multiply(8, depth, coefficients, panel, out);
}

__attribute__((target("avx512f"))) static void avx512(size_t depth, const double *coefficients,
                                                      const rq_panel_row *panel, rq_panel_row *out)
{
    multiply(16, depth, coefficients, panel, out);
}

static kernel *const kernels[] = {portable, avx2, avx512};
#else
static kernel *const kernels[] = {portable};
#endif

rq_panel_path rq_panel_widest(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f")) {
        return RQ_PANEL_AVX512;
    }
    if (__builtin_cpu_supports("avx2")) {
        return RQ_PANEL_AVX2;
    }
#endif
    return RQ_PANEL_PORTABLE;
}

void rq_panel_product_by(rq_panel_path path, size_t rows, size_t depth, const double *coefficients,
                         const rq_panel_row *panel, rq_panel_row *out)
{
    for (size_t r = 0; r < rows; r += RQ_PANEL_ROWS) {
        kernels[path](depth, coefficients + r * depth, panel, out + r);
    }
}

void rq_panel_product(size_t rows, size_t depth, const double *coefficients,
                      const rq_panel_row *panel, rq_panel_row *out)
{
    rq_panel_product_by(rq_panel_widest(), rows, depth, coefficients, panel, out);
}
