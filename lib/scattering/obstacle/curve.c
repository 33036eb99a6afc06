#include "scattering/obstacle/curve.h"

#include <float.h>
#include <string.h>

#include "base/memory.h"
#include "base/transform/fft.h"
#include "scattering/harmonics.h"

/* Sampling this finely, whatever the curve, catches narrow features and leaves the coefficients
 * with a hundredth of the samples' rounding noise. */
enum {
    SAMPLES = 16384,
    MAX_DEGREE = SAMPLES / 4,
};

typedef struct {
    rq_complex (*point)(double t, void *context);
    void *context;
    rq_complex points[SAMPLES];
    rq_complex series[SAMPLES];
    double magnitude; /* The largest |point|, which sets the level of rounding. */
    double longest_step;
    double perimeter;
} survey;

static rq_status sample(const survey *found, double t, rq_complex *point)
{
    *point = found->point(t, found->context);
    if (!rq_cisfinite(*point)) {
        return RQ_FAIL(RQ_NOT_FINITE, "the curve is not finite at t = %.6g", t);
    }
    return RQ_OK;
}

static rq_status walk(survey *found)
{
    for (size_t j = 0; j < SAMPLES; j++) {
        RQ_TRY(sample(found, 2 * RQ_PI * (double)j / SAMPLES, &found->points[j]));
    }
    for (size_t j = 0; j < SAMPLES; j++) {
        const double step = rq_plane_length(found->points[(j + 1) % SAMPLES] - found->points[j]);
        found->magnitude = fmax(found->magnitude, rq_plane_length(found->points[j]));
        found->longest_step = fmax(found->longest_step, step);
        found->perimeter += step;
    }
    /* The kernels multiply several lengths, and must not overflow. */
    if (!(found->perimeter >= 1e-50 && found->perimeter <= 1e50)) {
        return RQ_FAIL(RQ_INVALID, "the curve's length, %.3g, is not between 1e-50 and 1e50",
                       found->perimeter);
    }
    rq_complex end;
    RQ_TRY(sample(found, 2 * RQ_PI, &end));
    const double gap = cabs(end - found->points[0]);
    if (gap > 16 * DBL_EPSILON * (found->magnitude + found->perimeter)) {
        return RQ_FAIL(RQ_INVALID, "the curve is open: its ends at t = 0 and 2 pi are %.3g apart",
                       gap);
    }
    return RQ_OK;
}

static rq_status transform(survey *found)
{
    for (size_t j = 0; j < SAMPLES; j++) {
        found->series[j] = found->points[j] / SAMPLES;
    }
    rq_fft *fft;
    RQ_TRY(rq_fft_create(SAMPLES, &fft));
    const rq_status status = rq_fft_forward(fft, found->series);
    rq_fft_destroy(fft);
    return status;
}

static rq_complex harmonic(const survey *found, ptrdiff_t m)
{
    return found->series[(m + SAMPLES) % SAMPLES];
}

/* Where the fourth difference of the samples peaks: at a corner, if there is one. */
static double roughest_place(const survey *found)
{
    static const double binomials[] = {1, -4, 6, -4, 1};
    double largest = 0;
    size_t place = 0;
    for (size_t j = 0; j < SAMPLES; j++) {
        rq_complex difference = 0;
        for (size_t q = 0; q < RQ_COUNT(binomials); q++) {
            difference += binomials[q] * found->points[(j + q + SAMPLES - 2) % SAMPLES];
        }
        if (cabs(difference) > largest) {
            largest = cabs(difference);
            place = j;
        }
    }
    return 2 * RQ_PI * (double)place / SAMPLES;
}

static rq_status find_degree(const survey *found, ptrdiff_t *degree)
{
    const double noise = DBL_EPSILON * fmax(found->magnitude, found->perimeter / (2 * RQ_PI));
    const size_t last = rq_last_harmonic(SAMPLES, found->series, noise);
    *degree = last > 1 ? (ptrdiff_t)last : 1;
    if (last > MAX_DEGREE) {
        return RQ_FAIL(
            RQ_OUT_OF_RANGE,
            "the curve is not smooth: %d harmonics do not resolve it to rounding, and it "
            "is roughest near t = %.4g",
            MAX_DEGREE, roughest_place(found));
    }
    return RQ_OK;
}

