/* PCRE2 expressions, matched against the whole of a label. */
#ifndef EBBTTL_REGEX_H
#define EBBTTL_REGEX_H

#include "support/base/text.h"
#include "support/io/source.h"

typedef struct Regex Regex;

/* The span is the expression, without its slashes. An error in it ends the job. */
Regex *regex_compile(Span span);
void regex_free(Regex *regex);

/* An expression that backtracks without end also ends the job. */
bool regex_matches(const Regex *regex, const char *label);

/* If the expression matches, makes the label the replacement, in which $1, ${1} or \1 is a group, and a backslash keeps
   any other character as it is. */
bool regex_replace(const Regex *regex, Span replacement, Text *label);

#endif
