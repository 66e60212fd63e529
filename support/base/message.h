/* One-line messages on standard error. They allocate nothing, so they work when memory has run out. */
#ifndef SUPPORT_MESSAGE_H
#define SUPPORT_MESSAGE_H

#include "support/base/failure.h"

#include <stdarg.h>
#include <stdbool.h>

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

#define COLOUR_RED "\033[1;31m"
#define COLOUR_GREEN "\033[1;32m"
#define COLOUR_YELLOW "\033[1;33m"
#define COLOUR_CYAN "\033[1;36m"
#define COLOUR_OFF "\033[0m"

/* Whether the file descriptor is a terminal whose user wants colour. */
bool wants_colour(int descriptor);

/* Prints "place: severity: text". A null place is the command's name. */
void message(const char *place, Severity severity, const char *format, ...) PRINTF_LIKE(3, 4);
void message_list(const char *place, Severity severity, const char *format, va_list arguments) PRINTF_LIKE(3, 0);

#endif
