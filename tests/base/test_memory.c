#include "support.h"

#include <string.h>

#include "base/memory.h"

static void allocation_is_zeroed_and_checks_overflow(void **state)
{
    (void)state;
    double *nothing = rq_allocate(0, sizeof(double));
    double *some = rq_allocate(100, sizeof(double));
    assert_non_null(nothing);
    assert_true(some != NULL && some[99] == 0);
    free(nothing);
    free(some);
    assert_null(rq_allocate(SIZE_MAX / 8 + 2, 8));
    assert_non_null(strstr(rq_last_error(), "out of memory"));
}

static void a_growing_array_keeps_its_items(void **state)
{
    (void)state;
    size_t *items = NULL;
    for (size_t count = 0; count < 1000; count++) {
        items = rq_grow(items, count, sizeof *items);
        assert_true(items != NULL && items[count] == 0);
        items[count] = count + 1;
    }
    assert_null(rq_grow(items, SIZE_MAX / 4 + 1, sizeof *items));
    for (size_t i = 0; i < 1000; i++) {
        assert_int_equal(items[i], i + 1);
    }
    free(items);
}

static void more_than_the_machine_has_is_refused_by_name(void **state)
{
    (void)state;
    assert_ok(rq_require_memory(1e8, "a small matrix"));
    assert_refused(rq_require_memory(1e18, "the matrix"), RQ_NO_MEMORY, "the matrix is too large");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(allocation_is_zeroed_and_checks_overflow),
        cmocka_unit_test(a_growing_array_keeps_its_items),
        cmocka_unit_test(more_than_the_machine_has_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
