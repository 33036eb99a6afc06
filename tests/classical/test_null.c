/* Every family of rules refuses a missing plan, option struct or callback by name. */
#include "support.h"

#include <reproquad/circle.h>
#include <reproquad/classical.h>
#include <reproquad/descent.h>
#include <reproquad/loginterp.h>
#include <reproquad/operator.h>

#define assert_missing(call, name) assert_refused(call, RQ_INVALID, "`" name "` is NULL")

static void lists_of_nodes(void **state)
{
    (void)state;
    rq_quadrature *rule;
    rq_complex value;
    assert_missing(rq_quadrature_apply(NULL, NULL, NULL, &value), "rule");
    assert_true(isnan(creal(value)));
    assert_missing(rq_graded_fejer(NULL, &rule), "options");
    assert_ok(rq_gauss_legendre(4, 0, 1, &rule));
    assert_refused(rq_quadrature_apply(rule, &(rq_integrand){0}, NULL, &value), RQ_INVALID,
                   "not given");
    rq_quadrature_destroy(rule);
}

static void rules_on_the_circle(void **state)
{
    (void)state;
    rq_quadrature *rule;
    rq_circle_operator *plan;
    rq_complex values[8] = {0};
    assert_missing(rq_circle_finite_part(NULL, 0, &rule), "scheme");
    assert_missing(rq_circle_operator_create(&(rq_circle_scheme){.n = 8}, NULL, &plan), "terms");
    assert_missing(rq_circle_operator_apply(plan, values), "plan");
    assert_missing(rq_circle_operator_solve(plan, values), "plan");
}

static void corrections(void **state)
{
    (void)state;
    rq_correction *end;
    rq_quadrature *rule;
    char **numerals;
    assert_missing(rq_correction_alpert(NULL, &end), "options");
    assert_missing(rq_correction_from_list(1, NULL, &(double){1}, NULL, &end), "nodes");
    assert_missing(rq_correction_from_list(1, &(double){1}, NULL, NULL, &end), "weights");
    assert_missing(rq_correction_numerals(NULL, 10, &numerals), "correction");
    assert_missing(rq_corrected_periodic(NULL, 0, 8, &rule), "correction");
    assert_ok(rq_correction_hybrid(RQ_END_SMOOTH, 4, &end));
    assert_missing(rq_corrected_trapezoid(NULL, end, 0, 1, 8, &rule), "left");
    assert_missing(rq_corrected_trapezoid(end, NULL, 0, 1, 8, &rule), "right");
    rq_correction_destroy(end);
}

static void integral_operators(void **state)
{
    (void)state;
    rq_operator_plan *plan;
    rq_quadrature *rule;
    rq_complex u[9];
    double x;
    assert_missing(rq_operator_plan_create(NULL, &plan), "options");
    assert_missing(rq_operator_rule(NULL, 0, 1, 8, 0, &x, &rule), "plan");
    assert_missing(rq_fredholm_solve(NULL, &(rq_fredholm_equation){0}, 8, u, NULL), "plan");
    assert_missing(rq_fredholm_solve(NULL, NULL, 8, u, NULL), "equation");
}

static void interpolants_and_descent(void **state)
{
    (void)state;
    rq_quadrature *rule;
    rq_loginterp *P;
    rq_complex value;
    rq_descent *plan;
    rq_descent_result result;
    assert_missing(rq_loginterp_rule(NULL, &rule), "options");
    assert_missing(rq_loginterp_create(NULL, NULL, &P), "options");
    assert_missing(rq_loginterp_eval(P, (rq_point){0}, &value), "P");
    assert_missing(rq_descent_create(NULL, NULL, &plan), "integral");
    assert_missing(rq_descent_apply(plan, NULL, &result), "plan");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_of_nodes),
        cmocka_unit_test(rules_on_the_circle),
        cmocka_unit_test(corrections),
        cmocka_unit_test(integral_operators),
        cmocka_unit_test(interpolants_and_descent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
