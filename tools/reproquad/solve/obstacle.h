/* What the files of `reproquad solve obstacle` share. */
#ifndef RQ_TOOLS_SOLVE_OBSTACLE_H
#define RQ_TOOLS_SOLVE_OBSTACLE_H

#include <reproquad/obstacle.h>

#include "common.h"

/** The problem on the command line, and its solution as far as it has been found. */
typedef struct {
    const rq_arguments *arguments;
    rq_curve *curve;
    rq_obstacle_options options;
    size_t incidence_count;
    double *incidences;
    /** The results are near fields at these points, or far fields at the angles if there are none.
     */
    size_t point_count;
    rq_complex *points;
    size_t angle_count;
    double *angles;

    rq_obstacle *obstacle;
    rq_complex *values; /**< Incidence by incidence. */
} obstacle_job;

/** Reads the options into a job that is zero but for its arguments. In a study, --n is not ours. */
RQ_MUST_CHECK rq_status read_obstacle_job(obstacle_job *job, bool is_study);

/** Gives the solution its plots of the far and the near field. */
RQ_MUST_CHECK rq_status draw_obstacle_job(const obstacle_job *job, solution *found);

#endif
