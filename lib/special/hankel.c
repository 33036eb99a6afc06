#include <reproquad/bessel.h>

#include "base/numeric.h"

rq_status rq_hankel_scaled(double nu, rq_complex z, rq_complex *value)
{
    *value = rq_cmplx(NAN, NAN);
    if (!(nu >= 0 && nu <= 1) || !rq_cisfinite(z) || cimag(z) < 0 || z == 0) {
        return RQ_FAIL(RQ_OUT_OF_RANGE, "H_%g(%g%+gi) is out of range", nu, creal(z), cimag(z));
    }
    const double h = 0.125;
    const rq_complex r = csqrt(rq_cmplx(2 * cimag(z), -2 * creal(z)));
    const double d = fmin(1, cabs(r)) / 2;
    rq_complex sum = 0;
    for (int j = (int)ceil(asinh(6.5 / d) / h); j >= 0; j--) {
        const double v = d * sinh(j * h);
        const rq_complex q = v / r;
        const rq_complex p = csqrt(1 + q * q);
        const rq_complex y = cpow(q + p, 2 * nu);
        sum += (j == 0 ? 0.5 : 1) * exp(-v * v) * cosh(j * h) * (y + 1 / y) / p;
    }
    *value = rq_cmplx(0, -2 / RQ_PI) * rq_cis(-RQ_PI * nu / 2) * (h * d / r) * sum;
    return RQ_OK;
}
