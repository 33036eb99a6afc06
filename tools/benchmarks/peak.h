/* The memory that a piece of work needs. */
#ifndef RQ_TOOLS_PEAK_H
#define RQ_TOOLS_PEAK_H

#include "bench.h"

/** Runs the work once in a child process, and gives the most by which that raised its resident
 *  memory. What `prepare` leaves behind counts towards the baseline. Call this before any use of
 *  OpenMP, whose threads a child lacks. */
RQ_MUST_CHECK rq_status bench_peak_bytes(const bench_work *work, double *bytes);

#endif
