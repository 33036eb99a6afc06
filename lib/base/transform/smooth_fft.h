/* The Fourier transform of a smooth length: one with no prime factor above 7. */
#ifndef RQ_BASE_TRANSFORM_SMOOTH_FFT_H
#define RQ_BASE_TRANSFORM_SMOOTH_FFT_H

#include <reproquad/status.h>

typedef struct rq_smooth_fft rq_smooth_fft;

/** The least smooth length that is at least n, for n >= 1. */
size_t rq_smooth_length(size_t n);

/** n must be smooth. */
RQ_MUST_CHECK rq_status rq_smooth_fft_create(size_t n, rq_smooth_fft **plan);

/** Accepts NULL. */
void rq_smooth_fft_destroy(rq_smooth_fft *plan);

/** How many complex numbers of scratch space a transform needs. */
size_t rq_smooth_fft_scratch(const rq_smooth_fft *plan);

/** data[k] <- sum_j data[j] exp(-2 pi i j k / n). */
void rq_smooth_fft_forward(const rq_smooth_fft *plan, rq_complex *data, rq_complex *scratch);

#endif
