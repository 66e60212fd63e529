/* Paths through the regions, and their firing sequences with exact times. */
#ifndef NETS_PATH_H
#define NETS_PATH_H

#include "timed/nets/symbolic/space.h"

typedef struct {
    uint32_t tag; /* of the move */
    BDD state;    /* after it */
} PathStep;

typedef struct {
    const Space *space;
    VECTOR(PathStep) steps; /* from the initial state */
} Path;

static inline BDD path_end(const Path *path)
{
    return path->steps.count ? LAST(path->steps).state : path->space->initial;
}

/* Goes on through `keep` until it meets the goal; by a shortest way, unless that would cost too much to find. There
   must be one. */
void path_go_to(Path *path, BDD keep, BDD goal);

/* Goes on by one move, into a set that some move leads to. */
void path_step_into(Path *path, BDD goal);

/* Goes on until it meets itself, in a set of which each state has a move into the set. Gives the loop's first step. */
size_t path_loop_within(Path *path, BDD within);

typedef struct {
    TransitionId transition; /* NONE if only time has passed */
    size_t steps;            /* of the path, up to here */
    const char *time;        /* null in a net without intervals */
    const char *marking;
} Event;

typedef VECTOR(Event) Events;

/* The start, the firings, and the ends of those delays after which a step of the path is marked. The last marking may
   have two tokens on a place, if the last step has no state. */
Events path_events(const Path *path, const bool *marked, Arena *arena);

#endif
