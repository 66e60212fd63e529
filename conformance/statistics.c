#include "conformance/statistics.h"

#include "lts/notes.h"
#include "support/tables/bits.h"

#include <inttypes.h>

void write_statistics(Output *output, Graph *graph)
{
    Bits *used = bits_new(graph->labels->all.count);
    uint64_t labels = 0;
    uint64_t internal = 0;
    FOR_EACH(const Edge, edge, graph->edges) {
        LabelId action = label_action(graph->labels, edge->label);
        internal += action == LABEL_INTERNAL;
        labels += action != LABEL_INTERNAL && !bits_has(used, action);
        bits_add(used, action);
    }
    release(used);
    mark_terminal_states(graph);
    uint64_t deadlocks = 0;
    uint64_t terminated = 0;
    for (StateId state = 0; state < graph->expanded; state++) {
        deadlocks += state_is_terminal(graph, state) && mark_of(graph, state) != MARK_EXIT;
        terminated += mark_of(graph, state) == MARK_EXIT;
    }
    output_format(output, "%" PRIu32 " states, %" PRIu64 " transitions\n", graph->states, graph->transitions);
    output_format(output,
                  "visible labels: %" PRIu64 "\ninternal steps: %" PRIu64 "\ndeadlocks: %" PRIu64
                  "\nterminated: %" PRIu64 "\n",
                  labels, internal, deadlocks, terminated);
    if (!graph_is_complete(graph))
        output_format(output, "partial, not expanded: %" PRIu32 "\n", graph->states - graph->expanded);
}
