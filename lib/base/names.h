/* Distinct strings, numbered in the order of their first appearance and found in constant time. */
#ifndef RQ_BASE_NAMES_H
#define RQ_BASE_NAMES_H

#include <reproquad/status.h>

#define RQ_NO_NAME SIZE_MAX

/** Start from {0}. */
typedef struct {
    size_t count;
    char **names;
    size_t slot_count;
    size_t *slots;
} rq_names;

/** The number of `name`, or RQ_NO_NAME. */
size_t rq_names_find(const rq_names *names, const char *name);

/** The number of `name`, which is copied if it is new. RQ_NO_NAME, with the message set, if there
 *  is no memory. */
size_t rq_names_add(rq_names *names, const char *name);

/** The same two for an ordered pair, such as a cell's row and column. */
size_t rq_names_find_pair(const rq_names *names, const char *first, const char *second);
size_t rq_names_add_pair(rq_names *names, const char *first, const char *second);

void rq_names_clear(rq_names *names);

#endif
