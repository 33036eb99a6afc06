/* Open addressing with linear probing. A slot holds a name's number plus one, or 0 if empty. */
#include "base/names.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

/* FNV-1a. */
static size_t hash(const char *name)
{
    uint64_t bits = 0xCBF29CE484222325U;
    for (const char *c = name; *c != '\0'; c++) {
        bits = (bits ^ (unsigned char)*c) * 0x100000001B3U;
    }
    return (size_t)(bits ^ (bits >> 32));
}

/* The slot that holds `name`, or the empty one where it belongs. */
static size_t *slot_of(const rq_names *names, const char *name)
{
    const size_t mask = names->slot_count - 1;
    size_t at = hash(name) & mask;
    while (names->slots[at] != 0 && strcmp(names->names[names->slots[at] - 1], name) != 0) {
        at = (at + 1) & mask;
    }
    return &names->slots[at];
}

static bool keep_half_empty(rq_names *names)
{
    if (2 * names->count < names->slot_count) {
        return true;
    }
    const size_t slot_count = names->slot_count > 0 ? 2 * names->slot_count : 16;
    size_t *slots = rq_allocate(slot_count, sizeof *slots);
    if (slots == NULL) {
        return false;
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = slot_count;
    for (size_t i = 0; i < names->count; i++) {
        *slot_of(names, names->names[i]) = i + 1;
    }
    return true;
}

size_t rq_names_find(const rq_names *names, const char *name)
{
    const size_t slot = names->count > 0 ? *slot_of(names, name) : 0;
    return slot > 0 ? slot - 1 : RQ_NO_NAME;
}

size_t rq_names_add(rq_names *names, const char *name)
{
    const size_t known = rq_names_find(names, name);
    if (known != RQ_NO_NAME || !keep_half_empty(names)) {
        return known;
    }
    char *copy = rq_format("%s", name);
    char **grown = copy != NULL ? rq_grow(names->names, names->count, sizeof *grown) : NULL;
    if (grown == NULL) {
        free(copy);
        return RQ_NO_NAME;
    }
    names->names = grown;
    names->names[names->count] = copy;
    *slot_of(names, name) = names->count + 1;
    return names->count++;
}

/* The length in front keeps ("ab", "c") apart from ("a", "bc"). */
static char *join(const char *first, const char *second)
{
    return rq_format("%zu:%s%s", strlen(first), first, second);
}

size_t rq_names_find_pair(const rq_names *names, const char *first, const char *second)
{
    char *pair = join(first, second);
    const size_t number = pair != NULL ? rq_names_find(names, pair) : RQ_NO_NAME;
    free(pair);
    return number;
}

size_t rq_names_add_pair(rq_names *names, const char *first, const char *second)
{
    char *pair = join(first, second);
    const size_t number = pair != NULL ? rq_names_add(names, pair) : RQ_NO_NAME;
    free(pair);
    return number;
}

void rq_names_clear(rq_names *names)
{
    for (size_t i = 0; i < names->count; i++) {
        free(names->names[i]);
    }
    free(names->names);
    free(names->slots);
    *names = (rq_names){0};
}
