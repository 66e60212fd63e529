/* The bytes of a file or a pipe, unpacked if they are gzip's. */
#ifndef IO_INFLOW_H
#define IO_INFLOW_H

#include "support/base/text.h"

typedef struct Inflow Inflow;

/* "-" is standard input. The name is for messages. */
Inflow *inflow_open(const char *path, const char *name);
void inflow_close(Inflow *inflow);

/* Waits at most once, and adds at most a block, which may be empty; false at the end. */
bool inflow_read(Inflow *inflow, Text *into);

/* Whether a read would return within the time given. */
bool inflow_ready(const Inflow *inflow, int milliseconds);

/* Prints "name: error: cause" and abandons. */
_Noreturn void inflow_refuse(const Inflow *inflow, const char *cause);

#endif
