/* The integral of sin x + e^x log(x + 1) over [-1, 1], by the built-in rule that needs the fewest
 * evaluations, against GSL's adaptive integrators. Plans and workspaces are made beforehand. */
#include <stdio.h>

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

#include <reproquad/classical.h>
#include <reproquad/correction.h>
#include <reproquad/loginterp.h>
#include <reproquad/problem.h>

#include "base/numeric.h"
#include "bench.h"

enum {
    MOST_SIZE = 400,
    /* A size counts only if so many in a row meet the tolerance: one may do so by luck. */
    RUN = 4,
    SUBINTERVALS = 200,
};

typedef struct {
    const char *name;
    rq_status (*make)(size_t parameter, size_t n, rq_quadrature **rule);
    size_t first_parameter;
    size_t last_parameter;
} family;

typedef struct {
    double exact;
    double tolerance;
    char name[80];
    rq_quadrature *rule;
    gsl_integration_workspace *workspace;
    gsl_integration_qaws_table *log_weight;
    /* Of the latest run. */
    double value;
    size_t evaluations;
} contest;

static rq_complex our_integrand(rq_point point, void *context)
{
    ((contest *)context)->evaluations++;
    const double x = rq_point_value(point);
    return sin(x) + exp(x) * log(rq_point_minus(point, -1));
}

static double whole_integrand(double x, void *context)
{
    ((contest *)context)->evaluations++;
    return sin(x) + exp(x) * log(x + 1);
}

static double log_factor(double x, void *context)
{
    ((contest *)context)->evaluations++;
    return exp(x);
}

static double smooth_term(double x, void *context)
{
    ((contest *)context)->evaluations++;
    return sin(x);
}

static rq_status run_rule(void *context)
{
    contest *race = context;
    rq_complex value;
    race->evaluations = 0;
    RQ_TRY(rq_quadrature_apply(race->rule, &(rq_integrand){our_integrand, race}, NULL, &value));
    race->value = creal(value);
    return RQ_OK;
}

static rq_status gsl_outcome(int code)
{
    return code == 0 ? RQ_OK : RQ_FAIL(RQ_NOT_CONVERGED, "GSL: %s", gsl_strerror(code));
}

static rq_status run_qags(void *context)
{
    contest *race = context;
    double estimate;
    race->evaluations = 0;
    return gsl_outcome(gsl_integration_qags(&(gsl_function){whole_integrand, race}, -1, 1,
                                            race->tolerance, 0, SUBINTERVALS, race->workspace,
                                            &race->value, &estimate));
}

/* QAWS has to be given the factor of the logarithm, and leaves the smooth term to another call. */
static rq_status run_qaws(void *context)
{
    contest *race = context;
    double smooth;
    double estimate;
    size_t calls;
    race->evaluations = 0;
    RQ_TRY(gsl_outcome(gsl_integration_qaws(&(gsl_function){log_factor, race}, -1, 1,
                                            race->log_weight, race->tolerance, 0, SUBINTERVALS,
                                            race->workspace, &race->value, &estimate)));
    RQ_TRY(gsl_outcome(gsl_integration_qng(&(gsl_function){smooth_term, race}, -1, 1,
                                           race->tolerance, 0, &smooth, &estimate, &calls)));
    race->value += smooth;
    return RQ_OK;
}

static rq_status make_loginterp(size_t n2, size_t n, rq_quadrature **rule)
{
    const rq_loginterp_options options = {.a = -1, .b = 1, .c = -1, .n = n, .n2 = n2};
    return rq_loginterp_rule(&options, rule);
}

static rq_status make_tanh_sinh(size_t unused, size_t n, rq_quadrature **rule)
{
    (void)unused;
    return rq_tanh_sinh(n, -1, 1, 0, 0, rule);
}

static rq_status make_graded(size_t points, size_t n, rq_quadrature **rule)
{
    const rq_graded_options mesh = {
        .a = -1, .b = 1, .c = -1, .panels = n, .points = points, .grading = (double)points};
    return rq_graded_fejer(&mesh, rule);
}

/* Takes over the correction `left`, and closes the smooth end with a hybrid rule. */
static rq_status make_corrected(rq_correction *left, double order, size_t n, rq_quadrature **rule)
{
    rq_correction *right;
    rq_status status = rq_correction_hybrid(RQ_END_SMOOTH, order, &right);
    if (status == RQ_OK) {
        status = rq_corrected_trapezoid(left, right, -1, 1, n, rule);
    }
    rq_correction_destroy(left);
    rq_correction_destroy(right);
    return status;
}

static rq_status make_hybrid(size_t order, size_t n, rq_quadrature **rule)
{
    rq_correction *left;
    RQ_TRY(rq_correction_hybrid(RQ_END_LOG, (double)order, &left));
    /* The smooth rules exist for every multiple of 4. */
    return make_corrected(left, 4 * ceil((double)order / 4), n, rule);
}

