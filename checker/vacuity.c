#include "checker/vacuity.h"

#include "checker/monitor.h"

#include "ebbttl/print.h"
#include "ebbttl/unmatched.h"

#include <string.h>

/* Finding the nearest label costs a pass over them all. */
enum { MAX_WARNINGS = 100 };

typedef struct {
    const Atoms *atoms;
    Evaluator *evaluator;
    Result *result;
    Arena *arena;
} Inspection;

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
        warn(inspection, operand(formula, 0)->span, text_keep(&text, inspection->arena));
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
