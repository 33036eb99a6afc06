#include "scattering/obstacle/obstacle.h"

#include "base/memory.h"
#include "scattering/obstacle/fill.h"

static rq_status factor(const rq_obstacle_options *options, rq_coupling coupling, rq_obstacle *made)
{
    RQ_TRY(rq_dense_create(options->n, &made->factors));
    RQ_TRY(rq_mesh_create(made->curve, coupling, options->n, &made->mesh));
    if (options->method == RQ_OBSTACLE_INDIRECT) {
        RQ_TRY(rq_fill_indirect(&made->mesh, options, made->factors.entries));
    } else {
        RQ_TRY(rq_fill_kress(&made->mesh, options, made->factors.entries));
    }
    RQ_TRY(rq_dense_factor(&made->factors));
    made->info =
        (rq_obstacle_info){.n = options->n, .error = NAN, .condition = made->factors.condition};
    return RQ_OK;
}

rq_status rq_obstacle_factor(const rq_curve *curve, const rq_obstacle_options *options,
                             rq_coupling coupling, rq_obstacle **obstacle)
{
    *obstacle = NULL;
    rq_obstacle *made = rq_allocate(1, sizeof *made);
    if (made == NULL) {
        return RQ_NO_MEMORY;
    }
    made->curve = rq_curve_copy(curve);
    made->k = options->k;
    made->boundary = options->boundary;
    const rq_status status = made->curve == NULL ? RQ_NO_MEMORY : factor(options, coupling, made);
    if (status != RQ_OK) {
        rq_obstacle_destroy(made);
        return status;
    }
    *obstacle = made;
    return RQ_OK;
}

void rq_obstacle_destroy(rq_obstacle *obstacle)
{
    if (obstacle != NULL) {
        rq_dense_destroy(&obstacle->factors);
        rq_mesh_destroy(&obstacle->mesh);
        rq_curve_destroy(obstacle->curve);
        free(obstacle);
    }
}

const rq_obstacle_info *rq_obstacle_describe(const rq_obstacle *obstacle)
{
    return &obstacle->info;
}

static void right_hand_side(const rq_obstacle *obstacle, rq_complex d, rq_complex *values)
{
    for (size_t i = 0; i < obstacle->mesh.n; i++) {
        const rq_mesh_node *s = &obstacle->mesh.nodes[i];
        values[i] = -2 * rq_plane_wave(obstacle->k, d, s->point);
        if (obstacle->boundary == RQ_SOUND_HARD) {
            values[i] *= rq_cmplx(0, obstacle->k * rq_along_normal(d, s->tangent));
        }
    }
}

rq_status rq_obstacle_densities(const rq_obstacle *obstacle, size_t count, const double *incidences,
                                rq_complex *densities)
{
    for (size_t p = 0; p < count; p++) {
        if (!isfinite(incidences[p])) {
            return RQ_FAIL(RQ_INVALID, "an angle of incidence is not finite");
        }
        right_hand_side(obstacle, rq_cis(incidences[p]), densities + p * obstacle->mesh.n);
    }
    rq_dense_solve(&obstacle->factors, count, densities);
    return RQ_OK;
}
