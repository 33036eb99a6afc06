/* Formulas in one variable, such as "exp(x) * cos(2*pi*x)". */
#ifndef REPROQUAD_FORMULA_H
#define REPROQUAD_FORMULA_H

#include "status.h"

RQ_BEGIN_DECLS

/** A parsed formula. It is immutable, and may be evaluated from several threads at once. */
typedef struct rq_formula rq_formula;

/** Parses `text`, a formula in `variable`, or a constant one if that is NULL. It may use + - * / ^,
 *  pi, e, i, the suffix deg and the elementary functions; decimals are exact. The limits are 10000
 *  bytes and 100 levels of nesting. On failure the message points at the character. */
RQ_API RQ_MUST_CHECK rq_status rq_formula_parse(const char *text, const char *variable,
                                                rq_formula **formula);

/** Accepts NULL. */
RQ_API void rq_formula_destroy(rq_formula *formula);

/** The value at z, on principal branches. Constant parts such as 2*pi/3 are rounded only once, and
 *  a real formula at a real z runs in real arithmetic. */
RQ_API rq_complex rq_formula_eval(const rq_formula *formula, rq_complex z);

/** The first `count` Taylor coefficients at z, f^(j)(z) / j!, by automatic differentiation.
 *  It costs O(count^2), for at most 1000. Fails with RQ_NOT_FINITE where the formula is singular.
 */
RQ_API RQ_MUST_CHECK rq_status rq_formula_taylor(const rq_formula *formula, rq_complex z,
                                                 size_t count, rq_complex *coefficients);

/** The double nearest to a real constant formula: "0.1", "pi/6", "30deg". */
RQ_API RQ_MUST_CHECK rq_status rq_formula_constant(const char *text, double *value);

RQ_END_DECLS

#endif
