/* A curve at the n parameters t_j = jh, h = 2 pi/n. */
#ifndef RQ_SCATTERING_OBSTACLE_MESH_H
#define RQ_SCATTERING_OBSTACLE_MESH_H

#include "base/transform/fft.h"
#include "scattering/obstacle/curve.h"

/** The scattered wave is sought as the double layer minus i eta times the single layer. */
typedef struct {
    double eta;
    /** If not NULL, eta |x'(t)| becomes eta speed(t). Any positive function gives the same field
     *  in the limit, as it only makes the coupling depend on the position. */
    double (*speed)(double t);
} rq_coupling;

typedef struct {
    /** The node is centre + point + residual. The residuals make short chords accurate to their
     *  own last digits, which the hypersingular kernel needs: it magnifies their error by 1/h^2. */
    rq_complex point;
    rq_complex residual;
    rq_complex tangent; /**< x'(t) */
    double coupling;    /**< eta |x'(t)| */
} rq_mesh_node;

typedef struct {
    const rq_curve *curve;
    rq_coupling coupling;
    size_t n;
    double h;
    rq_fft *fft;
    rq_mesh_node *nodes;
} rq_mesh;

/** O(n log n). The curve must outlive the mesh. */
RQ_MUST_CHECK rq_status rq_mesh_create(const rq_curve *curve, rq_coupling coupling, size_t n,
                                       rq_mesh *mesh);

/** Accepts a zeroed struct, and one whose creation failed. */
void rq_mesh_destroy(rq_mesh *mesh);

/** Writes the n nodes at t_j + shift h. */
RQ_MUST_CHECK rq_status rq_mesh_shift(const rq_mesh *mesh, double shift, rq_mesh_node *nodes);

/** Writes that derivative of the curve at the n parameters t_j + shift h. */
RQ_MUST_CHECK rq_status rq_mesh_derivative(const rq_mesh *mesh, int order, double shift,
                                           rq_complex *values);

/** Writes the curve at the nodes, with each harmonic m multiplied by factor(m, step). */
RQ_MUST_CHECK rq_status rq_mesh_filter(const rq_mesh *mesh,
                                       rq_complex (*factor)(double m, double step), double step,
                                       rq_complex *values);

/** x(s) - x(t) */
static inline rq_complex rq_chord(const rq_mesh_node *s, const rq_mesh_node *t)
{
    return (s->point - t->point) + (s->residual - t->residual);
}

#endif
