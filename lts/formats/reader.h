/* Reads a transition system in whichever format it comes. */
#ifndef LTS_READER_H
#define LTS_READER_H

#include "lts/graph.h"

typedef struct LtsReader LtsReader;

/* "-" is standard input. The graph is new, and stays the caller's. */
LtsReader *lts_open(const char *path, Graph *graph, bool quiet);
void lts_close(LtsReader *reader);

const char *lts_name(const LtsReader *reader);

/* Adds a block of rows to the graph, or all of an .aut file; false if the system has then ended. */
bool lts_advance(LtsReader *reader);

/* Whether lts_advance would return within the time given. */
bool lts_ready(const LtsReader *reader, int milliseconds);

/* A complete system, without its notes. A partial one ends the job with STATUS_UNKNOWN. */
Graph *lts_read_whole(const char *path, bool quiet);

/* Any system, with its notes. If `enough` is not null, reading stops as soon as that says so. */
Graph *lts_read_noted(const char *path, bool quiet, bool (*enough)(const Graph *graph, const void *context),
                      const void *context);

#endif
