#include "timed/nets/symbolic/space.h"

#include "timed/nets/symbolic/always.h"
#include "timed/nets/symbolic/delay.h"
#include "timed/nets/symbolic/firing.h"
#include "timed/nets/symbolic/order.h"

enum { FIRST_ALLOWANCE = 200000, GROWTH = 4, CHEAP_ALLOWANCE = 3200000, SMALL_DIAGRAM = 1000 };

/* Whether it was done within the allowance. */
static bool reach_all(Space *space, uint64_t allowance)
{
    Encoding *encoding = &space->encoding;
    uint64_t deadline = diagrams_work() + allowance;
    add_firings(encoding);
    space->reached = space->initial = initial_state(encoding);
    size_t scope = scope_open();
    for (uint32_t ranks = 1;; ranks += 1 + ranks / 2) {
        set_delays(encoding, ranks);
        uint64_t left = diagrams_work() < deadline ? deadline - diagrams_work() : 0;
        space->reached = moves_closure(&encoding->moves, FORWARDS, space->reached, bddtrue, left);
        space->gapless = gapless_states(encoding, space->reached);
        if (ranks >= encoding->clocks.count || !needs_more_ranks(encoding, space->gapless))
            return space->reached != bddfalse;
        scope_close(scope, space->reached);
    }
}

/* The size of the result, or NONE. */
static uint32_t try_order(Space *space, const Net *net, unsigned variant, uint64_t allowance, size_t scope)
{
    scope_close(scope, bddfalse);
    encoding_free(&space->encoding);
    space->encoding = encoding_new(net, variant);
    return reach_all(space, allowance) ? (uint32_t)bdd_nodecount(space->reached) : NONE;
}

/* A bad order costs exponentially more than a good one, and no rule tells them apart in advance. So they race, with an
   allowance of work that grows; of those that finish first, the one with the smallest diagram is kept. NONE if none
   does within `most`. Else `last` is the one that the space is left with. */
static unsigned race_orders(Space *space, const Net *net, uint64_t most, unsigned *last)
{
    size_t scope = scope_open();
    uint32_t smallest = NONE;
    unsigned best = NONE;
    for (uint64_t allowance = FIRST_ALLOWANCE; best == NONE && allowance <= most; allowance *= GROWTH)
        for (unsigned variant = 0; variant < ORDER_VARIANTS; variant++) {
            uint32_t size = try_order(space, net, *last = variant, allowance, scope);
            best = size < smallest ? variant : best;
            smallest = size < smallest ? size : smallest;
            if (size <= SMALL_DIAGRAM || (size != NONE && allowance > CHEAP_ALLOWANCE))
                break;
        }
    return best;
}

/* Clocks cost much in any order. So the order for a timed net is the best for the same net without its intervals. */
static unsigned order_without_time(Space *space, const Net *net)
{
    Net untimed = *net;
    untimed.transitions.items = NEW_ARRAY(NetTransition, net->transitions.count);
    for (size_t k = 0; k < net->transitions.count; k++) {
        untimed.transitions.items[k] = net->transitions.items[k];
        untimed.transitions.items[k].earliest = AT_MOST_ZERO;
        untimed.transitions.items[k].latest = UNBOUNDED;
    }
    unsigned last;
    unsigned best = race_orders(space, &untimed, CHEAP_ALLOWANCE, &last);
    release(untimed.transitions.items);
    return best == NONE ? ORDER_GROWN_AND_FORCED : best;
}

void space_explore(Space *space, const Net *net)
{
    space->encoding = encoding_new(net, ORDER_AS_WRITTEN);
    diagrams_start(space->encoding.bits);
    size_t scope = scope_open();
    unsigned last = NONE;
    unsigned best =
        space->encoding.clocks.count > 0 ? order_without_time(space, net) : race_orders(space, net, UINT64_MAX, &last);
    if (best != last)
        try_order(space, net, best, UINT64_MAX / 2, scope);
    space->final = final_states(&space->encoding, space->reached);
}

void space_free(Space *space)
{
    map_free(&space->known);
    encoding_free(&space->encoding);
    diagrams_stop();
}

void space_forget(Space *space)
{
    map_free(&space->known);
}

