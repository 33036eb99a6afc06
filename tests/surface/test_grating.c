/* The grating's coefficients against closed forms, other methods and conservation laws. */
#include "base/dense.h"
#include "harmonics.h"

/* Slopes stay below 3 times `steepness`. */
static harmonics random_profile(random_stream *random, double steepness)
{
    harmonics f = {.period = random_log_uniform(random, 1e-3, 1e3)};
    f.mean = random_uniform(random, -2, 2) * f.period;
    for (size_t m = 1; m <= RQ_COUNT(f.c); m++) {
        const double slope = random_uniform(random, 0, steepness);
        f.c[m - 1] = slope * f.period / (2 * RQ_PI * (double)m) *
                     rq_cis(random_uniform(random, 0, 2 * RQ_PI));
    }
    return f;
}

static rq_grating_options random_wave(random_stream *random, const harmonics *f, double most)
{
    const double k = 2 * RQ_PI / f->period * random_log_uniform(random, 0.06, most);
    return (rq_grating_options){.k = k, .theta = random_uniform(random, 0.01, RQ_PI - 0.01)};
}

static void flat_surface_is_a_mirror(void **state)
{
    (void)state;
    random_stream random = {.seed = 1};
    for (int i = 0; i < 15; i++) {
        const harmonics f = random_profile(&random, 0);
        const rq_grating_options wave = random_wave(&random, &f, 20);
        rq_diffraction *result = diffract(f, wave);
        const rq_complex mirrored = -rq_cis(-2 * wave.k * sin(wave.theta) * f.mean);
        for (size_t p = 0; p < result->count; p++) {
            const rq_diffraction_order *order = &result->orders[p];
            assert_close(order->coefficient, order->n == 0 ? mirrored : 0, result->error);
        }
        assert_close(order_of(result, 0)->angle, wave.theta, 1e-14);
        rq_diffraction_destroy(result);
    }
}

/* Rayleigh's own method: on a shallow profile the plane waves reach down to the surface, and can
 * be fitted to the boundary condition. It needs no Green's function and no lift. */
static void check_by_collocation(harmonics f, rq_grating_options wave)
{
    enum {
        REACH = 45,
        SIZE = 2 * REACH + 1
    };
    rq_dense matrix;
    assert_ok(rq_dense_create(SIZE, &matrix));
    rq_complex u[SIZE];
    rq_complex beta[SIZE];
    for (int p = 0; p < SIZE; p++) {
        const double alpha =
            wave.k * sin(RQ_PI / 2 - wave.theta) + 2 * RQ_PI * (p - REACH) / f.period;
        beta[p] =
            p == REACH ? wave.k * sin(wave.theta) : csqrt((wave.k - alpha) * (wave.k + alpha));
    }
    for (int j = 0; j < SIZE; j++) {
        const double y = harmonics_at(f.period * j / SIZE, &f) - f.mean;
        u[j] = -cexp(-I * beta[REACH] * y);
        for (int p = 0; p < SIZE; p++) {
            matrix.entries[j + p * SIZE] =
                rq_cis(2 * RQ_PI * ((p - REACH) * j % SIZE) / SIZE) * cexp(I * beta[p] * y);
        }
    }
    assert_ok(rq_dense_factor(&matrix));
    rq_dense_solve(&matrix, 1, u);
    rq_dense_destroy(&matrix);

    rq_diffraction *result = diffract(f, wave);
    for (size_t i = 0; i < result->count; i++) {
        const long p = result->orders[i].n + REACH;
        const rq_complex phase = cexp(-I * (beta[p] + beta[REACH]) * f.mean);
        assert_close(result->orders[i].coefficient, u[p] * phase, result->error + 1e-14);
    }
    rq_diffraction_destroy(result);
}

static void shallow_profiles_match_rayleigh_method(void **state)
{
    (void)state;
    random_stream random = {.seed = 2};
    for (int i = 0; i < 20; i++) {
        const harmonics f = random_profile(&random, 0.03);
        check_by_collocation(f, random_wave(&random, &f, 4));
    }
}

