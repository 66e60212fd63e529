#include "lotos-frontend/simulator/simulation.h"

Simulation *simulation_new(Program *program)
{
    Simulation *simulation = NEW(Simulation);
    simulation->labels = labels_new();

    interpreter_init(&simulation->interpreter, program, simulation->labels, &simulation->casts);

    simulation->first = first_term(&simulation->interpreter);
    register_init(&simulation->names, &simulation->interpreter.terms, &simulation->casts, simulation->first);
    return simulation;
}

void simulation_free(Simulation *simulation)
{
    interpreter_free(&simulation->interpreter);
    labels_free(simulation->labels);
    tuples_free(&simulation->casts);
    release(simulation->run.items);
    register_free(&simulation->names);
    release(simulation);
}

void list_choices(Simulation *simulation, TermId term, Choices *choices)
{
    Interpreter *interpreter = &simulation->interpreter;
    Moves moves = moves_of(interpreter->mover, term);
    Numbers closed = {0};
    choices->count = 0;
    FOR_EACH(const Move, move, moves) {
        agree_in_term(interpreter->agreement, move->target, move->offers, &closed);
        FOR_EACH(const OffersId, offers, closed)
            PUSH(*choices, (Choice){label_for(interpreter, move->gate, *offers), *offers, move->target, move->cast});
    }
    release(closed.items);
}

TermId outcome_of(Simulation *simulation, Choice choice)
{
    return carry_out(simulation->interpreter.agreement, choice.target, choice.offers);
}

void take_choice(Simulation *simulation, Choice choice)
{
    TermId after = outcome_of(simulation, choice);
    register_step(&simulation->names, simulation->run.count, choice.cast, after);
    PUSH(simulation->run, (Taken){choice, after});
}

bool has_terminated(const Simulation *simulation)
{
    return simulation->run.count > 0 && label_is_exit(simulation->labels, LAST(simulation->run).choice.label);
}
