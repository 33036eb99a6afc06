#include "scattering/surface/diagonal.h"

#include "base/memory.h"
#include "base/numeric.h"

bool rq_diagonal_create(const rq_grating_system *system, rq_diagonal *diagonal)
{
    const size_t nz = system->remainder.nz;
    diagonal->system = system;
    diagonal->series = rq_allocate(2 * RQ_REMAINDER_PARTS * nz, sizeof *diagonal->series);
    diagonal->chebyshev = rq_panel_allocate(nz);
    return diagonal->series != NULL && diagonal->chebyshev != NULL;
}

void rq_diagonal_destroy(rq_diagonal *diagonal)
{
    free(diagonal->series);
    free(diagonal->chebyshev);
}

void rq_diagonal_select(rq_diagonal *diagonal, double X)
{
    diagonal->X = X;
    diagonal->phase = rq_cis(-diagonal->system->wave.alpha * X);
    diagonal->terms = rq_remainder_at(&diagonal->system->remainder, X, diagonal->series);
}

static void load_remainder(rq_diagonal *diagonal)
{
    const double depth = diagonal->system->remainder.depth;
    const double scale = 2 / (depth * depth);
    const double *Y = diagonal->rise.at;
    rq_panel_row *T = diagonal->chebyshev;
#pragma omp simd
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        T[0].at[i] = 1;
        T[1].at[i] = scale * Y[i] * Y[i] - 1;
    }
    for (size_t p = 2; p < diagonal->terms; p++) {
#pragma omp simd
        for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
            T[p].at[i] = 2 * T[1].at[i] * T[p - 1].at[i] - T[p - 2].at[i];
        }
    }
    rq_panel_product(2 * RQ_REMAINDER_PARTS, diagonal->terms, diagonal->series, T,
                     diagonal->remainder);
}

void rq_diagonal_load(rq_diagonal *diagonal)
{
    load_remainder(diagonal);
    if (diagonal->X != 0) {
        rq_panel_row X;
        for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
            X.at[i] = diagonal->X;
        }
        rq_layer_waves_at(diagonal->system->wave.kappa, &X, &diagonal->rise, &diagonal->waves);
    }
}

void rq_diagonal_entries(rq_diagonal *diagonal, bool transposed, const rq_grating_mesh *mesh,
                         size_t first, rq_entry_weights weights, rq_entries *entries)
{
    const double kappa = diagonal->system->wave.kappa;
    const double eta = diagonal->system->eta;
    const double *slope = mesh->slope + first;
    const double *speed = mesh->speed + first;
    const double sign = transposed ? -1 : 1;
    const double X = sign * diagonal->X;
    const double bend = X == 0 ? 0.5 : 0;
    const double cosine = creal(diagonal->phase);
    const double sine = sign * cimag(diagonal->phase);
    const rq_panel_row *R = diagonal->remainder + (transposed ? RQ_REMAINDER_PARTS : 0);
    const rq_panel_row *R_X = R + 2;
    const rq_panel_row *R_Y_over_Y = R + 4;

    for (size_t i = 0; X == 0 && i < RQ_PANEL_WIDTH; i++) {
        rq_layer_waves_coincide(kappa, speed[i], i, &diagonal->waves);
    }
#pragma omp simd
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        const double Y = sign * diagonal->rise.at[i];
        const double single = eta * speed[i];
        const double normal = Y - slope[i] * X + bend * mesh->curvature[first + i];
        const rq_layer near = rq_layer_at(&diagonal->waves, i, single, kappa * normal);
        /* The other periods add 2 [i eta W R - f' R_X + R_Y]. */
        const double far_re =
            Y * R_Y_over_Y[0].at[i] - slope[i] * R_X[0].at[i] - single * R[1].at[i];
        const double far_im =
            Y * R_Y_over_Y[1].at[i] - slope[i] * R_X[1].at[i] + single * R[0].at[i];
        const double re = weights.whole * (near.k_re + 2 * far_re) + weights.factor * near.a_re;
        const double im = weights.whole * (near.k_im + 2 * far_im) + weights.factor * near.a_im;
        entries->re.at[i] = cosine * re - sine * im;
        entries->im.at[i] = cosine * im + sine * re;
    }
}
