/* Runs rules against a problem, or against the worst of a family of problems. */
#ifndef RQ_COMPARE_RUN_COMPARISON_H
#define RQ_COMPARE_RUN_COMPARISON_H

#include "compare/catalogue/catalogue.h"
#include "compare/results/results.h"
#include "compare/rules/rule.h"

typedef struct {
    rq_rule rule;
    /** The user named it. The others are there for comparison, wherever they fit. */
    bool named;
} rq_entrant;

/** Start from {0} and a timeout. It owns the entrants alone. */
typedef struct {
    size_t count;
    rq_entrant *entrants;
    double timeout;

    /** The ladder, ascending; without it each rule takes its own. */
    const size_t *n;
    size_t n_count;

    /** With values, each row is the worst of those with that parameter set to each. */
    const char *parameter;
    const double *values;
    size_t value_count;

    /** A named rule that does not fit a problem is left out of it, and not refused. */
    bool lenient;

    /** May be NULL. */
    void (*progress)(const char *what, size_t done, size_t total);
} rq_comparison;

/** Adds a rule, as rq_rule_open() takes it, unless there is one of that name already. */
RQ_MUST_CHECK rq_status rq_comparison_add(rq_comparison *comparison, const char *name, bool named);
RQ_MUST_CHECK rq_status rq_comparison_add_command(rq_comparison *comparison, const char *command);

/** Adds the default members of all built-in families. */
RQ_MUST_CHECK rq_status rq_comparison_add_builtins(rq_comparison *comparison);

/** Refuses a named rule that fits none of the problems or, unless lenient, not all of them. The
 *  message lists the rules that would fit. */
RQ_MUST_CHECK rq_status rq_comparison_check(const rq_comparison *comparison,
                                            const rq_catalogue *problems);

/** Adds a series for each rule that fits to the contest, or to a new one if `*contest` is NULL. */
RQ_MUST_CHECK rq_status rq_comparison_run(const rq_comparison *comparison, const rq_entry *entry,
                                          rq_results *results, rq_contest **contest);

void rq_comparison_clear(rq_comparison *comparison);

#endif
