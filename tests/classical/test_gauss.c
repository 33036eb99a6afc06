#include "rule_checks.h"

#include <float.h>

#include <reproquad/classical.h>

#include "base/ball.h"

static void legendre_matches_the_enclosed_nodes_and_weights(void **state)
{
    (void)state;
    const size_t sizes[] = {1, 2, 3, 8, 33, 200, 2001};
    arb_t x;
    arb_t w;
    arb_init(x);
    arb_init(w);
    for (size_t i = 0; i < RQ_COUNT(sizes); i++) {
        const size_t n = sizes[i];
        rq_quadrature *rule;
        assert_ok(rq_gauss_legendre(n, -1, 1, &rule));
        assert_int_equal(rq_quadrature_size(rule), n);
        for (size_t j = 0; j < n; j++) {
            const rq_node node = rq_quadrature_nodes(rule)[j];
            arb_hypgeom_legendre_p_ui_root(x, w, n, n - 1 - j, 100);
            arb_sub_si(x, x, (slong)node.x.anchor, 100);
            assert_relative(node.x.offset, rq_arb_to_double(x), DBL_EPSILON);
            assert_relative(node.w, rq_arb_to_double(w), 2 * DBL_EPSILON);
        }
        rq_quadrature_destroy(rule);
    }
    arb_clear(x);
    arb_clear(w);
}

/* A power of degree d magnifies the rounding of a node d times. */
static void check_exactness(size_t n, end_powers w, size_t left, size_t right)
{
    rq_quadrature *rule;
    assert_ok(rq_gauss_jacobi(n, w.a, w.b, w.alpha, w.beta, &rule));
    assert_nodes_ascend_inside(rule, w.a, w.b);
    const long double p = 1.0L + w.alpha;
    const long double q = 1.0L + w.beta;
    long double expected = end_powers_integral(w);
    for (size_t k = 0; k < left + right; k++) {
        expected *= ((long double)w.b - w.a) * (k < left ? p + k : q + (k - left)) / (p + q + k);
    }
    assert_relative(sum_of_powers(rule, (end_powers){w.a, w.b, (double)left, (double)right}),
                    (double)expected, (double)(4 + left + right) * DBL_EPSILON);
    rq_quadrature_destroy(rule);
}

static void jacobi_is_exact_to_degree_2n_minus_1(void **state)
{
    (void)state;
    random_stream random = {.seed = 1};
    for (int trial = 0; trial < 400; trial++) {
        end_powers w = {.a = random_uniform(&random, -3, 3)};
        w.b = w.a + random_log_uniform(&random, 0.1, 10);
        w.alpha = random_log_uniform(&random, trial % 2 == 0 ? 1e-15 : 0.1, 51) - 1;
        w.beta = random_log_uniform(&random, trial % 3 == 0 ? 1e-15 : 0.1, 51) - 1;
        const size_t n = random_size(&random, 1, 40);
        const size_t left = random_size(&random, 0, 2 * n - 1);
        check_exactness(n, w, left, 2 * n - 1 - left);
        check_exactness(n, w, 0, 0);
    }
}

static void large_rules_hold_at_the_extreme_exponents(void **state)
{
    (void)state;
    const double exponents[] = {-1 + DBL_EPSILON / 2, 50};
    for (size_t i = 0; i < 4; i++) {
        const end_powers w = {0, 1, exponents[i / 2], exponents[i % 2]};
        check_exactness(1000, w, 0, 0);
        check_exactness(1000, w, 3, 0);
    }
}

static void a_strong_singularity_costs_no_digits_at_either_end(void **state)
{
    (void)state;
    rq_quadrature *rule;
    for (int right = 0; right <= 1; right++) {
        assert_ok(rq_gauss_jacobi(64, 0, 1, right ? 0 : -0.95, right ? -0.95 : 0, &rule));
        assert_relative(sum_of_powers(rule, (end_powers){0, 1, 0, 0}), 20, 8 * DBL_EPSILON);
        rq_quadrature_destroy(rule);
    }
    assert_ok(rq_gauss_jacobi(2, 0, 0.0005, -0.95, 0, &rule));
    assert_relative(sum_of_powers(rule, (end_powers){0, 1, 0, 2}), 13.6759598571182336393,
                    8 * DBL_EPSILON);
    rq_quadrature_destroy(rule);
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    rq_quadrature *rule;
    assert_refused(rq_gauss_legendre(0, 0, 1, &rule), RQ_INVALID, "from 1 to 16384");
    assert_refused(rq_gauss_legendre(16385, 0, 1, &rule), RQ_OUT_OF_RANGE, "from 1 to 16384");
    assert_refused(rq_gauss_legendre(4, 1, 0, &rule), RQ_INVALID, "a < b");
    assert_refused(rq_gauss_legendre(4, 0, INFINITY, &rule), RQ_INVALID, "finite");
    assert_refused(rq_gauss_legendre(4, -1e308, 1e308, &rule), RQ_OUT_OF_RANGE, "length");
    assert_refused(rq_gauss_jacobi(4, 0, 1, -1, 0, &rule), RQ_INVALID, "above -1");
    assert_refused(rq_gauss_jacobi(4, 0, 1, 0, NAN, &rule), RQ_INVALID, "above -1");
    assert_refused(rq_gauss_jacobi(4, 0, 1, 0, 51, &rule), RQ_OUT_OF_RANGE, "up to 50");
    assert_refused(rq_gauss_jacobi(4, 0, 1e10, 50, 0, &rule), RQ_OUT_OF_RANGE, "range of a double");
    assert_null(rule);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(legendre_matches_the_enclosed_nodes_and_weights),
        cmocka_unit_test(jacobi_is_exact_to_degree_2n_minus_1),
        cmocka_unit_test(large_rules_hold_at_the_extreme_exponents),
        cmocka_unit_test(a_strong_singularity_costs_no_digits_at_either_end),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failed;
}
