/* Breadth-first search on many ranks, with the result of the search on one.

   In a round the owners deal out the next states of one level, a run of them to each rank; the ranks expand them and
   have the successors numbered; and rank 0 gets the rows. */
#ifndef LTS_ROUNDS_H
#define LTS_ROUNDS_H

#include "lts/distributed/lockstep.h"
#include "lts/distributed/shard.h"
#include "lts/formats/row_writer.h"

typedef struct {
    Team *team;
    Lockstep lockstep;
    Shard shard;
    uint64_t max_states;
    bool wants_rows;
    Tally tally;
    uint64_t rounds;

    uint64_t level_end;
    StateId dealt;        /* of the own states */
    Numbers level_starts; /* among the own states */
    Successors sources;
    Numbers targets;
    Graph rows; /* of this round; the targets are indices of the shard's met numbers */
} Search;

void search_init(Search *search, Team *team, NextState language, Labels *labels, unsigned threads);
void search_free(Search *search);

/* One round; false once the search is complete or at its limit. Rank 0 passes a writer if the search wants rows. */
bool search_advance(Search *search, RowWriter *writer);

/* After the language has abandoned the job on all ranks: as explorer_trace. Every rank calls it. */
Numbers search_trace(Search *search);

#endif
