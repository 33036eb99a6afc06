/* What the plots of one page share: a directory, and one style for each rule. */
#ifndef RQ_COMPARE_RESULTS_ALBUM_H
#define RQ_COMPARE_RESULTS_ALBUM_H

#include "base/names.h"
#include "harness/output/figure.h"

/** Start with the directory alone. */
typedef struct {
    const char *directory;
    rq_names rules; /**< A rule's number here is its style. */
    rq_names stems; /**< Of the plots saved so far. */
} rq_album;

RQ_MUST_CHECK rq_status rq_album_save(rq_album *album, const rq_plot *plot, const char *stem);

/** Removes the plots that an earlier album saved in the directory and this one has not. The file
 *  `.plots` lists them: to go by their names would take a user's own copies too. */
RQ_MUST_CHECK rq_status rq_album_remove_outdated(const rq_album *album);

void rq_album_clear(rq_album *album);

#endif
