/* Trace inclusion, on the fly: one side's states against the sets of states that the other can be in. */
#ifndef CONFORMANCE_INCLUSION_H
#define CONFORMANCE_INCLUSION_H

#include "lts/system.h"

typedef enum { TRACES_INCLUDED, TRACES_DIFFER, TRACES_UNDECIDED } Inclusion;

typedef struct {
    bool weak;
    size_t longest; /* traces that are longer are not looked at */
    size_t effort;  /* the problem is exponential, so it is given up after about this many steps */
} InclusionLimits;

/* If they differ, `trace` gets a shortest trace of `small` that `large` does not have. The rows are sorted. */
Inclusion traces_included(const System *system, StateId small, StateId large, InclusionLimits limits, Numbers *trace);

#endif
