#include "scattering/surface/panel.h"

#include <math.h>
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
__attribute__((always_inline)) static inline void multiply(size_t strip, bool fused, size_t depth,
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
                    const double a = coefficients[r * depth + p];
                    const double b = panel[p].at[start + i];
                    sums[r][i] = fused ? fma(a, b, sums[r][i]) : a * b + sums[r][i];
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

__attribute__((always_inline)) static inline void recur(const rq_panel_row *z, size_t terms,
                                                        rq_panel_row *T)
{
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        T[0].at[i] = 1;
    }
    T[1] = *z;
    for (size_t p = 2; p < terms; p++) {
#pragma omp simd
        for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
            T[p].at[i] = 2 * z->at[i] * T[p - 1].at[i] - T[p - 2].at[i];
        }
    }
}

/* The same two loops, compiled for vectors of `lanes` numbers. The wide ones have FMA. */
#define KERNELS(name, lanes, instructions)                                                         \
    __attribute__((instructions)) static void multiply_##name(                                     \
        size_t depth, const double *coefficients, const rq_panel_row *panel, rq_panel_row *out)    \
    {                                                                                              \
        multiply(2 * (size_t)(lanes), (lanes) > 2, depth, coefficients, panel, out);               \
    }                                                                                              \
    __attribute__((instructions)) static void recur_##name(const rq_panel_row *z, size_t terms,    \
                                                           rq_panel_row *T)                        \
    {                                                                                              \
        recur(z, terms, T);                                                                        \
    }

KERNELS(portable, 2, )
#ifdef __x86_64__
KERNELS(avx2, 4, target("avx2,fma"))
KERNELS(avx512, 8, target("avx512f,fma"))
#endif

static const struct {
    __typeof__(multiply_portable) *multiply;
    __typeof__(recur_portable) *recur;
} kernels[] = {
    [RQ_PANEL_PORTABLE] = {multiply_portable, recur_portable},
#ifdef __x86_64__
    [RQ_PANEL_AVX2] = {multiply_avx2, recur_avx2},
    [RQ_PANEL_AVX512] = {multiply_avx512, recur_avx512},
#endif
};

rq_panel_path rq_panel_widest(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f")) {
        return RQ_PANEL_AVX512;
    }
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return RQ_PANEL_AVX2;
    }
#endif
    return RQ_PANEL_PORTABLE;
}

void rq_panel_product_by(rq_panel_path path, size_t rows, size_t depth, const double *coefficients,
                         const rq_panel_row *panel, rq_panel_row *out)
{
    for (size_t r = 0; r < rows; r += RQ_PANEL_ROWS) {
        kernels[path].multiply(depth, coefficients + r * depth, panel, out + r);
    }
}

void rq_panel_product(size_t rows, size_t depth, const double *coefficients,
                      const rq_panel_row *panel, rq_panel_row *out)
{
    rq_panel_product_by(rq_panel_widest(), rows, depth, coefficients, panel, out);
}

void rq_panel_chebyshev_by(rq_panel_path path, const rq_panel_row *z, size_t terms, rq_panel_row *T)
{
    kernels[path].recur(z, terms, T);
}

void rq_panel_chebyshev(const rq_panel_row *z, size_t terms, rq_panel_row *T)
{
    rq_panel_chebyshev_by(rq_panel_widest(), z, terms, T);
}
