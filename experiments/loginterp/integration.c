#include "integration.h"

#include <float.h>
#include <time.h>

#include <reproquad/classical.h>
#include <reproquad/loginterp.h>

#include "base/numeric.h"

/* The paper states none. Any value from 3.4e-10 to 8.6e-10 gives all its eight n. */
static const double tolerance = 5e-10;

typedef struct {
    const char *name;
    size_t n2; /* 0 for the graded rule */
} column;

static const column columns[] = {{"n2=1", 1}, {"n2=2", 2}, {"n2=3", 3}, {"graded", 0}};

typedef struct {
    double error;
    double floor;
    double seconds;
    size_t evaluations;
} outcome;

static rq_status make_rule(column method, size_t n, rq_quadrature **rule)
{
    if (method.n2 == 0) {
        return rq_graded_fejer(&(rq_graded_options){.a = -1, .b = 1, .c = -1, .panels = n}, rule);
    }
    const rq_loginterp_options options = {.a = -1, .b = 1, .c = -1, .n = n, .n2 = method.n2};
    return rq_loginterp_rule(&options, rule);
}

/* The most that two units of rounding in every sample can change the sum. */
static double rounding_floor(const rq_quadrature *rule, const rq_integrand *K)
{
    const rq_node *nodes = rq_quadrature_nodes(rule);
    double sum = 0;
    for (size_t j = 0; j < rq_quadrature_size(rule); j++) {
        sum += fabs(nodes[j].w) * cabs(K->eval(nodes[j].x, K->context));
    }
    return 2 * DBL_EPSILON * sum;
}

static double cpu_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static rq_status integrate(const integral *problem, column method, size_t n, outcome *result)
{
    const double start = cpu_seconds();
    rq_quadrature *rule;
    RQ_TRY(make_rule(method, n, &rule));
    rq_complex value;
    const rq_status status = rq_quadrature_apply(rule, &problem->K, NULL, &value);
    result->seconds = cpu_seconds() - start;
    result->error = cabs(value - problem->value);
    result->floor = rounding_floor(rule, &problem->K);
    result->evaluations = rq_quadrature_size(rule);
    rq_quadrature_destroy(rule);
    return status;
}

rq_status put_errors(rq_table *table, const integral *problem)
{
    for (size_t n = 4; n <= 32; n *= 2) {
        rq_table_row(table, "n=%zu", n);
        for (size_t i = 0; i < RQ_COUNT(columns); i++) {
            outcome result;
            RQ_TRY(integrate(problem, columns[i], n, &result));
            rq_table_put_error(table, (double)n, result.error, result.floor, "%s", columns[i].name);
        }
    }
    return RQ_OK;
}

static rq_status put_cost(rq_table *table, rq_plot *plot, const integral *problem, column method)
{
    const size_t most = 4096;
    size_t n = 2;
    outcome result = {.error = INFINITY};
    while (result.error > tolerance && n < most) {
        n *= 2;
        RQ_TRY(integrate(problem, method, n, &result));
        rq_plot_add(plot, (double)result.evaluations, result.error, "%s", method.name);
    }
    rq_table_row(table, "n");
    rq_table_put(table, (double)n, "%s", method.name);
    rq_table_row(table, "error");
    rq_table_put(table, result.error, "%s", method.name);
    rq_table_row(table, "time_s");
    rq_table_put(table, result.seconds, "%s", method.name);
    return RQ_OK;
}

rq_status put_costs(rq_table *table, const integral *problem)
{
    const rq_axes axes = {
        .title = "Work to reach an error of 5e-10",
        .x_label = "evaluations of the integrand",
        .y_label = "absolute error",
        .log_x = true,
        .log_y = true,
    };
    rq_plot *plot = rq_table_plot(table, "work", &axes);
    for (size_t i = 0; i < RQ_COUNT(columns); i++) {
        RQ_TRY(put_cost(table, plot, problem, columns[i]));
    }
    return RQ_OK;
}
