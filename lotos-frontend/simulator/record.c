#include "lotos-frontend/simulator/record.h"

#include "lts/formats/writer.h"
#include "lts/notes.h"

static bool only_sends(const Behaviour *action)
{
    bool sends = action->offers.count > 0;
    FOR_EACH(const Offer, offer, action->offers)
        sends &= offer->value != NULL;
    return sends;
}

static void note_step(Simulation *simulation, Notes *notes, EdgeId edge)
{
    Actors actors = {0};
    list_actors(&simulation->names, edge, simulation->run.items[edge].choice.cast, &actors);
    NotedStep step = {.edge = edge};
    FOR_EACH(const Actor, actor, actors)
        APPEND(&notes->arena, step.participants, (Participant){actor->name, only_sends(actor->action)});
    APPEND(&notes->arena, notes->steps, step);
    release(actors.items);
}

void save_run(Simulation *simulation, const Graph *witness, const char *path)
{
    Graph *graph = graph_new();
    Notes *notes = notes_of(graph);
    if (witness) {
        notes->loop = witness->notes->loop;
        notes->caption = witness->notes->caption;
    }
    for (EdgeId edge = 0; edge < simulation->run.count; edge++) {
        bool closes = notes->loop != NONE && edge + 1 == simulation->run.count;
        LabelId label = labels_copy(graph->labels, simulation->labels, simulation->run.items[edge].choice.label);
        PUSH(graph->edges, (Edge){label, closes ? notes->loop : graph->states++});
        graph_end_row(graph);
        note_step(simulation, notes, edge);
        if (witness && witness->notes->caption)
            add_role(notes, edge,
                     (roles_of(witness, witness->notes->steps.items[edge].edge) & (ROLE_OFFENDING | ROLE_GOAL)) |
                         (edge < notes->loop ? ROLE_STEM : ROLE_LOOP));
    }
    if (notes->loop == NONE) {
        Choices choices = {0};
        list_choices(simulation, current_of(simulation), &choices);
        set_mark(notes, graph->expanded,
                 choices.count > 0            ? MARK_CUT
                 : has_terminated(simulation) ? MARK_EXIT
                                              : MARK_DEADLOCK);
        release(choices.items);
        graph_end_row(graph);
    }
    lts_save(path, graph);
    graph_free(graph);
}
