#include "support.h"

#include <cblas.h>
#include <float.h>
#include <string.h>

#ifdef _OPENMP
#include <omp.h>
#endif

#include "base/dense.h"
#include "base/lu.h"
#include "base/memory.h"

static rq_dense random_matrix(size_t n)
{
    rq_dense matrix;
    assert_ok(rq_dense_create(n, &matrix));
    random_stream random = {.seed = n};
    for (size_t i = 0; i < n * n; i++) {
        const double re = random_uniform(&random, -1, 1);
        matrix.entries[i] = rq_cmplx(re, random_uniform(&random, -1, 1));
    }
    return matrix;
}

/* The right-hand side is the sum of the first and last columns, or rows for the transpose. */
static void check_solves(size_t n)
{
    rq_dense matrix = random_matrix(n);
    rq_complex *column = rq_allocate(2 * n, sizeof *column);
    rq_complex *row = column + n;
    for (size_t i = 0; i < n; i++) {
        column[i] = matrix.entries[i] + matrix.entries[i + (n - 1) * n];
        row[i] = matrix.entries[i * n] + matrix.entries[n - 1 + i * n];
    }
    assert_ok(rq_dense_factor(&matrix));
    rq_dense_solve(&matrix, 1, column);
    rq_dense_solve_transposed(&matrix, row);
    for (size_t i = 0; i < n; i++) {
        const double expected = (i == 0) + (i == n - 1);
        assert_close(column[i], expected, 8 * DBL_EPSILON * matrix.condition);
        assert_close(row[i], expected, 8 * DBL_EPSILON * matrix.condition);
    }
    free(column);
    rq_dense_destroy(&matrix);
}

static void systems_are_solved_whoever_runs_the_threads(void **state)
{
    (void)state;
    const size_t sizes[] = {1, 2, 95, 96, 97, 192, 193, 500};
    for (int blas_threads = 2; blas_threads >= 1; blas_threads--) {
        openblas_set_num_threads(blas_threads);
        for (size_t i = 0; i < RQ_COUNT(sizes); i++) {
            check_solves(sizes[i]);
        }
    }
    check_solves(2001);
}

static void a_zero_column_is_found_in_any_panel(void **state)
{
    (void)state;
    const size_t n = 200;
    for (size_t j = 0; j < n; j += 99) {
        rq_dense matrix = random_matrix(n);
        memset(matrix.entries + j * n, 0, n * sizeof *matrix.entries);
        assert_false(rq_lu_factor(n, matrix.entries, matrix.pivots));
        rq_dense_destroy(&matrix);
    }
}

#ifdef _OPENMP
static void the_factors_do_not_depend_on_the_threads(void **state)
{
    (void)state;
    openblas_set_num_threads(1);
    const size_t n = 1000;
    rq_dense factors[3];
    for (int i = 0; i < 3; i++) {
        omp_set_num_threads(i + 1);
        factors[i] = random_matrix(n);
        assert_ok(rq_dense_factor(&factors[i]));
        assert_true(memcmp((void *)factors[i].entries, (void *)factors[0].entries,
                           n * n * sizeof(rq_complex)) == 0);
    }
    for (int i = 0; i < 3; i++) {
        rq_dense_destroy(&factors[i]);
    }
    omp_set_num_threads(1);
}
#endif

static void one_pool_is_chosen_unless_the_user_chose(void **state)
{
    (void)state;
    openblas_set_num_threads(2);
    setenv("OPENBLAS_NUM_THREADS", "2", 1);
    rq_use_one_thread_pool();
    assert_int_equal(openblas_get_num_threads(), 2);
    unsetenv("OPENBLAS_NUM_THREADS");
    rq_use_one_thread_pool();
    assert_int_equal(openblas_get_num_threads(), 1);
    check_solves(300);
}

int main(void)
{
    const bool blas_has_a_pool = openblas_get_parallel() == OPENBLAS_THREAD;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(systems_are_solved_whoever_runs_the_threads),
        cmocka_unit_test(a_zero_column_is_found_in_any_panel),
#ifdef _OPENMP
        unit_test_if(blas_has_a_pool, the_factors_do_not_depend_on_the_threads),
#endif
        unit_test_if(blas_has_a_pool, one_pool_is_chosen_unless_the_user_chose),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
