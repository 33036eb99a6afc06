#include "support.h"

#include "base/dense.h"

/* The Fourier matrix F has F^-1 = F^H / n, and so the condition number n in the 1-norm.
 * The estimate takes |re| + |im| for a modulus, which is up to sqrt(2) more. */
static void inverts_the_fourier_matrix(void **state)
{
    (void)state;
    enum {
        N = 37
    };
    rq_dense matrix;
    rq_complex inverse[N * N] = {0};
    assert_ok(rq_dense_create(N, &matrix));
    for (size_t k = 0; k < RQ_COUNT(inverse); k++) {
        matrix.entries[k] = rq_cis(2 * RQ_PI * (double)((k % N) * (k / N) % N) / N);
        inverse[k] = k % N == k / N;
    }
    assert_ok(rq_dense_factor(&matrix));
    assert_true(matrix.condition >= N - 1e-9 && matrix.condition <= N * sqrt(2));
    rq_dense_solve(&matrix, N, inverse);
    for (size_t k = 0; k < RQ_COUNT(inverse); k++) {
        assert_close(inverse[k], rq_cis(-2 * RQ_PI * (double)((k % N) * (k / N) % N) / N) / N,
                     1e-14);
    }
    rq_dense_destroy(&matrix);
}

static rq_status solve_2x2(const rq_complex entries[4], rq_complex column[2])
{
    rq_dense matrix;
    assert_ok(rq_dense_create(2, &matrix));
    for (size_t k = 0; k < 4; k++) {
        matrix.entries[k] = entries[k];
    }
    const rq_status status = rq_dense_factor(&matrix);
    if (status == RQ_OK) {
        rq_dense_solve(&matrix, 1, column);
    }
    rq_dense_destroy(&matrix);
    return status;
}

static void entries_go_column_by_column(void **state)
{
    (void)state;
    rq_complex column[2] = {2 * I, 7};
    assert_ok(solve_2x2((rq_complex[]){0, 1, I, 3}, column));
    assert_close(column[0], 1, 1e-15);
    assert_close(column[1], 2, 1e-15);
}

static void hopeless_systems_are_refused(void **state)
{
    (void)state;
    rq_complex column[2] = {0};
    assert_int_equal(solve_2x2((rq_complex[]){1, 2, 2, 4}, column), RQ_SINGULAR);
    assert_int_equal(solve_2x2((rq_complex[]){1, 1, 1, 1 + 0x1p-52}, column), RQ_SINGULAR);
    assert_int_equal(solve_2x2((rq_complex[]){1, NAN, 0, 1}, column), RQ_NOT_FINITE);
    rq_dense matrix;
    assert_refused(rq_dense_create(10000000, &matrix), RQ_NO_MEMORY, "too large for memory");
    rq_dense_destroy(&matrix);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inverts_the_fourier_matrix),
        cmocka_unit_test(entries_go_column_by_column),
        cmocka_unit_test(hopeless_systems_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
