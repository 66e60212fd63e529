/* Interned strings: equal strings get the same number, counted from 0. A zeroed table is empty. */
#ifndef SUPPORT_STRINGS_H
#define SUPPORT_STRINGS_H

#include "support/tables/arena.h"
#include "support/tables/hash.h"

typedef struct {
    HashIndex index;
    VECTOR(const char *) texts; /* terminated; they never move */
    Arena arena;
    bool caseless; /* if set, a string keeps the spelling in which it first came */
} Strings;

/* The text holds no zero byte. */
uint32_t strings_intern(Strings *strings, const char *text, size_t length);

/* The string's number, or NONE. */
uint32_t strings_find(const Strings *strings, const char *text, size_t length);

void strings_free(Strings *strings);

#endif
