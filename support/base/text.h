/* A string under construction, and the little that the tools need to know of characters. */
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include "support/base/failure.h"
#include "support/tables/arena.h"

#include <stdarg.h>
#include <stdbool.h>

typedef VECTOR(char) Text;

void text_append(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_format_list(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Adds `string` as valid UTF-8, taking each byte that is none for a Latin-1 character. */
void text_add_utf8(Text *text, const char *string);

/* If the text is longer than `most` bytes, cuts it there, between characters, and adds "...". */
void text_shorten(Text *text, size_t most);

/* Adds ASCII source text with each run of white space as one space, and shortens the whole to `most`. */
void text_add_on_one_line(Text *text, const char *source, size_t length, size_t most);

/* The text so far, terminated; good until the text next changes. */
char *text_string(Text *text) __attribute__((returns_nonnull));

/* Moves the text into an arena, and leaves it empty. */
const char *text_keep(Text *text, Arena *arena);

/* The length of the well-formed UTF-8 character that starts a terminated string, or 0. */
size_t utf8_length(const char *string);

/* The length of the white space character that starts a terminated string, or 0. No-break and typographic
   spaces count, as text is often pasted from a paper. */
size_t space_length(const char *string);
const char *skip_spaces(const char *at);

bool has_suffix(const char *string, const char *suffix);

/* "s" unless there is just one. */
static inline const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

/* Formats into an arena. */
const char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
