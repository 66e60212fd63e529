#include "timed/exploration/board.h"

#include <assert.h>

FieldId field_of(const Board *board, const Cell *cells)
{
    return tuples_find(&board->states, (const uint32_t *)cells, board->composition->cells);
}

static Federation hull_of(const Search *search, FieldId state)
{
    const Node *nodes = search->nodes.items;
    Federation hull = federation_of(nodes[search->first.items[state]].zone, search->composition->dimension);
    for (uint32_t node = search->first.items[state]; node != NONE; node = nodes[node].next)
        zone_join(hull.items, nodes[node].zone, hull.dimension);
    return hull;
}

Board board_of(Search *search)
{
    Board board = {search->composition, .states = search->states};
    search->states = (Tuples){0};
    ArcList arcs = {0};
    for (FieldId id = 0; id < tuples_count(&board.states); id++) {
        Field field = {situation_of(board.composition, (const Cell *)tuple_items(&board.states, id), &board.arena),
                       .domain = hull_of(search, id)};
        keep_where(&field.domain, field.situation.fault ? ALWAYS : field.situation.invariant);
        field.targets = ARENA_ARRAY(&board.arena, FieldId, field.situation.moves.count + 1);
        for (size_t k = 0; k < field.situation.moves.count; k++) {
            const Move *move = &field.situation.moves.items[k];
            field.targets[k] = move->fault ? NONE : field_of(&board, move->target);
            if (field.targets[k] != NONE)
                PUSH(arcs, (Arc){field.targets[k], id});
        }
        PUSH(board.fields, field);
    }
    board.sources = digraph_of(&arcs, (uint32_t)board.fields.count);
    zone_search_free(search);
    return board;
}

void board_free(Board *board)
{
    FOR_EACH(Field, field, board->fields)
        federation_free(&field->domain);
    release(board->fields.items);
    digraph_free(&board->sources);
    tuples_free(&board->states);
    arena_free(&board->arena);
}

Federation *sets_new(const Board *board)
{
    Federation *sets = NEW_ARRAY(Federation, board->fields.count);
    for (FieldId id = 0; id < board->fields.count; id++)
        sets[id] = federation_none(board->composition->dimension);
    return sets;
}

void sets_free(const Board *board, Federation *sets)
{
    for (FieldId id = 0; id < board->fields.count; id++)
        federation_free(&sets[id]);
    release(sets);
}

Federation outside_of(const Field *field, const Federation *zones)
{
    Federation outside = federation_copy(&field->domain);
    federation_subtract(&outside, zones);
    return outside;
}

Federation approach(const Field *field, Federation goal, const Federation *avoided)
{
    const Condition *stay = field->situation.stay;
    if (!avoided || avoided->count == 0) {
        let_time_flow(&goal, stay, INTO_PAST);
    } else if (goal.count > 0) {
        federation_subtract(&goal, avoided);
        Federation moving = part_where(&goal, stay);
        Federation obstacles = federation_all(goal.dimension);
        keep_where_not(&obstacles, stay->convex ? ALWAYS : stay);
        federation_unite(&obstacles, federation_copy(avoided));
        federation_flow_around(&moving, &obstacles, INTO_PAST);
        keep_where(&moving, stay);
        federation_unite(&goal, moving);
        federation_free(&obstacles);
    }
    federation_intersect(&goal, &field->domain);
    return goal;
}

const Federation *solution_at(const Solution *solution, FieldId field)
{
    const Layers *layers = &solution->layers[field];
    size_t count = layers->count;
    while (count > 0 && layers->items[count - 1].stamp >= solution->horizon)
        count--;
    return count > 0 ? &layers->items[count - 1].zones : &solution->empty;
}

/* Whether the field's set has changed. The zones are taken over. */
static bool update(Solution *solution, FieldId field, Extreme extreme, Layer layer)
{
    const Federation *old = solution_at(solution, field);
    if (extreme == GREATEST ? federation_includes(&layer.zones, old) : federation_includes(old, &layer.zones)) {
        federation_free(&layer.zones);
        return false;
    }
    federation_merge(&layer.zones);
    Layers *layers = &solution->layers[field];
    if (extreme != LEAST_WITH_HISTORY && layers->count > 0)
        federation_free(&POP(*layers).zones);
    PUSH(*layers, layer);
    return true;
}

