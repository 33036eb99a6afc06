/* The gratings of Meier, Arens, Chandler-Wilde and Kirsch (2000), section 5: period 2 pi, solved
 * on 2N nodes at the paper's own height and coupling, on which its errors depend. */
#ifndef RQ_EXPERIMENTS_GRATING_SETUP_H
#define RQ_EXPERIMENTS_GRATING_SETUP_H

#include <reproquad/experiment.h>
#include <reproquad/grating.h>

#include "base/numeric.h"

/** The surface f(s) = height + amplitude sin s, and the wave. */
typedef struct {
    double height;
    double amplitude;
    double kappa;
    double eta;
    double theta;
} grating_case;

/** How the printed Tables 2 and 3 depart from the text. */
extern const char depth_departure[];

/** The sinusoid of Tables 2 and 3. */
grating_case sinusoid(const rq_table *table, double epsilon, double theta);

RQ_MUST_CHECK rq_status solve_case(const grating_case *problem, size_t N, rq_diffraction **result);

/** Puts the columns NAME:e_N and NAME:EOC for N = 2, ..., 128. e_N is the largest nodal error
 *  against `truth`, which holds the density at `count` equispaced nodes: a multiple of 256, or 1
 *  for a constant. */
RQ_MUST_CHECK rq_status put_density_errors(rq_table *table, const char *name,
                                           const grating_case *problem, size_t count,
                                           const rq_complex *truth);

#endif
