#include "rule_checks.h"

#include <float.h>

#include <reproquad/classical.h>

static void panels_are_exact_below_their_number_of_points(void **state)
{
    (void)state;
    random_stream random = {.seed = 3};
    for (int trial = 0; trial < 200; trial++) {
        rq_graded_options mesh = {.a = random_uniform(&random, -3, 3)};
        mesh.b = mesh.a + random_log_uniform(&random, 0.1, 10);
        const double places[] = {mesh.a, mesh.b, random_uniform(&random, mesh.a, mesh.b)};
        mesh.c = places[trial % 3];
        mesh.panels = random_size(&random, 1, 20);
        mesh.points = random_size(&random, 1, 24);
        mesh.grading = random_uniform(&random, 1, 8);
        rq_quadrature *rule;
        assert_ok(rq_graded_fejer(&mesh, &rule));
        assert_int_equal(rq_quadrature_size(rule),
                         (trial % 3 == 2 ? 2 : 1) * mesh.panels * mesh.points);
        assert_nodes_ascend_inside(rule, mesh.a, mesh.b);
        const end_powers w = {mesh.a, mesh.b, (double)(mesh.points - 1), 0};
        assert_relative(sum_of_powers(rule, w), end_powers_integral(w),
                        2 * (double)(mesh.points + 1) * DBL_EPSILON);
        rq_quadrature_destroy(rule);
    }
}

static rq_complex log_distance(rq_point x, void *context)
{
    return log(fabs(rq_point_minus(x, *(double *)context)));
}

static double error_on_log(rq_graded_options mesh)
{
    rq_quadrature *rule;
    assert_ok(rq_graded_fejer(&mesh, &rule));
    const double value = creal(sum_of(rule, (rq_integrand){log_distance, &mesh.c}));
    rq_quadrature_destroy(rule);
    const double sides[] = {mesh.c - mesh.a, mesh.b - mesh.c};
    double exact = 0;
    for (size_t i = 0; i < 2; i++) {
        exact += sides[i] > 0 ? sides[i] * (log(sides[i]) - 1) : 0;
    }
    return fabs(value - exact);
}

static void the_grading_is_the_order_on_a_logarithm(void **state)
{
    (void)state;
    for (int grading = 1; grading <= 3; grading++) {
        rq_graded_options mesh = {.a = 1, .b = 3, .c = 1.7, .panels = 64, .grading = grading};
        const double coarse = error_on_log(mesh);
        mesh.panels *= 2;
        assert_close(log2(coarse / error_on_log(mesh)), grading, 0.05);
    }
}

static void nodes_closer_than_rounding_keep_their_distance(void **state)
{
    (void)state;
    for (int c = 100; c <= 102; c++) {
        const rq_graded_options mesh = {
            .a = 100, .b = 102, .c = c, .panels = 100, .points = 16, .grading = 12};
        assert_close(error_on_log(mesh), 0, 4 * DBL_EPSILON);
    }
}

static void refuses(rq_graded_options mesh, rq_status status, const char *words)
{
    rq_quadrature *rule;
    assert_refused(rq_graded_fejer(&mesh, &rule), status, words);
    assert_null(rule);
}

static void bad_arguments_are_refused(void **state)
{
    (void)state;
    refuses((rq_graded_options){.b = 1}, RQ_INVALID, "at least one panel");
    refuses((rq_graded_options){.b = 1, .c = 2, .panels = 4}, RQ_INVALID, "outside");
    refuses((rq_graded_options){.b = 1, .panels = 4, .points = 1025}, RQ_OUT_OF_RANGE, "1024");
    refuses((rq_graded_options){.b = 1, .panels = 4, .grading = 0.5}, RQ_INVALID, "at least 1");
    refuses((rq_graded_options){.b = 1, .panels = 4, .grading = 1e3}, RQ_OUT_OF_RANGE, "underflow");
    refuses((rq_graded_options){.b = 1, .panels = SIZE_MAX}, RQ_NO_MEMORY, "too large");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(panels_are_exact_below_their_number_of_points),
        cmocka_unit_test(the_grading_is_the_order_on_a_logarithm),
        cmocka_unit_test(nodes_closer_than_rounding_keep_their_distance),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
