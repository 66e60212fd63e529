#include "timed/automata/lookup.h"

#include "support/cli/suggestion.h"

#include <string.h>

QualifiedName qualified_name(Span whole)
{
    const char *dot = memchr(span_text(whole), '.', whole.length);
    if (!dot)
        return (QualifiedName){.name = whole};
    uint32_t before = (uint32_t)(dot - span_text(whole));
    return (QualifiedName){{whole.source, whole.offset, before},
                           {whole.source, whole.offset + before + 1, whole.length - before - 1}};
}

static AutomatonId owner_of(const Model *model, QualifiedName name)
{
    if (!name.owner.source)
        return NONE;
    AutomatonId owner = strings_find(&model->automaton_names, span_text(name.owner), name.owner.length);
    if (owner == NONE)
        fail_undeclared(name.owner, "automaton", &model->automaton_names);
    return owner;
}

static _Noreturn void fail_ambiguous(const Model *model, Span name, AutomatonId one, AutomatonId other)
{
    fail_at(name, STATUS_ERROR, "%.*s is ambiguous: write %s.%.*s or %s.%.*s", SPAN_ARGUMENTS(name),
            model->automata.items[one].name, SPAN_ARGUMENTS(name), model->automata.items[other].name,
            SPAN_ARGUMENTS(name));
}

static bool has_label(const Location *location, uint32_t label)
{
    FOR_EACH(const uint32_t, own, location->labels)
        if (*own == label)
            return true;
    return false;
}

Expression *lookup_proposition(Model *model, QualifiedName name)
{
    AutomatonId owner = owner_of(model, name);
    uint32_t label = strings_find(&model->labels, span_text(name.name), name.name.length);
    Span span = name.owner.source ? span_join(name.owner, name.name) : name.name;
    AutomatonId found = NONE;
    Expression *any = NULL;
    for (AutomatonId id = 0; id < model->automata.count; id++) {
        if (owner != NONE && id != owner)
            continue;
        const Automaton *automaton = &model->automata.items[id];
        uint32_t named = find_location(model, id, span_text(name.name), name.name.length);
        if (named != NONE && found != NONE && label == NONE)
            fail_ambiguous(model, name.name, found, id);
        found = named == NONE ? found : id;
        /* A label hides the locations of its name, unless the automaton is named. */
        if (named != NONE && (label == NONE || owner != NONE))
            any = expression_cell_is(&model->arena, automaton->first_cell, named, span);
        else
            for (uint32_t k = 0; label != NONE && k < automaton->locations.count; k++)
                if (has_label(&automaton->locations.items[k], label))
                    any = expression_join(&model->arena, EXPRESSION_ANY, any,
                                          expression_cell_is(&model->arena, automaton->first_cell, k, span));
    }
    return any;
}

RealId lookup_real(const Model *model, QualifiedName name)
{
    AutomatonId owner = owner_of(model, name);
    RealId found = NONE;
    for (RealId id = 0; id < model->reals.count; id++) {
        const Real *real = &model->reals.items[id];
        if ((owner != NONE && real->owner != owner) || strlen(real->name) != name.name.length ||
            memcmp(real->name, span_text(name.name), name.name.length) != 0)
            continue;
        if (found != NONE)
            fail_ambiguous(model, name.name, model->reals.items[found].owner, real->owner);
        found = id;
    }
    return found;
}

void fail_unknown_name(const Model *model, QualifiedName name, const char *kind)
{
    AutomatonId owner = owner_of(model, name);
    Strings known = {0};
    FOR_EACH(const Automaton, automaton, model->automata)
        if (owner == NONE || automaton_id(model, automaton) == owner)
            FOR_EACH(const Location, location, automaton->locations)
                strings_intern(&known, location->name, strlen(location->name));
    FOR_EACH(const char *const, label, model->labels.texts)
        strings_intern(&known, *label, strlen(*label));
    FOR_EACH(const Real, real, model->reals)
        if (owner == NONE || real->owner == owner)
            strings_intern(&known, real->name, strlen(real->name));
    fail_undeclared(name.name, kind, &known);
}
