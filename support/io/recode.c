#include "support/io/recode.h"

#include "support/base/text.h"

#include <iconv.h>
#include <string.h>

static bool is_lead_byte(unsigned char byte)
{
    return (byte >= 0x81 && byte <= 0x9F) || (byte >= 0xE0 && byte <= 0xFC);
}

/* One accented letter before any other character is Shift-JIS too. So it takes a byte that Western text does not have,
   even from Windows, or else two pairs in a row. */
static bool seems_japanese(const char *text)
{
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        if (!is_lead_byte(*at) || !at[1])
            continue;
        if ((*at < 0xA0 && !strchr("\x84\x85\x8A\x8C\x91\x92\x93\x94\x96\x97\x99\x9A\x9C", *at)) ||
            (*at < 0xA0 && (at[1] >= 0x80 || strchr("\\{}", at[1]))) || (at[1] >= 0x80 && is_lead_byte(at[2])))
            return true;
        at++;
    }
    return false;
}

static bool from_shift_jis(const Source *source, Text *text)
{
    iconv_t converter = iconv_open("UTF-8", "CP932");
    if ((intptr_t)converter == -1)
        return false;
    size_t left = source->length;
    size_t room = 3 * left;
    text->count = 0;
    RESERVE(*text, room + 1);
    char *from = (char *)source->text;
    char *to = text->items;
    bool whole = iconv(converter, &from, &left, &to, &room) != (size_t)-1;
    iconv_close(converter);
    text->count = (size_t)(to - text->items);
    return whole;
}

/* Frees the text. */
static const Source *rewritten(Arena *arena, const Source *source, Text *text)
{
    Source *result = source_from_text(arena, source->name, text->items, text->count);
    result->mistake = source->mistake;
    release(text->items);
    return result;
}

const Source *source_as_utf8(Arena *arena, const Source *source)
{
    const char *at = source->text;
    while (*at && utf8_length(at) > 0)
        at += utf8_length(at);
    if (!*at)
        return source;
    Text text = {0};
    if (!seems_japanese(source->text) || !from_shift_jis(source, &text)) {
        text.count = 0;
        text_add_utf8(&text, source->text);
    }
    return rewritten(arena, source, &text);
}

const Source *source_with_plain_spaces(Arena *arena, const Source *source, const char *blanks)
{
    source = source_as_utf8(arena, source);
    if (!strstr(source->text, "\u00A0") && !strpbrk(source->text, blanks))
        return source;
    Text text = {0};
    for (const char *at = source->text; *at; at++) {
        bool unbreakable = at[0] == '\xC2' && at[1] == '\xA0';
        PUSH(text, (char)(unbreakable || strchr(blanks, *at) ? ' ' : *at));
        at += unbreakable;
    }
    return rewritten(arena, source, &text);
}
