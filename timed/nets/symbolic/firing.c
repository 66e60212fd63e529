#include "timed/nets/symbolic/firing.h"

#include "support/tables/components.h"

static BDD clock_starts(const Clock *clock, bool next, bool running)
{
    return both(field_is(clock->whole, next, running), field_is(clock->rank, next, 0));
}

BDD initial_state(const Encoding *encoding)
{
    size_t scope = scope_open();
    const Net *net = encoding->net;
    Tokens *marking = initial_marking(net);
    uint8_t *bits = NEW_ARRAY(uint8_t, encoding->bits);
    for (PlaceId place = 0; place < net->places.count; place++)
        bits[encoding->bit_of.items[place]] = marking[place] > 0;
    FOR_EACH(const Clock, clock, encoding->clocks)
        bits[clock->rank.first - 1] = transition_is_enabled(&net->transitions.items[clock->transition], marking);
    BDD state = bddtrue;
    for (uint32_t bit = encoding->bits; bit-- > 0;)
        state = both(bit_is(bit, false, bits[bit]), state);
    release(marking);
    release(bits);
    return scope_close(scope, state);
}

/* The states in which the place, if it is full, or if it is empty, passes a test. */
static BDD by_tokens(const Encoding *encoding, PlaceId place, bool if_full, bool if_empty)
{
    return choose(place_is(encoding, place, true), if_full ? bddtrue : bddfalse, if_empty ? bddtrue : bddfalse);
}

static BDD overflow_of(const Encoding *encoding, const Link *link)
{
    return by_tokens(encoding, link->place, link->gives > link->takes, link->gives > link->takes + 1);
}

BDD overflowing_states(const Encoding *encoding, TransitionId transition, const Link *link)
{
    return both(firing_states(encoding, transition), overflow_of(encoding, link));
}

/* The states in which `other` is enabled once `fired` has taken its inputs, or also given its outputs. */
static BDD enabled_later(const Encoding *encoding, TransitionId other, TransitionId fired, bool given)
{
    const Net *net = encoding->net;
    BDD states = bddtrue;
    FOR_EACH(const Link, link, net->transitions.items[other].links) {
        uint32_t index = map_get(&net->link_of, pair_key(fired, link->place));
        Link change = index == NONE ? (Link){0} : net->transitions.items[fired].links.items[index];
        Tokens added = (given ? change.gives : 0) - change.takes;
        states = both(states, by_tokens(encoding, link->place, link_allows(link, 1 + added), link_allows(link, added)));
    }
    return states;
}

typedef struct {
    const Encoding *encoding;
    TransitionId fired;
    BDD guard;
    BDD result;     /* the values of the bits that it always sets */
    BDD changed;    /* and those bits */
    Numbers unsure; /* the clocks whose fate depends on other places */
} Firing;

typedef struct {
    BDD keeps, runs;
} Fate;

static Fate fate_of(const Firing *firing, const Clock *clock)
{
    const Encoding *encoding = firing->encoding;
    BDD before = enabling_states(encoding, clock->transition);
    BDD after = enabled_later(encoding, clock->transition, firing->fired, true);
    BDD throughout = clock->transition == firing->fired
                         ? bddfalse
                         : both(both(before, after), enabled_later(encoding, clock->transition, firing->fired, false));
    return (Fate){either(throughout, outside(either(before, after))), after};
}

/* The guard then has the clock's values before the firing too, as the way back needs them. */
static void consider_clock(Firing *firing, uint32_t index)
{
    const Clock *clock = &firing->encoding->clocks.items[index];
    Fate fate = fate_of(firing, clock);
    if (without(firing->guard, fate.keeps) == bddfalse)
        return;
    bool runs = meet(firing->guard, fate.runs);
    if (meet(firing->guard, fate.keeps) || (runs && without(firing->guard, fate.runs) != bddfalse)) {
        PUSH(firing->unsure, index);
        return;
    }
    firing->result = both(firing->result, clock_starts(clock, false, runs));
    firing->changed = both(firing->changed, field_variables(clock_field(clock)));
}

static BDD swap_now_and_next(BDD relation, BDD changed)
{
    bddPair *pair = bdd_newpair();
    for (; changed != bddtrue; changed = bdd_high(changed)) {
        bdd_setpair(pair, bdd_var(changed), bdd_var(changed) + 1);
        bdd_setpair(pair, bdd_var(changed) + 1, bdd_var(changed));
    }
    BDD swapped = hold(bdd_replace(relation, pair));
    bdd_freepair(pair);
    return swapped;
}

static Move relational_move(const Firing *firing)
{
    BDD relation = both(firing->guard, swap_now_and_next(firing->result, firing->changed));
    BDD changed = firing->changed;
    FOR_EACH(const uint32_t, index, firing->unsure) {
        const Clock *clock = &firing->encoding->clocks.items[*index];
        Fate fate = fate_of(firing, clock);
        BDD restarts = choose(fate.runs, clock_starts(clock, true, true), clock_starts(clock, true, false));
        relation = both(relation, choose(fate.keeps, field_stays(clock_field(clock)), restarts));
        changed = both(changed, field_variables(clock_field(clock)));
    }
    return (Move){{relation, swap_now_and_next(relation, changed)}, false, changed, 0, firing->fired};
}

static Move firing_move(const Encoding *encoding, TransitionId fired, const Digraph *watchers)
{
    Firing firing = {encoding, fired, firing_states(encoding, fired), bddtrue, bddtrue, {0}};
    Numbers touched = {0};
    if (encoding->clock_of.items[fired] != NONE)
        PUSH(touched, encoding->clock_of.items[fired]);
    FOR_EACH(const Link, link, encoding->net->transitions.items[fired].links) {
        firing.guard = without(firing.guard, overflow_of(encoding, link));
        if (link->takes + link->gives > 0)
            numbers_append(&touched, digraph_arcs(watchers, link->place).items,
                           digraph_arcs(watchers, link->place).count);
        if (link->takes == link->gives)
            continue;
        firing.result = both(firing.result, place_is(encoding, link->place, link->gives > link->takes));
        firing.changed = both(firing.changed, place_is(encoding, link->place, true));
    }
    numbers_make_set(&touched);
    FOR_EACH(const uint32_t, index, touched)
        consider_clock(&firing, *index);
    Move move = firing.unsure.count > 0
                    ? relational_move(&firing)
                    : (Move){{firing.guard, both(firing.result, hold(bdd_exist(firing.guard, firing.changed)))},
                             true,
                             firing.changed,
                             0,
                             fired};
    release(touched.items);
    release(firing.unsure.items);
    return move;
}

void add_firings(Encoding *encoding)
{
    const Net *net = encoding->net;
    ArcList arcs = {0};
    for (uint32_t index = 0; index < encoding->clocks.count; index++)
        FOR_EACH(const Link, link, net->transitions.items[encoding->clocks.items[index].transition].links)
            if (link->least > 0 || link->below != NONE)
                PUSH(arcs, (Arc){link->place, index});
    Digraph watchers = digraph_of(&arcs, (uint32_t)net->places.count);
    for (TransitionId fired = 0; fired < net->transitions.count; fired++) {
        size_t scope = scope_open();
        Move move = firing_move(encoding, fired, &watchers);
        scope_close(scope, move.changed);
        hold(move.way[FORWARDS]);
        hold(move.way[BACKWARDS]);
        PUSH(encoding->moves, move);
    }
    digraph_free(&watchers);
}
