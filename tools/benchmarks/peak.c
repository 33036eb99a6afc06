#include "peak.h"

#include <stdio.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* What the child leaves for its parent. */
typedef struct {
    rq_status status;
    double bytes;
    char message[512];
} verdict;

static double high_water_bytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return 1024 * (double)usage.ru_maxrss;
}

static rq_status measure(const bench_work *work, double *bytes)
{
    if (work->prepare != NULL) {
        RQ_TRY(work->prepare(work->context));
    }
    const double baseline = high_water_bytes();
    RQ_TRY(work->run(work->context));
    *bytes = high_water_bytes() - baseline;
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
