/* Table 1: the error of log interpolation of K1 = sin x + e^x log(x + 1), beside that of polynomial
 * interpolation of S_j: K1 less the first j terms of its singular part. */
#include <float.h>

#include "base/numeric.h"
#include "functions.h"
#include "interpolation.h"

enum {
    MOST_NODES = 32,
    SAMPLES = 100000,
};

/* A polynomial in barycentric form, in the variable y = x + 1. */
typedef struct {
    size_t size;
    double node[MOST_NODES];
    double value[MOST_NODES];
    double weight[MOST_NODES];
} polynomial;

static double S(size_t j, double y)
{
    double taylor = 0;
    for (size_t i = j; i > 0; i--) {
        taylor = 1 + taylor * y / (double)i;
    }
    return sin(y - 1) + exp(-1) * (exp(y) - taylor) * log(y);
}

/* The text takes the n1 zeros of T_n1. The print takes n1 extrema, and leaves out that at -1. */
static polynomial interpolate(size_t j, size_t n1, bool as_stated)
{
    polynomial p = {.size = as_stated ? n1 : n1 - 1};
    for (size_t i = 0; i < p.size; i++) {
        p.node[i] = 1 + cos(RQ_PI * ((double)i + (as_stated ? 0.5 : 0)) / (double)p.size);
        p.value[i] = S(j, p.node[i]);
    }
    for (size_t i = 0; i < p.size; i++) {
        p.weight[i] = 1;
        for (size_t k = 0; k < p.size; k++) {
            p.weight[i] /= k == i ? 1 : p.node[i] - p.node[k];
        }
    }
    return p;
}

static double evaluate(const polynomial *p, double y)
{
    double numerator = 0;
    double denominator = 0;
    for (size_t i = 0; i < p->size; i++) {
        if (y == p->node[i]) {
            return p->value[i];
        }
        const double term = p->weight[i] / (y - p->node[i]);
        numerator += term * p->value[i];
        denominator += term;
    }
    return p->size == 0 ? 0 : numerator / denominator;
}

/* Sample i of the maximum norm, which leaves out y = 0. */
static double sample_point(size_t i)
{
    return 2 * (double)(i + 1) / SAMPLES;
}

static double maximum_error(const polynomial *p, const double *exact)
{
    double maximum = 0;
    for (size_t i = 0; i < SAMPLES && !isnan(maximum); i++) {
        const double error = fabs(evaluate(p, sample_point(i)) - exact[i]);
        maximum = error <= maximum ? maximum : error;
    }
    return maximum;
}

static rq_status compute(rq_table *table)
{
    const rq_integrand K1 = sin_exp_log(&(double){-1});
    static double exact[SAMPLES];
    for (size_t n2 = 1; n2 <= 3; n2++) {
        for (size_t i = 0; i < SAMPLES; i++) {
            exact[i] = S(n2, sample_point(i));
        }
        for (size_t n = 4; n <= MOST_NODES; n *= 2) {
            rq_table_row(table, "n=%zu", n);
            measurement cell;
            RQ_TRY(interpolation_error(&K1, n, n2, STATED_PANELS, &cell));
            rq_table_put_error(table, (double)n, cell.error, cell.floor, "K1_n2=%zu", n2);
            const polynomial p = interpolate(n2, n - n2, rq_table_as_stated(table));
            /* Two units of rounding in samples below 4, and a Lebesgue constant below 2n. */
            const double noise = 16 * DBL_EPSILON * (double)n;
            rq_table_put_error(table, (double)n, maximum_error(&p, exact), noise, "S%zu", n2);
        }
    }
    return RQ_OK;
}

int main(int argc, char **argv)
{
    const rq_experiment table1 = {
        .id = "loginterp/table1",
        .caption =
            "Errors of log interpolation of K1 = sin x + e^x log(x + 1) in the 1-norm, and of "
            "polynomial interpolation of its smoother parts S1, S2, S3 in the maximum norm.",
        .compute = compute,
        .departure = "The S columns interpolate at the n1 Chebyshev extrema without the one at -1, "
                     "not at the n1 Chebyshev zeros.",
        .slopes = {4, 8},
    };
    return rq_experiment_main(&table1, argc, argv);
}
