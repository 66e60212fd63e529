#include "timed/exploration/differences.h"

static void refuse_unfit(const Model *model, const Location *location, RealId id, Span span)
{
    const Real *real = &model->reals.items[id];
    if (real->kind == REAL_PARAMETER)
        fail_at(span, STATUS_ERROR, "the parameter %s has no value; give it one with --set %s=..., or ask paramcheck",
                real->name, real->name);
    if (real->kind == REAL_WEIGHT)
        fail_at(span, STATUS_ERROR, "a condition on the weight %s is not supported; powercheck takes it", real->name);
    if (real->kind == REAL_DELAY && (!location || location->delay != id))
        fail_at(span, STATUS_ERROR, "the delay %s outside its own location is not supported; paramcheck takes it",
                real->name);
}

static void make_bound(Model *model, Expression *comparison, Linear linear)
{
    Span span = comparison->span;
    Fraction factor = linear.terms.items[0].factor;
    if (linear.terms.count > 2 ||
        (linear.terms.count == 2 && fraction_add(factor, linear.terms.items[1].factor, span).numerator != 0))
        fail_at(span, STATUS_ERROR,
                "only a clock, or the difference of two, can be compared here; paramcheck takes any linear term");
    Fraction limit = fraction_multiply(linear.constant, fraction_invert(factor, span), span);
    for (size_t k = 0; k < 2; k++)
        expression_add(&model->arena, comparison,
                       expression_place(&model->arena, &clock_type,
                                        k < linear.terms.count ? (int64_t)linear.terms.items[k].real : ZERO_CLOCK,
                                        span));
    expression_add(&model->arena, comparison, expression_number(&model->arena, -limit.numerator, span));
    comparison->kind = EXPRESSION_BOUND;
    comparison->value = limit.denominator;
    if (factor.numerator < 0)
        comparison->relation = relation_converse(comparison->relation);
    model->scale = least_multiple(model->scale, limit.denominator, span);
}

static void rewrite(Model *model, const Location *location, Expression *expression)
{
    if (!expression || !expression->timed)
        return;
    FOR_EACH(Expression *, operand, expression->operands)
        rewrite(model, location, *operand);
    if (expression->kind != EXPRESSION_LINEAR)
        return;
    Linear linear = with_settings(model, *expression->linear, expression->span);
    FOR_EACH(const Term, term, linear.terms)
        refuse_unfit(model, location, term->real, expression->span);
    if (linear.terms.count > 0)
        make_bound(model, expression, linear);
    else
        *expression = *expression_number(&model->arena, relation_holds(expression->relation, linear.constant.numerator),
                                         expression->span);
}

void model_to_differences(Model *model)
{
    if (model->format == FORMAT_IMITATOR)
        fail_at(model->start, STATUS_ERROR, "this is a model of IMITATOR, which paramcheck reads");
    FOR_EACH(const Automaton, automaton, model->automata)
        FOR_EACH(const Location, location, automaton->locations) {
            FOR_EACH(const Rate, rate, location->rates)
                if (model->reals.items[rate->real].kind == REAL_CLOCK)
                    fail_at(rate->span, STATUS_ERROR, "a clock that stops is not supported; powercheck takes it");
            rewrite(model, location, location->invariant);
            rewrite(model, location, location->delay_when);
            FOR_EACH(const Switch, edge, location->switches)
                rewrite(model, location, edge->guard);
        }
}

void query_to_differences(Model *model, Expression *query)
{
    rewrite(model, NULL, query);
}
