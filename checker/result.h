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

/* When a step of a timed trace is taken, and the state that it leads to. */
typedef struct {
    const char *time; /* an exact rational, or null */
    const char *state;
} Moment;

/* A further key of a JSON object. */
typedef struct {
    const char *key, *value;
    bool literal; /* the value is JSON, and no string */
} Detail;

typedef VECTOR(Detail) Details;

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
    size_t culprit; /* the step at which the property is broken, or met; NONE if that is in a delay */
    VECTOR(Remark) remarks;
    VECTOR(ChosenValue) values;
    bool only_unfair; /* it fails, and holds with a fair choice */
    VECTOR(Warning) warnings;

    /* For the logics of states. */
    const char *reason;     /* why this one is unknown */
    const char *answer;     /* what is said even in a list of results */
    const char *start;      /* the state before the trace */
    VECTOR(Moment) moments; /* by step */
    const char *blame;      /* if not null, what is wrong at the culprit, which a witness then marks */
    bool ends_dead;         /* nothing can happen after the trace */
    Details details;
} Result;

typedef struct {
    Arena arena; /* holds all of the results */
    VECTOR(Result) results;
    Graph *graph;        /* what was read; it may have forgotten its rows */
    Graph *witness;      /* may be null */
    bool complete;       /* all of the model was read */
    const char *reason;  /* why a verdict is unknown */
    const char *summary; /* if not null, the report's last line */
    Details details;
} Findings;

/* With an unknown verdict for each property. */
Findings findings_new(const Properties *properties);
void findings_free(Findings *findings);

/* The first that fails, else the first. */
const Result *witnessed(const Findings *findings);

/* Why a job was abandoned with STATUS_UNKNOWN. */
const char *reason_for_limit(void);

#endif
