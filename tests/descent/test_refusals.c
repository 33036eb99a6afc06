/* What steepest descent cannot do, it says. */
#include "base/ball.h"
#include "integrate.h"

static const rq_descent_integral plain = {.a = -1, .b = 1, .k = 20};

static rq_status create(rq_descent_integral integral, rq_descent_options options)
{
    rq_descent *plan;
    const rq_status status = rq_descent_create(&integral, &options, &plan);
    assert_true((plan == NULL) == (status != RQ_OK));
    rq_descent_destroy(plan);
    return status;
}

static void integrals_that_make_no_sense_are_refused(void **state)
{
    (void)state;
    const rq_descent_kernel hankel = RQ_DESCENT_HANKEL;
    const struct {
        rq_descent_integral integral;
        rq_status status;
        const char *words;
    } cases[] = {
        {{.a = 1, .b = 0, .k = 1}, RQ_INVALID, "a < b"},
        {{.b = INFINITY, .k = 1}, RQ_INVALID, "finite ends"},
        {{.b = 1}, RQ_INVALID, "k > 0"},
        {{.b = 1, .k = NAN}, RQ_INVALID, "k > 0"},
        {{.b = 1, .k = 1, .alpha = -1}, RQ_INVALID, "alpha = -1"},
        {{.b = 1, .k = 1, .beta = NAN}, RQ_INVALID, "beta"},
        {{.b = 1, .k = 1, .beta = 51}, RQ_OUT_OF_RANGE, "limit of 50"},
        {{.b = 1, .k = 1, .pole = true, .c = 1}, RQ_INVALID, "at an end"},
        {{.b = 1, .k = 1, .pole = true, .c = NAN}, RQ_INVALID, "not finite"},
        {{.b = 1, .k = 1, .pole = true, .c = 0.5, .m = 13}, RQ_OUT_OF_RANGE, "m = 13"},
        {{.b = 1, .k = 1, .kernel = (rq_descent_kernel)2}, RQ_INVALID, "kernel"},
        {{.b = 1, .k = 1, .kernel = hankel, .nu = 2}, RQ_OUT_OF_RANGE, "nu = 2"},
        {{.b = 1, .k = 1, .kernel = hankel, .nu = 1}, RQ_INVALID, "diverges at x = 0"},
        {{.b = 1e200, .k = 1e200}, RQ_OUT_OF_RANGE, "range of double"},
        {{.b = 1, .k = 1, .pole = true, .c = 1e-60, .m = 6}, RQ_OUT_OF_RANGE, "range of double"},
        {{.a = -1, .b = 1, .k = 1e9, .alpha = 50, .beta = 50}, RQ_OUT_OF_RANGE, "range of double"},
    };
    for (size_t j = 0; j < RQ_COUNT(cases); j++) {
        assert_refused(create(cases[j].integral, (rq_descent_options){0}), cases[j].status,
                       cases[j].words);
    }
}

static void options_that_make_no_sense_are_refused(void **state)
{
    (void)state;
    assert_refused(create(plain, (rq_descent_options){.nodes = 5000}), RQ_OUT_OF_RANGE, "4096");
    assert_refused(create(plain, (rq_descent_options){.unchecked = true}), RQ_INVALID, "nodes");
    assert_refused(create(plain, (rq_descent_options){.tolerance = -1}), RQ_INVALID, "tolerance");
}

static void too_few_nodes_are_reported_with_their_error(void **state)
{
    (void)state;
    const rq_descent_integral near = {.a = -1, .b = 1, .pole = true, .c = 0.5, .m = 3, .k = 4};
    rq_descent_result fixed;
    rq_descent_result refined;
    assert_ok(integrate(&near, NULL, "1", &refined));
    assert_refused(integrate(&near, &(rq_descent_options){.nodes = 32}, "1", &fixed),
                   RQ_NOT_CONVERGED, "more nodes");
    assert_relative(fixed.error, cabs(fixed.value - refined.value), 0.01);

    assert_ok(integrate(&near, &(rq_descent_options){.nodes = 32, .unchecked = true}, "1", &fixed));
    assert_true(isinf(fixed.error));
}

static void a_vanishing_integral_needs_an_absolute_tolerance(void **state)
{
    (void)state;
    const rq_descent_integral whole_waves = {.a = 0, .b = 1, .k = 20 * RQ_PI};
    rq_descent_result result;
    assert_refused(integrate(&whole_waves, NULL, "1", &result), RQ_NOT_CONVERGED, "rounding");
    assert_ok(
        integrate(&whole_waves, &(rq_descent_options){.absolute_tolerance = 1e-15}, "1", &result));
    assert_close(result.value, 0, 1e-15);
    assert_ok(integrate(&whole_waves, NULL, "0", &result));
    assert_true(result.value == 0);
}

