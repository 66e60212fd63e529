#include "timed/polyhedra/frontier.h"

#include <assert.h>

enum { TICKS_LOG = 16 };

static bool comes_before(const Ticket *a, const Ticket *b)
{
    for (size_t k = 0; k < COUNT_OF(a->rank); k++)
        if (a->rank[k] != b->rank[k])
            return a->rank[k] < b->rank[k];
    return a->node < b->node;
}

static void enqueue(Frontier *frontier, uint32_t node)
{
    Ticket ticket = {.node = node};
    if (frontier->rank)
        frontier->rank(frontier, &frontier->nodes.items[node], ticket.rank);
    size_t at = frontier->heap.count;
    PUSH(frontier->heap, ticket);
    Ticket *heap = frontier->heap.items;
    for (; at > 0 && comes_before(&ticket, &heap[(at - 1) / 2]); at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = ticket;
}

static uint32_t dequeue(Frontier *frontier)
{
    Ticket *heap = frontier->heap.items;
    uint32_t first = heap[0].node;
    Ticket last = POP(frontier->heap);
    size_t at = 0;
    for (size_t child = 1; child < frontier->heap.count; at = child, child = 2 * at + 1) {
        child += child + 1 < frontier->heap.count && comes_before(&heap[child + 1], &heap[child]);
        if (!comes_before(&heap[child], &last))
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
}

static int64_t extreme_time(const Frontier *frontier, const Polyhedron *states, bool greatest)
{
    mpq_t time;
    mpq_init(time);
    bool bounded = polyhedron_extreme(states, frontier->dynamics->time, greatest, time) != EXTREME_NONE;
    mpq_mul_2exp(time, time, TICKS_LOG);
    (greatest ? mpz_cdiv_q : mpz_fdiv_q)(mpq_numref(time), mpq_numref(time), mpq_denref(time));
    int64_t ticks = bounded && mpz_fits_slong_p(mpq_numref(time)) ? mpz_get_si(mpq_numref(time)) : INT64_MAX;
    mpq_clear(time);
    return ticks;
}

static Stretch stretch_of(const Frontier *frontier, const Polyhedron *states)
{
    return frontier->rank ? (Stretch){extreme_time(frontier, states, false), extreme_time(frontier, states, true)}
                          : (Stretch){0, 0};
}

static bool overlap(Stretch a, Stretch b)
{
    return a.first <= b.last && b.first <= a.last;
}

/* Adds the states to those seen, unless they are covered. Only pieces of the same stretch of time are looked at. */
static bool see(const Frontier *frontier, Compartment *compartment, const Polyhedron *states, Stretch stretch)
{
    Region *seen = &compartment->seen;
    Region near = {0};
    for (size_t k = 0; k < seen->count; k++)
        if (overlap(compartment->stretches.items[k], stretch))
            PUSH(near, seen->items[k]);
    bool is_new = !region_covers(&near, states);
    if (is_new) {
        /* It comes last, and the pieces that it has not absorbed keep their order. */
        Polyhedron *added = polyhedron_copy(states);
        region_add(&near, added);
        size_t kept = 0;
        for (size_t k = 0, next = 0; k < seen->count; k++) {
            bool survives = next < near.count && near.items[next] == seen->items[k];
            next += survives;
            compartment->stretches.items[kept] = compartment->stretches.items[k];
            seen->items[kept] = seen->items[k];
            kept += survives || !overlap(compartment->stretches.items[kept], stretch);
        }
        seen->count = compartment->stretches.count = kept;
        PUSH(*seen, added);
        PUSH(compartment->stretches, stretch_of(frontier, added));
    }
    release(near.items);
    return is_new;
}

/* Adds the node, and then its unions with those that wait beside it. */
static void add_merged(Frontier *frontier, Numbers *waiting, Node node)
{
    Polyhedron *both = polyhedron_copy(node.states);
    RESERVE(frontier->nodes, frontier->nodes.count + 1);
    assert(frontier->nodes.items);
    PUSH(frontier->nodes, node);
    for (size_t k = waiting->count; k-- > 0;) {
        Node *other = &frontier->nodes.items[waiting->items[k]];
        if (other->waits && !polyhedron_unite(both, other->states))
            continue;
        if (other->waits) {
            other->waits = LAST(frontier->nodes).waits = false;
            node.states = polyhedron_copy(both);
            node.arrival = NULL;
            node.parts[0] = waiting->items[k];
            node.parts[1] = (uint32_t)frontier->nodes.count - 1;
            node.earliest = other->earliest < node.earliest ? other->earliest : node.earliest;
            node.stall = other->stall < node.stall ? other->stall : node.stall;
            PUSH(frontier->nodes, node);
        }
        waiting->items[k] = LAST(*waiting);
        waiting->count--;
    }
    polyhedron_free(both);
    PUSH(*waiting, (uint32_t)frontier->nodes.count - 1);
    enqueue(frontier, LAST(*waiting));
}

static const Arrival *keep(Frontier *frontier, Arrival arrival)
{
    Arena *arena = &frontier->arena;
    Arrival *kept = ARENA_NEW(arena, Arrival);
    *kept = (Arrival){arrival.parent, arrival.move, arrival.site, arrival.tag, arrival.entry, .within = arrival.within};
    FOR_EACH(const uint32_t, source, arrival.sources)
        APPEND(arena, kept->sources, *source);
    FOR_EACH(const Linear, direction, arrival.slack)
        APPEND(arena, kept->slack, *direction);
    PUSH(frontier->entries, arrival.entry);
    return kept;
}

static uint32_t compartment_of(Frontier *frontier, SiteId site, uint32_t tag)
{
    uint32_t number = map_get(&frontier->compartment_numbers, pair_key(site, tag));
    if (number != NONE)
        return number;
    number = (uint32_t)frontier->compartments.count;
    map_put(&frontier->compartment_numbers, pair_key(site, tag), number);
    PUSH(frontier->compartments, (Compartment){.site = site, .tag = tag});
    return number;
}

static Region states_of(const Frontier *frontier, const Arrival *arrival)
{
    const Site *site = frontier->dynamics->sites.items[arrival->site];
    Polyhedron *entered = polyhedron_copy(arrival->entry);
    polyhedron_select(entered, frontier->dynamics->dimensions, &arrival->sources);
    FOR_EACH(const uint32_t, dead, site->dead)
        polyhedron_forget(entered, *dead);
    FOR_EACH(const Linear, direction, arrival->slack)
        polyhedron_extend(entered, *direction, false);
    Region states = region_glide(entered, site->flow, false, arrival->within);
    polyhedron_free(entered);
    return states;
}

uint32_t frontier_arrive(Frontier *frontier, Arrival arrival)
{
    frontier->arrivals++;
    if (!arrival.within)
        arrival.within = &frontier->dynamics->sites.items[arrival.site]->room;
    uint32_t compartment = compartment_of(frontier, arrival.site, arrival.tag);
    Region states = states_of(frontier, &arrival);
    const Arrival *kept = NULL;
    FOR_EACH_PIECE(piece, states)
    {
        Stretch stretch = stretch_of(frontier, *piece);
        if (!see(frontier, &frontier->compartments.items[compartment], *piece, stretch))
            continue;
        kept = kept ? kept : keep(frontier, arrival);
        Node node = {polyhedron_copy(*piece), compartment, kept, .waits = true};
        if (frontier->rank) {
            const Node *parent = arrival.parent == NONE ? NULL : &frontier->nodes.items[arrival.parent];
            node.earliest = stretch.first;
            node.stall = parent && node.earliest <= parent->earliest ? parent->stall + 1 : 0;
        }
        add_merged(frontier, &frontier->compartments.items[compartment].waiting, node);
    }
    region_free(&states);
    if (!kept)
        polyhedron_free(arrival.entry);
    return compartment;
}

uint32_t frontier_next(Frontier *frontier)
{
    while (frontier->heap.count > 0) {
        uint32_t next = dequeue(frontier);
        if (frontier->nodes.items[next].waits) {
            frontier->nodes.items[next].waits = false;
            return next;
        }
    }
    return NONE;
}

void frontier_free(Frontier *frontier)
{
    FOR_EACH(Node, node, frontier->nodes)
        polyhedron_free(node->states);
    FOR_EACH(Polyhedron *, entry, frontier->entries)
        polyhedron_free(*entry);
    FOR_EACH(Compartment, compartment, frontier->compartments) {
        region_free(&compartment->seen);
        release(compartment->waiting.items);
        release(compartment->stretches.items);
    }
    release(frontier->nodes.items);
    release(frontier->entries.items);
    release(frontier->compartments.items);
    release(frontier->heap.items);
    map_free(&frontier->compartment_numbers);
    arena_free(&frontier->arena);
}
