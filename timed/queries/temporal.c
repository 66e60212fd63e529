#include "timed/queries/temporal.h"

#include <string.h>

#include "timed/queries/always.h"

typedef struct {
    const Expression *predicate;
    bool wanted;
    bool *vacuous; /* the predicate is an implication whose premiss the search has not met */
} Quest;

static Federation settling_part(const void *context, Scene *scene, const Federation *zones)
{
    const Quest *quest = context;
    if (*quest->vacuous) {
        Federation premiss = predicate_part(part(quest->predicate, 0), false, scene, zones);
        *quest->vacuous = premiss.count == 0;
        federation_free(&premiss);
    }
    return predicate_part(quest->predicate, quest->wanted, scene, zones);
}

static bool check_reachability(const Composition *composition, const Query *query, Walker *walker, Teller teller)
{
    bool wanted = query->kind == QUERY_POSSIBLY;
    const Expression *predicate = query->predicates[0];
    bool vacuous = !wanted && predicate->implies;
    if (!reach(composition, &(Goal){settling_part, &(Quest){predicate, wanted, &vacuous}, {predicate}}, walker)) {
        if (vacuous)
            warn_of_vacuity(teller, part(predicate, 0)->span);
        return !wanted;
    }
    walker_tell_all(walker, teller);
    Federation all = federation_all(composition->dimension);
    keep_where(&all, walker->situation.invariant);
    Federation dead = dead_part(&all, &walker->situation);
    teller.result->ends_dead = point_is_in(&walker->point, &dead);
    tell(teller, "At time %s the condition is %s, in the state %s.%s", walker_time(walker), wanted ? "true" : "false",
         walker_state(walker), teller.result->ends_dead ? " No step is possible from there, now or later." : "");
    if (walker->legs.count > 0 && strcmp(LAST(walker->legs).time, walker_time(walker)) != 0) {
        /* The last delay settles it, so no step is marked. */
        teller.result->blame = LAST(teller.result->remarks).text;
        teller.result->culprit = NONE;
    }
    federation_free(&all);
    federation_free(&dead);
    return wanted;
}

static bool regions_always(const Board *board, const Query *query, Walker *walker, Teller teller)
{
    bool truth = query->kind == QUERY_POTENTIALLY_ALWAYS;
    Always always = always_new(board, query->predicates[0], truth);
    uint32_t initial = find_initial(&always.solution, true);
    if (initial != NONE) {
        tell(teller, "The condition is %s true on this run.", truth ? "always" : "never");
        walker_start(walker, board->composition, initial);
        tell_always(&always, walker, teller);
    }
    always_free(&always);
    return initial != NONE;
}

typedef struct {
    const Query *query;
    const Always *never; /* the right side */
} Promise;

static Federation broken_part(const void *context, Scene *scene, const Federation *zones)
{
    const Promise *promise = context;
    FieldId field = field_of(promise->never->board, scene->situation->cells);
    Federation broken = predicate_part(promise->query->predicates[0], true, scene, zones);
    federation_intersect(&broken, field == NONE ? &promise->never->solution.empty
                                                : solution_at(&promise->never->solution, field));
    return broken;
}

static bool leads_to(const Board *board, const Query *query, Walker *walker, Teller teller)
{
    Always never = always_new(board, query->predicates[1], false);
    Goal goal = {broken_part, &(Promise){query, &never}, {query->predicates[0], query->predicates[1]}};
    bool applies = false;
    bool suspect = false;
    FOR_EACH(const Field, field, board->fields) {
        Arena arena = {0};
        Scene scene = {board->composition, &field->situation, &arena, NULL};
        Federation zones = predicate_part(query->predicates[0], true, &scene, &field->domain);
        applies |= zones.count > 0;
        suspect |= federation_meets(&zones, solution_at(&never.solution, (FieldId)(field - board->fields.items)));
        federation_free(&zones);
        arena_free(&arena);
    }
    if (!applies)
        warn_of(teller, query->predicates[0]->span, "this is true in no reachable state, so the query says nothing");
    bool broken = suspect && reach(board->composition, &goal, walker);
    if (broken) {
        walker_tell(walker, teller, 0, walker->legs.count);
        tell(teller, "At time %s the left side is true. From then on the right side is never true.",
             walker_time(walker));
        tell_always(&never, walker, teller);
    }
    always_free(&never);
    return !broken;
}

bool check_temporal(Model *model, Effort *effort, const Query *query, Teller teller)
{
    Composition *composition = compose_model(model, effort);
    Walker walker = {0};
    bool holds;
    if (query->kind == QUERY_POSSIBLY || query->kind == QUERY_INVARIANTLY) {
        holds = check_reachability(composition, query, &walker, teller);
    } else {
        Board board = survey_board(composition, query->predicates[0], query->predicates[1]);
        holds = query->kind == QUERY_LEADS_TO
                    ? leads_to(&board, query, &walker, teller)
                    : regions_always(&board, query, &walker, teller) == (query->kind == QUERY_POTENTIALLY_ALWAYS);
        board_free(&board);
    }
    walker_free(&walker);
    composition_free(composition);
    return holds;
}
