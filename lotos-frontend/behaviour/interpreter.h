/* All that it takes to run a program on terms, and to name what it does. */
#ifndef LOTOS_INTERPRETER_H
#define LOTOS_INTERPRETER_H

#include "lotos-frontend/behaviour/moves.h"
#include "lts/labels.h"
#include "support/tables/map.h"

/* Its parts point at one another, so it stays where it is. */
typedef struct {
    Program *program;
    Terms terms;
    Offers offers;
    Agreement *agreement;
    Mover *mover;
    Labels *labels;
    Map label_of; /* by gate and offers */
} Interpreter;

/* With a table for them, moves say who takes part. */
void interpreter_init(Interpreter *interpreter, Program *program, Labels *labels, Tuples *casts);
void interpreter_free(Interpreter *interpreter);

/* After a job was abandoned in the middle: what was remembered stays good. */
void interpreter_reset(Interpreter *interpreter);

TermId first_term(Interpreter *interpreter);

/* One of the root, or a hidden one. */
void print_gate(Text *text, const Program *program, Gate gate);

LabelId make_label(Interpreter *interpreter, Gate gate, OffersId offers);

/* The gate is the root's, or internal; the offers are closed. */
static inline LabelId label_for(Interpreter *interpreter, Gate gate, OffersId offers)
{
    LabelId label = map_get(&interpreter->label_of, pair_key(gate, offers));
    return label != NONE ? label : make_label(interpreter, gate, offers);
}

#endif
