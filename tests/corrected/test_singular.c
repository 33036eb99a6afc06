/* Alpert's correction of a singular end. */
#include "common.h"

enum {
    DIGITS = 100,
    PREC = 512,
};

/* The error of the rule on n panels of width 1 for x^g, or x^g log x, summed term by term. */
static double defect(arb_srcptr near, size_t near_size, arb_srcptr far, size_t far_size, size_t n,
                     const arb_t g, bool with_log)
{
    arb_ptr work = _arb_vec_init(3);
    arb_ptr sum = work;
    arb_ptr x = work + 1;
    arb_ptr weight = work + 2;
    for (size_t j = 0; j < near_size; j++) {
        add_power(sum, near + 2 * j + 1, near + 2 * j, g, with_log, PREC);
    }
    for (size_t j = 0; j < far_size; j++) {
        arb_sub_ui(x, far + 2 * j, n, PREC);
        arb_neg(x, x);
        add_power(sum, far + 2 * j + 1, x, g, with_log, PREC);
    }
    for (size_t i = 1; i <= n; i++) {
        arb_set_ui(x, i);
        arb_set_d(weight, i < n ? 1 : 0.5);
        add_power(sum, weight, x, g, with_log, PREC);
    }
    /* The integral is n^(g+1) / (g + 1), times log n - 1/(g + 1) for the log. */
    arb_add_ui(weight, g, 1, PREC);
    arb_div(weight, x, weight, PREC);
    arb_neg(weight, weight);
    add_power(sum, weight, x, g, with_log, PREC);
    if (with_log) {
        arb_sqr(weight, weight, PREC);
        arb_div(weight, weight, x, PREC);
        add_power(sum, weight, x, g, false, PREC);
    }
    const double error = rq_arb_to_double(sum);
    _arb_vec_clear(work, 3);
    return error;
}

static void assert_exact(rq_alpert_options options, const arb_t alpha)
{
    rq_correction *near = alpert(options);
    rq_correction *far = smooth(options.far_order, RQ_SPACING_CROWDED);
    const size_t near_size = 2 * options.k;
    const size_t far_size = options.far_order - 1;
    arb_ptr near_terms = read_numerals(near, DIGITS, PREC);
    arb_ptr far_terms = read_numerals(far, DIGITS, PREC);
    double size = 0;
    for (size_t j = 0; j < near_size; j++) {
        const double weight = rq_arb_to_double(near_terms + 2 * j + 1);
        assert_close(rq_correction_describe(near)->weights[j], weight, 0);
        size += fabs(weight);
    }
    arb_t g;
    arb_init(g);
    for (size_t row = 0; row < near_size; row++) {
        arb_mul_ui(g, alpha, row % 2, PREC);
        arb_add_ui(g, g, row / 2, PREC);
        const bool with_log = options.kind == RQ_END_LOG && row % 2 == 1;
        assert_close(
            defect(near_terms, near_size, far_terms, far_size, options.panels, g, with_log), 0,
            1e-96 * size);
    }
    arb_clear(g);
    _arb_vec_clear(near_terms, 2 * (slong)near_size);
    _arb_vec_clear(far_terms, 2 * (slong)far_size);
    rq_correction_destroy(near);
    rq_correction_destroy(far);
}

static void finite_weights_are_exact_to_a_hundred_digits(void **state)
{
    (void)state;
    random_stream random = {.seed = 1};
    arb_t alpha;
    arb_init(alpha);
    for (size_t trial = 0; trial < 40; trial++) {
        const double exponent = trial % 4 == 0 ? 0 : random_log_uniform(&random, 1e-6, 20) - 1;
        rq_alpert_options options = singular_end(exponent, 1 + trial / 4);
        options.spacing = trial % 3 == 0 ? RQ_SPACING_EQUISPACED : RQ_SPACING_HALF_CHEBYSHEV;
        options.panels = trial % 5 == 0 ? 1 : random_size(&random, 2, 30);
        options.far_order = 2 * random_size(&random, 1, 16);
        arb_set_d(alpha, exponent);
        assert_exact(options, alpha);
    }
    arb_clear(alpha);
}

static void an_exact_exponent_is_not_rounded_to_double(void **state)
{
    (void)state;
    arb_t third;
    arb_init(third);
    arb_set_si(third, -1);
    arb_div_ui(third, third, 3, PREC);
    const rq_alpert_options options = {
        .kind = RQ_END_POWER, .exact_exponent = "-1/3", .k = 5, .panels = 7, .far_order = 8};
    assert_exact(options, third);
    arb_clear(third);
}

static void assert_same_weights(rq_alpert_options first, rq_alpert_options second)
{
    rq_correction *one = alpert(first);
    rq_correction *other = alpert(second);
    for (size_t j = 0; j < 2 * first.k; j++) {
        assert_relative(rq_correction_describe(one)->weights[j],
                        rq_correction_describe(other)->weights[j], DBL_EPSILON);
    }
    rq_correction_destroy(one);
    rq_correction_destroy(other);
}

