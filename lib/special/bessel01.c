#include <reproquad/bessel.h>

#include <math.h>

void rq_bessel01(size_t n, const double *x, double *J0, double *J1, double *Y0, double *Y1)
{
    for (size_t i = 0; i < n; i++) {
        J0[i] = x[i] < 0 ? NAN : j0(x[i]);
        J1[i] = x[i] < 0 ? NAN : j1(x[i]);
        Y0[i] = y0(x[i]);
        Y1[i] = y1(x[i]);
    }
}
