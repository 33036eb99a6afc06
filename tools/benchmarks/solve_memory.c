/* The peak memory of whole scattering solves, from the formulas to the far field, against that of
 * their one matrix. The baseline is a process that has made a small solve, so that it holds the
 * code of the libraries. Other numbers of unknowns than 800 and 8000 may be given as arguments. */
#include <stdio.h>
#include <stdlib.h>

#include <reproquad/grating.h>
#include <reproquad/obstacle.h>

#include "base/lu.h"
#include "base/numeric.h"
#include "peak.h"

static const double most_ratio = 1.3;

/* Solves with n unknowns, and gives the relative defect in the conservation of energy. */
typedef rq_status solver(size_t n, double *defect);

typedef struct {
    solver *solve;
    size_t n;
} job;

/* Enough nodes a wavelength for both problems, at every size. */
static double wavenumber(size_t n)
{
    return (double)n / 40;
}

static rq_status solve_kite(size_t n, double *defect)
{
    rq_curve *curve;
    RQ_TRY(rq_curve_parse("cos(t) + 0.65*cos(2*t) - 0.65", "1.5*sin(t)", &curve));
    rq_obstacle *obstacle;
    const rq_obstacle_options options = {.k = wavenumber(n), .n = n};
    rq_status status = rq_obstacle_create(curve, &options, &obstacle);
    double scattered = NAN;
    double extinction = NAN;
    if (status == RQ_OK) {
        status = rq_obstacle_width(obstacle, 0.3, &scattered, &extinction);
    }
    *defect = fabs(scattered / extinction - 1);
    rq_obstacle_destroy(obstacle);
    rq_curve_destroy(curve);
    return status;
}

static double sinusoid(double x, void *context)
{
    (void)context;
    return sin(x) / 2;
}

static rq_status solve_grating(size_t n, double *defect)
{
    const rq_grating_profile profile = {.height = sinusoid, .period = 2 * RQ_PI};
    rq_grating *grating;
    RQ_TRY(rq_grating_create(&profile, &grating));
    const rq_grating_options options = {.k = wavenumber(n) / 2, .theta = 1, .nodes = n};
    rq_diffraction *result;
    const rq_status status = rq_grating_solve(grating, &options, &result);
    *defect = status == RQ_OK ? fabs(result->energy_defect) : NAN;
    rq_diffraction_destroy(result);
    rq_grating_destroy(grating);
    return status;
}

static rq_status warm_up(void *context)
{
    double defect;
    return ((job *)context)->solve(32, &defect);
}

static rq_status run(void *context)
{
    const job *task = context;
    double defect;
    RQ_TRY(task->solve(task->n, &defect));
    return bench_accuracy("energy defect", defect, 1e-11);
}

static rq_status measure(const char *name, solver *solve, size_t n)
{
    printf("%s, %zu unknowns, peak memory\n", name, n);
    const bench_work work = {name, run, warm_up, &(job){solve, n}};
    double bytes;
    RQ_TRY(bench_peak_bytes(&work, &bytes));
    const double ratio = bytes / ((double)n * (double)n * sizeof(rq_complex));
    printf("  %.1f MB, %.3gx the matrix; target at most %gx: %s\n", bytes / 1e6, ratio, most_ratio,
           ratio <= most_ratio ? "met" : "MISSED");
    return RQ_OK;
}

static rq_status measure_both(const char *size)
{
    char *end;
    const long n = strtol(size, &end, 10);
    if (*end != '\0' || n <= 0) {
        return RQ_FAIL(RQ_INVALID, "'%s' is no number of unknowns", size);
    }
    RQ_TRY(measure("Sound-hard kite", solve_kite, (size_t)n));
    return measure("Sinusoidal grating", solve_grating, (size_t)n);
}

static rq_status benchmark(int count, char **sizes)
{
    for (int i = 0; i < count; i++) {
        RQ_TRY(measure_both(sizes[i]));
    }
    return RQ_OK;
}

int main(int argc, char **argv)
{
    rq_use_one_thread_pool();
    char *usual[] = {"800", "8000"};
    return bench_exit(argc > 1 ? benchmark(argc - 1, argv + 1) : benchmark(2, usual));
}
