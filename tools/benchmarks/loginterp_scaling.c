/* Log interpolation of sin x + e^x log(x + 1), from nothing to the interpolant and its integral,
 * against itself at a tenth of the size. A prime size takes the slower of the two transforms. */
#include <stdio.h>

#include <reproquad/loginterp.h>

#include "base/numeric.h"
#include "peak.h"

typedef struct {
    const char *name;
    size_t n;
    double error;
} size;

static rq_complex K(rq_point point, void *context)
{
    (void)context;
    const double x = rq_point_value(point);
    return sin(x) + exp(x) * log(rq_point_minus(point, -1));
}

static rq_status interpolate(void *context)
{
    size *problem = context;
    const rq_loginterp_options options = {.a = -1, .b = 1, .c = -1, .n = problem->n};
    rq_loginterp *P;
    RQ_TRY(rq_loginterp_create(&options, &(rq_integrand){K, NULL}, &P));
    const rq_point x = {0.3, 0};
    rq_complex value;
    const rq_status status = rq_loginterp_eval(P, x, &value);
    problem->error = cabs(value - K(x, NULL));
    rq_loginterp_destroy(P);
    return status;
}

/* Brings the code into memory, so that it is not counted as data. */
static rq_status warm_up(void *context)
{
    (void)context;
    return interpolate(&(size){.n = 101});
}

static bench_work work_of(size *problem)
{
    return (bench_work){.name = problem->name, .run = interpolate, .context = problem};
}

static rq_status compare_memory(size *small, size *large)
{
    size *problems[2] = {small, large};
    double bytes[2];
    printf("Log interpolation, peak memory\n");
    for (size_t i = 0; i < 2; i++) {
        bench_work work = work_of(problems[i]);
        work.prepare = warm_up;
        RQ_TRY(bench_peak_bytes(&work, &bytes[i]));
        printf("  %s: %.0f bytes a node\n", work.name, bytes[i] / (double)problems[i]->n);
    }
    const double ratio = bytes[1] / bytes[0];
    printf("  %.3gx the memory; target at most 11x: %s\n", ratio, ratio <= 11 ? "met" : "MISSED");
    return RQ_OK;
}

static rq_status compare_time(size *small, size *large)
{
    const bench_row row = {
        .title = "Log interpolation, time",
        .ours = work_of(large),
        .rival = work_of(small),
        .most_ratio = 15,
    };
    RQ_TRY(bench_compare(&row));
    RQ_TRY(bench_accuracy("error at x = 0.3, smaller size", small->error, 1e-12));
    return bench_accuracy("error at x = 0.3, larger size", large->error, 1e-12);
}

static rq_status benchmark(void)
{
    size smooth[2] = {{"n = 100000", 100000, NAN}, {"n = 1000000", 1000000, NAN}};
    size prime[2] = {{"prime n = 100003", 100003, NAN}, {"prime n = 1000003", 1000003, NAN}};
    RQ_TRY(compare_memory(&smooth[0], &smooth[1]));
    RQ_TRY(compare_memory(&prime[0], &prime[1]));
    RQ_TRY(compare_time(&smooth[0], &smooth[1]));
    return compare_time(&prime[0], &prime[1]);
}

int main(void)
{
    return bench_exit(benchmark());
}
