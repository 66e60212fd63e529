/* The visited set, shared out among the ranks by hash. It numbers states as one process would: each rank brings the
   successors of a run of states, the runs are in the order of the ranks, and the first mention of a state counts. */
#ifndef LTS_SHARD_H
#define LTS_SHARD_H

#include "lts/distributed/team.h"
#include "lts/explorer/state_set.h"
#include "support/tables/ascending.h"

typedef struct {
    Team *team;
    StateSet own;
    Ascending numbers; /* by own state */

    /* The states that this rank has lately met, whoever owns them. Most successors are among these, and stay here. */
    StateSet met;
    Words met_numbers;

    Numbers *asked;     /* by owner: the met states that it has yet to number */
    Numbers *postponed; /* by asker: the own states whose numbers it waits for */
    Successors batch;
    Numbers places;
} Shard;

/* It is independent of the width, and of the hash that places a state in a StateSet. */
static inline uint64_t hash_portably(const Word *state, size_t width)
{
    uint64_t hash = 0;
    for (size_t k = width; k-- > 0;)
        hash = hash_mix(hash_mix(hash ^ state[k]));
    return hash;
}

Shard shard_new(Team *team);
void shard_free(Shard *shard);

/* Every rank calls this, with the number of states so far. For each successor it gives an index of `met_numbers`, and
   it returns the first number that goes to a state which this rank is the first to mention. */
uint64_t shard_number(Shard *shard, Successors *successors, uint64_t states, Numbers *indices);

#endif
