#include "timed/polyhedra/dynamics.h"

#include <string.h>

static const Location *location_at(const Dynamics *dynamics, const uint32_t *locations, size_t automaton)
{
    return &dynamics->model->automata.items[automaton].locations.items[locations[automaton]];
}

/* The automata of these formats have one cell each, their location. */
bool site_satisfies(const Site *site, const Expression *place)
{
    if (place->kind == EXPRESSION_COMPARE)
        return site->locations[part(place, 0)->value] == part(place, 1)->value;
    FOR_EACH(Expression *const, one, place->operands)
        if (site_satisfies(site, *one))
            return true;
    return false;
}

static void restrict_to(Dynamics *dynamics, const Site *site, const Expression *condition, bool truth, Region *region)
{
    bool settled = true;
    if (!condition || condition->kind == EXPRESSION_NUMBER) {
        settled = !condition || condition->value != 0;
    } else if (condition->kind == EXPRESSION_COMPARE) {
        settled = site_satisfies(site, condition);
    } else if (condition->kind == EXPRESSION_NOT) {
        restrict_to(dynamics, site, part(condition, 0), !truth, region);
        return;
    } else if (condition->kind == EXPRESSION_LINEAR) {
        region_constrain(region, with_settings(dynamics->model, *condition->linear, condition->span),
                         truth ? condition->relation : relation_negation(condition->relation));
        return;
    } else if ((condition->kind == EXPRESSION_ALL) == truth) {
        FOR_EACH(Expression *const, operand, condition->operands)
            restrict_to(dynamics, site, *operand, truth, region);
        return;
    } else {
        Region any = {0};
        FOR_EACH(Expression *const, operand, condition->operands) {
            Region branch = region_copy(region);
            restrict_to(dynamics, site, *operand, truth, &branch);
            region_absorb(&any, branch);
        }
        region_free(region);
        *region = any;
        return;
    }
    if (settled != truth)
        region_free(region);
}

Region condition_region(Dynamics *dynamics, const Site *site, const Expression *condition, bool truth)
{
    Region region = region_of(polyhedron_new(dynamics->dimensions));
    restrict_to(dynamics, site, condition, truth, &region);
    return region;
}

static Linear flow_at(Dynamics *dynamics, const uint32_t *locations)
{
    const Model *model = dynamics->model;
    Fraction *rates = NEW_ARRAY(Fraction, dynamics->dimensions);
    for (uint32_t k = 0; k < dynamics->dimensions; k++)
        rates[k] = whole_number(k == dynamics->time || model->reals.items[k].kind == REAL_CLOCK);
    for (size_t k = 0; k < model->automata.count; k++) {
        const Location *location = location_at(dynamics, locations, k);
        if (location->delay != NONE)
            rates[location->delay] = whole_number(1);
        FOR_EACH(const Rate, rate, location->rates)
            rates[rate->real] = model->reals.items[rate->real].kind == REAL_WEIGHT
                                    ? fraction_add(rates[rate->real], rate->rate, rate->span)
                                    : rate->rate;
    }
    Linear flow = linear_constant(whole_number(0));
    for (uint32_t k = 0; k < dynamics->dimensions; k++)
        if (rates[k].numerator != 0)
            APPEND(&dynamics->arena, flow.terms, (Term){k, rates[k]});
    release(rates);
    return flow;
}

static Region room_at(Dynamics *dynamics, const Site *site)
{
    Region room = region_copy(&site->invariant);
    for (size_t k = 0; k < dynamics->model->automata.count; k++) {
        const Location *location = location_at(dynamics, site->locations, k);
        if (location->urgent)
            region_free(&room);
        if (!location->delay_when)
            continue;
        Region in_time = condition_region(dynamics, site, location->delay_when, true);
        region_extend(&in_time, site->flow, true);
        region_intersect(&room, &in_time);
        region_free(&in_time);
    }
    return room;
}

static SiteId site_at(Dynamics *dynamics, const uint32_t *locations)
{
    size_t count = dynamics->model->automata.count;
    SiteId id = tuples_intern(&dynamics->places, locations, count);
    if (id < dynamics->sites.count)
        return id;
    Site *site = ARENA_NEW(&dynamics->arena, Site);
    site->locations = arena_copy(&dynamics->arena, locations, count * sizeof *locations);
    PUSH(dynamics->sites, site);
    site->flow = flow_at(dynamics, locations);
    site->invariant = condition_region(dynamics, site, NULL, true);
    for (size_t k = 0; k < count; k++)
        restrict_to(dynamics, site, location_at(dynamics, locations, k)->invariant, true, &site->invariant);
    site->room = room_at(dynamics, site);
    for (RealId real = 0; real < dynamics->time; real++)
        if (!is_live(dynamics->liveness, locations, real))
            APPEND(&dynamics->arena, site->dead, real);
    return id;
}

