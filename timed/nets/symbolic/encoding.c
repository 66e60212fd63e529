#include "timed/nets/symbolic/encoding.h"

#include "timed/common/rational.h"
#include "timed/nets/symbolic/order.h"
#include "timed/zones/schedule.h"

static bool needs_clock(const NetTransition *transition)
{
    return transition_is_timed(transition) && transition->latest != AT_MOST_ZERO;
}

static uint32_t width_for(uint64_t largest)
{
    return 64 - (uint32_t)__builtin_clzll(largest | 1);
}

static Bound in_units(Bound bound, int64_t unit)
{
    return bound == UNBOUNDED ? bound : bound_of(bound_constant(bound) / unit, bound_is_strict(bound));
}

static void add_clock(Encoding *encoding, TransitionId id, uint32_t clock_count)
{
    const NetTransition *transition = &encoding->net->transitions.items[id];
    Clock clock = {id, .earliest = in_units(transition->earliest, encoding->unit),
                   .latest = in_units(transition->latest, encoding->unit)};
    int64_t largest = clock.latest == UNBOUNDED ? -bound_constant(clock.earliest) : bound_constant(clock.latest);
    clock.whole = (BitField){encoding->bits, width_for((uint64_t)largest + 1)};
    clock.rank = (BitField){clock.whole.first + clock.whole.width, width_for(clock_count)};
    encoding->bits = clock.rank.first + clock.rank.width;
    encoding->clock_of.items[id] = (uint32_t)encoding->clocks.count;
    PUSH(encoding->clocks, clock);
}

/* Each clock comes right after the last place that decides whether it runs. */
static void lay_out(Encoding *encoding, const uint32_t *order)
{
    const Net *net = encoding->net;
    for (uint32_t k = 0; k < net->places.count; k++)
        encoding->bit_of.items[order[k]] = k + 1;
    ArcList arcs = {0};
    for (TransitionId id = 0; id < net->transitions.count; id++) {
        uint32_t last = 0;
        FOR_EACH(const Link, link, net->transitions.items[id].links)
            if ((link->least > 0 || link->below != NONE) && encoding->bit_of.items[link->place] > last)
                last = encoding->bit_of.items[link->place];
        if (needs_clock(&net->transitions.items[id]))
            PUSH(arcs, (Arc){last, id});
    }
    Digraph clocks = digraph_of(&arcs, (uint32_t)net->places.count + 1);
    for (uint32_t k = 0; k <= net->places.count && encoding->bits <= MAX_STATE_BITS; k++) {
        if (k > 0)
            encoding->bit_of.items[order[k - 1]] = encoding->bits++;
        for (size_t c = 0; c < digraph_arcs(&clocks, k).count; c++)
            add_clock(encoding, digraph_arcs(&clocks, k).items[c], (uint32_t)clocks.targets.count);
    }
    digraph_free(&clocks);
}

static void refuse_size(size_t bits)
{
    if (bits > MAX_STATE_BITS)
        fail(STATUS_UNKNOWN, "a state of this net takes more than the limit of %d bits; tpn2lts has no such limit",
             MAX_STATE_BITS);
}

Encoding encoding_new(const Net *net, unsigned variant)
{
    refuse_size(net->places.count);
    Encoding encoding = {net, .timed = net_is_timed(net)};
    Digraph groups = {0};
    FOR_EACH(const NetTransition, transition, net->transitions) {
        encoding.unit = greatest_divisor(encoding.unit, bound_constant(transition->earliest));
        if (transition->latest != UNBOUNDED)
            encoding.unit = greatest_divisor(encoding.unit, bound_constant(transition->latest));
        FOR_EACH(const Link, link, transition->links)
            PUSH(groups.targets, link->place);
        digraph_end_node(&groups);
    }
    encoding.unit += encoding.unit == 0;
    EXTEND(encoding.bit_of, net->places.count + 1, 0);
    EXTEND(encoding.clock_of, net->transitions.count + 1, 0xFF);
    uint32_t *order = order_items(&groups, (uint32_t)net->places.count, variant);
    lay_out(&encoding, order);
    release(order);
    digraph_free(&groups);
    refuse_size(encoding.bits);
    return encoding;
}

