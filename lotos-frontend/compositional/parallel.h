/* The minimal system of processes in parallel: survey, compose, and survey again if the whole meets a doubt. */
#ifndef LOTOS_PARALLEL_H
#define LOTOS_PARALLEL_H

#include "lotos-frontend/compositional/probe.h"
#include "lts/composition/compose.h"

typedef struct {
    Probe probe;
    Equivalence equivalence;
    Effort effort;
    uint64_t most_work; /* for any one system, so that it fits in memory */
    uint64_t charged;   /* how much of the probe's work `effort` has heard of */
    /* Once it has given up: a question that the specification reaches and that has no answer; or else, why. */
    Question fault;
    const char *obstacle;
} Reducer;

/* Tells `effort` of the probe's work. False if the job is called off. */
bool reducer_charge(Reducer *reducer);

/* The labels are the probe's events; `outer` is as for wire_term. False if it gave up. */
bool reduce_parallel(Reducer *reducer, TermId term, const Numbers *outer, Component *result);

#endif
