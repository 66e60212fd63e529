#include "timed/power/debts.h"

#include "timed/power/outlook.h"

/* Lists that the branches of a choice share. */
typedef struct Agenda {
    Duty duty;
    const struct Agenda *rest;
} Agenda;

typedef VECTOR(Duty) Duties;

typedef struct {
    Ledger *ledger;
    Viewpoint view;
    Arrival arrival;
    void (*found)(void *context, Arrival arrival);
    void *context;
    uint64_t start; /* of the work */
    size_t depth;
} Advance;

static const Agenda *prepend(const Advance *advance, const Demand *demand, const Binding *bindings, const Agenda *rest)
{
    return arena_copy(advance->view.scratch, &(Agenda){{demand, bindings}, rest}, sizeof(Agenda));
}

/* A weight that the model does not read may be shifted together with its frozen values, to where no comparison is
   easier to meet. If only differences are compared, that is anywhere. */
static void add_slack(Ledger *ledger, Debt *debt, const Duties *duties, const Numbers *weights_of_places, RealId weight)
{
    const Demands *demands = ledger->demands;
    bool helps[2] = {false, false}; /* more of it; less of it */
    FOR_EACH(const Duty, duty, *duties)
        FOR_EACH(const uint32_t, number, duty->demand->comparisons) {
            Fraction sum = whole_number(0);
            FOR_EACH(const Term, term, demands->all.items[*number]->linear.terms)
                if (demands->sources.items[term->real] == weight)
                    sum = fraction_add(sum, term->factor, demands->model->start);
            helps[sum.numerator > 0] |= sum.numerator != 0;
        }
    Linear more = linear_variable(&ledger->arena, weight);
    for (uint32_t k = 0; k < weights_of_places->count; k++)
        if (weights_of_places->items[k] == weight)
            APPEND(&ledger->arena, more.terms, (Term){ledger->dynamics->dimensions + k, whole_number(1)});
    if (!helps[0])
        APPEND(&ledger->arena, debt->slack, more);
    if (!helps[1])
        APPEND(&ledger->arena, debt->slack, linear_negation(&ledger->arena, more));
}

static Debt debt_of(Ledger *ledger, const Duties *duties, const Numbers *frozen)
{
    const Model *model = ledger->demands->model;
    Debt debt = {duties->count == 0, true, true, .frozen = frozen->count};
    FOR_EACH(const Duty, duty, *duties) {
        debt.may_end &= duty->demand->kind != DEMAND_UNTIL;
        debt.may_recur &= duty->demand->kind != DEMAND_UNTIL || duty->demand->repeated;
    }
    for (RealId real = 0; real < model->reals.count; real++)
        if (model->reals.items[real].kind == REAL_WEIGHT && !is_read_by_model(ledger->dynamics->liveness, real))
            add_slack(ledger, &debt, duties, frozen, real);
    return debt;
}

/* The list has the latest first. The result is by demand, and then the oldest first. False if one cannot be met. */
static bool collect(const Advance *advance, const Agenda *owed, const Polyhedron *states, Duties *duties)
{
    const Viewpoint *view = &advance->view;
    for (; owed; owed = owed->rest) {
        Duty duty = owed->duty;
        Outlook outlook = outlook_of(view, duty, states, true);
        if (duty.demand->kind == DEMAND_UNTIL && outlook == OUTLOOK_NO)
            return false;
        bool needless = duty.demand->kind == DEMAND_RELEASE && outlook == OUTLOOK_YES;
        FOR_EACH(const Duty, other, *duties)
            needless = needless || (other->demand == duty.demand && duty_implies(view, *other, duty, states));
        if (needless)
            continue;
        size_t kept = 0;
        FOR_EACH(const Duty, other, *duties)
            if (other->demand != duty.demand || !duty_implies(view, duty, *other, states))
                duties->items[kept++] = *other;
        duties->count = kept;
        APPEND(view->scratch, *duties, duty);
        for (; kept > 0 && duties->items[kept - 1].demand->number >= duty.demand->number; kept--)
            duties->items[kept] = duties->items[kept - 1];
        duties->items[kept] = duty;
    }
    return true;
}

static void conclude(const Advance *advance, const Agenda *owed, Polyhedron *states)
{
    Ledger *ledger = advance->ledger;
    Arena *scratch = advance->view.scratch;
    Arrival arrival = advance->arrival;
    Duties duties = {0};
    Numbers tag = {0};
    Numbers frozen = {0};
    bool possible = collect(advance, owed, states, &duties);
    FOR_EACH(const Duty, duty, duties) {
        APPEND(scratch, tag, duty->demand->number);
        FOR_EACH(const uint32_t, variable, duty->demand->free) {
            uint32_t dimension = dimension_of(duty->bindings, *variable);
            uint32_t place = 0;
            while (place < arrival.sources.count && arrival.sources.items[place] != dimension)
                place++;
            if (place == arrival.sources.count) {
                APPEND(scratch, arrival.sources, dimension);
                APPEND(scratch, frozen, ledger->demands->sources.items[*variable]);
            }
            APPEND(scratch, tag, place);
        }
    }
    if (possible && frozen.count > MAX_FROZEN && !ledger->gap)
        ledger->gap = arena_format(
            &ledger->arena, "a run would have to keep more than the limit of %d frozen values at once", MAX_FROZEN);
    if (!possible || frozen.count > MAX_FROZEN) {
        polyhedron_free(states);
        return;
    }
    arrival.tag = tuples_intern(&ledger->tags, tag.items, tag.count);
    if (arrival.tag == ledger->debts.count)
        PUSH(ledger->debts, debt_of(ledger, &duties, &frozen));
    arrival.slack = ledger->debts.items[arrival.tag].slack;
    arrival.entry = states;
    advance->found(advance->context, arrival);
}

