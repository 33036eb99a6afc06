/* Moments of the logarithm that are wrong in their tenth digit. */
#include <reproquad/loginterp.h>

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap dictates these names. */
rq_status __real_rq_log_moments(double alpha, size_t n, double *xi);
rq_status __wrap_rq_log_moments(double alpha, size_t n, double *xi);

rq_status __wrap_rq_log_moments(double alpha, size_t n, double *xi)
{
    RQ_TRY(__real_rq_log_moments(alpha, n, xi));
    xi[0] *= 1 + 1e-10;
    return RQ_OK;
}
/* NOLINTEND(bugprone-reserved-identifier) */
