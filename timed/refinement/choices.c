#include "timed/refinement/choices.h"

/* With a point, stops at the two moves that it can take. */
static Federation overlap(const Situation *situation, unsigned uses, const Federation *zones, const Point *point,
                          const Move **pair)
{
    Federation found = federation_none(zones->dimension);
    FOR_EACH(const Move, move, situation->moves)
        for (const Move *other = situation->moves.items; other < move; other++) {
            if (other->event != move->event || !(uses >> move->use & 1))
                continue;
            Federation both = part_where(zones, move->guard);
            keep_where(&both, other->guard);
            federation_unite(&found, both);
            if (point && point_is_in(point, &found)) {
                pair[0] = other;
                pair[1] = move;
                return found;
            }
        }
    return found;
}

static Federation choosing_part(const void *context, Scene *scene, const Federation *zones)
{
    return overlap(scene->situation, *(const unsigned *)context, zones, NULL, NULL);
}

bool reaches_choice(const Composition *composition, unsigned uses, Walker *walker, const Move **pair)
{
    if (!reach(composition, &(Goal){choosing_part, .context = &uses}, walker))
        return false;
    Federation all = federation_all(composition->dimension);
    Federation found = overlap(&walker->situation, uses, &all, &walker->point, pair);
    federation_free(&all);
    federation_free(&found);
    return true;
}

static const Condition *accepts(const Situation *situation, EventId event, Arena *arena)
{
    const Condition *any = NEVER;
    FOR_EACH(const Move, move, situation->moves)
        if (move->event == event)
            any = condition_either(arena, any, move->guard);
    return any;
}

static Federation refusing_part(const void *context, Scene *scene, const Federation *zones)
{
    (void)context;
    Federation found = federation_none(zones->dimension);
    for (EventId event = 0; event < scene->composition->model->events.count; event++)
        if (scene->composition->sides[0].events[event].use == USE_INPUT)
            federation_unite(
                &found, part_where(zones, condition_not(scene->arena, accepts(scene->situation, event, scene->arena))));
    return found;
}

bool reaches_refusal(const Composition *composition, Walker *walker, EventId *event)
{
    if (!reach(composition, &(Goal){.within = refusing_part}, walker))
        return false;
    *event = 0;
    while (composition->sides[0].events[*event].use != USE_INPUT ||
           walker_is_where(walker, accepts(&walker->situation, *event, &walker->arena)))
        ++*event;
    return true;
}
