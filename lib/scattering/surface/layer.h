/* The combined layer potential of one source on a graph y = f(x), which gratings and rough
 * surfaces share: k = 2 [i eta W Phi - (-f', 1) . grad_y Phi] = a* ln|s - t| + b*. */
#ifndef RQ_SCATTERING_SURFACE_LAYER_H
#define RQ_SCATTERING_SURFACE_LAYER_H

#include "scattering/surface/panel.h"

/** Up to RQ_PANEL_WIDTH pairs of points at distances r: J0, Y0, J1/r and Y1/r of kappa r. */
typedef struct {
    rq_panel_row J0;
    rq_panel_row Y0;
    rq_panel_row J1_r;
    rq_panel_row Y1_r;
} rq_layer_waves;

/** For the offsets (X[i], Y[i]) from source to target. An offset of zero gives nothing useful. */
void rq_layer_waves_at(double kappa, const rq_panel_row *X, const rq_panel_row *Y,
                       rq_layer_waves *waves);

/** Makes pair i a point with itself, where f' has the speed W. With f''/2 for `normal`,
 *  rq_layer_at() then gives the limits of a*, and of b* in place of k. */
void rq_layer_waves_coincide(double kappa, double W, size_t i, rq_layer_waves *waves);

/** Real and imaginary parts, so that loops over them vectorise. */
typedef struct {
    double k_re;
    double k_im;
    double a_re;
    double a_im;
} rq_layer;

/** k and a* for pair i. `single` is eta W and `dipole` is kappa normal, where normal = Y - f' X;
 *  W and f' are those of the source. */
static inline rq_layer rq_layer_at(const rq_layer_waves *waves, size_t i, double single,
                                   double dipole)
{
    const double one_over_pi = 0.31830988618379067154;
    const double J0 = single * waves->J0.at[i];
    const double J1 = dipole * waves->J1_r.at[i];
    return (rq_layer){
        .k_re = (dipole * waves->Y1_r.at[i] - J0) / 2,
        .k_im = -(single * waves->Y0.at[i] + J1) / 2,
        .a_re = J1 * one_over_pi,
        .a_im = -J0 * one_over_pi,
    };
}

#endif
