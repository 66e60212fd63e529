#include "timed/polyhedra/telling.h"

void print_state(Text *text, const Dynamics *dynamics, SiteId site, Valuation values)
{
    const Model *model = dynamics->model;
    const Site *shown = dynamics->sites.items[site];
    for (size_t k = 0; k < model->automata.count; k++) {
        text_add(text, k ? " " : "");
        print_location(text, &model->automata.items[k], shown->locations[k]);
    }
    for (RealId real = 0; real < dynamics->time; real++) {
        RealKind kind = model->reals.items[real].kind;
        if (kind == REAL_PARAMETER ||
            (kind != REAL_WEIGHT && numbers_find(shown->dead.items, shown->dead.count, real) != NONE))
            continue;
        text_add(text, " ");
        print_real(text, model, real);
        text_add(text, "=");
        print_rational(text, values.items[real]);
    }
}

static void print_move(Text *text, const Dynamics *dynamics, const Move *move)
{
    const Model *model = dynamics->model;
    if (move->event != NONE)
        text_add(text, model->events.items[move->event].name);
    else
        print_location(text, &model->automata.items[move->mover],
                       dynamics->sites.items[move->target]->locations[move->mover]);
}

void tell_point(Teller teller, const Dynamics *dynamics, const RunPoint *point)
{
    Text state = {0};
    Text label = {0};
    print_state(&state, dynamics, point->site, point->values);
    if (point->move) {
        print_move(&label, dynamics, point->move);
        (point->move->event == NONE ? tell_hidden_step : tell_step)(
            teller, text_string(&label), rational_text(&teller.findings->arena, point->values.items[dynamics->time]),
            text_string(&state));
    } else {
        tell_start(teller, text_string(&state));
    }
    release(state.items);
    release(label.items);
}

static bool takes_part(const Model *model, const Move *move, AutomatonId automaton)
{
    return move->event == NONE ? move->mover == automaton
                               : port_of(&model->automata.items[automaton], move->event) != NULL;
}

void print_cycle(Text *text, const Dynamics *dynamics, const Moves *cycle)
{
    const Model *model = dynamics->model;
    for (size_t k = 0; cycle->count > 0 && k <= cycle->count; k++) {
        const Move *move = cycle->items[k % cycle->count];
        for (AutomatonId automaton = 0; automaton < model->automata.count; automaton++) {
            bool shown = false;
            FOR_EACH(const Move *const, any, *cycle)
                shown = shown || takes_part(model, *any, automaton);
            if (shown) {
                text_add(text, " ");
                print_location(text, &model->automata.items[automaton],
                               dynamics->sites.items[move->source]->locations[automaton]);
            }
        }
        if (k < cycle->count)
            text_format(text, " -%s->", move->event == NONE ? "i" : model->events.items[move->event].name);
    }
}
