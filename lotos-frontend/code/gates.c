#include "lotos-frontend/code/gates.h"

#include "support/base/speculation.h"

enum { LARGEST_EXACT_ALPHABET = 255 };

void gates_init(Gates *gates)
{
    *gates = (Gates){0};
    tuples_intern(&gates->sets, NULL, 0);
    tuples_intern(&gates->renamings, NULL, 0);
}

void gates_free(Gates *gates)
{
    tuples_free(&gates->sets);
    tuples_free(&gates->renamings);
    tuples_free(&gates->questions);
    release(gates->answers.items);
    release(gates->from.items);
    release(gates->to.items);
}

GateSet gate_set(Gates *gates, Numbers *members)
{
    numbers_make_set(members);
    return tuples_intern(&gates->sets, members->items, members->count);
}

GateSet gate_alphabet(Gates *gates, Numbers *members)
{
    numbers_make_set(members);
    if (members->count > LARGEST_EXACT_ALPHABET) {
        Gate end = LARGEST_EXACT_ALPHABET + 1;
        while (end <= LAST(*members))
            end *= 2;
        members->count = 0;
        for (Gate gate = 0; gate < end; gate++)
            PUSH(*members, gate);
    }
    return tuples_intern(&gates->sets, members->items, members->count);
}

void gate_set_append(const Gates *gates, GateSet set, Numbers *members)
{
    for (uint32_t k = 0; k < tuple_length(&gates->sets, set); k++)
        PUSH(*members, tuple_items(&gates->sets, set)[k]);
}

bool gate_set_has(const Gates *gates, GateSet set, Gate gate)
{
    return numbers_find(tuple_items(&gates->sets, set), tuple_length(&gates->sets, set), gate) != NONE;
}

void renaming_add(Gates *gates, Gate from, Gate to)
{
    stop_speculating();
    if (from != to) {
        PUSH(gates->from, from);
        PUSH(gates->to, to);
    }
}

Renaming renaming_finish(Gates *gates)
{
    stop_speculating();
    FOR_EACH(const Gate, to, gates->to)
        PUSH(gates->from, *to);
    Renaming renaming = tuples_intern(&gates->renamings, gates->from.items, gates->from.count);
    gates->from.count = gates->to.count = 0;
    return renaming;
}

Gate gates_rename(const Gates *gates, Renaming renaming, Gate gate)
{
    const Gate *from = tuple_items(&gates->renamings, renaming);
    uint32_t count = tuple_length(&gates->renamings, renaming) / 2;
    uint32_t at = numbers_find(from, count, gate);
    return at == NONE ? gate : from[count + at];
}

Renaming gates_compose(Gates *gates, Renaming outer, Renaming inner, GateSet alphabet)
{
    if (outer == SAME_GATES && inner == SAME_GATES)
        return SAME_GATES;
    uint32_t question = TUPLE(&gates->questions, outer, inner, alphabet);
    if (question == gates->answers.count) {
        const Gate *members = tuple_items(&gates->sets, alphabet);
        for (uint32_t k = 0; k < tuple_length(&gates->sets, alphabet); k++)
            renaming_add(gates, members[k], gates_rename(gates, outer, gates_rename(gates, inner, members[k])));
        PUSH(gates->answers, renaming_finish(gates));
    }
    return gates->answers.items[question];
}
