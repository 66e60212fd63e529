/* UPPAAL's queries, on the composition of a whole model. */
#ifndef QUERIES_TEMPORAL_H
#define QUERIES_TEMPORAL_H

#include "timed/queries/query.h"

bool check_temporal(Model *model, Effort *effort, const Query *query, Teller teller);

#endif
