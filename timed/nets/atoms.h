/* What a formula can say of a marking. */
#ifndef NETS_ATOMS_H
#define NETS_ATOMS_H

#include "ebbttl/properties.h"
#include "timed/nets/net.h"

typedef enum {
    COMPARE_LESS,
    COMPARE_AT_MOST,
    COMPARE_EQUAL,
    COMPARE_UNEQUAL,
    COMPARE_AT_LEAST,
    COMPARE_GREATER
} Comparison;

/* A constant, and the tokens of some places. */
typedef struct {
    int64_t constant;
    Numbers places;
} TokenSum;

typedef struct {
    enum { ATOM_DEADLOCK, ATOM_FIREABLE, ATOM_COMPARISON } kind;
    Numbers transitions;
    TokenSum left, right;
    Comparison comparison;
} NetAtom;

Logic net_logic(Net *net);

/* As it would be typed. */
void print_net_atom(Text *text, const Net *net, const NetAtom *atom);

#endif
