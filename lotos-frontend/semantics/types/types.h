/* What type definitions mean, and which sorts and operations are in view at a place in the text. */
#ifndef LOTOS_TYPES_H
#define LOTOS_TYPES_H

#include "lotos-frontend/data/algebra.h"
#include "lotos-frontend/semantics/scope.h"
#include "lotos-frontend/syntax/type_tree.h"
#include "support/tables/map.h"

/* All that a type has, its imports included. Each list is sorted. */
typedef struct {
    Numbers sorts, operations, equations;
    bool damaged; /* an error has left something out, so what is missing from it is not reported again */
} Presentation;

typedef struct {
    const TypeDefinition *definition;
    enum { TYPE_UNSEEN, TYPE_OPEN, TYPE_KNOWN } progress;
    bool parameterised;
    Presentation presentation;
} Type;

typedef struct {
    Algebra *algebra;
    Arena arena;
    Diagnostics *diagnostics;
    NameId true_name, false_name;
    Scope user_types, library_types;
    VECTOR(Numbers) sorts_named, operations_named; /* by name */
    Numbers numeric_sorts;
    Numbers sort_viewers, operation_viewers; /* how many types in scope, with no formal parameters, have each */
    size_t damaged;                          /* how many of those are */
    Numbers operations_in_use, equations_in_use;
    size_t depth;
} Types;

/* What can be named: within a type its presentation, and in a behaviour, with no presentation, all that is in scope. */
typedef struct {
    Types *types;
    const Presentation *presentation;
} View;

void types_init(Types *types, Algebra *algebra, Strings *names, Diagnostics *diagnostics);

/* Finishes the algebra. */
void types_finish(Types *types);

/* Brings the types of one block into scope, in any order, and checks them. Returns what types_leave needs. */
size_t types_enter(Types *types, const TypeDefinitions *definitions);
void types_leave(Types *types, size_t mark);

SortId types_add_sort(Types *types, Sort sort);
OperationId types_add_operation(Types *types, Operation operation);

bool view_has_sort(View view, SortId sort);
bool view_has_operation(View view, OperationId operation);
bool view_is_damaged(View view);

/* All operations of that name, in view or not. */
Numbers operations_named(const Types *types, NameId name);

/* The sort of that name, or NONE. The user's hides the library's; two of the user's are an error. */
SortId view_find_sort(View view, Name name);

/* The same, with an error if there is none. */
SortId view_need_sort(View view, Name name);

/* The operation with this name and these sorts, or NONE. */
OperationId view_find_operation(View view, NameId name, bool infix, Profile arguments, SortId result);

/* A hint to append to a message, or nothing. */
const char *library_hint(Name name);

#endif
