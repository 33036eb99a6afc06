/* The Hankel function from Arb, for the tests and the benchmarks. */
#ifndef RQ_TESTS_HANKEL_TRUTH_H
#define RQ_TESTS_HANKEL_TRUTH_H

#include "base/ball.h"

/* H_nu(z) = (2/pi) exp(-i pi (nu + 1)/2) K_nu(-iz). `work` has room for two balls. */
static inline void enclose_hankel(acb_t value, double nu, rq_complex z, bool scaled, acb_ptr work,
                                  slong precision)
{
    acb_ptr order = work;
    acb_ptr factor = work + 1;
    acb_set_d(order, nu);
    acb_set_d_d(factor, cimag(z), -creal(z));
    if (scaled) {
        acb_hypgeom_bessel_k_scaled(value, order, factor, precision);
    } else {
        acb_hypgeom_bessel_k(value, order, factor, precision);
    }
    acb_add_ui(factor, order, 1, precision);
    acb_div_si(factor, factor, -2, precision);
    acb_exp_pi_i(factor, factor, precision);
    acb_mul(value, value, factor, precision);
    acb_const_pi(factor, precision);
    acb_div(value, value, factor, precision);
    acb_mul_2exp_si(value, value, 1);
}

/** A bound on |computed - H| / |H|, where H is H_nu(z), times exp(-iz) if `scaled`. It is infinite
 *  if `computed` is not finite. */
static inline double hankel_error(double nu, rq_complex z, bool scaled, rq_complex computed)
{
    acb_ptr balls = _acb_vec_init(3);
    acb_ptr truth = balls;
    slong precision = 96;
    do {
        enclose_hankel(truth, nu, z, scaled, balls + 1, precision);
        precision *= 2;
    } while (acb_rel_accuracy_bits(truth) < 64 && precision < 10000);

    acb_ptr ratio = balls + 1;
    acb_set_d_d(ratio, creal(computed), cimag(computed));
    acb_div(ratio, ratio, truth, precision);
    acb_sub_ui(ratio, ratio, 1, precision);
    mag_t bound;
    mag_init(bound);
    acb_get_mag(bound, ratio);
    const double error = rq_cisfinite(computed) ? mag_get_d(bound) : (double)INFINITY;
    mag_clear(bound);
    _acb_vec_clear(balls, 3);
    return error;
}

#endif
