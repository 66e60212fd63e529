#include "support/tables/strings.h"

#include "support/base/text.h"

#include <string.h>

static uint32_t hash_text(const char *text, size_t length)
{
    uint64_t hash = length;
    for (size_t k = 0; k < length; k++)
        hash = (hash ^ (unsigned char)to_lower(text[k])) * 0x100000001B3U;
    return (uint32_t)(hash_mix(hash) >> 32);
}

static uint32_t probe(const Strings *strings, const char *text, size_t length, uint32_t hash, size_t *at)
{
    *at = hash_index_home(&strings->index, hash);
    for (uint32_t number; (number = hash_index_next(&strings->index, hash, at)) != NONE;) {
        const char *stored = strings->texts.items[number];
        if ((strings->caseless ? strncasecmp : strncmp)(stored, text, length) == 0 && stored[length] == '\0')
            return number;
    }
    return NONE;
}

uint32_t strings_intern(Strings *strings, const char *text, size_t length)
{
    hash_index_reserve(&strings->index, strings->texts.count + 1);
    uint32_t hash = hash_text(text, length);
    size_t at;
    uint32_t number = probe(strings, text, length, hash, &at);
    if (number == NONE) {
        number = (uint32_t)strings->texts.count;
        PUSH(strings->texts, arena_string(&strings->arena, text, length));
        hash_index_put(&strings->index, at, hash, number);
    }
    return number;
}

uint32_t strings_find(const Strings *strings, const char *text, size_t length)
{
    size_t at;
    return strings->texts.count ? probe(strings, text, length, hash_text(text, length), &at) : NONE;
}

void strings_free(Strings *strings)
{
    release(strings->index.slots);
    release(strings->texts.items);
    arena_free(&strings->arena);
    *strings = (Strings){0};
}
