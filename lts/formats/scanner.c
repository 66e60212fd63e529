#include "lts/formats/scanner.h"

#include "support/base/text.h"
#include "support/io/decimal.h"
#include "support/io/source.h"

#include <stdio.h>

bool scanner_has_line(Scanner *scanner)
{
    while (scanner->lines.begin == scanner->lines.end)
        if (!input_read(scanner->input, &scanner->lines))
            return false;
    return true;
}

const char *scanner_line_end(const Scanner *scanner)
{
    return rawmemchr(scanner->lines.begin, '\n');
}

const char *skip_blanks(const char *at)
{
    while (*at == ' ')
        at++;
    if (*at > ' ' && *at < '\x7F')
        return at;
    for (size_t length; *at != '\n' && (length = space_length(at)) > 0;)
        at += length;
    return at;
}

const char *trim_blanks(const char *begin, const char *end)
{
    for (;;) {
        if (end > begin && (end[-1] == ' ' || end[-1] == '\t' || end[-1] == '\f'))
            end--;
        else if (end - begin >= 2 && end[-2] == '\xC2' && end[-1] == '\xA0')
            end -= 2;
        else
            return end;
    }
}

const char *scan_number(const Scanner *scanner, const char *at, const char *what, uint64_t *number)
{
    at = skip_blanks(at);
    const char *end = decimal_read(at, number);
    if (end == at)
        scanner_fail(scanner, at, *at == '-' && is_digit(at[1]) ? "%s cannot be negative" : "expected %s", what);
    if (*number == UINT64_MAX)
        scanner_fail(scanner, at, "this is too large for %s", what);
    return end;
}

const char *scan_literal(const Scanner *scanner, const char *at, const char *literal)
{
    at = skip_blanks(at);
    size_t length = 0;
    for (; literal[length]; length++)
        if (at[length] != literal[length])
            scanner_fail(scanner, at, "expected '%s'", literal);
    return at + length;
}

const char *scan_line_end(const Scanner *scanner, const char *at)
{
    at = skip_blanks(at);
    if (*at != '\n')
        scanner_fail(scanner, at, "expected the end of the line");
    return at;
}

bool take_keyword(const char **at, const char *keyword)
{
    size_t length = strlen(keyword);
    if (strncmp(*at, keyword, length) != 0 || space_length(*at + length) == 0)
        return false;
    *at += length;
    return true;
}

const char *scan_quoted(const Scanner *scanner, const char *at, size_t *length)
{
    const char *text = scan_literal(scanner, at, "\"");
    const char *quote = memrchr(text, '"', (size_t)(scanner_line_end(scanner) - text));
    if (!quote)
        scanner_fail(scanner, text - 1, "this text has no closing quote");
    *length = (size_t)(quote - text);
    return text;
}

void scanner_fail(const Scanner *scanner, const char *at, const char *format, ...)
{
    Text cause = {0};
    text_add(&cause, format);
    if (scanner->lines.unterminated && scanner_line_end(scanner) + 1 == scanner->lines.end)
        text_add(&cause, "; the input ends in this line, so it may be cut off");
    va_list arguments;
    va_start(arguments, format);
    fail_in_line(input_name(scanner->input), scanner->number, scanner->lines.begin, at, text_string(&cause), arguments);
}

void scanner_report(const Scanner *scanner, size_t line, bool error, const char *format, ...)
{
    char place[4200];
    snprintf(place, sizeof place, "%s:%zu:1", input_name(scanner->input), line);
    va_list arguments;
    va_start(arguments, format);
    message_list(place, error ? SEVERITY_ERROR : SEVERITY_WARNING, format, arguments);
    va_end(arguments);
    if (error)
        abandon(STATUS_ERROR);
}
