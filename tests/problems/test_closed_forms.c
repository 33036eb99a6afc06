/* Seeded sweeps of every class against closed forms and identities. */
#include "draws.h"

static void smooth_with_nearby_poles(void **state)
{
    (void)state;
    random_stream random = {.seed = 1};
    for (int trial = 0; trial < TRIALS; trial++) {
        const line p = uniform(&random, -0.2, 1.2);
        const line d = magnitude(&random, 1e-12, 10);
        assert_equals(
            LINE("smooth f=1/((x-%s)^2+%s^2)", p.text, d.text), some_digits(&random),
            LINE("(atan((1-%s)/%s) + atan(%s/%s))/%s", p.text, d.text, p.text, d.text, d.text));
    }
}

static void smooth_with_awkward_forms_and_scales(void **state)
{
    (void)state;
    assert_equals("smooth f=1/(x^2-2*x+1+1e-12) b=2", 30, "2e6*atan(1e6)");
    assert_equals("smooth f=(3*x^2-1)/(-(x-x^3)/2+0.19246)^2 b=2", 30, "2/0.19246 - 2/3.19246");
    assert_equals("smooth f=1/x a=1e-100", 30, "log(1e100)");
    assert_equals("smooth f=exp(-x) b=1e100", 30, "1");
    assert_equals("smooth f=exp(-1e12*(x-0.3)^2)", 30, "sqrt(pi)/1e6");
    assert_equals("smooth f=exp(-1e4*(x-0.3)^2)+1e10*exp(-1e10*(x-0.9)^2)", 30,
                  "sqrt(pi)*(1e-2 + 1e5)");
}

static void log_of_a_power(void **state)
{
    (void)state;
    random_stream random = {.seed = 2};
    for (int trial = 0; trial < TRIALS; trial++) {
        const line point = inner_point(&random);
        const char *c = point.text;
        const size_t q = random_size(&random, 1, 12);
        assert_equals(
            LINE("log f=(x-%s)^%zu g=exp(x) c=%s", c, q - 1, c), some_digits(&random),
            LINE("((1-%s)^%zu*(log(1-%s) - 1/%zu) - (-%s)^%zu*(log(%s) - 1/%zu))/%zu + e - 1", c, q,
                 c, q, c, q, c, q, q));
    }
}

/* The integral of x^alpha (1 - x)^beta exp(sx) is B(alpha + 1, beta + 1) M(alpha + 1, alpha + beta
 * + 2, s). */
static void kummer(acb_t truth, const char *alpha, const char *beta, const char *s)
{
    acb_ptr v = _acb_vec_init(4);
    evaluate(&v[0], LINE("%s + 1", alpha));
    evaluate(&v[1], LINE("%s + 1", beta));
    evaluate(&v[3], s);
    acb_add(&v[2], &v[0], &v[1], TRUTH_PRECISION);
    acb_hypgeom_m(truth, &v[0], &v[2], &v[3], 1, TRUTH_PRECISION);
    for (size_t j = 0; j < 2; j++) {
        acb_gamma(&v[j], &v[j], TRUTH_PRECISION);
        acb_mul(truth, truth, &v[j], TRUTH_PRECISION);
    }
    assert_true(acb_rel_accuracy_bits(truth) > 200);
    _acb_vec_clear(v, 4);
}

static void weights_give_kummer_functions(void **state)
{
    (void)state;
    random_stream random = {.seed = 3};
    acb_t truth;
    acb_init(truth);
    for (int trial = 0; trial < TRIALS; trial++) {
        const line alpha = exponent(&random);
        const line beta = exponent(&random);
        const line s = uniform(&random, -30, 30);
        const line k =
            format_line("%s%s", trial % 2 == 0 ? "" : "-", magnitude(&random, 1e-4, 1e12).text);
        const line rest =
            format_line("f=exp(%s*x) alpha=%s beta=%s", s.text, alpha.text, beta.text);
        kummer(truth, alpha.text, beta.text, s.text);
        assert_encloses(LINE("power %s", rest.text), some_digits(&random), truth);
        kummer(truth, alpha.text, beta.text, LINE("%s + i*%s", s.text, k.text));
        assert_encloses(LINE("oscillatory %s k=%s", rest.text, k.text), some_digits(&random),
                        truth);
    }
    acb_clear(truth);
}

static void finite_parts_of_powers(void **state)
{
    (void)state;
    random_stream random = {.seed = 4};
    for (int trial = 0; trial < TRIALS; trial++) {
        const line point = inner_point(&random);
        const char *c = point.text;
        const size_t m = random_size(&random, 1, trial % 4 == 0 ? 20 : 6);
        assert_equals(LINE("finite-part f=1+(x-%s)^%zu c=%s m=%zu", c, m, c, m),
                      some_digits(&random),
                      LINE("((-%s)^-%zu - (1-%s)^-%zu)/%zu + log((1-%s)/%s)", c, m, c, m, m, c, c));
    }
}

