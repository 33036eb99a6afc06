/* The circulant operators, against the rules at single points and against exact solutions. */
#include "support.h"

#include <pthread.h>
#include <stdlib.h>

#include <reproquad/circle.h>

static const rq_circle_terms second_kind = {.finite_part = 1, .log = 1, .identity = RQ_PI};

static rq_complex bump(rq_point t, void *context)
{
    (void)context;
    return cexp(rq_cmplx(cos(rq_point_value(t)), sin(2 * rq_point_value(t))));
}

static rq_complex bump_with_log(rq_point t, void *context)
{
    return bump(t, context) * 2 * log(fabs(2 * sin(t.offset / 2)));
}

static rq_complex *bump_samples(size_t n)
{
    rq_complex *values = calloc(n, sizeof *values);
    assert_non_null(values);
    for (size_t i = 0; i < n; i++) {
        values[i] = bump((rq_point){.offset = 2 * RQ_PI * (double)i / (double)n}, NULL);
    }
    return values;
}

static rq_complex at_one_point(rq_status (*build)(const rq_circle_scheme *, double,
                                                  rq_quadrature **),
                               const rq_circle_scheme *scheme, double s)
{
    rq_quadrature *rule;
    rq_complex value;
    assert_ok(build(scheme, s, &rule));
    assert_ok(rq_quadrature_apply(rule, &(rq_integrand){bump_with_log, NULL},
                                  &(rq_integrand){bump, NULL}, &value));
    rq_quadrature_destroy(rule);
    return value;
}

static void apply_equals_the_rule_at_each_point(void **state)
{
    (void)state;
    random_stream random = {.seed = 1};
    const rq_circle_terms terms = {.finite_part = rq_cmplx(1, 2), .log = rq_cmplx(-3, 0.5)};
    for (size_t trial = 0; trial < 160; trial++) {
        const size_t n = 2 + trial / 4;
        const rq_circle_scheme scheme = {.method = (rq_circle_method)(trial % 4),
                                         .n = n,
                                         .tau = random_uniform(&random, -1, 1),
                                         .offset = random_uniform(&random, 0.01, 0.5)};
        rq_circle_operator *plan;
        rq_complex *values = bump_samples(n);
        assert_ok(rq_circle_operator_create(&scheme, &terms, &plan));
        assert_ok(rq_circle_operator_apply(plan, values));
        for (size_t i = 0; i < n; i++) {
            const double s = 2 * RQ_PI * ((double)i + (1 + scheme.tau) / 2) / (double)n;
            assert_close(values[i],
                         terms.finite_part * at_one_point(rq_circle_finite_part, &scheme, s) +
                             terms.log * at_one_point(rq_circle_log, &scheme, s),
                         1e-11);
        }
        rq_circle_operator_destroy(plan);
        free(values);
    }
}

/* The largest error at the nodes, for the solution exp(3it). */
static double solve_error(rq_circle_method method, size_t n, double tau)
{
    const rq_circle_scheme scheme = {.method = method, .n = n, .tau = tau};
    const double h = 2 * RQ_PI / (double)n;
    const double eigenvalue = -12 * RQ_PI - 2 * RQ_PI / 3 + RQ_PI;
    rq_complex *values = calloc(n, sizeof *values);
    assert_non_null(values);
    for (size_t i = 0; i < n; i++) {
        values[i] = eigenvalue * rq_cis(3 * h * ((double)i + (1 + tau) / 2));
    }
    rq_circle_operator *plan;
    assert_ok(rq_circle_operator_create(&scheme, &second_kind, &plan));
    assert_ok(rq_circle_operator_solve(plan, values));
    double error = 0;
    for (size_t i = 0; i < n; i++) {
        assert_true(rq_cisfinite(values[i]));
        error = fmax(error, cabs(values[i] - rq_cis(3 * h * (double)i)));
    }
    rq_circle_operator_destroy(plan);
    free(values);
    return error;
}

static double solve_order(rq_circle_method method, double tau)
{
    return log(solve_error(method, 1009, tau) / solve_error(method, 2003, tau)) /
           log(2003.0 / 1009);
}

static void solves_have_their_orders_for_prime_n(void **state)
{
    (void)state;
    assert_close(solve_order(RQ_CIRCLE_TRAPEZOID, 2.0 / 3), 1, 0.1);
    assert_close(solve_order(RQ_CIRCLE_MODIFIED, 0.4), 2, 0.05);
    assert_close(solve_order(RQ_CIRCLE_INDIRECT, -1), 2, 0.05);
    assert_close(solve_order(RQ_CIRCLE_INDIRECT, 0.9), 2, 0.05);
    assert_close(solve_error(RQ_CIRCLE_KRESS, 7, 0.3), 0, 1e-13);
}

