/* One solve on one finite section of a rough surface. The equation is that of system.h without the
 * lattice: phi - integral of k phi = -2 u^i, with G = Phi(X, f(s) - f(t)) - Phi(X, f(s) + f(t)).
 * Above the surface the scattered field is minus half the same integral. */
#ifndef RQ_SCATTERING_SURFACE_SECTION_H
#define RQ_SCATTERING_SURFACE_SECTION_H

#include <reproquad/rough.h>

typedef struct {
    const rq_rough_profile *profile;
    const rq_rough_options *options;
    /** The window is 1 on the core, and fades over most of the margins beside it. */
    double core_from;
    double core_to;
    double from;
    double to;
    /** The line in which the sources are mirrored, below the surface. */
    double mirror;
    /** The nodes are the multiples of the step, counted from `core_from`. */
    double step;
} rq_section;

/** f, f' and f'' at x. */
RQ_MUST_CHECK rq_status rq_rough_profile_at(const rq_rough_profile *profile, double x, double *f);

/** The scattered field at the points. */
RQ_MUST_CHECK rq_status rq_section_scatter(const rq_section *section, size_t count,
                                           const rq_rough_point *points, rq_complex *fields);

#endif
