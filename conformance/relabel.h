/* Hiding and renaming. Events are hidden or kept by their old labels; what is still visible is then renamed. */
#ifndef CONFORMANCE_RELABEL_H
#define CONFORMANCE_RELABEL_H

#include "ebbttl/properties.h"
#include "lts/graph.h"
#include "support/cli/options.h"

typedef struct {
    const Pattern *pattern;
    enum { EDIT_HIDE, EDIT_KEEP, EDIT_RENAME } kind;
    Span replacement;
    bool used;
} Edit;

typedef struct {
    Properties events;
    VECTOR(Edit) edits;
    bool keeps;       /* all that no EDIT_KEEP matches is hidden */
    Numbers label_of; /* by old label, or NONE */
    Numbers seen;     /* the old labels that some edge has */
} Relabelling;

/* From the arguments of --hide, --keep and --rename. */
Relabelling relabelling_new(const Arguments *hidden, const Arguments *kept, const Arguments *renamed);
void relabelling_free(Relabelling *relabelling);

/* Adds to `into` the rows that `from` holds, which are the next that it lacks. */
void relabel_rows(Relabelling *relabelling, const Graph *from, Graph *into);

/* After all rows. */
void warn_of_unused_edits(Relabelling *relabelling, const Labels *labels);

#endif