static void meet(const Advance *advance, const Agenda *due, const Agenda *owed, Polyhedron *states);

/* Tries one option of a choice. After a comparison, the options that follow need only the states that fail it. */
static void try_option(const Advance *advance, const Agenda *due, const Agenda *owed, Polyhedron *states)
{
    Advance deeper = *advance;
    if (++deeper.depth > MAX_FORMULA_DEPTH || polyhedra_work() - advance->start > advance->ledger->most_work) {
        advance->ledger->gap = "the formula has too many cases at one point; --max-work allows more";
        return;
    }
    meet(&deeper, due, owed, polyhedron_copy(states));
    if (due->duty.demand->kind == DEMAND_COMPARISON)
        polyhedron_constrain(states, bound_term(&advance->view, due->duty),
                             relation_negation(due->duty.demand->relation));
}

/* Takes over the states. */
static void meet(const Advance *advance, const Agenda *due, const Agenda *owed, Polyhedron *states)
{
    bool possible = !polyhedron_is_empty(states);
    while (due && possible) {
        Duty duty = due->duty;
        const Demand *const *parts = duty.demand->parts.items;
        due = due->rest;
        Outlook outlook = outlook_of(&advance->view, duty, states, false);
        possible = outlook != OUTLOOK_NO;
        if (outlook != OUTLOOK_OPEN)
            continue;
        switch (duty.demand->kind) {
        case DEMAND_COMPARISON:
            polyhedron_constrain(states, bound_term(&advance->view, duty), duty.demand->relation);
            break;
        case DEMAND_FREEZE:
            duty = frozen_part(&advance->view, duty, false);
            due = prepend(advance, duty.demand, duty.bindings, due);
            break;
        case DEMAND_ALL:
            for (size_t k = duty.demand->parts.count; k-- > 0;)
                due = prepend(advance, parts[k], duty.bindings, due);
            break;
        case DEMAND_ANY:
            for (size_t k = 0; k < duty.demand->parts.count; k++)
                try_option(advance, prepend(advance, parts[k], duty.bindings, due), owed, states);
            possible = false;
            break;
        default:
            if (duty.demand->kind == DEMAND_RELEASE)
                due = prepend(advance, parts[1], duty.bindings, due);
            try_option(advance, prepend(advance, parts[duty.demand->kind == DEMAND_UNTIL], duty.bindings, due), owed,
                       states);
            if (duty.demand->kind == DEMAND_UNTIL)
                due = prepend(advance, parts[0], duty.bindings, due);
            owed = prepend(advance, duty.demand, duty.bindings, owed);
            possible = !polyhedron_is_empty(states);
        }
    }
    if (possible)
        conclude(advance, owed, states);
    else
        polyhedron_free(states);
}

/* From the item `next` of a tag on. */
static const Agenda *agenda_of(const Advance *advance, uint32_t tag, size_t next)
{
    const Ledger *ledger = advance->ledger;
    if (next == tuple_length(&ledger->tags, tag))
        return NULL;
    const uint32_t *items = tuple_items(&ledger->tags, tag);
    const Demand *demand = ledger->demands->all.items[items[next++]];
    const Binding *bindings = NULL;
    FOR_EACH(const uint32_t, variable, demand->free) {
        Binding binding = {*variable, ledger->dynamics->dimensions + items[next++], false, bindings};
        bindings = arena_copy(advance->view.scratch, &binding, sizeof binding);
    }
    return prepend(advance, demand, bindings, agenda_of(advance, tag, next));
}

void ledger_advance(Ledger *ledger, uint32_t owed, Arrival arrival, void (*found)(void *context, Arrival arrival),
                    void *context)
{
    Arena scratch = {0};
    Advance advance = {ledger,  {ledger->demands, ledger->dynamics->sites.items[arrival.site], &scratch},
                       arrival, found,
                       context, polyhedra_work(),
                       0};
    meet(&advance, owed == NONE ? prepend(&advance, ledger->demands->root, NULL, NULL) : agenda_of(&advance, owed, 0),
         NULL, arrival.entry);
    arena_free(&scratch);
}

void ledger_free(Ledger *ledger)
{
    release(ledger->debts.items);
    tuples_free(&ledger->tags);
    arena_free(&ledger->arena);
}
