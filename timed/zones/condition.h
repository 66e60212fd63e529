/* Conditions on clocks: what is left of a guard, an invariant or a query once the discrete state is known. */
#ifndef ZONES_CONDITION_H
#define ZONES_CONDITION_H

#include "support/tables/arena.h"
#include "timed/zones/federation.h"

typedef enum { CONDITION_ALWAYS, CONDITION_NEVER, CONDITION_BOUND, CONDITION_BOTH, CONDITION_EITHER } ConditionKind;

typedef struct Condition {
    ConditionKind kind;
    bool convex; /* it has no `either` */
    Constraint constraint;
    const struct Condition *first, *second;
} Condition;

/* No other condition has their kinds. */
extern const Condition condition_constants[2];
#define ALWAYS (&condition_constants[0])
#define NEVER (&condition_constants[1])

typedef struct {
    ClockId clock;
    int64_t value;
} Reset;

/* In the order in which they are done. */
typedef VECTOR(Reset) Resets;

const Condition *condition_of(Arena *arena, Constraint constraint);
const Condition *condition_both(Arena *arena, const Condition *first, const Condition *second);
const Condition *condition_either(Arena *arena, const Condition *first, const Condition *second);
const Condition *condition_not(Arena *arena, const Condition *condition);

/* What must be so before the resets, for the condition to hold after them. */
const Condition *condition_before(Arena *arena, const Condition *condition, const Resets *resets);

/* The federation is freed. */
const Condition *condition_from(Arena *arena, Federation federation);

void keep_where(Federation *federation, const Condition *condition);
void keep_where_not(Federation *federation, const Condition *condition);

/* A new federation, of the part of this one. */
Federation part_where(const Federation *federation, const Condition *condition);

/* Adds what a delay leads to, or from, during all of which `stay` holds. */
void let_time_flow(Federation *federation, const Condition *stay, Flow flow);

#endif
