/* Which labels each event of the formulas is true of. A pattern is run once on each label that it might fit. */
#ifndef CHECKER_ATOMS_H
#define CHECKER_ATOMS_H

#include "ebbttl/properties.h"
#include "lts/graph.h"
#include "support/tables/tuples.h"

/* A value that the model shows where a variable stands. Values are equal if they differ only in case and spacing. */
typedef uint32_t ValueId;

/* A pattern with a value for each of its variables. */
typedef uint32_t AtomId;

typedef VECTOR(const Pattern *) Patterns;

typedef struct {
    const Labels *labels;
    Arena arena;
    Strings index_keys;
    VECTOR(Patterns) patterns;    /* those that the properties use, by key */
    VECTOR(bool) pattern_matched; /* by pattern index */
    VECTOR(bool) label_used;
    Numbers used_labels;
    Tuples keys;
    VECTOR(Numbers) labels_of; /* by atom */
    Strings folded_values;
    VECTOR(const char *) value_texts;
    VECTOR(Numbers) domains;  /* by variable index: its values, in the order of their appearance */
    Tuples in_domain;         /* a variable and a value: a *showing* */
    VECTOR(Numbers) showings; /* the labels that make each */
    Numbers key;
    Slices shown;
} Atoms;

void atoms_init(Atoms *atoms, const Properties *properties, const Labels *labels);
void atoms_free(Atoms *atoms);

/* For an event that is in no formula. Before any edge is seen. */
void atoms_watch(Atoms *atoms, const Pattern *pattern);

/* Takes in the labels of the graph's edges from `first` on. */
void atoms_see_edges(Atoms *atoms, const Graph *graph, EdgeId first);

/* `values` is by variable index, and may be null if the pattern has none. */
AtomId atom_of(Atoms *atoms, const Pattern *pattern, const ValueId *values);

/* Of the value at this index of the variable's domain. */
uint32_t showing_of(Atoms *atoms, const Variable *variable, size_t index);

#endif
