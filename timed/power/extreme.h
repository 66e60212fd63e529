/* The greatest or least value of a weight at the time bound. */
#ifndef POWER_EXTREME_H
#define POWER_EXTREME_H

#include "timed/power/sweep.h"

typedef struct {
    RealId weight;
    bool greatest;
} Aim;

/* Unless there is a reason, it sets the value; and there is a run if one reaches that. */
Evidence find_extreme(Horizon *horizon, Aim aim, mpq_t value, Arena *arena);

#endif
