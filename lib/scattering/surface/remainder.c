#include "scattering/surface/remainder.h"

#include <string.h>

#include "base/memory.h"
#include "base/numeric.h"
#include "base/transform/fft.h"
#include "scattering/surface/lattice.h"

/* Terms of a Chebyshev series that reach exp(-36), for a function that is analytic in the
 * Bernstein ellipse rho and grows there like a wave that turns by `phase` over half the interval.
 * Any smaller ellipse gives a bound too; this takes the best. */
static double chebyshev_terms(double rho, double phase)
{
    const int trials = 32;
    double least = INFINITY;
    for (int i = 1; i <= trials; i++) {
        const double log_r = log(fmin(rho, 100)) * i / trials;
        least = fmin(least, (36 + phase * sinh(log_r)) / log_r);
    }
    return ceil(least);
}

/* The next source is 2 pi - |X| away. Only even degrees in Y occur. */
static double terms_in_z(double kappa, double depth, double X)
{
    const double rho = exp(asinh((2 * RQ_PI - X) / depth));
    return floor(chebyshev_terms(rho, kappa * depth) / 2) + 1;
}

static rq_status choose_sizes(double kappa, rq_remainder *table)
{
    const double nx = chebyshev_terms(2 + sqrt(3), kappa * RQ_PI);
    const double nz = terms_in_z(kappa, table->depth, RQ_PI);
    if (!(nz <= 4096 && nx * nz <= 4e6)) {
        return RQ_FAIL(RQ_OUT_OF_RANGE,
                       "the grating is too deep: %.3g periods and %.3g wavelengths from crest to "
                       "trough",
                       table->depth / (2 * RQ_PI), kappa * table->depth / (2 * RQ_PI));
    }
    table->nx = (size_t)nx;
    table->nz = (size_t)nz;
    for (size_t band = 0; band < RQ_REMAINDER_BANDS; band++) {
        const double X = RQ_PI * (double)(band + 1) / RQ_REMAINDER_BANDS;
        table->terms[band] = (size_t)fmin(terms_in_z(kappa, table->depth, X), nz);
    }
    return RQ_OK;
}

static double chebyshev_angle(size_t j, size_t n)
{
    return RQ_PI * ((double)j + 0.5) / (double)n;
}

/* `points` has room for nx + nz numbers. */
static rq_status sample(const rq_lattice *lattice, const rq_remainder *table, double *points,
                        rq_jet *samples)
{
    double *X = points;
    double *Y = points + table->nx;
    for (size_t i = 0; i < table->nx; i++) {
        X[i] = RQ_PI * cos(chebyshev_angle(i, table->nx));
    }
    for (size_t j = 0; j < table->nz; j++) {
        Y[j] = table->depth * cos(chebyshev_angle(j, table->nz) / 2);
    }
    RQ_TRY(rq_lattice_remainder(lattice, &(rq_lattice_grid){table->nx, X, table->nz, Y}, samples));
    for (size_t i = 0; i < table->nx * table->nz; i++) {
        samples[i].dy /= Y[i % table->nz];
    }
    return RQ_OK;
}

/* Replaces n values, `stride` apart, by their Chebyshev coefficients. `line` has room for 3n. */
static rq_status expand_line(const rq_dct *dct, size_t n, size_t stride, rq_jet *values,
                             rq_complex *line)
{
    for (size_t j = 0; j < n; j++) {
        line[j] = values[j * stride].value;
        line[n + j] = values[j * stride].dx;
        line[2 * n + j] = values[j * stride].dy;
    }
    for (size_t function = 0; function < 3; function++) {
        RQ_TRY(rq_dct2(dct, line + function * n));
    }
    for (size_t p = 0; p < n; p++) {
        const double scale = (p == 0 ? 1 : 2) / (double)n;
        values[p * stride] =
            (rq_jet){scale * line[p], scale * line[n + p], scale * line[2 * n + p]};
    }
    return RQ_OK;
}

