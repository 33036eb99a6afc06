/* What `solve grating` and `solve surface` share: some options, and handing over a result. */
#ifndef RQ_TOOLS_SOLVE_COMMON_H
#define RQ_TOOLS_SOLVE_COMMON_H

#include <reproquad/formula.h>

#include "../command.h"
#include "harness/output/figure.h"

/** Fails by name if both options were given. */
RQ_MUST_CHECK rq_status refuse_both(const rq_arguments *arguments, const char *one,
                                    const char *other);

/** --profile, a formula in x, which the caller destroys. */
RQ_MUST_CHECK rq_status read_profile(const rq_arguments *arguments, rq_formula **formula);

/** --tol, which must be positive, or else --n. With NULL for `nodes`, --n is left to others. */
RQ_MUST_CHECK rq_status read_resolution(const rq_arguments *arguments, double *tolerance,
                                        size_t *nodes);

/** Prints the sheet, and its summary as a message. With --out it saves the sheet under that
 *  summary as STEM.csv, .md and .tex, and the plot as STEM.svg with its script and data. */
RQ_MUST_CHECK rq_status hand_over(const rq_arguments *arguments, const char *stem,
                                  const rq_sheet *sheet, const rq_plot *plot,
                                  const rq_text *summary);

#endif
