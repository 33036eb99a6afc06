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

static rq_status keep(const rq_diffraction *result, study_truth *truth)
{
    *truth = (study_truth){.count = result->count, .error = result->error, .nodes = result->nodes};
    truth->values = rq_allocate(result->count, sizeof *truth->values);
    if (truth->values == NULL) {
        return RQ_NO_MEMORY;
    }
    copy_coefficients(result, truth->values);
    return RQ_OK;
}

static rq_status converge(void *context, study_truth *truth)
{
    const grating_request *request = context;
    rq_diffraction *result;
    rq_status status = rq_grating_solve(request->grating, &request->options, &result);
    if (status == RQ_OK) {
        status = keep(result, truth);
    }
    rq_diffraction_destroy(result);
    return status;
}

rq_status study_grating(grating_request *request, bool *gate_failed)
{
    const study_problem problem = {
        .name = "grating", .converge = converge, .solve = solve_with, .context = request};
    return run_study(request->arguments, &problem, gate_failed);
}
