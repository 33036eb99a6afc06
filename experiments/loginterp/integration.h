/* The two layouts of Tables 4 to 8. Their columns are the log rule with n nodes, of which n2 = 1,
 * 2 or 3 are for log terms, and the graded Fejér rule with n panels of four points. */
#ifndef LOGINTERP_INTEGRATION_H
#define LOGINTERP_INTEGRATION_H

#include <reproquad/experiment.h>

#include "functions.h"

/** The absolute errors for n = 4, 8, 16 and 32. */
RQ_MUST_CHECK rq_status put_errors(rq_table *table, const integral *problem);

/** The least power of two n that meets the tolerance, its error, and the CPU time to build and
 *  apply the rule. Also plots the errors on the way there against the evaluations. */
RQ_MUST_CHECK rq_status put_costs(rq_table *table, const integral *problem);

#endif
