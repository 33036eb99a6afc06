/* The quasi-periodic Green's functions against their plane-wave series, summed in long double. */
#include <float.h>

#include <reproquad/green.h>

#include "support.h"

typedef long double complex wide;

static const long double pi = 3.14159265358979323846264338327950288L;

/* The period as a double is this much shorter than 2 pi, which matters beside an anomaly. */
static const long double scale = RQ_PI / 3.14159265358979323846264338327950288L;

/* S at y > 0, or with `height` in (0, y) the half plane's G. Period 2 pi. */
static rq_jet series(double kappa, double alpha, double x, double y, double height)
{
    const long reach = lround(kappa + fabs(alpha) + 45 / (y - height));
    wide sum[3] = {0};
    for (long n = -reach; n <= reach; n++) {
        const long double alpha_n = (long double)alpha + (long double)n;
        const long double seen = scale * alpha + (long double)n;
        const long double square = (scale * kappa - seen) * (scale * kappa + seen);
        const wide beta = fabsl(alpha_n) == kappa ? 0 : csqrtl(square);
        wide term = cexpl(I * (alpha_n * x + beta * y)) / (2 * pi);
        if (height == 0) {
            term *= I / (2 * beta);
        } else {
            term *= beta == 0 ? height : csinl(beta * height) / beta;
        }
        sum[0] += term;
        sum[1] += I * alpha_n * term;
        sum[2] += I * beta * term;
    }
    return (rq_jet){(rq_complex)sum[0], (rq_complex)sum[1], (rq_complex)sum[2]};
}

static void assert_jets_close(rq_jet actual, rq_jet expected, double kappa, double tolerance)
{
    assert_close(actual.value, expected.value, tolerance);
    assert_close(actual.dx, expected.dx, tolerance * fmax(kappa, 10));
    assert_close(actual.dy, expected.dy, tolerance * fmax(kappa, 10));
}

static rq_green *green_for(double kappa, double alpha, rq_tail_method tail)
{
    const rq_green_options options = {
        .period = 2 * RQ_PI, .k = kappa, .alpha = alpha, .tail = tail};
    rq_green *green;
    assert_ok(rq_green_create(&options, &green));
    return green;
}

static void check_tail(rq_tail_method tail, double kappa, double alpha, double tolerance)
{
    random_stream random = {.seed = 5};
    rq_green *green = green_for(kappa, alpha, tail);
    for (int i = 0; i < 12; i++) {
        const double x = random_uniform(&random, -RQ_PI, RQ_PI);
        const double height = random_log_uniform(&random, 0.02, 4);
        const double y = height + random_log_uniform(&random, 0.05, 2);
        rq_jet G;
        assert_ok(rq_green_half_plane(green, x, y, height, &G));
        assert_jets_close(G, series(kappa, alpha, x, y, height), kappa, tolerance);
    }
    rq_green_destroy(green);
}

static void check_half_plane(double kappa, double alpha, double tolerance)
{
    check_tail(RQ_TAIL_TRAPEZOID, kappa, alpha, tolerance);
    check_tail(RQ_TAIL_LAGUERRE, kappa, alpha, tolerance);
}

static void half_plane_holds_at_wood_anomalies(void **state)
{
    (void)state;
    check_half_plane(2.5, 0.5, 3e-15);
    check_half_plane(2.25, 0.75, 3e-15);
    check_half_plane(1, 0, 3e-15);
    check_half_plane(0.25, 0.25, 3e-15);
    check_half_plane(20, 7, 1e-14);
    check_half_plane(100, 0, 3e-14);
}

/* Both sides round kappa in long double, which moves a grazing beta by that over beta. */
static void half_plane_holds_beside_wood_anomalies(void **state)
{
    (void)state;
    for (int power = -45; power <= -3; power += 6) {
        const double offset = ldexp(1, power);
        const double tolerance = 3e-15 + 10 * (double)LDBL_EPSILON / sqrt(offset);
        check_half_plane(2.5, 0.5 + offset, tolerance);
        check_half_plane(2.25, 0.75 - offset, tolerance);
    }
}

static void half_plane_holds_at_low_frequency(void **state)
{
    (void)state;
    check_half_plane(0.06, 0.02, 3e-15);
    check_tail(RQ_TAIL_TRAPEZOID, 1e-6, 0.3, 1e-14);
    check_tail(RQ_TAIL_TRAPEZOID, 1e-11, 0, 1e-14);
}

