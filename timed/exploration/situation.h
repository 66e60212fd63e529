/* What a composition can do in one discrete state, as conditions on its clocks. */
#ifndef EXPLORATION_SITUATION_H
#define EXPLORATION_SITUATION_H

#include "timed/exploration/composition.h"

/* What one seat does in a move. */
typedef struct {
    uint32_t seat;
    const Switch *edge; /* null if it stays as it is */
    EventId event;
    Use use;
    const Condition *guard;
} Part;

typedef VECTOR(Part) Parts;

typedef struct {
    EventId event; /* NONE for an internal step */
    Use use;
    const Condition *guard; /* with the invariants that follow */
    Resets resets;
    Cell *target;
    Parts parts;
    const Fault *fault; /* if not null, the move is an error, and has no target */
    uint32_t challenge; /* that it answers */
} Move;

typedef VECTOR(Move) Moves;

typedef struct {
    const Cell *cells;
    const Condition *invariant;
    const Condition *stay; /* time passes only within this */
    const Fault *fault;
    Moves moves;

    /* With two sides, a move is a challenge by one with an answer by the other. */
    Moves challenges;
    const Condition *left_stay, *right_stay;
} Situation;

Situation situation_of(const Composition *composition, const Cell *cells, Arena *arena);

/* Only its `stay`. */
const Condition *stay_of(const Composition *composition, const Cell *cells, Arena *arena);

/* What the move leads to at once, from these valuations; and from where it leads into them. */
Federation after_move(const Federation *zones, const Move *move);
Federation before_move(const Federation *zones, const Move *move);

/* The part from which no move is possible, now or after any delay. */
Federation dead_part(const Federation *zones, const Situation *situation);

/* The part from which time can pass for ever without leaving it. */
Federation endless_part(const Federation *zones, const Situation *situation);

#endif