/* A switch that leaves a site. */
typedef struct {
    AutomatonId automaton;
    const Switch *edge;
} Exit;

/* A move that is being put together. */
typedef struct {
    Dynamics *dynamics;
    SiteId source;
    EventId event;
    const Switch **taken; /* by automaton, or null */
    const Exit *end;      /* of the exits with the event */
} Meeting;

static bool is_same_constant(Linear a, Linear b)
{
    return a.terms.count + b.terms.count == 0 && memcmp(&a.constant, &b.constant, sizeof a.constant) == 0;
}

static void add_assignments(Dynamics *dynamics, Move *move, const Switch *edge)
{
    size_t of_others = move->assignments.count;
    FOR_EACH(const Assignment, own, edge->assignments) {
        for (size_t k = 0; k < of_others; k++) {
            const Assignment *other = &move->assignments.items[k];
            if (linear_mentions(own->value, other->real) || linear_mentions(other->value, own->real) ||
                (own->real == other->real && !is_same_constant(own->value, other->value)))
                fail_at(
                    own->span, STATUS_ERROR,
                    "another automaton uses this variable in an update of the same step, so their order would matter");
        }
        APPEND(&dynamics->arena, move->assignments,
               (Assignment){own->real, with_settings(dynamics->model, own->value, own->span), own->span});
    }
}

static void add_move(const Meeting *meeting, const Region *guard)
{
    Dynamics *dynamics = meeting->dynamics;
    Site *site = dynamics->sites.items[meeting->source];
    Move move = {meeting->source, .event = meeting->event, .guard = region_copy(guard)};
    uint32_t *target = NEW_ARRAY(uint32_t, dynamics->model->automata.count);
    for (AutomatonId k = 0; k < dynamics->model->automata.count; k++) {
        const Switch *edge = meeting->taken[k];
        target[k] = edge ? edge->target : site->locations[k];
        if (edge) {
            move.mover = k;
            add_assignments(dynamics, &move, edge);
        }
    }
    move.target = site_at(dynamics, target);
    APPEND(&dynamics->arena, site->moves, move);
    release(target);
}

/* Chooses a switch for each automaton that has one among the exits from `next` on. */
static void gather(Meeting *meeting, const Exit *next, const Region *guard)
{
    if (next == meeting->end) {
        add_move(meeting, guard);
        return;
    }
    const Exit *after = next;
    while (after < meeting->end && after->automaton == next->automaton)
        after++;
    for (; next < after; next++) {
        Region narrower = region_copy(guard);
        restrict_to(meeting->dynamics, meeting->dynamics->sites.items[meeting->source], next->edge->guard, true,
                    &narrower);
        meeting->taken[next->automaton] = next->edge;
        if (narrower.count > 0)
            gather(meeting, after, &narrower);
        meeting->taken[next->automaton] = NULL;
        region_free(&narrower);
    }
}

/* Internal steps first; then by event, by automaton and as written. */
static int compare_exits(const void *left, const void *right)
{
    const Exit *a = left;
    const Exit *b = right;
    int order = order_of(a->edge->event + 1, b->edge->event + 1);
    order = order ? order : order_of(a->automaton, b->automaton);
    return order ? order : order_of((uintptr_t)a->edge, (uintptr_t)b->edge);
}

const Site *dynamics_site(Dynamics *dynamics, SiteId id)
{
    Site *site = dynamics->sites.items[id];
    if (site->has_moves)
        return site;
    site->has_moves = true;
    const Model *model = dynamics->model;
    VECTOR(Exit) exits = {0};
    for (AutomatonId k = 0; k < model->automata.count; k++)
        FOR_EACH(const Switch, edge, location_at(dynamics, site->locations, k)->switches)
            PUSH(exits, (Exit){k, edge});
    SORT(exits, compare_exits);
    Meeting meeting = {dynamics, id, .taken = NEW_ARRAY(const Switch *, model->automata.count)};
    for (size_t first = 0, end = 1; first < exits.count; first = end++) {
        meeting.event = exits.items[first].edge->event;
        size_t willing = 1;
        for (; meeting.event != NONE && end < exits.count && exits.items[end].edge->event == meeting.event; end++)
            willing += exits.items[end].automaton != exits.items[end - 1].automaton;
        size_t needed = meeting.event == NONE;
        FOR_EACH(const Automaton, automaton, model->automata)
            needed += port_of(automaton, meeting.event) != NULL;
        meeting.end = exits.items + end;
        if (willing == needed)
            gather(&meeting, exits.items + first, &site->invariant);
    }
    release(exits.items);
    release(meeting.taken);
    return site;
}

