/* End corrections of the trapezoidal rule, for smooth ends and for log and power singularities.
 *
 * With the end at 0 and a grid of step h, a correction is a list of nodes t_j >= 0 and weights w_j,
 * both in units of h. Near that end the rule for F is
 *
 *     h sum_j w_j F(t_j h) + h [F(0)/2 + F(h) + F(2h) + ...]     if start = 0,
 *     h sum_j w_j F(t_j h) + h [F(ah) + F((a+1)h) + ...]         if start = a > 0.
 *
 * A two-sided rule adds the mirror image of all this. For F = phi log|x| + psi, a correction
 * `on_factor` is instead
 *
 *     h sum_{i != 0} F(ih) + h [psi(0) + phi(0) log h] + h sum_j w_j [phi(t_j h) + phi(-t_j h)]. */
#ifndef REPROQUAD_CORRECTION_H
#define REPROQUAD_CORRECTION_H

#include "quadrature.h"

RQ_BEGIN_DECLS

/** A correction is immutable, and may be used from several threads at once. */
typedef struct rq_correction rq_correction;

/** The integrand near the end is phi(x) s(x) + psi(x), with phi and psi smooth. */
typedef enum {
    RQ_END_SMOOTH = 0,  /**< s = 0. */
    RQ_END_LOG = 1,     /**< s = log x. */
    RQ_END_POWER = 2,   /**< s = x^exponent. */
    RQ_END_UNKNOWN = 3, /**< A caller's own list does not say. */
} rq_end_kind;

typedef enum {
    RQ_SPACING_DEFAULT = 0,
    RQ_SPACING_EQUISPACED = 1,
    RQ_SPACING_CROWDED = 2,
    RQ_SPACING_HALF_CHEBYSHEV = 3,
} rq_spacing;

/** All that a solver needs to apply a correction row by row. */
typedef struct {
    size_t size;
    const double *nodes; /**< Increasing. */
    const double *weights;
    size_t start;
    bool two_sided; /**< Valid only together with its mirror image. */
    bool on_factor; /**< Implies two_sided and start = 1. */
    rq_end_kind kind;
    double exponent;
    /** The error is O(h^order), times log h for log ends unless on_factor. 0 if unknown. */
    double order;
    RQ_RESERVED;
} rq_correction_info;

/** The correction of a smooth end with error O(h^order), for even orders from 2 to 32. Its nodes
 *  are t_i = i (equispaced, the default) or i/(order - 1) (crowded), for i = 0, ..., order - 2. */
RQ_API RQ_MUST_CHECK rq_status rq_correction_smooth(size_t order, rq_spacing spacing,
                                                    rq_correction **correction);

typedef struct {
    rq_end_kind kind; /**< RQ_END_LOG or RQ_END_POWER. */
    /** In (-1, 64), and no integer: there x^exponent is smooth, and the result is RQ_SINGULAR. */
    double exponent;
    /** If not NULL, the exponent as an exact constant formula, such as "-0.3" or "1/3". */
    const char *exact_exponent;
    /** From 1 to 10, by default 4. There are 2k nodes in (0, 1]. */
    size_t k;
    /** Half-Chebyshev (the default) or equispaced. */
    rq_spacing spacing;
    /** 0 for the limiting weights. Otherwise those that are exact on this many panels, together
     *  with the crowded correction of order `far_order` at the other end. */
    size_t panels;
    /** Even and at most 32; by default 8, or the next even number above k if that is more. */
    size_t far_order;
    RQ_RESERVED;
} rq_alpert_options;

/** Alpert's correction of a singular end, which matches x^p and x^p s(x) for p < k. It costs a
 *  solve of order 2k in ball arithmetic, and each weight is accurate to the last bit. */
RQ_API RQ_MUST_CHECK rq_status rq_correction_alpert(const rq_alpert_options *options,
                                                    rq_correction **correction);

/** A hybrid Gauss-trapezoidal rule (Alpert 1999), from a table. All weights are positive.
 *    RQ_END_SMOOTH:            orders 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 28, 32
 *    RQ_END_LOG:               orders 2, 3, 4, 5, 6, 8, 10, 12, 14, 16
 *    RQ_END_POWER, for x^-1/2: orders 1.5, 2, 2.5, 3, 3.5, 4, 6, 8, 10, 12, 14, 16 */
RQ_API RQ_MUST_CHECK rq_status rq_correction_hybrid(rq_end_kind kind, double order,
                                                    rq_correction **correction);

/** Kapur and Rokhlin's two-sided log correction on the grid points 1, ..., order, for even orders
 *  from 2 to 20. Its error is O(h^(order + 1) log h). */
RQ_API RQ_MUST_CHECK rq_status rq_correction_kapur_rokhlin(size_t order,
                                                           rq_correction **correction);

/** Wu and Martinsson's zeta correction of the log's factor on the grid points 0, ..., k - 1, for
 *  odd orders 2k + 1 from 3 to 65. */
RQ_API RQ_MUST_CHECK rq_status rq_correction_zeta(size_t order, rq_correction **correction);

/** How a list of nodes and weights joins the trapezoidal sum: see rq_correction_info. */
typedef struct {
    size_t start;
    bool two_sided;
    bool on_factor;
    RQ_RESERVED;
} rq_correction_layout;

/** A caller's own correction of up to 1000 nodes, in any order. If `layout` is NULL it is inferred
 *  from the sum of the weights, which may have as few as four digits: 0 means start = 0, a - 1/2
 *  means start = a, and zeta'(0) = -0.9189 means on_factor. Any other sum is RQ_INVALID; with a
 *  layout the weights are taken as they are, right or wrong. */
RQ_API RQ_MUST_CHECK rq_status rq_correction_from_list(size_t size, const double *nodes,
                                                       const double *weights,
                                                       const rq_correction_layout *layout,
                                                       rq_correction **correction);

/** Accepts NULL. */
RQ_API void rq_correction_destroy(rq_correction *correction);

/** Owned by the correction. */
RQ_API const rq_correction_info *rq_correction_describe(const rq_correction *correction);

/** Node j and its weight as numerals[2j] and numerals[2j + 1]: an integer or "p/q" where the
 *  number is rational, and otherwise correctly rounded to `digits` significant digits, from 1 to
 *  1000. One free(*numerals) releases everything. */
RQ_API RQ_MUST_CHECK rq_status rq_correction_numerals(const rq_correction *correction,
                                                      size_t digits, char ***numerals);

/** The rule with n panels from a to b, corrected by `left` at a and by `right` at b. Nodes are
 *  anchored at the nearer end, so a singularity at b costs no more digits than one at a. If a > b
 *  the weights are negative. RQ_OUT_OF_RANGE if the corrections do not fit into n panels, or have
 *  weights so large that rounding would leave fewer than three digits. */
RQ_API RQ_MUST_CHECK rq_status rq_corrected_trapezoid(const rq_correction *left,
                                                      const rq_correction *right, double a,
                                                      double b, size_t n, rq_quadrature **rule);

/** The rule with n panels for F = f log(4 sin^2((x - c)/2)) + g over a period of 2 pi, with a log
 *  correction on both sides of c. All nodes are anchored at c. A correction on_factor has weights
 *  for f, and finds g(c) from F and f at the offset 2^-52 h: so F must use rq_point_minus(). */
RQ_API RQ_MUST_CHECK rq_status rq_corrected_periodic(const rq_correction *correction, double c,
                                                     size_t n, rq_quadrature **rule);

RQ_END_DECLS

#endif
