#include "functions.h"

#include <stdlib.h>

#include <reproquad/bessel.h>
#include <reproquad/hallen.h>
#include <reproquad/problem.h>

#include "base/numeric.h"
#include "base/text.h"

enum {
    DIGITS = 20
};

static rq_complex H0(double s)
{
    double J0;
    double J1;
    double Y0;
    double Y1;
    rq_bessel01(1, &s, &J0, &J1, &Y0, &Y1);
    return rq_cmplx(J0, Y0);
}

static rq_complex K1(rq_point point, void *context)
{
    const double *c = context;
    const double x = rq_point_value(point);
    return sin(x) + exp(x) * log(fabs(rq_point_minus(point, *c)));
}

static rq_complex K2(rq_point x, void *context)
{
    const double *scale = context;
    return H0(*scale * rq_point_minus(x, -1));
}

static rq_complex K3(rq_point x, void *context)
{
    const double *scale = context;
    rq_complex value;
    return rq_hallen_kernel(*scale * rq_point_minus(x, -1), 0.1, &value) == RQ_OK ? value : NAN;
}

/* Each side of c is stretched to [-1, 1], with c at -1. */
static rq_complex folded_hankel(rq_point x, void *context)
{
    const double *c = context;
    const double distance = rq_point_minus(x, -1);
    const double left = (1 + *c) / 2;
    const double right = (1 - *c) / 2;
    return right * H0(right * distance) + (left > 0 ? left * H0(left * distance) : 0);
}

rq_integrand sin_exp_log(double *c)
{
    return (rq_integrand){K1, c};
}

rq_integrand hankel_kernel(double *scale)
{
    return (rq_integrand){K2, scale};
}

rq_integrand hallen_kernel(double *scale)
{
    return (rq_integrand){K3, scale};
}

rq_status sin_exp_log_integral(integral *I1)
{
    static double c = -1;
    const rq_problem_spec spec = {
        .class_name = "log", .f = "exp(x)", .g = "sin(x)", .a = "-1", .b = "1", .c = "-1"};
    rq_reference reference;
    RQ_TRY(rq_integral(&spec, DIGITS, &reference));
    *I1 = (integral){sin_exp_log(&c), reference.value};
    return RQ_OK;
}

/* Adds the integral of H_0 from 0 to `length`. */
static rq_status add_side(double length, rq_complex *total)
{
    if (length == 0) {
        return RQ_OK;
    }
    char *b = rq_format("%.17g", length);
    if (b == NULL) {
        return RQ_NO_MEMORY;
    }
    const rq_problem_spec spec = {
        .class_name = "oscillatory", .kernel = "hankel", .k = "1", .b = b};
    rq_reference reference;
    const rq_status status = rq_integral(&spec, DIGITS, &reference);
    free(b);
    *total += reference.value;
    return status;
}

rq_status hankel_integral(double *c, integral *I2)
{
    *I2 = (integral){.K = {folded_hankel, c}};
    RQ_TRY(add_side(1 + *c, &I2->value));
    return add_side(1 - *c, &I2->value);
}
