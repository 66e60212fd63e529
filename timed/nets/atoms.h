/* What a formula can say of a marking. */
#ifndef NETS_ATOMS_H
#define NETS_ATOMS_H

#include "ebbttl/properties.h"
#include "timed/common/relation.h"
#include "timed/nets/net.h"

/* A constant, and the tokens of some places. */
typedef struct {
    int64_t constant;
    Numbers places;
} TokenSum;

typedef struct {
    enum { ATOM_DEADLOCK, ATOM_FIREABLE, ATOM_COMPARISON } kind;
    Numbers transitions;
    TokenSum left, right;
    Relation comparison;
} NetAtom;

Logic net_logic(Net *net);

/* As it would be typed. */
void print_net_atom(Text *text, const Net *net, const NetAtom *atom);

#endif
