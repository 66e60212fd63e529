/* A Graphviz graph under construction. */
#ifndef DOT_CANVAS_H
#define DOT_CANVAS_H

#include "support/io/output.h"

#include <cgraph.h>

Agraph_t *canvas_new(void);

/* Writes "dot", or lays the canvas out and renders it in another of Graphviz's formats; then frees it. */
void canvas_write(Agraph_t *canvas, const char *format, Output *output);

Agnode_t *canvas_node(Agraph_t *canvas, const char *format, ...) PRINTF_LIKE(2, 3);
Agedge_t *canvas_edge(Agraph_t *canvas, Agnode_t *from, Agnode_t *to);

/* Sets attributes of a node, an edge or the graph, from a list such as "shape=box style=bold,dashed". */
void canvas_style(void *object, const char *format, ...) PRINTF_LIKE(2, 3);

/* Sets an attribute to text that shows as it is: Graphviz finds no escape or entity in it. */
void canvas_text(void *object, const char *attribute, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
