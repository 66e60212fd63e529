/* One run of a composition, in exact times, made a delay and a move at a time. */
#ifndef EXPLORATION_WALKER_H
#define EXPLORATION_WALKER_H

#include "timed/common/story.h"
#include "timed/exploration/situation.h"
#include "timed/zones/point.h"

typedef struct {
    const char *label;
    bool hidden; /* the label says which switch an internal step took */
    const char *time, *state;
} Leg;

typedef struct {
    const Composition *composition;
    Arena arena;
    Situation situation;
    Point point;
    const char *start;
    VECTOR(Leg) legs;
    bool had_choice; /* some challenge had another answer */
} Walker;

/* A zeroed walker may be started, and freed. Starting one again forgets its run. */
void walker_start(Walker *walker, const Composition *composition, uint32_t initial);
void walker_free(Walker *walker);

bool walker_is_where(const Walker *walker, const Condition *condition);

/* Waits as briefly as it can. Some delay that is allowed must lead there. */
void walker_wait(Walker *walker, const Federation *zones);
void walker_take(Walker *walker, const Move *move);

/* These lie in the walker's arena. */
const char *walker_time(Walker *walker);
const char *walker_state(Walker *walker);

/* The legs from `first` up to `end`; with the first of all, the start. */
void walker_tell(const Walker *walker, Teller teller, size_t first, size_t end);

/* All of them, and the time and state at the end as details. */
void walker_tell_all(Walker *walker, Teller teller);

/* An error, with the run that leads to it. */
_Noreturn void walker_fail(Walker *walker, const Fault *fault);

#endif
