/* The values of expressions in a discrete state, and what they then ask of the clocks. */
#ifndef AUTOMATA_EVALUATE_H
#define AUTOMATA_EVALUATE_H

#include "timed/automata/model.h"
#include "timed/zones/condition.h"

/* Something that is an error only if a run comes to it. */
typedef struct {
    Span span;
    const char *text;
} Fault;

/* Where a state keeps the cells and clocks that an automaton may use. */
typedef struct {
    uint32_t first_cell, end_cell; /* in the model */
    uint32_t cell;                 /* the first, in the state */
    const ClockId *clock_of;       /* by real variable; 0 if there is none */
} Placement;

enum { MAX_EVALUATION_STEPS = 10000000 };

typedef struct {
    Model *model;
    Arena *arena;
    Cell *cells;
    const Placement *placement; /* null where only constants have values */
    Resets *resets;             /* null where nothing may change */
    int64_t *largest;           /* by clock: grows to the bounds that depend on the state */
    const Condition *deadlock;

    const Fault *fault; /* the first; the results then mean nothing */
    uint32_t steps;
    bool returning;
    int64_t result;
} Evaluation;

/* Statements are done. The value of an array or a record is its address. */
int64_t value_of(Evaluation *evaluation, const Expression *expression);

int64_t address_of(Evaluation *evaluation, const Expression *expression);

/* The expression may be null. */
const Condition *condition_where(Evaluation *evaluation, const Expression *expression);

#endif