static void add_start(Dynamics *dynamics, const uint32_t *locations)
{
    const Model *model = dynamics->model;
    SiteId id = site_at(dynamics, locations);
    const Site *site = dynamics->sites.items[id];
    Region states = region_intersection(&site->invariant, &dynamics->possible);
    restrict_to(dynamics, site, model->initially, true, &states);
    for (uint32_t k = 0; k < dynamics->dimensions; k++)
        if (k == dynamics->time || (model->format == FORMAT_TA && model->reals.items[k].kind != REAL_PARAMETER))
            region_constrain(&states, linear_variable(&dynamics->arena, k), RELATION_EQUAL);
    PUSH(dynamics->starts, (Start){id, states});
}

static void add_starts(Dynamics *dynamics, uint32_t *locations, size_t next)
{
    if (next == dynamics->model->automata.count) {
        add_start(dynamics, locations);
        return;
    }
    for (locations[next] = 0; locations[next] < dynamics->model->automata.items[next].locations.count;
         locations[next]++)
        if (location_at(dynamics, locations, next)->initial)
            add_starts(dynamics, locations, next + 1);
}

Dynamics *dynamics_new(Model *model, const Numbers *observed)
{
    Dynamics *dynamics = NEW(Dynamics);
    uint32_t reals = (uint32_t)model->reals.count;
    *dynamics = (Dynamics){model, .time = reals, .dimensions = reals + 1, .liveness = liveness_new(model, observed)};
    dynamics->possible = region_of(polyhedron_new(dynamics->dimensions));
    for (uint32_t k = 0; model->format == FORMAT_TA && k < reals; k++)
        if (!model->reals.items[k].is_set)
            region_constrain(&dynamics->possible, linear_variable(&dynamics->arena, k), RELATION_AT_LEAST);
    uint32_t *locations = NEW_ARRAY(uint32_t, model->automata.count);
    add_starts(dynamics, locations, 0);
    release(locations);
    return dynamics;
}

void dynamics_free(Dynamics *dynamics)
{
    FOR_EACH(Site *, site, dynamics->sites) {
        region_free(&(*site)->invariant);
        region_free(&(*site)->room);
        region_free(&(*site)->able);
        FOR_EACH(Move, move, (*site)->moves)
            region_free(&move->guard);
    }
    FOR_EACH(Start, start, dynamics->starts)
        region_free(&start->states);
    region_free(&dynamics->possible);
    release(dynamics->sites.items);
    release(dynamics->starts.items);
    tuples_free(&dynamics->places);
    liveness_free(dynamics->liveness);
    arena_free(&dynamics->arena);
    release(dynamics);
}

Region step_forwards(Dynamics *dynamics, const Move *move, const Polyhedron *before)
{
    Polyhedron *shown = (Polyhedron *)before;
    Region view = region_view(&shown);
    Region after = region_intersection(&view, &move->guard);
    FOR_EACH_PIECE(piece, after)
    FOR_EACH(const Assignment, assignment, move->assignments)
        polyhedron_assign(*piece, assignment->real, assignment->value, false);
    region_intersect(&after, &dynamics->sites.items[move->target]->invariant);
    return after;
}

Region step_backwards(const Move *move, const Region *after)
{
    Region before = region_copy(after);
    FOR_EACH_PIECE(piece, before)
    for (size_t k = move->assignments.count; k-- > 0;)
        polyhedron_assign(*piece, move->assignments.items[k].real, move->assignments.items[k].value, true);
    region_intersect(&before, &move->guard);
    return before;
}

Region leading_to(const Dynamics *dynamics, const Move *move, const Region *after)
{
    const Site *site = dynamics->sites.items[move->source];
    Region before = step_backwards(move, after);
    Region earlier = region_glide_all(&before, site->flow, true, &site->room);
    region_free(&before);
    return earlier;
}

const Region *able_to_step(Dynamics *dynamics, SiteId id)
{
    Site *site = dynamics->sites.items[id];
    if (!site->has_able)
        FOR_EACH(const Move, move, dynamics_site(dynamics, id)->moves)
            region_absorb(&site->able, leading_to(dynamics, move, &dynamics->sites.items[move->target]->invariant));
    site->has_able = true;
    return &site->able;
}

bool is_loop_free(Dynamics *dynamics)
{
    enum { UNSEEN, OPEN, DONE };
    Numbers colours = {0};
    PUSH(colours, UNSEEN);
    Numbers stack = {0};
    FOR_EACH(const Start, start, dynamics->starts)
        PUSH(stack, start->site);
    bool loops = false;
    while (stack.count > 0 && !loops) {
        const Site *site = dynamics_site(dynamics, LAST(stack));
        EXTEND(colours, dynamics->sites.count, UNSEEN);
        if (colours.items[LAST(stack)] != UNSEEN) {
            colours.items[POP(stack)] = DONE;
            continue;
        }
        colours.items[LAST(stack)] = OPEN;
        FOR_EACH(const Move, move, site->moves) {
            loops |= colours.items[move->target] == OPEN;
            if (colours.items[move->target] == UNSEEN)
                PUSH(stack, move->target);
        }
    }
    release(colours.items);
    release(stack.items);
    return !loops;
}
