/* Builds the rule for a point that is off by a hundred-thousandth of a cell. */
#include <reproquad/circle.h>

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap dictates these names. */
rq_status __real_rq_circle_finite_part(const rq_circle_scheme *scheme, double s,
                                       rq_quadrature **rule);
rq_status __wrap_rq_circle_finite_part(const rq_circle_scheme *scheme, double s,
                                       rq_quadrature **rule);

rq_status __wrap_rq_circle_finite_part(const rq_circle_scheme *scheme, double s,
                                       rq_quadrature **rule)
{
    rq_circle_scheme moved = *scheme;
    moved.tau += 2e-5;
    return __real_rq_circle_finite_part(&moved, s, rule);
}
/* NOLINTEND(bugprone-reserved-identifier) */