static void holds_at_and_beside_wood_anomalies(void **state)
{
    (void)state;
    const harmonics shallow = {2 * RQ_PI, -0.3, {0.1, 0.02 * I}};
    check_by_collocation(shallow, (rq_grating_options){.k = 1, .theta = RQ_PI / 2});

    const harmonics deep = {1, 0, {0.2, 0.05 * I}};
    rq_diffraction *at = diffract(deep, (rq_grating_options){.k = 2 * RQ_PI, .theta = RQ_PI / 2});
    assert_int_equal(at->count, 3);
    assert_close(order_of(at, 0)->efficiency, 1, 1e-13);
    assert_close(order_of(at, 1)->efficiency, 0, 0);
    for (int power = -14; power <= -2; power += 2) {
        for (int side = -1; side <= 1; side += 2) {
            const double offset = pow(10, power);
            const double k = 2 * RQ_PI * (1 + side * offset);
            rq_diffraction *beside =
                diffract(deep, (rq_grating_options){.k = k, .theta = RQ_PI / 2});
            assert_int_equal(beside->count, side < 0 ? 1 : 3);
            assert_close(beside->energy_defect, 0, 1e-13);
            assert_close(order_of(beside, 0)->coefficient, order_of(at, 0)->coefficient,
                         10 * sqrt(offset));
            rq_diffraction_destroy(beside);
        }
    }
    rq_diffraction_destroy(at);
}

static void holds_down_to_grazing(void **state)
{
    (void)state;
    for (int power = -14; power <= -2; power += 4) {
        const double theta = pow(10, power);
        check_by_collocation((harmonics){2 * RQ_PI, 1, {0.1}},
                             (rq_grating_options){.k = 2.3, .theta = theta});
        const rq_grating_options wave = {.k = 2.5, .theta = RQ_PI - theta};
        rq_diffraction *result = diffract(paper_sinusoid(0.5), wave);
        assert_close(result->energy_defect, 0, 1e-13);
        assert_close(order_of(result, 0)->coefficient, -1, 50 * theta + 1e-13);
        rq_diffraction_destroy(result);
    }
}

/* Converged values from a separate program, which Chandezon's method confirmed to 3e-14. */
static void deep_sinusoids_match_chandezon_method(void **state)
{
    (void)state;
    static const struct {
        double epsilon;
        double theta;
        double efficiencies[5]; /* of the orders 0, -1, ... */
    } cases[] = {
        {0.375, RQ_PI / 2, {0.42285040564264, 0.01163793496048, 0.27693686221820}},
        {0.5, RQ_PI / 2, {0.33678081697573, 0.16997912154154, 0.16163046997060}},
        {0.7, RQ_PI / 2, {0.34573297371805, 0.09495943020140, 0.23217408293958}},
        {0.7,
         RQ_PI / 6,
         {0.23264446330636, 0.05680370053823, 0.23579331204251, 0.24618856081435,
          0.22856996329855}},
    };
    for (size_t i = 0; i < 2 * RQ_COUNT(cases); i++) {
        const rq_grating_options wave = {.k = 1.25 / 0.546,
                                         .theta = cases[i / 2].theta,
                                         .tail = i % 2 ? RQ_TAIL_LAGUERRE : RQ_TAIL_TRAPEZOID};
        rq_diffraction *result = diffract(paper_sinusoid(cases[i / 2].epsilon), wave);
        for (long n = 0; n >= result->orders[0].n; n--) {
            assert_close(order_of(result, n)->efficiency, cases[i / 2].efficiencies[-n], 3e-14);
        }
        rq_diffraction_destroy(result);
    }
}

/* Sent back along order n, the wave leaves along the incident ray, with the same beta_n u_n/beta_0
 * up to the factor that the normalisation of the two waves gives. */
