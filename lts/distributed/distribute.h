/* `generate`, for the ranks of an MPI job. */
#ifndef LTS_DISTRIBUTE_H
#define LTS_DISTRIBUTE_H

#include "lts/distributed/team.h"
#include "lts/explorer/generate.h"

/* Every rank calls this, each with its own copy of one model; rank 0 writes the result, and its status counts. */
Status distribute(Team *team, NextState language, Labels *labels, const GenerateOptions *options);

#endif
