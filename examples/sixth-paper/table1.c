/* Table 1: errors of the trapezoidal and midpoint rules for the integral of e^x over [0, 1]. */
#include <math.h>

#include <reproquad/experiment.h>

/* The sum of h e^x over one point in each of n panels, the fraction `shift` of the way across. */
static double rectangle_rule(int n, double shift)
{
    double sum = 0;
    for (int j = 0; j < n; j++) {
        sum += exp((j + shift) / n) / n;
    }
    return sum;
}

static rq_status compute(rq_table *table)
{
    const double exact = expm1(1);
    const double rounding = 1e-15;
    for (int n = 2; n <= 32; n *= 2) {
        const double trapezoid = (rectangle_rule(n, 0) + rectangle_rule(n, 1)) / 2;
        const double midpoint = rectangle_rule(n, 0.5);
        rq_table_row(table, "n=%d", n);
        rq_table_put_error(table, n, fabs(trapezoid - exact), rounding, "trapezoid");
        rq_table_put_error(table, n, fabs(midpoint - exact), rounding, "midpoint");
    }
    return RQ_OK;
}

int main(int argc, char **argv)
{
    const rq_experiment table1 = {
        .id = "euler/table1",
        .caption = "Errors of the trapezoidal and midpoint rules for e^x on [0, 1].",
        .compute = compute,
        .slopes = {2},
    };
    return rq_experiment_main(&table1, argc, argv);
}
