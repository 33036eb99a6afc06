/* The solver on the real line, on equations whose solution is x(s) = exp(i omega s). */
#include <gsl/gsl_sf_bessel.h>

#include <reproquad/realline.h>

#include "support.h"

static const double omega = 2.5;

/* It keeps the equations from being convolutions. */
static rq_complex strength(double s)
{
    return rq_cmplx(0.1, 0.15 * cos(s));
}

/* K0(|s - t|), whose Fourier transform is pi/sqrt(1 + omega^2). */
static void bessel_kernel(double s, double t, void *context, rq_complex *a, rq_complex *b)
{
    (void)context;
    const double z = fabs(s - t);
    const double factor = z < RQ_PI ? -gsl_sf_bessel_I0(z) : 0;
    *a = strength(s) * factor;
    *b = strength(s) * (z == 0 ? log(2) - RQ_EULER_GAMMA : gsl_sf_bessel_K0(z) - factor * log(z));
}

/* 1/(1 + (s - t)^2), whose Fourier transform is pi exp(-omega). */
static void slow_kernel(double s, double t, void *context, rq_complex *a, rq_complex *b)
{
    (void)context;
    *a = 0;
    *b = strength(s) / (1 + (s - t) * (s - t));
}

static rq_complex right_side(double s, void *transform)
{
    return rq_cis(omega * s) * (1 - strength(s) * *(double *)transform);
}

/* The largest error on [-2, 2], at the nodes and between them. */
static double error_of(const rq_line_equation *equation, rq_line_section section)
{
    rq_line_solution *solution;
    assert_ok(rq_line_solve(equation, &section, &solution));
    const double *nodes;
    const rq_complex *values;
    const size_t count = rq_line_solution_nodes(solution, &nodes, &values);
    double error = 0;
    for (size_t j = 0; j < count; j++) {
        if (fabs(nodes[j]) <= 2) {
            rq_complex x;
            assert_ok(rq_line_solution_at(solution, nodes[j] + 0.03, &x));
            error = fmax(error, cabs(x - rq_cis(omega * (nodes[j] + 0.03))));
            error = fmax(error, cabs(values[j] - rq_cis(omega * nodes[j])));
        }
    }
    rq_complex at_origin;
    assert_ok(rq_line_solution_at(solution, -1e-300, &at_origin));
    assert_close(at_origin, 1, error + 1e-13);
    rq_line_solution_destroy(solution);
    return error;
}

static void converges_faster_than_any_power(void **state)
{
    (void)state;
    double transform = RQ_PI / hypot(1, omega);
    const rq_line_equation equation = {bessel_kernel, right_side, &transform, {0}};
    const double coarse = error_of(&equation, (rq_line_section){.from = -35, .to = 33, .N = 4});
    const double middle = error_of(&equation, (rq_line_section){.from = -35, .to = 33, .N = 16});
    const double fine = error_of(&equation, (rq_line_section){.from = -35, .to = 33, .N = 64});
    assert_true(middle / fine > coarse / middle && coarse / middle > 500);
    assert_close(fine, 0, 1e-9);
}

static void a_taper_removes_the_truncation_error(void **state)
{
    (void)state;
    double transform = RQ_PI * exp(-omega);
    const rq_line_equation equation = {slow_kernel, right_side, &transform, {0}};
    const double near = error_of(&equation, (rq_line_section){.from = -15, .to = 15, .N = 16});
    const double far = error_of(&equation, (rq_line_section){.from = -60, .to = 60, .N = 16});
    /* By parts, each end leaves up to |strength|/(omega distance^2). */
    assert_close(near, 0, 0.3 / (13 * 13));
    assert_close(far, 0, 0.3 / (58 * 58));
    const rq_line_section faded = {.from = -60, .to = 60, .N = 16, .taper = 50};
    assert_close(error_of(&equation, faded), 0, far / 100);
}

static void undefined_kernel(double s, double t, void *context, rq_complex *a, rq_complex *b)
{
    (void)context;
    *a = 0;
    *b = 1 / (s - t);
}

static void refuses_by_name(void **state)
{
    (void)state;
    double transform = 1;
    rq_line_equation equation = {slow_kernel, right_side, &transform, {0}};
    const rq_line_section fit = {.from = -RQ_PI, .to = RQ_PI, .N = 4};
    rq_line_solution *solution;
    assert_ok(rq_line_solve(&equation, &fit, &solution));
    const double *nodes;
    const rq_complex *values;
    assert_int_equal(rq_line_solution_nodes(solution, &nodes, &values), 9);
    rq_complex x;
    assert_refused(rq_line_solution_at(solution, 4, &x), RQ_OUT_OF_RANGE, "outside");
    rq_line_solution_destroy(solution);

    assert_refused(rq_line_solve(&equation, &(rq_line_section){.to = 1}, &solution), RQ_INVALID,
                   "N = 0");
    assert_refused(rq_line_solve(&equation, &(rq_line_section){.from = 1, .N = 4}, &solution),
                   RQ_INVALID, "interval");
    assert_refused(
        rq_line_solve(&equation, &(rq_line_section){.to = 1, .N = 4, .taper = 1}, &solution),
        RQ_INVALID, "taper");
    assert_refused(rq_line_solve(&equation, &(rq_line_section){.to = 1e7, .N = 4}, &solution),
                   RQ_NO_MEMORY, "too large");
    equation.kernel = undefined_kernel;
    assert_refused(rq_line_solve(&equation, &fit, &solution), RQ_NOT_FINITE, "kernel");
    transform = NAN;
    assert_refused(rq_line_solve(&equation, &fit, &solution), RQ_NOT_FINITE, "right side");
    assert_null(solution);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(converges_faster_than_any_power),
        cmocka_unit_test(a_taper_removes_the_truncation_error),
        cmocka_unit_test(refuses_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
