#include "support.h"

#include <float.h>

#include "base/ball.h"
#include "base/transform/roots.h"

static rq_complex true_root(size_t m, size_t n)
{
    acb_t z;
    acb_init(z);
    acb_set_si(z, -2 * (slong)m);
    acb_div_ui(z, z, n, 160);
    acb_exp_pi_i(z, z, 160);
    const rq_complex root = rq_acb_to_complex(z);
    acb_clear(z);
    return root;
}

static void each_part_is_accurate_whatever_the_index(void **state)
{
    (void)state;
    random_stream random = {.seed = 1};
    for (int trial = 0; trial < 2000; trial++) {
        const size_t n = (size_t)random_log_uniform(&random, 1, 1e9);
        const size_t m = random_size(&random, 0, 1000 * n);
        const rq_complex truth = true_root(m, n);
        const rq_complex root = rq_unit_root(m, n);
        assert_close(creal(root), creal(truth), 2 * DBL_EPSILON * fabs(creal(truth)) + 1e-40);
        assert_close(cimag(root), cimag(truth), 2 * DBL_EPSILON * fabs(cimag(truth)) + 1e-40);
    }
}

static void tabulated_roots_are_accurate(void **state)
{
    (void)state;
    random_stream random = {.seed = 2};
    for (size_t n = 1; n < 100000000; n = 7 * n + 1) {
        rq_roots roots;
        assert_ok(rq_roots_create(n, &roots));
        for (int trial = 0; trial < 200; trial++) {
            const size_t m = trial == 0 ? n - 1 : random_size(&random, 0, n - 1);
            assert_close(rq_roots_at(&roots, m), true_root(m, n), 1.5 * DBL_EPSILON);
        }
        rq_roots_destroy(&roots);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_part_is_accurate_whatever_the_index),
        cmocka_unit_test(tabulated_roots_are_accurate),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failures;
}
