/* Table 3: relative L2 error of the operator rule with k = 4, over the targets x = i/n, for
 * F(x) = integral of cos 21xt + sin 22xt + s(|x - t|) (cos 23xt + sin 24xt) dt. */
#include <float.h>

#include <reproquad/operator.h>

#include "base/numeric.h"
#include "errors.h"
#include "operator_truth.h"

enum {
    K = 4,
    FAR_ORDER = 8,
    MAX_NODES = LAST_N + 2 * (2 * K + FAR_ORDER),
};

/* The integrand at one node, but for s. */
typedef struct {
    double distance;
    double smooth;
    double factor;
    /* How much the rounding of the phase 24xt magnifies that of a sine. */
    double sensitivity;
} sample;

/* Sums of squares over the targets. */
typedef struct {
    double error;
    double noise;
    double truth;
} norms;

static void take_samples(const rq_quadrature *rule, double x, sample *samples)
{
    const rq_node *nodes = rq_quadrature_nodes(rule);
    const size_t size = rq_quadrature_size(rule);
    for (size_t j = 0; j < size; j++) {
        const double xt = x * rq_point_value(nodes[j].x);
        const rq_complex step = rq_cis(xt);
        const rq_complex wave22 = rq_cis(22 * xt);
        const rq_complex wave23 = rq_cmul(wave22, step);
        samples[j] = (sample){
            .distance = fabs(rq_point_minus(nodes[j].x, x)),
            .smooth = creal(rq_cmul(wave22, conj(step))) + cimag(wave22),
            .factor = creal(wave23) + cimag(rq_cmul(wave23, step)),
            .sensitivity = 1 + 24 * xt,
        };
    }
}

static double evaluate(const singularity *s, double distance)
{
    if (s->kind == RQ_END_LOG) {
        return log(distance);
    }
    return s->exponent > 0 ? sqrt(distance) : 1 / sqrt(distance);
}

static void add_target(const singularity *s, const rq_quadrature *rule, double x,
                       const sample *samples, norms *sums)
{
    const rq_node *nodes = rq_quadrature_nodes(rule);
    const size_t size = rq_quadrature_size(rule);
    rq_sum value = {0};
    double noise = 0;
    for (size_t j = 0; j < size; j++) {
        const double singular = evaluate(s, samples[j].distance);
        rq_sum_add(&value, nodes[j].w * (samples[j].smooth + singular * samples[j].factor));
        noise += fabs(nodes[j].w) * (1 + fabs(singular)) * samples[j].sensitivity;
    }
    const double truth = operator_truth(s, x);
    sums->error += pow(creal(rq_sum_value(&value)) - truth, 2);
    sums->noise += pow(DBL_EPSILON * noise, 2);
    sums->truth += truth * truth;
}

static rq_status put_row(rq_table *table, rq_operator_plan *const *plans, size_t n)
{
    const size_t left_out = rq_table_as_stated(table) ? 0 : 1;
    norms sums[SINGULARITIES] = {0};
    sample samples[MAX_NODES] = {0};
    for (size_t i = left_out; i <= n - left_out; i++) {
        for (size_t s = 0; s < SINGULARITIES; s++) {
            double x;
            rq_quadrature *rule;
            RQ_TRY(rq_operator_rule(plans[s], 0, 1, n, i, &x, &rule));
            /* The three rules differ in their weights alone. */
            if (s == 0) {
                take_samples(rule, x, samples);
            }
            add_target(&singularities[s], rule, x, samples, &sums[s]);
            rq_quadrature_destroy(rule);
        }
    }
    rq_table_row(table, "n=%zu", n);
    for (size_t s = 0; s < SINGULARITIES; s++) {
        rq_table_put_error(table, (double)n, sqrt(sums[s].error / sums[s].truth),
                           sqrt(sums[s].noise / sums[s].truth), "%s", singularities[s].name);
    }
    return RQ_OK;
}

static rq_status put_rows(rq_table *table, rq_operator_plan **plans)
{
    for (size_t s = 0; s < SINGULARITIES; s++) {
        const rq_alpert_options options = {
            .kind = singularities[s].kind,
            .exponent = singularities[s].exponent,
            .k = K,
            .spacing = RQ_SPACING_HALF_CHEBYSHEV,
            .far_order = FAR_ORDER,
        };
        RQ_TRY(rq_operator_plan_create(&options, &plans[s]));
        RQ_TRY(check_operator_truth(table, &singularities[s]));
    }
    for (size_t n = FIRST_N; n <= LAST_N; n *= 2) {
        RQ_TRY(put_row(table, plans, n));
    }
    return RQ_OK;
}

static rq_status compute(rq_table *table)
{
    rq_operator_plan *plans[SINGULARITIES] = {NULL};
    const rq_status status = put_rows(table, plans);
    for (size_t s = 0; s < SINGULARITIES; s++) {
        rq_operator_plan_destroy(plans[s]);
    }
    return status;
}

int main(int argc, char **argv)
{
    const rq_experiment table3 = {
        .id = "alpert/table3",
        .caption =
            "Relative L² error, over the targets x = i/n, of the operator rule with k = 4 for "
            "the integral of cos 21xt + sin 22xt + s(|x − t|) (cos 23xt + sin 24xt) over t.",
        .departure = "The norm runs over i = 1, …, n − 1; the paper states i = 0, …, n.",
        .compute = compute,
        .slopes = {4.5, 5},
    };
    return rq_experiment_main(&table3, argc, argv);
}
