#include "ebbttl/unmatched.h"

#include "ebbttl/operators.h"
#include "support/cli/suggestion.h"

#include <string.h>

/* A label is compared in the notation of the pattern, and without its values if that has none. */
static void write_as_pattern(Text *text, const Pattern *pattern, const char *label)
{
    text->count = 0;
    if (pattern->kind == PATTERN_LABEL || pattern->kind == PATTERN_REGEX) {
        text_add(text, label);
        return;
    }
    Slices parts = {0};
    event_split(label, &parts);
    for (size_t k = 0; k < (pattern->values.count ? parts.count : 1); k++)
        text_format(text, "%s%.*s", k ? "." : "", (int)parts.items[k].length, parts.items[k].text);
    release(parts.items);
}

static LabelId nearest_label(const Pattern *pattern, const char *written, const Labels *labels, const Numbers *used)
{
    Suggestion suggestion = suggestion_for(written, strlen(written));
    LabelId nearest = NONE;
    Text candidate = {0};
    FOR_EACH(const LabelId, label, *used) {
        if (label_is_internal(labels, *label))
            continue;
        size_t distance = suggestion.distance;
        write_as_pattern(&candidate, pattern, label_text(labels, *label));
        suggestion_consider(&suggestion, candidate.items, candidate.count);
        nearest = suggestion.distance < distance ? *label : nearest;
    }
    release(candidate.items);
    return nearest;
}

static bool is_hidden_gate(Slice gate, const Labels *labels)
{
    bool hidden = false;
    FOR_EACH(const char *const, origin, labels->origins.texts)
        hidden |= slices_fold_equal(gate, (Slice){*origin, strcspn(*origin, " (")});
    FOR_EACH(const char *const, text, labels->texts.texts)
        hidden &= !slices_fold_equal(gate, (Slice){*text, strcspn(*text, " (")});
    return hidden;
}

const char *describe_unmatched(const Pattern *pattern, const Labels *labels, const Numbers *used, Arena *arena)
{
    Text text = {0};
    pattern_print(&text, pattern, NULL);
    bool named = pattern->kind != PATTERN_INTERNAL && (pattern->kind != PATTERN_EXIT || pattern->values.count > 0);
    LabelId nearest = named ? nearest_label(pattern, text_string(&text), labels, used) : NONE;
    const Operator *keyword = pattern->kind == PATTERN_GATE ? operator_named(LOGIC_EBBTTL, pattern->text, true) : NULL;
    text_add(&text, " matches no label of the model");
    if (keyword)
        text_format(&text, "; keywords have case, so did you mean %s?", keyword->word);
    else if (pattern->kind == PATTERN_GATE &&
             (slices_fold_equal(pattern->text, (Slice){"tau", 3}) || slices_fold_equal(pattern->text, (Slice){"i", 1})))
        text_add(&text, "; the internal action is written i");
    else if (pattern->kind == PATTERN_GATE && is_hidden_gate(pattern->text, labels))
        text_add(&text, "; that gate is hidden, and a formula sees only i");
    else if (nearest != NONE)
        text_format(&text, "; the nearest is \"%.200s\"", label_text(labels, nearest));
    return text_keep(&text, arena);
}
