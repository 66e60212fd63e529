#include "support/base/text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

void text_append(Text *text, const char *bytes, size_t length)
{
    if (length == 0)
        return;
    RESERVE(*text, text->count + length);
    memcpy(text->items + text->count, bytes, length);
    text->count += length;
}

void text_add(Text *text, const char *string)
{
    text_append(text, string, strlen(string));
}

void text_format_list(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    size_t length = (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);
    RESERVE(*text, text->count + length + 1);
    vsnprintf(text->items + text->count, length + 1, format, arguments);
    text->count += length;
}

void text_format(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

void text_add_utf8(Text *text, const char *string)
{
    while (*string) {
        size_t length = utf8_length(string);
        if (length > 0) {
            text_append(text, string, length);
            string += length;
        } else {
            unsigned char byte = (unsigned char)*string++;
            PUSH(*text, (char)(0xC0 | byte >> 6));
            PUSH(*text, (char)(0x80 | (byte & 0x3F)));
        }
    }
}

void text_shorten(Text *text, size_t most)
{
    if (text->count <= most)
        return;
    for (text->count = most; text->count > 0 && (text->items[text->count] & 0xC0) == 0x80;)
        text->count--;
    text_add(text, "...");
}

void text_add_on_one_line(Text *text, const char *source, size_t length, size_t most)
{
    bool after_space = false;
    for (size_t k = 0; k < length && text->count <= most; k++) {
        bool space = source[k] <= ' ' || source[k] >= '\x7F';
        if (!space || !after_space)
            PUSH(*text, (char)(space ? ' ' : source[k]));
        after_space = space;
    }
    text_shorten(text, most);
}

char *text_string(Text *text)
{
    PUSH(*text, '\0');
    text->count--;
    return text->items;
}

const char *text_keep(Text *text, Arena *arena)
{
    const char *kept = arena_string(arena, text->items, text->count);
    release(text->items);
    *text = (Text){0};
    return kept;
}

size_t utf8_length(const char *string)
{
    const unsigned char *bytes = (const unsigned char *)string;
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return 0;
    size_t length = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t k = 1; k < length; k++) {
        if ((bytes[k] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (bytes[k] & 0x3FU);
    }
    bool overlong = code < (length == 3 ? 0x800U : length == 4 ? 0x10000U : 0);
    return overlong || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0 : length;
}

size_t space_length(const char *string)
{
    static const char *const wide[] = {"\u00A0", "\xA0",   "\u2002", "\u2003", "\u2007", "\u2009",
                                       "\u200A", "\u200B", "\u202F", "\u3000", "\uFEFF"};
    if ((unsigned char)*string < 0x80)
        return *string == ' ' || (*string >= '\t' && *string <= '\r');
    for (size_t k = 0; k < COUNT_OF(wide); k++)
        if (strncmp(string, wide[k], strlen(wide[k])) == 0)
            return strlen(wide[k]);
    return 0;
}

bool has_suffix(const char *string, const char *suffix)
{
    size_t length = strlen(string);
    return length >= strlen(suffix) && strcasecmp(string + length - strlen(suffix), suffix) == 0;
}

const char *arena_format(Arena *arena, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    return text_keep(&text, arena);
}

const char *skip_spaces(const char *at)
{
    while (space_length(at) > 0)
        at += space_length(at);
    return at;
}
