#include "rule_checks.h"

#include <float.h>

#include <reproquad/classical.h>

static rq_complex integrate(size_t n, end_powers w, end_powers integrand)
{
    rq_quadrature *rule;
    assert_ok(rq_tanh_sinh(n, w.a, w.b, w.alpha, w.beta, &rule));
    assert_true(rq_quadrature_size(rule) <= n);
    assert_nodes_ascend_inside(rule, w.a, w.b);
    const rq_complex value = sum_of_powers(rule, integrand);
    rq_quadrature_destroy(rule);
    return value;
}

static void beta_integrals_reach_rounding(void **state)
{
    (void)state;
    random_stream random = {.seed = 2};
    for (int trial = 0; trial < 300; trial++) {
        end_powers w = {.a = random_uniform(&random, -3, 3)};
        w.b = w.a + random_log_uniform(&random, 1e-6, 1e6);
        w.alpha = random_log_uniform(&random, trial % 2 == 0 ? 1e-12 : 0.01, 4) - 1;
        w.beta = random_log_uniform(&random, trial % 3 == 0 ? 1e-12 : 0.01, 4) - 1;
        const size_t n = random_size(&random, 400, 1000);
        /* The rounding of b - a is raised to the power alpha + beta + 1. */
        const double units = 8 + fabs(w.alpha + w.beta + 1);
        assert_relative(integrate(n, w, w), end_powers_integral(w), units * DBL_EPSILON);
    }
}

static void a_strong_singularity_costs_no_digits_at_either_end(void **state)
{
    (void)state;
    const end_powers left = {0, 1, -0.95, 0};
    const end_powers right = {0, 1, 0, -0.95};
    assert_relative(integrate(48, left, left), 20, 8 * DBL_EPSILON);
    assert_relative(integrate(48, right, right), 20, 8 * DBL_EPSILON);
    assert_relative(integrate(64, (end_powers){0, 0.0005, -0.95, 0}, (end_powers){0, 1, -0.95, 2}),
                    13.6759598571182336393, 8 * DBL_EPSILON);
}

static void a_smooth_term_is_integrated_beside_any_power(void **state)
{
    (void)state;
    const end_powers one = {0, 1, 0, 0};
    assert_relative(integrate(128, (end_powers){0, 1, -0.999, 5}, one), 1, 4 * DBL_EPSILON);
}

static rq_complex both_logs(rq_point x, void *context)
{
    (void)context;
    return log(rq_point_minus(x, 0)) * log(-rq_point_minus(x, 1));
}

static void logarithms_converge_almost_geometrically(void **state)
{
    (void)state;
    for (size_t n = 8; n <= 64; n++) {
        rq_quadrature *rule;
        assert_ok(rq_tanh_sinh(n, 0, 1, 0, 0, &rule));
        assert_int_equal(rq_quadrature_size(rule), n);
        const double bound = 1000 * exp(-3.3 * (double)n / log((double)n)) + 2 * DBL_EPSILON;
        assert_close(sum_of(rule, (rq_integrand){both_logs, NULL}), 2 - RQ_PI * RQ_PI / 6, bound);
        rq_quadrature_destroy(rule);
    }
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    rq_quadrature *rule;
    assert_refused(rq_tanh_sinh(0, 0, 1, 0, 0, &rule), RQ_INVALID, "at least one node");
    assert_refused(rq_tanh_sinh(8, 1, 1, 0, 0, &rule), RQ_INVALID, "a < b");
    assert_refused(rq_tanh_sinh(8, 0, 1e-300, 0, 0, &rule), RQ_OUT_OF_RANGE, "length");
    assert_refused(rq_tanh_sinh(8, 0, 1, 0, -1, &rule), RQ_INVALID, "above -1");
    assert_refused(rq_tanh_sinh(SIZE_MAX, 0, 1, 0, 0, &rule), RQ_NO_MEMORY, "too large");
    assert_null(rule);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(beta_integrals_reach_rounding),
        cmocka_unit_test(a_strong_singularity_costs_no_digits_at_either_end),
        cmocka_unit_test(a_smooth_term_is_integrated_beside_any_power),
        cmocka_unit_test(logarithms_converge_almost_geometrically),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
