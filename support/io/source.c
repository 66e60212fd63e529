#include "support/io/source.h"

#include "support/base/text.h"
#include "support/io/input.h"
#include "support/io/output.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum { MAX_SOURCE_BYTES = 1 << 30, SHOWN_BEFORE = 100, SHOWN_AFTER = 100 };

Source *source_from_text(Arena *arena, const char *name, const char *text, size_t length)
{
    Source *source = ARENA_NEW(arena, Source);
    source->name = arena_string(arena, name, strlen(name));
    source->text = arena_string(arena, text, length);
    source->length = length;
    APPEND(arena, source->line_starts, 0);
    for (size_t k = 0; k + 1 < length; k++)
        if (text[k] == '\n')
            APPEND(arena, source->line_starts, (uint32_t)k + 1);
    return source;
}

Source *source_read(Arena *arena, const char *path)
{
    struct stat file;
    bool too_large = stat(path, &file) == 0 && S_ISREG(file.st_mode) && file.st_size > MAX_SOURCE_BYTES;
    Input *input = input_open(path);
    output_protect(path);
    Text text = {0};
    for (Lines lines; !too_large && input_read(input, &lines);) {
        text_append(&text, lines.begin, (size_t)(lines.end - lines.begin));
        too_large = text.count > MAX_SOURCE_BYTES;
    }
    if (too_large)
        fail(STATUS_ERROR, "%s is larger than the limit of 1 GB", input_name(input));
    Source *source = source_from_text(arena, input_name(input), text_string(&text), text.count);
    release(text.items);
    input_close(input);
    return source;
}

Span span_join(Span first, Span last)
{
    if (first.source == last.source && last.offset >= first.offset)
        first.length = last.offset + last.length - first.offset;
    return first;
}

static size_t line_index(Span span)
{
    const Numbers *starts = &span.source->line_starts;
    size_t low = 0;
    size_t high = starts->count;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        if (starts->items[middle] <= span.offset)
            low = middle;
        else
            high = middle;
    }
    return low;
}

size_t span_line(Span span)
{
    return span.source->lines_before + line_index(span) + 1;
}

static const char *next_character(const char *at)
{
    size_t length = utf8_length(at);
    return at + (length ? length : 1);
}

static size_t count_characters(const char *from, const char *to)
{
    size_t count = 0;
    for (; from < to; from = next_character(from))
        count++;
    return count;
}

/* Control characters must not reach the terminal, and a tab would move the caret. */
static const char *print_characters(const char *from, const char *to, size_t most)
{
    for (; from < to && most > 0; from = next_character(from), most--) {
        if (utf8_length(from) == 0)
            fputc('?', stderr);
        else if ((unsigned char)*from < ' ' || *from == '\x7F')
            fputc(' ', stderr);
        else
            fwrite(from, 1, utf8_length(from), stderr);
    }
    return from;
}

static void print_excerpt(size_t number, const char *line, const char *at, size_t length)
{
    const char *end = line + strcspn(line, "\n");
    size_t before = count_characters(line, at);
    bool cut = before > SHOWN_BEFORE;
    for (; before > SHOWN_BEFORE; before--)
        line = next_character(line);
    int margin = fprintf(stderr, "%5zu ", number);
    fputs(cut ? "| ..." : "| ", stderr);
    const char *shown = print_characters(line, end, before + SHOWN_AFTER);
    fprintf(stderr, "%s\n%*s| %*s^", shown < end ? "..." : "", margin, "", (int)before + (cut ? 3 : 0), "");
    for (size_t k = count_characters(at, at + length < shown ? at + length : shown); k > 1; k--)
        fputc('~', stderr);
    fputc('\n', stderr);
}

void message_at_list(Span span, Severity severity, const char *format, va_list arguments)
{
    if (span.source->mistake && severity == SEVERITY_ERROR) {
        Source plain = *span.source;
        plain.mistake = NULL;
        fail_at((Span){&plain, plain.first_word, 1}, STATUS_ERROR, "%s", span.source->mistake);
    }
    const char *line = span.source->text + span.source->line_starts.items[line_index(span)];
    const char *at = span_text(span);
    if (at > line && at[-1] == '\n')
        at--;
    char place[4200];
    snprintf(place, sizeof place, "%s:%zu:%zu", span.source->name, span_line(span), count_characters(line, at) + 1);
    message_list(place, severity, format, arguments);
    if (severity == SEVERITY_WARNING || !errors_are_muted())
        print_excerpt(span_line(span), line, at, span.length);
}

void message_at(Span span, Severity severity, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message_at_list(span, severity, format, arguments);
    va_end(arguments);
}

void fail_at(Span span, Status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message_at_list(span, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    abandon(status);
}

void fail_in_line(const char *name, size_t number, const char *line, const char *at, const char *format,
                  va_list arguments)
{
    uint32_t start = 0;
    Source excerpt = {.name = name, .text = line, .line_starts = {&start, 1, 1}, .lines_before = number - 1};
    message_at_list((Span){&excerpt, (uint32_t)(at - line), 1}, SEVERITY_ERROR, format, arguments);
    abandon(STATUS_ERROR);
}
