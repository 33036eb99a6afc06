/* Characters of UTF-8 text. */
#ifndef RQ_BASE_UTF8_H
#define RQ_BASE_UTF8_H

#include "base/text.h"

enum {
    RQ_REPLACEMENT_CHARACTER = 0xFFFD
};

/** Decodes the character at the start of a string, and returns its length in bytes. A byte that
 *  starts no valid sequence counts as one RQ_REPLACEMENT_CHARACTER of length 1. */
size_t rq_utf8_decode(const char *string, uint32_t *character);

void rq_utf8_append(rq_text *text, uint32_t character);

/** The number of characters, not counting combining accents. */
size_t rq_utf8_width(const char *string);

#endif
