#include "base/utf8.h"

size_t rq_utf8_decode(const char *string, uint32_t *character)
{
    static const uint32_t least_of_length[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)string;
    if (bytes[0] < 0x80) {
        *character = bytes[0];
        return 1;
    }
    *character = RQ_REPLACEMENT_CHARACTER;
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8) {
        return 1;
    }
    const size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    uint32_t value = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 1;
        }
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (value < least_of_length[length] || value > 0x10FFFF || surrogate) {
        return 1;
    }
    *character = value;
    return length;
}

void rq_utf8_append(rq_text *text, uint32_t character)
{
    static const uint32_t lead_of_length[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = character < 0x80      ? 1
                          : character < 0x800   ? 2
                          : character < 0x10000 ? 3
                                                : 4;
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    bytes[0] = (char)(lead_of_length[length] | character);
    rq_text_append(text, bytes, length);
}

size_t rq_utf8_width(const char *string)
{
    size_t width = 0;
    while (*string != '\0') {
        uint32_t character;
        string += rq_utf8_decode(string, &character);
        width += character < 0x300 || character > 0x36F;
    }
    return width;
}
