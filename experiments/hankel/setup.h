/* What the five tables of Wu and Sun share: for each k, the true value of an integral over [-1, 1]
 * and the relative error of steepest descent with 32 Gauss-Laguerre nodes a leg. */
#ifndef HANKEL_SETUP_H
#define HANKEL_SETUP_H

#include <reproquad/experiment.h>
#include <reproquad/problem.h>

typedef enum {
    BOTH_PARTS,
    REAL_PART,
    IMAGINARY_PART, /* Turns exp(ikx) into sin(kx). */
} part_taken;

typedef struct {
    /** All but the class, the interval and k. */
    rq_problem_spec integral;
    part_taken part;
    const char *k[4];
    /** Take the pole of H_1 at 0 as equations 15, 25 and 26 do: without the factor (-c)^-(m+1). */
    bool origin_term_as_printed;
} example;

/** The departure of the tables with a Hankel kernel. */
#define ORIGIN_TERM_DEPARTURE                                                                      \
    "The pole of H1 at 0 contributes 2 g(0) / (k (-c)^(m+1)), as in the paper's program; its "     \
    "equations 15, 25 and 26 give 2 g(0) / k."

/** Puts the cells, the method's own values, and its error against the nodes as orders and plot. */
RQ_MUST_CHECK rq_status tabulate(rq_table *table, const example *chosen);

#endif
