#include "scattering/surface/band.h"

#include "base/memory.h"
#include "base/numeric.h"

bool rq_band_create(const rq_grating_system *system, rq_band *band)
{
    const size_t length = 2 * RQ_REMAINDER_PARTS * system->remainder.nz;
    band->system = system;
    band->chebyshev = rq_panel_allocate(system->remainder.nz);
    bool ready = band->chebyshev != NULL;
    for (size_t i = 0; i < RQ_BAND; i++) {
        band->diagonals[i].series = rq_allocate(length, sizeof(double));
        ready = ready && band->diagonals[i].series != NULL;
    }
    return ready;
}

void rq_band_destroy(rq_band *band)
{
    for (size_t i = 0; i < RQ_BAND; i++) {
        free(band->diagonals[i].series);
    }
    free(band->chebyshev);
}

void rq_band_select(rq_band *band, size_t diagonal, double X)
{
    rq_diagonal *selected = &band->diagonals[diagonal];
    selected->X = X;
    selected->phase = rq_cis(-band->system->wave.alpha * X);
    selected->terms = rq_remainder_at(&band->system->remainder, X, selected->series);
}

static void load_remainder(rq_band *band)
{
    const double depth = band->system->remainder.depth;
    const double scale = 2 / (depth * depth);
    rq_panel_row z;
#pragma omp simd
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        z.at[i] = scale * band->rise.at[i] * band->rise.at[i] - 1;
    }
    rq_panel_chebyshev(&z, band->loaded->terms, band->chebyshev);
    rq_panel_product(2 * RQ_REMAINDER_PARTS, band->loaded->terms, band->loaded->series,
                     band->chebyshev, band->remainder);
}

void rq_band_load(rq_band *band, size_t diagonal)
{
    band->loaded = &band->diagonals[diagonal];
    load_remainder(band);
    if (band->loaded->X != 0) {
        rq_panel_row X;
        for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
            X.at[i] = band->loaded->X;
        }
        rq_layer_waves_at(band->system->wave.kappa, &X, &band->rise, &band->waves);
    }
}

void rq_band_entries(rq_band *band, bool transposed, const rq_grating_mesh *mesh, size_t first,
                     rq_entry_weights weights, rq_entries *entries)
{
    const double kappa = band->system->wave.kappa;
    const double eta = band->system->eta;
    const double *slope = mesh->slope + first;
    const double *speed = mesh->speed + first;
    const double sign = transposed ? -1 : 1;
    const double X = sign * band->loaded->X;
    const double bend = X == 0 ? 0.5 : 0;
    const double cosine = creal(band->loaded->phase);
    const double sine = sign * cimag(band->loaded->phase);
    const rq_panel_row *R = band->remainder + (transposed ? RQ_REMAINDER_PARTS : 0);
    const rq_panel_row *R_X = R + 2;
    const rq_panel_row *R_Y_over_Y = R + 4;

    for (size_t i = 0; X == 0 && i < RQ_PANEL_WIDTH; i++) {
        rq_layer_waves_coincide(kappa, speed[i], i, &band->waves);
    }
#pragma omp simd
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        const double Y = sign * band->rise.at[i];
        const double single = eta * speed[i];
        const double normal = Y - slope[i] * X + bend * mesh->curvature[first + i];
        const rq_layer near = rq_layer_at(&band->waves, i, single, kappa * normal);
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
