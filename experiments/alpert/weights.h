/* What the tables of weights share. */
#ifndef ALPERT_WEIGHTS_H
#define ALPERT_WEIGHTS_H

#include <reproquad/correction.h>
#include <reproquad/experiment.h>

#include "base/ball.h"

/** The highest order m that is printed. */
enum {
    LAST_M = 12
};

/** Fills a column with the least common denominator d of the fractions, and the numerators c_i. */
void put_fractions(rq_table *table, const fmpq *fractions, size_t count, const char *column);

/** The corrections of a smooth end, and a figure of how their size grows up to order 32. */
RQ_MUST_CHECK rq_status put_smooth_weights(rq_table *table, rq_spacing spacing);

/** The limiting weights of a singular end, and figures of them and of how their size grows. */
RQ_MUST_CHECK rq_status put_singular_weights(rq_table *table, rq_spacing spacing);

#endif
