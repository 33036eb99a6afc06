#include "support.h"

#include <pthread.h>
#include <string.h>

static rq_status halve(int n, int *half)
{
    RQ_TRY(n % 2 == 0 ? RQ_OK : RQ_FAIL(RQ_INVALID, "%d is odd", n));
    *half = n / 2;
    return RQ_OK;
}

static void a_failure_returns_early_and_takes_context(void **state)
{
    (void)state;
    int half = 0;
    assert_refused(halve(3, &half), RQ_INVALID, "3 is odd");
    assert_int_equal(half, 0);
    rq_set_error("row 2: %s", rq_last_error());
    assert_ok(halve(4, &half));
    assert_string_equal(rq_last_error(), "row 2: 3 is odd");
}

static void a_long_message_is_cut(void **state)
{
    (void)state;
    rq_set_error("%*d", 100000, 1);
    assert_in_range(strlen(rq_last_error()), 1000, 10000);
}

static void *fail_elsewhere(void *started_empty)
{
    *(bool *)started_empty = rq_last_error()[0] == '\0';
    rq_set_error("there");
    return NULL;
}

static void each_thread_has_its_own_message(void **state)
{
    (void)state;
    rq_set_error("here");
    bool started_empty = false;
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, fail_elsewhere, &started_empty), 0);
    pthread_join(thread, NULL);
    assert_true(started_empty);
    assert_string_equal(rq_last_error(), "here");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failure_returns_early_and_takes_context),
        cmocka_unit_test(a_long_message_is_cut),
        cmocka_unit_test(each_thread_has_its_own_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
