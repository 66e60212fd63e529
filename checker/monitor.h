/* Checks plain invariants as the rows go by, with no graph: only a parent and a label for each state.
   An invariant is plain if its truth on an edge follows from the edge's label and from whether any edge follows. */
#ifndef CHECKER_MONITOR_H
#define CHECKER_MONITOR_H

#include "checker/result.h"

typedef struct Monitor Monitor;

bool is_plain_invariant(const Formula *formula);

/* The truth of part of a plain invariant. */
bool holds_locally(const Formula *formula, const Labels *labels, LabelId label, bool terminal);

/* All properties are plain invariants. */
Monitor *monitor_new(const Properties *properties, const Graph *graph);
void monitor_free(Monitor *monitor);

/* Takes in the rows that the graph holds, which are all new. */
void monitor_see_rows(Monitor *monitor);

/* Gives the result its verdict and trace, if they are known. With `patient`, it holds a failure back while the rows
   that are still to come may show a shorter trace. */
void monitor_judge(const Monitor *monitor, size_t property, bool patient, Result *result, Arena *arena);

#endif
