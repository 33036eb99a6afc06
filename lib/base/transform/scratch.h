/* Scratch space for one transform. */
#ifndef RQ_BASE_TRANSFORM_SCRATCH_H
#define RQ_BASE_TRANSFORM_SCRATCH_H

#include "base/transform/fft.h"

/** How many complex numbers of scratch space rq_fft_forward_with() needs. */
size_t rq_fft_scratch(const rq_fft *plan);

/** rq_fft_forward() in the caller's scratch space. */
void rq_fft_forward_with(const rq_fft *plan, rq_complex *data, rq_complex *scratch);

/** Room for `count` numbers, to free(). It is not zeroed, which would cost a pass over memory. If
 *  there is none, sets the message, fills the n entries of `data` with NaN and returns NULL. */
rq_complex *rq_transform_scratch(size_t count, size_t n, rq_complex *data);

#endif
