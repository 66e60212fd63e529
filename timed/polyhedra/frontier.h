/* A forward search over polyhedra, which its user drives. States that are covered are dropped, and those that wait are
   merged where their union is convex. Each node remembers how it was reached, so that any of its states leads back to a
   run. */
#ifndef POLYHEDRA_FRONTIER_H
#define POLYHEDRA_FRONTIER_H

#include "timed/polyhedra/dynamics.h"

typedef VECTOR(Linear) Directions;

/* How the states of a node came about, in this order. */
typedef struct {
    uint32_t parent;  /* NONE at the start */
    const Move *move; /* null at the start */
    SiteId site;
    uint32_t tag;         /* the user's own discrete state */
    Polyhedron *entry;    /* the states just after the move */
    Numbers sources;      /* of the dimensions after the model's, among those of the entry */
    Directions slack;     /* directions in which states may be added, as they can do no more than those there are */
    const Region *within; /* where time may pass; null for the site's room. It must outlive the search. */
} Arrival;

typedef struct {
    Polyhedron *states; /* all that delays lead to */
    uint32_t compartment;
    const Arrival *arrival; /* null if it is the union of two others */
    uint32_t parts[2];
    bool waits;
    int64_t earliest; /* in a timed search: the least time, in ticks */
    uint32_t stall;   /* and for how many steps that has not risen */
} Node;

/* In ticks, and rounded outwards. */
typedef struct {
    int64_t first, last;
} Stretch;

/* The states of one site and tag. */
typedef struct {
    SiteId site;
    uint32_t tag;
    Region seen;
    VECTOR(Stretch) stretches; /* of the time in each piece; all alike, unless the search is timed */
    Numbers waiting;
} Compartment;

typedef struct {
    uint32_t node;
    int64_t rank[2];
} Ticket;

typedef struct Frontier Frontier;

/* To be zeroed, but for the first three. */
struct Frontier {
    Dynamics *dynamics;
    void (*rank)(const Frontier *frontier, const Node *node, int64_t *rank); /* lowest first; if null, oldest first */
    void *context;

    Arena arena;
    VECTOR(Node) nodes;
    VECTOR(Compartment) compartments;
    Map compartment_numbers;
    VECTOR(Ticket) heap;
    VECTOR(Polyhedron *) entries;
    uint64_t arrivals;
};

/* Takes over the entry, and copies the rest. Gives the compartment. */
uint32_t frontier_arrive(Frontier *frontier, Arrival arrival);

static inline const Compartment *compartment_of_node(const Frontier *frontier, uint32_t node)
{
    return &frontier->compartments.items[frontier->nodes.items[node].compartment];
}

/* The next node that waits, or NONE. */
uint32_t frontier_next(Frontier *frontier);

/* For the report. */
typedef struct {
    uint64_t polyhedra, steps;
} Toil;

static inline void add_toil(Toil *toil, const Frontier *frontier)
{
    toil->polyhedra += frontier->nodes.count;
    toil->steps += frontier->arrivals;
}

void frontier_free(Frontier *frontier);

#endif
