#include "timed/power/outlook.h"

static const Binding *binding_of(const Binding *bindings, RealId variable)
{
    while (bindings && bindings->variable != variable)
        bindings = bindings->outer;
    return bindings;
}

uint32_t dimension_of(const Binding *bindings, RealId variable)
{
    const Binding *binding = binding_of(bindings, variable);
    return binding ? binding->dimension : variable;
}

Linear bound_term(const Viewpoint *view, Duty comparison)
{
    Linear term = linear_constant(comparison.demand->linear.constant);
    FOR_EACH(const Term, own, comparison.demand->linear.terms)
        APPEND(view->scratch, term.terms, (Term){dimension_of(comparison.bindings, own->real), own->factor});
    return term;
}

Duty frozen_part(const Viewpoint *view, Duty freeze, bool later)
{
    RealId variable = freeze.demand->variable;
    Binding binding = {variable, view->demands->sources.items[variable], later, freeze.bindings};
    return (Duty){freeze.demand->parts.items[0], arena_copy(view->scratch, &binding, sizeof binding)};
}

static Outlook of_comparison(const Viewpoint *view, Duty duty, const Polyhedron *states, bool later)
{
    const Model *model = view->demands->model;
    bool may_rise = false;
    bool may_fall = false;
    FOR_EACH(const Term, term, duty.demand->linear.terms) {
        const Binding *binding = binding_of(duty.bindings, term->real);
        if (binding ? !binding->later : !later)
            continue;
        RealId source = view->demands->sources.items[term->real];
        bool grows = source == time_variable(model) || model->reals.items[source].kind == REAL_WEIGHT;
        may_rise |= !grows || term->factor.numerator > 0;
        may_fall |= !grows || term->factor.numerator < 0;
    }
    Linear term = bound_term(view, duty);
    if (!may_rise && polyhedron_entails(states, term, duty.demand->relation))
        return OUTLOOK_YES;
    return !may_fall && polyhedron_entails(states, term, relation_negation(duty.demand->relation)) ? OUTLOOK_NO
                                                                                                   : OUTLOOK_OPEN;
}

/* `decisive` is the outlook of a part that decides the whole. */
static Outlook of_junction(const Viewpoint *view, Duty duty, const Polyhedron *states, bool later, Outlook decisive)
{
    Outlook whole = OUTLOOK_YES - decisive;
    FOR_EACH(const Demand *const, part, duty.demand->parts) {
        Outlook own = outlook_of(view, (Duty){*part, duty.bindings}, states, later);
        if (own == decisive)
            return own;
        whole = own == OUTLOOK_OPEN ? own : whole;
    }
    return whole;
}

/* `decisive` is the outlook of the second part that decides the whole at once. */
static Outlook of_temporal(const Viewpoint *view, Duty duty, const Polyhedron *states, bool later, Outlook decisive)
{
    Duty first = {duty.demand->parts.items[0], duty.bindings};
    Duty second = {duty.demand->parts.items[1], duty.bindings};
    Outlook now = outlook_of(view, second, states, later);
    if (now == decisive || now == OUTLOOK_OPEN || later)
        return now;
    return outlook_of(view, first, states, false) == now || outlook_of(view, second, states, true) == now
               ? now
               : OUTLOOK_OPEN;
}

Outlook outlook_of(const Viewpoint *view, Duty duty, const Polyhedron *states, bool later)
{
    const Demand *demand = duty.demand;
    switch (demand->kind) {
    case DEMAND_PLACE:
        return later                                                        ? OUTLOOK_OPEN
               : site_satisfies(view->site, demand->place) == demand->truth ? OUTLOOK_YES
                                                                            : OUTLOOK_NO;
    case DEMAND_COMPARISON:
        return of_comparison(view, duty, states, later);
    case DEMAND_ALL:
    case DEMAND_ANY:
        return of_junction(view, duty, states, later, demand->kind == DEMAND_ANY ? OUTLOOK_YES : OUTLOOK_NO);
    case DEMAND_FREEZE:
        return outlook_of(view, frozen_part(view, duty, later), states, later);
    default:
        return of_temporal(view, duty, states, later, demand->kind == DEMAND_UNTIL ? OUTLOOK_YES : OUTLOOK_NO);
    }
}

bool duty_implies(const Viewpoint *view, Duty one, Duty other, const Polyhedron *states)
{
    const Numbers *free = &one.demand->free;
    FOR_EACH(const uint32_t, number, one.demand->comparisons) {
        Linear excess = linear_constant(whole_number(0));
        FOR_EACH(const Term, term, view->demands->all.items[*number]->linear.terms) {
            if (numbers_find(free->items, free->count, term->real) == NONE)
                continue;
            Fraction opposite = {-term->factor.numerator, term->factor.denominator};
            APPEND(view->scratch, excess.terms, (Term){dimension_of(one.bindings, term->real), term->factor});
            APPEND(view->scratch, excess.terms, (Term){dimension_of(other.bindings, term->real), opposite});
        }
        if (excess.terms.count > 0 && !polyhedron_entails(states, excess, RELATION_AT_LEAST))
            return false;
    }
    return true;
}
