/* The path operators, each linear in the graph. A path starts *with* the edge of which the operator is true.
   `hopeful` says what to assume of a state that is not expanded: that the path wanted goes on from there, or not. */
#ifndef CHECKER_PATHS_H
#define CHECKER_PATHS_H

#include "checker/evaluation/edge_set.h"

/* The edges that some edge of `goal` follows: EX. */
EdgeSet exists_next(const Graph *graph, const Bits *goal, bool hopeful);

/* The edges from which some path keeps to `keep` until an edge of `goal`: EU. */
EdgeSet exists_until(const Graph *graph, const Bits *keep, const Bits *goal, bool hopeful);

/* The edges from which some maximal path keeps to `keep`: EG. With `endless`, only an infinite one will do. */
EdgeSet exists_always(const Graph *graph, const Bits *keep, bool endless, bool hopeful);

#endif
