/* Graphviz crashes, or ends the process, when memory runs out. So it runs in a process of its own. */
#ifndef DOT_EXPORT_APART_H
#define DOT_EXPORT_APART_H

#include "support/io/output.h"

/* Returns if the job has written all of its output; otherwise the command is abandoned. Nothing was written before. */
void run_apart(void (*job)(void *context, Output *output), void *context, Output *output);

#endif
