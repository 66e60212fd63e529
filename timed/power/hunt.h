/* The search for a run that breaks a formula. */
#ifndef POWER_HUNT_H
#define POWER_HUNT_H

#include "timed/power/sweep.h"

/* With neither a run nor a reason, the formula holds. The reason is in the arena. */
Evidence hunt(Horizon *horizon, const Formula *formula, Arena *arena);

#endif
