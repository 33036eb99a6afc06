/* Dense complex systems, factorised in place by LAPACK. */
#ifndef RQ_BASE_DENSE_H
#define RQ_BASE_DENSE_H

#include <reproquad/status.h>

typedef struct {
    size_t n;
    /** Column by column: entry (i, j) is entries[i + j * n]. Zero at first. */
    rq_complex *entries;
    int32_t *pivots;
    /** After rq_dense_factor(): an estimate of the condition number in the 1-norm. */
    double condition;
    /** The same for the norm of the inverse: 1 over the distance to a singular matrix. */
    double inverse_norm;
} rq_dense;

/** An n x n matrix. One too large for memory is refused before anything is allocated. */
RQ_MUST_CHECK rq_status rq_dense_create(size_t n, rq_dense *matrix);

/** Accepts a zeroed struct, and one whose creation failed. */
void rq_dense_destroy(rq_dense *matrix);

/** Replaces the entries by their LU factors. Fails with RQ_NOT_FINITE or RQ_SINGULAR. */
RQ_MUST_CHECK rq_status rq_dense_factor(rq_dense *matrix);

/** Replaces `count` right-hand sides, one after the other in `columns`, by the solutions. */
void rq_dense_solve(const rq_dense *factors, size_t count, rq_complex *columns);

/** Replaces one right-hand side by the solution of the transposed, not conjugated, system. */
void rq_dense_solve_transposed(const rq_dense *factors, rq_complex *column);

#endif
