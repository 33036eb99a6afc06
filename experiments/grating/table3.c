/* Table 3: error of the density on the deepest sinusoid, against the solution with N = 512. */
#include "setup.h"

static rq_status put_angle(rq_table *table, const char *name, double theta)
{
    const grating_case problem = sinusoid(table, 0.7, theta);
    rq_diffraction *fine;
    RQ_TRY(solve_case(&problem, 512, &fine));
    rq_table_check(table, fabs(fine->energy_defect) <= 5e-14,
                   "(%s) the solution with N = 512 conserves energy to 5e-14", name);
    const rq_status status = put_density_errors(table, name, &problem, fine->nodes, fine->density);
    rq_diffraction_destroy(fine);
    return status;
}

static rq_status compute(rq_table *table)
{
    RQ_TRY(put_angle(table, "a", RQ_PI / 2));
    return put_angle(table, "b", RQ_PI / 6);
}

int main(int argc, char **argv)
{
    const rq_experiment table3 = {
        .id = "grating/table3",
        .caption = "Largest nodal difference from the density with N = 512 on the sinusoid with "
                   "epsilon = 0.7: (a) theta = pi/2; (b) theta = pi/6.",
        .compute = compute,
        .departure = depth_departure,
        .resolution = "N",
        .slopes = {10},
    };
    return rq_experiment_main(&table3, argc, argv);
}
