/* Makhoul's cosine transform. With the even samples in order and then the odd ones reversed, and V
 * their Fourier transform, the DCT-II is (w_k V_k + conj(w_k) V_{n-k}) / 2, w_k = exp(-pi i k/2n).
 * The DCT-III takes the transposed steps in reverse. */
#include "base/transform/fft.h"

#include "base/memory.h"
#include "base/transform/roots.h"
#include "base/transform/scratch.h"

struct rq_dct {
    size_t n;
    rq_fft *fft;
    rq_roots shifts;
};

static rq_status make_plan(size_t n, rq_dct *plan)
{
    plan->n = n;
    RQ_TRY(rq_fft_create(n, &plan->fft));
    return rq_roots_create(4 * n, &plan->shifts);
}

rq_status rq_dct_create(size_t n, rq_dct **plan)
{
    *plan = rq_allocate(1, sizeof **plan);
    const rq_status status = *plan == NULL ? RQ_NO_MEMORY : make_plan(n, *plan);
    if (status != RQ_OK) {
        rq_dct_destroy(*plan);
        *plan = NULL;
    }
    return status;
}

void rq_dct_destroy(rq_dct *plan)
{
    if (plan != NULL) {
        rq_fft_destroy(plan->fft);
        rq_roots_destroy(&plan->shifts);
        free(plan);
    }
}

static size_t folded_index(size_t j, size_t n)
{
    return j % 2 == 0 ? j / 2 : n - 1 - j / 2;
}

rq_status rq_dct2(const rq_dct *plan, rq_complex *data)
{
    const size_t n = plan->n;
    rq_complex *folded = rq_transform_scratch(n + rq_fft_scratch(plan->fft), n, data);
    if (folded == NULL) {
        return RQ_NO_MEMORY;
    }
    for (size_t j = 0; j < n; j++) {
        folded[folded_index(j, n)] = data[j];
    }
    rq_fft_forward_with(plan->fft, folded, folded + n);
    data[0] = folded[0];
    for (size_t k = 1; k < n; k++) {
        const rq_complex shift = rq_roots_at(&plan->shifts, k);
        data[k] = (rq_cmul(shift, folded[k]) + rq_cmul(conj(shift), folded[n - k])) / 2;
    }
    free(folded);
    return RQ_OK;
}

rq_status rq_dct3(const rq_dct *plan, rq_complex *data)
{
    const size_t n = plan->n;
    rq_complex *folded = rq_transform_scratch(n + rq_fft_scratch(plan->fft), n, data);
    if (folded == NULL) {
        return RQ_NO_MEMORY;
    }
    folded[0] = data[0];
    for (size_t k = 1; k < n; k++) {
        /* conj(w_{n-k}) = i w_k. */
        const rq_complex mirrored = rq_cmplx(-cimag(data[n - k]), creal(data[n - k]));
        folded[k] = rq_cmul(rq_roots_at(&plan->shifts, k), data[k] + mirrored) / 2;
    }
    rq_fft_forward_with(plan->fft, folded, folded + n);
    for (size_t j = 0; j < n; j++) {
        data[j] = folded[folded_index(j, n)];
    }
    free(folded);
    return RQ_OK;
}
