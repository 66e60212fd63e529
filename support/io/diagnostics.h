/* The findings of a static check: gathered by any number of passes, then shown in the order of the text. */
#ifndef SUPPORT_DIAGNOSTICS_H
#define SUPPORT_DIAGNOSTICS_H

#include "support/io/source.h"

typedef struct {
    Span span;
    Severity severity;
    char *text;
    size_t order;
} Diagnostic;

typedef struct {
    VECTOR(Diagnostic) found;
    size_t errors;
    bool quiet; /* drop warnings */
} Diagnostics;

void diagnose_error(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void diagnose_warning(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* Prints what was found, each finding once, and abandons the job if there was an error. */
void diagnostics_flush(Diagnostics *diagnostics);

#endif