static void conserves_energy_and_is_reciprocal(void **state)
{
    (void)state;
    random_stream random = {.seed = 3};
    for (int i = 0; i < 12; i++) {
        const harmonics f = random_profile(&random, 0.8);
        const rq_grating_options wave = random_wave(&random, &f, 12);
        rq_diffraction *forth = diffract(f, wave);
        assert_close(forth->energy_defect, 0, 1e-12);
        const rq_diffraction_order *out = &forth->orders[random_size(&random, 0, forth->count - 1)];
        rq_diffraction *back =
            diffract(f, (rq_grating_options){.k = wave.k, .theta = RQ_PI - out->angle});
        assert_close(order_of(back, out->n)->coefficient * sin(wave.theta),
                     out->coefficient * sin(out->angle), 1e-12);
        rq_diffraction_destroy(back);
        rq_diffraction_destroy(forth);
    }
}

static void moving_the_surface_only_turns_the_phases(void **state)
{
    (void)state;
    random_stream random = {.seed = 4};
    for (int i = 0; i < 6; i++) {
        const harmonics f = random_profile(&random, 0.6);
        rq_grating_options wave = random_wave(&random, &f, 6);
        rq_diffraction *here = diffract(f, wave);

        const double right = random_uniform(&random, 0, 2 * RQ_PI);
        harmonics moved = f;
        moved.mean = random_uniform(&random, 0.3, 1) * f.period;
        for (size_t m = 1; m <= RQ_COUNT(f.c); m++) {
            moved.c[m - 1] *= rq_cis(-(double)m * right);
        }
        wave.keep_height = true;
        wave.coupling = random_uniform(&random, 1, 9) / f.period;
        wave.tail = RQ_TAIL_LAGUERRE;
        rq_diffraction *there = diffract(moved, wave);
        assert_close(there->lift, 0, 0);
        for (size_t p = 0; p < here->count; p++) {
            const rq_diffraction_order *order = &here->orders[p];
            const double path = (sin(wave.theta) + sin(order->angle)) * (moved.mean - f.mean);
            const rq_complex turn = rq_cis(-wave.k * path - (double)order->n * right);
            assert_close(there->orders[p].coefficient, order->coefficient * turn, 1e-12);
        }
        rq_diffraction_destroy(there);
        rq_diffraction_destroy(here);
    }
}

static void reaches_a_hundred_wavelengths_a_period(void **state)
{
    (void)state;
    rq_diffraction *result = diffract((harmonics){1, 0, {0.08, 0.02 * I}},
                                      (rq_grating_options){.k = 200 * RQ_PI, .theta = RQ_PI / 3});
    assert_int_equal(result->count, 201);
    assert_close(result->error, 0, 1e-12);
    assert_close(result->energy_defect, 0, 1e-12);
    rq_diffraction_destroy(result);
}

static void estimates_cover_the_error(void **state)
{
    (void)state;
    random_stream random = {.seed = 7};
    for (int i = 0; i < 10; i++) {
        const harmonics f = random_profile(&random, 1);
        rq_grating_options wave = random_wave(&random, &f, 8);
        rq_diffraction *truth = diffract(f, wave);

        wave.tolerance = random_log_uniform(&random, 1e-10, 1e-2);
        rq_diffraction *loose = diffract(f, wave);
        assert_true(distance_between(loose, truth) <= loose->error);
        assert_true(loose->error <= wave.tolerance && loose->nodes <= truth->nodes);

        wave.nodes = random_size(&random, 9, 50);
        wave.estimate = true;
        rq_diffraction *given = diffract(f, wave);
        assert_int_equal(given->nodes, wave.nodes);
        assert_relative(given->error, distance_between(given, truth), 0.05);
        rq_diffraction_destroy(given);
        rq_diffraction_destroy(loose);
        rq_diffraction_destroy(truth);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flat_surface_is_a_mirror),
        cmocka_unit_test(shallow_profiles_match_rayleigh_method),
        cmocka_unit_test(holds_at_and_beside_wood_anomalies),
        cmocka_unit_test(holds_down_to_grazing),
        cmocka_unit_test(deep_sinusoids_match_chandezon_method),
        cmocka_unit_test(conserves_energy_and_is_reciprocal),
        cmocka_unit_test(moving_the_surface_only_turns_the_phases),
        cmocka_unit_test(reaches_a_hundred_wavelengths_a_period),
        cmocka_unit_test(estimates_cover_the_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
