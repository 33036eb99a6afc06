/* Quasi-periodic Green's functions of the Helmholtz equation in the plane. With the free-space
 * function Phi(x, y) = (i/4) H_0(k sqrt(x^2 + y^2)), a row of sources of period L has the field
 *
 *     S(x, y) = sum_m exp(i alpha m L) Phi(x - m L, y)
 *             = (i/2L) sum_n exp(i alpha_n x + i beta_n |y|) / beta_n,
 *
 * where alpha_n = alpha + 2 pi n/L and beta_n = sqrt(k^2 - alpha_n^2), with Im beta_n >= 0. At a
 * Wood anomaly some beta_n is zero. Parameters within 8 DBL_EPSILON of one count as on it. */
#ifndef REPROQUAD_GREEN_H
#define REPROQUAD_GREEN_H

#include "status.h"

RQ_BEGIN_DECLS

/** How the Laplace integral for the distant sources is evaluated. Both hold at anomalies. */
typedef enum {
    /** The trapezoidal rule in the logarithm of its variable. */
    RQ_TAIL_TRAPEZOID = 0,
    /** As Meier, Arens, Chandler-Wilde and Kirsch (2000) do: the nearest pole through erfc, and
     *  the rest by the 40-point Gauss-Laguerre rule. It needs 0.05 wavelengths a period or more. */
    RQ_TAIL_LAGUERRE = 1,
} rq_tail_method;

typedef struct {
    double period;
    double k; /**< From 1e-12 to 1000 wavelengths a period. */
    double alpha;
    rq_tail_method tail;
    RQ_RESERVED;
} rq_green_options;

/** A function of x and y, and its gradient. */
typedef struct {
    rq_complex value;
    rq_complex dx;
    rq_complex dy;
} rq_jet;

/** A plan is immutable, and may be used from several threads at once. */
typedef struct rq_green rq_green;

RQ_API RQ_MUST_CHECK rq_status rq_green_create(const rq_green_options *options, rq_green **green);

/** Accepts NULL. */
RQ_API void rq_green_destroy(rq_green *green);

/** S(x, y) anywhere off the sources, y = 0 included. It costs a sum of 400 terms and one over the
 *  propagating orders. RQ_SINGULAR at a source, and at an anomaly, where S is infinite. */
RQ_API RQ_MUST_CHECK rq_status rq_green_periodic(const rq_green *green, double x, double y,
                                                 rq_jet *S);

/** S(x, y - height) - S(x, y + height): sources at that height above a sound-soft line y = 0.
 *  The infinite parts cancel, so this one is finite and accurate at anomalies too. */
RQ_API RQ_MUST_CHECK rq_status rq_green_half_plane(const rq_green *green, double x, double y,
                                                   double height, rq_jet *G);

RQ_END_DECLS

#endif
