#include "support.h"

#include <reproquad/quadrature.h>

/* scale * x, counting its calls. */
typedef struct {
    rq_complex scale;
    int calls;
} line;

static rq_complex line_at(rq_point x, void *context)
{
    line *f = context;
    f->calls++;
    return f->scale * rq_point_value(x);
}

static rq_quadrature *rule_of(size_t capacity, size_t count, const rq_node *nodes)
{
    rq_quadrature *rule;
    assert_ok(rq_quadrature_create(capacity, &rule));
    for (size_t j = 0; j < count; j++) {
        rq_quadrature_add(rule, nodes[j]);
    }
    return rule;
}

static void an_anchored_point_keeps_its_distance(void **state)
{
    (void)state;
    const rq_point x = {1, -1e-300};
    assert_close(rq_point_value(x), 1, 0);
    assert_close(rq_point_minus(x, 1), -1e-300, 0);
    assert_close(rq_point_minus(x, 0.25), 0.75, 0);
}

static void each_function_is_called_only_where_it_has_weight(void **state)
{
    (void)state;
    const rq_node nodes[] = {{{1, 0}, 2, 0}, {{1, 1}, 0, -3}, {{3, 0}, 5, 7}, {{4, 0}, 0, 0}};
    rq_quadrature *rule = rule_of(9, RQ_COUNT(nodes), nodes);
    line whole = {.scale = 1};
    line factor = {.scale = rq_cmplx(0, 1)};
    rq_complex value;
    assert_ok(rq_quadrature_apply(rule, &(rq_integrand){line_at, &whole},
                                  &(rq_integrand){line_at, &factor}, &value));
    assert_close(value, rq_cmplx(17, 15), 0);
    assert_int_equal(whole.calls, 2);
    assert_int_equal(factor.calls, 2);
    assert_int_equal(rq_quadrature_size(rule), RQ_COUNT(nodes));
    assert_close(rq_quadrature_amplification(rule), 17, 0);
    assert_refused(rq_quadrature_apply(rule, &(rq_integrand){line_at, &whole}, NULL, &value),
                   RQ_INVALID, "not given");
    rq_quadrature_destroy(rule);
}

/* Applies the rule with these nodes to scale * x. */
static rq_status apply(size_t capacity, size_t count, const rq_node *nodes, rq_complex scale,
                       rq_complex *value)
{
    rq_quadrature *rule = rule_of(capacity, count, nodes);
    const rq_integrand f = {line_at, &(line){.scale = scale}};
    const rq_status status = rq_quadrature_apply(rule, &f, NULL, value);
    rq_quadrature_destroy(rule);
    return status;
}

static void the_sum_survives_cancellation(void **state)
{
    (void)state;
    const rq_node nodes[] = {{{1, 0}, 1, 0}, {{1, 0}, 1e30, 0}, {{1, 0}, -1e30, 0}};
    rq_complex value;
    assert_ok(apply(3, 3, nodes, rq_cmplx(1, 2), &value));
    assert_close(value, rq_cmplx(1, 2), 0);
    assert_ok(apply(0, 0, nodes, 1, &value));
    assert_close(value, 0, 0);
}

static void a_long_rule_counts_every_node(void **state)
{
    (void)state;
    rq_node nodes[200];
    for (size_t count = 1; count <= RQ_COUNT(nodes); count++) {
        nodes[count - 1] = (rq_node){{(double)count, 0}, 2, 0};
        rq_complex value;
        assert_ok(apply(count, count, nodes, 1, &value));
        assert_close(value, (double)(count * (count + 1)), 0);
    }
}

static void failures_name_their_cause_and_leave_nan(void **state)
{
    (void)state;
    const rq_node nodes[] = {{{1, 0.5}, 1e308, 0}, {{1, 0.5}, 1e308, 0}, {{2, 0}, NAN, 0}};
    rq_complex value;
    assert_refused(apply(1, 1, nodes, NAN, &value), RQ_NOT_FINITE,
                   "integrand is not finite at x = 1.5");
    assert_refused(apply(1, 1, nodes + 2, 1, &value), RQ_NOT_FINITE, "weight is not finite");
    assert_refused(apply(1, 2, nodes, 1, &value), RQ_INVALID, "capacity");
    assert_refused(apply(2, 2, nodes, 1, &value), RQ_NOT_FINITE, "overflows");
    assert_true(isnan(creal(value)) && isnan(cimag(value)));
    rq_quadrature *rule;
    assert_refused(rq_quadrature_create(SIZE_MAX, &rule), RQ_NO_MEMORY, "too large for memory");
    assert_null(rule);
    rq_quadrature_destroy(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_anchored_point_keeps_its_distance),
        cmocka_unit_test(each_function_is_called_only_where_it_has_weight),
        cmocka_unit_test(the_sum_survives_cancellation),
        cmocka_unit_test(a_long_rule_counts_every_node),
        cmocka_unit_test(failures_name_their_cause_and_leave_nan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
