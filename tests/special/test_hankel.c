#include <float.h>

#include <reproquad/bessel.h>

#include "hankel_truth.h"
#include "support.h"

static const double CLAIMED = 2e-15;

typedef struct {
    double error;
    double nu;
    rq_complex z;
} worst_case;

static void measure(double nu, rq_complex z, bool scaled, worst_case *worst)
{
    rq_complex value;
    assert_ok(scaled ? rq_hankel_scaled(nu, z, &value) : rq_hankel(nu, z, &value));
    const double error = hankel_error(nu, z, scaled, value);
    if (error > worst->error) {
        *worst = (worst_case){error, nu, z};
    }
}

static void assert_as_claimed(const worst_case *worst)
{
    print_message("# worst error %.2e, at nu = %.17g, z = %.17g%+.17gi\n", worst->error, worst->nu,
                  creal(worst->z), cimag(worst->z));
    assert_true(worst->error <= CLAIMED);
}

/* Whole orders, orders beside them, and any other, in equal shares. */
static double random_order(random_stream *random)
{
    const double small = random_log_uniform(random, 1e-16, 0.1);
    const double any = random_uniform(random, 0, 1);
    const double orders[] = {0, 1, small, 1 - small, any, 1 - any};
    return orders[random_size(random, 0, RQ_COUNT(orders) - 1)];
}

/* Half of the points lie on an axis. */
static rq_complex random_argument(random_stream *random, double least, double most)
{
    const rq_complex any = rq_cis(random_uniform(random, 0, RQ_PI));
    const rq_complex directions[] = {1, -1, rq_cmplx(0, 1), any, any, any};
    const size_t choice = random_size(random, 0, RQ_COUNT(directions) - 1);
    return random_log_uniform(random, least, most) * directions[choice];
}

static void sweep(double least, double most, bool scaled)
{
    random_stream random = {.seed = 3};
    worst_case worst = {0};
    for (int trial = 0; trial < 4000; trial++) {
        const double nu = random_order(&random);
        measure(nu, random_argument(&random, least, most), scaled, &worst);
    }
    assert_as_claimed(&worst);
}

static void scaled_values_match_arb_over_the_half_plane(void **state)
{
    (void)state;
    const double moduli[] = {1e-300, 1e-12, 0.1, 0.5, 4, 20, 1e4, 1e300};
    for (size_t j = 0; j + 1 < RQ_COUNT(moduli); j++) {
        sweep(moduli[j], moduli[j + 1], true);
    }
}

static void unscaled_values_match_arb(void **state)
{
    (void)state;
    sweep(1e-200, 0.01, false);
    sweep(0.01, 690, false);
}

static void seams_and_extremes_match_arb(void **state)
{
    (void)state;
    const double orders[] = {0, 5e-324, 1e-30, 0.25, 0.5, 0.5 + DBL_EPSILON, 0.9};
    const double moduli[] = {1e-320, DBL_MIN, 0.5, 0.5 + 1e-15, 20 - 1e-14, 20, 0x1p500, DBL_MAX};
    worst_case worst = {0};
    for (size_t i = 0; i < RQ_COUNT(orders); i++) {
        for (size_t j = 0; j < RQ_COUNT(moduli); j++) {
            for (int eighth = 0; eighth <= 8; eighth++) {
                measure(orders[i], moduli[j] * rq_cis(RQ_PI * eighth / 8), true, &worst);
            }
        }
    }
    assert_as_claimed(&worst);
}

static rq_complex hankel(double nu, rq_complex z)
{
    rq_complex value;
    assert_ok(rq_hankel(nu, z, &value));
    return value;
}

static void nothing_cancels_above_the_axis(void **state)
{
    (void)state;
    assert_relative(hankel(1, rq_cmplx(1, 30)),
                    rq_cmplx(-7.254950844096148791e-15, -1.17345963782579940716e-14), CLAIMED);
    assert_relative(hankel(0, rq_cmplx(0, 100)), rq_cmplx(0, -2.9645016032584161499e-45), CLAIMED);
}

static void a_tiny_real_part_and_a_large_phase_survive(void **state)
{
    (void)state;
    assert_relative(creal(hankel(1, 2e-32)), 1e-32, CLAIMED);
    assert_relative(cimag(hankel(1, 2e-32)), -3.18309886183790671538e31, CLAIMED);
    assert_relative(creal(hankel(1, -2e-32)), 1e-32, CLAIMED);
    assert_relative(creal(hankel(0.5, 1e-40)), sqrt(2e-40 / RQ_PI), CLAIMED);
    assert_relative(cimag(hankel(1, 1e8)), -3.20602949750925201618e-5, CLAIMED);
}

static void the_negative_axis_is_approached_from_above(void **state)
{
    (void)state;
    const double x[] = {0.3, 7, 50};
    for (size_t j = 0; j < RQ_COUNT(x); j++) {
        const rq_complex reflected = -rq_cis(-RQ_PI * 0.3) * conj(hankel(0.3, x[j]));
        assert_relative(hankel(0.3, rq_cmplx(-x[j], 0.0)), reflected, CLAIMED);
        assert_relative(hankel(0.3, rq_cmplx(-x[j], -0.0)), reflected, CLAIMED);
    }
}

static void what_lies_outside_the_domain_is_refused(void **state)
{
    (void)state;
    rq_complex value;
    assert_refused(rq_hankel_scaled(1.5, 1, &value), RQ_OUT_OF_RANGE, "nu = 1.5");
    assert_refused(rq_hankel_scaled(NAN, 1, &value), RQ_OUT_OF_RANGE, "order");
    assert_refused(rq_hankel_scaled(0, 0, &value), RQ_OUT_OF_RANGE, "z != 0");
    assert_refused(rq_hankel_scaled(0, rq_cmplx(1, -1), &value), RQ_OUT_OF_RANGE, "1-1i");
    assert_refused(rq_hankel(0, INFINITY, &value), RQ_OUT_OF_RANGE, "finite");
    assert_refused(rq_hankel(1, 1e-320, &value), RQ_OUT_OF_RANGE, "overflows");
    assert_true(isnan(creal(value)) && isnan(cimag(value)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scaled_values_match_arb_over_the_half_plane),
        cmocka_unit_test(unscaled_values_match_arb),
        cmocka_unit_test(seams_and_extremes_match_arb),
        cmocka_unit_test(nothing_cancels_above_the_axis),
        cmocka_unit_test(a_tiny_real_part_and_a_large_phase_survive),
        cmocka_unit_test(the_negative_axis_is_approached_from_above),
        cmocka_unit_test(what_lies_outside_the_domain_is_refused),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failures;
}
