/* How states and edges look. Each role differs in its shape, its stroke or its words, and only then in colour, so that
   a picture reads in greyscale. */
#ifndef DOT_STYLES_H
#define DOT_STYLES_H

#include "dot-export/canvas.h"
#include "lts/notes.h"

#define COLOUR_OF_LOOP "#1f4e9e"
#define COLOUR_OF_FAULT "#b3261e"
#define COLOUR_OF_GOAL "#1b6e2d"
#define COLOUR_OF_FADED "#9a9a9a"

/* Beside the roles of lts/notes.h, for a witness that is laid over its model: the edge is in it. */
enum { ROLE_EVIDENCE = 16 };

void style_state(Agnode_t *node, const Graph *graph, StateId state);

/* `steps` says which steps of the trace the edge is, and may be empty. */
void style_edge(Agedge_t *arrow, const Graph *graph, EdgeId edge, const char *steps);

/* What is not in the witness. */
void style_faded(void *object);

/* The witness's verdict, and a key to the roles that it has. */
void add_caption(Agraph_t *canvas, const Graph *graph, bool with_key);

/* The label with its origin, and cut short if it would dwarf the picture. */
void print_short_label(Text *text, const Graph *graph, EdgeId edge);

#endif
