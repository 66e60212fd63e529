#include "lotos-frontend/simulator/narrate.h"

#include <string.h>

enum { VALUE_BYTES = 200, ACTION_BYTES = 80, WAITS_LISTED = 20 };

static void print_place(Text *text, Span span)
{
    text_format(text, "%s:%zu", span.source->name, span_line(span));
}

static void print_source(Text *text, Span span)
{
    text_add_on_one_line(text, span_text(span), span.length, text->count + ACTION_BYTES);
}

/* A process's name, and the definition that it runs now if that has another. */
static void print_who(Text *text, const char *name, const Behaviour *place)
{
    Span owner = place->owner->name.span;
    text_add(text, name);
    if (strcspn(name, "#") != owner.length || strncasecmp(name, span_text(owner), owner.length) != 0)
        text_format(text, ", in %.*s", SPAN_ARGUMENTS(owner));
}

static void print_variables(Text *text, const Simulation *simulation, TermId closure)
{
    const Program *program = simulation->interpreter.program;
    const Code *code = code_at(program, term_at(&simulation->interpreter.terms, closure).code);
    uint32_t count = tuple_length(&program->variable_sets, code->live);
    for (uint32_t k = 0; k < count; k++) {
        const Declaration *variable = code->source->scope;
        while (variable->slot != tuple_items(&program->variable_sets, code->live)[k])
            variable = variable->outer;
        text_format(text, "%s%.*s = ", k ? ", " : " (", SPAN_ARGUMENTS(variable->name.span));
        print_value(text, &program->rewriter->values, term_values(&simulation->interpreter.terms, closure)[k],
                    text->count + VALUE_BYTES);
    }
    text_add(text, count ? ")" : "");
}

void narrate_step(Output *output, Simulation *simulation, size_t number, Choice choice)
{
    Text *text = &output->buffer;
    Actors actors = {0};
    list_actors(&simulation->names, number - 1, choice.cast, &actors);
    output_format(output, "%4zu  ", number);
    print_label(text, simulation->labels, choice.label);
    text_add(text, "\n");
    FOR_EACH(const Actor, actor, actors) {
        text_add(text, "        ");
        print_place(text, actor->action->span);
        text_add(text, ": ");
        print_who(text, actor->name, actor->action);
        if (actor->closure != TERM_STOPPED)
            print_variables(text, simulation, actor->closure);
        text_add(text, ": ");
        print_source(text, actor->action->extent);
        text_add(text, "\n");
    }
    release(actors.items);
}

void narrate_choices(Output *output, Simulation *simulation, const Choices *choices)
{
    Actors actors = {0};
    for (size_t k = 0; k < choices->count; k++) {
        list_actors(&simulation->names, simulation->run.count, choices->items[k].cast, &actors);
        output_format(output, "  [%zu] ", k + 1);
        print_label(&output->buffer, simulation->labels, choices->items[k].label);
        FOR_EACH(const Actor, actor, actors)
            output_format(output, "%s%s:%zu", actor == actors.items ? "    by " : ", ", actor->name,
                          span_line(actor->action->span));
        output_add(output, "\n");
    }
    release(actors.items);
}

/* The action as its partners must see it: under its outermost name, with its outputs evaluated. */
static void print_wait(Text *text, const Simulation *simulation, const Move *move, Gate gate, const Behaviour *action)
{
    const Program *program = simulation->interpreter.program;
    if (gate == GATE_BLOCKED)
        text_append(text, span_text(action->span), action->span.length);
    else
        print_gate(text, program, gate);
    const Value *values = offers_values(&simulation->interpreter.offers, move->offers);
    for (size_t k = 0; k < action->offers.count; k++) {
        const Declaration *input = &action->offers.items[k].variable;
        if (values[k] != NONE) {
            text_add(text, " !");
            print_value(text, &program->rewriter->values, values[k], text->count + VALUE_BYTES);
        } else if (input->name.span.source) {
            text_format(text, " ?%.*s : %.*s", SPAN_ARGUMENTS(input->name.span), SPAN_ARGUMENTS(input->sort_name.span));
        } else {
            text_format(text, " any %.*s", SPAN_ARGUMENTS(input->sort_name.span));
        }
    }
    if (action->condition.left) {
        text_add(text, " [");
        print_source(text, span_join(action->condition.left->span, action->condition.right->span));
        text_add(text, "]");
    }
}

static void narrate_resident(Output *output, Simulation *simulation, const Population *population,
                             const Resident *resident, const char *name)
{
    Interpreter *interpreter = &simulation->interpreter;
    Text *text = &output->buffer;
    const Behaviour *place =
        code_at(interpreter->program, term_at(&interpreter->terms, resident->closure).code)->source;
    Moves moves = moves_of(interpreter->mover, resident->closure);
    while (place->branches.count > 0)
        place = place->branches.items[0];
    output_add(output, "  ");
    print_place(text, place->span);
    text_add(text, ": ");
    print_who(text, name, place);
    print_variables(text, simulation, resident->closure);
    text_add(text, moves.count == 0      ? ": none of its guards lets it act\n"
                   : resident->disabling ? ", right of [>, waits for\n"
                                         : " waits for\n");
    for (size_t k = 0; k < moves.count && k < WAITS_LISTED; k++) {
        Cast cast = cast_at(&simulation->casts, moves.items[k].cast);
        while (cast.left != NOBODY || cast.right != NOBODY)
            cast = cast_at(&simulation->casts, cast.left != NOBODY ? cast.left : cast.right);
        const Behaviour *action = code_at(interpreter->program, cast.code)->source;
        text_add(text, "        ");
        print_wait(text, simulation, &moves.items[k],
                   gate_outside(&interpreter->program->gates, population, resident, moves.items[k].gate), action);
        text_format(text, "    (line %zu)\n", span_line(action->span));
    }
    if (moves.count > WAITS_LISTED)
        text_format(text, "        and %zu more\n", moves.count - WAITS_LISTED);
}

void narrate_state(Output *output, Simulation *simulation)
{
    Population population =
        population_of(&simulation->interpreter.terms, &simulation->names.seats, current_of(simulation));
    const Member *member = simulation->names.rosters.items[simulation->run.count].members.items;
    FOR_EACH(const Resident, resident, population.residents) {
        if (resident->closure != TERM_STOPPED)
            narrate_resident(output, simulation, &population, resident, member->name);
        else if (member->name && population.residents.count > 1)
            output_format(output, "  %s has stopped\n", member->name);
        member++;
    }
    if (current_of(simulation) == TERM_STOPPED)
        output_add(output, "  No process is left.\n");
    population_free(&population);
}

void narrate_ending(Output *output, Simulation *simulation)
{
    if (has_terminated(simulation)) {
        output_add(output, "The specification has terminated successfully.\n");
        return;
    }
    output_add(output, "Deadlock: nothing can happen.\n");
    narrate_state(output, simulation);
}
