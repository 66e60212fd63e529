/* What a search looks for. Any search also looks for faults. */
#ifndef EXPLORATION_GOAL_H
#define EXPLORATION_GOAL_H

#include "timed/exploration/situation.h"

typedef struct {
    const Composition *composition;
    const Situation *situation;
    Arena *arena;
    const Fault *fault; /* of a query */
} Scene;

typedef struct {
    /* The part of the zones that is sought. Null if only faults are. */
    Federation (*within)(const void *context, Scene *scene, const Federation *zones);
    const void *context;
    const Expression *predicates[2]; /* that it evaluates; they may be null */
} Goal;

/* With the part that is a fault. */
Federation goal_part(const Goal *goal, Scene *scene, const Federation *zones);

/* Where a predicate on the whole model has this truth. */
Federation predicate_part(const Expression *predicate, bool truth, Scene *scene, const Federation *zones);

#endif
