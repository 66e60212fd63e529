#include "support/io/diagnostics.h"

#include "support/base/text.h"

#include <string.h>

static PRINTF_LIKE(4, 0) void record(Diagnostics *diagnostics, Span span, Severity severity, const char *format,
                                     va_list arguments)
{
    Text text = {0};
    text_format_list(&text, format, arguments);
    PUSH(diagnostics->found, (Diagnostic){span, severity, text_string(&text), diagnostics->found.count});
}

void diagnose_error(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record(diagnostics, span, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    diagnostics->errors++;
}

void diagnose_warning(Diagnostics *diagnostics, Span span, const char *format, ...)
{
    if (diagnostics->quiet)
        return;
    va_list arguments;
    va_start(arguments, format);
    record(diagnostics, span, SEVERITY_WARNING, format, arguments);
    va_end(arguments);
}

static int compare_places(const Diagnostic *a, const Diagnostic *b)
{
    int files = strcmp(a->span.source->name, b->span.source->name);
    return files ? files : order_of(a->span.offset, b->span.offset);
}

static int compare_diagnostics(const void *a, const void *b)
{
    int places = compare_places(a, b);
    return places ? places : order_of(((const Diagnostic *)a)->order, ((const Diagnostic *)b)->order);
}

void diagnostics_flush(Diagnostics *diagnostics)
{
    SORT(diagnostics->found, compare_diagnostics);
    const Diagnostic *previous = NULL;
    FOR_EACH(const Diagnostic, found, diagnostics->found) {
        if (!previous || compare_places(previous, found) != 0 || strcmp(previous->text, found->text) != 0)
            message_at(found->span, found->severity, "%s", found->text);
        previous = found;
    }
    FOR_EACH(Diagnostic, found, diagnostics->found)
        release(found->text);
    release(diagnostics->found.items);
    size_t errors = diagnostics->errors;
    *diagnostics = (Diagnostics){.quiet = diagnostics->quiet};
    if (errors > 0)
        abandon(STATUS_ERROR);
}
