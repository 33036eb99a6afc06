#include "support.h"

#include <float.h>

#include <reproquad/classical.h>
#include <reproquad/hallen.h>

static rq_complex kernel(double s, double beta)
{
    rq_complex value;
    assert_ok(rq_hallen_kernel(s, beta, &value));
    return value;
}

/* From the power series in beta, summed with 40 digits. */
static void values_at_low_frequency(void **state)
{
    (void)state;
    assert_relative(kernel(1e-6, 0.1),
                    rq_cmplx(4.83253272788205516051758862, -0.0996671662700334426245995203),
                    3 * DBL_EPSILON);
    assert_relative(kernel(0.5, 0.1),
                    rq_cmplx(0.63427309873562737200870131, -0.0995009157743466728935307235),
                    3 * DBL_EPSILON);
    assert_relative(kernel(-1, -0.1),
                    rq_cmplx(0.40521573840785669529329042, 0.0990031616714420318487602645),
                    3 * DBL_EPSILON);
}

static rq_complex defining_integrand(rq_point phi, void *context)
{
    const double *s_and_beta = context;
    const double rho = hypot(s_and_beta[0], sin(rq_point_value(phi)));
    return rq_cis(-2 * s_and_beta[1] * rho) / (RQ_PI * rho);
}

static void it_equals_its_defining_integral(void **state)
{
    (void)state;
    const rq_graded_options mesh = {.b = RQ_PI / 2, .panels = 800, .points = 32, .grading = 6};
    rq_quadrature *rule;
    assert_ok(rq_graded_fejer(&mesh, &rule));
    random_stream random = {.seed = 4};
    for (int trial = 0; trial < 200; trial++) {
        const double s = random_log_uniform(&random, trial % 2 == 0 ? 1e-14 : 0.01, 1e3);
        const double beta = random_log_uniform(&random, 1e-3, 1e3);
        const rq_integrand integrand = {defining_integrand, (double[]){s, beta}};
        rq_complex expected;
        assert_ok(rq_quadrature_apply(rule, &integrand, NULL, &expected));
        const double scale = creal(kernel(s, 0)) * (1 + beta * hypot(1, s));
        assert_close(kernel(s, beta), expected, 6 * DBL_EPSILON * scale);
    }
    rq_quadrature_destroy(rule);
}

static void it_has_the_right_limits(void **state)
{
    (void)state;
    assert_relative(kernel(1e-300, 0), log(4e300) / RQ_PI, 4 * DBL_EPSILON);
    assert_relative(kernel(1e300, 0), 0.5e-300, 4 * DBL_EPSILON);
    /* Below rounding only the logarithm changes. */
    assert_relative(kernel(1e-300, 3) - kernel(1e-20, 3), log(1e280) / RQ_PI, 16 * DBL_EPSILON);
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    rq_complex value;
    assert_refused(rq_hallen_kernel(0, 1, &value), RQ_NOT_FINITE, "s = 0");
    assert_refused(rq_hallen_kernel(NAN, 1, &value), RQ_INVALID, "finite");
    assert_refused(rq_hallen_kernel(1, 2e4, &value), RQ_OUT_OF_RANGE, "1e4");
    assert_refused(rq_hallen_kernel(1e13, 1, &value), RQ_OUT_OF_RANGE, "1e12");
    assert_true(isnan(creal(value)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_at_low_frequency),
        cmocka_unit_test(it_equals_its_defining_integral),
        cmocka_unit_test(it_has_the_right_limits),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
