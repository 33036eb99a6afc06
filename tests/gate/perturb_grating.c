/* The product weights of the logarithm, wrong by one part in 1e10. */
#include "rules/circle/kress.h"

rq_status real_weights(size_t n, double shift,
                       double *weights) __asm__("__real_rq_kress_log_weights");
rq_status wrong_weights(size_t n, double shift,
                        double *weights) __asm__("__wrap_rq_kress_log_weights");

rq_status wrong_weights(size_t n, double shift, double *weights)
{
    RQ_TRY(real_weights(n, shift, weights));
    for (size_t j = 0; j < n; j++) {
        weights[j] *= 1 + 1e-10;
    }
    return RQ_OK;
}