static void limiting_weights_are_those_of_very_many_panels(void **state)
{
    (void)state;
    for (size_t k = 1; k <= 10; k += 3) {
        for (int halves = -1; halves <= 1; halves++) {
            rq_alpert_options finite = singular_end(halves / 2.0, k);
            finite.panels = 1000000000;
            finite.far_order = 14;
            assert_same_weights(finite, singular_end(halves / 2.0, k));
        }
    }
}

/* (x^alpha - 1) / alpha tends to log x, while the matrix tends to a singular one. */
static void a_tiny_exponent_gives_the_weights_of_the_log(void **state)
{
    (void)state;
    assert_same_weights(singular_end(1e-100, 5), singular_end(0, 5));
}

typedef struct {
    double end;
    double exponent;
    /* The smooth factor is (1 - u)^degree at the distance u from the end. */
    double degree;
} power_at_end;

static rq_complex power_integrand(rq_point x, void *context)
{
    const power_at_end *power = context;
    const double u = fabs(rq_point_minus(x, power->end));
    return pow(u, power->exponent) * pow(1 - u, power->degree);
}

static void the_right_end_is_as_accurate_as_the_left(void **state)
{
    (void)state;
    rq_correction *near = alpert(singular_end(-0.95, 4));
    rq_correction *far = smooth(12, RQ_SPACING_EQUISPACED);
    power_at_end at_0 = {0, -0.95, 0};
    power_at_end at_1 = {1, -0.95, 0};
    const rq_complex left = integrate(near, far, 0, 1, 256, (rq_integrand){power_integrand, &at_0});
    const rq_complex right =
        integrate(far, near, 0, 1, 256, (rq_integrand){power_integrand, &at_1});
    assert_relative(left, 20, 1e-14);
    assert_relative(right, left, DBL_EPSILON);

    power_at_end tiny = {0, -0.95, 2};
    assert_relative(integrate(near, far, 0, 0.0005, 256, (rq_integrand){power_integrand, &tiny}),
                    13.6759598571182336393, 1e-14);
    rq_correction_destroy(near);
    rq_correction_destroy(far);
}

static void assert_options_refused(rq_alpert_options options, rq_status status, const char *words)
{
    rq_correction *end;
    assert_refused(rq_correction_alpert(&options, &end), status, words);
    assert_null(end);
}

static void bad_options_are_refused(void **state)
{
    (void)state;
    assert_options_refused(singular_end(-1, 4), RQ_INVALID, "above -1");
    assert_options_refused(singular_end(NAN, 4), RQ_INVALID, "above -1");
    assert_options_refused(singular_end(64.5, 4), RQ_OUT_OF_RANGE, "below 64");
    assert_options_refused(singular_end(2, 4), RQ_SINGULAR, "smooth");
    assert_options_refused(singular_end(0, 11), RQ_OUT_OF_RANGE, "from 1 to 10");
    assert_options_refused(
        (rq_alpert_options){.kind = RQ_END_POWER, .exponent = 63.5, .panels = 1000000000},
        RQ_OUT_OF_RANGE, "too large");
    assert_options_refused((rq_alpert_options){0}, RQ_INVALID, "log or a power");
    assert_options_refused((rq_alpert_options){.kind = RQ_END_LOG, .spacing = RQ_SPACING_CROWDED},
                           RQ_INVALID, "half-Chebyshev");
    assert_options_refused((rq_alpert_options){.kind = RQ_END_LOG, .far_order = 9}, RQ_OUT_OF_RANGE,
                           "far end");
    assert_options_refused((rq_alpert_options){.kind = RQ_END_POWER, .exact_exponent = "1/"},
                           RQ_INVALID, "exponent");
}

static void weights_serve_only_their_own_number_of_panels(void **state)
{
    (void)state;
    rq_correction *near = alpert((rq_alpert_options){.kind = RQ_END_LOG, .panels = 5});
    rq_correction *far = smooth(8, RQ_SPACING_CROWDED);
    rq_quadrature *rule;
    assert_refused(rq_corrected_trapezoid(near, far, 0, 1, 6, &rule), RQ_INVALID, "5 panels");
    assert_refused(rq_corrected_periodic(near, 0, 5, &rule), RQ_INVALID, "limiting");
    rq_correction_destroy(near);
    rq_correction_destroy(far);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finite_weights_are_exact_to_a_hundred_digits),
        cmocka_unit_test(an_exact_exponent_is_not_rounded_to_double),
        cmocka_unit_test(limiting_weights_are_those_of_very_many_panels),
        cmocka_unit_test(a_tiny_exponent_gives_the_weights_of_the_log),
        cmocka_unit_test(the_right_end_is_as_accurate_as_the_left),
        cmocka_unit_test(bad_options_are_refused),
        cmocka_unit_test(weights_serve_only_their_own_number_of_panels),
    };
    return cmocka_run_group_tests(tests, NULL, release_caches);
}
