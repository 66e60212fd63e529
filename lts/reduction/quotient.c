#include "lts/reduction/quotient.h"

#include "support/tables/components.h"

void system_quotient(System *system, const uint32_t *class_of, uint32_t classes, Loops loops)
{
    StateId states = system_states(system);
    /* Each class is a list of its states, from `first` through `next`, which both count from 1. */
    StateId *first = NEW_ARRAY(StateId, classes);
    StateId *next = NEW_ARRAY(StateId, states);
    for (StateId state = states; state-- > 0;) {
        next[state] = first[class_of[state]];
        first[class_of[state]] = state + 1;
    }
    System quotient = system_new();
    for (uint32_t merged_state = 0; merged_state < classes; merged_state++) {
        for (StateId member = first[merged_state]; member != 0; member = next[member - 1])
            FOR_EACH_STEP(edge, system, member - 1) {
                Edge merged = {edge->label, class_of[edge->target]};
                bool loop = merged.label == LABEL_INTERNAL && merged.target == merged_state;
                if (loop && loops == LOOPS_DIVERGE)
                    merged.label = LABEL_DIVERGENCE;
                if (!loop || loops != DROP_LOOPS)
                    PUSH(quotient.edges, merged);
            }
        system_end_row(&quotient);
    }
    release(first);
    release(next);
    system_free(system);
    *system = quotient;
}

uint32_t *internal_components(const System *system, uint32_t *count)
{
    Digraph internal = {0};
    for (StateId state = 0; state < system_states(system); state++) {
        FOR_EACH_STEP(edge, system, state)
            if (edge->label == LABEL_INTERNAL)
                PUSH(internal.targets, edge->target);
        digraph_end_node(&internal);
    }
    uint32_t *component = strong_components(&internal, count);
    digraph_free(&internal);
    return component;
}
