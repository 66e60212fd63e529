/* Lets several threads run code that usually only reads its tables, with no lock in that code.

   A thread that *speculates* may read what is shared, but gives up, silently and with nothing changed, where it would
   add to a table, print a message or fail. Whoever started it then does that piece of work again, alone. */
#ifndef SUPPORT_SPECULATION_H
#define SUPPORT_SPECULATION_H

#include <stdbool.h>

/* Whether the job ran to its end. */
bool speculate(void (*job)(void *context), void *context);

/* Comes before each change to anything shared. It returns unless the thread is speculating. */
void stop_speculating(void);

#endif
