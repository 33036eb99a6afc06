/* The finite-part rule at all n points, planning included, against itself at a tenth of the size.
 */
#include <stdio.h>

#include <reproquad/circle.h>

#include "base/memory.h"
#include "base/numeric.h"
#include "peak.h"

typedef struct {
    size_t n;
    rq_complex *values;
} problem;

/* A superconvergence point. */
static const double tau = 2.0 / 3;

static rq_status sample(void *context)
{
    const problem *size = context;
    for (size_t i = 0; i < size->n; i++) {
        size->values[i] = rq_cis(2 * RQ_PI * (double)i / (double)size->n);
    }
    return RQ_OK;
}

static rq_status integrate(void *context)
{
    const problem *size = context;
    rq_circle_operator *plan;
    RQ_TRY(rq_circle_operator_create(&(rq_circle_scheme){.n = size->n, .tau = tau},
                                     &(rq_circle_terms){.finite_part = 1}, &plan));
    const rq_status status = rq_circle_operator_apply(plan, size->values);
    rq_circle_operator_destroy(plan);
    return status;
}

/* The rule errs by under 3h^2 on exp(it), and its weights, of total size 6n, magnify rounding. */
static rq_status check(const char *what, const problem *size)
{
    const double h = 2 * RQ_PI / (double)size->n;
    double error = 0;
    for (size_t i = 0; i < size->n; i++) {
        const rq_complex exact = -4 * RQ_PI * rq_cis(h * ((double)i + (1 + tau) / 2));
        error = fmax(error, cabs(size->values[i] - exact));
    }
    return bench_accuracy(what, error, 3 * h * h + 6 * (double)size->n * 2e-15);
}

static rq_status compare(const char *title, problem *large, problem *small)
{
    const bench_row row = {.title = title,
                           .ours = {"large", integrate, sample, large},
                           .rival = {"a tenth of it", integrate, sample, small},
                           .most_ratio = 15};
    RQ_TRY(bench_compare(&row));
    RQ_TRY(check("large", large));
    return check("a tenth of it", small);
}

static rq_status run(const char *title, size_t large_n, size_t small_n)
{
    problem large = {large_n, rq_allocate(large_n, sizeof(rq_complex))};
    problem small = {small_n, rq_allocate(small_n, sizeof(rq_complex))};
    const rq_status status =
        large.values && small.values ? compare(title, &large, &small) : RQ_NO_MEMORY;
    free(large.values);
    free(small.values);
    return status;
}

/* Beside the values themselves. */
static rq_status print_memory(size_t n)
{
    problem size = {n, rq_allocate(n, sizeof(rq_complex))};
    const bench_work work = {.run = integrate, .prepare = sample, .context = &size};
    double bytes;
    const rq_status status = size.values == NULL ? RQ_NO_MEMORY : bench_peak_bytes(&work, &bytes);
    free(size.values);
    RQ_TRY(status);
    printf("  n = %zu: %.0f bytes a node\n", n, bytes / (double)n);
    return RQ_OK;
}

static rq_status run_all(void)
{
    const size_t sizes[] = {100000, 1000000, 100003, 1000003};
    printf("Finite-part rule at all n points, peak memory\n");
    for (size_t i = 0; i < RQ_COUNT(sizes); i++) {
        RQ_TRY(print_memory(sizes[i]));
    }
    RQ_TRY(run("Finite-part rule at all n points, n = 1,000,000", 1000000, 100000));
    return run("Finite-part rule at all n points, prime n = 1,000,003", 1000003, 100003);
}

int main(void)
{
    return bench_exit(run_all());
}
