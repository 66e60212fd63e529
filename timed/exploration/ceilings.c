#include "timed/exploration/ceilings.h"

#include <stdlib.h>

enum { AS_IS = 1, NEGATED = 2, EITHER_WAY = 3 };

typedef struct {
    uint32_t location;
    ClockId clock;
    Ceiling ceiling;
} Mention;

typedef struct {
    const Placement *placement;
    int64_t scale;
    uint32_t location;
    VECTOR(Mention) mentions;
} Scan;

static bool raise_to(Ceiling *ceiling, Ceiling other)
{
    bool raised = ceiling->lower < other.lower || ceiling->upper < other.upper;
    ceiling->lower = ceiling->lower < other.lower ? other.lower : ceiling->lower;
    ceiling->upper = ceiling->upper < other.upper ? other.upper : ceiling->upper;
    return raised;
}

static Ceiling *no_ceilings(Arena *arena, size_t count)
{
    Ceiling *ceilings = ARENA_ARRAY(arena, Ceiling, count + 1);
    for (size_t k = 0; k < count; k++)
        ceilings[k] = (Ceiling){NO_CEILING, NO_CEILING};
    return ceilings;
}

static unsigned turned(unsigned ways)
{
    return ways == EITHER_WAY ? ways : EITHER_WAY - ways;
}

static void scan_bound(Scan *scan, const Expression *bound, unsigned ways)
{
    int64_t ticks;
    if (__builtin_mul_overflow(llabs(part(bound, 2)->value), scan->scale / bound->value, &ticks) ||
        ticks > MAX_TIME_CONSTANT)
        return;
    if (part(bound, 1)->value != ZERO_CLOCK || bound->relation == RELATION_EQUAL || bound->relation == RELATION_UNEQUAL)
        ways = EITHER_WAY;
    if (bound->relation >= RELATION_AT_LEAST)
        ways = turned(ways);
    for (size_t k = 0; k < 2; k++)
        if (part(bound, k)->value != ZERO_CLOCK)
            PUSH(scan->mentions, (Mention){scan->location,
                                           scan->placement->clock_of[part(bound, k)->value],
                                           {ways & NEGATED ? ticks : NO_CEILING, ways & AS_IS ? ticks : NO_CEILING}});
}

static void scan_expression(Scan *scan, const Expression *expression, unsigned ways)
{
    if (!expression || !expression->timed)
        return;
    if (expression->kind == EXPRESSION_BOUND && bound_is_fixed(expression))
        scan_bound(scan, expression, ways);
    FOR_EACH(Expression *const, operand, expression->operands)
        scan_expression(scan, *operand, expression->kind == EXPRESSION_NOT ? turned(ways) : ways);
}

static bool surely_resets(const Expression *update, const Placement *placement, ClockId clock)
{
    if (update && update->kind == EXPRESSION_SEQUENCE)
        FOR_EACH(Expression *const, step, update->operands)
            if (surely_resets(*step, placement, clock))
                return true;
    return update && update->kind == EXPRESSION_ASSIGN && part(update, 0)->kind == EXPRESSION_PLACE &&
           part(update, 0)->type->kind == TYPE_CLOCK && placement->clock_of[part(update, 0)->value] == clock;
}

static bool resets(const Switch *edge, const Placement *placement, ClockId clock)
{
    FOR_EACH(const Assignment, assignment, edge->assignments)
        if (placement->clock_of[assignment->real] == clock)
            return true;
    return surely_resets(edge->update, placement, clock);
}

static void spread(const Seat *seat, const SeatCeilings *own)
{
    size_t width = own->clocks.count;
    size_t count = seat->automaton->locations.items ? seat->automaton->locations.count : 0;
    for (bool changed = true, backwards = true; changed; backwards = !backwards) {
        changed = false;
        for (size_t step = 0; step < count; step++) {
            size_t source = backwards ? count - 1 - step : step;
            FOR_EACH(const Switch, edge, seat->automaton->locations.items[source].switches)
                for (size_t k = 0; k < width; k++)
                    if (!resets(edge, &seat->placement, own->clocks.items[k]))
                        changed |= raise_to(&own->table[source * width + k], own->table[edge->target * width + k]);
        }
    }
}

