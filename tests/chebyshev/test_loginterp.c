#include "../classical/rule_checks.h"

#include <float.h>
#include <pthread.h>

#include <reproquad/loginterp.h>

enum {
    MOST_TERMS = 24
};

/* p(u) + q(u) log|x - c|, with complex polynomials in u = (x - c) / (b - a). */
typedef struct {
    rq_loginterp_options on;
    rq_complex p[MOST_TERMS];
    rq_complex q[MOST_TERMS];
} log_polynomial;

static rq_complex log_polynomial_at(rq_point x, void *context)
{
    const log_polynomial *K = context;
    const double distance = rq_point_minus(x, K->on.c);
    const double logarithm = log(fabs(distance));
    rq_complex sum = 0;
    for (size_t k = MOST_TERMS; k-- > 0;) {
        sum = sum * (distance / (K->on.b - K->on.a)) + (K->p[k] + K->q[k] * logarithm);
    }
    return sum;
}

/* The integral from c to `end`. */
static rq_complex primitive(const log_polynomial *K, double end)
{
    const double distance = end - K->on.c;
    rq_complex sum = 0;
    for (size_t k = MOST_TERMS; k-- > 0 && distance != 0;) {
        const double power = (double)(k + 1);
        sum = sum * (distance / (K->on.b - K->on.a)) +
              (K->p[k] + K->q[k] * (log(fabs(distance)) - 1 / power)) / power;
    }
    return sum * distance;
}

static rq_complex exact_integral(const log_polynomial *K)
{
    return primitive(K, K->on.b) - primitive(K, K->on.a);
}

/* (1 + 2i) exp(u) log|x - c| + exp(-u), to rounding. */
static log_polynomial exponentials(rq_loginterp_options on)
{
    log_polynomial K = {.on = on, .p = {1}, .q = {rq_cmplx(1, 2)}};
    for (size_t k = 1; k < MOST_TERMS; k++) {
        K.p[k] = -K.p[k - 1] / (double)k;
        K.q[k] = K.q[k - 1] / (double)k;
    }
    return K;
}

static rq_loginterp *interpolant_of(log_polynomial *K)
{
    rq_loginterp *P;
    assert_ok(rq_loginterp_create(&K->on, &(rq_integrand){log_polynomial_at, K}, &P));
    return P;
}

static rq_quadrature *rule_for(const log_polynomial *K)
{
    rq_quadrature *rule;
    assert_ok(rq_loginterp_rule(&K->on, &rule));
    assert_nodes_ascend_inside(rule, K->on.a, K->on.b);
    return rule;
}

static double error_at(const rq_loginterp *P, log_polynomial *K, rq_point x)
{
    rq_complex value;
    assert_ok(rq_loginterp_eval(P, x, &value));
    return cabs(value - log_polynomial_at(x, K));
}

/* Trials take turns: c at a, at b, inside and split, inside and unsplit. */
static rq_loginterp_options random_options(random_stream *random, int trial)
{
    rq_loginterp_options on = {.a = random_uniform(random, -50, 50), .unsplit = trial % 4 == 3};
    on.b = on.a + random_log_uniform(random, 1e-3, 1e3);
    const double inside = random_uniform(random, on.a, on.b);
    on.c = trial % 4 == 0 ? on.a : trial % 4 == 1 ? on.b : inside;
    on.n2 = random_size(random, 1, 3);
    on.n = random_size(random, 2 * on.n2, MOST_TERMS);
    return on;
}

static void the_basis_is_reproduced_on_any_interval(void **state)
{
    (void)state;
    random_stream random = {.seed = 5};
    for (int trial = 0; trial < 600; trial++) {
        log_polynomial K = {.on = random_options(&random, trial)};
        for (size_t k = 0; k < K.on.n - K.on.n2; k++) {
            K.p[k] = rq_cis(random_uniform(&random, 0, 7));
            K.q[k] = k < K.on.n2 ? rq_cis(random_uniform(&random, 0, 7)) : 0;
        }
        rq_quadrature *rule = rule_for(&K);
        rq_loginterp *P = interpolant_of(&K);
        /* The samples are of size 10 or so. */
        const double noise = 100 * DBL_EPSILON * rq_quadrature_amplification(rule);
        assert_close(sum_of(rule, (rq_integrand){log_polynomial_at, &K}), exact_integral(&K),
                     noise);
        assert_close(rq_loginterp_integral(P), exact_integral(&K), noise);
        const rq_point x = {random_uniform(&random, K.on.a, K.on.b), 0};
        assert_close(error_at(P, &K, x), 0, 100 * noise / (K.on.b - K.on.a));
        rq_loginterp_destroy(P);
        rq_quadrature_destroy(rule);
    }
}

