#include "support.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"

static void text_grows_through_every_length(void **state)
{
    (void)state;
    rq_text text = {0};
    assert_string_equal(rq_text_string(&text), "");
    for (int width = 1; width <= 300; width++) {
        rq_text_printf(&text, "%*d", width, 7);
        assert_int_equal(text.length, width * (width + 1) / 2);
        assert_string_equal(text.data + text.length - 1, "7");
    }
    assert_int_equal(strlen(text.data), text.length);
    rq_text_clear(&text);
    assert_int_equal(text.length, 0);
}

/* test_locale.sh runs this program again where the decimal mark is a comma. */
static void numbers_have_a_point_and_the_locale_is_kept(void **state)
{
    (void)state;
    const char mark = localeconv()->decimal_point[0];
    char *string = rq_format("%.2f", 1.5);
    assert_string_equal(string, "1.50");
    assert_close(rq_strtod(string, NULL), 1.5, 0);
    assert_int_equal(localeconv()->decimal_point[0], mark);
    free(string);
}

static void every_character_survives_utf8(void **state)
{
    (void)state;
    rq_text text = {0};
    for (uint32_t c = 1; c <= 0x10FFFF; c += c == 0xD7FF ? 0x801 : 1) {
        text.length = 0;
        rq_utf8_append(&text, c);
        uint32_t decoded;
        assert_int_equal(rq_utf8_decode(text.data, &decoded), text.length);
        assert_int_equal(decoded, c);
    }
    rq_text_clear(&text);
    assert_int_equal(rq_utf8_width("τ≤e\u0301"), 3);
}

static void invalid_utf8_is_passed_a_byte_at_a_time(void **state)
{
    (void)state;
    static const char *const invalid[] = {"\200", "\303", "\300\257", "\355\240\200",
                                          "\364\220\200\200"};
    for (size_t i = 0; i < RQ_COUNT(invalid); i++) {
        uint32_t decoded;
        assert_int_equal(rq_utf8_decode(invalid[i], &decoded), 1);
        assert_int_equal(decoded, RQ_REPLACEMENT_CHARACTER);
    }
}

int main(void)
{
    setlocale(LC_ALL, "");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_grows_through_every_length),
        cmocka_unit_test(numbers_have_a_point_and_the_locale_is_kept),
        cmocka_unit_test(every_character_survives_utf8),
        cmocka_unit_test(invalid_utf8_is_passed_a_byte_at_a_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
