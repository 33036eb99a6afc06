/* The grating's matrix: which weight the kernel gets where. */
#include "scattering/surface/system.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "rules/corrected/periodic_stencil.h"
#include "scattering/surface/cutoff.h"
#include "scattering/surface/diagonal.h"

/* Neighbouring diagonals share cache lines, so a thread takes several at a time. */
enum {
    DIAGONALS_AT_A_TIME = 16
};

/* The part of a rule that lies on the grid: the weights of the diagonals |d| <= n/2. */
typedef struct {
    size_t start; /* The kernel has the weight h from here on, and none before. */
    const double *factor;
} grid_rule;

static rq_status no_workspace(void)
{
    return RQ_FAIL(RQ_NO_MEMORY, "out of memory for filling the grating's matrix");
}

/* Subtracts the entries from the matrix down a diagonal, wrapping at its edges. */
static void subtract(const rq_entries *entries, size_t count, double weight, size_t row,
                     size_t column, rq_dense *matrix)
{
    const size_t n = matrix->n;
    for (size_t i = 0; i < count; i++) {
        matrix->entries[row + column * n] -=
            weight * rq_cmplx(entries->re.at[i], entries->im.at[i]);
        row = row + 1 < n ? row + 1 : 0;
        column = column + 1 < n ? column + 1 : 0;
    }
}

/* The entries (j + d, j) and (j, j + d). */
static void fill_diagonal(rq_diagonal *diagonal, const rq_grating_mesh *mesh, size_t d,
                          rq_entry_weights weights, rq_dense *matrix)
{
    const size_t n = mesh->n;
    rq_diagonal_select(diagonal, 2 * RQ_PI * (double)d / (double)n);
    for (size_t j = 0; j < n; j += RQ_PANEL_WIDTH) {
#pragma omp simd
        for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
            diagonal->rise.at[i] = rq_grating_mesh_rise(mesh, j + i + d, j + i);
        }
        rq_diagonal_load(diagonal);
        rq_entries entries;
        rq_diagonal_entries(diagonal, false, mesh, j, weights, &entries);
        subtract(&entries, rq_panel_run(j, n, RQ_PANEL_WIDTH), 1, (j + d) % n, j, matrix);
        if (d != 0 && 2 * d != n) {
            rq_diagonal_entries(diagonal, true, mesh, j + d, weights, &entries);
            subtract(&entries, rq_panel_run(j, n, RQ_PANEL_WIDTH), 1, j, (j + d) % n, matrix);
        }
    }
}

static rq_status fill_grid(const rq_grating_system *system, const rq_grating_mesh *mesh,
                           grid_rule rule, rq_dense *matrix)
{
    const double h = 2 * RQ_PI / (double)mesh->n;
    bool ready = true;
#pragma omp parallel reduction(&& : ready) if (mesh->n >= RQ_PANEL_WIDTH)
    {
        rq_diagonal diagonal;
        ready = rq_diagonal_create(system, &diagonal);
#pragma omp for schedule(dynamic, DIAGONALS_AT_A_TIME)
        for (size_t d = rule.start; d <= mesh->n / 2; d++) {
            const rq_entry_weights weights = {h, rule.factor != NULL ? rule.factor[d] : 0};
            if (ready) {
                fill_diagonal(&diagonal, mesh, d, weights, matrix);
            }
        }
        rq_diagonal_destroy(&diagonal);
    }
    return ready ? RQ_OK : no_workspace();
}

static rq_status fill_by_product_rule(const rq_grating_system *system, const rq_grating_mesh *mesh,
                                      rq_dense *matrix)
{
    double *weights = rq_allocate(mesh->n, sizeof *weights);
    if (weights == NULL) {
        return RQ_NO_MEMORY;
    }
    rq_status status = rq_cutoff_weights(mesh->n, 0, weights);
    if (status == RQ_OK) {
        status = fill_grid(system, mesh, (grid_rule){0, weights}, matrix);
    }
    free(weights);
    return status;
}

