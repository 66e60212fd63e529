#include "lts/reduction/subsets.h"

void subsets_init(Subsets *subsets, const System *system, bool weak)
{
    *subsets =
        (Subsets){.system = system, .weak = weak, .rows = system_new(), .in_members = bits_new(system_states(system))};
}

void subsets_free(Subsets *subsets)
{
    tuples_free(&subsets->sets);
    system_free(&subsets->rows);
    release(subsets->row_of.items);
    release(subsets->members.items);
    release(subsets->in_members);
    release(subsets->steps.items);
}

static void add_member(Subsets *subsets, StateId state)
{
    if (!bits_has(subsets->in_members, state)) {
        bits_add(subsets->in_members, state);
        PUSH(subsets->members, state);
    }
}

static uint32_t close_members(Subsets *subsets)
{
    Numbers *members = &subsets->members;
    for (size_t next = 0; subsets->weak && next < members->count; next++)
        FOR_EACH_STEP_WITH(edge, subsets->system, members->items[next], LABEL_INTERNAL)
            add_member(subsets, edge->target);
    FOR_EACH(const StateId, member, *members)
        bits_remove(subsets->in_members, *member);
    numbers_make_set(members);
    uint32_t set = tuples_intern(&subsets->sets, members->items, members->count);
    members->count = 0;
    EXTEND(subsets->row_of, (size_t)set + 1, 0xFF);
    return set;
}

uint32_t subset_from(Subsets *subsets, StateId state)
{
    add_member(subsets, state);
    return close_members(subsets);
}

StateId subset_row(Subsets *subsets, uint32_t set)
{
    if (subsets->row_of.items[set] != NONE)
        return subsets->row_of.items[set];
    subsets->steps.count = 0;
    for (uint32_t k = 0; k < tuple_length(&subsets->sets, set); k++)
        FOR_EACH_STEP(edge, subsets->system, tuple_items(&subsets->sets, set)[k])
            if (!subsets->weak || (edge->label != LABEL_INTERNAL && edge->label != LABEL_DIVERGENCE))
                PUSH(subsets->steps, *edge);
    subsets->steps.count = edges_make_set(subsets->steps.items, subsets->steps.count);
    FOR_EACH(const Edge, step, subsets->steps) {
        add_member(subsets, step->target);
        if (step == &LAST(subsets->steps) || step[1].label != step->label) {
            uint32_t target = close_members(subsets);
            PUSH(subsets->rows.edges, (Edge){step->label, target});
        }
    }
    system_end_row(&subsets->rows);
    return subsets->row_of.items[set] = system_states(&subsets->rows) - 1;
}

uint32_t subset_after(Subsets *subsets, uint32_t set, LabelId label)
{
    StateId row = subset_row(subsets, set);
    FOR_EACH_STEP_WITH(edge, &subsets->rows, row, label)
        return edge->target;
    return NONE;
}

bool subset_has(const Subsets *subsets, uint32_t set, StateId state)
{
    return numbers_find(tuple_items(&subsets->sets, set), tuple_length(&subsets->sets, set), state) != NONE;
}
