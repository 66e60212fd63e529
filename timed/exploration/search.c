#include "timed/exploration/search.h"

#include "support/cli/progress.h"

#include <string.h>

Search search_new(const Composition *composition, const Goal *goal, bool symmetric)
{
    Search search = {composition, .ceilings = ceilings_new(composition, symmetric)};
    for (size_t k = 0; k < COUNT_OF(goal->predicates); k++)
        ceilings_watch(&search.ceilings, goal->predicates[k]);
    return search;
}

void zone_search_free(Search *search)
{
    FOR_EACH(Node, node, search->nodes)
        release(node->zone);
    release(search->nodes.items);
    release(search->first.items);
    tuples_free(&search->states);
    ceilings_free(&search->ceilings);
}

static void add_node(Search *search, Node node, const Bound *zone)
{
    size_t dimension = search->composition->dimension;
    for (uint32_t *link = &search->first.items[node.state]; *link != NONE;) {
        Node *known = &search->nodes.items[*link];
        if (zone_includes(known->zone, zone, dimension))
            return;
        if (zone_includes(zone, known->zone, dimension)) {
            release(known->zone);
            known->zone = NULL;
            *link = known->next;
        } else {
            link = &known->next;
        }
    }
    if (search->nodes.count == NONE)
        fail(STATUS_UNKNOWN, "there are more zones than the limit of 2^32");
    node.next = search->first.items[node.state];
    node.zone =
        memcpy(reallocate(NULL, zone_size(dimension), sizeof(Bound)), zone, zone_size(dimension) * sizeof(Bound));
    search->first.items[node.state] = (uint32_t)search->nodes.count;
    PUSH(search->nodes, node);
    search->composition->effort->zones++;
}

/* The zones are freed. */
static void arrive(Search *search, Node node, const Cell *cells, Federation zones, Arena *arena)
{
    const Composition *composition = search->composition;
    if (zones.count > 0) {
        let_time_flow(&zones, stay_of(composition, cells, arena), INTO_FUTURE);
        node.state = tuples_intern(&search->states, (const uint32_t *)cells, composition->cells);
        EXTEND(search->first, (size_t)node.state + 1, 0xFF);
        const Ceiling *ceilings = ceilings_at(&search->ceilings, cells);
        FOR_EACH_ZONE(zone, &zones) {
            zone_extrapolate(zone, zones.dimension, ceilings);
            add_node(search, node, zone);
        }
        composition->effort->transitions += node.parent != NONE;
    }
    federation_free(&zones);
}

/* Whether the node meets the goal; it then gets no successors. */
static bool expand(Search *search, uint32_t number, const Goal *goal, Arena *arena)
{
    const Composition *composition = search->composition;
    Node node = search->nodes.items[number];
    const Cell *cells = arena_copy(arena, tuple_items(&search->states, node.state), composition->cells * sizeof(Cell));
    Situation situation = situation_of(composition, cells, arena);
    Federation zones = federation_of(node.zone, composition->dimension);
    keep_where(&zones, situation.fault ? ALWAYS : situation.invariant);
    Federation sought = goal ? goal_part(goal, &(Scene){composition, &situation, arena, NULL}, &zones)
                             : federation_none(zones.dimension);
    bool found = sought.count > 0;
    for (uint32_t k = 0; k < situation.moves.count && !found; k++) {
        const Move *move = &situation.moves.items[k];
        if (!move->fault)
            arrive(search, (Node){.parent = number, .move = k}, move->target, after_move(&zones, move), arena);
    }
    federation_free(&sought);
    federation_free(&zones);
    return found;
}

uint32_t search_run(Search *search, const Goal *goal)
{
    const Composition *composition = search->composition;
    Effort *effort = composition->effort;
    Arena arena = {0};
    for (uint32_t k = 0; k < tuples_count(&composition->initial); k++)
        arrive(search, (Node){.parent = NONE}, initial_cells(composition, k), federation_origin(composition->dimension),
               &arena);
    Progress progress = progress_start(effort->quiet);
    uint32_t found = NONE;
    for (uint32_t next = 0; next < search->nodes.count && found == NONE; next++) {
        if (search->nodes.items[next].zone && expand(search, next, goal, &arena))
            found = next;
        if (next % 16 == 0) {
            arena_free(&arena);
            progress_show(&progress, effort->zones, effort->transitions);
        }
    }
    progress_clear(&progress);
    arena_free(&arena);
    return found;
}
