/* Integrands, and the list of nodes and weights that every fixed rule produces. */
#ifndef REPROQUAD_QUADRATURE_H
#define REPROQUAD_QUADRATURE_H

#include "status.h"

RQ_BEGIN_DECLS

/** The abscissa anchor + offset. A rule anchors each node at the end or singular point it lies
 *  closest to, so that its distance from there survives where b - x would round to zero. */
typedef struct {
    double anchor;
    double offset;
} rq_point;

/** The abscissa as one number. */
static inline double rq_point_value(rq_point x)
{
    return x.anchor + x.offset;
}

/** x - c, without rounding error if x is anchored at c. */
static inline double rq_point_minus(rq_point x, double c)
{
    return (x.anchor - c) + x.offset;
}

/** A function on the real line. `context` is passed through untouched. */
typedef struct {
    rq_complex (*eval)(rq_point x, void *context);
    void *context;
} rq_integrand;

/** One term of a rule: w F(x) + wf f(x), where F is the whole integrand and f the smooth factor of
 *  its singularity. Only product rules have a nonzero wf. */
typedef struct {
    rq_point x;
    double w;
    double wf;
} rq_node;

/** A list of nodes. Once built it may be applied from several threads at once. */
typedef struct rq_quadrature rq_quadrature;

/** An empty list with room for `capacity` nodes. */
RQ_API RQ_MUST_CHECK rq_status rq_quadrature_create(size_t capacity, rq_quadrature **rule);

/** Accepts NULL. */
RQ_API void rq_quadrature_destroy(rq_quadrature *rule);

/** Appends a node. Exceeding the capacity is reported by rq_quadrature_apply(). */
RQ_API void rq_quadrature_add(rq_quadrature *rule, rq_node node);

RQ_API size_t rq_quadrature_size(const rq_quadrature *rule);

/** The rq_quadrature_size() nodes, owned by the rule. */
RQ_API const rq_node *rq_quadrature_nodes(const rq_quadrature *rule);

/** The compensated sum of w whole(x) + wf factor(x). A function is evaluated only where its
 *  weight is nonzero, and may be NULL if that is nowhere. Fails with RQ_NOT_FINITE, naming the
 *  node, if a term is not finite. */
RQ_API RQ_MUST_CHECK rq_status rq_quadrature_apply(const rq_quadrature *rule,
                                                   const rq_integrand *whole,
                                                   const rq_integrand *factor, rq_complex *value);

/** The sum of |w| + |wf|: the factor by which the rule amplifies noise in the samples. */
RQ_API double rq_quadrature_amplification(const rq_quadrature *rule);

RQ_END_DECLS

#endif
