/* The state-class graph of Berthomieu and Menasche. A class is a marking, and the times from now at which its enabled
   transitions may fire. Classes merge only if they are equal. */
#ifndef NETS_CLASSES_H
#define NETS_CLASSES_H

#include "lts/explorer/next_state.h"
#include "lts/graph.h"
#include "timed/nets/net.h"

typedef struct Classes Classes;

/* The graph gets the labels and the caveats. */
Classes *classes_new(const Net *net, Graph *graph);
void classes_free(Classes *classes);

NextState classes_language(Classes *classes);

#endif
