/* The syntax tree of an ACT ONE type definition. */
#ifndef LOTOS_TYPE_TREE_H
#define LOTOS_TYPE_TREE_H

#include "lotos-frontend/syntax/expression.h"

typedef struct {
    Name name;
    bool formal;
    Span pragma;
} SortDeclaration;

typedef struct {
    Name name;
    bool infix, formal;
    Span pragma;
    Names arguments;
    Name result;
} OperationDeclaration;

typedef struct {
    VECTOR(Condition) premisses;
    Condition sides;
    Name sort;
    Declarations common, own; /* the variables declared before all `ofsort`, and after its own */
    bool formal;
} EquationText;

/* `new for old` */
typedef struct {
    Name new, old;
} Replacement;

typedef VECTOR(Replacement) Replacements;

typedef struct {
    Name name;
    enum { TYPE_EXTENDS, TYPE_RENAMES, TYPE_ACTUALISES } form;
    Names imports; /* when it renames or actualises, the one type that it does that to */
    Names actuals;
    Replacements sort_names, operation_names;
    VECTOR(SortDeclaration) sorts;
    VECTOR(OperationDeclaration) operations;
    VECTOR(EquationText) equations;
} TypeDefinition;

typedef VECTOR(TypeDefinition *) TypeDefinitions;

#endif
