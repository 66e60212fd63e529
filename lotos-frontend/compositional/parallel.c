#include "lotos-frontend/compositional/parallel.h"

#include "lotos-frontend/compositional/survey.h"
#include "support/base/message.h"

#include <inttypes.h>

enum {
    FIRST_ALLOWANCE = 1024,
    ALLOWANCE_PER_LEAF = 64,
    GROWTH = 4,
    /* A step on terms takes about this many times the time and memory of a step of a product. */
    TERM_COST = 4,
    /* A cut leaf hardly shrinks, so a larger survey may be the cheaper way on. */
    COMPOSING_PER_CUT_SURVEY = 64,
};

typedef enum { ROUND_DONE, ROUND_AGAIN, ROUND_LARGER, ROUND_HOPELESS } RoundEnd;

bool reducer_charge(Reducer *reducer)
{
    uint64_t work = reducer->probe.work - reducer->charged;
    reducer->charged = reducer->probe.work;
    return reducer->effort.spend(reducer->effort.context, work * TERM_COST);
}

static RoundEnd give_up(Reducer *reducer, const char *obstacle)
{
    reducer->obstacle = obstacle;
    return ROUND_HOPELESS;
}

/* The whole reaches the doubt. */
static RoundEnd face(Reducer *reducer, Doubt doubt, bool *generates)
{
    if (doubt.kind == DOUBT_OPEN_END) {
        generates[doubt.wire] = true;
        return ROUND_AGAIN;
    }
    reducer->probe.allowance = 0;
    if (doubt.kind == DOUBT_UNEXPLORED || probe_ask(&reducer->probe, doubt.question))
        return ROUND_LARGER;
    reducer->fault = doubt.question;
    return ROUND_HOPELESS;
}

static RoundEnd compose_survey(Reducer *reducer, Survey *survey, bool *generates, Component *result)
{
    bool cut = survey->end == SURVEY_CUT;
    if (survey->end == SURVEY_OVERRUN)
        return ROUND_LARGER;
    if (survey->end == SURVEY_INEXACT)
        return give_up(reducer, "the values that inputs make up together depend on the states that they are in");
    if (reducer->effort.verbose)
        message(NULL, SEVERITY_NOTE, "%zu components, the largest %s %" PRIu32 " state%s",
                survey->assembly.components.count, cut ? "cut off at" : "with", survey->largest,
                plural(survey->largest));
    uint64_t most_work = reducer->probe.allowance * COMPOSING_PER_CUT_SURVEY;
    Product product = compose(&survey->assembly, &reducer->effort,
                              cut && most_work < reducer->most_work ? most_work : reducer->most_work);
    *result = product.component;
    if (product.end == PRODUCT_BUILT)
        return ROUND_DONE;
    if (product.end == PRODUCT_MARKED)
        return face(reducer, survey->doubts.items[product.mark - FIRST_MARK], generates);
    return cut ? ROUND_LARGER : give_up(reducer, "every order of composition that was tried is too large");
}

static RoundEnd run_rounds(Reducer *reducer, const Wiring *wiring, Component *result)
{
    bool *generates = NEW_ARRAY(bool, wiring->wires.count);
    uint64_t allowance = FIRST_ALLOWANCE + ALLOWANCE_PER_LEAF * wiring->leaves.count;
    RoundEnd end = ROUND_AGAIN;
    while (end == ROUND_AGAIN || end == ROUND_LARGER) {
        reducer->probe.allowance = allowance;
        Survey survey = survey_leaves(&reducer->probe, wiring, generates, reducer->equivalence);
        end = reducer_charge(reducer) ? compose_survey(reducer, &survey, generates, result) : ROUND_HOPELESS;
        allowance *= end == ROUND_LARGER ? GROWTH : 1;
        if (end == ROUND_LARGER && !reducer_charge(reducer))
            end = ROUND_HOPELESS;
        if (end == ROUND_LARGER &&
            (survey.largest > reducer->effort.max_states || allowance * TERM_COST * GROWTH > reducer->most_work))
            end = give_up(reducer, "a component is too large");
        survey_free(&survey);
    }
    reducer->probe.allowance = 0;
    release(generates);
    return end;
}

bool reduce_parallel(Reducer *reducer, TermId term, const Numbers *outer, Component *result)
{
    Wiring wiring;
    bool fits = wire_term(&wiring, &reducer->probe.interpreter.terms, term, outer);
    reducer->probe.work += ALLOWANCE_PER_LEAF * wiring.leaves.count + wiring.wires.count;
    RoundEnd end = fits ? run_rounds(reducer, &wiring, result)
                        : give_up(reducer, "there are too many processes, or ways for them to meet");
    wiring_free(&wiring);
    return end == ROUND_DONE;
}
