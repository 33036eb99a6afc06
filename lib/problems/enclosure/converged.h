/* A value without proof, for an f or g that is bounded but not analytic at a, b or c: sqrt(1 -
 * x^2), sin(x)/x, x log x. No enclosure applies there. */
#ifndef RQ_PROBLEMS_ENCLOSURE_CONVERGED_H
#define RQ_PROBLEMS_ENCLOSURE_CONVERGED_H

#include <reproquad/problem.h>

#include "base/ball.h"

/** Runs the tanh-sinh rule on ever finer meshes, none nested in the one before, until two agree to
 *  `bits` bits. Returns whether they did; the radius is then their difference. The classes smooth,
 *  log and power are eligible, with f and g proved analytic except very close to a, b and c. */
bool rq_problem_converge(const rq_problem *problem, slong bits, acb_t integral);

#endif
