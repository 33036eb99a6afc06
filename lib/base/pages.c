#include "base/pages.h"

#include <stdint.h>
#include <sys/mman.h>

void rq_prefer_huge_pages(void *array, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    /* Only pages that lie wholly inside the array, so that no more memory becomes resident. */
    const size_t page = (size_t)2 << 20;
    const size_t lead = (page - (uintptr_t)array % page) % page;
    if (array != NULL && bytes >= lead + page) {
        madvise((char *)array + lead, (bytes - lead) / page * page, MADV_HUGEPAGE);
    }
#else
    (void)array;
    (void)bytes;
#endif
}
