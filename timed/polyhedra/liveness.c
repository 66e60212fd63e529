#include "timed/polyhedra/liveness.h"

#include "support/tables/bits.h"

/* A variable is live if some automaton can read it before it assigns it itself. */
struct Liveness {
    const Model *model;
    size_t words;
    Bits *always, *read;
    Bits **live; /* by automaton: a set for each location */
};

static void note_reads(Liveness *liveness, const Location *location, Bits *live)
{
    Numbers variables = {0};
    expression_variables(&variables, location->invariant);
    expression_variables(&variables, location->delay_when);
    FOR_EACH(const Switch, edge, location->switches) {
        expression_variables(&variables, edge->guard);
        FOR_EACH(const Assignment, assignment, edge->assignments)
            FOR_EACH(const Term, term, assignment->value.terms)
                PUSH(variables, term->real);
    }
    FOR_EACH(const uint32_t, variable, variables) {
        bits_add(live, *variable);
        bits_add(liveness->read, *variable);
    }
    release(variables.items);
}

static bool pull_back(const Liveness *liveness, const Switch *edge, const Bits *after, Bits *before)
{
    bool changed = false;
    for (size_t k = 0; k < liveness->words; k++) {
        Bits added = after[k] & ~before[k];
        FOR_EACH(const Assignment, assignment, edge->assignments)
            if (assignment->real / 64 == k)
                bits_remove(&added, assignment->real % 64);
        before[k] |= added;
        changed |= added != 0;
    }
    return changed;
}

static Bits *analyse(Liveness *liveness, const Automaton *automaton)
{
    size_t words = liveness->words;
    size_t count = automaton->locations.count;
    Bits *live = NEW_ARRAY(Bits, count * words);
    for (size_t k = 0; k < count; k++)
        note_reads(liveness, &automaton->locations.items[k], live + k * words);
    for (bool changed = true, backwards = true; changed; backwards = !backwards) {
        changed = false;
        for (size_t step = 0; step < count; step++) {
            size_t k = backwards ? count - 1 - step : step;
            FOR_EACH(const Switch, edge, automaton->locations.items[k].switches)
                changed |= pull_back(liveness, edge, live + edge->target * words, live + k * words);
        }
    }
    return live;
}

Liveness *liveness_new(const Model *model, const Numbers *observed)
{
    size_t reals = model->reals.count;
    Liveness *liveness = NEW(Liveness);
    *liveness = (Liveness){model, bits_words(reals), bits_new(reals), bits_new(reals),
                           NEW_ARRAY(Bits *, model->automata.count)};
    for (RealId real = 0; real < reals; real++)
        if (model->reals.items[real].kind == REAL_PARAMETER)
            bits_add(liveness->always, real);
    FOR_EACH(const uint32_t, real, *observed)
        if (*real < reals)
            bits_add(liveness->always, *real);
    for (size_t k = 0; k < model->automata.count; k++)
        liveness->live[k] = analyse(liveness, &model->automata.items[k]);
    return liveness;
}

void liveness_free(Liveness *liveness)
{
    for (size_t k = 0; k < liveness->model->automata.count; k++)
        release(liveness->live[k]);
    release(liveness->live);
    release(liveness->always);
    release(liveness->read);
    release(liveness);
}

bool is_live(const Liveness *liveness, const uint32_t *locations, RealId real)
{
    bool live = bits_has(liveness->always, real);
    for (size_t k = 0; !live && k < liveness->model->automata.count; k++)
        live = bits_has(liveness->live[k] + locations[k] * liveness->words, real);
    return live;
}

bool is_read_by_model(const Liveness *liveness, RealId real)
{
    return bits_has(liveness->read, real);
}
