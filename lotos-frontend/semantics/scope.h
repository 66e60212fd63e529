/* What names mean at a place in the text, for one kind of name. Look-up takes constant time. A zeroed scope is empty.
 */
#ifndef LOTOS_SCOPE_H
#define LOTOS_SCOPE_H

#include "lotos-frontend/syntax/expression.h"
#include "support/io/diagnostics.h"

/* A suggestion costs a pass over the scope; after this many errors, they would make checking quadratic. */
enum { MOST_SUGGESTIONS = 50 };

typedef struct {
    Name name;
    void *meaning;
    uint32_t shadowed; /* the binding that this one hides, or NONE */
} Binding;

typedef struct {
    VECTOR(Binding) bindings; /* a stack */
    Numbers innermost;        /* by name */
} Scope;

/* Declares a name in the group that began when there were `group` bindings; twice in one group is an error.
   `kind` is, say, "gate". Returns the binding's index. */
uint32_t scope_declare(Scope *scope, size_t group, Name name, void *meaning, const char *kind,
                       Diagnostics *diagnostics);

/* The index of the name's innermost binding, or NONE. */
uint32_t scope_find(const Scope *scope, NameId name);

/* Reports a name that scope_find does not know, with the nearest that it does. */
void scope_report_missing(const Scope *scope, Name name, const char *kind, Diagnostics *diagnostics);

/* Drops all but the first `count` bindings. */
void scope_leave(Scope *scope, size_t count);

void scope_free(Scope *scope);

#endif