/* One node of a correction: its sources lie `offset` steps from their targets, and the density
 * there is interpolated from the grid. `rises` has room for n numbers. */
static rq_status fill_node(rq_diagonal *diagonal, const rq_stencil_node *node, bool on_factor,
                           double *rises, rq_dense *matrix)
{
    const rq_grating *grating = diagonal->system->grating;
    const size_t n = matrix->n;
    if (2 * fabs(node->offset) > (double)n) {
        return RQ_FAIL(RQ_OUT_OF_RANGE, "the correction does not fit into %zu nodes", n);
    }
    const double h = 2 * RQ_PI / (double)n;
    const double weight = h * node->weight;
    const rq_entry_weights weights = {on_factor ? 0 : weight, on_factor ? weight : 0};
    const size_t reach = (size_t)(node->first % (ptrdiff_t)n + (ptrdiff_t)n);
    rq_grating_mesh sources;
    RQ_TRY(rq_profile_rises(grating, n, node->offset * h, rises));
    RQ_TRY(rq_grating_mesh_create(grating, n, node->offset * h, &sources));
    rq_diagonal_select(diagonal, -node->offset * h);
    for (size_t k = 0; k < n; k += RQ_PANEL_WIDTH) {
        for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
            diagonal->rise.at[i] = node->offset == 0 ? 0 : -rises[(k + i) % n];
        }
        rq_diagonal_load(diagonal);
        rq_entries entries;
        rq_diagonal_entries(diagonal, false, &sources, k, weights, &entries);
        for (size_t q = 0; q < node->width; q++) {
            subtract(&entries, rq_panel_run(k, n, RQ_PANEL_WIDTH), node->lagrange[q], k,
                     (k + reach + q) % n, matrix);
        }
    }
    rq_grating_mesh_destroy(&sources);
    return RQ_OK;
}

static rq_status fill_stencil(const rq_grating_system *system, const rq_grating_mesh *mesh,
                              const rq_periodic_stencil *stencil, rq_dense *matrix)
{
    rq_diagonal diagonal;
    double *rises = rq_allocate(mesh->n, sizeof *rises);
    const bool ready = rq_diagonal_create(system, &diagonal) && rises != NULL;
    rq_status status = ready ? RQ_OK : no_workspace();
    if (ready && stencil->on_factor) {
        const double h = 2 * RQ_PI / (double)mesh->n;
        fill_diagonal(&diagonal, mesh, 0, (rq_entry_weights){h, h * log(h)}, matrix);
    }
    for (size_t i = 0; i < stencil->size && status == RQ_OK; i++) {
        status = fill_node(&diagonal, &stencil->nodes[i], stencil->on_factor, rises, matrix);
    }
    rq_diagonal_destroy(&diagonal);
    free(rises);
    return status;
}

static rq_status fill_by_correction(const rq_grating_system *system, const rq_grating_mesh *mesh,
                                    rq_dense *matrix)
{
    rq_periodic_stencil stencil;
    RQ_TRY(rq_periodic_stencil_create(system->correction, mesh->n, &stencil));
    rq_status status = fill_stencil(system, mesh, &stencil, matrix);
    if (status == RQ_OK) {
        status = fill_grid(system, mesh, (grid_rule){stencil.start, NULL}, matrix);
    }
    rq_periodic_stencil_destroy(&stencil);
    return status;
}

rq_status rq_grating_fill(const rq_grating_system *system, const rq_grating_mesh *mesh,
                          rq_dense *matrix)
{
    RQ_TRY(rq_grating_fill_mirror(system, mesh, matrix));
    for (size_t j = 0; j < matrix->n; j++) {
        matrix->entries[j + j * matrix->n] += 1;
    }
    return system->correction == NULL ? fill_by_product_rule(system, mesh, matrix)
                                      : fill_by_correction(system, mesh, matrix);
}
