/* Text that people wrote, held whole, and messages that point into it. */
#ifndef SUPPORT_SOURCE_H
#define SUPPORT_SOURCE_H

#include "support/base/message.h"
#include "support/tables/arena.h"

typedef struct {
    const char *name;
    const char *text; /* terminated */
    size_t length;
    Numbers line_starts;
    bool built_in;       /* it is part of the executable */
    size_t lines_before; /* not 0 for an excerpt */
    const char *mistake; /* if not null, what any error in it comes down to */
    uint32_t first_word; /* where that is shown */
} Source;

typedef struct {
    const Source *source;
    uint32_t offset, length;
} Span;

/* "-" is standard input. */
Source *source_read(Arena *arena, const char *path);
Source *source_from_text(Arena *arena, const char *name, const char *text, size_t length);

/* From the start of `first` to the end of `last`; just `first` if they are in different files. */
Span span_join(Span first, Span last);

static inline const char *span_text(Span span)
{
    return span.source->text + span.offset;
}

/* The arguments for "%.*s". */
#define SPAN_ARGUMENTS(span) (int)(span).length, span_text(span)

size_t span_line(Span span);

/* Prints "file:line:column: severity: text", the line, and a caret under the span. */
void message_at(Span span, Severity severity, const char *format, ...) PRINTF_LIKE(3, 4);
void message_at_list(Span span, Severity severity, const char *format, va_list arguments) PRINTF_LIKE(3, 0);

_Noreturn void fail_at(Span span, Status status, const char *format, ...) PRINTF_LIKE(3, 4);

/* The same, for a reader that holds only the line at hand, which ends in a newline. */
_Noreturn void fail_in_line(const char *name, size_t number, const char *line, const char *at, const char *format,
                            va_list arguments) PRINTF_LIKE(5, 0);

#endif
