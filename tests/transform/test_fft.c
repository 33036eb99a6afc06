#include "support.h"

#include <float.h>
#include <pthread.h>
#include <string.h>

#include "base/memory.h"
#include "base/transform/fft.h"
#include "base/transform/roots.h"

typedef enum {
    FORWARD,
    BACKWARD,
    DCT2,
    DCT3,
    KINDS
} transform_kind;

typedef struct {
    size_t n;
    rq_fft *fft;
    rq_dct *dct;
    rq_complex *input;
} problem;

static problem random_problem(size_t n)
{
    problem made = {.n = n, .input = rq_allocate(n, sizeof(rq_complex))};
    assert_ok(rq_fft_create(n, &made.fft));
    assert_ok(rq_dct_create(n, &made.dct));
    random_stream random = {.seed = n};
    for (size_t j = 0; j < n; j++) {
        const double re = random_uniform(&random, -1, 1);
        made.input[j] = rq_cmplx(re, random_uniform(&random, -1, 1));
    }
    return made;
}

static void destroy(problem *p)
{
    rq_fft_destroy(p->fft);
    rq_dct_destroy(p->dct);
    free(p->input);
}

static rq_status transform(const problem *p, transform_kind kind, rq_complex *output)
{
    memcpy(output, p->input, p->n * sizeof *output);
    switch (kind) {
    case FORWARD:
        return rq_fft_forward(p->fft, output);
    case BACKWARD:
        return rq_fft_backward(p->fft, output);
    case DCT2:
        return rq_dct2(p->dct, output);
    default:
        return rq_dct3(p->dct, output);
    }
}

static rq_complex matrix_entry(transform_kind kind, size_t n, size_t row, size_t column)
{
    switch (kind) {
    case FORWARD:
        return rq_unit_root(row * column, n);
    case BACKWARD:
        return conj(rq_unit_root(row * column, n));
    case DCT2:
        return creal(rq_unit_root(row * (2 * column + 1), 4 * n));
    default:
        return creal(rq_unit_root(column * (2 * row + 1), 4 * n));
    }
}

/* Compares every `step`-th output, from the last, with the defining sum. */
static void check_length(size_t n, size_t step)
{
    problem p = random_problem(n);
    rq_complex *output = rq_allocate(n, sizeof *output);
    for (transform_kind kind = FORWARD; kind < KINDS; kind++) {
        assert_ok(transform(&p, kind, output));
        for (size_t back = 0; back < n; back += step) {
            const size_t row = n - 1 - back;
            rq_sum sum = {0};
            for (size_t column = 0; column < n; column++) {
                rq_sum_add(&sum, matrix_entry(kind, n, row, column) * p.input[column]);
            }
            assert_close(output[row], rq_sum_value(&sum), 8 * DBL_EPSILON * sqrt((double)n));
        }
    }
    free(output);
    destroy(&p);
}

static void every_short_length_matches_the_sums(void **state)
{
    (void)state;
    for (size_t n = 1; n <= 130; n++) {
        check_length(n, 1);
    }
}

static void long_smooth_and_prime_lengths_match_the_sums(void **state)
{
    (void)state;
    const size_t lengths[] = {2053, 4096, 4097, 4116, 6561, 15625, 16807, 65536, 100000, 100003};
    for (size_t i = 0; i < RQ_COUNT(lengths); i++) {
        check_length(lengths[i], lengths[i] / 6 + 1);
    }
}

typedef struct {
    const problem *shared;
    rq_complex *output;
    rq_status status;
} job;

static void *transform_every_way(void *argument)
{
    job *task = argument;
    for (transform_kind kind = FORWARD; kind < KINDS && task->status == RQ_OK; kind++) {
        task->status = transform(task->shared, kind, task->output + kind * task->shared->n);
    }
    return NULL;
}

static void threads_share_a_plan(void **state)
{
    (void)state;
    problem p = random_problem(20011);
    job jobs[4];
    pthread_t threads[RQ_COUNT(jobs)];
    for (size_t i = 0; i < RQ_COUNT(jobs); i++) {
        jobs[i] = (job){.shared = &p, .output = rq_allocate(KINDS * p.n, sizeof(rq_complex))};
    }
    transform_every_way(&jobs[0]);
    for (size_t i = 1; i < RQ_COUNT(jobs); i++) {
        assert_int_equal(pthread_create(&threads[i], NULL, transform_every_way, &jobs[i]), 0);
    }
    for (size_t i = 1; i < RQ_COUNT(jobs); i++) {
        pthread_join(threads[i], NULL);
        assert_ok(jobs[i].status);
        assert_memory_equal(jobs[i].output, jobs[0].output, KINDS * p.n * sizeof(rq_complex));
        free(jobs[i].output);
    }
    free(jobs[0].output);
    destroy(&p);
}

static void impossible_lengths_are_refused(void **state)
{
    (void)state;
    rq_fft *fft;
    rq_dct *dct;
    assert_refused(rq_fft_create(0, &fft), RQ_INVALID, "at least one point");
    assert_null(fft);
    assert_refused(rq_dct_create(SIZE_MAX, &dct), RQ_NO_MEMORY, "too large for memory");
    assert_null(dct);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_short_length_matches_the_sums),
        cmocka_unit_test(long_smooth_and_prime_lengths_match_the_sums),
        cmocka_unit_test(threads_share_a_plan),
        cmocka_unit_test(impossible_lengths_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
