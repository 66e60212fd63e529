#include "lotos-frontend/compositional/wiring.h"

/* The first also bounds the recursion, as no renaming stands directly on another. */
enum { MAX_LEAVES = 4096, MAX_WIRES = 1 << 18 };

typedef struct {
    const Terms *terms;
    const Gates *gates;
    Wiring *wiring;
    VECTOR(Wire) open; /* a stack of those that are still visible: a subtree's lie together */
    VECTOR(Wire) joined;
    Numbers sockets;
    size_t operators;
} Wirer;

static void add_leaf(Wirer *wirer, TermId id, Term term)
{
    Wiring *wiring = wirer->wiring;
    uint32_t leaf = (uint32_t)wiring->leaves.count;
    PUSH(wiring->leaves, id);
    GateSet alphabet = id == TERM_STOPPED ? NO_GATES : code_at(wirer->terms->program, term.code)->alphabet;
    for (uint32_t k = 0; k < tuple_length(&wirer->gates->sets, alphabet); k++) {
        Gate gate = tuple_items(&wirer->gates->sets, alphabet)[k];
        uint32_t socket = (uint32_t)wiring->sockets.count;
        map_put(&wiring->socket_of, pair_key(leaf, gate), socket);
        PUSH(wiring->sockets, (Socket){leaf, gate});
        PUSH(wirer->open, (Wire){gate, TUPLE(&wiring->lists, socket)});
    }
}

static void rename_wires(Wirer *wirer, size_t first, Renaming renaming)
{
    size_t kept = first;
    for (size_t k = first; k < wirer->open.count; k++) {
        Wire wire = wirer->open.items[k];
        wire.gate = gates_rename(wirer->gates, renaming, wire.gate);
        if (gate_is_visible(wire.gate))
            wirer->open.items[kept++] = wire;
        else if (wire.gate != GATE_BLOCKED)
            PUSH(wirer->wiring->wires, (Wire){GATE_INTERNAL, wire.sockets});
    }
    wirer->open.count = kept;
}

static Wire join_two(Wirer *wirer, Wire left, Wire right)
{
    Tuples *lists = &wirer->wiring->lists;
    wirer->sockets.count = 0;
    numbers_append(&wirer->sockets, tuple_items(lists, left.sockets), tuple_length(lists, left.sockets));
    numbers_append(&wirer->sockets, tuple_items(lists, right.sockets), tuple_length(lists, right.sockets));
    return (Wire){left.gate, tuples_intern(lists, wirer->sockets.items, wirer->sockets.count)};
}

static bool join_wires(Wirer *wirer, size_t first, size_t first_right, GateSet together)
{
    wirer->joined.count = 0;
    for (size_t k = first; k < wirer->open.count; k++) {
        Wire wire = wirer->open.items[k];
        if (!gates_synchronise(wirer->gates, together, wire.gate)) {
            PUSH(wirer->joined, wire);
            continue;
        }
        for (size_t right = first_right; k < first_right && right < wirer->open.count; right++)
            if (wirer->open.items[right].gate == wire.gate)
                PUSH(wirer->joined, join_two(wirer, wire, wirer->open.items[right]));
        if (tuples_count(&wirer->wiring->lists) > MAX_WIRES)
            return false;
    }
    wirer->open.count = first;
    FOR_EACH(const Wire, wire, wirer->joined)
        PUSH(wirer->open, *wire);
    return true;
}

static bool wire_part(Wirer *wirer, TermId id)
{
    Term term = term_at(wirer->terms, id);
    size_t first = wirer->open.count;
    if (term.kind == TERM_RENAMED) {
        bool fits = wire_part(wirer, term.left);
        rename_wires(wirer, first, term.renaming);
        return fits;
    }
    if (!term_is_parallel(wirer->terms, term)) {
        add_leaf(wirer, id, term);
        return true;
    }
    if (++wirer->operators >= MAX_LEAVES || !wire_part(wirer, term.left))
        return false;
    size_t first_right = wirer->open.count;
    return wire_part(wirer, term.right) &&
           join_wires(wirer, first, first_right, code_at(wirer->terms->program, term.code)->together);
}

/* Termination may be caught on its way out, so it stays as it is. */
static void end_wires(Wirer *wirer, const Numbers *outer)
{
    FOR_EACH(const Wire, wire, wirer->open) {
        Gate fate = wire->gate;
        for (size_t k = outer->count; k-- > 0 && wire->gate != GATE_EXIT && gate_is_visible(fate);)
            fate = gates_rename(wirer->gates, outer->items[k], fate);
        if (fate != GATE_BLOCKED)
            PUSH(wirer->wiring->wires, (Wire){gate_is_visible(fate) ? wire->gate : GATE_INTERNAL, wire->sockets});
    }
}

bool wire_term(Wiring *wiring, const Terms *terms, TermId term, const Numbers *outer)
{
    *wiring = (Wiring){0};
    Wirer wirer = {.terms = terms, .gates = &terms->program->gates, .wiring = wiring};
    bool fits = wire_part(&wirer, term);
    end_wires(&wirer, outer);
    ArcList uses = {0};
    for (uint32_t wire = 0; wire < wiring->wires.count; wire++) {
        Arcs sockets = wire_sockets(wiring, wire);
        FOR_EACH(const uint32_t, socket, sockets)
            PUSH(uses, (Arc){*socket, wire});
    }
    wiring->wires_at = digraph_of(&uses, (uint32_t)wiring->sockets.count);
    release(wirer.open.items);
    release(wirer.joined.items);
    release(wirer.sockets.items);
    return fits;
}

void wiring_free(Wiring *wiring)
{
    release(wiring->leaves.items);
    release(wiring->sockets.items);
    release(wiring->wires.items);
    map_free(&wiring->socket_of);
    tuples_free(&wiring->lists);
    digraph_free(&wiring->wires_at);
}
