#include "conformance/inclusion.h"

#include "lts/reduction/subsets.h"
#include "support/tables/map.h"

typedef struct {
    StateId state;
    uint32_t set;
    uint32_t parent;
    LabelId label; /* NONE if the step to here is not seen */
} Visit;

typedef struct {
    const System *system;
    Subsets subsets;
    VECTOR(Visit) visits;
    Map seen;
} Search;

/* A state that is in the set has no trace that the set lacks. */
static void visit(Search *search, Visit next)
{
    if (!subset_has(&search->subsets, next.set, next.state) && map_add(&search->seen, pair_key(next.state, next.set)))
        PUSH(search->visits, next);
}

static void read_trace(const Search *search, uint32_t at, LabelId last, Numbers *trace)
{
    trace->count = 0;
    PUSH(*trace, last);
    for (; at != NONE; at = search->visits.items[at].parent)
        if (search->visits.items[at].label != NONE)
            PUSH(*trace, search->visits.items[at].label);
    numbers_reverse(trace);
}

/* Adds the next level; false if a step of this one has no match. */
static bool advance(Search *search, uint32_t first, uint32_t end, Numbers *trace)
{
    for (uint32_t at = first; at < end; at++) {
        Visit here = search->visits.items[at];
        FOR_EACH_STEP(edge, search->system, here.state) {
            if (search->subsets.weak && (edge->label == LABEL_INTERNAL || edge->label == LABEL_DIVERGENCE))
                continue;
            uint32_t set = subset_after(&search->subsets, here.set, edge->label);
            if (set == NONE) {
                read_trace(search, at, edge->label, trace);
                return false;
            }
            visit(search, (Visit){edge->target, set, at, edge->label});
        }
    }
    return true;
}

Inclusion traces_included(const System *system, StateId small, StateId large, InclusionLimits limits, Numbers *trace)
{
    Search search = {.system = system};
    subsets_init(&search.subsets, system, limits.weak);
    visit(&search, (Visit){small, subset_from(&search.subsets, large), NONE, NONE});
    Inclusion result = TRACES_INCLUDED;
    for (size_t first = 0, length = 1;
         first < search.visits.count && length <= limits.longest && result == TRACES_INCLUDED; length++) {
        for (size_t at = first; limits.weak && at < search.visits.count; at++)
            FOR_EACH_STEP_WITH(edge, system, search.visits.items[at].state, LABEL_INTERNAL)
                visit(&search, (Visit){edge->target, search.visits.items[at].set, (uint32_t)at, NONE});
        size_t end = search.visits.count;
        if (end >= NONE / 2)
            graph_too_large();
        if (end + search.subsets.sets.words.count > limits.effort)
            result = TRACES_UNDECIDED;
        else if (!advance(&search, (uint32_t)first, (uint32_t)end, trace))
            result = TRACES_DIFFER;
        first = end;
    }
    subsets_free(&search.subsets);
    release(search.visits.items);
    map_free(&search.seen);
    return result;
}