static size_t curve_bytes(ptrdiff_t degree)
{
    return sizeof(rq_curve) + (size_t)(2 * degree + 1) * sizeof(rq_complex);
}

static void take_series(const survey *found, ptrdiff_t degree, rq_curve *curve)
{
    curve->centre = harmonic(found, 0);
    curve->perimeter = found->perimeter;
    curve->top_speed = found->longest_step * SAMPLES / (2 * RQ_PI);
    curve->degree = degree;
    for (ptrdiff_t m = -degree; m <= degree; m++) {
        curve->coefficients[m + degree] = m == 0 ? 0 : harmonic(found, m);
    }
    for (size_t j = 0; j < SAMPLES; j++) {
        curve->radius = fmax(curve->radius, rq_plane_length(found->points[j] - curve->centre));
    }
}

/* Harmonics beyond the sampling rate would pass for low ones, but only at the samples. */
static rq_status check_between_samples(const survey *found, const rq_curve *curve)
{
    for (int t = 1; t <= 6; t++) {
        rq_complex point;
        RQ_TRY(sample(found, t, &point));
        const double miss = cabs(point - curve->centre - rq_curve_at(curve, t));
        if (miss > 1e-12 * (found->magnitude + found->perimeter)) {
            return RQ_FAIL(
                RQ_OUT_OF_RANGE,
                "the curve is not smooth: its Fourier series misses it by %.3g at t = %d", miss, t);
        }
    }
    return RQ_OK;
}

/* The signed area is pi times the sum of m |c_m|^2, and t -> -t reverses the coefficients. */
static void orient(rq_curve *curve)
{
    rq_complex *c = curve->coefficients + curve->degree;
    double area = 0;
    for (ptrdiff_t m = -curve->degree; m <= curve->degree; m++) {
        area += RQ_PI * (double)m * rq_plane_dot(c[m], c[m]);
    }
    for (ptrdiff_t m = 1; area < 0 && m <= curve->degree; m++) {
        const rq_complex kept = c[m];
        c[m] = c[-m];
        c[-m] = kept;
    }
}

static rq_status fit(survey *found, rq_curve **curve)
{
    ptrdiff_t degree;
    RQ_TRY(walk(found));
    RQ_TRY(transform(found));
    RQ_TRY(find_degree(found, &degree));
    *curve = rq_allocate(1, curve_bytes(degree));
    if (*curve == NULL) {
        return RQ_NO_MEMORY;
    }
    take_series(found, degree, *curve);
    RQ_TRY(check_between_samples(found, *curve));
    orient(*curve);
    return rq_require_simple_curve(SAMPLES, found->points);
}

rq_status rq_curve_create(rq_complex (*point)(double t, void *context), void *context,
                          rq_curve **curve)
{
    *curve = NULL;
    if (point == NULL) {
        return RQ_FAIL(RQ_INVALID, "no function was given for the curve");
    }
    survey *found = rq_allocate(1, sizeof *found);
    if (found == NULL) {
        return RQ_NO_MEMORY;
    }
    found->point = point;
    found->context = context;
    const rq_status status = fit(found, curve);
    if (status != RQ_OK) {
        rq_curve_destroy(*curve);
        *curve = NULL;
    }
    free(found);
    return status;
}

void rq_curve_destroy(rq_curve *curve)
{
    free(curve);
}

rq_curve *rq_curve_copy(const rq_curve *curve)
{
    rq_curve *copy = rq_allocate(1, curve_bytes(curve->degree));
    if (copy != NULL) {
        memcpy(copy, curve, curve_bytes(curve->degree));
    }
    return copy;
}

rq_complex rq_curve_at(const rq_curve *curve, double t)
{
    rq_complex sum = 0;
    for (ptrdiff_t m = -curve->degree; m <= curve->degree; m++) {
        sum += rq_cmul(curve->coefficients[m + curve->degree], rq_cis((double)m * t));
    }
    return sum;
}
