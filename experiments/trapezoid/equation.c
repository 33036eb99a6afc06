/* Examples 5.3 and 5.4. */
#include "setup.h"

#include "base/memory.h"

rq_circle_scheme algorithm_4_1(double a)
{
    return (rq_circle_scheme){.method = RQ_CIRCLE_TRAPEZOID, .tau = 2 * a - 1};
}

rq_circle_scheme algorithm_4_2(double a)
{
    return (rq_circle_scheme){.method = RQ_CIRCLE_INDIRECT, .tau = -1, .offset = a};
}

static rq_status solve(const equation_column *column, size_t nodes, rq_complex *phi)
{
    rq_circle_scheme scheme = column->scheme;
    scheme.n = nodes;
    for (size_t i = 0; i < nodes; i++) {
        phi[i] = column->right_side(point_in_cell(nodes, i, scheme.tau), column->context);
    }
    const rq_circle_terms terms = {.finite_part = 1, .log = 1, .identity = RQ_PI};
    rq_circle_operator *equation;
    RQ_TRY(rq_circle_operator_create(&scheme, &terms, &equation));
    const rq_status status = rq_circle_operator_solve(equation, phi);
    rq_circle_operator_destroy(equation);
    return status;
}

static rq_status largest_error(const equation_column *column, size_t nodes, double *error)
{
    rq_complex *phi = rq_allocate(nodes, sizeof *phi);
    if (phi == NULL) {
        return RQ_NO_MEMORY;
    }
    const rq_status status = solve(column, nodes, phi);
    *error = 0;
    for (size_t i = 0; i < nodes; i++) {
        *error = fmax(*error, cabs(phi[i] - column->solution(point_in_cell(nodes, i, -1))));
    }
    free(phi);
    return status;
}

rq_status put_equation_column(rq_table *table, const equation_column *column)
{
    double errors[4];
    for (size_t row = 0; row < RQ_COUNT(errors); row++) {
        const size_t n = column->first_n << row;
        RQ_TRY(largest_error(column, n * column->nodes_per_n, &errors[row]));
        rq_table_row(table, "n=%zu", n);
        rq_table_put_error(table, (double)n, errors[row], column->floor, "%s", column->label);
    }
    rq_table_row(table, "order");
    rq_table_put(table, paper_order(errors, RQ_COUNT(errors)), "%s", column->label);
    return RQ_OK;
}
