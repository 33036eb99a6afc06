/* Rounding is no white noise on an equispaced grid. The error of t + 7, say, is a sawtooth in the
 * index, and puts spikes of several ulps at arbitrary frequencies. Kept as ripples of the boundary,
 * they would take thousands of nodes to resolve. */
#include "scattering/harmonics.h"

#include "base/numeric.h"

static const double tallest_spike = 64;

static bool exceeds(size_t n, const rq_complex *series, size_t m, double level)
{
    return cabs(series[m]) > level || cabs(series[n - m]) > level;
}

size_t rq_last_harmonic(size_t n, const rq_complex *series, double noise)
{
    size_t last = n / 2;
    while (last > 0 && !exceeds(n, series, last, tallest_spike * noise)) {
        last--;
    }
    /* The series itself may fade with gaps, as a symmetric shape's does, but none of an octave. */
    for (size_t m = last + 1; m <= n / 2 && m <= 2 * last + 8; m++) {
        if (exceeds(n, series, m, noise)) {
            last = m;
        }
    }
    return last;
}
