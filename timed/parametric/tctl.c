#include "timed/parametric/tctl.h"

#include "ebbttl/syntax/reading.h"
#include "support/cli/suggestion.h"
#include "support/io/kind.h"
#include "timed/automata/formats/imitator.h"

#include <string.h>

static EventId read_event(Reading *reading, const Model *model)
{
    Span name = read_name(reading, "an event");
    if (!name.source)
        return NONE;
    Strings known = {0};
    FOR_EACH(const Event, event, model->events)
        strings_intern(&known, event->name, strlen(event->name));
    EventId event = strings_find(&known, span_text(name), name.length);
    if (event == NONE && (name.length != 1 || *span_text(name) != 'i'))
        fail_undeclared(name, "event", &known);
    strings_free(&known);
    return event;
}

/* bound = "{" relation term ("," relation term)* "}" */
static Expression *read_bound(Reading *reading, Model *model)
{
    Arena *arena = &model->arena;
    Expression *all = NULL;
    do {
        const Lexeme *first = reading->word;
        Relation relation = take_relation(reading);
        if (relation == RELATION_NONE)
            unexpected_word(reading, "a comparison, as in {<= 3}");
        Linear limit = read_term(reading, model);
        Span span = span_join(first->span, reading->word[-1].span);
        FOR_EACH(const Term, term, limit.terms)
            if (model->reals.items[term->real].kind != REAL_PARAMETER)
                fail_at(span, STATUS_ERROR, "a time bound is made of numbers and parameters, and %s is neither",
                        model->reals.items[term->real].name);
        all =
            expression_join(arena, EXPRESSION_ALL, all,
                            comparison_new(arena, linear_variable(arena, time_variable(model)), relation, limit, span));
    } while (take_word(reading, ","));
    need_word(reading, "}");
    return all;
}

static const void *read_timing(Reading *reading, FormulaKind kind, void *model)
{
    const Formula shape = {.kind = kind};
    if (kind == FORMULA_AU)
        fail_at(reading->word[-1].span, STATUS_ERROR,
                "this logic has no AU; the paper's AU is a weak until, which is written AW");
    if (!is_temporal(&shape))
        return NULL;
    Timing *timing = ARENA_NEW(reading->arena, Timing);
    if (is_step(&shape)) {
        reading->word++;
        timing->event = read_event(reading, model);
        need_word(reading, kind == FORMULA_SOME_STEP ? ">" : "]");
    }
    if (take_word(reading, "{"))
        timing->bound = read_bound(reading, model);
    return timing;
}

Logic tctl_logic(Model *model)
{
    return (Logic){LOGIC_TCTL, read_model_atom, model, read_timing};
}

void add_tctl_file(Properties *properties, const Source *source)
{
    if (has_suffix(source->name, ".imiprop") || kind_of(source->text) == KIND_IMITATOR_PROPERTY)
        PUSH(properties->all, read_imitator_property(properties->logic->model, source));
    else
        properties_add_file(properties, source);
}

bool is_step(const Formula *formula)
{
    return formula->kind == FORMULA_SOME_STEP || formula->kind == FORMULA_EVERY_STEP;
}

bool is_until(const Formula *formula)
{
    return formula->kind == FORMULA_EU || formula->kind == FORMULA_AW || formula->kind == FORMULA_EF ||
           formula->kind == FORMULA_AG;
}

bool is_universal(const Formula *formula)
{
    return formula->kind == FORMULA_AW || formula->kind == FORMULA_AG || formula->kind == FORMULA_EVERY_STEP;
}

Errand errand_of(const Formula *until, const Region *universe, const Region *left, const Region *right)
{
    Errand errand = {0};
    if (until->kind == FORMULA_AW) {
        errand.safe = region_difference(universe, right);
        errand.goal = region_difference(&errand.safe, left);
        return errand;
    }
    errand.goal = (until->kind == FORMULA_AG ? region_difference : region_intersection)(universe, right);
    if (until->kind == FORMULA_EU) {
        errand.safe = region_intersection(universe, left);
        region_absorb(&errand.safe, region_copy(&errand.goal));
    } else {
        errand.safe = region_copy(universe);
    }
    return errand;
}

void errand_free(Errand *errand)
{
    region_free(&errand->safe);
    region_free(&errand->goal);
}
