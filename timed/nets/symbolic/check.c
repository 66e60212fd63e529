#include "timed/nets/symbolic/check.h"

#include "timed/nets/symbolic/explain.h"

#include <string.h>

typedef struct {
    const Net *net;
    Space space;
    Findings findings;
    const char *markings;
    Result *result; /* at hand */
} Check;

static void refuse_next(const Formula *formula)
{
    if (formula->kind >= FORMULA_AX && formula->kind <= FORMULA_EX)
        fail_at(formula->span, STATUS_ERROR,
                "%s is not supported on a net with intervals: in dense time there is no next state",
                operator_of(formula->kind, MACRO_NONE)->word);
    FOR_EACH(const Formula *const, part, formula->operands)
        refuse_next(*part);
}

static void refuse_initial_tokens(const Net *net)
{
    FOR_EACH(const Place, place, net->places)
        if (place->initial > 1)
            fail_at(place->span, STATUS_ERROR,
                    "the net is not 1-safe: %s starts with %u tokens; tpn2lts takes any bounded net", place->name,
                    place->initial);
}

/* Of the graph of regions: each firing, and each delay to the next region. */
static const char *count_edges(Check *check)
{
    const Space *space = &check->space;
    size_t scope = scope_open();
    VECTOR(BDD) sources = {0};
    FOR_EACH(const Move, move, space->encoding.moves)
        if (move->tag != TAG_RENUMBER)
            PUSH(sources, both(space->gapless, move_image(move, BACKWARDS, bddtrue)));
    const char *count = count_states(&check->findings.arena, sources.items, sources.count, 0);
    release(sources.items);
    scope_close(scope, bddfalse);
    return count;
}

static void count(Check *check)
{
    const Space *space = &check->space;
    Findings *findings = &check->findings;
    Arena *arena = &findings->arena;
    BDD clocks = bddtrue;
    for (size_t k = space->encoding.clocks.count; k-- > 0;)
        clocks = both(field_variables(clock_field(&space->encoding.clocks.items[k])), clocks);
    BDD markings = hold(bdd_exist(space->reached, clocks));
    check->markings = count_states(arena, &markings, 1, space->encoding.bits - (uint32_t)check->net->places.count);
    const char *regions = count_states(arena, &space->gapless, 1, 0);
    add_detail(arena, &findings->details, "states", regions, true);
    add_detail(arena, &findings->details, "markings", check->markings, false);
    findings->summary =
        arena_format(arena, "The net has %s marking%s", check->markings, strcmp(check->markings, "1") != 0 ? "s" : "");
    findings->summary = space->encoding.timed ? arena_format(arena, "%s, in %s region%s.", findings->summary, regions,
                                                             strcmp(regions, "1") != 0 ? "s" : "")
                                              : arena_format(arena, "%s.", findings->summary);
}

static void explore(void *context)
{
    Check *check = context;
    space_explore(&check->space, check->net);
    require_safety(&check->space);
    count(check);
}

static void add_edges(void *context)
{
    Check *check = context;
    add_detail(&check->findings.arena, &check->findings.details, "transitions", count_edges(check), true);
}

/* Only among the parts that the verdict has needed. */
static void note_vacuity(Check *check, const Formula *formula)
{
    if (formula->kind == FORMULA_IMPLIES &&
        map_get(&check->space.known, (uintptr_t)operand(formula, 0)) == (uint32_t)bddfalse)
        APPEND(&check->findings.arena, check->result->warnings,
               (Warning){operand(formula, 0)->span,
                         "this is true in no reachable state, so the implication says nothing"});
    else
        FOR_EACH(const Formula *const, part, formula->operands)
            note_vacuity(check, *part);
}

static void judge(void *context)
{
    Check *check = context;
    const Formula *formula = check->result->property->formula;
    check->result->verdict = is_true_at(&check->space, formula, check->space.initial) ? VERDICT_HOLDS : VERDICT_FAILS;
    note_vacuity(check, formula);
}

static void tell_story(void *context)
{
    Check *check = context;
    explain_net_verdict(&check->space, (Teller){&check->findings, check->result});
}

/* A verdict stands even if there is no room for its story. */
static bool succeeds(void (*job)(void *), Check *check)
{
    Status status = attempt(job, check);
    if (status == STATUS_ERROR)
        abandon(status);
    return status == STATUS_OK;
}

Findings check_net(const Net *net, const Properties *properties, bool tell_all, const char **markings)
{
    refuse_initial_tokens(net);
    if (net_is_timed(net))
        FOR_EACH(const Property, property, properties->all)
            refuse_next(property->formula);
    Check check = {net, .findings = findings_new(properties)};
    Findings *findings = &check.findings;
    findings->reason = "there was no room for the BDD nodes that this needs";
    findings->summary = "The reachable markings were not all found.";
    findings->complete = succeeds(explore, &check);
    size_t scope = scope_open();
    FOR_EACH(Result, result, findings->results) {
        if (!findings->complete || !diagrams_are_sound())
            break;
        check.result = result;
        if (succeeds(judge, &check) && (tell_all || result->verdict == VERDICT_FAILS || findings->results.count == 1) &&
            !succeeds(tell_story, &check))
            untell(result);
        space_forget(&check.space);
        if (diagrams_are_sound())
            scope_close(scope, bddfalse);
    }
    if (tell_all && findings->complete && diagrams_are_sound())
        succeeds(add_edges, &check);
    space_free(&check.space);
    *markings = check.markings;
    return *findings;
}
