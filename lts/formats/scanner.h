/* What the readers of line-based formats share: a place in the input, and errors that show it. */
#ifndef LTS_SCANNER_H
#define LTS_SCANNER_H

#include "support/base/failure.h"
#include "support/io/input.h"

#include <stdint.h>

typedef struct {
    Input *input;
    Lines lines;   /* those at hand, from the start of the current one */
    size_t number; /* the current line's */
} Scanner;

/* Makes sure of a current line, waiting for it if need be; false at the end of the input. */
bool scanner_has_line(Scanner *scanner);

/* The current line's newline. */
const char *scanner_line_end(const Scanner *scanner);

static inline void scanner_leave_line(Scanner *scanner, const char *newline)
{
    scanner->lines.begin = newline + 1;
    scanner->number++;
}

/* Skips white space within the line: forwards, and backwards as far as `begin`. */
const char *skip_blanks(const char *at);
const char *trim_blanks(const char *begin, const char *end);

/* Each skips white space, takes what it names or fails, and returns the place after it. */
const char *scan_number(const Scanner *scanner, const char *at, const char *what, uint64_t *number);
const char *scan_literal(const Scanner *scanner, const char *at, const char *literal);
const char *scan_line_end(const Scanner *scanner, const char *at);

/* Text from the first quote to the line's last. Returns its start. */
const char *scan_quoted(const Scanner *scanner, const char *at, size_t *length);

/* Passes the keyword if it stands there as a whole word. */
bool take_keyword(const char **at, const char *keyword);

_Noreturn void scanner_fail(const Scanner *scanner, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);

/* An error or warning about a line that is no longer at hand. */
void scanner_report(const Scanner *scanner, size_t line, bool error, const char *format, ...) PRINTF_LIKE(4, 5);

#endif
