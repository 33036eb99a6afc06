/* A hint to the kernel about large arrays. */
#ifndef RQ_BASE_PAGES_H
#define RQ_BASE_PAGES_H

#include <stddef.h>

/** Asks for huge pages behind a fresh array that is about to be written in full. Its first pass
 *  otherwise stops for a fault every 4 KiB, which can cost more than the arithmetic. It changes no
 *  contents, and does nothing for NULL, a small array, or a system without huge pages. */
void rq_prefer_huge_pages(void *array, size_t bytes);

#endif
