/* Small pieces of floating-point arithmetic. */
#ifndef RQ_BASE_NUMERIC_H
#define RQ_BASE_NUMERIC_H

#include <complex.h>
#include <math.h>

#include <reproquad/api.h>

#define RQ_PI 3.14159265358979323846
#define RQ_EULER_GAMMA 0.57721566490153286061

#define RQ_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/** re + i im, keeping signed zeros and infinities. glibc hides CMPLX from Clang. */
static inline rq_complex rq_cmplx(double re, double im)
{
    const union {
        double parts[2];
        rq_complex z;
    } value = {{re, im}};
    return value.z;
}

/** exp(i angle). */
static inline rq_complex rq_cis(double angle)
{
    return rq_cmplx(cos(angle), sin(angle));
}

/** a b, without the library call that C makes to rescue infinities: for inner loops. */
static inline rq_complex rq_cmul(rq_complex a, rq_complex b)
{
    return rq_cmplx(creal(a) * creal(b) - cimag(a) * cimag(b),
                    creal(a) * cimag(b) + cimag(a) * creal(b));
}

/** |Re z| + |Im z|: a cheap bound on the modulus. */
static inline double rq_cnorm1(rq_complex z)
{
    return fabs(creal(z)) + fabs(cimag(z));
}

static inline bool rq_cisfinite(rq_complex z)
{
    return isfinite(creal(z)) && isfinite(cimag(z));
}

/** A running sum that carries its own rounding error (Knuth's two-sum). Start from {0}. */
typedef struct {
    rq_complex sum;
    rq_complex error;
} rq_sum;

static inline void rq_sum_add(rq_sum *total, rq_complex term)
{
    const rq_complex sum = total->sum + term;
    const rq_complex absorbed = sum - total->sum;
    total->error += (total->sum - (sum - absorbed)) + (term - absorbed);
    total->sum = sum;
}

static inline rq_complex rq_sum_value(const rq_sum *total)
{
    return total->sum + total->error;
}

#endif
