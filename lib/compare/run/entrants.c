/* The rules of a comparison. */
#include <string.h>

#include "base/memory.h"
#include "compare/run/comparison.h"
#include "compare/user/user.h"

static bool is_entered(const rq_comparison *comparison, const char *name)
{
    for (size_t i = 0; i < comparison->count; i++) {
        if (strcmp(comparison->entrants[i].rule.name, name) == 0) {
            return true;
        }
    }
    return false;
}

/* Takes over the rule, or clears it if `opened` is a failure. */
static rq_status enter(rq_comparison *comparison, rq_status opened, rq_rule *rule, bool named)
{
    rq_entrant *grown =
        opened == RQ_OK ? rq_grow(comparison->entrants, comparison->count, sizeof *grown) : NULL;
    if (grown == NULL) {
        rq_rule_clear(rule);
        return opened == RQ_OK ? RQ_NO_MEMORY : opened;
    }
    comparison->entrants = grown;
    comparison->entrants[comparison->count++] = (rq_entrant){*rule, named};
    return RQ_OK;
}

rq_status rq_comparison_add(rq_comparison *comparison, const char *name, bool named)
{
    if (is_entered(comparison, name)) {
        return RQ_OK;
    }
    rq_rule rule;
    const rq_status status =
        named ? rq_rule_open(name, comparison->timeout, &rule) : rq_rule_builtin(name, &rule);
    return enter(comparison, status, &rule, named);
}

rq_status rq_comparison_add_command(rq_comparison *comparison, const char *command)
{
    if (is_entered(comparison, command)) {
        return RQ_OK;
    }
    rq_rule rule;
    const rq_status status = rq_rule_from_command(command, &rule);
    return enter(comparison, status, &rule, true);
}

rq_status rq_comparison_add_builtins(rq_comparison *comparison)
{
    for (size_t i = 0; rq_default_rule(i) != NULL; i++) {
        RQ_TRY(rq_comparison_add(comparison, rq_default_rule(i), false));
    }
    return RQ_OK;
}

static rq_status refuse(const rq_rule *rule, const rq_entry *entry)
{
    const rq_parameters *parameters = rq_problem_parameters(entry->problem);
    rq_text message = {0};
    if (rq_rule_fits(rule, parameters) != RQ_OK) {
        rq_text_printf(&message, "%s does not fit the problem %s: %s. These would: ", rule->name,
                       entry->name, rq_last_error());
    }
    rq_describe_fitting(parameters, &message);
    rq_set_error("%s", rq_text_string(&message));
    rq_text_clear(&message);
    return RQ_INVALID;
}

rq_status rq_comparison_check(const rq_comparison *comparison, const rq_catalogue *problems)
{
    for (size_t i = 0; i < comparison->count; i++) {
        const rq_entrant *entrant = &comparison->entrants[i];
        size_t misfits = 0;
        for (size_t j = 0; entrant->named && j < problems->count; j++) {
            const rq_entry *entry = &problems->entries[j];
            misfits += rq_rule_fits(&entrant->rule, rq_problem_parameters(entry->problem)) != RQ_OK;
            if (misfits >= (comparison->lenient ? problems->count : 1)) {
                return refuse(&entrant->rule, entry);
            }
        }
    }
    return RQ_OK;
}

void rq_comparison_clear(rq_comparison *comparison)
{
    for (size_t i = 0; i < comparison->count; i++) {
        rq_rule_clear(&comparison->entrants[i].rule);
    }
    free(comparison->entrants);
    comparison->entrants = NULL;
    comparison->count = 0;
}
