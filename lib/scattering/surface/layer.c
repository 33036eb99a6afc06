#include "scattering/surface/layer.h"

#include <reproquad/bessel.h>

#include "base/numeric.h"

void rq_layer_waves_at(double kappa, const rq_panel_row *X, const rq_panel_row *Y,
                       rq_layer_waves *waves)
{
    rq_panel_row argument;
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        argument.at[i] = kappa * sqrt(X->at[i] * X->at[i] + Y->at[i] * Y->at[i]);
    }
    rq_bessel01(RQ_PANEL_WIDTH, argument.at, waves->J0.at, waves->J1_r.at, waves->Y0.at,
                waves->Y1_r.at);
    for (size_t i = 0; i < RQ_PANEL_WIDTH; i++) {
        const double reciprocal = kappa / argument.at[i];
        waves->J1_r.at[i] *= reciprocal;
        waves->Y1_r.at[i] *= reciprocal;
    }
}

/* As X -> 0, r = W |X| and normal = f'' X^2/2, so the X^2 cancels against that in Y1/r. */
void rq_layer_waves_coincide(double kappa, double W, size_t i, rq_layer_waves *waves)
{
    waves->J0.at[i] = 1;
    waves->Y0.at[i] = 2 / RQ_PI * (RQ_EULER_GAMMA + log(kappa * W / 2));
    waves->J1_r.at[i] = 0;
    waves->Y1_r.at[i] = -2 / (RQ_PI * kappa * W * W);
}
