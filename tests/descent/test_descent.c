/* Closed forms, and values from contour and real-axis integration in mpmath. */
#include <pthread.h>

#include "base/ball.h"
#include "integrate.h"

static rq_complex value_of(const rq_descent_integral *integral, size_t nodes, const char *f)
{
    rq_descent_result result;
    assert_ok(integrate(integral, &(rq_descent_options){.nodes = nodes}, f, &result));
    return result.value;
}

static void hankel_kernels_match_independent_values(void **state)
{
    (void)state;
    const struct {
        double a, b, alpha, beta, c, m, nu, re, im;
    } cases[] = {
        {-1, 1, -0.5, -0.5, 0.5, 2, 1, 287.373804338996474648, -71.7050688920457157329},
        {-1, 1, 0.3, -0.4, -0.4, 1, 1, -7.54772887293978727113, -3.89696463035387752301},
        {-1, 1, 0.3, -0.4, -0.4, 3, 0, -120.263064478538647310, 594.288253095353928838},
        {-1, 1, 0.3, -0.4, 0.4, 2, 0.3, 134.560157772628125562, -330.518558346999987739},
        {-1, 2, 0, 0, 0, 2, 0, 373.086581551900950882, 0.00259175944904886539},
        {-1, 2, 0, 0, 0, 1, 1, -47.5498408166743491785, -0.0109378732580986989},
        {0, 1, 0.5, 0, 0.5, 1, 1, -4.11773117199830986798, -18.0751532292552527253},
    };
    const size_t nodes[] = {0, 64, 200, 400};
    for (size_t i = 0; i < RQ_COUNT(cases); i++) {
        const rq_descent_integral integral = {
            .a = cases[i].a,
            .b = cases[i].b,
            .alpha = cases[i].alpha,
            .beta = cases[i].beta,
            .pole = true,
            .c = cases[i].c,
            .m = (unsigned)cases[i].m,
            .k = 20,
            .kernel = RQ_DESCENT_HANKEL,
            .nu = cases[i].nu,
        };
        for (size_t j = 0; j < RQ_COUNT(nodes); j++) {
            assert_relative(value_of(&integral, nodes[j], "exp(x)"),
                            rq_cmplx(cases[i].re, cases[i].im), 3e-15);
        }
    }
}

static void hundreds_of_nodes_give_the_value_of_32(void **state)
{
    (void)state;
    const rq_descent_integral integral = {.a = -1, .b = 1, .pole = true, .c = 0.25, .k = 20};
    const char *const factors[] = {"cos(x)", "exp(-x^2)"};
    for (size_t j = 0; j < RQ_COUNT(factors); j++) {
        const rq_complex with_32 = value_of(&integral, 32, factors[j]);
        assert_relative(value_of(&integral, 200, factors[j]), with_32, 1e-15);
        assert_relative(value_of(&integral, 400, factors[j]), with_32, 1e-15);
        assert_relative(value_of(&integral, 1024, factors[j]), with_32, 1e-15);
    }
}

static void every_frequency_gives_the_closed_form(void **state)
{
    (void)state;
    for (int power = -12; power <= 12; power++) {
        const rq_descent_integral integral = {.a = 0, .b = 1, .k = pow(10, power)};
        const rq_complex s = rq_cmplx(-1, integral.k);
        assert_relative(value_of(&integral, 0, "exp(-x)"), (cexp(s) - 1) / s, 2e-15);
        assert_relative(value_of(&integral, 64, "exp(-x)"), (cexp(s) - 1) / s, 2e-15);
    }
}

static rq_complex true_phase(double k, double x)
{
    acb_t phase;
    acb_t factor;
    acb_init(phase);
    acb_init(factor);
    acb_set_d_d(phase, 0, k);
    acb_set_d(factor, x);
    acb_mul(phase, phase, factor, 128);
    acb_exp(phase, phase, 128);
    const rq_complex value = rq_acb_to_complex(phase);
    acb_clear(factor);
    acb_clear(phase);
    return value;
}

/* Rounding these products would cost nine digits. */
static void phases_lose_nothing(void **state)
{
    (void)state;
    rq_descent_integral integral = {.a = 0.1, .b = 100.7, .c = 33.3, .k = 1e8 / 3};
    const double k = integral.k;
    const rq_complex plain = (true_phase(k, integral.b) - true_phase(k, integral.a)) / (I * k);
    assert_relative(value_of(&integral, 0, "1"), plain, 2e-15);

    integral.pole = true;
    const rq_complex ends = true_phase(k, integral.b) / (integral.b - integral.c) -
                            true_phase(k, integral.a) / (integral.a - integral.c);
    const rq_complex with_pole = I * RQ_PI * true_phase(k, integral.c) + ends / (I * k);
    assert_relative(value_of(&integral, 0, "1"), with_pole, 2e-15);
}

