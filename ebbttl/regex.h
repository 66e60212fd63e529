/* PCRE2 expressions, matched against the whole of a label. */
#ifndef EBBTTL_REGEX_H
#define EBBTTL_REGEX_H

#include "support/io/source.h"

typedef struct Regex Regex;

/* The span is the expression, without its slashes. An error in it ends the job. */
Regex *regex_compile(Span span);
void regex_free(Regex *regex);

/* An expression that backtracks without end also ends the job. */
bool regex_matches(const Regex *regex, const char *label);

#endif