static void rounding_does_not_grow_with_n(void **state)
{
    (void)state;
    const double ratio = 1009.0 / 200003;
    assert_relative(solve_error(RQ_CIRCLE_INDIRECT, 200003, -1),
                    solve_error(RQ_CIRCLE_INDIRECT, 1009, -1) * ratio * ratio, 0.02);
}

static void expect_singular(rq_circle_scheme scheme, rq_circle_terms terms, const char *words)
{
    rq_circle_operator *plan;
    rq_complex *values = bump_samples(scheme.n);
    assert_ok(rq_circle_operator_create(&scheme, &terms, &plan));
    assert_refused(rq_circle_operator_solve(plan, values), RQ_SINGULAR, words);
    assert_true(isnan(creal(values[0])));
    assert_refused(rq_circle_operator_apply(plan, values), RQ_NOT_FINITE, "value 0");
    rq_circle_operator_destroy(plan);
    free(values);
}

static void a_singular_operator_names_its_mode(void **state)
{
    (void)state;
    expect_singular((rq_circle_scheme){.n = 101, .tau = 0.5}, (rq_circle_terms){.finite_part = 1},
                    "mode 0");
    expect_singular((rq_circle_scheme){.method = RQ_CIRCLE_KRESS, .n = 16, .tau = -1},
                    (rq_circle_terms){.finite_part = 1, .identity = 12 * RQ_PI}, "mode 3");
    /* Seen from the midpoints, the sawtooth on an even mesh is zero. */
    expect_singular((rq_circle_scheme){.method = RQ_CIRCLE_MODIFIED, .n = 16}, second_kind,
                    "mode 8");
}

static void bad_operators_are_refused(void **state)
{
    (void)state;
    rq_circle_operator *plan;
    assert_refused(rq_circle_operator_create(&(rq_circle_scheme){.n = 8},
                                             &(rq_circle_terms){.log = NAN}, &plan),
                   RQ_INVALID, "not finite");
    assert_refused(
        rq_circle_operator_create(&(rq_circle_scheme){.n = SIZE_MAX / 4}, &second_kind, &plan),
        RQ_NO_MEMORY, "too large");
    assert_null(plan);
    const rq_circle_scheme on_nodes = {.method = RQ_CIRCLE_INDIRECT, .n = 8, .offset = 1e-17};
    assert_refused(rq_circle_operator_create(&on_nodes, &second_kind, &plan), RQ_OUT_OF_RANGE,
                   "offset");
}

static void an_overflow_is_reported(void **state)
{
    (void)state;
    rq_circle_operator *plan;
    rq_complex applied[8] = {1e308, 1e308};
    rq_complex solved[8] = {1e308, 1e308};
    assert_ok(rq_circle_operator_create(&(rq_circle_scheme){.n = 8}, &second_kind, &plan));
    assert_refused(rq_circle_operator_apply(plan, applied), RQ_OUT_OF_RANGE, "overflows");
    assert_refused(rq_circle_operator_solve(plan, solved), RQ_OUT_OF_RANGE, "overflows");
    rq_circle_operator_destroy(plan);
}

typedef struct {
    const rq_circle_operator *plan;
    rq_complex *values;
    rq_status status;
} job;

static void *solve_job(void *argument)
{
    job *work = argument;
    work->status = rq_circle_operator_solve(work->plan, work->values);
    return NULL;
}

static void threads_share_a_plan(void **state)
{
    (void)state;
    const rq_circle_scheme scheme = {.method = RQ_CIRCLE_INDIRECT, .n = 20011, .tau = -1};
    rq_circle_operator *plan;
    assert_ok(rq_circle_operator_create(&scheme, &second_kind, &plan));
    rq_complex *alone = bump_samples(scheme.n);
    assert_ok(rq_circle_operator_solve(plan, alone));
    job jobs[4];
    pthread_t threads[RQ_COUNT(jobs)];
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        jobs[i] = (job){.plan = plan, .values = bump_samples(scheme.n)};
        assert_int_equal(pthread_create(&threads[i], NULL, solve_job, &jobs[i]), 0);
    }
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        pthread_join(threads[i], NULL);
        assert_ok(jobs[i].status);
        assert_memory_equal(jobs[i].values, alone, scheme.n * sizeof *alone);
        free(jobs[i].values);
    }
    free(alone);
    rq_circle_operator_destroy(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(apply_equals_the_rule_at_each_point),
        cmocka_unit_test(solves_have_their_orders_for_prime_n),
        cmocka_unit_test(rounding_does_not_grow_with_n),
        cmocka_unit_test(a_singular_operator_names_its_mode),
        cmocka_unit_test(bad_operators_are_refused),
        cmocka_unit_test(an_overflow_is_reported),
        cmocka_unit_test(threads_share_a_plan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
