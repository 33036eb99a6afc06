/* Strings that grow. Numbers are written and read with a decimal point in every locale. */
#ifndef RQ_BASE_TEXT_H
#define RQ_BASE_TEXT_H

#include <stdarg.h>

#include <reproquad/status.h>

#define RQ_VPRINTF(position) __attribute__((format(printf, position, 0)))

/** Start from {0}. Appending cannot fail on the spot: a lack of memory sets `failed`, which
 *  whoever consumes the text checks once. */
typedef struct {
    char *data;
    size_t length;
    size_t capacity;
    bool failed;
} rq_text;

void rq_text_append(rq_text *text, const char *bytes, size_t length);
void rq_text_put(rq_text *text, const char *string);
RQ_PRINTF(2) void rq_text_printf(rq_text *text, const char *format, ...);
RQ_VPRINTF(2) void rq_text_vprintf(rq_text *text, const char *format, va_list arguments);

/** The text so far, never NULL. Valid until the next change. */
const char *rq_text_string(const rq_text *text);

/** Frees the text and leaves it empty, ready for reuse. */
void rq_text_clear(rq_text *text);

/** A new string to free(), or NULL with the message set. */
RQ_PRINTF(1) char *rq_format(const char *format, ...);
RQ_VPRINTF(1) char *rq_vformat(const char *format, va_list arguments);

/** strtod() in the C locale. */
double rq_strtod(const char *string, char **end);

#endif
