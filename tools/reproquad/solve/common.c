#include "common.h"

rq_status refuse_both(const rq_arguments *arguments, const char *one, const char *other)
{
    if (rq_arguments_count(arguments, one) > 0 && rq_arguments_count(arguments, other) > 0) {
        return RQ_FAIL(RQ_INVALID, "give --%s or --%s, not both", one, other);
    }
    return RQ_OK;
}

rq_status read_profile(const rq_arguments *arguments, rq_formula **formula)
{
    RQ_TRY(option_require(arguments, "profile"));
    const rq_status status = rq_formula_parse(rq_arguments_get(arguments, "profile"), "x", formula);
    return status == RQ_OK ? RQ_OK : RQ_FAIL(status, "--profile: %s", rq_last_error());
}

rq_status read_resolution(const rq_arguments *arguments, double *tolerance, size_t *nodes)
{
    RQ_TRY(option_real(arguments, "tol", tolerance));
    if (!(*tolerance > 0)) {
        return RQ_FAIL(RQ_INVALID, "--tol must be positive");
    }
    if (nodes == NULL) {
        return RQ_OK;
    }
    RQ_TRY(refuse_both(arguments, "n", "tol"));
    return option_size(arguments, "n", 1, 1000000000, nodes);
}

rq_status hand_over(const rq_arguments *arguments, const char *stem, const rq_sheet *sheet,
                    const rq_plot *plot, const rq_text *summary)
{
    RQ_TRY(print_sheet(arguments, sheet));
    notice("%s", rq_text_string(summary));
    const char *directory = rq_arguments_get(arguments, "out");
    if (directory == NULL) {
        return RQ_OK;
    }
    RQ_TRY(rq_sheet_save(sheet, rq_text_string(summary), directory, stem));
    if (rq_plot_notice() != NULL) {
        notice("%s", rq_plot_notice());
    }
    return rq_plot_save(plot, directory, stem);
}
