/* What the tests of steepest descent share. */
#ifndef RQ_TESTS_DESCENT_INTEGRATE_H
#define RQ_TESTS_DESCENT_INTEGRATE_H

#include <reproquad/descent.h>
#include <reproquad/formula.h>

#include "support.h"

static inline rq_complex evaluate_formula(rq_complex z, void *formula)
{
    return rq_formula_eval(formula, z);
}

static inline rq_status expand_formula(double x, size_t count, rq_complex *taylor, void *formula)
{
    return rq_formula_taylor(formula, x, count, taylor);
}

/** Creates a plan, applies it to the formula f, and destroys it. */
static inline rq_status integrate(const rq_descent_integral *integral,
                                  const rq_descent_options *options, const char *f,
                                  rq_descent_result *result)
{
    rq_formula *formula;
    rq_descent *plan;
    *result = (rq_descent_result){0};
    assert_ok(rq_formula_parse(f, "x", &formula));
    rq_status status = rq_descent_create(integral, options, &plan);
    if (status == RQ_OK) {
        const rq_analytic factor = {
            .eval = evaluate_formula, .taylor = expand_formula, .context = formula};
        status = rq_descent_apply(plan, &factor, result);
    }
    rq_descent_destroy(plan);
    rq_formula_destroy(formula);
    return status;
}

#endif
