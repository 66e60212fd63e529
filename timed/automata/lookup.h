/* The names that formulas use on a .ta or IMITATOR model. Each is `Automaton.name`, or `name` where that is unique. */
#ifndef AUTOMATA_LOOKUP_H
#define AUTOMATA_LOOKUP_H

#include "timed/automata/model.h"

typedef struct {
    Span owner; /* with no source if there is none */
    Span name;
} QualifiedName;

/* Splits at the first dot. */
QualifiedName qualified_name(Span whole);

/* A location or a label, as a test of the location cells; null if there is none. */
Expression *lookup_proposition(Model *model, QualifiedName name);

/* NONE if there is none. */
RealId lookup_real(const Model *model, QualifiedName name);

/* Says that there is no such `kind` of thing, and which name was perhaps meant. */
_Noreturn void fail_unknown_name(const Model *model, QualifiedName name, const char *kind);

#endif
