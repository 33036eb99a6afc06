/* Messages that point at a character of a formula, or at a value of its variable. */
#include "base/formula/tree.h"

#include <string.h>

enum {
    CONTEXT = 36 /* Characters shown on either side of the caret. */
};

/* The bytes of the UTF-8 character at `text`, or 0 if it is malformed or a control character. */
static size_t printable_length(const char *text)
{
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80) {
        return bytes[0] >= ' ' && bytes[0] != 0x7F ? 1 : 0;
    }
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4 || (bytes[0] == 0xC2 && bytes[1] < 0xA0)) {
        return 0;
    }
    const size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    for (size_t j = 1; j < length; j++) {
        if ((bytes[j] & 0xC0) != 0x80) {
            return 0;
        }
    }
    return length;
}

static const char *next_character(const char *text)
{
    const size_t length = printable_length(text);
    return text + (length > 0 ? length : 1);
}

/* Appends the characters around number `column`, and returns how many stand before that one. */
static size_t put_excerpt(rq_text *out, const char *text, size_t column)
{
    const size_t first = column > CONTEXT ? column - CONTEXT : 0;
    rq_text_put(out, first > 0 ? "..." : "");
    for (size_t j = 0; *text != '\0' && j <= column + CONTEXT; j++) {
        const size_t length = printable_length(text);
        if (j >= first && length > 0) {
            rq_text_append(out, text, length);
        } else if (j >= first) {
            rq_text_put(out, strchr("\t\r\n", *text) != NULL ? " " : "?");
        }
        text = next_character(text);
    }
    rq_text_put(out, *text != '\0' ? "..." : "");
    return column - first + (first > 0 ? 3 : 0);
}

void rq_formula_error(const char *text, size_t position, const char *format, ...)
{
    size_t column = 0;
    for (const char *at = text; at < text + position; at = next_character(at)) {
        column++;
    }
    rq_text message = {0};
    rq_text_printf(&message, "at character %zu: ", column + 1);
    va_list arguments;
    va_start(arguments, format);
    rq_text_vprintf(&message, format, arguments);
    va_end(arguments);
    rq_text_put(&message, "\n    ");
    const size_t indent = put_excerpt(&message, text, column);
    rq_set_error("%s\n    %*s^", rq_text_string(&message), (int)indent, "");
    rq_text_clear(&message);
}

void rq_formula_error_near(const rq_formula *formula, const char *name, const char *complaint,
                           rq_complex z)
{
    rq_text place = {0};
    rq_text_printf(&place, "%.10g", creal(z));
    if (cimag(z) != 0) {
        rq_text_printf(&place, "%+.10gi", cimag(z));
    }
    rq_set_error("%s %s %s = %s", name, complaint, formula->variable, rq_text_string(&place));
    rq_text_clear(&place);
}