static void periodic_matches_its_series(void **state)
{
    (void)state;
    random_stream random = {.seed = 6};
    for (int i = 0; i < 200; i++) {
        const double kappa = random_log_uniform(&random, 0.1, 100);
        const double alpha = random_uniform(&random, -1.5, 1.5) * kappa;
        const double x = random_uniform(&random, -10, 10);
        const double y = random_log_uniform(&random, 0.03, 3);
        rq_green *green = green_for(kappa, alpha, i % 2 ? RQ_TAIL_LAGUERRE : RQ_TAIL_TRAPEZOID);
        rq_jet S;
        assert_ok(rq_green_periodic(green, x, y, &S));
        assert_jets_close(S, series(kappa, alpha, x, y, 0), kappa, 2e-14 * (1 + kappa));
        rq_jet below;
        assert_ok(rq_green_periodic(green, x, -y, &below));
        assert_true(below.value == S.value && below.dx == S.dx && below.dy == -S.dy);
        rq_green_destroy(green);
    }
}

/* The series does not converge on y = 0, but the mean over a circle is J0(k r) times the centre. */
static void periodic_holds_on_the_row_itself(void **state)
{
    (void)state;
    const double kappa = 3.3;
    const double radius = 0.5;
    rq_complex mean = 0;
    for (int i = 0; i < 32; i++) {
        const rq_complex z = 2.5 + radius * rq_cis(2 * RQ_PI * (i + 0.5) / 32);
        mean += series(kappa, 1.1, creal(z), fabs(cimag(z)), 0).value / 32;
    }
    rq_green *green = green_for(kappa, 1.1, RQ_TAIL_TRAPEZOID);
    rq_jet S;
    assert_ok(rq_green_periodic(green, 2.5, 0, &S));
    assert_close(S.value * j0(kappa * radius), mean, 1e-15);
    assert_close(S.dy, 0, 0);
    rq_green_destroy(green);
}

static void any_period_is_a_change_of_scale(void **state)
{
    (void)state;
    const double unit = 1.25e-6 / (2 * RQ_PI);
    const rq_green_options options = {.period = 1.25e-6, .k = 2.3 / unit, .alpha = 0.9 / unit};
    rq_green *green;
    assert_ok(rq_green_create(&options, &green));
    rq_jet G;
    assert_ok(rq_green_half_plane(green, 8 * unit, 0.9 * unit, 0.4 * unit, &G));
    assert_jets_close((rq_jet){G.value, G.dx * unit, G.dy * unit}, series(2.3, 0.9, 8, 0.9, 0.4),
                      2.3, 5e-15);
    rq_green_destroy(green);
}

static void refuses_what_is_infinite(void **state)
{
    (void)state;
    rq_green *green = green_for(2.5, 0.5, RQ_TAIL_TRAPEZOID);
    rq_jet S;
    assert_refused(rq_green_periodic(green, 1, 1, &S), RQ_SINGULAR, "Wood anomaly");
    assert_true(isnan(creal(S.value)));
    assert_refused(rq_green_half_plane(green, 2 * RQ_PI, 1, 1, &S), RQ_SINGULAR, "source");
    assert_refused(rq_green_half_plane(green, NAN, 2, 1, &S), RQ_INVALID, "not finite");
    rq_green_destroy(green);
    assert_refused(rq_green_create(&(rq_green_options){.k = 1}, &green), RQ_INVALID, "period");
    assert_refused(rq_green_create(&(rq_green_options){.period = 1, .k = 1, .alpha = NAN}, &green),
                   RQ_INVALID, "alpha");
    assert_refused(rq_green_create(&(rq_green_options){.period = 1, .k = 1, .tail = 7}, &green),
                   RQ_INVALID, "tails");
    const rq_green_options slow = {.period = 1, .k = 0.1, .tail = RQ_TAIL_LAGUERRE};
    assert_refused(rq_green_create(&slow, &green), RQ_OUT_OF_RANGE, "Gauss-Laguerre");
    assert_null(green);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(half_plane_holds_at_wood_anomalies),
        cmocka_unit_test(half_plane_holds_beside_wood_anomalies),
        cmocka_unit_test(half_plane_holds_at_low_frequency),
        cmocka_unit_test(periodic_matches_its_series),
        cmocka_unit_test(periodic_holds_on_the_row_itself),
        cmocka_unit_test(any_period_is_a_change_of_scale),
        cmocka_unit_test(refuses_what_is_infinite),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
