#include "timed/zones/condition.h"

const Condition condition_constants[2] = {{.kind = CONDITION_ALWAYS, .convex = true},
                                          {.kind = CONDITION_NEVER, .convex = true}};

static const Condition *kept(Arena *arena, Condition condition)
{
    return arena_copy(arena, &condition, sizeof condition);
}

const Condition *condition_of(Arena *arena, Constraint constraint)
{
    if (constraint.left == constraint.right)
        return constraint.bound >= AT_MOST_ZERO ? ALWAYS : NEVER;
    return kept(arena, (Condition){CONDITION_BOUND, true, .constraint = constraint});
}

const Condition *condition_both(Arena *arena, const Condition *first, const Condition *second)
{
    if (first == NEVER || second == ALWAYS)
        return first;
    if (first == ALWAYS || second == NEVER)
        return second;
    return kept(arena, (Condition){CONDITION_BOTH, first->convex && second->convex, .first = first, .second = second});
}

const Condition *condition_either(Arena *arena, const Condition *first, const Condition *second)
{
    if (first == ALWAYS || second == NEVER)
        return first;
    if (first == NEVER || second == ALWAYS)
        return second;
    return kept(arena, (Condition){CONDITION_EITHER, false, .first = first, .second = second});
}

const Condition *condition_not(Arena *arena, const Condition *condition)
{
    if (condition == ALWAYS || condition == NEVER)
        return condition == ALWAYS ? NEVER : ALWAYS;
    if (condition->kind == CONDITION_BOUND)
        return condition_of(arena, constraint_negate(condition->constraint));
    return (condition->kind == CONDITION_BOTH ? condition_either : condition_both)(
        arena, condition_not(arena, condition->first), condition_not(arena, condition->second));
}

const Condition *condition_before(Arena *arena, const Condition *condition, const Resets *resets)
{
    if (condition == ALWAYS || condition == NEVER || resets->count == 0)
        return condition;
    if (condition->kind != CONDITION_BOUND)
        return (condition->kind == CONDITION_BOTH ? condition_both : condition_either)(
            arena, condition_before(arena, condition->first, resets),
            condition_before(arena, condition->second, resets));
    Constraint constraint = condition->constraint;
    for (size_t k = resets->count; k-- > 0;) {
        Reset reset = resets->items[k];
        if (reset.clock == constraint.left)
            constraint = (Constraint){0, constraint.right, constraint.bound - 2 * reset.value};
        if (reset.clock == constraint.right)
            constraint = (Constraint){constraint.left, 0, constraint.bound + 2 * reset.value};
    }
    return condition_of(arena, constraint);
}

static const Condition *condition_of_zone(Arena *arena, const Bound *zone, size_t dimension)
{
    const Condition *all = ALWAYS;
    for (ClockId i = 0; i < dimension; i++) {
        const Condition *row = ALWAYS;
        for (ClockId j = 0; j < dimension; j++) {
            Bound implied = i == 0 ? AT_MOST_ZERO : j == 0 ? UNBOUNDED : bound_add(zone[i * dimension], zone[j]);
            if (zone[i * dimension + j] < implied)
                row = condition_both(arena, row, condition_of(arena, (Constraint){i, j, zone[i * dimension + j]}));
        }
        all = condition_both(arena, all, row);
    }
    return all;
}

const Condition *condition_from(Arena *arena, Federation federation)
{
    const Condition *any = NEVER;
    FOR_EACH_ZONE(zone, &federation)
        any = condition_either(arena, any, condition_of_zone(arena, zone, federation.dimension));
    federation_free(&federation);
    return any;
}

static void keep(Federation *federation, const Condition *condition, bool wanted)
{
    if (federation->count == 0 || condition == (wanted ? ALWAYS : NEVER))
        return;
    if (condition == ALWAYS || condition == NEVER) {
        federation->count = 0;
    } else if (condition->kind == CONDITION_BOUND) {
        federation_constrain(federation, wanted ? condition->constraint : constraint_negate(condition->constraint));
    } else if ((condition->kind == CONDITION_BOTH) == wanted) {
        keep(federation, condition->first, wanted);
        keep(federation, condition->second, wanted);
    } else {
        Federation other = federation_copy(federation);
        keep(federation, condition->first, wanted);
        keep(&other, condition->second, wanted);
        federation_unite(federation, other);
    }
}

void keep_where(Federation *federation, const Condition *condition)
{
    keep(federation, condition, true);
}

void keep_where_not(Federation *federation, const Condition *condition)
{
    keep(federation, condition, false);
}

Federation part_where(const Federation *federation, const Condition *condition)
{
    Federation part = federation_copy(federation);
    keep_where(&part, condition);
    return part;
}

void let_time_flow(Federation *federation, const Condition *stay, Flow flow)
{
    Federation moving = part_where(federation, stay);
    if (stay->convex) {
        federation_flow(&moving, flow);
        keep_where(&moving, stay);
    } else {
        Federation outside = federation_all(federation->dimension);
        keep_where_not(&outside, stay);
        federation_flow_around(&moving, &outside, flow);
        federation_free(&outside);
    }
    federation_unite(federation, moving);
}
