/* The paper's functions and integrals. They live on [-1, 1], and in the tables c = -1. */
#ifndef LOGINTERP_FUNCTIONS_H
#define LOGINTERP_FUNCTIONS_H

#include <reproquad/quadrature.h>

/* Each of these keeps the address of its parameter. */

/** K1 = sin x + e^x log|x - c|. */
rq_integrand sin_exp_log(double *c);

/** K2 = H_0(s), where s = scale (x + 1). */
rq_integrand hankel_kernel(double *scale);

/** K3 = the Hallén kernel for beta = 0.1, at s = scale (x + 1). */
rq_integrand hallen_kernel(double *scale);

/** An integrand that is singular at -1, and its certified integral. */
typedef struct {
    rq_integrand K;
    rq_complex value;
} integral;

/** I1, the integral of K1. */
RQ_MUST_CHECK rq_status sin_exp_log_integral(integral *I1);

/** I2(c), the integral of H_0(|x - c|), with the two sides of c folded into one integrand. */
RQ_MUST_CHECK rq_status hankel_integral(double *c, integral *I2);

#endif
