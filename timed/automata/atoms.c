#include "timed/automata/atoms.h"

#include "ebbttl/syntax/reading.h"
#include "support/cli/suggestion.h"
#include "timed/automata/lookup.h"

#include <string.h>

/* A dash is a minus here, and no part of a name. */
static Span read_dotted(Reading *reading, const char *wanted)
{
    const Lexeme *first = reading->word;
    if (first->kind != WORD_NAME || find_local(reading, first))
        return read_name(reading, wanted);
    reading->word++;
    if (word_is(reading->word, ".") && name_goes_on(reading->word) && reading->word[1].kind != WORD_END)
        reading->word += 2;
    return span_from(reading, first);
}

static RealId variable_named(const Reading *reading, Model *model, Span name)
{
    RealId real = lookup_real(model, qualified_name(name));
    bool freezes = logic_of(reading->properties) == LOGIC_FWLTL;
    if (real != NONE)
        return real;
    if (freezes && name.length == 4 && memcmp(span_text(name), "time", 4) == 0)
        return time_variable(model);
    if (lookup_proposition(model, qualified_name(name)))
        fail_at(name, STATUS_ERROR, "%.*s is a location or a label, and has no value", SPAN_ARGUMENTS(name));
    Suggestion nearest = suggestion_for(span_text(name), name.length);
    FOR_EACH(const Real, known, model->reals)
        suggestion_consider(&nearest, known->name, strlen(known->name));
    if (freezes && !memchr(span_text(name), '.', name.length) && (name.length < 3 || !suggestion_is_close(&nearest)))
        fail_at(name, STATUS_ERROR,
                "%.*s is unbound: no freeze around it gives it a value, and it is no clock or weight",
                SPAN_ARGUMENTS(name));
    fail_unknown_name(model, qualified_name(name), freezes ? "clock or weight" : "parameter or clock");
}

/* factor = numeral | variable | "-" factor | "(" term ")" */
static Linear read_factor(Reading *reading, Model *model)
{
    const Lexeme *first = reading->word;
    const Local *local = find_local(reading, first);
    Linear factor = linear_constant(whole_number(0));
    reading_descend(reading);
    if (take_word(reading, "-")) {
        factor = linear_apply(&model->arena, factor, '-', read_factor(reading, model), first->span);
    } else if (take_word(reading, "(")) {
        factor = read_term(reading, model);
        need_word(reading, ")");
    } else if (is_numeral(first)) {
        reading->word += word_is(first + 1, ".") && name_goes_on(first + 1) && is_numeral(first + 2) ? 3 : 1;
        factor = linear_constant(fraction_read(span_from(reading, first)));
    } else if (local && local->begin) {
        reading->word++;
        Reading argument = enter_argument(reading, local);
        factor = read_term(&argument, model);
        leave_argument(&argument, local, "a number");
    } else if (local) {
        reading->word++;
        factor = local->variable ? linear_variable(&model->arena, frozen_variable(model, local->variable)) : factor;
    } else {
        RealId real = variable_named(reading, model, read_dotted(reading, "a number or a variable"));
        factor = real < model->reals.count && model->reals.items[real].is_set
                     ? linear_constant(model->reals.items[real].value)
                     : linear_variable(&model->arena, real);
    }
    reading->depth--;
    return factor;
}

static Linear read_product(Reading *reading, Model *model)
{
    const Lexeme *first = reading->word;
    Linear product = read_factor(reading, model);
    while (take_word(reading, "*") || take_word(reading, "/")) {
        char operation = *span_text(reading->word[-1].span);
        Linear factor = read_factor(reading, model);
        if (!reading->checking)
            product = linear_apply(&model->arena, product, operation, factor, span_from(reading, first));
    }
    return product;
}

Linear read_term(Reading *reading, Model *model)
{
    const Lexeme *first = reading->word;
    Linear sum = read_product(reading, model);
    while (take_word(reading, "+") || take_word(reading, "-")) {
        char operation = *span_text(reading->word[-1].span);
        Linear product = read_product(reading, model);
        sum = linear_apply(&model->arena, sum, operation, product, span_from(reading, first));
    }
    return sum;
}

/* comparison = term (relation term)+ */
static Expression *read_comparison(Reading *reading, Model *model)
{
    const Lexeme *first = reading->word;
    Linear left = read_term(reading, model);
    Expression *all = NULL;
    for (Relation relation; (relation = take_relation(reading)) != RELATION_NONE;) {
        const Lexeme *second = reading->word;
        Linear right = read_term(reading, model);
        all = expression_join(&model->arena, EXPRESSION_ALL, all,
                              comparison_new(&model->arena, left, relation, right, span_from(reading, first)));
        left = right;
        first = second;
    }
    if (!all)
        unexpected_word(reading, "a comparison, such as <=");
    return all;
}

