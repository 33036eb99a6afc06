#include <pthread.h>

#include "base/ball.h"

/* Written once, and the same for all time: no call can see another's state through it. */
static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_key_t exit_key;
static bool has_key;

static void release_caches(void *unused)
{
    (void)unused;
    flint_cleanup();
}

static void create_key(void)
{
    has_key = pthread_key_create(&exit_key, release_caches) == 0;
}

/* A thread that outlives dlclose() must not call into this library. */
__attribute__((destructor)) static void delete_key(void)
{
    if (has_key) {
        pthread_key_delete(exit_key);
    }
}

void rq_ball_release_at_thread_exit(void)
{
    pthread_once(&once, create_key);
    if (has_key) {
        pthread_setspecific(exit_key, &exit_key);
    }
}
