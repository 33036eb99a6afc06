#include "peak.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* What the child leaves for its parent. */
typedef struct {
    rq_status status;
    double bytes;
    char message[512];
} verdict;

/* One of the sizes that Linux lists for this process, in kB. */
static rq_status read_size(const char *label, double *bytes)
{
    FILE *file = fopen("/proc/self/status", "r");
    char line[256];
    *bytes = -1;
    while (file != NULL && fgets(line, sizeof line, file) != NULL) {
        if (strncmp(line, label, strlen(label)) == 0) {
            *bytes = 1024 * (double)strtoull(line + strlen(label), NULL, 10);
        }
    }
    if (file != NULL) {
        fclose(file);
    }
    return *bytes >= 0 ? RQ_OK : RQ_FAIL(RQ_IO, "/proc/self/status does not give %s", label);
}

static rq_status measure(const bench_work *work, double *bytes)
{
    if (work->prepare != NULL) {
        RQ_TRY(work->prepare(work->context));
    }
#ifdef __GLIBC__
    /* Freed pages that are still resident would be reused unnoticed. */
    malloc_trim(0);
#endif
    double baseline;
    RQ_TRY(read_size("VmRSS:", &baseline));
    RQ_TRY(work->run(work->context));
    RQ_TRY(read_size("VmHWM:", bytes));
    *bytes -= baseline;
    return RQ_OK;
}

rq_status bench_peak_bytes(const bench_work *work, double *bytes)
{
    verdict *shared =
        mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED) {
        return RQ_FAIL(RQ_NO_MEMORY, "no memory could be shared with a child process");
    }
    *shared = (verdict){.status = RQ_IO, .message = "its process did not finish"};
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        shared->status = measure(work, &shared->bytes);
        snprintf(shared->message, sizeof shared->message, "%s", rq_last_error());
        fflush(stdout);
        _exit(0);
    }
    if (child > 0) {
        waitpid(child, NULL, 0);
    }
    const verdict result = *shared;
    munmap(shared, sizeof *shared);
    *bytes = result.bytes;
    return result.status == RQ_OK ? RQ_OK
                                  : RQ_FAIL(result.status, "%s: %s", work->name, result.message);
}
