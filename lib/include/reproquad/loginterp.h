/* Interpolation and quadrature of K(x) = g1(x) + g2(x) log|x - c|, with g1 and g2 smooth, from
 * samples of K alone. With [a, b] mapped to [-1, 1] and c to alpha, the interpolant is
 *
 *     P(t) = sum_{k < n1} a_k T_k(t) + log|t - alpha| sum_{k < n2} b_k T_k(t),
 *
 * and equals K at the n = n1 + n2 zeros of T_n. */
#ifndef REPROQUAD_LOGINTERP_H
#define REPROQUAD_LOGINTERP_H

#include "quadrature.h"

RQ_BEGIN_DECLS

typedef struct {
    double a;
    double b;
    double c;  /**< The singular point, in [a, b]. */
    size_t n;  /**< Nodes, on each side of c if the interval is split there. */
    size_t n2; /**< How many terms carry the logarithm: 1 by default, below n, at most 256. */
    /** By default an interior c splits the interval in two, each with its singularity at an end.
     *  One interpolant across c converges slowly, and for some c does not exist. */
    bool unsplit;
    RQ_RESERVED;
} rq_loginterp_options;

/** The integral of P as fixed weights on the whole integrand. For c at an end or a split interval
 *  the error is O(n^(-2 n2 - 2)). Costs O(n log n + n n2 + n2^3) time and linear memory. Fails with
 *  RQ_SINGULAR if rounding leaves P undetermined, or if the weights would magnify errors 1e8 times.
 *  The nodes ascend. The caller destroys the rule. */
RQ_API RQ_MUST_CHECK rq_status rq_loginterp_rule(const rq_loginterp_options *options,
                                                 rq_quadrature **rule);

/** An interpolant is immutable, and may be used from several threads at once. */
typedef struct rq_loginterp rq_loginterp;

/** Samples K once at each node, and finds the coefficients of P by cosine transforms. For c at an
 *  end or a split interval, the error in the 1-norm is O(n^(-2 n2 - 2)). Cost and failures are
 *  those of rq_loginterp_rule(), and RQ_NOT_FINITE if a sample is not finite. */
RQ_API RQ_MUST_CHECK rq_status rq_loginterp_create(const rq_loginterp_options *options,
                                                   const rq_integrand *K, rq_loginterp **P);

/** Accepts NULL. */
RQ_API void rq_loginterp_destroy(rq_loginterp *P);

/** P(x) in O(n), for x in [a, b] other than c. A plain number is the point {x, 0}. */
RQ_API RQ_MUST_CHECK rq_status rq_loginterp_eval(const rq_loginterp *P, rq_point x,
                                                 rq_complex *value);

/** The integral of P over [a, b]: what rq_loginterp_rule() gives for K, up to rounding. */
RQ_API rq_complex rq_loginterp_integral(const rq_loginterp *P);

/** xi[k] = the integral of T_k(t) log|t - alpha| over [-1, 1], for k < n and |alpha| <= 1, with
 *  an absolute error of a few units of rounding. Costs O(n). */
RQ_API RQ_MUST_CHECK rq_status rq_log_moments(double alpha, size_t n, double *xi);

RQ_END_DECLS

#endif
