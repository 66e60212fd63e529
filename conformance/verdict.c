#include "conformance/verdict.h"

#include "support/io/json.h"

enum { STEPS_SHOWN = 200, OFFERS_SHOWN = 20, FORMULA_SHOWN = 2000 };

static const char *const side_names[] = {"left", "right"};

static const char *relation_name(Relation relation)
{
    static const char *const equivalences[] = {
        "strong bisimilarity", "branching bisimilarity", "divergence-preserving branching bisimilarity",
        "weak bisimilarity",   "trace equivalence",      "weak trace equivalence"};
    static const char *const preorders[] = {[EQUIVALENCE_STRONG] = "simulation",
                                            [EQUIVALENCE_WEAK] = "weak simulation",
                                            [EQUIVALENCE_TRACE] = "trace inclusion",
                                            [EQUIVALENCE_WEAK_TRACE] = "weak trace inclusion"};
    return (relation.preorder ? preorders : equivalences)[relation.equivalence];
}

static const char *step_text(const Outcome *outcome, LabelId label)
{
    return label == LABEL_DIVERGENCE ? "i for ever" : label_text(outcome->pair->labels, label);
}

static void write_trace(Output *output, const Outcome *outcome)
{
    const Numbers *trace = &outcome->difference.trace;
    for (size_t k = 0; k < trace->count; k++) {
        if (k == STEPS_SHOWN / 2 && trace->count > STEPS_SHOWN) {
            output_format(output, "         ... %zu steps, which --json has\n", trace->count - STEPS_SHOWN);
            k = trace->count - STEPS_SHOWN / 2;
        }
        output_format(output, "  %5zu  %s\n", k + 1, step_text(outcome, trace->items[k]));
    }
}

/* What only this side can do comes first, so that a long list still shows the difference. */
static void write_offers(Output *output, const Outcome *outcome, Side side)
{
    const Numbers *offers = &outcome->difference.offers[side];
    const Numbers *other = &outcome->difference.offers[!side];
    output_format(output, "    %s can do%s", outcome->names[side], offers->count ? ": " : " nothing");
    size_t shown = 0;
    for (int shared = 0; shared < 2; shared++)
        FOR_EACH(const LabelId, label, *offers)
            if ((numbers_find(other->items, other->count, *label) != NONE) == shared && shown++ < OFFERS_SHOWN)
                output_format(output, "%s%s", shown > 1 ? ", " : "", step_text(outcome, *label));
    output_add(output, shown > OFFERS_SHOWN ? ", ...\n" : "\n");
}

static void write_parting(Output *output, const Outcome *outcome)
{
    const Difference *difference = &outcome->difference;
    const char *visible = difference->weak ? "visible " : "";
    if (!difference->traces_agree)
        output_add(output, "  The search for a trace that only one of them has was given up.\n");
    else
        output_format(output,
                      outcome->relation.preorder ? "  Every %strace of the first is one of the second.\n"
                                                 : "  They have the same %straces.\n",
                      visible);
    if (difference->trace.count > 0)
        output_format(output, "  They part after these %ssteps:\n", visible);
    else
        output_format(output, "  They part before any %sstep.\n", visible);
    write_trace(output, outcome);
    output_format(output, "  There they can be in states in which, %s,\n",
                  difference->offers_are_weak ? "after any internal steps"
                  : difference->weak          ? "with no choice made on the way (i makes one)"
                                              : "next");
    write_offers(output, outcome, LEFT);
    write_offers(output, outcome, RIGHT);
}

void outcome_in_words(Output *output, const Outcome *outcome)
{
    const Difference *difference = &outcome->difference;
    const char *denial = difference->kind == DIFFERENCE_NONE ? "" : "not ";
    if (outcome->relation.preorder)
        output_format(output, "%s is %sbelow %s under %s.\n", outcome->names[LEFT], denial, outcome->names[RIGHT],
                      relation_name(outcome->relation));
    else
        output_format(output, "%s and %s are %sequivalent under %s.\n", outcome->names[LEFT], outcome->names[RIGHT],
                      denial, relation_name(outcome->relation));
    if (difference->kind == DIFFERENCE_NONE)
        return;
    if (difference->kind == DIFFERENCE_TRACE) {
        output_format(output, "  %s can take these %ssteps, and %s cannot take the last:\n",
                      outcome->names[difference->side], difference->weak ? "visible " : "",
                      outcome->names[!difference->side]);
        write_trace(output, outcome);
    } else {
        write_parting(output, outcome);
    }
    if (difference->formula.count > FORMULA_SHOWN)
        output_add(output, "  With --json there is also a formula, too long to read, that tells them apart.\n");
    else if (difference->formula.count > 0)
        output_format(output, "  With ebbcheck --mode=some, this formula is true of %s only:\n    %.*s\n",
                      outcome->names[difference->formula_side], (int)difference->formula.count,
                      difference->formula.items);
    else if (outcome->relation.equivalence == EQUIVALENCE_STRONG && !outcome->relation.preorder)
        output_add(output, "  A formula that tells them apart would be beyond the limits of ebbcheck.\n");
    if (pair_has_near_labels(outcome->pair))
        output_add(output,
                   "  Some labels differ only in case, spacing or notation; --loose takes those for the same.\n");
}

static json_t *labels_json(const Outcome *outcome, const Numbers *labels)
{
    json_t *list = json_array();
    FOR_EACH(const LabelId, label, *labels)
        json_array_append_new(list, json_text(step_text(outcome, *label)));
    return list;
}

void outcome_as_json(Output *output, const Outcome *outcome)
{
    const Difference *difference = &outcome->difference;
    json_start();
    json_t *object = json_pack("{sb ss}", "equivalent", difference->kind == DIFFERENCE_NONE, "relation",
                               relation_name(outcome->relation));
    if (difference->kind != DIFFERENCE_NONE)
        json_object_set_new(object, "trace", labels_json(outcome, &difference->trace));
    if (difference->kind == DIFFERENCE_TRACE)
        json_object_set_new(object, "only_in", json_string(side_names[difference->side]));
    if (difference->kind == DIFFERENCE_PARTING)
        json_object_set_new(object, "offers",
                            json_pack("{so so}", side_names[LEFT], labels_json(outcome, &difference->offers[LEFT]),
                                      side_names[RIGHT], labels_json(outcome, &difference->offers[RIGHT])));
    if (difference->kind == DIFFERENCE_PARTING)
        json_object_set_new(object, "offers_after_internal_steps", json_boolean(difference->offers_are_weak));
    Text formula = {0};
    text_append(&formula, difference->formula.items, difference->formula.count);
    json_object_set_new(object, "formula", json_text(formula.count ? text_string(&formula) : NULL));
    if (formula.count > 0)
        json_object_set_new(object, "formula_true_of", json_string(side_names[difference->formula_side]));
    release(formula.items);
    json_write(output, object);
}
