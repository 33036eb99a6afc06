#include "base/memory.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static void *report_if_null(void *memory, size_t count, size_t size)
{
    if (memory == NULL) {
        rq_set_error("out of memory for %zu items of %zu bytes", count, size);
    }
    return memory;
}

void *rq_allocate(size_t count, size_t size)
{
    const size_t room = count > 0 ? count : 1;
    return report_if_null(room <= PTRDIFF_MAX / size ? calloc(room, size) : NULL, count, size);
}

void *rq_grow(void *items, size_t count, size_t size)
{
    const bool full = (count & (count - 1)) == 0;
    if (full) {
        const size_t room = count > 0 ? 2 * count : 1;
        items = report_if_null(room <= PTRDIFF_MAX / size ? realloc(items, room * size) : NULL,
                               room, size);
    }
    if (items != NULL) {
        memset((char *)items + count * size, 0, size);
    }
    return items;
}

/* A container's limit, from cgroup v2. */
static double container_limit(void)
{
    FILE *file = fopen("/sys/fs/cgroup/memory.max", "r");
    if (file == NULL) {
        return INFINITY;
    }
    char line[32];
    const double bytes = fgets(line, sizeof line, file) ? (double)strtoull(line, NULL, 10) : 0;
    fclose(file);
    return bytes > 0 ? bytes : INFINITY;
}

static double usable_memory(void)
{
    double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        bytes = fmin(bytes, (double)limit.rlim_cur);
    }
    return fmin(bytes, container_limit());
}

rq_status rq_require_memory(double bytes, const char *what)
{
    const double gib = 1024.0 * 1024 * 1024;
    const double not_worth_asking = gib / 16;
    if (bytes <= not_worth_asking) {
        return RQ_OK;
    }
    const double usable = usable_memory();
    if (bytes <= usable) {
        return RQ_OK;
    }
    return RQ_FAIL(RQ_NO_MEMORY, "%s is too large for memory: it needs %.3g GiB of %.3g GiB", what,
                   bytes / gib, usable / gib);
}
