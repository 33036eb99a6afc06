/* How calls fail: a status to branch on, and a message to show. */
#ifndef REPROQUAD_STATUS_H
#define REPROQUAD_STATUS_H

#include "api.h"

RQ_BEGIN_DECLS

/** Later releases may add values. A failed call leaves NaN in its results and NULL in place of
 *  any object it would have made, unless its description says otherwise. */
typedef enum {
    RQ_OK = 0,
    RQ_INVALID = 1,       /**< The arguments or the input make no sense. */
    RQ_OUT_OF_RANGE = 2,  /**< They make sense, but lie beyond this method or a stated limit. */
    RQ_NOT_FINITE = 3,    /**< A callback or a formula gave NaN or infinity. */
    RQ_SINGULAR = 4,      /**< A linear system is singular to working precision. */
    RQ_NOT_CONVERGED = 5, /**< The accuracy asked for was not reached. */
    RQ_NO_MEMORY = 6,
    RQ_IO = 7,
} rq_status;

/** Returns from the enclosing function with the status of `call`, unless that is RQ_OK. */
#define RQ_TRY(call)                                                                               \
    do {                                                                                           \
        const rq_status rq_try_status = (call);                                                    \
        if (rq_try_status != RQ_OK) {                                                              \
            return rq_try_status;                                                                  \
        }                                                                                          \
    } while (0)

/** The cause of the calling thread's latest failure. Like errno, it belongs to the thread and
 *  stands until its next failure. It is the only state that the library keeps between calls. */
RQ_API const char *rq_last_error(void);

/** Sets the message of rq_last_error(), which may itself be one of the arguments. */
RQ_API RQ_PRINTF(1) void rq_set_error(const char *format, ...);

/** `return RQ_FAIL(RQ_INVALID, "n = %zu is odd", n);` sets the message and yields the status. */
#define RQ_FAIL(status, ...) (rq_set_error(__VA_ARGS__), (status))

/** The library's release, as "MAJOR.MINOR.PATCH". */
RQ_API const char *rq_version(void);

RQ_END_DECLS

#endif
