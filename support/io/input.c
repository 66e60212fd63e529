#include "support/io/input.h"

#include "support/io/inflow.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

enum { SIGNATURE_BYTES = 4, MAX_LINE_BYTES = 1 << 30 };

struct Input {
    const char *name;
    Inflow *inflow;
    Text text;    /* the lines last given out, then the start of the next */
    size_t given; /* the length of those lines */
    Text raw;     /* bytes not yet decoded */
    enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_WIDE } encoding;
    iconv_t converter;
    bool after_return, ended;
};

Input *input_open(const char *path)
{
    Inflow *inflow = inflow_open(path, input_name_of(path));
    Input *input = NEW(Input);
    input->name = input_name_of(path);
    input->inflow = inflow;
    return input;
}

void input_close(Input *input)
{
    inflow_close(input->inflow);
    if (input->encoding == ENCODING_WIDE)
        iconv_close(input->converter);
    release(input->text.items);
    release(input->raw.items);
    release(input);
}

const char *input_name_of(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

const char *input_name(const Input *input)
{
    return input->name;
}

bool input_ready(const Input *input, int milliseconds)
{
    return input->ended || inflow_ready(input->inflow, milliseconds);
}

static void drop_front(Text *text, size_t count)
{
    if (count > 0)
        memmove(text->items, text->items + count, text->count - count);
    text->count -= count;
}

static bool starts_with(const Text *text, const char *bytes, size_t count)
{
    return text->count >= count && memcmp(text->items, bytes, count) == 0;
}

/* Without a mark, UTF-16 shows by its zero bytes, as all of our languages begin in ASCII. */
static const char *wide_encoding(const Text *raw)
{
    if (starts_with(raw, "\xFF\xFE\0\0", 4) || starts_with(raw, "\0\0\xFE\xFF", 4))
        return "UTF-32";
    if (starts_with(raw, "\xFF\xFE", 2) || starts_with(raw, "\xFE\xFF", 2))
        return "UTF-16";
    const char *bytes = raw->items;
    if (raw->count < SIGNATURE_BYTES || !bytes[0] != !bytes[2] || !bytes[1] != !bytes[3] || !bytes[0] == !bytes[1])
        return NULL;
    return bytes[0] ? "UTF-16LE" : "UTF-16BE";
}

static void detect_encoding(Input *input)
{
    const char *wide = wide_encoding(&input->raw);
    if (wide) {
        input->converter = iconv_open("UTF-8", wide);
        if ((intptr_t)input->converter == -1)
            inflow_refuse(input->inflow, "this system cannot decode UTF-16 or UTF-32; save the file as UTF-8");
        input->encoding = ENCODING_WIDE;
        return;
    }
    drop_front(&input->raw, starts_with(&input->raw, "\xEF\xBB\xBF", 3) ? 3 : 0);
    text_append(&input->text, input->raw.items, input->raw.count);
    input->encoding = ENCODING_BYTES;
}

static void decode_wide(Input *input)
{
    RESERVE(input->text, input->text.count + 2 * input->raw.count + 1);
    char *from = input->raw.items;
    char *to = input->text.items + input->text.count;
    size_t left = input->raw.count;
    size_t room = 2 * left;
    if (iconv(input->converter, &from, &left, &to, &room) == (size_t)-1 && (errno != EINVAL || input->ended))
        inflow_refuse(input->inflow, "this file starts as UTF-16 or UTF-32, but is damaged or cut off");
    input->text.count = (size_t)(to - input->text.items);
    drop_front(&input->raw, input->raw.count - left);
}

static void unify_line_ends(Input *input, size_t from)
{
    char *text = input->text.items;
    if (!input->after_return && !memchr(text + from, '\r', input->text.count - from))
        return;
    size_t kept = from;
    for (size_t k = from; k < input->text.count; k++) {
        char c = text[k];
        if (c != '\n' || !input->after_return)
            text[kept++] = (char)(c == '\r' ? '\n' : c);
        input->after_return = c == '\r';
    }
    input->text.count = kept;
}

static void add_text(Input *input)
{
    size_t from = input->text.count;
    input->ended = !inflow_read(input->inflow, input->encoding == ENCODING_BYTES ? &input->text : &input->raw);
    if (input->encoding == ENCODING_UNKNOWN && (input->ended || input->raw.count >= SIGNATURE_BYTES))
        detect_encoding(input);
    if (input->encoding == ENCODING_WIDE)
        decode_wide(input);
    RESERVE(input->text, input->text.count + 1 + INPUT_SLACK);
    if (memchr(input->text.items + from, '\0', input->text.count - from))
        inflow_refuse(input->inflow, "this is not a text file: it holds a zero byte");
    unify_line_ends(input, from);
}

bool input_read(Input *input, Lines *lines)
{
    if (input->ended)
        return false;
    Text *text = &input->text;
    drop_front(text, input->given);
    size_t from = text->count;
    if (from > MAX_LINE_BYTES)
        inflow_refuse(input->inflow, "a line is longer than the limit of 1 GB");
    add_text(input);
    bool unterminated = input->ended && text->count > 0 && LAST(*text) != '\n';
    if (unterminated)
        text->items[text->count++] = '\n';
    memset(text->items + text->count, 0, INPUT_SLACK);
    const char *newline = memrchr(text->items + from, '\n', text->count - from);
    input->given = newline ? (size_t)(newline + 1 - text->items) : 0;
    *lines = (Lines){text->items, text->items + input->given, unterminated};
    return !input->ended || input->given > 0;
}
