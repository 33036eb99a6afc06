/* Seeded sweeps of the rules against certified integrals, at either end of any interval. */
#include <reproquad/problem.h>

#include "base/text.h"
#include "common.h"

/* Binary fractions, so that the text and the double are the same number. */
static double draw(random_stream *random, double low, double high)
{
    return round(1024 * random_uniform(random, low, high)) / 1024;
}

typedef struct {
    rq_problem *problem;
    rq_complex truth;
    bool at_right;
} trial;

/* f s + g, where f and g go through one to three radians on the interval. */
static trial draw_trial(random_stream *random, double exponent)
{
    const double a = draw(random, -3, 3);
    const double length = draw(random, 0.5, 2);
    trial made = {.at_right = random_size(random, 0, 1) == 1};
    char *texts[] = {
        rq_format("exp(%.4f*i*x)", draw(random, 1, 3) / length),
        rq_format("cos(%.4f*x)", draw(random, 1, 3) / length),
        rq_format("%.10f", a),
        rq_format("%.10f", a + length),
        rq_format("%.10f", exponent),
    };
    rq_problem_spec spec = {.f = texts[0], .g = texts[1], .a = texts[2], .b = texts[3]};
    if (exponent == 0) {
        spec.class_name = "log";
        spec.c = made.at_right ? spec.b : spec.a;
    } else {
        spec.class_name = "power";
        *(made.at_right ? &spec.beta : &spec.alpha) = texts[4];
    }
    rq_reference reference;
    assert_ok(rq_problem_create(&spec, &made.problem));
    assert_ok(rq_problem_reference(made.problem, 18, &reference));
    assert_int_equal(reference.basis, RQ_BASIS_CERTIFIED);
    made.truth = reference.value;
    for (size_t j = 0; j < RQ_COUNT(texts); j++) {
        free(texts[j]);
    }
    return made;
}

/* The error is below (3/n)^order, the size of the first term left out, or else it is rounding. It
 * is relative, since the integral and the weights both grow like 1/(1 + exponent). */
static void assert_converges(const trial *given, const rq_correction *near,
                             const rq_correction *far)
{
    const rq_parameters *p = rq_problem_parameters(given->problem);
    const rq_correction_info *info = rq_correction_describe(near);
    for (size_t n = 32; n <= 2048; n *= 4) {
        const double h = (p->b - p->a) / (double)n;
        double noise = 1 + cabs(given->truth);
        for (size_t j = 0; j < info->size; j++) {
            const double s = singular_function(info->exponent, info->nodes[j] * h);
            noise += h * fabs(info->weights[j]) * (1 + fabs(s));
        }
        const rq_complex value =
            integrate(given->at_right ? far : near, given->at_right ? near : far, p->a, p->b, n,
                      rq_problem_integrand(given->problem));
        assert_close(value, given->truth,
                     pow(3.0 / (double)n, info->order) * (1 + cabs(given->truth)) +
                         32 * DBL_EPSILON * noise);
    }
}

static void alperts_rule_for_any_exponent_and_k(void **state)
{
    (void)state;
    random_stream random = {.seed = 3};
    rq_correction *far = hybrid(RQ_END_SMOOTH, 16);
    for (size_t count = 0; count < 60; count++) {
        const double exponents[] = {0, draw(&random, -0.999, -0.9), draw(&random, -0.9, -0.01),
                                    draw(&random, 0.01, 0.99) + (double)(count % 3)};
        const double exponent = exponents[count % 4];
        rq_alpert_options options = singular_end(exponent, 1 + count / 6);
        options.spacing = count % 5 == 0 ? RQ_SPACING_EQUISPACED : RQ_SPACING_HALF_CHEBYSHEV;
        rq_correction *near = alpert(options);
        const trial given = draw_trial(&random, exponent);
        assert_converges(&given, near, far);
        rq_problem_destroy(given.problem);
        rq_correction_destroy(near);
    }
    rq_correction_destroy(far);
}

static void every_singular_hybrid_rule(void **state)
{
    (void)state;
    random_stream random = {.seed = 4};
    rq_correction *far = hybrid(RQ_END_SMOOTH, 32);
    size_t rules = 0;
    for (int halves = 3; halves <= 32; halves++) {
        for (rq_end_kind kind = RQ_END_LOG; kind <= RQ_END_POWER; kind++) {
            rq_correction *near;
            if (rq_correction_hybrid(kind, halves / 2.0, &near) == RQ_OK) {
                const trial given = draw_trial(&random, rq_correction_describe(near)->exponent);
                assert_converges(&given, near, far);
                rq_problem_destroy(given.problem);
                rq_correction_destroy(near);
                rules++;
            }
        }
    }
    assert_int_equal(rules, 22);
    rq_correction_destroy(far);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(alperts_rule_for_any_exponent_and_k),
        cmocka_unit_test(every_singular_hybrid_rule),
    };
    return cmocka_run_group_tests(tests, NULL, release_caches);
}
