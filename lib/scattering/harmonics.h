/* Where the Fourier series of a sampled curve or profile ends, and its rounding noise begins. */
#ifndef RQ_SCATTERING_HARMONICS_H
#define RQ_SCATTERING_HARMONICS_H

#include <reproquad/status.h>

/** The highest harmonic to keep, at most n/2, from the transform of n samples. Beyond it there is
 *  nothing above `noise` but stray spikes of up to 64 times that, far from the series itself. */
size_t rq_last_harmonic(size_t n, const rq_complex *series, double noise);

#endif