static void it_interpolates_and_the_weights_give_its_integral(void **state)
{
    (void)state;
    random_stream random = {.seed = 6};
    for (int trial = 0; trial < 200; trial++) {
        log_polynomial K = exponentials(random_options(&random, trial));
        rq_quadrature *rule = rule_for(&K);
        rq_loginterp *P = interpolant_of(&K);
        assert_int_equal(rq_quadrature_size(rule), (trial % 4 == 2 ? 2 : 1) * K.on.n);
        for (size_t j = 0; j < rq_quadrature_size(rule); j++) {
            assert_close(error_at(P, &K, rq_quadrature_nodes(rule)[j].x), 0, 1e-12);
        }
        assert_close(sum_of(rule, (rq_integrand){log_polynomial_at, &K}), rq_loginterp_integral(P),
                     200 * DBL_EPSILON * rq_quadrature_amplification(rule));
        rq_loginterp_destroy(P);
        rq_quadrature_destroy(rule);
    }
}

static double integration_error(rq_loginterp_options on)
{
    log_polynomial K = exponentials(on);
    rq_loginterp *P = interpolant_of(&K);
    const double error = cabs(rq_loginterp_integral(P) - exact_integral(&K));
    rq_loginterp_destroy(P);
    return error;
}

static void the_order_is_2_n2_plus_2_wherever_c_lies(void **state)
{
    (void)state;
    const double places[] = {2, 2 + 1e-9, 3.1, 5};
    for (size_t i = 0; i < RQ_COUNT(places); i++) {
        for (size_t n2 = 1; n2 <= 3; n2++) {
            rq_loginterp_options on = {.a = 2, .b = 5, .c = places[i], .n = 14, .n2 = n2};
            const double coarse = integration_error(on);
            on.n *= 2;
            /* The order is approached from above, and rounding forbids a larger n. */
            const double excess = log2(coarse / integration_error(on)) - (double)(2 * n2 + 2);
            assert_true(excess > -0.1 && excess < 1);
        }
    }
}

static void one_log_term_has_positive_weights(void **state)
{
    (void)state;
    for (size_t n = 2; n <= 300; n++) {
        rq_quadrature *rule = rule_for(&(log_polynomial){.on = {.b = 1, .n = n}});
        assert_close(rq_quadrature_amplification(rule), 1, 32 * DBL_EPSILON);
        rq_quadrature_destroy(rule);
    }
}

static void a_million_nodes_and_a_large_prime_reach_rounding(void **state)
{
    (void)state;
    const size_t sizes[] = {100003, 1000000};
    for (size_t i = 0; i < RQ_COUNT(sizes); i++) {
        log_polynomial K = exponentials((rq_loginterp_options){.b = 1, .c = 1, .n = sizes[i]});
        rq_loginterp *P = interpolant_of(&K);
        assert_close(rq_loginterp_integral(P), exact_integral(&K), 16 * DBL_EPSILON);
        for (int digits = 0; digits <= 6; digits++) {
            /* Interpolation magnifies the noise of the samples more, the closer x is to c. */
            const double distance = 0.7 * pow(10, -digits);
            assert_close(error_at(P, &K, (rq_point){1, -distance}), 0,
                         4 * DBL_EPSILON * sqrt((double)sizes[i] / distance));
        }
        rq_loginterp_destroy(P);
    }
}

typedef struct {
    const rq_loginterp *P;
    const rq_quadrature *rule;
    rq_integrand K;
    rq_complex results[100];
    bool ok;
} job;

static void *use_both(void *argument)
{
    job *task = argument;
    task->ok = rq_quadrature_apply(task->rule, &task->K, NULL, &task->results[0]) == RQ_OK;
    for (size_t i = 1; i < RQ_COUNT(task->results) && task->ok; i++) {
        const rq_point x = {1 / (double)i, 0};
        task->ok = rq_loginterp_eval(task->P, x, &task->results[i]) == RQ_OK;
    }
    return NULL;
}

static void threads_share_an_interpolant_and_a_rule(void **state)
{
    (void)state;
    log_polynomial K = exponentials((rq_loginterp_options){.b = 1, .c = 0.3, .n = 5000});
    rq_loginterp *P = interpolant_of(&K);
    rq_quadrature *rule = rule_for(&K);
    job alone = {.P = P, .rule = rule, .K = {log_polynomial_at, &K}};
    job jobs[4];
    pthread_t threads[RQ_COUNT(jobs)];
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        jobs[i] = alone;
        assert_int_equal(pthread_create(&threads[i], NULL, use_both, &jobs[i]), 0);
    }
    use_both(&alone);
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        pthread_join(threads[i], NULL);
        assert_true(jobs[i].ok);
        assert_memory_equal(jobs[i].results, alone.results, sizeof alone.results);
    }
    rq_loginterp_destroy(P);
    rq_quadrature_destroy(rule);
}

