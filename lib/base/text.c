#include "base/text.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Switches this thread to the C locale, and returns what to switch back to. */
static locale_t enter_c_locale(void)
{
    return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
}

static void leave_c_locale(locale_t previous)
{
    const locale_t c_locale = uselocale(previous);
    if (c_locale != previous) {
        freelocale(c_locale);
    }
}

static bool reserve(rq_text *text, size_t more)
{
    if (text->failed) {
        return false;
    }
    if (text->data == NULL || text->length + more >= text->capacity) {
        const size_t capacity = text->length + more + 1 + text->capacity;
        char *data = realloc(text->data, capacity);
        if (data == NULL) {
            rq_set_error("out of memory for %zu bytes of text", capacity);
            text->failed = true;
            return false;
        }
        text->data = data;
        text->capacity = capacity;
    }
    return true;
}

void rq_text_append(rq_text *text, const char *bytes, size_t length)
{
    if (reserve(text, length)) {
        memcpy(text->data + text->length, bytes, length);
        text->length += length;
        text->data[text->length] = '\0';
    }
}

void rq_text_put(rq_text *text, const char *string)
{
    rq_text_append(text, string, strlen(string));
}

void rq_text_vprintf(rq_text *text, const char *format, va_list arguments)
{
    const locale_t previous = enter_c_locale();
    va_list again;
    va_copy(again, arguments);
    char small[128];
    const int length = vsnprintf(small, sizeof small, format, arguments);
    if (length < 0) {
        rq_set_error("cannot format \"%s\"", format);
        text->failed = true;
    } else if ((size_t)length < sizeof small) {
        rq_text_append(text, small, (size_t)length);
    } else if (reserve(text, (size_t)length)) {
        vsnprintf(text->data + text->length, (size_t)length + 1, format, again);
        text->length += (size_t)length;
    }
    va_end(again);
    leave_c_locale(previous);
}

void rq_text_printf(rq_text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    rq_text_vprintf(text, format, arguments);
    va_end(arguments);
}

const char *rq_text_string(const rq_text *text)
{
    return text->data != NULL ? text->data : "";
}

void rq_text_clear(rq_text *text)
{
    free(text->data);
    *text = (rq_text){0};
}

char *rq_vformat(const char *format, va_list arguments)
{
    rq_text text = {0};
    rq_text_vprintf(&text, format, arguments);
    if (text.failed) {
        rq_text_clear(&text);
    }
    return text.data;
}

char *rq_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *string = rq_vformat(format, arguments);
    va_end(arguments);
    return string;
}

double rq_strtod(const char *string, char **end)
{
    const locale_t previous = enter_c_locale();
    const double value = strtod(string, end);
    leave_c_locale(previous);
    return value;
}