static _Noreturn void refuse_proposition(const Reading *reading, const Model *model, Span name)
{
    bool branching = logic_of(reading->properties) == LOGIC_TCTL;
    if (operator_named(branching ? LOGIC_CTL | LOGIC_FWLTL : LOGIC_CTL, (Slice){span_text(name), name.length}, false))
        fail_at(name, STATUS_ERROR, "%.*s is no operator of this logic, which has %s", SPAN_ARGUMENTS(name),
                branching ? "<a>, [a], EU, AW, EF and AG" : "G, F, U and freeze");
    if (word_is(reading->word, "deadlock"))
        fail_at(name, STATUS_ERROR, "this logic has no deadlock; tacheck checks for that");
    FOR_EACH(const Event, event, model->events)
        if (word_is(reading->word, event->name))
            fail_at(name, STATUS_ERROR,
                    branching ? "%s is an event, not a location; write <%s> true"
                              : "%s is an event; name a location that %s leads to",
                    event->name, event->name);
    fail_unknown_name(model, qualified_name(name), "location or label");
}

/* Null if it is a comparison instead. */
static Expression *read_proposition(Reading *reading, Model *model)
{
    const Local *local = find_local(reading, reading->word);
    if (reading->word->kind == WORD_MARK || is_numeral(reading->word) || (local && (local->variable || local->begin)))
        return NULL;
    Reading ahead = *reading;
    Span name = read_dotted(&ahead, "a formula");
    Reading further = ahead;
    if (take_relation(&further) != RELATION_NONE ||
        (ahead.word->kind == WORD_MARK && strchr("+-*/", *span_text(ahead.word->span))))
        return NULL;
    if (!name.source) {
        *reading = ahead;
        return expression_number(&model->arena, 1, ahead.word->span);
    }
    Expression *proposition = lookup_proposition(model, qualified_name(name));
    if (!proposition && lookup_real(model, qualified_name(name)) != NONE)
        return NULL;
    if (!proposition)
        refuse_proposition(reading, model, name);
    *reading = ahead;
    return proposition;
}

const Formula *read_model_atom(Reading *reading, void *model)
{
    const Lexeme *first = reading->word;
    Expression *condition = read_proposition(reading, model);
    condition = condition ? condition : read_comparison(reading, model);
    Text text = {0};
    text_format(&text, "%.*s", SPAN_ARGUMENTS(span_from(reading, first)));
    return atom_new(reading, first, condition, &text);
}

void add_formula_variables(Numbers *variables, const Formula *formula)
{
    if (formula->kind == FORMULA_ATOM)
        expression_variables(variables, formula->detail);
    FOR_EACH(const Formula *const, part, formula->operands)
        add_formula_variables(variables, *part);
}

static Expression *negation(Arena *arena, Expression *condition)
{
    return expression_new(arena, EXPRESSION_NOT, condition->span, condition, NULL);
}

Expression *condition_of_formula(Model *model, const Formula *formula)
{
    Arena *arena = &model->arena;
    if (formula->kind == FORMULA_ATOM)
        return (Expression *)formula->detail;
    /* The last two would be of exponential size here. */
    if ((formula->operands.count > 0 && !is_connective(formula->kind)) || formula->kind == FORMULA_XOR ||
        formula->kind == FORMULA_IFF)
        return NULL;
    if (formula->operands.count == 0)
        return expression_number(arena, formula->kind == FORMULA_TRUE, formula->span);
    Expression *whole = expression_new(arena, formula->kind == FORMULA_AND ? EXPRESSION_ALL : EXPRESSION_ANY,
                                       formula->span, NULL, NULL);
    for (size_t k = 0; k < formula->operands.count; k++) {
        Expression *next = condition_of_formula(model, operand(formula, k));
        if (!next)
            return NULL;
        bool negated = formula->kind == FORMULA_NOT || (formula->kind == FORMULA_IMPLIES && k == 0);
        expression_add(arena, whole, negated ? negation(arena, next) : next);
    }
    return whole;
}

const Formula *premiss_denied(Arena *arena, const Formula *formula, const Formula **premiss)
{
    if (formula->kind == FORMULA_IMPLIES)
        return formula_new(arena, FORMULA_NOT, formula->span, *premiss = operand(formula, 0), NULL);
    bool passes = formula->kind == FORMULA_AG || formula->kind == FORMULA_ALWAYS || formula->kind == FORMULA_FREEZE;
    const Formula *inner = passes ? premiss_denied(arena, operand(formula, 0), premiss) : NULL;
    if (!inner)
        return NULL;
    Formula *denial = formula_new(arena, formula->kind, formula->span, inner, NULL);
    denial->variable = formula->variable;
    denial->detail = formula->detail;
    return denial;
}
