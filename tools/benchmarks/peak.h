/* The memory that a piece of work needs. */
#ifndef RQ_TOOLS_PEAK_H
#define RQ_TOOLS_PEAK_H

#include "bench.h"

/** Runs the work once in a child process, and gives the most by which that raised its resident
 *  memory. Call it before any large allocation, whose pages the work might reuse unnoticed, and
 *  before any use of OpenMP, whose threads a child lacks. `prepare` counts towards the baseline. */
RQ_MUST_CHECK rq_status bench_peak_bytes(const bench_work *work, double *bytes);

#endif
