#include "timed/exploration/reach.h"

static Federation route_rule(const void *context, const Solution *solution, FieldId field)
{
    const Route *route = context;
    Federation goal = entering(solution, field, BY_ANY);
    federation_unite(&goal, federation_copy(&route->goals[field]));
    return approach(&solution->board->fields.items[field], goal, route->avoided ? &route->avoided[field] : NULL);
}

Solution solve_route(const Board *board, const Route *route, Extreme extreme)
{
    return solve(board, extreme, route_rule, route);
}

void walk_route(Solution *solution, const Route *route, Walker *walker)
{
    for (bool arrived = false; !arrived;) {
        FieldId field = look_back(solution, walker);
        const Federation *avoided = route->avoided ? &route->avoided[field] : &solution->empty;
        Federation near =
            approach(&solution->board->fields.items[field], federation_copy(&route->goals[field]), avoided);
        arrived = point_is_in(&walker->point, &near);
        Federation next = arrived ? federation_copy(&route->goals[field]) : entering(solution, field, BY_ANY);
        federation_subtract(&next, avoided);
        walker_wait(walker, &next);
        if (!arrived)
            step_into(solution, walker, BY_ANY);
        federation_free(&near);
        federation_free(&next);
    }
    solution->horizon = UINT64_MAX;
}

bool take_route(const Board *board, const Route *route, uint32_t initial, Walker *walker)
{
    Solution solution = solve_route(board, route, LEAST_WITH_HISTORY);
    initial = initial == NONE ? find_initial(&solution, true) : initial;
    bool possible = initial != NONE && starts_in(&solution, initial);
    if (possible) {
        walker_start(walker, board->composition, initial);
        walk_route(&solution, route, walker);
    }
    solution_free(&solution);
    return possible;
}

typedef struct {
    const Condition *stay;
    const Move *move; /* that leaves it */
    Federation zones;
} Stage;

static void walk_stages(Stage *stages, size_t count, Walker *walker)
{
    for (size_t k = count - 1; k-- > 0;) {
        Federation later = federation_copy(&stages[k + 1].zones);
        let_time_flow(&later, stages[k + 1].stay, INTO_PAST);
        Federation before = before_move(&later, stages[k].move);
        federation_intersect(&stages[k].zones, &before);
        federation_free(&before);
        federation_free(&later);
    }
    for (size_t k = 0; k < count; k++) {
        walker_wait(walker, &stages[k].zones);
        if (stages[k].move)
            walker_take(walker, stages[k].move);
    }
}

/* Whether the moves that led to the node really lead into the goal. */
static bool follow(const Search *search, uint32_t last, const Goal *goal, Walker *walker)
{
    const Composition *composition = search->composition;
    const Node *nodes = search->nodes.items;
    Numbers path = {0};
    for (uint32_t node = last; node != NONE; node = nodes[node].parent)
        PUSH(path, node);
    numbers_reverse(&path);
    Arena arena = {0};
    Stage *stages = ARENA_ARRAY(&arena, Stage, path.count);
    Federation zones = federation_origin(composition->dimension);
    for (size_t k = 0; k < path.count; k++) {
        Situation situation =
            situation_of(composition, (const Cell *)tuple_items(&search->states, nodes[path.items[k]].state), &arena);
        let_time_flow(&zones, situation.stay, INTO_FUTURE);
        stages[k] = (Stage){situation.stay, .zones = zones};
        if (k + 1 < path.count) {
            stages[k].move = &situation.moves.items[nodes[path.items[k + 1]].move];
            zones = after_move(&stages[k].zones, stages[k].move);
        } else {
            stages[k].zones = goal_part(goal, &(Scene){composition, &situation, &arena, NULL}, &zones);
        }
    }
    bool real = stages[path.count - 1].zones.count > 0;
    if (real) {
        walker_start(walker, composition, nodes[path.items[0]].state);
        walk_stages(stages, path.count, walker);
    }
    for (size_t k = 0; k < path.count; k++)
        federation_free(&stages[k].zones);
    federation_free(&zones);
    release(path.items);
    arena_free(&arena);
    return real;
}

static void refuse_fault(const Goal *goal, Walker *walker)
{
    Scene scene = {walker->composition, &walker->situation, &walker->arena, walker->situation.fault};
    Federation none = federation_none(walker->point.dimension);
    none = goal_part(&(Goal){.predicates = {goal->predicates[0], goal->predicates[1]}}, &scene, &none);
    federation_free(&none);
    FOR_EACH(const Move, move, walker->situation.moves)
        if (!scene.fault && move->fault && walker_is_where(walker, move->guard))
            scene.fault = move->fault;
    if (scene.fault)
        walker_fail(walker, scene.fault);
}

static bool reach_backwards(const Composition *composition, const Goal *goal, Board *board, Walker *walker)
{
    Search search = search_new(composition, goal, false);
    search_run(&search, NULL);
    *board = board_of(&search);
    Federation *goals = sets_new(board);
    for (FieldId id = 0; id < board->fields.count; id++) {
        const Field *field = &board->fields.items[id];
        goals[id] = goal_part(goal, &(Scene){composition, &field->situation, &board->arena, NULL}, &field->domain);
    }
    bool found = take_route(board, &(Route){goals, NULL}, NONE, walker);
    sets_free(board, goals);
    return found;
}

static int64_t sum_of_ceilings(const Composition *composition)
{
    int64_t sum = 0;
    for (size_t k = 0; k < composition->dimension; k++)
        sum += composition->largest[k];
    return sum;
}

bool reach(const Composition *composition, const Goal *goal, Walker *walker)
{
    bool found = false;
    for (int tries = 0; tries < 2 && !found;) {
        int64_t before = sum_of_ceilings(composition);
        Search search = search_new(composition, goal, tries > 0);
        uint32_t node = search_run(&search, goal);
        found = node != NONE && follow(&search, node, goal, walker);
        zone_search_free(&search);
        if (node == NONE)
            return false;
        tries += sum_of_ceilings(composition) == before;
    }
    composition->effort->stopped_early |= found;
    if (!found) {
        Board board;
        found = reach_backwards(composition, goal, &board, walker);
        board_free(&board);
    }
    if (found)
        refuse_fault(goal, walker);
    return found;
}

Board survey_board(const Composition *composition, const Expression *first, const Expression *second)
{
    Goal goal = {.predicates = {first, second}};
    Walker walker = {0};
    Board board;
    for (int64_t before = INT64_MIN; before != sum_of_ceilings(composition);) {
        before = sum_of_ceilings(composition);
        Search search = search_new(composition, &goal, false);
        uint32_t node = search_run(&search, &goal);
        if (node == NONE)
            return board_of(&search);
        bool real = follow(&search, node, &goal, &walker);
        zone_search_free(&search);
        if (real)
            refuse_fault(&goal, &walker);
    }
    if (reach_backwards(composition, &goal, &board, &walker))
        refuse_fault(&goal, &walker);
    return board;
}