static rq_status make_alpert(size_t k, size_t n, rq_quadrature **rule)
{
    rq_correction *left;
    RQ_TRY(rq_correction_alpert(&(rq_alpert_options){.kind = RQ_END_LOG, .k = k}, &left));
    return make_corrected(left, 12, n, rule);
}

/* The two-sided corrections need values beyond -1, and so do not apply. */
static const family families[] = {
    {"tanh-sinh", make_tanh_sinh, 0, 0},
    {"log interpolation, n2", make_loginterp, 1, 8},
    {"hybrid Gauss-trapezoidal, order", make_hybrid, 2, 16},
    {"Alpert's log correction, k", make_alpert, 2, 10},
    {"graded Fejér, points", make_graded, 4, 16},
};

/* The nodes of this rule if it exists and meets the tolerance, and otherwise 0. */
static size_t nodes_if_accurate(const contest *race, const family *kind, size_t parameter, size_t n)
{
    contest trial = *race;
    if (kind->make(parameter, n, &trial.rule) != RQ_OK) {
        return 0;
    }
    const bool accurate =
        run_rule(&trial) == RQ_OK && fabs(trial.value - race->exact) <= race->tolerance;
    rq_quadrature_destroy(trial.rule);
    return accurate ? trial.evaluations : 0;
}

/* Makes this the contest's rule, at its least sufficient size, if that beats the one it has. */
static rq_status challenge(contest *race, const family *kind, size_t parameter)
{
    const size_t best = race->rule == NULL ? MOST_SIZE : rq_quadrature_size(race->rule);
    size_t n = 1;
    size_t run = 0;
    while (run < RUN && n < best) {
        run = nodes_if_accurate(race, kind, parameter, n + run) > 0 ? run + 1 : 0;
        n += run == 0;
    }
    if (run < RUN || nodes_if_accurate(race, kind, parameter, n) >= best) {
        return RQ_OK;
    }
    snprintf(race->name, sizeof race->name, parameter == 0 ? "%s" : "%s = %zu", kind->name,
             parameter);
    rq_quadrature_destroy(race->rule);
    return kind->make(parameter, n, &race->rule);
}

static rq_status choose_rule(contest *race)
{
    for (size_t i = 0; i < RQ_COUNT(families); i++) {
        for (size_t p = families[i].first_parameter; p <= families[i].last_parameter; p++) {
            RQ_TRY(challenge(race, &families[i], p));
        }
    }
    return race->rule != NULL ? RQ_OK : RQ_FAIL(RQ_NOT_CONVERGED, "no rule is accurate enough");
}

static rq_status check(const bench_work *work)
{
    const contest *race = work->context;
    RQ_TRY(work->run(work->context));
    char what[160];
    snprintf(what, sizeof what, "error of %s (%zu evaluations)", work->name, race->evaluations);
    return bench_accuracy(what, fabs(race->value - race->exact), race->tolerance);
}

static rq_status compare(contest *race)
{
    RQ_TRY(choose_rule(race));
    char title[80];
    snprintf(title, sizeof title, "sin x + e^x log(x + 1) on [-1, 1] to %g", race->tolerance);
    bench_row row = {
        .title = title,
        .ours = {.name = race->name, .run = run_rule, .context = race},
        .rival = {.name = "QAGS", .run = run_qags, .context = race},
        .least_speedup = 5,
    };
    RQ_TRY(bench_compare(&row));
    RQ_TRY(check(&row.ours));
    RQ_TRY(check(&row.rival));
    row.rival = (bench_work){.name = "QAWS on e^x, QNG on sin x", .run = run_qaws, .context = race};
    row.least_speedup = 0;
    RQ_TRY(bench_compare(&row));
    return check(&row.rival);
}

static rq_status benchmark(double tolerance)
{
    const rq_problem_spec spec = {
        .class_name = "log", .f = "exp(x)", .g = "sin(x)", .a = "-1", .b = "1", .c = "-1"};
    rq_reference reference;
    RQ_TRY(rq_integral(&spec, 20, &reference));
    contest race = {
        .exact = creal(reference.value),
        .tolerance = tolerance,
        .workspace = gsl_integration_workspace_alloc(SUBINTERVALS),
        .log_weight = gsl_integration_qaws_table_alloc(0, 0, 1, 0),
    };
    rq_status status;
    if (race.workspace == NULL || race.log_weight == NULL) {
        status = RQ_FAIL(RQ_NO_MEMORY, "out of memory for GSL's workspace");
    } else {
        status = compare(&race);
    }
    rq_quadrature_destroy(race.rule);
    gsl_integration_workspace_free(race.workspace);
    gsl_integration_qaws_table_free(race.log_weight);
    return status;
}

int main(void)
{
    gsl_set_error_handler_off();
    const rq_status status = benchmark(1e-10);
    return bench_exit(status == RQ_OK ? benchmark(1e-13) : status);
}
