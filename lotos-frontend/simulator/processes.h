/* The processes of a running term, and those of a step, by name. A seat keeps the name of the first process that was
   seen in it, so a sender is still the sender while it runs some other definition. Namesakes are numbered. */
#ifndef LOTOS_PROCESSES_H
#define LOTOS_PROCESSES_H

#include "lotos-frontend/simulator/simulation.h"

/* A sequential process within a term. */
typedef struct {
    Seat seat;
    TermId closure;   /* may be TERM_STOPPED */
    uint32_t outside; /* the innermost renaming above it, as an index of `renamings`; or NONE */
    bool disabling;   /* it waits right of a [> */
} Resident;

typedef struct {
    Renaming renaming;
    uint32_t outside;
} Enclosure;

typedef struct {
    VECTOR(Resident) residents; /* from the left */
    VECTOR(Enclosure) renamings;
} Population;

Population population_of(Simulation *simulation, TermId term);
void population_free(Population *population);

/* What a resident's gate is at the root: a gate of the root, a hidden one, or GATE_BLOCKED. */
Gate gate_outside(const Simulation *simulation, const Population *population, const Resident *resident, Gate gate);

/* Gives a name to each seat of the term that has none. */
void name_seats(Simulation *simulation, TermId term);

typedef struct {
    const char *name;
    const Behaviour *action;
} Actor;

typedef VECTOR(Actor) Actors;

/* Replaces what `actors` holds. */
void list_actors(Simulation *simulation, CastId cast, Actors *actors);

/* Null if nothing has run there. */
const char *seat_name(const Simulation *simulation, Seat seat);

#endif
