#include "interpolation.h"

#include <float.h>

#include <reproquad/classical.h>

#include "base/numeric.h"
#include "functions.h"

enum {
    /* Enough for a plot, or for the size of the noise. */
    ROUGH_PANELS = 48
};

/* |P - K|, or |P| if there is no K. */
typedef struct {
    const rq_loginterp *P;
    const rq_integrand *K;
} difference;

static rq_complex absolute_difference(rq_point x, void *context)
{
    const difference *of = context;
    rq_complex value;
    if (rq_loginterp_eval(of->P, x, &value) != RQ_OK) {
        return NAN;
    }
    return cabs(of->K == NULL ? value : value - of->K->eval(x, of->K->context));
}

/* The 1-norm of the interpolant of `data`, less K. */
static rq_status distance(const rq_loginterp_options *options, const rq_integrand *data,
                          const rq_integrand *K, size_t panels, double *norm)
{
    const rq_graded_options mesh = {.a = -1, .b = 1, .c = options->c, .panels = panels};
    rq_loginterp *P = NULL;
    rq_quadrature *rule = NULL;
    rq_complex value = NAN;
    rq_status status = rq_loginterp_create(options, data, &P);
    if (status == RQ_OK) {
        status = rq_graded_fejer(&mesh, &rule);
    }
    if (status == RQ_OK) {
        const rq_integrand integrand = {absolute_difference, &(difference){P, K}};
        status = rq_quadrature_apply(rule, &integrand, NULL, &value);
    }
    rq_quadrature_destroy(rule);
    rq_loginterp_destroy(P);
    *norm = creal(value);
    return status;
}

/* K at the sample of this number, and zero at the others. */
typedef struct {
    const rq_integrand *K;
    size_t chosen;
    size_t taken;
} lone_sample;

static rq_complex sample_alone(rq_point x, void *context)
{
    lone_sample *sample = context;
    return sample->taken++ == sample->chosen ? sample->K->eval(x, sample->K->context) : 0;
}

rq_status interpolation_error(const rq_integrand *K, size_t n, size_t n2, size_t panels,
                              measurement *result)
{
    const rq_loginterp_options options = {.a = -1, .b = 1, .c = -1, .n = n, .n2 = n2};
    *result = (measurement){0};
    for (size_t j = 0; j < n; j++) {
        const rq_integrand data = {sample_alone, &(lone_sample){.K = K, .chosen = j}};
        double share;
        RQ_TRY(distance(&options, &data, NULL, ROUGH_PANELS / 2, &share));
        result->floor += 2 * DBL_EPSILON * share;
    }
    return distance(&options, K, K, panels, &result->error);
}

rq_status sweep_singular_point(rq_table *table, bool unsplit, sweep *result)
{
    const rq_axes axes = {
        .title = unsplit ? "One interpolant across the singular point"
                         : "The interval split at the singular point",
        .x_label = "singular point α",
        .y_label = "error in the 1-norm",
        .log_y = true,
        .curves = true,
    };
    rq_plot *plot = rq_table_plot(table, "", &axes);
    rq_table *values = rq_table_supplement(table, "values", "Some points of the figure.");
    for (size_t i = 0; i <= SWEEP_STEPS; i++) {
        double c = (2 * (double)i - SWEEP_STEPS) / SWEEP_STEPS;
        const rq_integrand K1 = sin_exp_log(&c);
        for (size_t size = 0; size < SWEEP_SIZES; size++) {
            const rq_loginterp_options options = {
                .a = -1, .b = 1, .c = c, .n = (size_t)8 << size, .n2 = 2, .unsplit = unsplit};
            double *error = &result->error[i][size];
            const rq_status status = distance(&options, &K1, &K1, ROUGH_PANELS, error);
            RQ_TRY(status == RQ_SINGULAR ? RQ_OK : status);
            rq_plot_add(plot, c, *error, "n = %zu", options.n);
            if (i % (SWEEP_STEPS / 4) == 0) {
                rq_table_row(values, "alpha=%g", c);
                rq_table_put(values, *error, "n=%zu", options.n);
            }
        }
    }
    return RQ_OK;
}

double sweep_order(const sweep *errors, size_t i)
{
    return log2(errors->error[i][1] / errors->error[i][2]);
}