/* Where it matters that a guard is false, its constants count both ways. */
static void scan_seat(Ceilings *ceilings, uint32_t number)
{
    const Composition *composition = ceilings->composition;
    const Model *model = composition->model;
    const Seat *seat = &composition->seats.items[number];
    bool negated = ceilings->symmetric || composition->theory == THEORY_ECDAR || model->has_priorities ||
                   number >= composition->sides[0].end_seat;
    unsigned ways = negated ? EITHER_WAY : AS_IS;
    Scan scan = {&seat->placement, .scale = model->scale};
    FOR_EACH(const Location, location, seat->automaton->locations) {
        scan_expression(&scan, location->invariant, ways);
        scan_expression(&scan, location->delay_when, ways);
        FOR_EACH(const Switch, edge, location->switches) {
            bool listens = edge->use == USE_INPUT && (edge->channel || model->events.items[edge->event].broadcast);
            scan_expression(&scan, edge->guard, listens ? EITHER_WAY : ways);
        }
        scan.location++;
    }
    SeatCeilings *own = &ceilings->seats[number];
    FOR_EACH(const Mention, mention, scan.mentions)
        APPEND(&ceilings->arena, own->clocks, mention->clock);
    numbers_make_set(&own->clocks);
    own->table = no_ceilings(&ceilings->arena, scan.location * own->clocks.count);
    FOR_EACH(const Mention, mention, scan.mentions)
        raise_to(&own->table[mention->location * own->clocks.count +
                             numbers_find(own->clocks.items, own->clocks.count, mention->clock)],
                 mention->ceiling);
    release(scan.mentions.items);
    spread(seat, own);
}

Ceilings ceilings_new(const Composition *composition, bool symmetric)
{
    Ceilings ceilings = {composition, .symmetric = symmetric};
    ceilings.seats = ARENA_ARRAY(&ceilings.arena, SeatCeilings, composition->seats.count);
    ceilings.everywhere = no_ceilings(&ceilings.arena, composition->dimension);
    ceilings.now = no_ceilings(&ceilings.arena, composition->dimension);
    for (uint32_t seat = 0; seat < composition->seats.count; seat++)
        scan_seat(&ceilings, seat);
    return ceilings;
}

void ceilings_free(Ceilings *ceilings)
{
    arena_free(&ceilings->arena);
}

void ceilings_watch(Ceilings *ceilings, const Expression *predicate)
{
    Scan scan = {&ceilings->composition->whole, .scale = ceilings->composition->model->scale};
    scan_expression(&scan, predicate, EITHER_WAY);
    FOR_EACH(const Mention, mention, scan.mentions)
        raise_to(&ceilings->everywhere[mention->clock], mention->ceiling);
    release(scan.mentions.items);
}

const Ceiling *ceilings_at(Ceilings *ceilings, const Cell *cells)
{
    const Composition *composition = ceilings->composition;
    for (size_t k = 0; k < composition->dimension; k++) {
        ceilings->now[k] = ceilings->everywhere[k];
        raise_to(&ceilings->now[k], (Ceiling){composition->largest[k], composition->largest[k]});
    }
    for (size_t number = 0; number < composition->seats.count; number++) {
        const Seat *seat = &composition->seats.items[number];
        const SeatCeilings *own = &ceilings->seats[number];
        size_t first = cells ? (size_t)cells[seat->cell] : 0;
        for (size_t location = first; location < (cells ? first + 1 : seat->automaton->locations.count); location++)
            for (size_t k = 0; k < own->clocks.count; k++)
                raise_to(&ceilings->now[own->clocks.items[k]], own->table[location * own->clocks.count + k]);
    }
    return ceilings->now;
}

static const Expression *difference_in(const Expression *expression)
{
    if (!expression || !expression->timed)
        return NULL;
    if (expression->kind == EXPRESSION_BOUND)
        return part(expression, 0)->value != ZERO_CLOCK && part(expression, 1)->value != ZERO_CLOCK ? expression : NULL;
    const Expression *found = NULL;
    FOR_EACH(Expression *const, operand, expression->operands)
        found = found ? found : difference_in(*operand);
    return found;
}

const Expression *find_difference(const Composition *composition)
{
    const Expression *found = NULL;
    FOR_EACH(const Seat, seat, composition->seats)
        FOR_EACH(const Location, location, seat->automaton->locations) {
            found = found ? found : difference_in(location->invariant);
            found = found ? found : difference_in(location->delay_when);
            FOR_EACH(const Switch, edge, location->switches)
                found = found ? found : difference_in(edge->guard);
        }
    return found;
}
