#include "checker/evidence/routes.h"

#include "support/tables/map.h"

/* The nearest loop may be long where one a little further on is short, so this many are compared. */
enum { LOOPS_TRIED = 12 };

void router_init(Router *router, const Graph *graph)
{
    *router = (Router){graph, NEW_ARRAY(uint32_t, graph->states), NEW_ARRAY(EdgeId, graph->states), .stamp = 0};
}

void router_free(Router *router)
{
    release(router->stamps);
    release(router->arrivals);
    release(router->queue.items);
}

bool is_member(const void *edges, EdgeId edge)
{
    return bits_has(edges, edge);
}

static void add_way_back(const Router *router, StateId from, EdgeId last, size_t length, Numbers *path)
{
    EXTEND(*path, path->count + length, 0);
    EdgeId *place = &LAST(*path);
    *place = last;
    for (StateId state; (state = edge_source(router->graph, *place)) != from;)
        *--place = router->arrivals[state];
}

bool find_route(Router *router, StateId from, Route route, Numbers *path)
{
    const Graph *graph = router->graph;
    Numbers *queue = &router->queue;
    queue->count = 0;
    PUSH(*queue, from);
    router->stamps[from] = ++router->stamp;
    size_t length = 0;
    for (size_t next = 0, level_end = 0; next < queue->count; next++) {
        if (next == level_end) {
            level_end = queue->count;
            if (++length > route.longest && route.longest > 0)
                break;
        }
        StateId state = queue->items[next];
        if (state < graph->expanded)
            FOR_EACH_EDGE(edge, graph, state) {
                StateId target = edge_target(graph, edge);
                if (route.ends(route.context, edge)) {
                    add_way_back(router, from, edge, length, path);
                    return true;
                }
                if (router->stamps[target] != router->stamp && (!route.through || bits_has(route.through, edge))) {
                    router->stamps[target] = router->stamp;
                    router->arrivals[target] = edge;
                    PUSH(*queue, target);
                }
            }
    }
    return false;
}

typedef struct {
    const Graph *graph;
    const Lasso *lasso;
    StateId home;      /* where the loop starts */
    const Bits *event; /* that is sought */
    Map seen;          /* states that were tried as a home; or edges that the loop has taken */
} Quest;

static bool comes_home(const void *context, EdgeId edge)
{
    const Quest *quest = context;
    return edge_target(quest->graph, edge) == quest->home && bits_has(quest->lasso->inside, edge);
}

static bool is_owed(const void *context, EdgeId edge)
{
    const Quest *quest = context;
    return bits_has(quest->lasso->inside, edge) &&
           (quest->event ? bits_has(quest->event, edge_label(quest->graph, edge))
                         : map_get(&quest->seen, edge) == NONE);
}

/* An event that the loop, from `first` on, offers and does not take; or null. */
static const Bits *neglected_event(const Quest *quest, const Numbers *path, size_t first)
{
    FOR_EACH(Bits *const, event, quest->lasso->fairness->events) {
        bool offered = false;
        bool taken = false;
        for (size_t k = first; k < path->count; k++) {
            offered |= first_offer(quest->graph, edge_target(quest->graph, path->items[k]), *event) != NONE;
            taken |= bits_has(*event, edge_label(quest->graph, path->items[k]));
        }
        if (offered && !taken)
            return *event;
    }
    return NULL;
}

/* Goes round once, and then once more for each debt to fairness. A fair choice owes every edge of the core. */
static bool add_loop(Router *router, const Lasso *lasso, StateId home, size_t longest, Numbers *path)
{
    const Graph *graph = router->graph;
    Quest quest = {graph, lasso, home, .event = NULL};
    Route back = {lasso->inside, comes_home, &quest, longest};
    Route owed = {lasso->inside, is_owed, &quest, 0};
    size_t first = path->count;
    StateId at = home;
    for (size_t noted = first; lasso->fairness->choice && find_route(router, at, owed, path);
         at = edge_target(graph, LAST(*path)))
        for (; noted < path->count; noted++)
            map_add(&quest.seen, path->items[noted]);
    map_free(&quest.seen);
    if ((path->count == first || at != home) && !find_route(router, at, back, path))
        return false;
    back.longest = 0;
    while ((quest.event = neglected_event(&quest, path, first))) {
        find_route(router, home, owed, path);
        if (edge_target(graph, LAST(*path)) != home)
            find_route(router, edge_target(graph, LAST(*path)), back, path);
    }
    return true;
}

static bool is_in_core(const Graph *graph, const Lasso *lasso, StateId state)
{
    return state < graph->expanded && edges_first_from(graph, lasso->inside, state) != NONE;
}

static bool is_an_end(const Quest *quest, StateId state)
{
    const Lasso *lasso = quest->lasso;
    return (is_in_core(quest->graph, lasso, state) || state_is_terminal(quest->graph, state) ||
            bits_has(lasso->known, state)) &&
           map_get(&quest->seen, state) == NONE;
}

static bool reaches_an_end(const void *context, EdgeId edge)
{
    const Quest *quest = context;
    return bits_has(quest->lasso->keep, edge) && is_an_end(quest, edge_target(quest->graph, edge));
}

uint32_t find_lasso(Router *router, StateId from, const Lasso *lasso, Numbers *path)
{
    Quest quest = {router->graph, lasso, .home = NONE};
    Numbers best = {0};
    Numbers trial = {0};
    size_t loop = NONE;
    bool found = false;
    for (int tries = lasso->fairness->choice ? 1 : LOOPS_TRIED; tries > 0 && !(found && best.count <= 1); tries--) {
        trial.count = 0;
        if (!is_an_end(&quest, from) &&
            !find_route(router, from, (Route){lasso->keep, reaches_an_end, &quest, found ? best.count - 1 : 0}, &trial))
            break;
        StateId end = trial.count ? edge_target(router->graph, LAST(trial)) : from;
        map_add(&quest.seen, end);
        size_t stem = trial.count;
        bool loops = is_in_core(router->graph, lasso, end) && !bits_has(lasso->known, end);
        if ((loops && !add_loop(router, lasso, end, found ? best.count - stem : 0, &trial)) ||
            (found && trial.count >= best.count))
            continue;
        Numbers worse = best;
        best = trial;
        trial = worse;
        loop = loops ? path->count + stem : NONE;
        found = true;
    }
    FOR_EACH(const EdgeId, edge, best)
        PUSH(*path, *edge);
    release(best.items);
    release(trial.items);
    map_free(&quest.seen);
    return (uint32_t)loop;
}
