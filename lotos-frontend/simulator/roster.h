/* Names for the processes of a run. A process keeps the name of the definition in which it was first seen, so a sender
   is still the sender while it runs another, and when a neighbour ends and it changes its seat. Namesakes are numbered.
 */
#ifndef LOTOS_ROSTER_H
#define LOTOS_ROSTER_H

#include "lotos-frontend/simulator/population.h"

typedef struct {
    Seat seat;
    TermId closure;
    const char *name; /* null if it has never run */
} Member;

/* One state's members, in the order of its population. */
typedef struct {
    VECTOR(Member) members;
    size_t names_given; /* up to and with this state */
} Roster;

typedef struct {
    const Terms *terms;
    const Tuples *casts;
    Tuples seats;
    VECTOR(Roster) rosters; /* before the first step, and after each */
    Strings definitions;
    Numbers namesakes; /* by definition */
    Numbers given;     /* the definition of each name that was given */
    Arena arena;
} Register;

void register_init(Register *names, const Terms *terms, const Tuples *casts, TermId first);
void register_free(Register *names);

/* Notes the state after step `step`, counted from 0, and forgets any later ones. */
void register_step(Register *names, size_t step, CastId cast, TermId after);

typedef struct {
    const char *name;
    const Behaviour *action;
    TermId closure; /* as it was before the step; TERM_STOPPED if the step itself started it */
} Actor;

typedef VECTOR(Actor) Actors;

/* Replaces what `actors` holds by who takes part in that step. */
void list_actors(Register *names, size_t step, CastId cast, Actors *actors);

#endif
