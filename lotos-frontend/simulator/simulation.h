/* A run of a program, step by step, on terms. Unlike the search, it knows who does what. */
#ifndef LOTOS_SIMULATION_H
#define LOTOS_SIMULATION_H

#include "lotos-frontend/behaviour/interpreter.h"
#include "lotos-frontend/simulator/roster.h"
#include "lts/graph.h"

/* A step that can be taken. What follows it is not evaluated until it is. */
typedef struct {
    LabelId label;
    OffersId offers;
    TermId target;
    CastId cast;
} Choice;

typedef VECTOR(Choice) Choices;

typedef struct {
    Choice choice;
    TermId after;
} Taken;

typedef struct {
    Interpreter interpreter;
    Labels *labels;
    Tuples casts;
    TermId first;
    VECTOR(Taken) run;
    Register names;
} Simulation;

Simulation *simulation_new(Program *program);
void simulation_free(Simulation *simulation);

static inline TermId current_of(const Simulation *simulation)
{
    return simulation->run.count ? LAST(simulation->run).after : simulation->first;
}

/* Replaces what `choices` holds. */
void list_choices(Simulation *simulation, TermId term, Choices *choices);

TermId outcome_of(Simulation *simulation, Choice choice);
void take_choice(Simulation *simulation, Choice choice);

/* Whether the run's last step was `exit`. */
bool has_terminated(const Simulation *simulation);

#endif
