/* The outcome of a comparison, for people and for programs. */
#ifndef CONFORMANCE_VERDICT_H
#define CONFORMANCE_VERDICT_H

#include "conformance/comparison.h"
#include "support/io/output.h"

typedef struct {
    const Pair *pair;
    Relation relation;
    Difference difference;
    const char *names[2];
} Outcome;

void outcome_in_words(Output *output, const Outcome *outcome);
void outcome_as_json(Output *output, const Outcome *outcome);

#endif
