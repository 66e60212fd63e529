/* Bisimulation and simulation as games: one side takes a step, and the other must answer with the same label. All rows
   are sorted. */
#ifndef CONFORMANCE_GAME_H
#define CONFORMANCE_GAME_H

#include "conformance/comparison.h"
#include "lts/reduction/partition.h"

/* A play that the attacker wins as fast as he can, against the longest defence. */
typedef struct {
    Numbers labels;    /* of the steps that were answered */
    StateId states[2]; /* at the end, where one has a step with no answer */
} Play;

typedef struct {
    Side side;
    const Edge *edge;
} Attack;

/* For two states that strong refinement has parted: a step all of whose answers were parted from it earlier. */
Attack best_attack(const System *system, const Partition *partition, const StateId states[2]);

Play play_bisimulation(const System *system, const Partition *partition, const StateId roots[2]);

/* Whether the right root simulates the left one. If not, `play` shows why. */
bool is_simulated(const System *system, const StateId roots[2], Play *play);

#endif
