#include "obstacle.h"

#include <string.h>

#include "base/memory.h"
#include "base/numeric.h"

/* Whether the option names the second of its two choices; the first is the default. */
static rq_status option_either(const rq_arguments *arguments, const char *name, const char *first,
                               const char *second, bool *is_second)
{
    const char *word = rq_arguments_get(arguments, name);
    *is_second = word != NULL && strcmp(word, second) == 0;
    if (word != NULL && !*is_second && strcmp(word, first) != 0) {
        return RQ_FAIL(RQ_INVALID, "--%s is %s or %s, not \"%s\"", name, first, second, word);
    }
    return RQ_OK;
}

/* Without the option, `by_default` angles are spread evenly from 0. */
static rq_status option_angles(const rq_arguments *arguments, const char *name, size_t by_default,
                               double **angles, size_t *count)
{
    if (rq_arguments_count(arguments, name) > 0) {
        return option_reals(arguments, name, angles, count);
    }
    *angles = rq_allocate(by_default, sizeof **angles);
    if (*angles == NULL) {
        return RQ_NO_MEMORY;
    }
    *count = by_default;
    for (size_t q = 0; q < by_default; q++) {
        (*angles)[q] = 2 * RQ_PI * (double)q / (double)by_default;
    }
    return RQ_OK;
}

static rq_status read_receivers(obstacle_job *job)
{
    if (rq_arguments_count(job->arguments, "at") == 0) {
        return option_angles(job->arguments, "observe", 12, &job->angles, &job->angle_count);
    }
    RQ_TRY(refuse_both(job->arguments, "observe", "at"));
    return read_points(job->arguments, &job->points, &job->point_count);
}

rq_status read_obstacle_job(obstacle_job *job, bool is_study)
{
    const rq_arguments *arguments = job->arguments;
    RQ_TRY(option_require(arguments, "x"));
    RQ_TRY(option_require(arguments, "y"));
    RQ_TRY(option_require(arguments, "k"));
    RQ_TRY(option_real(arguments, "k", &job->options.k));
    bool soft;
    bool indirect;
    RQ_TRY(option_either(arguments, "boundary", "hard", "soft", &soft));
    RQ_TRY(option_either(arguments, "method", "kress", "indirect", &indirect));
    if (is_study && indirect) {
        return RQ_FAIL(RQ_INVALID,
                       "--rule replaces Kress' log weights; --method indirect has none");
    }
    job->options.boundary = soft ? RQ_SOUND_SOFT : RQ_SOUND_HARD;
    job->options.method = indirect ? RQ_OBSTACLE_INDIRECT : RQ_OBSTACLE_KRESS;
    job->options.estimate = true;
    RQ_TRY(read_resolution(arguments, &job->options.tolerance, is_study ? NULL : &job->options.n));
    RQ_TRY(option_angles(arguments, "incidence", 1, &job->incidences, &job->incidence_count));
    RQ_TRY(read_receivers(job));
    job->options.near_field = job->point_count > 0;
    return rq_curve_parse(rq_arguments_get(arguments, "x"), rq_arguments_get(arguments, "y"),
                          &job->curve);
}
