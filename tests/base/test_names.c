/* Names keep their numbers while the table grows, and pairs stay apart. */
#include "support.h"

#include <stdio.h>

#include "base/names.h"

static void names_are_numbered_by_first_appearance(void **state)
{
    (void)state;
    const size_t count = 5000;
    rq_names names = {0};
    assert_true(rq_names_find(&names, "") == RQ_NO_NAME);
    for (size_t i = 0; i < 2 * count; i++) {
        char name[32];
        snprintf(name, sizeof name, "n=%zu", i % count);
        assert_true(rq_names_find(&names, name) == (i < count ? RQ_NO_NAME : i - count));
        assert_int_equal(rq_names_add(&names, name), i % count);
        assert_string_equal(names.names[i % count], name);
    }
    assert_int_equal(names.count, count);
    rq_names_clear(&names);
    assert_true(rq_names_find(&names, "n=0") == RQ_NO_NAME);
}

static void pairs_with_the_same_letters_differ(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {{"ab", "c"}, {"a", "bc"}, {"", "abc"}, {"abc", ""}};
    rq_names names = {0};
    for (size_t i = 0; i < RQ_COUNT(pairs); i++) {
        assert_int_equal(rq_names_add_pair(&names, pairs[i][0], pairs[i][1]), i);
    }
    assert_int_equal(rq_names_find_pair(&names, "a", "bc"), 1);
    assert_true(rq_names_find_pair(&names, "c", "ab") == RQ_NO_NAME);
    rq_names_clear(&names);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_numbered_by_first_appearance),
        cmocka_unit_test(pairs_with_the_same_letters_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
