#include "conformance/relabel.h"

#include "ebbttl/unmatched.h"

#include <string.h>

/* The slash that ends an expression or a replacement, or the end of the text. */
static const char *closing_slash(const char *at)
{
    while (*at && *at != '/')
        at += at[0] == '\\' && at[1] ? 2 : 1;
    return at;
}

static Edit parse_renaming(Properties *events, const char *text)
{
    const char *middle = *text == '/' ? closing_slash(text + 1) : "";
    const char *end = *middle ? closing_slash(middle + 1) : "";
    if (!*end || end[1] || strpbrk(text, "\n\r"))
        usage_error("--rename takes /PCRE2/REPLACEMENT/, on one line, not '%s'", text);
    const char *expression = arena_string(&events->arena, text, (size_t)(middle + 1 - text));
    Span replacement = {source_from_text(&events->arena, "--rename", text, strlen(text)), (uint32_t)(middle + 1 - text),
                        (uint32_t)(end - middle - 1)};
    return (Edit){properties_add_event(events, "--rename", expression), EDIT_RENAME, replacement, false};
}

Relabelling relabelling_new(const Arguments *hidden, const Arguments *kept, const Arguments *renamed)
{
    Relabelling relabelling = {.keeps = kept->count > 0};
    FOR_EACH(const Argument, event, *hidden)
        PUSH(relabelling.edits,
             (Edit){properties_add_event(&relabelling.events, "--hide", event->text), .kind = EDIT_HIDE});
    FOR_EACH(const Argument, event, *kept)
        PUSH(relabelling.edits,
             (Edit){properties_add_event(&relabelling.events, "--keep", event->text), .kind = EDIT_KEEP});
    FOR_EACH(const Argument, renaming, *renamed)
        PUSH(relabelling.edits, parse_renaming(&relabelling.events, renaming->text));
    return relabelling;
}

void relabelling_free(Relabelling *relabelling)
{
    properties_free(&relabelling->events);
    release(relabelling->edits.items);
    release(relabelling->label_of.items);
    release(relabelling->seen.items);
}

static bool is_hidden(Relabelling *relabelling, const Labels *labels, LabelId label)
{
    Slices shown = {0};
    bool hidden = false;
    bool kept = !relabelling->keeps;
    FOR_EACH(Edit, edit, relabelling->edits)
        if (edit->kind != EDIT_RENAME && pattern_matches(edit->pattern, labels, label, &shown))
            edit->used = *(edit->kind == EDIT_HIDE ? &hidden : &kept) = true;
    return hidden || !kept;
}

static LabelId new_label(Relabelling *relabelling, const Labels *old, LabelId label, Labels *labels)
{
    const char *original = label_text(old, label);
    bool hidden = is_hidden(relabelling, old, label);
    if (label_is_internal(old, label))
        return labels_copy(labels, old, label);
    if (hidden)
        return labels_intern_hidden(labels, original, strlen(original));
    Text text = {0};
    text_add(&text, original);
    FOR_EACH(Edit, edit, relabelling->edits)
        if (edit->kind == EDIT_RENAME)
            edit->used |= regex_replace(edit->pattern->regex, edit->replacement, &text);
    LabelId renamed = labels_intern(labels, text_string(&text), text.count);
    release(text.items);
    return renamed;
}

void relabel_rows(Relabelling *relabelling, const Graph *from, Graph *into)
{
    EXTEND(relabelling->label_of, from->labels->all.count, 0xFF);
    for (StateId state = into->expanded; state < from->expanded; state++) {
        FOR_EACH_EDGE(edge, from, state) {
            LabelId *label = &relabelling->label_of.items[edge_label(from, edge)];
            if (*label == NONE) {
                *label = new_label(relabelling, from->labels, edge_label(from, edge), into->labels);
                PUSH(relabelling->seen, edge_label(from, edge));
            }
            PUSH(into->edges, (Edge){*label, edge_target(from, edge)});
        }
        graph_drop_repeats(into);
        graph_end_row(into);
    }
    into->states = from->states;
}

void warn_of_unused_edits(Relabelling *relabelling, const Labels *labels)
{
    FOR_EACH(const Edit, edit, relabelling->edits)
        if (!edit->used)
            message_at(edit->pattern->span, SEVERITY_WARNING, "%s%s",
                       describe_unmatched(edit->pattern, labels, &relabelling->seen, &relabelling->events.arena),
                       edit->pattern->regex ? " (an expression must match all of a label)" : "");
}
