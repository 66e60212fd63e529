/* The work on one situation, which situation.c shares with the ways in which automata meet. */
#ifndef EXPLORATION_STEPPING_H
#define EXPLORATION_STEPPING_H

#include "timed/exploration/situation.h"

typedef struct {
    const Composition *composition;
    const Side *side;
    Arena *arena;
    Situation *situation;
    Parts options; /* what each seat could do, by ascending seat */
    Parts chosen;
    bool committed;
    Moves moves;
} Stepping;

/* Of the chosen parts, whose updates are done in that order. It is left out if it is never possible. */
void add_move(Stepping *stepping, const Condition *further);

/* UPPAAL's: in pairs or by broadcast, with committed locations and priorities. */
void meet_on_channels(Stepping *stepping);
bool can_meet_urgently(const Stepping *stepping);

/* The paper's and ECDAR's: all that know an event take it. */
void meet_jointly(Stepping *stepping);

/* Fills in the situation's challenges and moves. */
void pair_moves(const Composition *composition, const Moves *by_side, Situation *situation, Arena *arena);

#endif
