/* Stored results of `run` and of `compare`, read into one form so that they can be compared. */
#ifndef RQ_TOOLS_STORED_H
#define RQ_TOOLS_STORED_H

#include "base/names.h"
#include "base/numeric.h"

typedef struct {
    const char *table;  /**< A table's id, or a problem. */
    const char *row;    /**< Its row, or a rule. */
    const char *column; /**< Its column, or n. */
    const char *text;   /**< The value as stored. */
    const char *state;  /**< A verdict, or a status. */
    int rank;           /**< Of the state: higher is worse. */
    bool gated;
    rq_complex value;
    double noise;         /**< NaN if it was not stored. */
    double assumed_noise; /**< For when neither side has stored it. */
} stored_cell;

/** Start from {0}. It owns all the texts. */
typedef struct {
    rq_names texts;
    rq_names keys;
    stored_cell *cells; /**< One for each key. */
    bool unnamed;       /**< Read from one table's file, which does not give the table's id. */
} stored_results;

/** Reads a results directory, or one file of either kind. */
RQ_MUST_CHECK rq_status read_stored(const char *path, stored_results *results);

/** The cell that has the same table, row and column as `other`, or NULL. */
stored_cell *find_stored(const stored_results *results, const stored_cell *other);

void clear_stored(stored_results *results);

#endif
