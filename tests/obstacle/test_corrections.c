/* Each kind of log correction gives its own order when it replaces Kress' log weights. */
#include "shapes.h"

static double error_on_kite(const rq_correction *correction, rq_obstacle_boundary boundary,
                            size_t n)
{
    rq_obstacle_options options = {.k = 2, .boundary = boundary, .n = 160};
    const rq_complex exact = one_value(kite_shape(), options);
    options.correction = correction;
    options.n = n;
    return cabs(one_value(kite_shape(), options) - exact);
}

/* Destroys the correction. Errors go like h^order (a + b log h), and n is large enough for the
 * second factor to cost under 0.4 of the order. */
static void expect_order(rq_correction *correction, double order, size_t n)
{
    for (int soft = 0; soft <= 1; soft++) {
        const rq_obstacle_boundary boundary = soft ? RQ_SOUND_SOFT : RQ_SOUND_HARD;
        const double coarse = error_on_kite(correction, boundary, n);
        assert_close(log2(coarse / error_on_kite(correction, boundary, 2 * n)), order, 0.4);
    }
    rq_correction_destroy(correction);
}

static void on_the_grid(void **state)
{
    (void)state;
    rq_correction *correction;
    assert_ok(rq_correction_kapur_rokhlin(2, &correction));
    expect_order(correction, 3, 151);
    assert_ok(rq_correction_kapur_rokhlin(6, &correction));
    expect_order(correction, 7, 501);
}

static void on_the_factor(void **state)
{
    (void)state;
    rq_correction *correction;
    for (size_t order = 3; order <= 7; order += 2) {
        assert_ok(rq_correction_zeta(order, &correction));
        expect_order(correction, (double)order, 151);
    }
}

static void off_the_grid(void **state)
{
    (void)state;
    rq_correction *correction;
    assert_ok(rq_correction_hybrid(RQ_END_LOG, 2, &correction));
    expect_order(correction, 3, 151);
    assert_ok(rq_correction_hybrid(RQ_END_LOG, 4, &correction));
    expect_order(correction, 5, 151);
    assert_ok(rq_correction_hybrid(RQ_END_LOG, 16, &correction));
    assert_close(error_on_kite(correction, RQ_SOUND_SOFT, 256), 0, 1e-13);
    assert_close(error_on_kite(correction, RQ_SOUND_HARD, 256), 0, 1e-13);
    rq_correction_destroy(correction);
}

static void a_correction_meets_a_tolerance(void **state)
{
    (void)state;
    rq_correction *correction;
    assert_ok(rq_correction_zeta(15, &correction));
    assert_close(one_value(kite_shape(), (rq_obstacle_options){.k = 2, .correction = correction}),
                 one_value(kite_shape(), (rq_obstacle_options){.k = 2}), 1e-12);
    rq_correction_destroy(correction);
}

static void unfit_corrections_are_refused(void **state)
{
    (void)state;
    rq_curve *curve = curve_of(disc_shape(1));
    rq_correction *correction;
    rq_obstacle *obstacle;
    assert_ok(rq_correction_hybrid(RQ_END_POWER, 4, &correction));
    rq_obstacle_options options = {.k = 1, .correction = correction};
    assert_refused(rq_obstacle_create(curve, &options, &obstacle), RQ_INVALID, "log");
    options.method = RQ_OBSTACLE_INDIRECT;
    assert_refused(rq_obstacle_create(curve, &options, &obstacle), RQ_INVALID, "Algorithm 4.3");
    rq_correction_destroy(correction);
    rq_curve_destroy(curve);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_the_grid),
        cmocka_unit_test(on_the_factor),
        cmocka_unit_test(off_the_grid),
        cmocka_unit_test(a_correction_meets_a_tolerance),
        cmocka_unit_test(unfit_corrections_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