static void both_refuse(rq_loginterp_options on, rq_status status, const char *words)
{
    log_polynomial K = exponentials(on);
    rq_quadrature *rule;
    rq_loginterp *P;
    assert_refused(rq_loginterp_rule(&on, &rule), status, words);
    assert_refused(rq_loginterp_create(&on, &(rq_integrand){log_polynomial_at, &K}, &P), status,
                   words);
    assert_null(rule);
    assert_null(P);
}

static void singular_systems_are_reported(void **state)
{
    (void)state;
    rq_loginterp_options on = {.a = -1, .b = 1, .n = 15, .unsplit = true};
    both_refuse(on, RQ_SINGULAR, "one of the 15 nodes");
    /* With c in the middle, an even n and an odd n2, symmetry makes the system singular. */
    for (on.n = 4; on.n <= 200; on.n += 2) {
        for (on.n2 = 1; on.n2 <= 3; on.n2 += 2) {
            both_refuse(on, RQ_SINGULAR, "split the interval");
        }
    }
    both_refuse((rq_loginterp_options){.a = -1, .b = 1, .c = 1e-12, .n = 16, .unsplit = true},
                RQ_SINGULAR, "ill-conditioned");
    both_refuse((rq_loginterp_options){.b = 1, .n = 256, .n2 = 3}, RQ_SINGULAR, "fewer nodes");
    both_refuse((rq_loginterp_options){.b = 1, .n = 64, .n2 = 32}, RQ_SINGULAR, "fewer nodes");
}

/* Every system that is not refused must still give eight digits of a function in its span. */
static void what_is_accepted_is_accurate(void **state)
{
    (void)state;
    for (size_t n = 2; n <= 128; n += 1 + n / 32) {
        for (size_t n2 = 1; n2 < n; n2++) {
            log_polynomial K = {.on = {.b = 1, .n = n, .n2 = n2}, .p = {1}, .q = {1}};
            rq_quadrature *rule;
            const rq_status status = rq_loginterp_rule(&K.on, &rule);
            assert_true(status == RQ_OK || (status == RQ_SINGULAR && n2 > 2));
            if (status == RQ_OK) {
                assert_close(sum_of(rule, (rq_integrand){log_polynomial_at, &K}), 0, 1e-8);
            }
            rq_quadrature_destroy(rule);
        }
    }
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    both_refuse((rq_loginterp_options){.a = 1, .n = 8}, RQ_INVALID, "a < b");
    both_refuse((rq_loginterp_options){.b = 1, .c = NAN, .n = 8}, RQ_INVALID, "outside");
    both_refuse((rq_loginterp_options){.b = 1, .n = 1}, RQ_INVALID, "must exceed n2");
    both_refuse((rq_loginterp_options){.b = 1, .n = 999, .n2 = 257}, RQ_OUT_OF_RANGE, "256");
    both_refuse((rq_loginterp_options){.b = 1, .n = SIZE_MAX}, RQ_NO_MEMORY, "too large");

    log_polynomial K = exponentials((rq_loginterp_options){.b = 1, .c = 0.5, .n = 8});
    rq_loginterp *P = interpolant_of(&K);
    rq_complex value;
    assert_refused(rq_loginterp_eval(P, (rq_point){1, 1e-30}, &value), RQ_OUT_OF_RANGE, "outside");
    assert_refused(rq_loginterp_eval(P, (rq_point){0.5, 0}, &value), RQ_NOT_FINITE, "singular");
    rq_loginterp_destroy(P);
    K.p[0] = NAN;
    assert_refused(rq_loginterp_create(&K.on, &(rq_integrand){log_polynomial_at, &K}, &P),
                   RQ_NOT_FINITE, "not finite at x");
    assert_refused(rq_loginterp_create(&K.on, NULL, &P), RQ_INVALID, "no function");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_basis_is_reproduced_on_any_interval),
        cmocka_unit_test(it_interpolates_and_the_weights_give_its_integral),
        cmocka_unit_test(the_order_is_2_n2_plus_2_wherever_c_lies),
        cmocka_unit_test(one_log_term_has_positive_weights),
        cmocka_unit_test(a_million_nodes_and_a_large_prime_reach_rounding),
        cmocka_unit_test(threads_share_an_interpolant_and_a_rule),
        cmocka_unit_test(singular_systems_are_reported),
        cmocka_unit_test(what_is_accepted_is_accurate),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
