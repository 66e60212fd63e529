#include "support/base/message.h"

#include "support/base/speculation.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool wants_colour(int descriptor)
{
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return isatty(descriptor) && !(refusal && *refusal) && !(terminal && strcmp(terminal, "dumb") == 0);
}

void message_list(const char *place, Severity severity, const char *format, va_list arguments)
{
    stop_speculating();
    if (severity != SEVERITY_WARNING && errors_are_muted())
        return;
    static const char *const names[] = {"note", "warning", "error"};
    static const char *const colours[] = {COLOUR_CYAN, COLOUR_YELLOW, COLOUR_RED};
    bool colour = wants_colour(STDERR_FILENO);
    /* A progress line may be showing; it leaves the cursor at its start. */
    fprintf(stderr, "%s%s: %s%s:%s ", colour ? "\033[K" : "", place ? place : program_invocation_short_name,
            colour ? colours[severity] : "", names[severity], colour ? COLOUR_OFF : "");
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

void message(const char *place, Severity severity, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message_list(place, severity, format, arguments);
    va_end(arguments);
}
