/* The usual fixed point peels off one layer of states at a time. In a concurrent net the sets on the way count steps,
   and can be vastly larger than the result. So after a while another method takes over, whose sets are all closures:
   for one transition after another, it finds the paths that fire it infinitely often. */
#include "timed/nets/symbolic/always.h"

/* A build may set this to 0, to test the second method on small nets. */
#ifndef WORK_FOR_PEELING
#define WORK_FOR_PEELING 200000
#endif

static bool is_firing(const Move *move)
{
    return move->tag < TAG_RENUMBER;
}

static const NetTransition *transition_of(const Encoding *encoding, const Move *move)
{
    return &encoding->net->transitions.items[move->tag];
}

/* A cycle undoes all that it does to a place. Drops the moves whose effect no other can undo; false if there was none.
 */
static bool drop_irreversible(const Encoding *encoding, Moves *live)
{
    enum { FILLED = 1, EMPTIED = 2 };
    uint8_t *effects = NEW_ARRAY(uint8_t, encoding->net->places.count);
    FOR_EACH(const Move, move, *live)
        if (is_firing(move))
            FOR_EACH(const Link, link, transition_of(encoding, move)->links)
                effects[link->place] |= link->gives > link->takes ? FILLED : link->gives < link->takes ? EMPTIED : 0;
    size_t kept = 0;
    FOR_EACH(const Move, move, *live) {
        bool reversible = true;
        if (is_firing(move))
            FOR_EACH(const Link, link, transition_of(encoding, move)->links)
                reversible &= link->gives == link->takes || effects[link->place] == (FILLED | EMPTIED);
        if (reversible)
            live->items[kept++] = *move;
    }
    release(effects);
    bool dropped = kept < live->count;
    live->count = kept;
    return dropped;
}

static void drop_idle(Moves *live, BDD within)
{
    size_t scope = scope_open();
    size_t kept = 0;
    FOR_EACH(const Move, move, *live)
        if (scope_close(scope, both(move_image(move, BACKWARDS, within), within)) != bddfalse)
            live->items[kept++] = *move;
    live->count = kept;
}

/* The states from which the live moves can take one of them again and again. */
static BDD recurring(const Moves *live, const Move *move, BDD within)
{
    size_t scope = scope_open();
    for (BDD before = bddfalse; within != before;) {
        before = scope_close(scope, within);
        within = moves_closure(live, BACKWARDS, both(move_image(move, BACKWARDS, within), within), within, UINT64_MAX);
    }
    return scope_close(scope, within);
}

/* Time alone makes no cycle. */
static BDD by_transitions(const Encoding *encoding, BDD keep, BDD final)
{
    Moves live = {0};
    FOR_EACH(const Move, move, encoding->moves)
        PUSH(live, *move);
    BDD found = both(keep, final);
    BDD rest = keep;
    size_t scope = scope_open();
    for (bool first = true;; first = false) {
        if (first || found != bddfalse) {
            rest =
                scope_close(scope, without(rest, moves_closure(&encoding->moves, BACKWARDS, found, rest, UINT64_MAX)));
            drop_idle(&live, rest);
        }
        while (drop_irreversible(encoding, &live)) {
        }
        size_t next = 0;
        while (next < live.count && !is_firing(&live.items[next]))
            next++;
        if (next == live.count)
            break;
        found = recurring(&live, &live.items[next], rest);
        for (live.count--; next < live.count; next++)
            live.items[next] = live.items[next + 1];
    }
    release(live.items);
    return without(keep, rest);
}

BDD regions_always(const Encoding *encoding, BDD keep, BDD final)
{
    size_t scope = scope_open();
    uint64_t deadline = diagrams_work() + WORK_FOR_PEELING;
    BDD left = keep;
    for (BDD before = bddfalse; left != before;) {
        if (diagrams_work() >= deadline)
            return scope_close(scope, by_transitions(encoding, keep, final));
        before = scope_close(scope, left);
        left = either(both(left, final), moves_image(&encoding->moves, BACKWARDS, left, left));
    }
    return scope_close(scope, left);
}
