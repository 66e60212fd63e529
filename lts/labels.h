/* The labels of a transition system, numbered from 0. */
#ifndef LTS_LABELS_H
#define LTS_LABELS_H

#include "support/base/text.h"
#include "support/tables/strings.h"

typedef uint32_t LabelId;

/* The internal action, `i`. */
enum { LABEL_INTERNAL = 0 };

typedef struct {
    const char *text;
    const char *origin; /* for an internal label, the event that was hidden, if that is known */
    /* The label as formulas and equivalences see it: itself, or LABEL_INTERNAL whatever its origin. */
    LabelId action;
} Label;

typedef struct {
    VECTOR(Label) all;
    Strings texts, origins;
    Numbers of_text, of_origin;
} Labels;

Labels *labels_new(void);
void labels_free(Labels *labels);

/* "i" and "tau" are LABEL_INTERNAL. */
LabelId labels_intern(Labels *labels, const char *text, size_t length);

/* The internal label that stands for the event `origin`. */
LabelId labels_intern_hidden(Labels *labels, const char *origin, size_t length);

static inline LabelId label_action(const Labels *labels, LabelId label)
{
    return labels->all.items[label].action;
}

static inline bool label_is_internal(const Labels *labels, LabelId label)
{
    return label_action(labels, label) == LABEL_INTERNAL;
}

static inline const char *label_text(const Labels *labels, LabelId label)
{
    return labels->all.items[label].text;
}

/* Successful termination: `exit`, with any values. */
bool label_is_exit(const Labels *labels, LabelId label);

/* The same label in another table. */
LabelId labels_copy(Labels *labels, const Labels *from, LabelId label);

/* For people: a hidden step shows its origin, as in `i (loss)`. */
void print_label(Text *text, const Labels *labels, LabelId label);

#endif
