#include "timed/power/request.h"

#include "support/cli/suggestion.h"
#include "timed/automata/atoms.h"
#include "timed/automata/formats/conditions.h"
#include "timed/automata/lookup.h"

#include <string.h>

static const Source *option_source(Model *model, const char *name, const char *text)
{
    return source_from_text(&model->arena, arena_format(&model->arena, "--%s", name), text, strlen(text));
}

Fraction read_time_bound(Model *model, const char *text)
{
    const Token *first =
        split_tokens(&model->arena, excerpt_of(option_source(model, "time-bound", text)), DIALECT_QUERIES);
    ConditionReader reader = {.cursor = {.token = first}, .model = model};
    Fraction bound = read_constant(&reader);
    need_end(&reader.cursor, "the end of the number");
    if (bound.numerator < 0)
        fail_at(span_since(&reader.cursor, first), STATUS_ERROR, "the time bound cannot be negative");
    return bound;
}

static RealId weight_named(const Model *model, const Source *name)
{
    Span span = {name, 0, (uint32_t)strlen(name->text)};
    RealId real = lookup_real(model, (QualifiedName){.name = span});
    if (real != NONE && model->reals.items[real].kind == REAL_WEIGHT)
        return real;
    Strings weights = {0};
    FOR_EACH(const Real, weight, model->reals)
        if (weight->kind == REAL_WEIGHT)
            strings_intern(&weights, weight->name, strlen(weight->name));
    fail_undeclared(span, "weight", &weights);
}

Aims read_aims(Model *model, const Arguments *given, Properties *properties)
{
    Aims aims = {0};
    FOR_EACH(const Argument, argument, *given) {
        RealId weight = weight_named(model, option_source(model, argument->option, argument->text));
        APPEND(&model->arena, aims, (Aim){weight, strcmp(argument->option, "max") == 0});
        PUSH(properties->all,
             (Property){.text = arena_format(&model->arena, "%s %s", argument->option, argument->text)});
    }
    return aims;
}

void check_runnable(Model *model, const Properties *properties)
{
    Numbers observed = {0};
    FOR_EACH(const Property, property, properties->all)
        if (property->formula)
            add_formula_variables(&observed, property->formula);
    numbers_make_set(&observed);
    Dynamics *dynamics = dynamics_new(model, &observed);
    for (RealId k = 0; k < model->reals.count; k++) {
        const Real *real = &model->reals.items[k];
        if (real->kind == REAL_PARAMETER && !real->is_set &&
            (is_read_by_model(dynamics->liveness, k) || numbers_find(observed.items, observed.count, k) != NONE))
            fail_at(real->span, STATUS_ERROR, "the parameter %s has no value; give it one with --set %s=VALUE",
                    real->name, real->name);
    }
    bool starts = false;
    FOR_EACH(const Start, start, dynamics->starts)
        starts |= start->states.count > 0;
    if (!starts)
        fail_at(model->start, STATUS_ERROR, "there is no initial state, as an invariant is false at the start");
    dynamics_free(dynamics);
    release(observed.items);
}
