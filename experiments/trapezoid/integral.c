/* Examples 5.1 and 5.2. */
#include "setup.h"

#include <float.h>

double integrand(double t)
{
    return 1 + 2 * cos(t) + 2 * cos(2 * t);
}

double exact_integral(double s)
{
    return -8 * RQ_PI * (cos(s) + 2 * cos(2 * s));
}

double point_in_cell(size_t n, size_t m, double tau)
{
    return -RQ_PI + 2 * RQ_PI * ((double)m + (1 + tau) / 2) / (double)n;
}

static rq_complex integrand_at(rq_point t, void *context)
{
    (void)context;
    return integrand(rq_point_value(t));
}

rq_status error_in_cell(const rq_circle_scheme *scheme, size_t m, double *error)
{
    const double s = point_in_cell(scheme->n, m, scheme->tau);
    rq_quadrature *rule;
    RQ_TRY(rq_circle_finite_part(scheme, s, &rule));
    rq_complex value;
    const rq_status status =
        rq_quadrature_apply(rule, NULL, &(rq_integrand){.eval = integrand_at}, &value);
    rq_quadrature_destroy(rule);
    *error = cabs(value - exact_integral(s));
    return status;
}

rq_status put_integral_columns(rq_table *table, size_t count, const integral_column *columns)
{
    for (const integral_column *column = columns; column < columns + count; column++) {
        double errors[5];
        for (size_t row = 0; row < RQ_COUNT(errors); row++) {
            const size_t n = ((size_t)256 << row) - 1;
            /* The sum of |w| is up to 6n, and each sample of f is off by up to 8 eps. */
            const double floor = 48 * (double)n * DBL_EPSILON;
            RQ_TRY(column->error(column, n, &errors[row]));
            rq_table_row(table, "n=%zu", n);
            rq_table_put_error(table, (double)n, errors[row], floor, "%s", column->label);
        }
        rq_table_row(table, "order");
        rq_table_put(table, paper_order(errors, RQ_COUNT(errors)), "%s", column->label);
    }
    return RQ_OK;
}
