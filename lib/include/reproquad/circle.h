/* Rules on n equispaced nodes, h = 2 pi / n apart, for two integrals of a 2 pi-periodic f:
 *
 *     I[f](s) = finite part of the integral of f(t) / sin^2((t - s)/2) over a period,
 *     L[f](s) = the integral of f(t) log(4 sin^2((t - s)/2)) over a period.
 *
 * They multiply exp(imt) by -4 pi |m| and by -2 pi / |m|, and map constants to 0. */
#ifndef REPROQUAD_CIRCLE_H
#define REPROQUAD_CIRCLE_H

#include "quadrature.h"

RQ_BEGIN_DECLS

typedef enum {
    /** I of the piecewise linear interpolant, and the plain trapezoidal sum for L. The error is
     *  O(h), and O(h^2) at tau = +-2/3. s must not be a node. */
    RQ_CIRCLE_TRAPEZOID = 0,
    /** The same plus its leading error term, with f''(s) and f(s) taken from the nodes next to s:
     *  O(h^2) at every tau. s must not be a node. */
    RQ_CIRCLE_MODIFIED = 1,
    /** The trapezoidal values at the two superconvergence points around s, interpolated linearly:
     *  O(h^2) for every s, nodes included. */
    RQ_CIRCLE_INDIRECT = 2,
    /** Kress' product rules: I and L of the trigonometric interpolant, for every s. They are exact
     *  for |m| < n/2, and converge geometrically for analytic f. */
    RQ_CIRCLE_KRESS = 3,
} rq_circle_method;

typedef struct {
    rq_circle_method method;
    /** The number of nodes: at least 2, odd or even. */
    size_t n;
    /** Where s lies in its cell, s = t_m + (1 + tau) h/2: from -1 to 1, which are the nodes. */
    double tau;
    /** The indirect rule interpolates between the points t_j +- offset h. It is in (0, 1/2], and
     *  1/6 by default, which alone gives O(h^2). */
    double offset;
    RQ_RESERVED;
} rq_circle_scheme;

/** The local coordinate tau in [-1, 1) of any s on the mesh origin + j h. */
RQ_API double rq_circle_coordinate(size_t n, double origin, double s);

/** 4 h log(2 cos(pi tau/2)). Times f''(s), it is the leading term of I[f](s) minus the
 *  trapezoidal rule: add it to that rule if the second derivative is known. */
RQ_API double rq_circle_error_factor(size_t n, double tau);

/** The rule for I[f](s): n nodes within pi of s and anchored there, with weights wf for f. It
 *  costs O(n), or O(n log n) for Kress' rule. The caller destroys it. */
RQ_API RQ_MUST_CHECK rq_status rq_circle_finite_part(const rq_circle_scheme *scheme, double s,
                                                     rq_quadrature **rule);

/** The same for the integral of F = f log(4 sin^2((t - s)/2)) + g with smooth g: the trapezoidal
 *  weights w = h for F, and weights wf that correct them for f. As F is sampled, s must not be a
 *  node. */
RQ_API RQ_MUST_CHECK rq_status rq_circle_log(const rq_circle_scheme *scheme, double s,
                                             rq_quadrature **rule);

/** The operator f -> finite_part I[f] + log L[f] + identity f. */
typedef struct {
    rq_complex finite_part;
    rq_complex log;
    rq_complex identity;
    RQ_RESERVED;
} rq_circle_terms;

/** That operator as a circulant matrix, from the values at the nodes t_i to the values at the
 *  points s_i = t_i + (1 + tau) h/2. It is immutable, and may be used from several threads.
 *
 *  With RQ_CIRCLE_TRAPEZOID the identity term takes f(t_i) for f(s_i), and a solve is Algorithm 4.1
 *  of Zhang, Wu and Yu; RQ_CIRCLE_INDIRECT with tau = -1 gives their Algorithm 4.2. */
typedef struct rq_circle_operator rq_circle_operator;

/** This and the calls below take O(n log n) time and O(n) memory, for prime n too. */
RQ_API RQ_MUST_CHECK rq_status rq_circle_operator_create(const rq_circle_scheme *scheme,
                                                         const rq_circle_terms *terms,
                                                         rq_circle_operator **plan);

/** Accepts NULL. */
RQ_API void rq_circle_operator_destroy(rq_circle_operator *plan);

/** Replaces the n values f(t_i) by the n values of the operator at s_i. */
RQ_API RQ_MUST_CHECK rq_status rq_circle_operator_apply(const rq_circle_operator *plan,
                                                        rq_complex *values);

/** The inverse: replaces a right-hand side at s_i by the solution at t_i. Fails with RQ_SINGULAR,
 *  naming the Fourier mode, if the operator annihilates one. */
RQ_API RQ_MUST_CHECK rq_status rq_circle_operator_solve(const rq_circle_operator *plan,
                                                        rq_complex *values);

RQ_END_DECLS

#endif
