#include "checker/evaluation/atoms.h"

#include <string.h>

/* Gives a key of the index, or NONE if it is absent and not to be added. Equal events have equal keys. */
static uint32_t index_key(Atoms *atoms, const Slice *parts, size_t count, bool add)
{
    Text text = {0};
    for (size_t k = 0; k < count; k++) {
        text_add_folded(&text, parts[k]);
        text_add(&text, "\n");
    }
    const char *string = text_string(&text);
    uint32_t key = add ? strings_intern(&atoms->index_keys, string, text.count)
                       : strings_find(&atoms->index_keys, string, text.count);
    release(text.items);
    return key;
}

/* As much of an event as a pattern spells out: all of it, or its gate, or nothing. */
static void spelt_parts(const Pattern *pattern, Arena *arena, Slices *parts)
{
    if (pattern->kind == PATTERN_LABEL && (pattern->text.length != 3 || memcmp(pattern->text.text, "tau", 3) != 0))
        event_split(arena_string(arena, pattern->text.text, pattern->text.length), parts);
    if (pattern->kind != PATTERN_GATE)
        return;
    PUSH(*parts, pattern->text);
    bool whole = true;
    FOR_EACH(ValuePattern *const, value, pattern->values) {
        whole &= (*value)->kind == VALUE_TERM && (*value)->arguments.count == 0 && !(*value)->quoted;
        PUSH(*parts, (*value)->name);
    }
    parts->count = whole ? parts->count : 1;
}

void atoms_watch(Atoms *atoms, const Pattern *pattern)
{
    Slices parts = {0};
    spelt_parts(pattern, &atoms->arena, &parts);
    uint32_t key = index_key(atoms, parts.items, parts.count, true);
    if (key == atoms->patterns.count)
        APPEND(&atoms->arena, atoms->patterns, (Patterns){0});
    APPEND(&atoms->arena, atoms->patterns.items[key], pattern);
    release(parts.items);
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
    strings_free(&atoms->index_keys);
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

static void try_patterns(Atoms *atoms, uint32_t key, LabelId label)
{
    if (key == NONE)
        return;
    FOR_EACH(const Pattern *, each, atoms->patterns.items[key]) {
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

static void see_label(Atoms *atoms, LabelId label)
{
    atoms->label_used.items[label] = true;
    PUSH(atoms->used_labels, label);
    Slices parts = {0};
    event_split(label_text(atoms->labels, label), &parts);
    for (size_t count = 0; count <= parts.count; count++)
        if (count <= 1 || count == parts.count)
            try_patterns(atoms, index_key(atoms, parts.items, count, false), label);
    release(parts.items);
}

void atoms_see_edges(Atoms *atoms, const Graph *graph, EdgeId first)
{
    EXTEND(atoms->label_used, graph->labels->all.count, 0);
    const bool *used = atoms->label_used.items;
    for (EdgeId edge = first, end = graph_edge_count(graph); edge < end; edge++)
        if (!used[edge_label(graph, edge)])
            see_label(atoms, edge_label(graph, edge));
}
