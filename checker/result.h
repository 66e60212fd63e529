/* What a check finds. */
#ifndef CHECKER_RESULT_H
#define CHECKER_RESULT_H

#include "ebbttl/properties.h"
#include "lts/graph.h"

typedef enum { VERDICT_UNKNOWN, VERDICT_HOLDS, VERDICT_FAILS } Verdict;

typedef struct {
    StateId from;
    LabelId label;
    StateId to;
} TraceStep;

typedef VECTOR(TraceStep) Trace;

typedef struct {
    Span span;
    const char *text;
} Warning;

typedef struct {
    const Property *property;
    Verdict verdict;
    Trace trace; /* empty unless one path explains the verdict */
    VECTOR(Warning) warnings;
} Result;

typedef struct {
    Arena arena; /* holds all of the results */
    VECTOR(Result) results;
    Graph *graph;       /* what was read; it may have forgotten its rows */
    bool complete;      /* all of the model was read */
    const char *reason; /* why a verdict is unknown */
} Findings;

#endif