/* With the weight of Chebyshev the principal value of 1 / (x - c) vanishes for every c, and so do
 * its derivatives; partial fractions leave the pole of f. */
static void finite_parts_with_weights(void **state)
{
    (void)state;
    random_stream random = {.seed = 5};
    for (int trial = 0; trial < TRIALS / 2; trial++) {
        const line c = uniform(&random, -0.999, 0.999);
        const line z = format_line("(1+%s)", magnitude(&random, 1e-6, 3).text);
        const size_t m = random_size(&random, 0, 6);
        assert_equals(
            LINE("finite-part f=1/(%s-x) a=-1 c=%s m=%zu alpha=-0.5 beta=-0.5", z.text, c.text, m),
            some_digits(&random),
            LINE("pi/sqrt(%s^2 - 1)/(%s - %s)^%zu", z.text, z.text, c.text, m + 1));
    }
}

/* f exp(ikx) is the derivative of exp(ikx) / ((x - z) (x - c)^m), wherever the pole z lies. */
static void oscillation_over_complex_poles(void **state)
{
    (void)state;
    random_stream random = {.seed = 6};
    for (int trial = 0; trial < TRIALS; trial++) {
        const line k =
            format_line("(%s%s)", trial % 2 == 0 ? "" : "-", magnitude(&random, 1e-4, 1e7).text);
        const line height = magnitude(&random, 1e-7, 1);
        const line z = format_line("(%s+i*%s)", uniform(&random, 0, 1).text, height.text);
        const line c = inner_point(&random);
        const size_t m = random_size(&random, 1, 6);
        assert_equals(LINE("oscillatory f=((i*%s-1/(x-%s))*(x-%s)-%zu)/(x-%s) k=%s c=%s m=%zu",
                           k.text, z.text, c.text, m, z.text, k.text, c.text, m),
                      some_digits(&random),
                      LINE("exp(i*%s)/(1-%s)/(1-%s)^%zu + 1/%s/(-%s)^%zu", k.text, z.text, c.text,
                           m, z.text, c.text, m));
    }
}

static void oscillation_at_the_extremes(void **state)
{
    (void)state;
    assert_equals("oscillatory f=exp(-x)", 30, "1 - 1/e");
    assert_equals("oscillatory f=exp(-x) k=1e-4", 30, "(1 - exp(1e-4*i - 1))/(1 - 1e-4*i)");
    assert_equals("oscillatory f=exp(-x) k=1e100", 30, "(1 - exp(1e100*i - 1))/(1 - 1e100*i)");
    /* These f grow above the axis almost as fast as the kernel decays, and faster. */
    assert_equals("oscillatory f=exp(-90000*i*x) k=1e5", 30, "(exp(1e4*i) - 1)/(1e4*i)");
    assert_equals("oscillatory f=exp(-3000*i*x) k=1000", 30, "(1 - exp(-2000*i))/(2000*i)");
    /* The pole lies far below the height of the path, and its residue is nearly all. */
    assert_equals("oscillatory f=(1e5*i-1/(x-1e-6*i))/(x-1e-6*i) a=-1 k=1e5", 30,
                  "exp(1e5*i)/(1 - 1e-6*i) + exp(-1e5*i)/(1 + 1e-6*i)");
}

/* The kernels multiply exp(inx) by -2 pi / n and -4 pi n; sum that over 1 / (1 - r exp(ix)). */
static void periodic_kernels_on_geometric_series(void **state)
{
    (void)state;
    random_stream random = {.seed = 7};
    for (int trial = 0; trial < TRIALS / 2; trial++) {
        const line r = format_line("(1-%s)", magnitude(&random, 1e-4, 0.9).text);
        const line c = uniform(&random, -20, 20);
        const line rest = format_line("f=1/(1-%s*exp(i*x)) c=%s", r.text, c.text);
        const line z = format_line("%s*exp(i*%s)", r.text, c.text);
        assert_equals(LINE("periodic-log %s g=sin(x)^2", rest.text), some_digits(&random),
                      LINE("2*pi*log(1 - %s) + pi", z.text));
        assert_equals(LINE("periodic-finite-part %s", rest.text), some_digits(&random),
                      LINE("-4*pi*%s/(1 - %s)^2", z.text, z.text));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(smooth_with_nearby_poles),
        cmocka_unit_test(smooth_with_awkward_forms_and_scales),
        cmocka_unit_test(log_of_a_power),
        cmocka_unit_test(weights_give_kummer_functions),
        cmocka_unit_test(finite_parts_of_powers),
        cmocka_unit_test(finite_parts_with_weights),
        cmocka_unit_test(oscillation_over_complex_poles),
        cmocka_unit_test(oscillation_at_the_extremes),
        cmocka_unit_test(periodic_kernels_on_geometric_series),
    };
    return cmocka_run_group_tests(tests, NULL, release_caches);
}
