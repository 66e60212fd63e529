#include "checker/vacuity.h"

#include "checker/monitor.h"
#include "ebbttl/operators.h"
#include "ebbttl/print.h"
#include "support/cli/suggestion.h"

#include <string.h>

/* Finding the nearest label costs a pass over them all. */
enum { MAX_WARNINGS = 100 };

typedef struct {
    const Atoms *atoms;
    Evaluator *evaluator;
    Result *result;
    Arena *arena;
} Inspection;

static const char *keep_text(Text *text, Arena *arena)
{
    const char *copy = arena_string(arena, text->items, text->count);
    release(text->items);
    return copy;
}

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
    const Operator *keyword = pattern->kind == PATTERN_GATE ? operator_named(pattern->text, true) : NULL;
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
    return keep_text(&text, arena);
}

static bool is_unmatched(const Atoms *atoms, const Pattern *pattern)
{
    return pattern && !pattern->implicit && !atoms->pattern_matched.items[pattern->index];
}

const Pattern *first_unmatched(const Atoms *atoms, const Formula *formula)
{
    const Pattern *found = is_unmatched(atoms, formula->pattern) ? formula->pattern : NULL;
    for (size_t k = 0; !found && k < formula->operands.count; k++)
        found = first_unmatched(atoms, operand(formula, k));
    return found;
}

static void warn(const Inspection *inspection, Span span, const char *text)
{
    FOR_EACH(const Warning, earlier, inspection->result->warnings)
        if (strcmp(earlier->text, text) == 0)
            return;
    APPEND(inspection->arena, inspection->result->warnings, (Warning){span, text});
}

static bool ever_applies(const Inspection *inspection, const Formula *implication)
{
    Evaluator *evaluator = inspection->evaluator;
    if (!evaluator) {
        FOR_EACH(const LabelId, label, inspection->atoms->used_labels)
            if (holds_locally(operand(implication, 0), inspection->atoms->labels, *label, false))
                return true;
        return false;
    }
    EdgeId found = NONE;
    FOR_EACH(const Premiss, premiss, evaluator->circuit.premisses)
        if (found == NONE && premiss->implication == implication) {
            EdgeSet edges = edges_where(evaluator, premiss->premiss, SURELY);
            found = edges_first(edges, 0, graph_edge_count(evaluator->graph));
            release(edges);
        }
    return found != NONE;
}

static void inspect(const Inspection *inspection, const Formula *formula)
{
    const Atoms *atoms = inspection->atoms;
    if (inspection->result->warnings.count >= MAX_WARNINGS)
        return;
    if (is_unmatched(atoms, formula->pattern))
        warn(inspection, formula->span,
             describe_unmatched(formula->pattern, atoms->labels, &atoms->used_labels, inspection->arena));
    FOR_EACH(const Formula *const, part, formula->operands)
        inspect(inspection, *part);
    if (formula->kind == FORMULA_IMPLIES && !is_unmatched(atoms, operand(formula, 0)->pattern) &&
        !ever_applies(inspection, formula)) {
        Text text = {0};
        formula_print(&text, operand(formula, 0), NULL);
        text_add(&text, " never holds, so the implication that it starts is vacuously true");
        warn(inspection, operand(formula, 0)->span, keep_text(&text, inspection->arena));
    }
}

void find_vacuity(const Atoms *atoms, Evaluator *evaluator, Result *result, Arena *arena)
{
    if (evaluator) {
        evaluator->circuit.premisses.count = 0;
        circuit_add(&evaluator->circuit, result->property->formula);
    }
    inspect(&(Inspection){atoms, evaluator, result, arena}, result->property->formula);
}
