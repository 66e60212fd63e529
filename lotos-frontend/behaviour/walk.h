/* What a sequential process can do now: goes through its choices, guards and `let`s, to its actions. */
#ifndef LOTOS_WALK_H
#define LOTOS_WALK_H

#include "lotos-frontend/behaviour/start.h"

typedef struct {
    Starter *starter;
    Renaming renaming;
    void *context;
    /* An action or `exit` whose gate, renamed, is not blocked. */
    void (*action)(void *context, CodeId action, Gate gate, Frame frame);
    /* A branch that is an instantiation or an operator, started and renamed: the process has all of its moves too. */
    void (*term)(void *context, TermId term);
} Walker;

void walk(const Walker *walker, CodeId id, Frame frame);

#endif