/* Expands `count` such lines, which start `spacing` apart. */
static rq_status expand_lines(size_t count, size_t spacing, size_t n, size_t stride, rq_jet *values)
{
    rq_dct *dct;
    RQ_TRY(rq_dct_create(n, &dct));
    rq_complex *line = rq_allocate(3 * n, sizeof *line);
    rq_status status = line == NULL ? RQ_NO_MEMORY : RQ_OK;
    for (size_t i = 0; i < count && status == RQ_OK; i++) {
        status = expand_line(dct, n, stride, values + i * spacing, line);
    }
    free(line);
    rq_dct_destroy(dct);
    return status;
}

static rq_status tabulate(const rq_lattice *lattice, rq_remainder *table, double *points,
                          rq_jet *samples)
{
    const size_t nx = table->nx;
    const size_t nz = table->nz;
    RQ_TRY(sample(lattice, table, points, samples));
    RQ_TRY(expand_lines(nx, nz, nz, 1, samples));
    RQ_TRY(expand_lines(nz, 1, nx, nz, samples));
    for (size_t m = 0; m < nx; m++) {
        for (size_t p = 0; p < nz; p++) {
            const rq_jet c = samples[m * nz + p];
            const double parts[RQ_REMAINDER_PARTS] = {creal(c.value), cimag(c.value), creal(c.dx),
                                                      cimag(c.dx),    creal(c.dy),    cimag(c.dy)};
            for (size_t part = 0; part < RQ_REMAINDER_PARTS; part++) {
                table->coefficients[(m * RQ_REMAINDER_PARTS + part) * nz + p] = parts[part];
            }
        }
    }
    return RQ_OK;
}

rq_status rq_remainder_create(const rq_wave *wave, rq_tail_method method, double depth,
                              rq_remainder *table)
{
    /* A flat surface still needs an interval. */
    *table = (rq_remainder){.depth = fmax(depth, 1e-3)};
    RQ_TRY(choose_sizes(wave->kappa, table));
    rq_lattice *lattice;
    RQ_TRY(rq_lattice_create(wave, method, &lattice));
    double *points = rq_allocate(table->nx + table->nz, sizeof *points);
    rq_jet *samples = rq_allocate(table->nx * table->nz, sizeof *samples);
    table->coefficients = rq_allocate(table->nx * table->nz, RQ_REMAINDER_PARTS * sizeof(double));
    rq_status status = RQ_NO_MEMORY;
    if (points != NULL && samples != NULL && table->coefficients != NULL) {
        status = tabulate(lattice, table, points, samples);
    }
    free(samples);
    free(points);
    free(lattice);
    if (status != RQ_OK) {
        rq_remainder_destroy(table);
    }
    return status;
}

void rq_remainder_destroy(rq_remainder *table)
{
    free(table->coefficients);
    *table = (rq_remainder){0};
}

size_t rq_remainder_at(const rq_remainder *table, double X, double *series)
{
    const double x = fmax(-1, fmin(X / RQ_PI, 1));
    const size_t band = (size_t)fmin(fabs(x) * RQ_REMAINDER_BANDS, RQ_REMAINDER_BANDS - 1);
    const size_t terms = table->terms[band];
    const size_t half = RQ_REMAINDER_PARTS * terms;
    const double angle = acos(x);

    /* The even degrees in X go to the first half and the odd ones to the second. */
    memset(series, 0, 2 * half * sizeof *series);
    for (size_t m = table->nx; m-- > 0;) {
        const double T = cos((double)m * angle);
        for (size_t part = 0; part < RQ_REMAINDER_PARTS; part++) {
            const double *c = table->coefficients + (m * RQ_REMAINDER_PARTS + part) * table->nz;
            double *sum = series + m % 2 * half + part * terms;
#pragma omp simd
            for (size_t p = 0; p < terms; p++) {
                sum[p] += T * c[p];
            }
        }
    }
    for (size_t i = 0; i < half; i++) {
        const double even = series[i];
        const double odd = series[half + i];
        series[i] = even + odd;
        series[half + i] = even - odd;
    }
    return terms;
}