/* The integral of x^e H_nu(x) over (0, inf) has a closed form, and exp(-x^2) has no effect
 * on it at such a k. Most of it comes from x below 1e-300. */
static void a_barely_integrable_origin_is_resolved_at_either_end(void **state)
{
    (void)state;
    const double orders[] = {0, 0x1p-12, 0.25, 0.5, 0.875, 1};
    for (size_t j = 0; j < RQ_COUNT(orders); j++) {
        const double nu = orders[j];
        const double e = nu - 1 + 0x1p-11;
        const double k = 1e12;
        const double gammas = tgamma((1 + e - nu) / 2) * tgamma((1 + e + nu) / 2);
        const rq_complex truth =
            rq_cis(RQ_PI * (e - nu) / 2) * exp2(e) * gammas / RQ_PI / pow(k, 1 + e);
        const rq_descent_integral left = {
            .a = 0, .b = 9, .alpha = e, .k = k, .kernel = RQ_DESCENT_HANKEL, .nu = nu};
        const rq_descent_integral right = {
            .a = -9, .b = 0, .beta = e, .k = k, .kernel = RQ_DESCENT_HANKEL, .nu = nu};
        assert_relative(value_of(&left, 0, "exp(-x^2)"), truth, 4e-15);
        assert_relative(value_of(&right, 0, "exp(-x^2)"), -rq_cis(-RQ_PI * nu) * conj(truth),
                        4e-15);
    }
}

/* Over the whole line the residue at 0.2i is everything, and the legs do not see it. The tails
 * beyond +-2 are added by the same method, where f has no pole overhead. */
static void a_pole_above_the_interval_is_passed_beneath(void **state)
{
    (void)state;
    const char *runge = "1 / (1 + 25*x^2)";
    const rq_descent_integral middle = {.a = -2, .b = 2, .k = 20};
    const rq_descent_integral tail = {.a = 2, .b = 1e9, .k = 20};
    const rq_descent_options vouched = {.analytic = true};
    rq_descent_result beyond;
    assert_ok(integrate(&tail, &vouched, runge, &beyond));
    const double truth = RQ_PI / 5 * exp(-4) - 2 * creal(beyond.value);
    assert_relative(value_of(&middle, 0, runge), truth, 1e-13);

    rq_descent_result misled;
    assert_ok(integrate(&middle, &vouched, runge, &misled));
    assert_relative(truth - misled.value, RQ_PI / 5 * exp(-4), 1e-13);
}

static void an_f_that_outgrows_the_kernel_gets_a_flat_contour(void **state)
{
    (void)state;
    const rq_descent_integral integral = {.a = -1, .b = 1, .k = 20};
    assert_relative(value_of(&integral, 0, "cos(50*x)"), sin(70) / 70 + sin(30) / 30, 1e-12);
    assert_relative(value_of(&integral, 0, "cos(20*x)"), sin(40) / 40 + 1, 1e-12);
}

static void a_pole_outside_the_interval_is_a_smooth_factor(void **state)
{
    (void)state;
    const double frequencies[] = {0.1, 30, 1e4};
    for (size_t j = 0; j < RQ_COUNT(frequencies); j++) {
        rq_descent_integral integral = {
            .a = 0.5, .b = 2, .m = 2, .k = frequencies[j], .kernel = RQ_DESCENT_HANKEL, .nu = 1};
        const rq_complex at_origin = value_of(&integral, 0, "exp(x) / x^3");
        const rq_complex beside_b = value_of(&integral, 0, "exp(x) / (x - 2.125)^3");
        integral.pole = true;
        assert_relative(value_of(&integral, 0, "exp(x)"), at_origin, 1e-12);
        integral.c = 2.125;
        assert_relative(value_of(&integral, 0, "exp(x)"), beside_b, 1e-12);
    }
}

