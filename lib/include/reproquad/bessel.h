/* Bessel and Hankel functions of the orders that scattering in two dimensions needs. */
#ifndef REPROQUAD_BESSEL_H
#define REPROQUAD_BESSEL_H

#include "status.h"

RQ_BEGIN_DECLS

/** H_0 = J0 + i Y0 and H_1 = J1 + i Y1, of the first kind, at the n real arguments x > 0.
 *
 *  Each H is within 4 DBL_EPSILON of its modulus. This is vector code, chosen for the processor at
 *  run time, so pass long arrays; it is fastest where neighbouring arguments are of similar size.
 *  A result depends on its own argument alone, never on n or on its place in the array.
 *  x = 0 gives the limits 1, 0, -inf, -inf, and x = inf gives zeros; x < 0 and NaN give NaN.
 *  The five arrays must not overlap. */
RQ_API void rq_bessel01(size_t n, const double *x, double *J0, double *J1, double *Y0, double *Y1);

/** The scaled Hankel function H_nu(z) exp(-iz) of the first kind, for 0 <= nu <= 1 and z != 0 in
 *  the closed upper half plane, to a relative error of 2e-15. On the negative real axis it is the
 *  limit from above, whatever the sign of the zero in Im z. The cost is bounded, and least for the
 *  orders 0 and 1. Fails with RQ_OUT_OF_RANGE outside that domain, or if the value overflows. */
RQ_API RQ_MUST_CHECK rq_status rq_hankel_scaled(double nu, rq_complex z, rq_complex *value);

/** H_nu(z) itself, on the same domain and as accurate, until it underflows from Im z = 700 on.
 *  For 0 < z <= 1 the real part J_nu(z) has that relative accuracy too, however small it is. */
RQ_API RQ_MUST_CHECK rq_status rq_hankel(double nu, rq_complex z, rq_complex *value);

RQ_END_DECLS

#endif
