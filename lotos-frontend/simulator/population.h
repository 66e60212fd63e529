/* The sequential processes within a term, and where each sits among its operators. */
#ifndef LOTOS_POPULATION_H
#define LOTOS_POPULATION_H

#include "lotos-frontend/behaviour/cast.h"
#include "lotos-frontend/behaviour/terms.h"

/* An interned way down through parallel operators, and right sides of [>. */
typedef uint32_t Seat;
enum { ROOT_SEAT = 0 };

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

Population population_of(const Terms *terms, Tuples *seats, TermId term);
void population_free(Population *population);

/* What a resident's gate is at the root: a gate of the root, a hidden one, or GATE_BLOCKED. */
Gate gate_outside(const Gates *gates, const Population *population, const Resident *resident, Gate gate);

/* An action of a step, and where it was made. */
typedef struct {
    CodeId action;
    Seat seat;
} Part;

typedef VECTOR(Part) Parts;

/* Adds the actions of a cast, from the left. */
void list_parts(const Program *program, const Tuples *casts, Tuples *seats, CastId cast, Parts *parts);

/* The seat that this one is within. */
static inline Seat seat_outside(const Tuples *seats, Seat seat)
{
    return tuple_items(seats, seat)[0];
}

#endif
