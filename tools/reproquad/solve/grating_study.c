/* solve grating --rule: the grating as a problem for the study of log corrections. */
#include "grating.h"

#include "base/memory.h"
#include "study.h"

static void copy_coefficients(const rq_diffraction *result, rq_complex *values)
{
    for (size_t i = 0; i < result->count; i++) {
        values[i] = result->orders[i].coefficient;
    }
}

static rq_status solve_with(void *context, const rq_correction *correction, size_t n,
                            rq_complex *values)
{
    const grating_request *request = context;
    rq_grating_options options = request->options;
    options.nodes = n;
    options.correction = correction;
    options.estimate = false;
    rq_diffraction *result;
    RQ_TRY(rq_grating_solve(request->grating, &options, &result));
    copy_coefficients(result, values);
    rq_diffraction_destroy(result);
    return RQ_OK;
}

static rq_status study_against(grating_request request, const rq_diffraction *truth,
                               bool *gate_failed)
{
    rq_complex *values = rq_allocate(truth->count, sizeof *values);
    if (values == NULL) {
        return RQ_NO_MEMORY;
    }
    copy_coefficients(truth, values);
    const study_problem problem = {
        .name = "grating",
        .count = truth->count,
        .truth = values,
        .truth_error = truth->error,
        .truth_nodes = truth->nodes,
        .solve = solve_with,
        .context = &request,
    };
    const rq_status status = run_study(request.arguments, &problem, gate_failed);
    free(values);
    return status;
}

rq_status study_grating(const grating_request *request, bool *gate_failed)
{
    rq_diffraction *truth;
    rq_status status = rq_grating_solve(request->grating, &request->options, &truth);
    if (status == RQ_OK) {
        status = study_against(*request, truth, gate_failed);
    }
    rq_diffraction_destroy(truth);
    return status;
}