void encoding_free(Encoding *encoding)
{
    release(encoding->bit_of.items);
    release(encoding->clock_of.items);
    release(encoding->clocks.items);
    release(encoding->moves.items);
    *encoding = (Encoding){0};
}

BDD enabling_states(const Encoding *encoding, TransitionId transition)
{
    size_t scope = scope_open();
    BDD states = bddtrue;
    FOR_EACH(const Link, link, encoding->net->transitions.items[transition].links)
        states = both(states, choose(place_is(encoding, link->place, true), link_allows(link, 1) ? bddtrue : bddfalse,
                                     link_allows(link, 0) ? bddtrue : bddfalse));
    return scope_close(scope, states);
}

BDD firing_states(const Encoding *encoding, TransitionId transition)
{
    size_t scope = scope_open();
    BDD states = enabling_states(encoding, transition);
    if (encoding->clock_of.items[transition] == NONE)
        return states;
    const Clock *clock = &encoding->clocks.items[encoding->clock_of.items[transition]];
    uint64_t earliest = (uint64_t)-bound_constant(clock->earliest) + 1;
    if (clock->latest == UNBOUNDED)
        return scope_close(scope, both(states, clock_is_off(clock)));
    states = without(states, field_below(clock->whole, earliest));
    if (bound_is_strict(clock->earliest))
        states = without(states, both(field_is(clock->whole, false, earliest), field_is(clock->rank, false, 0)));
    return scope_close(scope, states);
}

/* Bottom up, with a diagram for each sum that the bits above can have. */
static BDD comparison_states(const Encoding *encoding, const NetAtom *atom)
{
    int32_t *weights = NEW_ARRAY(int32_t, encoding->bits);
    FOR_EACH(const PlaceId, place, atom->left.places)
        weights[encoding->bit_of.items[*place]]++;
    FOR_EACH(const PlaceId, place, atom->right.places)
        weights[encoding->bit_of.items[*place]]--;
    int64_t low = -(int64_t)atom->right.places.count;
    int64_t high = (int64_t)atom->left.places.count;
    BDD *table = NEW_ARRAY(BDD, (size_t)(high - low + 1));
    BDD *by_sum = table - low;
    for (int64_t sum = low; sum <= high; sum++)
        by_sum[sum] =
            relation_holds(atom->comparison, sum + atom->left.constant - atom->right.constant) ? bddtrue : bddfalse;
    size_t scope = scope_open();
    for (uint32_t bit = encoding->bits; bit-- > 0;) {
        int32_t weight = weights[bit];
        *(weight > 0 ? &high : &low) -= weight;
        for (int64_t k = 0; weight != 0 && k <= high - low; k++) {
            int64_t sum = weight > 0 ? low + k : high - k;
            if (by_sum[sum + weight] != by_sum[sum])
                by_sum[sum] = choose(bit_is(bit, false, true), by_sum[sum + weight], by_sum[sum]);
        }
    }
    BDD states = scope_close(scope, by_sum[0]);
    release(table);
    release(weights);
    return states;
}

BDD atom_states(const Encoding *encoding, const NetAtom *atom, BDD within)
{
    size_t scope = scope_open();
    if (atom->kind == ATOM_COMPARISON)
        return scope_close(scope, both(within, comparison_states(encoding, atom)));
    BDD none = within;
    size_t count = atom->kind == ATOM_DEADLOCK ? encoding->net->transitions.count : atom->transitions.count;
    for (TransitionId k = 0; k < count && none != bddfalse; k++)
        none = scope_close(
            scope,
            without(none, enabling_states(encoding, atom->kind == ATOM_DEADLOCK ? k : atom->transitions.items[k])));
    return scope_close(scope, atom->kind == ATOM_DEADLOCK ? none : without(within, none));
}
