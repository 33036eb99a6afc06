/* The principal value of exp(x) cos(kx) / (x - 0.3) on [-1, 1] to 1e-12, against GSL's QAWC. */
#include <stdio.h>

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <reproquad/descent.h>
#include <reproquad/problem.h>

#include "base/numeric.h"
#include "bench.h"

enum {
    INTERVALS = 100000
};

static const double TOLERANCE = 1e-12;

/* Both sides get the double nearest to 0.3. At k = 1e5 the true 0.3 has another 12th digit. */
static const double POLE = 0.3;
static const char POLE_EXACTLY[] = "5404319552844595 / 2^54";

typedef struct {
    double k;
    rq_descent *plan;
    gsl_integration_workspace *workspace;
    size_t evaluations;
    double value;
} side;

static rq_complex smooth_factor(rq_complex z, void *context)
{
    ((side *)context)->evaluations++;
    return cexp(z);
}

static double numerator(double x, void *context)
{
    side *work = context;
    work->evaluations++;
    return exp(x) * cos(work->k * x);
}

static rq_status by_descent(void *context)
{
    side *work = context;
    work->evaluations = 0;
    rq_descent_result result;
    RQ_TRY(rq_descent_apply(work->plan, &(rq_analytic){.eval = smooth_factor, .context = work},
                            &result));
    work->value = creal(result.value);
    return RQ_OK;
}

static rq_status by_qawc(void *context)
{
    side *work = context;
    work->evaluations = 0;
    gsl_function f = {numerator, work};
    double estimate;
    /* Its error is measured below, whatever its status says. */
    (void)gsl_integration_qawc(&f, -1, 1, POLE, 0, TOLERANCE, INTERVALS, work->workspace,
                               &work->value, &estimate);
    return RQ_OK;
}

static rq_status measure_error(const side *work, double *error)
{
    char k[32];
    snprintf(k, sizeof k, "%.0f", work->k);
    const rq_problem_spec spec = {
        .class_name = "oscillatory", .f = "exp(x)", .a = "-1", .b = "1", .c = POLE_EXACTLY, .k = k};
    rq_reference truth;
    RQ_TRY(rq_integral(&spec, 20, &truth));
    *error = fabs(work->value / creal(truth.value) - 1);
    return RQ_OK;
}

static rq_status check(const char *name, const side *work)
{
    double error;
    RQ_TRY(measure_error(work, &error));
    char what[100];
    snprintf(what, sizeof what, "relative error of %s after %zu evaluations", name,
             work->evaluations);
    return bench_accuracy(what, error, TOLERANCE);
}

/* The rival is always QAWC at k = 1e3, where it still meets the tolerance. */
static rq_status compare(double k, bool analytic, side *rival)
{
    const rq_descent_integral integral = {.a = -1, .b = 1, .pole = true, .c = POLE, .k = k};
    const rq_descent_options options = {.tolerance = TOLERANCE, .analytic = analytic};
    side ours = {.k = k};
    RQ_TRY(rq_descent_create(&integral, &options, &ours.plan));
    char title[120];
    snprintf(title, sizeof title, "Principal value at k = %g, %s", k,
             analytic ? "f declared analytic" : "with the search for singularities of f");
    const rq_status status = bench_compare(&(bench_row){
        .title = title,
        .ours = {.name = "steepest descent", .run = by_descent, .context = &ours},
        .rival = {.name = "QAWC at k = 1000", .run = by_qawc, .context = rival},
        .least_speedup = 200,
    });
    rq_descent_destroy(ours.plan);
    RQ_TRY(status);
    RQ_TRY(check("steepest descent", &ours));
    return check("QAWC", rival);
}

static rq_status compare_all(gsl_integration_workspace *workspace)
{
    side rival = {.k = 1e3, .workspace = workspace};
    RQ_TRY(compare(1e3, false, &rival));
    RQ_TRY(compare(1e3, true, &rival));
    RQ_TRY(compare(1e5, false, &rival));
    RQ_TRY(compare(1e5, true, &rival));

    double error;
    rival.k = 1e5;
    RQ_TRY(by_qawc(&rival));
    RQ_TRY(measure_error(&rival, &error));
    printf("QAWC at k = 100000 has a relative error of %.2g after %zu evaluations\n", error,
           rival.evaluations);
    return RQ_OK;
}

int main(void)
{
    gsl_set_error_handler_off();
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(INTERVALS);
    if (workspace == NULL) {
        return bench_exit(RQ_FAIL(RQ_NO_MEMORY, "no memory for QAWC"));
    }
    const rq_status status = compare_all(workspace);
    gsl_integration_workspace_free(workspace);
    return bench_exit(status);
}
