#include <reproquad/classical.h>

#include "compare/families/families.h"

static rq_status nodes(rq_trial *trial, rq_terms *terms)
{
    const rq_pieces pieces = rq_split(trial->parameters);
    for (size_t i = 0; i < pieces.count; i++) {
        rq_quadrature *rule = NULL;
        RQ_TRY(rq_gauss_legendre(trial->n, pieces.at[i].left.x, pieces.at[i].right.x, &rule));
        rq_terms_take(terms, rule);
    }
    return RQ_OK;
}

const rq_family rq_family_gauss_legendre = {
    .name = "gauss-legendre",
    .summary = "Gauss-Legendre rule, which ignores any singularity at an end",
    .n_counts = "nodes",
    .classes = RQ_INTEGRABLE_CLASSES,
    .fits = rq_fits_without_pole,
    .nodes = nodes,
};
