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
    size_t n2; /**< How many of the n terms carry the logarithm; 1 by default, and less than n. */
    /** By default an interior c splits the interval in two, each with its singularity at an end.
     *  One interpolant across c converges slowly, and for some c does not exist. */
    bool unsplit;
    RQ_RESERVED;
} rq_loginterp_options;

/** The integral of P as fixed weights on the whole integrand. For c at an end or a split interval
 *  the error is O(n^(-2 n2 - 2)). Costs O(n log n) for fixed n2. Fails with RQ_SINGULAR if rounding
 *  leaves P undetermined. The caller destroys the rule. */
RQ_API RQ_MUST_CHECK rq_status rq_loginterp_rule(const rq_loginterp_options *options,
                                                 rq_quadrature **rule);

RQ_END_DECLS

#endif
