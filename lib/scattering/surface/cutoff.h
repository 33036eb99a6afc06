/* The product rule of Meier, Arens, Chandler-Wilde and Kirsch for a kernel a* ln|s - t| + b* on the
 * real line. A cut-off confines the logarithm to |s - t| < pi, where Kress' weights apply. On the
 * grid t_j = jh, h = 2 pi/n, the rule is the trapezoidal sum of the kernel, with b* where t_j = s,
 * plus the sum of w_j a*(s, t_j) over |s - t_j| < pi. */
#ifndef RQ_SCATTERING_SURFACE_CUTOFF_H
#define RQ_SCATTERING_SURFACE_CUTOFF_H

#include <reproquad/status.h>

/** The weights w_j at s = shift h, 0 <= shift < 1, as weights[j mod n]. */
RQ_MUST_CHECK rq_status rq_cutoff_weights(size_t n, double shift, double *weights);

/** The weight of a node that lies `steps` to the right of the node 0, among those n weights. */
static inline double rq_cutoff_weight(size_t n, const double *weights, long steps)
{
    if (2 * steps > (long)n || 2 * steps <= -(long)n) {
        return 0;
    }
    return weights[steps < 0 ? steps + (long)n : steps];
}

/** The window of a finite section at that distance from its end. It rises from 0 to 1 over the
 *  length `taper`, and is infinitely smooth. Without a taper it is 1. */
double rq_section_window(double distance, double taper);

#endif
