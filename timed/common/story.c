#include "timed/common/story.h"

#include "checker/report.h"
#include "lts/notes.h"

#include <inttypes.h>
#include <string.h>

static const char *keep(Teller teller, const char *text)
{
    return text ? arena_string(&teller.findings->arena, text, strlen(text)) : NULL;
}

void tell_start(Teller teller, const char *state)
{
    teller.result->start = keep(teller, state);
}

static void add_step(Teller teller, LabelId id, const char *time, const char *state)
{
    Result *result = teller.result;
    Arena *arena = &teller.findings->arena;
    StateId from = (StateId)result->trace.count;
    APPEND(arena, result->trace, (TraceStep){from, id, from + 1});
    APPEND(arena, result->moments, (Moment){keep(teller, time), keep(teller, state)});
}

const char *visible_label(const char *name)
{
    static const char *const taken[][2] = {{"i", "I"}, {"tau", "TAU"}, {"exit", "EXIT"}};
    for (size_t k = 0; k < COUNT_OF(taken); k++)
        if (strcmp(name, taken[k][0]) == 0)
            return taken[k][1];
    return name;
}

void tell_step(Teller teller, const char *label, const char *time, const char *state)
{
    label = visible_label(label);
    add_step(teller, labels_intern(teller.findings->graph->labels, label, strlen(label)), time, state);
}

void tell_hidden_step(Teller teller, const char *origin, const char *time, const char *state)
{
    add_step(teller, labels_intern_hidden(teller.findings->graph->labels, origin, strlen(origin)), time, state);
}

void tell(Teller teller, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    Arena *arena = &teller.findings->arena;
    APPEND(arena, teller.result->remarks, (Remark){teller.result->trace.count, text_keep(&text, arena)});
}

void tell_loop(Teller teller, uint32_t step)
{
    teller.result->loop = step;
    LAST(teller.result->trace).to = step;
}

void untell(Result *result)
{
    result->trace.count = result->moments.count = result->remarks.count = 0;
    result->loop = NONE;
    result->start = NULL;
    result->ends_dead = false;
}

bool attempt_result(Teller teller, void (*job)(void *context), void *context)
{
    Status status = memory_has_run_out() ? STATUS_UNKNOWN : attempt(job, context);
    if (status == STATUS_ERROR)
        abandon(status);
    if (status != STATUS_OK)
        untell(teller.result);
    return status == STATUS_OK;
}

void warn_of(Teller teller, Span span, const char *text)
{
    APPEND(&teller.findings->arena, teller.result->warnings, (Warning){span, keep(teller, text)});
}

void warn_of_vacuity(Teller teller, Span premiss)
{
    warn_of(teller, premiss,
            arena_format(&teller.findings->arena,
                         "%.*s never holds, so the implication that it starts is vacuously true",
                         SPAN_ARGUMENTS(premiss)));
}

void add_ending(Teller teller, const char *time, const char *state)
{
    add_detail(&teller.findings->arena, &teller.result->details, "end_time", time, false);
    add_detail(&teller.findings->arena, &teller.result->details, "end_state", state, false);
}

void add_detail(Arena *arena, Details *details, const char *key, const char *value, bool literal)
{
    APPEND(arena, *details, (Detail){key, value ? arena_string(arena, value, strlen(value)) : NULL, literal});
}

void add_json_detail(Arena *arena, Details *details, const char *key, json_t *value)
{
    char *text = json_dumps(value, JSON_ENCODE_ANY);
    add_detail(arena, details, key, text, true);
    release(text);
    json_decref(value);
}

void report_effort(Findings *findings, uint64_t states, const char *noun, uint64_t transitions)
{
    Arena *arena = &findings->arena;
    findings->summary = arena_format(arena, "Explored %" PRIu64 " %s%s and %" PRIu64 " transition%s.", states, noun,
                                     plural(states), transitions, plural(transitions));
    add_detail(arena, &findings->details, "states", arena_format(arena, "%" PRIu64, states), true);
    add_detail(arena, &findings->details, "transitions", arena_format(arena, "%" PRIu64, transitions), true);
}

static void add_steps(Graph *witness, const Labels *labels, const Result *result)
{
    Notes *notes = witness->notes;
    for (EdgeId k = 0; k < result->trace.count; k++) {
        const TraceStep *step = &result->trace.items[k];
        const Moment *moment = &result->moments.items[k];
        PUSH(witness->edges, (Edge){labels_copy(witness->labels, labels, step->label), step->to});
        graph_end_row(witness);
        if (step->to == witness->states)
            describe_state(notes, witness->states++, moment->state);
        add_role(notes, k, k >= result->loop ? ROLE_LOOP : ROLE_STEM);
        APPEND(&notes->arena, notes->steps,
               (NotedStep){k, .time = moment->time ? arena_format(&notes->arena, "%s", moment->time) : NULL});
    }
}

void make_timed_witness(Findings *findings)
{
    const Result *result = witnessed(findings);
    if (result->verdict == VERDICT_UNKNOWN)
        return;
    Graph *witness = findings->witness = graph_new();
    Notes *notes = notes_of(witness);
    Text caption = {0};
    print_verdict(&caption, result, false);
    if (result->blame)
        text_format(&caption, ". %s", result->blame);
    else if (result->remarks.count > 0 && LAST(result->remarks).before == result->trace.count)
        text_format(&caption, ". %s", LAST(result->remarks).text);
    notes->caption = text_keep(&caption, &notes->arena);
    notes->loop = result->loop;
    if (result->start)
        describe_state(notes, 0, result->start);
    add_steps(witness, findings->graph->labels, result);
    if (result->loop != NONE)
        return;
    graph_end_row(witness);
    set_mark(notes, witness->states - 1, result->ends_dead ? MARK_DEADLOCK : MARK_CUT);
    size_t marked = result->blame ? result->culprit : result->trace.count - 1;
    if (marked < result->trace.count)
        add_role(notes, (EdgeId)marked, result->verdict == VERDICT_FAILS ? ROLE_OFFENDING : ROLE_GOAL);
}
