/* What the tests of the rules on an interval share. */
#ifndef RQ_TESTS_RULE_CHECKS_H
#define RQ_TESTS_RULE_CHECKS_H

#include "support.h"

#include <reproquad/quadrature.h>

/* (x - a)^alpha (b - x)^beta. */
typedef struct {
    double a;
    double b;
    double alpha;
    double beta;
} end_powers;

static inline rq_complex end_powers_at(rq_point x, void *context)
{
    const end_powers *w = context;
    return pow(rq_point_minus(x, w->a), w->alpha) * pow(-rq_point_minus(x, w->b), w->beta);
}

/* Euler's beta integral. */
static inline double end_powers_integral(end_powers w)
{
    const long double p = 1.0L + w.alpha;
    const long double q = 1.0L + w.beta;
    return (double)(powl((long double)w.b - w.a, p + q - 1) * tgammal(p) * tgammal(q) /
                    tgammal(p + q));
}

/* The rule's sum, with `f` for either kind of weight. */
static inline rq_complex sum_of(const rq_quadrature *rule, rq_integrand f)
{
    rq_complex value;
    assert_ok(rq_quadrature_apply(rule, &f, &f, &value));
    return value;
}

static inline rq_complex sum_of_powers(const rq_quadrature *rule, end_powers w)
{
    return sum_of(rule, (rq_integrand){end_powers_at, &w});
}

static inline void assert_nodes_ascend_inside(const rq_quadrature *rule, double a, double b)
{
    const rq_node *nodes = rq_quadrature_nodes(rule);
    const size_t size = rq_quadrature_size(rule);
    assert_true(rq_point_minus(nodes[0].x, a) > 0);
    assert_true(rq_point_minus(nodes[size - 1].x, b) < 0);
    for (size_t j = 1; j < size; j++) {
        assert_true(rq_point_minus(nodes[j - 1].x, nodes[j].x.anchor) < nodes[j].x.offset);
    }
}

#endif
