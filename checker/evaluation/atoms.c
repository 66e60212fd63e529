#include "checker/evaluation/atoms.h"

void atoms_watch(Atoms *atoms, const Pattern *pattern)
{
    APPEND(&atoms->arena, atoms->patterns, pattern);
}

static void collect_patterns(Atoms *atoms, const Formula *formula)
{
    if (formula->pattern)
        atoms_watch(atoms, formula->pattern);
    FOR_EACH(const Formula *const, part, formula->operands)
        collect_patterns(atoms, *part);
}

void atoms_init(Atoms *atoms, const Properties *properties, const Labels *labels)
{
    *atoms = (Atoms){.labels = labels};
    FOR_EACH(const Property, property, properties->all)
        collect_patterns(atoms, property->formula);
    EXTEND(atoms->pattern_matched, properties->patterns.count, 0);
    EXTEND(atoms->domains, (size_t)properties->variables, 0);
}

void atoms_free(Atoms *atoms)
{
    arena_free(&atoms->arena);
    release(atoms->pattern_matched.items);
    release(atoms->label_used.items);
    release(atoms->used_labels.items);
    tuples_free(&atoms->keys);
    release(atoms->labels_of.items);
    strings_free(&atoms->folded_values);
    release(atoms->domains.items);
    tuples_free(&atoms->in_domain);
    release(atoms->key.items);
    release(atoms->shown.items);
}

static AtomId intern_key(Atoms *atoms)
{
    AtomId atom = tuples_intern(&atoms->keys, atoms->key.items, atoms->key.count);
    EXTEND(atoms->labels_of, (size_t)atom + 1, 0);
    return atom;
}

AtomId atom_of(Atoms *atoms, const Pattern *pattern, const ValueId *values)
{
    atoms->key.count = 0;
    PUSH(atoms->key, pattern->index);
    FOR_EACH(const Variable *const, variable, pattern->variables)
        PUSH(atoms->key, values[(*variable)->index]);
    return intern_key(atoms);
}

static ValueId see_value(Atoms *atoms, const Variable *variable, Slice shown, LabelId label)
{
    Text folded = {0};
    text_add_folded(&folded, shown);
    ValueId value = strings_intern(&atoms->folded_values, text_string(&folded), folded.count);
    release(folded.items);
    if (value == atoms->value_texts.count)
        APPEND(&atoms->arena, atoms->value_texts, arena_string(&atoms->arena, shown.text, shown.length));
    uint32_t showing = TUPLE(&atoms->in_domain, variable->index, value);
    if (showing == atoms->showings.count) {
        APPEND(&atoms->arena, atoms->domains.items[variable->index], value);
        APPEND(&atoms->arena, atoms->showings, (Numbers){0});
    }
    APPEND(&atoms->arena, atoms->showings.items[showing], label);
    return value;
}

uint32_t showing_of(Atoms *atoms, const Variable *variable, size_t index)
{
    return TUPLE(&atoms->in_domain, variable->index, atoms->domains.items[variable->index].items[index]);
}

static void see_label(Atoms *atoms, LabelId label)
{
    atoms->label_used.items[label] = true;
    PUSH(atoms->used_labels, label);
    FOR_EACH(const Pattern *, each, atoms->patterns) {
        const Pattern *pattern = *each;
        if (!pattern_matches(pattern, atoms->labels, label, &atoms->shown))
            continue;
        atoms->pattern_matched.items[pattern->index] = true;
        atoms->key.count = 0;
        PUSH(atoms->key, pattern->index);
        for (size_t k = 0; k < atoms->shown.count; k++)
            PUSH(atoms->key, see_value(atoms, pattern->variables.items[k], atoms->shown.items[k], label));
        AtomId atom = intern_key(atoms);
        APPEND(&atoms->arena, atoms->labels_of.items[atom], label);
    }
}

void atoms_see_edges(Atoms *atoms, const Graph *graph, EdgeId first)
{
    EXTEND(atoms->label_used, graph->labels->all.count, 0);
    const bool *used = atoms->label_used.items;
    for (EdgeId edge = first, end = graph_edge_count(graph); edge < end; edge++)
        if (!used[edge_label(graph, edge)])
            see_label(atoms, edge_label(graph, edge));
}
