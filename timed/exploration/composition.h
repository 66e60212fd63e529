/* Automata that run together: all of a model, an operand of a query, or two operands of which one follows the other. */
#ifndef EXPLORATION_COMPOSITION_H
#define EXPLORATION_COMPOSITION_H

#include "support/tables/tuples.h"
#include "timed/automata/evaluate.h"

typedef enum { OPERAND_AUTOMATON, OPERAND_PARALLEL, OPERAND_CONJUNCTION } OperandKind;

typedef struct Operand {
    OperandKind kind;
    AutomatonId automaton;
    VECTOR(const struct Operand *) parts;
    Span span;
} Operand;

static inline Operand operand_for(AutomatonId automaton, Span span)
{
    return (Operand){OPERAND_AUTOMATON, automaton, .span = span};
}

/* One occurrence of an automaton, with cells and clocks of its own. */
typedef struct {
    const Automaton *automaton;
    Placement placement;
    uint32_t cell; /* of its location */
} Seat;

typedef struct {
    Use use;
    Numbers takers; /* the seats that move together */
} Share;

typedef struct {
    uint32_t first_seat, end_seat;
    uint32_t first_cell, end_cell;
    Share *events; /* null if they meet on channels */
    bool has_internal_steps;
} Side;

/* What all searches for one report have done. */
typedef struct {
    uint64_t zones, transitions;
    bool stopped_early, quiet;
} Effort;

/* ECDAR's queries differ from the paper's in that inputs are never refused, and that the left must match them. */
typedef enum { THEORY_SIMULATION, THEORY_ECDAR } Theory;

typedef struct {
    Model *model;
    Effort *effort;
    Arena arena;
    Theory theory;
    VECTOR(Seat) seats;
    Side sides[2];
    size_t side_count;
    Placement whole; /* for queries on a whole model */
    size_t cells, dimension;
    int64_t *largest; /* by clock, of the bounds met so far that depend on the state */
    bool has_urgent_channels;
    Tuples initial; /* the discrete states whose invariants hold at the start */
} Composition;

Composition *compose_model(Model *model, Effort *effort);

/* The right may be null. The last clock is then a spare one, which no automaton uses. */
Composition *compose_operands(Model *model, Effort *effort, Theory theory, const Operand *left, const Operand *right);

void composition_free(Composition *composition);

/* For one that may have no initial state. */
void need_initial_state(const Composition *composition);

static inline const Location *location_at(const Seat *seat, const Cell *cells)
{
    return &seat->automaton->locations.items[cells[seat->cell]];
}

static inline const Cell *initial_cells(const Composition *composition, uint32_t number)
{
    return (const Cell *)tuple_items(&composition->initial, number);
}

/* One that changes nothing. */
Evaluation evaluation_in(const Composition *composition, const Placement *placement, const Cell *cells, Arena *arena);

void print_operand(Text *text, const Model *model, const Operand *operand);

#endif
