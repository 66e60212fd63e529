/* The size of a system. */
#ifndef CONFORMANCE_STATISTICS_H
#define CONFORMANCE_STATISTICS_H

#include "lts/graph.h"
#include "support/io/output.h"

/* The graph holds all of its rows. */
void write_statistics(Output *output, Graph *graph);

#endif
