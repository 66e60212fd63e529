#include "lotos-frontend/simulator/simulation.h"

#include "lotos-frontend/simulator/processes.h"

Simulation *simulation_new(Program *program)
{
    Simulation *simulation = NEW(Simulation);
    simulation->labels = labels_new();
    simulation->names.caseless = true;
    interpreter_init(&simulation->interpreter, program, simulation->labels, &simulation->casts);
    tuples_intern(&simulation->seats, NULL, 0);
    simulation->first = first_term(&simulation->interpreter);
    name_seats(simulation, simulation->first);
    return simulation;
}

void simulation_free(Simulation *simulation)
{
    interpreter_free(&simulation->interpreter);
    labels_free(simulation->labels);
    tuples_free(&simulation->casts);
    release(simulation->run.items);
    tuples_free(&simulation->seats);
    release(simulation->seat_names.items);
    strings_free(&simulation->names);
    release(simulation->name_counts.items);
    arena_free(&simulation->arena);
    release(simulation);
}

void list_choices(Simulation *simulation, TermId term, Choices *choices)
{
    Interpreter *interpreter = &simulation->interpreter;
    Moves moves = moves_of(interpreter->mover, term);
    Numbers closed = {0};
    choices->count = 0;
    FOR_EACH(const Move, move, moves) {
        agree_in_term(&interpreter->agreement, move->target, move->offers, &closed);
        FOR_EACH(const OffersId, offers, closed)
            PUSH(*choices, (Choice){label_for(interpreter, move->gate, *offers), *offers, move->target, move->cast});
    }
    release(closed.items);
}

TermId outcome_of(Simulation *simulation, Choice choice)
{
    return carry_out(&simulation->interpreter.agreement, choice.target, choice.offers);
}

void take_choice(Simulation *simulation, Choice choice)
{
    TermId after = outcome_of(simulation, choice);
    PUSH(simulation->run, (Taken){choice, after});
    name_seats(simulation, after);
}

bool has_terminated(const Simulation *simulation)
{
    return simulation->run.count > 0 && label_is_exit(simulation->labels, LAST(simulation->run).choice.label);
}
