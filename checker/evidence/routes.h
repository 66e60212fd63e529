/* Short paths and loops within a set of edges. A search costs what it visits, not the size of the graph. */
#ifndef CHECKER_ROUTES_H
#define CHECKER_ROUTES_H

#include "checker/evaluation/fairness.h"

typedef struct {
    const Graph *graph;
    uint32_t *stamps; /* by state: the last search that reached it */
    EdgeId *arrivals; /* by state: how */
    uint32_t stamp;
    Numbers queue;
} Router;

void router_init(Router *router, const Graph *graph);
void router_free(Router *router);

typedef struct {
    const Bits *through; /* the edges before the last; null for all */
    bool (*ends)(const void *context, EdgeId edge);
    const void *context;
    size_t longest; /* 0 for no limit */
} Route;

/* Adds to `path` a shortest path of one edge or more, and says whether there is one. */
bool find_route(Router *router, StateId from, Route route, Numbers *path);

/* For Route.ends, with a set of edges as the context. */
bool is_member(const void *edges, EdgeId edge);

/* Where a path that keeps to some edges may end. */
typedef struct {
    const Bits *keep;
    const Bits *inside; /* from fair_core_edges */
    const Fairness *fairness;
    const Bits *known; /* states from which such a path is known already */
} Lasso;

/* Adds to `path` a fair maximal path, or the way to a known state; there must be one. Returns the index in `path` at
   which its loop starts, or NONE. */
uint32_t find_lasso(Router *router, StateId from, const Lasso *lasso, Numbers *path);

#endif
