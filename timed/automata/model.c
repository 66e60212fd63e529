#include "timed/automata/model.h"

#include "support/cli/suggestion.h"
#include "timed/automata/uppaal/names.h"

#include <string.h>

void model_free(Model *model)
{
    FOR_EACH(Automaton, automaton, model->automata)
        map_free(&automaton->port_numbers);
    strings_free(&model->automaton_names);
    strings_free(&model->labels);
    strings_free(&model->location_names);
    map_free(&model->location_numbers);
    if (model->names)
        names_free(model->names);
    arena_free(&model->arena);
    release(model);
}

Automaton *model_add_automaton(Model *model, const char *name, Span span)
{
    uint32_t number = strings_intern(&model->automaton_names, name, strlen(name));
    if (number < model->automata.count)
        fail_at(span, STATUS_ERROR, "there is already an automaton %s, on line %zu", name,
                span_line(model->automata.items[number].span));
    if (number == MAX_AUTOMATA)
        fail_at(span, STATUS_ERROR, "there are more than the limit of %d automata", MAX_AUTOMATA);
    APPEND(&model->arena, model->automata,
           (Automaton){name, span, .first_cell = (uint32_t)model->cells.count, .cells = 1,
                       .first_real = (RealId)model->reals.count});
    APPEND(&model->arena, model->cells, 0);
    APPEND(&model->arena, model->cell_types, NULL);
    return &LAST(model->automata);
}

Location *model_add_location(Model *model, const char *name, Span span)
{
    Automaton *automaton = &LAST(model->automata);
    uint64_t key = pair_key(automaton_id(model, automaton), strings_intern(&model->location_names, name, strlen(name)));
    uint32_t earlier = map_get(&model->location_numbers, key);
    if (earlier != NONE)
        fail_at(span, STATUS_ERROR, "%s already has a location %s, on line %zu", automaton->name, name,
                span_line(automaton->locations.items[earlier].span));
    map_put(&model->location_numbers, key, (uint32_t)automaton->locations.count);
    APPEND(&model->arena, automaton->locations, (Location){name, span, .delay = NONE});
    return &LAST(automaton->locations);
}

RealId model_add_real(Model *model, const char *name, RealKind kind, AutomatonId owner, Span span)
{
    FOR_EACH(const Real, real, model->reals)
        if (strcmp(real->name, name) == 0 &&
            (real->owner == owner || (model->format != FORMAT_UPPAAL && (real->owner == NONE || owner == NONE))))
            fail_at(span, STATUS_ERROR, "%s is already declared, on line %zu", name, span_line(real->span));
    if (model->reals.count == MAX_REALS)
        fail_at(span, STATUS_ERROR, "there are more than the limit of %d clocks, parameters and weights", MAX_REALS);
    APPEND(&model->arena, model->reals, (Real){name, kind, owner, .span = span});
    if (owner != NONE)
        model->automata.items[owner].reals++;
    return (RealId)model->reals.count - 1;
}

uint32_t find_location(const Model *model, AutomatonId automaton, const char *name, size_t length)
{
    uint32_t number = strings_find(&model->location_names, name, length);
    return number == NONE ? NONE : map_get(&model->location_numbers, pair_key(automaton, number));
}

void fail_clash(const Model *model, const Automaton *one, const Automaton *other, const Port *port)
{
    fail_at(port->span, STATUS_ERROR, "%s and %s both output %s, so they cannot be composed", one->name, other->name,
            model->events.items[port->event].name);
}

void refuse_clashing_outputs(Model *model)
{
    const Automaton **owners = ARENA_ARRAY(&model->arena, const Automaton *, model->events.count + 1);
    FOR_EACH(const Automaton, automaton, model->automata)
        FOR_EACH(const Port, port, automaton->ports)
            if (port->use == USE_OUTPUT) {
                if (owners[port->event])
                    fail_clash(model, owners[port->event], automaton, port);
                owners[port->event] = automaton;
            }
}

void add_port(Model *model, Automaton *automaton, Port port)
{
    if (!port_of(automaton, port.event))
        map_put(&automaton->port_numbers, port.event, (uint32_t)automaton->ports.count);
    APPEND(&model->arena, automaton->ports, port);
}

const Port *port_of(const Automaton *automaton, EventId event)
{
    uint32_t number = map_get(&automaton->port_numbers, event);
    return number == NONE ? NULL : &automaton->ports.items[number];
}

Linear with_settings(Model *model, Linear linear, Span place)
{
    Linear result = linear_constant(linear.constant);
    FOR_EACH(const Term, term, linear.terms) {
        const Real *real = term->real < model->reals.count ? &model->reals.items[term->real] : NULL;
        if (real && real->is_set)
            result.constant = fraction_add(result.constant, fraction_multiply(term->factor, real->value, place), place);
        else
            APPEND(&model->arena, result.terms, *term);
    }
    return result;
}

void print_real(Text *text, const Model *model, RealId real)
{
    const Real *shown = &model->reals.items[real];
    FOR_EACH(const Real, other, model->reals)
        if (other != shown && shown->owner != NONE && strcmp(other->name, shown->name) == 0) {
            text_format(text, "%s.", model->automata.items[shown->owner].name);
            break;
        }
    text_add(text, shown->name);
}

void print_location(Text *text, const Automaton *automaton, uint32_t location)
{
    text_format(text, "%s.%s", automaton->name, automaton->locations.items[location].name);
}