static BDD exists_next(const Space *space, BDD set, BDD within)
{
    return moves_image(&space->encoding.moves, BACKWARDS, set, within);
}

static BDD exists_until(const Space *space, BDD keep, BDD goal)
{
    return moves_closure(&space->encoding.moves, BACKWARDS, goal, either(keep, goal), UINT64_MAX);
}

BDD staying_states(const Space *space, BDD keep)
{
    return regions_always(&space->encoding, keep, space->final);
}

static BDD connect(Space *space, const Formula *formula)
{
    BDD all = space->reached;
    BDD states = states_of(space, operand(formula, 0));
    if (formula->kind == FORMULA_IMPLIES)
        states = without(all, states);
    for (size_t k = 1; k < formula->operands.count; k++) {
        bool differ = formula->kind == FORMULA_XOR || formula->kind == FORMULA_IFF;
        if (!differ && states == (formula->kind == FORMULA_AND ? bddfalse : all))
            break;
        BDD other = states_of(space, operand(formula, k));
        states = differ ? hold(bdd_xor(states, other)) : (formula->kind == FORMULA_AND ? both : either)(states, other);
    }
    return formula->kind == FORMULA_IFF ? without(all, states) : states;
}

static BDD until(Space *space, const Formula *formula)
{
    BDD all = space->reached;
    BDD goal = states_of(space, operand(formula, 1));
    if (goal == all || goal == bddfalse)
        return goal;
    BDD keep = states_of(space, operand(formula, 0));
    if (formula->kind == FORMULA_EU)
        return exists_until(space, keep, goal);
    BDD waiting = without(all, goal);
    BDD broken = exists_until(space, waiting, without(waiting, keep));
    return without(without(all, broken), staying_states(space, without(waiting, broken)));
}

static BDD evaluate(Space *space, const Formula *formula)
{
    BDD all = space->reached;
    if (formula->kind == FORMULA_ATOM)
        return atom_states(&space->encoding, formula->detail, all);
    if (formula->operands.count == 0)
        return formula->kind == FORMULA_TRUE ? all : bddfalse;
    if (formula->operands.count > 1)
        return formula->kind == FORMULA_EU || formula->kind == FORMULA_AU ? until(space, formula)
                                                                          : connect(space, formula);
    BDD inner = states_of(space, operand(formula, 0));
    switch (formula->kind) {
    case FORMULA_EF:
        return exists_until(space, all, inner);
    case FORMULA_AG:
        return without(all, exists_until(space, all, without(all, inner)));
    case FORMULA_EG:
        return staying_states(space, inner);
    case FORMULA_AF:
        return without(all, staying_states(space, without(all, inner)));
    case FORMULA_EX:
        return exists_next(space, inner, all);
    case FORMULA_EX_WEAK:
        return either(space->final, exists_next(space, inner, all));
    case FORMULA_AX:
        return without(all, exists_next(space, without(all, inner), all));
    case FORMULA_AX_STRONG:
        return without(without(all, space->final), exists_next(space, without(all, inner), all));
    default:
        return without(all, inner);
    }
}

BDD states_of(Space *space, const Formula *formula)
{
    uint32_t known = map_get(&space->known, (uintptr_t)formula);
    if (known == NONE) {
        known = (uint32_t)evaluate(space, formula);
        map_put(&space->known, (uintptr_t)formula, known);
    }
    return (BDD)known;
}

bool is_true_at(Space *space, const Formula *formula, BDD state)
{
    FormulaKind kind = formula->kind;
    if (kind == FORMULA_NOT)
        return !is_true_at(space, operand(formula, 0), state);
    if (kind == FORMULA_AND || kind == FORMULA_OR) {
        FOR_EACH(const Formula *const, part, formula->operands)
            if (is_true_at(space, *part, state) == (kind == FORMULA_OR))
                return kind == FORMULA_OR;
        return kind == FORMULA_AND;
    }
    /* Every state is reachable from the first. */
    if (state == space->initial && kind == FORMULA_EF)
        return states_of(space, operand(formula, 0)) != bddfalse;
    if (state == space->initial && kind == FORMULA_AG)
        return states_of(space, operand(formula, 0)) == space->reached;
    return meet(state, states_of(space, formula));
}
