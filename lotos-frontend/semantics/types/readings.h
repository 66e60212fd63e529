/* The ways in which each part of an expression can be read, found from the leaves up. */
#ifndef LOTOS_READINGS_H
#define LOTOS_READINGS_H

#include "lotos-frontend/semantics/types/overloading.h"

/* The best way to give a part one sort. */
typedef struct {
    SortId sort;
    ExpressionKind kind;
    uint32_t meaning; /* the slot or the operation */
    /* How far-fetched it is. A numeral that nothing declares is first of all a natural, and the user's operation comes
       before an equal one of the library. */
    uint64_t cost;
    OperationId rival; /* another operation that does as well, or NONE */
} Reading;

typedef struct {
    const Reading *items;
    size_t count;
} Readings;

typedef struct {
    Context context;
    Expression *first, *whole;
    VECTOR(Reading) readings;
    Numbers starts; /* by part, and one more */
} Analysis;

/* Reports each part that has no reading though its arguments have. */
Analysis analyse(Context context, Expression *expression);
void analysis_free(Analysis *analysis);

Readings readings_of(const Analysis *analysis, const Expression *part);

/* Null if there is none of that sort. */
const Reading *reading_as(Readings readings, SortId sort);

/* "Nat or Bool" */
void print_readings(Text *text, const Algebra *algebra, Readings readings);

/* The expression as written, on one line and cut short. */
void print_excerpt(Text *text, const Expression *expression);

/* Whether the name is a numeral that fits a machine number. */
bool numeral_value(Span name, uint64_t *value);

#endif
