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

/* A sentence of the explanation, which stands before some step of the trace, or after all. */
typedef struct {
    size_t before;
    const char *text;
} Remark;

/* A value for which a `forall` is false, or an `exists` true. */
typedef struct {
    Span variable;
    const char *value;
} ChosenValue;

typedef struct {
    const Property *property;
    Verdict verdict;
    Trace trace;    /* empty unless one path explains the verdict */
    uint32_t loop;  /* the step that follows the last, or NONE */
    size_t culprit; /* the step at which the property is broken, or met */
    VECTOR(Remark) remarks;
    VECTOR(ChosenValue) values;
    bool only_unfair; /* it fails, and holds with a fair choice */
    VECTOR(Warning) warnings;
} Result;

typedef struct {
    Arena arena; /* holds all of the results */
    VECTOR(Result) results;
    Graph *graph;       /* what was read; it may have forgotten its rows */
    Graph *witness;     /* may be null */
    bool complete;      /* all of the model was read */
    const char *reason; /* why a verdict is unknown */
} Findings;

#endif