/* Stretching x by a power of two scales the integral exactly, unless something underflows. */
static void any_scale_gives_the_same_digits_or_a_refusal(void **state)
{
    (void)state;
    random_stream random = {.seed = 4};
    size_t compared = 0;
    for (int trial = 0; trial < 300; trial++) {
        const rq_descent_integral unit = {
            .a = -1,
            .b = (double)random_size(&random, 0, 1),
            .alpha = (double)random_size(&random, 0, 100) / 2 - 0.5,
            .beta = (double)random_size(&random, 1, 4) / 2 - 0.75,
            .pole = true,
            .c = -0.25,
            .m = (unsigned)random_size(&random, 0, 12),
            .k = random_log_uniform(&random, 10, 1e6),
            .kernel = RQ_DESCENT_HANKEL,
        };
        const double power = 1 + unit.alpha + unit.beta - (unit.m + 1);
        const double most = random_log_uniform(&random, 2, 250);
        const int shift = 4 * (int)random_uniform(&random, -most, most);
        rq_descent_integral stretched = unit;
        stretched.a = ldexp(unit.a, shift);
        stretched.b = ldexp(unit.b, shift);
        stretched.c = ldexp(unit.c, shift);
        stretched.k = ldexp(unit.k, -shift);
        rq_descent_result original;
        rq_descent_result result;
        if (integrate(&unit, NULL, "1", &original) == RQ_OK &&
            integrate(&stretched, NULL, "1", &result) == RQ_OK) {
            assert_relative(result.value, original.value * exp2(shift * power), 2e-12);
            compared++;
        }
    }
    assert_true(compared > 50);
}

static rq_complex counted_exp(rq_complex z, void *count)
{
    ++*(size_t *)count;
    return cexp(z);
}

static size_t evaluations(double k, const rq_descent_options *options)
{
    const rq_descent_integral integral = {.a = -1, .b = 1, .pole = true, .c = 0.3, .k = k};
    size_t count = 0;
    rq_descent *plan;
    rq_descent_result result;
    assert_ok(rq_descent_create(&integral, options, &plan));
    assert_ok(
        rq_descent_apply(plan, &(rq_analytic){.eval = counted_exp, .context = &count}, &result));
    rq_descent_destroy(plan);
    return count;
}

static void the_cost_does_not_grow_with_k(void **state)
{
    (void)state;
    assert_true(evaluations(1e3, NULL) <= evaluations(1e2, NULL));
    assert_true(evaluations(1e9, NULL) <= evaluations(1e3, NULL));
    assert_true(evaluations(1e3, &(rq_descent_options){.analytic = true}) < 20);
    assert_int_equal(evaluations(10, &(rq_descent_options){.nodes = 32, .unchecked = true}), 65);
}

typedef struct {
    const rq_descent *plan;
    rq_analytic f;
    rq_status status;
    rq_descent_result result;
} job;

static void *work(void *argument)
{
    job *task = argument;
    task->status = rq_descent_apply(task->plan, &task->f, &task->result);
    return NULL;
}

/* This f makes each thread build contours of its own. */
static void one_plan_serves_several_threads(void **state)
{
    (void)state;
    const rq_descent_integral integral = {.a = -1, .b = 1, .k = 30, .kernel = RQ_DESCENT_HANKEL};
    const char *f = "1 / (1 + 25*x^2)";
    rq_formula *formula;
    rq_descent *plan;
    assert_ok(rq_formula_parse(f, "x", &formula));
    assert_ok(rq_descent_create(&integral, NULL, &plan));
    job jobs[4];
    pthread_t threads[RQ_COUNT(jobs)];
    for (size_t j = 0; j < RQ_COUNT(jobs); j++) {
        jobs[j] = (job){.plan = plan, .f = {.eval = evaluate_formula, .context = formula}};
        assert_int_equal(pthread_create(&threads[j], NULL, work, &jobs[j]), 0);
    }
    const rq_complex alone = value_of(&integral, 0, f);
    for (size_t j = 0; j < RQ_COUNT(jobs); j++) {
        assert_int_equal(pthread_join(threads[j], NULL), 0);
        assert_int_equal(jobs[j].status, RQ_OK);
        assert_true(jobs[j].result.value == alone);
    }
    rq_descent_destroy(plan);
    rq_formula_destroy(formula);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hankel_kernels_match_independent_values),
        cmocka_unit_test(hundreds_of_nodes_give_the_value_of_32),
        cmocka_unit_test(every_frequency_gives_the_closed_form),
        cmocka_unit_test(phases_lose_nothing),
        cmocka_unit_test(a_barely_integrable_origin_is_resolved_at_either_end),
        cmocka_unit_test(a_pole_above_the_interval_is_passed_beneath),
        cmocka_unit_test(an_f_that_outgrows_the_kernel_gets_a_flat_contour),
        cmocka_unit_test(a_pole_outside_the_interval_is_a_smooth_factor),
        cmocka_unit_test(any_scale_gives_the_same_digits_or_a_refusal),
        cmocka_unit_test(the_cost_does_not_grow_with_k),
        cmocka_unit_test(one_plan_serves_several_threads),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failures;
}
