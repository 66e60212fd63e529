/* What a run still owes, after a point, if it is to break the formula: a set of untils and releases, whose frozen
   values are dimensions after the model's. A search has these sets as its tags.

   A duty that another implies, or that can no longer fail, is dropped; this keeps the dimensions few. */
#ifndef POWER_DEBTS_H
#define POWER_DEBTS_H

#include "timed/polyhedra/frontier.h"
#include "timed/power/demand.h"

enum { MAX_FROZEN = 12 };

typedef struct {
    bool is_empty;
    bool may_end;   /* it has no until */
    bool may_recur; /* it has no until that arises only once, and so an endless run may pass it again and again */
    size_t frozen;
    Directions slack;
} Debt;

typedef struct {
    const Demands *demands;
    const Dynamics *dynamics;
    uint64_t most_work; /* at one point */
    Arena arena;
    Tuples tags; /* each demand, followed by the places of its frozen values */
    VECTOR(Debt) debts;
    const char *gap; /* why some way was left out; or null */
} Ledger;

/* Calls `found` for each way in which the arrival's states can meet, at their point, what was owed before; with NONE,
   the whole demand. It sets the tag, the sources, the slack and a new entry. The arrival's own entry is taken over. */
void ledger_advance(Ledger *ledger, uint32_t owed, Arrival arrival, void (*found)(void *context, Arrival arrival),
                    void *context);

void ledger_free(Ledger *ledger);

#endif
