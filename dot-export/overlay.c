#include "dot-export/draw.h"
#include "dot-export/styles.h"

#include <inttypes.h>
#include <string.h>

/* The model's edge that a witness's edge is, or NONE. Without the model's numbers, the label alone must tell. */
static EdgeId counterpart(const Graph *model, StateId source, const Graph *witness, EdgeId edge)
{
    EdgeId found = NONE;
    if (source < model->expanded)
        FOR_EACH_EDGE(candidate, model, source) {
            if (strcmp(label_text(model->labels, edge_label(model, candidate)),
                       label_text(witness->labels, edge_label(witness, edge))) != 0)
                continue;
            if (witness->notes->caption &&
                state_name(model, edge_target(model, candidate)) != state_name(witness, edge_target(witness, edge)))
                continue;
            if (found != NONE)
                return NONE;
            found = candidate;
        }
    return found;
}

void lay_over(Graph *model, const Graph *witness, const char *witness_name)
{
    Notes *notes = notes_of(model);
    StateId *states = NEW_ARRAY(StateId, witness->states);
    EdgeId *edges = NEW_ARRAY(EdgeId, graph_edge_count(witness));
    for (StateId state = 0; state < witness->expanded; state++)
        FOR_EACH_EDGE(edge, witness, state) {
            edges[edge] = counterpart(model, states[state], witness, edge);
            if (edges[edge] == NONE)
                fail(STATUS_ERROR,
                     "%s does not fit this model: its step \"%.200s\" from state %" PRIu64 " is not there%s",
                     witness_name, label_text(witness->labels, edge_label(witness, edge)), state_name(witness, state),
                     witness->notes->caption
                         ? ""
                         : ", or is there twice; a witness in the lts format says which state is which");
            states[edge_target(witness, edge)] = edge_target(model, edges[edge]);
            add_role(notes, edges[edge], roles_of(witness, edge) | ROLE_EVIDENCE);
        }
    notes->steps.count = 0;
    FOR_EACH(const NotedStep, step, witness->notes->steps)
        APPEND(&notes->arena, notes->steps, (NotedStep){.edge = edges[step->edge]});
    notes->loop = witness->notes->loop;
    if (witness->notes->caption)
        notes->caption = arena_string(&notes->arena, witness->notes->caption, strlen(witness->notes->caption));
    release(edges);
    release(states);
}
