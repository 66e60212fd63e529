#include "timed/nets/symbolic/delay.h"

/* A move of all clocks at once: what each does, and what at least one must be like before. `back` says which of the two
   variables of a bit stands for the time after. */
typedef struct {
    BDD each, some;
} Part;

typedef Part Rule(const Clock *clock, uint32_t rank, bool back);

static BDD is_off(const Clock *clock, bool next)
{
    return both(field_is(clock->whole, next, 0), field_is(clock->rank, next, 0));
}

static BDD rank_above(const Clock *clock, uint32_t rank, bool next)
{
    BDD above = bddfalse;
    for (uint32_t bit = clock->rank.first + clock->rank.width; bit-- > clock->rank.first; rank >>= 1)
        above = (rank & 1 ? both : either)(bit_is(bit, next, true), above);
    return above;
}

static BDD has_no_fraction(const Clock *clock, bool next)
{
    return without(field_is(clock->rank, next, 0), field_is(clock->whole, next, 0));
}

/* Some clock has no fraction: it gets the least. */
static Part leave_whole_number(const Clock *clock, uint32_t ranks, bool back)
{
    BDD rises =
        without(both(field_stays(clock->whole), field_grows(clock->rank, back)), rank_above(clock, ranks - 1, back));
    bool bounded = clock->latest != UNBOUNDED;
    int64_t last = bounded ? bound_constant(clock->latest) : -bound_constant(clock->earliest);
    BDD runs =
        choose(field_is(clock->whole, back, (uint64_t)last + 1), bounded ? bddfalse : is_off(clock, !back), rises);
    return (Part){choose(field_is(clock->whole, back, 0), field_stays(clock_field(clock)), runs),
                  has_no_fraction(clock, back)};
}

/* All have a fraction: those with the highest rank reach the next whole number. */
static Part reach_whole_number(const Clock *clock, uint32_t rank, bool back)
{
    BDD arrives = both(field_grows(clock->whole, back), field_is(clock->rank, !back, 0));
    if (clock->latest == UNBOUNDED && !bound_is_strict(clock->earliest))
        arrives = choose(field_is(clock->whole, back, (uint64_t)-bound_constant(clock->earliest)), is_off(clock, !back),
                         arrives);
    else if (clock->latest != UNBOUNDED && bound_is_strict(clock->latest))
        arrives = without(arrives, field_is(clock->whole, back, (uint64_t)bound_constant(clock->latest)));
    BDD waits =
        without(field_stays(clock_field(clock)), either(has_no_fraction(clock, back), rank_above(clock, rank, back)));
    BDD highest = field_is(clock->rank, back, rank);
    return (Part){choose(highest, arrives, waits), highest};
}

static Part close_gap(const Clock *clock, uint32_t rank, bool back)
{
    BDD above = rank_above(clock, rank, back);
    BDD moves = choose(above, field_grows(clock->rank, !back), field_stays(clock->rank));
    return (Part){without(both(field_stays(clock->whole), moves), field_is(clock->rank, back, rank)), above};
}

static BDD relation_of(const Encoding *encoding, Rule *rule, uint32_t rank, bool back, BDD allowed)
{
    size_t scope = scope_open();
    BDD all = bddtrue;
    BDD with_some = bddfalse;
    for (size_t k = encoding->clocks.count; k-- > 0;) {
        Part part = rule(&encoding->clocks.items[k], rank, back);
        with_some = both(part.each, choose(part.some, all, with_some));
        all = both(part.each, all);
    }
    return scope_close(scope, both(with_some, allowed));
}

/* Of a set: where no transition with the interval [0,0] is enabled. */
static BDD unhurried(const Encoding *encoding, BDD set)
{
    size_t scope = scope_open();
    for (TransitionId id = 0; id < encoding->net->transitions.count; id++)
        if (encoding->net->transitions.items[id].latest == AT_MOST_ZERO)
            set = scope_close(scope, without(set, enabling_states(encoding, id)));
    return set;
}

static void add_move(Encoding *encoding, Rule *rule, uint32_t rank, BDD changed, BDD allowed)
{
    Move move = {{relation_of(encoding, rule, rank, false, allowed), relation_of(encoding, rule, rank, true, allowed)},
                 false,
                 changed,
                 0,
                 rule == close_gap ? TAG_RENUMBER : TAG_DELAY};
    PUSH(encoding->moves, move);
}

void set_delays(Encoding *encoding, uint32_t ranks)
{
    size_t kept = 0;
    FOR_EACH(const Move, move, encoding->moves)
        if (move->tag < TAG_RENUMBER)
            encoding->moves.items[kept++] = *move;
    encoding->moves.count = kept;
    encoding->ranks = ranks = ranks < encoding->clocks.count ? ranks : (uint32_t)encoding->clocks.count;
    BDD changed = bddtrue;
    for (size_t k = encoding->clocks.count; k-- > 0;)
        changed = both(field_variables(clock_field(&encoding->clocks.items[k])), changed);
    BDD allowed = unhurried(encoding, bddtrue);
    for (uint32_t rank = 1; rank <= ranks; rank++) {
        add_move(encoding, reach_whole_number, rank, changed, allowed);
        add_move(encoding, rank < ranks ? close_gap : leave_whole_number, rank, changed,
                 rank < ranks ? bddtrue : allowed);
    }
    moves_prepare(&encoding->moves);
}

static BDD some_clock(const Encoding *encoding, uint32_t rank)
{
    size_t scope = scope_open();
    BDD some = bddfalse;
    for (size_t k = encoding->clocks.count; k-- > 0;) {
        const Clock *clock = &encoding->clocks.items[k];
        some =
            scope_close(scope, either(rank ? field_is(clock->rank, false, rank) : has_no_fraction(clock, false), some));
    }
    return some;
}

BDD gapless_states(const Encoding *encoding, BDD set)
{
    size_t scope = scope_open();
    for (uint32_t rank = 1; rank < encoding->ranks; rank++)
        set = scope_close(scope, without(set, without(some_clock(encoding, rank + 1), some_clock(encoding, rank))));
    return set;
}

bool needs_more_ranks(const Encoding *encoding, BDD gapless)
{
    size_t scope = scope_open();
    BDD stuck =
        unhurried(encoding, both(both(gapless, some_clock(encoding, encoding->ranks)), some_clock(encoding, 0)));
    FOR_EACH(const Clock, clock, encoding->clocks)
        if (clock->latest != UNBOUNDED)
            stuck = scope_close(
                scope, without(stuck, field_is(clock->whole, false, (uint64_t)bound_constant(clock->latest) + 1)));
    scope_close(scope, bddfalse);
    return stuck != bddfalse;
}

BDD final_states(const Encoding *encoding, BDD set)
{
    if (!encoding->timed)
        return atom_states(encoding, &(NetAtom){.kind = ATOM_DEADLOCK}, set);
    size_t scope = scope_open();
    BDD all_off = bddtrue;
    for (size_t k = encoding->clocks.count; k-- > 0;)
        all_off = both(clock_is_off(&encoding->clocks.items[k]), all_off);
    return scope_close(scope, unhurried(encoding, both(set, all_off)));
}
