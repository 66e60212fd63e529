/* The behaviour of a .ta or IMITATOR model, as operations on polyhedra. A real variable's number is its dimension, and
   one more dimension is a clock that no step resets. Sites and their moves are made as they are asked for. */
#ifndef POLYHEDRA_DYNAMICS_H
#define POLYHEDRA_DYNAMICS_H

#include "support/tables/tuples.h"
#include "timed/polyhedra/liveness.h"
#include "timed/polyhedra/region.h"

typedef uint32_t SiteId;

/* A step of the whole network. */
typedef struct {
    SiteId source, target;
    EventId event;     /* NONE for an internal step */
    AutomatonId mover; /* of an internal step */
    Region guard;
    VECTOR(Assignment) assignments; /* done in order */
} Move;

/* A location of each automaton. */
typedef struct {
    const uint32_t *locations;
    Region invariant;
    Region room;  /* a delay that is not zero lies wholly in here */
    Linear flow;  /* the rate of each dimension */
    Numbers dead; /* variables whose values nothing will read */
    bool has_moves, has_able;
    VECTOR(Move) moves;
    Region able;
} Site;

typedef struct {
    SiteId site;
    Region states;
} Start;

typedef struct {
    Model *model;
    Arena arena;
    uint32_t time, dimensions;
    Region possible; /* bounds that no run leaves */
    Tuples places;
    VECTOR(Site *) sites;
    VECTOR(Start) starts;
    Liveness *liveness;
} Dynamics;

/* `observed` are the variables that a formula reads. */
Dynamics *dynamics_new(Model *model, const Numbers *observed);
void dynamics_free(Dynamics *dynamics);

/* With its moves. */
const Site *dynamics_site(Dynamics *dynamics, SiteId id);

/* Of a location or a label. */
bool site_satisfies(const Site *site, const Expression *place);

/* Where a condition has this truth value. Null is true. */
Region condition_region(Dynamics *dynamics, const Site *site, const Expression *condition, bool truth);

/* The states just after a move, and those just before it. */
Region step_forwards(Dynamics *dynamics, const Move *move, const Polyhedron *before);
Region step_backwards(const Move *move, const Region *after);

/* Those from which a delay and then the move lead there. */
Region leading_to(const Dynamics *dynamics, const Move *move, const Region *after);

/* The states of a site from which a step is possible, now or after a delay. */
const Region *able_to_step(Dynamics *dynamics, SiteId id);

/* Whether the sites that the starts lead to have no cycle, whatever the clocks say. */
bool is_loop_free(Dynamics *dynamics);

#endif
