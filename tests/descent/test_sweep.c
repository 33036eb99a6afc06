/* Seeded sweeps against the certified references. In each, the error estimate must cover the true
 * error whether or not the plan meets its tolerance, and nearly every plan must meet it. */
#include <stdio.h>

#include <reproquad/problem.h>

#include "base/ball.h"
#include "integrate.h"

enum {
    TRIALS = 40
};

typedef struct {
    rq_descent_integral integral;
    const char *f;
} trial;

typedef struct {
    char text[64];
} numeral;

/* The double as an exact formula, so that the reference is for the very same integral. */
static numeral exactly(double x)
{
    int exponent;
    const double whole = ldexp(frexp(x, &exponent), 53);
    numeral written;
    snprintf(written.text, sizeof written.text, "%.0f*2^(%d)", whole, exponent - 53);
    return written;
}

static rq_reference reference_for(const trial *drawn)
{
    const rq_descent_integral *p = &drawn->integral;
    const bool hankel = p->kernel == RQ_DESCENT_HANKEL;
    const numeral n[] = {exactly(p->a), exactly(p->b), exactly(p->alpha), exactly(p->beta),
                         exactly(p->c), exactly(p->m), exactly(p->k),     exactly(p->nu)};
    const rq_problem_spec spec = {
        .class_name = "oscillatory",
        .f = drawn->f,
        .a = n[0].text,
        .b = n[1].text,
        .alpha = n[2].text,
        .beta = n[3].text,
        .c = p->pole ? n[4].text : NULL,
        .m = p->pole ? n[5].text : NULL,
        .k = n[6].text,
        .kernel = hankel ? "hankel" : "exp",
        .nu = hankel ? n[7].text : NULL,
    };
    rq_reference reference;
    assert_ok(rq_integral(&spec, 18, &reference));
    return reference;
}

static void describe(const trial *drawn, double error, double estimate)
{
    const rq_descent_integral *p = &drawn->integral;
    print_message("# %s on [%g, %g], alpha %g, beta %g, pole %d at %.10g, m %u, k %g, kernel %d, "
                  "nu %g: error %.1e, estimate %.1e\n",
                  drawn->f, p->a, p->b, p->alpha, p->beta, p->pole, p->c, p->m, p->k, p->kernel,
                  p->nu, error, estimate);
}

/* Any kernel and weight, with the origin inside the interval and a pole on either side of it. */
static trial draw(random_stream *random)
{
    const char *const factors[] = {"1", "exp(x)", "cos(x) + i*x^2", "1 / (x + 2*i)"};
    const double orders[] = {0, 1, random_uniform(random, 0, 1)};
    trial drawn = {.f = factors[random_size(random, 0, RQ_COUNT(factors) - 1)]};
    rq_descent_integral *p = &drawn.integral;
    p->a = random_uniform(random, -2, -0.5);
    p->b = random_uniform(random, 0.5, 2);
    p->alpha = random_uniform(random, -0.99, 2);
    p->beta = random_uniform(random, -0.99, 2);
    p->pole = true;
    p->c = random_uniform(random, 0.2, 0.8);
    p->c *= random_size(random, 0, 1) == 0 ? p->a : p->b;
    p->m = (unsigned)random_size(random, 0, 6);
    p->k = random_log_uniform(random, 5, 1e5);
    p->kernel = random_size(random, 0, 2) == 0 ? RQ_DESCENT_EXP : RQ_DESCENT_HANKEL;
    p->nu = orders[random_size(random, 0, RQ_COUNT(orders) - 1)];
    return drawn;
}

static void sweep(uint64_t seed, void (*vary)(trial *drawn, random_stream *random))
{
    random_stream random = {.seed = seed};
    size_t declined = 0;
    double worst = 0;
    for (int j = 0; j < TRIALS; j++) {
        trial drawn = draw(&random);
        vary(&drawn, &random);
        const rq_reference truth = reference_for(&drawn);
        rq_descent_result result;
        const rq_status status = integrate(&drawn.integral, NULL, drawn.f, &result);
        const double error = cabs((result.value - truth.value) - truth.low);
        const double size = cabs(truth.value);
        if (status != RQ_OK || !(error <= result.error)) {
            describe(&drawn, error / size, result.error / size);
        }
        assert_true(error <= result.error);
        assert_true(status == RQ_NOT_CONVERGED || error <= 1e-12 * size);
        declined += status != RQ_OK;
        worst = status == RQ_OK ? fmax(worst, error / size) : worst;
    }
    print_message("# %zu of %d declined; worst relative error of the others %.1e\n", declined,
                  TRIALS, worst);
    assert_true(declined <= TRIALS / 8);
}

