#include "support.h"

#include <float.h>

#include <reproquad/loginterp.h>

#include "base/ball.h"

#include <flint/fmpz_poly.h>

enum {
    COUNT = 200,
    /* Powers of t cancel by a few bits per degree. */
    BITS = 4 * COUNT + 100,
};

/* The integral of q(u) log|u| from 0 to `end`, by parts: Q log|end| less the integral of Q / u. */
static void integrate_from_zero(arb_t result, const arb_poly_t q, const arb_t end)
{
    arb_zero(result);
    if (arb_is_zero(end)) {
        return;
    }
    arb_poly_t Q;
    arb_t term;
    arb_poly_init(Q);
    arb_init(term);
    arb_poly_integral(Q, q, BITS);
    arb_poly_evaluate(result, Q, end, BITS);
    arb_abs(term, end);
    arb_log(term, term, BITS);
    arb_mul(result, result, term, BITS);
    arb_poly_shift_right(Q, Q, 1);
    arb_poly_integral(Q, Q, BITS);
    arb_poly_evaluate(term, Q, end, BITS);
    arb_sub(result, result, term, BITS);
    arb_poly_clear(Q);
    arb_clear(term);
}

/* Term by term, from T_k in powers of u = t - alpha. */
static double exact_moment(double alpha, size_t k)
{
    fmpz_poly_t T;
    arb_poly_t q;
    fmpz_poly_init(T);
    arb_poly_init(q);
    arb_ptr work = _arb_vec_init(3);
    fmpz_poly_chebyshev_t(T, k);
    arb_poly_set_fmpz_poly(q, T, BITS);
    arb_set_d(work, alpha);
    arb_poly_taylor_shift(q, q, work, BITS);
    arb_neg(work, work);
    arb_add_si(work, work, 1, BITS);
    integrate_from_zero(work + 1, q, work);
    arb_sub_si(work, work, 2, BITS);
    integrate_from_zero(work + 2, q, work);
    arb_sub(work, work + 1, work + 2, BITS);
    assert_true(mag_cmp_2exp_si(arb_radref(work), -60) < 0);
    const double moment = rq_arb_to_double(work);
    _arb_vec_clear(work, 3);
    arb_poly_clear(q);
    fmpz_poly_clear(T);
    return moment;
}

static void moments_match_their_enclosures(void **state)
{
    (void)state;
    const double places[] = {-1, -1 + 1e-12, -0.999, -0.6, 0, 0.25, 0.9, 1};
    for (size_t i = 0; i < RQ_COUNT(places); i++) {
        double xi[COUNT];
        assert_ok(rq_log_moments(places[i], COUNT, xi));
        for (size_t k = 0; k < COUNT; k += 1 + k / 8) {
            assert_close(xi[k], exact_moment(places[i], k), 4 * DBL_EPSILON);
        }
    }
}

static void a_point_outside_is_refused(void **state)
{
    (void)state;
    double xi = 0;
    assert_ok(rq_log_moments(0, 0, NULL));
    assert_refused(rq_log_moments(1.5, 1, &xi), RQ_INVALID, "outside");
    assert_true(isnan(xi));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moments_match_their_enclosures),
        cmocka_unit_test(a_point_outside_is_refused),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failed;
}
