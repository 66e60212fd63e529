/* What a run must do to break a formula: its negation, in negation normal form. */
#ifndef POWER_DEMAND_H
#define POWER_DEMAND_H

#include "support/tables/tuples.h"
#include "timed/power/fwltl.h"

typedef enum {
    DEMAND_PLACE,
    DEMAND_COMPARISON,
    DEMAND_ALL, /* true, if it has no part */
    DEMAND_ANY,
    DEMAND_UNTIL,
    DEMAND_RELEASE, /* the second part holds up to and at the first point where the first does, or to the end */
    DEMAND_FREEZE,
} DemandKind;

typedef struct Demand Demand;
typedef VECTOR(const Demand *) DemandList;

struct Demand {
    DemandKind kind;
    uint32_t number; /* greater than those of its parts */
    DemandList parts;
    const Expression *place;
    bool truth;    /* that the place must have */
    Linear linear; /* is less than 0, or at most 0 */
    Relation relation;
    RealId variable;
    size_t size;         /* as a tree */
    bool repeated;       /* a run may come to owe it again and again */
    Numbers free;        /* the frozen variables that it reads and does not bind */
    Numbers comparisons; /* all within it, by number */
};

typedef struct {
    Model *model;
    Arena arena;
    DemandList all;
    const Demand *root;
    Numbers sources; /* by variable: the time, clock or weight that it is, or whose value it has */
    Numbers observed;
    Tuples made; /* with the next, finds the demand of a formula again */
    Numbers made_numbers;
} Demands;

Demands demands_to_break(Model *model, const Formula *formula);
void demands_free(Demands *demands);

#endif
