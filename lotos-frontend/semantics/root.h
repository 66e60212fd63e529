/* The process whose behaviour is the transition system. These work on the tree before its names are resolved. */
#ifndef LOTOS_ROOT_H
#define LOTOS_ROOT_H

#include "lotos-frontend/syntax/tree.h"
#include "support/io/diagnostics.h"

/* The specification; or the first process, for choice one that no library has brought; or null. */
Process *default_root(Process *top, const Source *source);

/* A new process that is just this instance, of the outermost process of that name. Its gates are those that the
   instance names, or if it names none, those of the definition. */
Process *root_calling(Process *top, Behaviour *instance, Arena *arena);

/* There must be one, and it must need no values. */
void check_root(const Process *root, const Source *source, Diagnostics *diagnostics);

#endif
