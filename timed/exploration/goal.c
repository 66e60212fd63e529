#include "timed/exploration/goal.h"

static bool asks_for_deadlock(const Expression *predicate)
{
    if (predicate->timed)
        FOR_EACH(Expression *const, operand, predicate->operands)
            if (asks_for_deadlock(*operand))
                return true;
    return predicate->kind == EXPRESSION_DEADLOCK;
}

Federation predicate_part(const Expression *predicate, bool truth, Scene *scene, const Federation *zones)
{
    const Composition *composition = scene->composition;
    Evaluation evaluation = evaluation_in(composition, &composition->whole, scene->situation->cells, scene->arena);
    if (asks_for_deadlock(predicate))
        evaluation.deadlock = condition_from(scene->arena, dead_part(zones, scene->situation));
    const Condition *condition = condition_where(&evaluation, predicate);
    if (evaluation.fault)
        scene->fault = evaluation.fault;
    return part_where(zones, truth ? condition : condition_not(scene->arena, condition));
}

Federation goal_part(const Goal *goal, Scene *scene, const Federation *zones)
{
    Federation found = goal->within ? goal->within(goal->context, scene, zones) : federation_none(zones->dimension);
    for (size_t k = 0; !goal->within && k < COUNT_OF(goal->predicates) && goal->predicates[k]; k++) {
        Federation unwanted = predicate_part(goal->predicates[k], true, scene, &found);
        federation_free(&unwanted);
    }
    if (scene->fault || scene->situation->fault)
        federation_unite(&found, federation_copy(zones));
    FOR_EACH(const Move, move, scene->situation->moves)
        if (move->fault)
            federation_unite(&found, part_where(zones, move->guard));
    return found;
}
