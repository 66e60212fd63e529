/* A label as an event: a gate and its values, whatever the notation. `G !a !b`, `G(a, b)` and `G.a.b` are one event. */
#ifndef LTS_EVENT_H
#define LTS_EVENT_H

#include "support/base/text.h"

typedef struct {
    const char *text;
    size_t length;
} Slice;

typedef VECTOR(Slice) Slices;

/* Sets `parts` to the gate and then the values. A label in no known notation is all gate. */
void event_split(const char *label, Slices *parts);

/* Sets `parts` to the operation and the arguments of a value such as `cons (1, nil)`; false if it is not such a one. */
bool value_split(Slice value, Slices *parts);

/* Adds the text without its case and white space: the form in which gates and values compare. */
void text_add_folded(Text *text, Slice slice);

bool slices_fold_equal(Slice a, Slice b);

#endif
