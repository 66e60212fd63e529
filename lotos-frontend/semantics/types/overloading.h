/* The sorts of expressions. An overloaded name is resolved by its arguments, by the sort wanted of it, and by `of`;
   a variable hides a constant. Each function reports what is wrong, and says whether all went well. */
#ifndef LOTOS_OVERLOADING_H
#define LOTOS_OVERLOADING_H

#include "lotos-frontend/semantics/types/types.h"

typedef struct {
    View view;
    const Scope *variables; /* each binding means a Declaration */
} Context;

/* Null if there is none. */
const Declaration *innermost_variable(const Scope *variables);

/* Gives a variable its slot, in the group that began when there were `group` bindings. */
void declare_variable(Scope *variables, size_t group, Declaration *declaration, Diagnostics *diagnostics);

/* Gives the variables their sorts and slots, as one group. */
void declare_variables(View view, Scope *variables, Declarations *declarations);

/* With NONE, the expression must have just one possible sort. */
bool resolve_expression(Context context, Expression *expression, SortId wanted);

/* As that sort if it can be; else as with NONE. */
bool resolve_preferring(Context context, Expression *expression, SortId preferred);

bool resolve_condition(Context context, Condition *condition);

/* Reports the errors that it has whatever its sort, for a place whose own sort is in error. */
void resolve_leniently(Context context, Expression *expression);

#endif
