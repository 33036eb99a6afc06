/* A length with a large prime factor goes through Bluestein's identity 2jk = j^2 + k^2 - (k-j)^2,
 * which makes the transform a convolution with a chirp, of any convenient length from 2n - 1 up. */
#include "base/transform/fft.h"

#include <string.h>

#include "base/memory.h"
#include "base/pages.h"
#include "base/transform/roots.h"
#include "base/transform/scratch.h"
#include "base/transform/smooth_fft.h"

struct rq_fft {
    size_t n;
    /* The length of the smooth transform: n itself, or that of the convolution. */
    size_t length;
    rq_smooth_fft *smooth;
    /* exp(-pi i j^2 / n) for j < n. */
    rq_complex *chirp;
    /* The transform of the conjugate chirp, divided by its length. */
    rq_complex *filter;
};

static rq_status make_chirp(size_t n, rq_complex *chirp)
{
    rq_roots roots;
    RQ_TRY(rq_roots_create(2 * n, &roots));
    size_t square = 0;
    for (size_t j = 0; j < n; j++) {
        chirp[j] = rq_roots_at(&roots, square);
        square += 2 * j + 1;
        square -= square >= 2 * n ? 2 * n : 0;
    }
    rq_roots_destroy(&roots);
    return RQ_OK;
}

static rq_status make_filter(rq_fft *plan)
{
    rq_complex *scratch = rq_transform_scratch(rq_smooth_fft_scratch(plan->smooth), 0, NULL);
    if (scratch == NULL) {
        return RQ_NO_MEMORY;
    }
    for (size_t j = 0; j < plan->n; j++) {
        plan->filter[j] = conj(plan->chirp[j]) / (double)plan->length;
        plan->filter[j == 0 ? 0 : plan->length - j] = plan->filter[j];
    }
    rq_smooth_fft_forward(plan->smooth, plan->filter, scratch);
    free(scratch);
    return RQ_OK;
}

static rq_status make_plan(size_t n, rq_fft *plan)
{
    plan->n = n;
    plan->length = rq_smooth_length(n) == n ? n : rq_smooth_length(2 * n - 1);
    RQ_TRY(rq_smooth_fft_create(plan->length, &plan->smooth));
    if (plan->length == n) {
        return RQ_OK;
    }
    plan->chirp = rq_allocate(n, sizeof *plan->chirp);
    plan->filter = rq_allocate(plan->length, sizeof *plan->filter);
    if (plan->chirp == NULL || plan->filter == NULL) {
        return RQ_NO_MEMORY;
    }
    rq_prefer_huge_pages(plan->chirp, n * sizeof *plan->chirp);
    rq_prefer_huge_pages(plan->filter, plan->length * sizeof *plan->filter);
    RQ_TRY(make_chirp(n, plan->chirp));
    return make_filter(plan);
}

rq_status rq_fft_create(size_t n, rq_fft **plan)
{
    *plan = NULL;
    if (n == 0) {
        return RQ_FAIL(RQ_INVALID, "a transform needs at least one point");
    }
    /* The data, the chirp, and three arrays of twice the length. */
    RQ_TRY(rq_require_memory(8.0 * (double)n * sizeof(rq_complex), "the transform"));
    *plan = rq_allocate(1, sizeof **plan);
    const rq_status status = *plan == NULL ? RQ_NO_MEMORY : make_plan(n, *plan);
    if (status != RQ_OK) {
        rq_fft_destroy(*plan);
        *plan = NULL;
    }
    return status;
}

void rq_fft_destroy(rq_fft *plan)
{
    if (plan != NULL) {
        rq_smooth_fft_destroy(plan->smooth);
        free(plan->chirp);
        free(plan->filter);
        free(plan);
    }
}

size_t rq_fft_scratch(const rq_fft *plan)
{
    return rq_smooth_fft_scratch(plan->smooth) + (plan->chirp == NULL ? 0 : plan->length);
}

rq_complex *rq_transform_scratch(size_t count, size_t n, rq_complex *data)
{
    rq_complex *scratch = malloc(count * sizeof *scratch);
    if (scratch == NULL) {
        rq_set_error("out of memory for a transform's %zu numbers of scratch space", count);
        for (size_t j = 0; j < n; j++) {
            data[j] = rq_cmplx(NAN, NAN);
        }
    }
    rq_prefer_huge_pages(scratch, count * sizeof *scratch);
    return scratch;
}

static void bluestein(const rq_fft *plan, rq_complex *data, rq_complex *scratch)
{
    rq_complex *padded = scratch + rq_smooth_fft_scratch(plan->smooth);
    for (size_t j = 0; j < plan->n; j++) {
        padded[j] = rq_cmul(data[j], plan->chirp[j]);
    }
    memset(padded + plan->n, 0, (plan->length - plan->n) * sizeof *padded);
    rq_smooth_fft_forward(plan->smooth, padded, scratch);
    /* Between two conjugations the forward transform is the backward one. */
    for (size_t k = 0; k < plan->length; k++) {
        padded[k] = conj(rq_cmul(padded[k], plan->filter[k]));
    }
    rq_smooth_fft_forward(plan->smooth, padded, scratch);
    for (size_t k = 0; k < plan->n; k++) {
        data[k] = rq_cmul(conj(padded[k]), plan->chirp[k]);
    }
}

void rq_fft_forward_with(const rq_fft *plan, rq_complex *data, rq_complex *scratch)
{
    if (plan->chirp == NULL) {
        rq_smooth_fft_forward(plan->smooth, data, scratch);
    } else {
        bluestein(plan, data, scratch);
    }
}

rq_status rq_fft_forward(const rq_fft *plan, rq_complex *data)
{
    rq_complex *scratch = rq_transform_scratch(rq_fft_scratch(plan), plan->n, data);
    if (scratch == NULL) {
        return RQ_NO_MEMORY;
    }
    rq_fft_forward_with(plan, data, scratch);
    free(scratch);
    return RQ_OK;
}

rq_status rq_fft_backward(const rq_fft *plan, rq_complex *data)
{
    RQ_TRY(rq_fft_forward(plan, data));
    for (size_t j = 1; 2 * j < plan->n; j++) {
        const rq_complex held = data[j];
        data[j] = data[plan->n - j];
        data[plan->n - j] = held;
    }
    return RQ_OK;
}
