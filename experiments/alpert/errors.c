#include "errors.h"

#include <complex.h>
#include <float.h>
#include <math.h>

rq_status with_integral(rq_table *table, const rq_problem_spec *spec,
                        rq_status (*columns)(rq_table *, const test_integral *))
{
    rq_problem *problem;
    RQ_TRY(rq_problem_create(spec, &problem));
    test_integral integral = {.integrand = rq_problem_integrand(problem)};
    rq_status status = rq_problem_reference(problem, 20, &integral.truth);
    if (status == RQ_OK) {
        status = columns(table, &integral);
    }
    rq_problem_destroy(problem);
    return status;
}

/* eps sum |w| (|f| + |t f'|). The second term, from rounding the abscissae, is the larger one. */
static double rounding_bound(const rq_quadrature *rule, const rq_integrand *f)
{
    const double step = 1e-6;
    const rq_node *nodes = rq_quadrature_nodes(rule);
    double sum = 0;
    for (size_t j = 0; j < rq_quadrature_size(rule); j++) {
        const double t = rq_point_value(nodes[j].x);
        const double here = creal(f->eval((rq_point){0, t}, f->context));
        const double beside = creal(f->eval((rq_point){0, t * (1 - step)}, f->context));
        sum += fabs(nodes[j].w) * (fabs(here) + fabs(here - beside) / step);
    }
    return DBL_EPSILON * sum;
}

rq_status put_error_column(rq_table *table, const test_integral *integral,
                           const rq_correction *left, const rq_correction *right,
                           const char *column)
{
    const double truth = creal(integral->truth.value);
    for (size_t n = FIRST_N; n <= LAST_N; n *= 2) {
        rq_quadrature *rule;
        RQ_TRY(rq_corrected_trapezoid(left, right, 0, 1, n, &rule));
        rq_complex value;
        const rq_status status = rq_quadrature_apply(rule, &integral->integrand, NULL, &value);
        const double noise = rounding_bound(rule, &integral->integrand) / fabs(truth);
        rq_quadrature_destroy(rule);
        RQ_TRY(status);
        const double error = (creal(value) - truth - creal(integral->truth.low)) / truth;
        rq_table_row(table, "n=%zu", n);
        rq_table_put_error(table, (double)n, error, noise, "%s", column);
    }
    return RQ_OK;
}
