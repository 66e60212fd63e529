/* Event patterns: the atoms of a formula, each true of some labels. */
#ifndef EBBTTL_PATTERN_H
#define EBBTTL_PATTERN_H

#include "ebbttl/regex.h"
#include "lts/event.h"
#include "lts/labels.h"

/* What a quantifier binds. */
typedef struct {
    Span name;
    uint32_t index; /* among all that the parser has seen */
} Variable;

typedef struct ValuePattern ValuePattern;
typedef VECTOR(ValuePattern *) ValuePatterns;

struct ValuePattern {
    enum { VALUE_ANY, VALUE_VARIABLE, VALUE_TERM } kind;
    Slice name; /* the operation; with no arguments, the whole value */
    bool quoted;
    ValuePatterns arguments;
    const Variable *variable;
};

typedef struct {
    enum { PATTERN_GATE, PATTERN_INTERNAL, PATTERN_EXIT, PATTERN_LABEL, PATTERN_REGEX } kind;
    Span span;
    Slice text;           /* the gate, the label or the expression */
    ValuePatterns values; /* none stands for any */
    Regex *regex;
    VECTOR(const Variable *) variables; /* one for each place where one stands, from the left */
    uint32_t index;                     /* among all that the parser has seen */
    bool implicit;                      /* it is part of a built-in macro, and the user did not write it */
} Pattern;

/* Whether the label fits, with any values for the variables. `shown` gets the value in each variable's place. */
bool pattern_matches(const Pattern *pattern, const Labels *labels, LabelId label, Slices *shown);

/* As the user would write it. `values`, by variable index, may be null or have gaps; the others stand in for their
   variables. */
void pattern_print(Text *text, const Pattern *pattern, const char *const *values);

#endif
