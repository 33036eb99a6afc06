/* The exact kernel of Hallén's equation for a tubular antenna. */
#ifndef REPROQUAD_HALLEN_H
#define REPROQUAD_HALLEN_H

#include "status.h"

RQ_BEGIN_DECLS

/** (1/pi) int_0^{pi/2} exp(-2 i beta rho) / rho dphi, where rho^2 = s^2 + sin^2 phi.
 *
 *  s is the distance along the tube in diameters, and beta the wavenumber times the radius. The
 *  kernel is even in s, and grows like -log|s| / pi at s = 0, where the status is RQ_NOT_FINITE.
 *  The range is |beta| <= 1e4 and |beta s| <= 1e12. The error is a few units of rounding of the
 *  kernel at beta = 0, times 1 + |beta| sqrt(1 + s^2) for the rounding of the phase. It costs
 *  (10 + |beta| / 4) max(1.6, log(4 / |s|)) complex exponentials, roughly. */
RQ_API RQ_MUST_CHECK rq_status rq_hallen_kernel(double s, double beta, rq_complex *value);

RQ_END_DECLS

#endif
