/* The Aldebaran format. It is written strictly, and read as other tools really write it. */
#ifndef LTS_AUT_H
#define LTS_AUT_H

#include "lts/formats/scanner.h"
#include "lts/graph.h"
#include "support/io/output.h"

/* Reads from the header, the current line, to the end. The graph gets the part that is reachable from the root. */
void aut_read(Scanner *scanner, Graph *graph, bool quiet);

/* The graph is complete, and holds all of its rows. */
void aut_write(Output *output, const Graph *graph);

/* The parts of that. The header of a partial system fails with STATUS_UNKNOWN. */
void aut_write_header(Output *output, Tally tally);
void aut_write_edge(Output *output, uint64_t source, const char *label, uint64_t target);

#endif
