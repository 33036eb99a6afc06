/* `solve --rule`: the order that periodic log corrections give on a scattering problem. */
#ifndef RQ_TOOLS_SOLVE_STUDY_H
#define RQ_TOOLS_SOLVE_STUDY_H

#include <reproquad/correction.h>

#include "harness/input/arguments.h"

/** --rule (repeats), --min-order, --max-error and --tap. A study also reads --n, as a list. */
extern const rq_option study_options[];

typedef struct {
    const char *name; /**< For the column `problem`. */
    /** How many numbers a solve yields: far fields, or Rayleigh coefficients. */
    size_t count;
    /** Their converged values, the estimated error of those, and the nodes that they took. */
    const rq_complex *truth;
    double truth_error;
    size_t truth_nodes;
    /** Solves on n nodes with that correction, or with Kress' product rule for NULL. */
    rq_status (*solve)(void *context, const rq_correction *correction, size_t n,
                       rq_complex *values);
    void *context;
} study_problem;

/** Whether --rule was given. */
bool study_asked(const rq_arguments *arguments);

/** Runs the user's rules beside Kress', Alpert's and Kapur and Rokhlin's over a ladder of n, and
 *  reports the largest error of each solve as `compare` does. */
RQ_MUST_CHECK rq_status run_study(const rq_arguments *arguments, const study_problem *problem,
                                  bool *gate_failed);

#endif
