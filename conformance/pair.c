#include "conformance/comparison.h"

#include "lts/event.h"

#include <string.h>

/* The gate and the values, folded, each after a mark that no label holds. */
static uint32_t event_number(Strings *events, const char *label)
{
    Slices parts = {0};
    Text key = {0};
    event_split(label, &parts);
    FOR_EACH(const Slice, part, parts) {
        text_add(&key, "\n");
        text_add_folded(&key, *part);
    }
    uint32_t number = strings_intern(events, key.items, key.count);
    release(key.items);
    release(parts.items);
    return number;
}

typedef struct {
    Strings events;
    Numbers label_of; /* by event */
} Loosening;

static LabelId common_label(Pair *pair, Loosening *loosening, const char *text)
{
    size_t known = pair->spellings->all.count;
    LabelId spelling = labels_intern(pair->spellings, text, strlen(text));
    if (spelling == LABEL_INTERNAL)
        return LABEL_INTERNAL;
    uint32_t event = loosening ? event_number(&loosening->events, text) : NONE;
    bool merged = loosening && event < loosening->label_of.count;
    LabelId label = merged ? loosening->label_of.items[event] : labels_intern(pair->labels, text, strlen(text));
    if (loosening && !merged)
        PUSH(loosening->label_of, label);
    EXTEND(pair->spelt_as, (size_t)label + 1, 0);
    if (spelling == known)
        APPEND(&pair->arena, pair->spelt_as.items[label], spelling);
    return label;
}

static System relabelled(Pair *pair, Loosening *loosening, Graph *graph, StateId offset)
{
    LabelId *label_of = NEW_ARRAY(LabelId, graph->labels->all.count);
    for (LabelId label = 0; label < graph->labels->all.count; label++)
        label_of[label] = common_label(pair, loosening, label_text(graph->labels, label));
    System system = system_take(graph);
    FOR_EACH(Edge, edge, system.edges)
        *edge = (Edge){label_of[edge->label], edge->target + offset};
    release(label_of);
    return system;
}

Pair pair_up(Graph *left, Graph *right, bool loose)
{
    if ((uint64_t)left->states + right->states >= NONE - 1 || left->transitions + right->transitions >= NONE)
        graph_too_large();
    Pair pair = {.roots = {0, left->states}, .labels = labels_new(), .spellings = labels_new()};
    Loosening loosening = {0};
    pair.system = relabelled(&pair, loose ? &loosening : NULL, left, 0);
    System other = relabelled(&pair, loose ? &loosening : NULL, right, pair.roots[RIGHT]);
    for (StateId state = 0; state < system_states(&other); state++) {
        FOR_EACH_STEP(edge, &other, state)
            PUSH(pair.system.edges, *edge);
        PUSH(pair.system.starts, (EdgeId)pair.system.edges.count);
    }
    system_free(&other);
    strings_free(&loosening.events);
    release(loosening.label_of.items);
    return pair;
}

bool pair_has_near_labels(const Pair *pair)
{
    Strings events = {0};
    for (LabelId label = LABEL_INTERNAL + 1; label < pair->labels->all.count; label++)
        event_number(&events, label_text(pair->labels, label));
    bool near = events.texts.count + 1 < pair->labels->all.count;
    strings_free(&events);
    return near;
}

void pair_free(Pair *pair)
{
    system_free(&pair->system);
    labels_free(pair->labels);
    labels_free(pair->spellings);
    release(pair->spelt_as.items);
    arena_free(&pair->arena);
}