static void a_singular_or_wild_f_is_refused(void **state)
{
    (void)state;
    const rq_descent_integral fast = {.a = -1, .b = 1, .k = 1e4};
    rq_descent_result result;
    assert_refused(integrate(&plain, NULL, "1 / (x - 0.3)", &result), RQ_OUT_OF_RANGE, "x = 0.3");
    assert_true(isnan(creal(result.value)) && isnan(result.error));
    assert_refused(integrate(&plain, NULL, "sqrt(x - 0.3)", &result), RQ_OUT_OF_RANGE, "x = 0.3");
    assert_refused(integrate(&plain, NULL, "1 / (x^2 + 1e-8)", &result), RQ_OUT_OF_RANGE,
                   "above the interval");
    assert_int_not_equal(integrate(&fast, NULL, "cos(10000*x)", &result), RQ_OK);
}

static void a_bump_between_the_legs_is_not_lost(void **state)
{
    (void)state;
    for (int k = 20; k <= 320; k *= 2) {
        const rq_descent_integral wide = {.a = -2, .b = 2, .k = k};
        const rq_complex bump = sqrt(RQ_PI / 800) * exp(-k * k / 3200.0) * rq_cis(k / 4.0);
        rq_descent_result result;
        assert_ok(integrate(&wide, &(rq_descent_options){.tolerance = 1e-10},
                            "1 + exp(-800*(x - 0.25)^2)", &result));
        assert_relative(result.value, 2 * sin(2 * k) / k + bump, 1e-10);
    }
    /* This integral, 9e-36, is all bump, and far below the rounding of f. */
    const rq_descent_integral faint = {.a = -2, .b = 2, .k = 500};
    rq_descent_result result;
    assert_int_equal(integrate(&faint, NULL, "exp(-800*x^2)", &result), RQ_NOT_CONVERGED);
    assert_close(result.value, sqrt(RQ_PI / 800) * exp(-500 * 500 / 3200.0), result.error);
}

static void a_far_interval_is_not_taken_for_a_singular_f(void **state)
{
    (void)state;
    for (int digits = 3; digits <= 15; digits++) {
        const double a = pow(-10, digits) + 0.375;
        const rq_descent_integral far = {.a = a, .b = a + 1, .k = 4};
        rq_descent_result result;
        assert_ok(integrate(&far, NULL, "1", &result));
        assert_relative(result.value, rq_cis(4 * a) * rq_cis(2) * sin(2) / 2, 1e-14);
    }
}

static rq_complex constant(rq_complex z, void *value)
{
    (void)z;
    return *(const double *)value;
}

static rq_complex real_part_only(rq_complex z, void *context)
{
    (void)context;
    return exp(creal(z));
}

static void unusable_callbacks_are_refused(void **state)
{
    (void)state;
    double value = NAN;
    const rq_analytic f = {.eval = constant, .context = &value};
    rq_descent_result result;
    rq_descent *plan;
    assert_ok(rq_descent_create(&plain, NULL, &plan));
    assert_refused(rq_descent_apply(plan, &f, &result), RQ_NOT_FINITE, "f is not finite");
    assert_refused(rq_descent_apply(plan, NULL, &result), RQ_INVALID, "no function");
    assert_refused(rq_descent_apply(plan, &(rq_analytic){.eval = real_part_only}, &result),
                   RQ_OUT_OF_RANGE, "not analytic");
    rq_descent_destroy(plan);

    assert_ok(rq_descent_create(&plain, &(rq_descent_options){.analytic = true}, &plan));
    assert_refused(rq_descent_apply(plan, &f, &result), RQ_NOT_FINITE, "f is not finite");
    rq_descent_destroy(plan);

    const rq_descent_integral hypersingular = {.a = -1, .b = 1, .pole = true, .m = 1, .k = 20};
    assert_ok(rq_descent_create(&hypersingular, NULL, &plan));
    assert_refused(rq_descent_apply(plan, &f, &result), RQ_INVALID, "2 Taylor coefficients");
    rq_descent_destroy(plan);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integrals_that_make_no_sense_are_refused),
        cmocka_unit_test(options_that_make_no_sense_are_refused),
        cmocka_unit_test(too_few_nodes_are_reported_with_their_error),
        cmocka_unit_test(a_vanishing_integral_needs_an_absolute_tolerance),
        cmocka_unit_test(a_singular_or_wild_f_is_refused),
        cmocka_unit_test(a_bump_between_the_legs_is_not_lost),
        cmocka_unit_test(a_far_interval_is_not_taken_for_a_singular_f),
        cmocka_unit_test(unusable_callbacks_are_refused),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failures;
}
