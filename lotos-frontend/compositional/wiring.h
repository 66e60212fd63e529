/* The parallel and renaming operators at the top of a term, flattened to a list of all the ways to act.

   Unlike a shape, it has no leading partner and shares nothing, so its components can be regrouped in any order. */
#ifndef LOTOS_WIRING_H
#define LOTOS_WIRING_H

#include "lotos-frontend/behaviour/terms.h"
#include "support/tables/map.h"

/* A leaf at one of its gates. */
typedef struct {
    uint32_t leaf;
    Gate gate;
} Socket;

typedef struct {
    Gate gate;        /* at the top: visible, or GATE_INTERNAL */
    uint32_t sockets; /* one of `lists` */
} Wire;

typedef struct {
    Numbers leaves; /* terms */
    VECTOR(Socket) sockets;
    Map socket_of; /* by leaf and gate */
    VECTOR(Wire) wires;
    Tuples lists;
    Digraph wires_at; /* by socket */
} Wiring;

/* `outer` are the renamings, outermost first, that the term's actions go through with no partner on the way: a gate
   that they hide is hidden here. False if there are too many leaves or wires. Either way it must be freed. */
bool wire_term(Wiring *wiring, const Terms *terms, TermId term, const Numbers *outer);

void wiring_free(Wiring *wiring);

static inline Arcs wire_sockets(const Wiring *wiring, uint32_t wire)
{
    uint32_t list = wiring->wires.items[wire].sockets;
    return (Arcs){tuple_items(&wiring->lists, list), tuple_length(&wiring->lists, list)};
}

#endif
