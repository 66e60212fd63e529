#include "support/tables/components.h"

typedef struct {
    uint32_t node, next_arc, order;
} Visit;

typedef struct {
    const Digraph *digraph;
    uint32_t *component; /* NONE while the node is on `open` */
    uint32_t *low;       /* 0 for a node not yet seen */
    uint32_t seen, found;
    Numbers open;
    VECTOR(Visit) path;
} Search;

void digraph_end_node(Digraph *digraph)
{
    EXTEND(digraph->first, 1, 0);
    PUSH(digraph->first, (uint32_t)digraph->targets.count);
}

Digraph digraph_of(ArcList *arcs, uint32_t nodes)
{
    Digraph digraph = {0};
    EXTEND(digraph.first, (size_t)nodes + 1, 0);
    RESERVE(digraph.targets, arcs->count + 1);
    digraph.targets.count = arcs->count;
    uint32_t *first = digraph.first.items;
    FOR_EACH(const Arc, arc, *arcs)
        first[arc->source]++;
    for (uint32_t node = 0; node < nodes; node++)
        first[node + 1] += first[node];
    for (size_t k = arcs->count; k-- > 0;)
        digraph.targets.items[--first[arcs->items[k].source]] = arcs->items[k].target;
    release(arcs->items);
    *arcs = (ArcList){0};
    return digraph;
}

void digraph_free(Digraph *digraph)
{
    release(digraph->first.items);
    release(digraph->targets.items);
    *digraph = (Digraph){0};
}

static void enter(Search *search, uint32_t node)
{
    search->low[node] = ++search->seen;
    search->component[node] = NONE;
    PUSH(search->open, node);
    PUSH(search->path, (Visit){node, search->digraph->first.items[node], search->seen});
}

static void leave(Search *search)
{
    Visit visit = POP(search->path);
    if (search->low[visit.node] != visit.order)
        return;
    while (search->component[visit.node] == NONE)
        search->component[POP(search->open)] = search->found;
    search->found++;
}

static void search_from(Search *search, uint32_t root)
{
    const Digraph *digraph = search->digraph;
    enter(search, root);
    while (search->path.count > 0) {
        Visit *visit = &LAST(search->path);
        if (visit->next_arc == digraph->first.items[visit->node + 1]) {
            leave(search);
            continue;
        }
        uint32_t target = digraph->targets.items[visit->next_arc];
        if (search->low[target] == 0) {
            enter(search, target);
            continue;
        }
        if (search->component[target] == NONE && search->low[target] < search->low[visit->node])
            search->low[visit->node] = search->low[target];
        visit->next_arc++;
    }
}

uint32_t *strong_components(const Digraph *digraph, uint32_t *component_count)
{
    uint32_t nodes = digraph->first.count ? (uint32_t)digraph->first.count - 1 : 0;
    Search search = {.digraph = digraph, .component = NEW_ARRAY(uint32_t, nodes), .low = NEW_ARRAY(uint32_t, nodes)};
    for (uint32_t node = 0; node < nodes; node++)
        if (search.low[node] == 0)
            search_from(&search, node);
    release(search.low);
    release(search.open.items);
    release(search.path.items);
    *component_count = search.found;
    return search.component;
}