static void any_pole_inside(trial *drawn, random_stream *random)
{
    drawn->integral.pole = random_size(random, 0, 3) > 0;
}

static void pole_at_the_origin(trial *drawn, random_stream *random)
{
    (void)random;
    drawn->integral.c = 0;
}

static void origin_at_an_end(trial *drawn, random_stream *random)
{
    rq_descent_integral *p = &drawn->integral;
    p->kernel = RQ_DESCENT_HANKEL;
    *(p->c > 0 ? &p->a : &p->b) = 0;
    *(p->c > 0 ? &p->alpha : &p->beta) = p->nu - 1 + random_log_uniform(random, 0.001, 3);
    any_pole_inside(drawn, random);
}

static void origin_beside_an_end(trial *drawn, random_stream *random)
{
    rq_descent_integral *p = &drawn->integral;
    const double sign = random_size(random, 0, 1) == 0 ? 1 : -1;
    p->kernel = RQ_DESCENT_HANKEL;
    *(p->c > 0 ? &p->a : &p->b) = sign * random_log_uniform(random, 1e-8, 0.1) * p->c;
    any_pole_inside(drawn, random);
}

static void pole_beside_an_end(trial *drawn, random_stream *random)
{
    rq_descent_integral *p = &drawn->integral;
    p->c = (p->c > 0 ? p->b : p->a) * (1 - random_log_uniform(random, 1e-8, 0.1));
}

static void origin_far_away(trial *drawn, random_stream *random)
{
    rq_descent_integral *p = &drawn->integral;
    const double shift = copysign(random_log_uniform(random, 3, 300), p->c);
    p->a += shift;
    p->b += shift;
    p->c += shift;
    any_pole_inside(drawn, random);
}

static void low_frequency(trial *drawn, random_stream *random)
{
    drawn->integral.k = random_log_uniform(random, 1e-6, 5);
    any_pole_inside(drawn, random);
}

static void large_exponents(trial *drawn, random_stream *random)
{
    drawn->integral.alpha = random_uniform(random, 2, 20);
    drawn->integral.beta = random_uniform(random, 2, 20);
    any_pole_inside(drawn, random);
}

static void awkward_f(trial *drawn, random_stream *random)
{
    const char *const factors[] = {"1 / (1 + 25*x^2)", "1 / (x - 0.3 - 0.1*i)^3",
                                   "sqrt(1 + 4*x^2)",  "cos(12*x)",
                                   "exp(-4*x^2)",      "tanh(3*x + 1)"};
    drawn->f = factors[random_size(random, 0, RQ_COUNT(factors) - 1)];
    drawn->integral.k = random_log_uniform(random, 1, 1e3);
    drawn->integral.m %= 3;
    any_pole_inside(drawn, random);
}

static void hidden_singularity(trial *drawn, random_stream *random)
{
    const char *const factors[] = {
        "cos(4*x) / (1 + 25*x^2)",  "cos(6*x) + 1e-6 / (x - 0.2*i)",
        "1 + 1e-9 / (x - 0.1*i)^2", "exp(-x^2) + 1e-4 / (4*x^2 + 1)",
        "1 + 1e-9 * cos(60*x)",     "exp(x) + 1e-7 * atan(5*x)",
    };
    drawn->f = factors[random_size(random, 0, RQ_COUNT(factors) - 1)];
    drawn->integral.k = random_log_uniform(random, 3, 60);
    drawn->integral.m = 0;
    any_pole_inside(drawn, random);
}

typedef struct {
    const char *name;
    void (*vary)(trial *drawn, random_stream *random);
    uint64_t seed;
} family;

static void run_family(void **state)
{
    const family *chosen = *state;
    sweep(chosen->seed, chosen->vary);
}

int main(void)
{
    family families[] = {
        {"any pole inside, or none", any_pole_inside, 1},
        {"the pole at the origin", pole_at_the_origin, 2},
        {"the origin at an end", origin_at_an_end, 3},
        {"the origin beside an end, inside or out", origin_beside_an_end, 4},
        {"the pole beside an end", pole_beside_an_end, 5},
        {"the origin far outside", origin_far_away, 10},
        {"low frequency", low_frequency, 6},
        {"large exponents", large_exponents, 7},
        {"f singular or large above the interval", awkward_f, 8},
        {"a faint singularity, or one beneath a growing f", hidden_singularity, 9},
    };
    struct CMUnitTest tests[RQ_COUNT(families)];
    for (size_t j = 0; j < RQ_COUNT(families); j++) {
        tests[j] = (struct CMUnitTest){families[j].name, run_family, NULL, NULL, &families[j]};
    }
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failures;
}