Solution solve(const Board *board, Extreme extreme, Rule rule, const void *context)
{
    size_t count = board->fields.count;
    Solution solution = {board, NEW_ARRAY(Layers, count), UINT64_MAX, federation_none(board->composition->dimension)};
    FieldId *ring = NEW_ARRAY(FieldId, count);
    bool *rests = NEW_ARRAY(bool, count);
    for (FieldId id = 0; id < count; id++) {
        ring[count - 1 - id] = id;
        if (extreme == GREATEST)
            PUSH(solution.layers[id], (Layer){0, federation_copy(&board->fields.items[id].domain)});
    }
    for (uint64_t next = 0, end = count; next < end; next++) {
        FieldId field = ring[next % count];
        rests[field] = true;
        if (!update(&solution, field, extreme, (Layer){next, rule(context, &solution, field)}))
            continue;
        Arcs sources = digraph_arcs(&board->sources, field);
        FOR_EACH(const FieldId, source, sources)
            if (rests[*source]) {
                rests[*source] = false;
                ring[end++ % count] = *source;
            }
    }
    release(ring);
    release(rests);
    return solution;
}

void solution_free(Solution *solution)
{
    for (FieldId id = 0; id < solution->board->fields.count; id++) {
        FOR_EACH(Layer, layer, solution->layers[id])
            federation_free(&layer->zones);
        release(solution->layers[id].items);
    }
    release(solution->layers);
}

Federation entering_by(const Solution *solution, FieldId field, size_t move)
{
    const Field *at = &solution->board->fields.items[field];
    if (at->targets[move] == NONE)
        return solution->empty;
    Federation before = before_move(solution_at(solution, at->targets[move]), &at->situation.moves.items[move]);
    if (before.count > 0)
        federation_intersect(&before, &at->domain);
    return before;
}

Federation entering(const Solution *solution, FieldId field, unsigned uses)
{
    const Moves *moves = &solution->board->fields.items[field].situation.moves;
    Federation all = solution->empty;
    for (size_t k = 0; k < moves->count; k++)
        if (uses >> moves->items[k].use & 1)
            federation_unite(&all, entering_by(solution, field, k));
    return all;
}

Federation escaping(const Solution *solution, FieldId field, unsigned uses)
{
    const Field *at = &solution->board->fields.items[field];
    Federation all = solution->empty;
    for (size_t k = 0; k < at->situation.moves.count; k++) {
        const Move *move = &at->situation.moves.items[k];
        if (!(uses >> move->use & 1) || at->targets[k] == NONE)
            continue;
        Federation zones = part_where(&at->domain, move->guard);
        Federation inside = entering_by(solution, field, k);
        federation_subtract(&zones, &inside);
        federation_free(&inside);
        federation_unite(&all, zones);
    }
    return all;
}

bool starts_in(const Solution *solution, uint32_t initial)
{
    Federation origin = federation_origin(solution->empty.dimension);
    bool inside = federation_meets(&origin, solution_at(solution, initial));
    federation_free(&origin);
    return inside;
}

uint32_t find_initial(const Solution *solution, bool inside)
{
    for (uint32_t k = 0; k < tuples_count(&solution->board->composition->initial); k++)
        if (starts_in(solution, k) == inside)
            return k;
    return NONE;
}

FieldId look_back(Solution *solution, const Walker *walker)
{
    FieldId field = field_of(solution->board, walker->situation.cells);
    const Layers *layers = &solution->layers[field];
    size_t first = 0;
    for (size_t end = layers->count; first < end;)
        if (point_is_in(&walker->point, &layers->items[(first + end) / 2].zones))
            end = (first + end) / 2;
        else
            first = (first + end) / 2 + 1;
    assert(first < layers->count);
    solution->horizon = layers->items[first].stamp;
    return field;
}

bool step_into(const Solution *solution, Walker *walker, unsigned uses)
{
    FieldId field = field_of(solution->board, walker->situation.cells);
    const Moves *moves = &solution->board->fields.items[field].situation.moves;
    for (size_t k = 0; k < moves->count; k++) {
        Federation zones = uses >> moves->items[k].use & 1 ? entering_by(solution, field, k) : solution->empty;
        bool possible = point_is_in(&walker->point, &zones);
        federation_free(&zones);
        if (possible) {
            walker_take(walker, &moves->items[k]);
            return true;
        }
    }
    return false;
}
