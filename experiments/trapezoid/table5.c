/* Table 5: largest error of Algorithm 4.2 on n nodes and of Kress' method on 2n, for the solution
 * |t (t^2 - pi^2)|^3. The paper's right-hand side was a quadrature; ours is exact. */
#include "setup.h"

#include <gsl/gsl_sf_zeta.h>

#include "base/transform/fft.h"

/* The finest mesh, which contains all the others. */
enum {
    GRID = 512
};

static double solution(double t)
{
    return pow(fabs(t * (t * t - RQ_PI * RQ_PI)), 3);
}

/* A derivative of p(t) = t^3 (pi^2 - t^2)^3, which is the solution on [0, pi]. */
static double p_derivative(int order, double t)
{
    static const double binomials[] = {1, -3, 3, -1};
    double sum = 0;
    for (int i = 0; i < 4; i++) {
        const int power = 3 + 2 * i;
        if (power >= order) {
            const double falling = round(tgamma(power + 1) / tgamma(power - order + 1));
            sum += binomials[i] * pow(RQ_PI, 6 - 2 * i) * falling * pow(t, power - order);
        }
    }
    return sum;
}

/* The sum of m^-q over m = r, r + GRID, ...: all of them look like harmonic r on the grid. */
static double folded_power(int q, int r)
{
    return pow(GRID, -q) * gsl_sf_hzeta(q, (double)r / GRID);
}

/* By parts, the solution's cosine coefficient is the sum over j = 1, ..., 4 of
 * (2/pi) (-1)^j [(-1)^m p^(2j+1)(pi) - p^(2j+1)(0)] / m^(2j+2). The equation multiplies it by
 * -4 pi m + pi - 2 pi/m. */
static double folded_coefficient(int r)
{
    double sum = 0;
    for (int j = 1; j <= 4; j++) {
        const int q = 2 * j + 2;
        const double jump = pow(-1, r) * p_derivative(q - 1, RQ_PI) - p_derivative(q - 1, 0);
        const double images =
            -4 * folded_power(q - 1, r) + folded_power(q, r) - 2 * folded_power(q + 1, r);
        sum += 2 * pow(-1, j) * jump * images;
    }
    return sum;
}

/* g(2 pi i / GRID) is the real part of g[i]. */
static rq_status tabulate_right_side(rq_complex *g)
{
    for (int r = 1; r <= GRID; r++) {
        g[r % GRID] = folded_coefficient(r);
    }
    const double integral_of_p = pow(RQ_PI, 10) / 40;
    g[0] += integral_of_p;
    rq_fft *fft;
    RQ_TRY(rq_fft_create(GRID, &fft));
    const rq_status status = rq_fft_backward(fft, g);
    rq_fft_destroy(fft);
    return status;
}

static double right_side(double t, const void *context)
{
    const rq_complex *g = context;
    return creal(g[lround(fabs(t) * GRID / (2 * RQ_PI))]);
}

static rq_status compute(rq_table *table)
{
    rq_complex g[GRID];
    RQ_TRY(tabulate_right_side(g));
    equation_column column = {.label = "alg4.2",
                              .scheme = algorithm_4_2(1.0 / 6),
                              .first_n = 32,
                              .nodes_per_n = 1,
                              .solution = solution,
                              .right_side = right_side,
                              .context = g,
                              /* The terms of the first coefficient are as large as 1e7. */
                              .floor = 1e-9};
    RQ_TRY(put_equation_column(table, &column));
    column.label = "kress";
    column.scheme = (rq_circle_scheme){.method = RQ_CIRCLE_KRESS, .tau = -1};
    column.nodes_per_n = 2;
    return put_equation_column(table, &column);
}

int main(int argc, char **argv)
{
    const rq_experiment table5 = {
        .id = "trapezoid/table5",
        .caption = "Largest error of Algorithm 4.2 on n nodes and Kress' method on 2n, for a "
                   "solution whose third derivative jumps.",
        .compute = compute,
        .slopes = {2, 3},
    };
    return rq_experiment_main(&table5, argc, argv);
}
