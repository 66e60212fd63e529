#include "ebbttl/syntax/reading.h"

#include "support/cli/suggestion.h"

#include <string.h>

static const Formula *read_above(Reading *reading, Level loosest);

static const void *read_detail(Reading *reading, FormulaKind kind)
{
    const Logic *logic = reading->properties->logic;
    return logic && logic->read_detail ? logic->read_detail(reading, kind, logic->model) : NULL;
}

static const Formula *apply(Reading *reading, const Operator *operation, const void *detail, Span span,
                            const Formula *first, const Formula *second)
{
    Formula *formula = operation->macro ? formula_expand(reading->arena, operation->macro, span, first, second)
                                        : formula_new(reading->arena, operation->kind, span, first, second);
    formula->detail = detail;
    return formula;
}

static const Formula *event_formula(Reading *reading, const Pattern *pattern)
{
    Formula *event = formula_new(reading->arena, FORMULA_EVENT, pattern->span, NULL, NULL);
    event->pattern = pattern;
    return event;
}

/* list = formula ("," formula)* closer */
static Formulas read_list(Reading *reading, const char *closer)
{
    Formulas list = {0};
    do
        APPEND(reading->arena, list, read_formula(reading));
    while (take_word(reading, ","));
    need_word(reading, closer);
    return list;
}

static const Formula *join(Reading *reading, FormulaKind kind, const Lexeme *first, Formulas list)
{
    if (list.count == 1)
        return list.items[0];
    if (list.count == 0)
        kind = kind == FORMULA_AND ? FORMULA_TRUE : FORMULA_FALSE;
    Formula *formula = formula_new(reading->arena, kind, span_from(reading, first), NULL, NULL);
    FOR_EACH(const Formula *, item, list) {
        if (kind == FORMULA_XOR && formula->operands.count == 2)
            formula = formula_new(reading->arena, kind, formula->span, formula, NULL);
        formula_add_operand(reading->arena, formula, *item);
    }
    return formula;
}

/* set = ("and" | "xor" | "or") "{" list? "}" */
static const Formula *read_set(Reading *reading)
{
    const Lexeme *first = reading->word;
    reading->word += 2;
    return join(reading, first->operation->kind, first,
                take_word(reading, "}") ? (Formulas){0} : read_list(reading, "}"));
}

/* "(" formula ")"; or, right of `enables`, "(" list ")" */
static const Formula *read_bracketed(Reading *reading)
{
    const Lexeme *first = reading->word++;
    Formulas list = read_list(reading, ")");
    if (list.count > 1 && (first[-1].kind != WORD_OPERATOR || first[-1].operation->level != LEVEL_ENABLES))
        fail_at(span_from(reading, first), STATUS_ERROR,
                "a list can stand only right of ENABLES or enables; write or{...} or and{...}");
    return join(reading, FORMULA_OR, first, list);
}

/* sequence = "seq" "(" list ")" | "<" list ">" */
static const Formula *read_sequence(Reading *reading)
{
    const Lexeme *first = reading->word;
    bool angled = word_is(first, "<");
    reading->word += angled ? 1 : 2;
    Formulas steps = read_list(reading, angled ? ">" : ")");
    return formula_sequence(reading->arena, span_from(reading, first), &steps);
}

/* until = ("A" | "E") "[" formula "U" formula "]" */
static const Formula *read_until(Reading *reading)
{
    const Lexeme *first = reading->word;
    reading->word += 2;
    const Formula *keep = read_formula(reading);
    need_word(reading, "U");
    FormulaKind kind = word_is(first, "A") ? FORMULA_AU : FORMULA_EU;
    const void *detail = read_detail(reading, kind);
    const Formula *goal = read_formula(reading);
    need_word(reading, "]");
    return apply(reading, operator_of(kind, MACRO_NONE), detail, span_from(reading, first), keep, goal);
}

/* step = ("<" event ">" | "[" event "]") bound? formula */
static const Formula *read_step(Reading *reading)
{
    const Lexeme *first = reading->word;
    FormulaKind kind = word_is(first, "<") ? FORMULA_SOME_STEP : FORMULA_EVERY_STEP;
    const void *detail = read_detail(reading, kind);
    const Formula *body = read_above(reading, LEVEL_PREFIX);
    return apply(reading, &(Operator){.kind = kind}, detail, span_from(reading, first), body, NULL);
}

static bool mentions(const Reading *reading, size_t first_pattern, const Variable *variable)
{
    for (size_t k = first_pattern; k < reading->properties->patterns.count; k++)
        FOR_EACH(const Variable *, used, reading->properties->patterns.items[k]->variables)
            if (*used == variable)
                return true;
    return false;
}

/* quantified = name ("=" what_is_frozen)? ("," quantified | ":" formula) */
static const Formula *read_quantified(Reading *reading, const Lexeme *quantifier)
{
    if (reading->word->kind != WORD_NAME || word_is(reading->word, "_"))
        unexpected_word(reading, "the name of a variable");
    Variable *variable = ARENA_NEW(reading->arena, Variable);
    *variable = (Variable){reading->word++->span, reading->properties->variables++};
    Local local = {.name = variable->name, .variable = variable, .outer = reading->scope};
    size_t first_pattern = reading->properties->patterns.count;
    const void *detail = read_detail(reading, quantifier->operation->kind);
    reading->scope = &local;
    reading_descend(reading);
    bool more = take_word(reading, ",");
    if (!more)
        need_word(reading, ":");
    const Formula *body = more ? read_quantified(reading, quantifier) : read_formula(reading);
    reading->depth--;
    reading->scope = local.outer;
    if (!reading->checking && !reading->properties->logic && !mentions(reading, first_pattern, variable))
        fail_at(variable->name, STATUS_ERROR,
                "%.*s stands in no event, as in G.%.*s, so it has no values to range over",
                SPAN_ARGUMENTS(variable->name), SPAN_ARGUMENTS(variable->name));
    Formula *formula =
        formula_new(reading->arena, quantifier->operation->kind, span_from(reading, quantifier), body, NULL);
    formula->variable = variable;
    formula->detail = detail;
    return formula;
}

static bool binds_variable(const Operator *operation)
{
    return operation->kind == FORMULA_FORALL || operation->kind == FORMULA_EXISTS || operation->kind == FORMULA_FREEZE;
}

static const Formula *read_operator(Reading *reading)
{
    const Lexeme *first = reading->word;
    const Operator *operation = first->operation;
    if (operation->level >= LEVEL_OR && operation->level <= LEVEL_AND && word_is(first + 1, "{"))
        return read_set(reading);
    if (operator_is_infix(operation))
        unexpected_word(reading, "a formula");
    reading->word++;
    if (binds_variable(operation))
        return read_quantified(reading, first);
    const void *detail = read_detail(reading, operation->kind);
    const Formula *body = NULL;
    if (operation->level != LEVEL_ATOM)
        body = read_above(reading, operation->level);
    else if (operation->macro)
        body = event_formula(reading, implicit_pattern(reading, operation->macro == MACRO_LIVELOCK));
    return apply(reading, operation, detail, span_from(reading, first), body, NULL);
}

/* Passes one argument of a call, to the comma or bracket that ends it. */
static void skip_argument(Reading *reading)
{
    const Lexeme *first = reading->word;
    bool in_variables = false; /* between a quantifier and its colon */
    for (size_t depth = 0;; reading->word++) {
        const Lexeme *word = reading->word;
        if (word->kind == WORD_END || word_is(word, ";"))
            unexpected_word(reading, "')'");
        if (word->operation && binds_variable(word->operation))
            in_variables = true;
        in_variables &= !word_is(word, ":");
        bool angles = !reading->properties->logic;
        bool closes = word_is(word, ")") || word_is(word, "}") || word_is(word, "]") || (angles && word_is(word, ">"));
        if (depth == 0 && (closes || (word_is(word, ",") && !in_variables)))
            break;
        depth += word_is(word, "(") || word_is(word, "{") || word_is(word, "[") || (angles && word_is(word, "<"));
        depth -= closes;
    }
    if (reading->word == first)
        unexpected_word(reading, "an argument");
}

/* call = name ("(" (argument ("," argument)*)? ")")? */
static const Formula *read_call(Reading *reading, const Macro *macro)
{
    const Lexeme *first = reading->word++;
    const Local *parameters = NULL;
    size_t count = 0;
    if (take_word(reading, "(") && !take_word(reading, ")")) {
        do {
            Local *local = ARENA_NEW(reading->arena, Local);
            *local = (Local){.begin = reading->word, .scope = reading->scope, .outer = parameters};
            skip_argument(reading);
            local->end = reading->word;
            local->name = count < macro->parameters.count ? macro->parameters.items[count] : macro->name;
            parameters = local;
            count++;
        } while (take_word(reading, ","));
        need_word(reading, ")");
    }
    if (count != macro->parameters.count)
        fail_at(span_from(reading, first), STATUS_ERROR, "macro %.*s takes %zu argument%s, but is given %zu",
                SPAN_ARGUMENTS(first->span), macro->parameters.count, plural(macro->parameters.count), count);
    Reading body = *reading;
    body.word = macro->body;
    body.scope = parameters;
    return read_formula(&body);
}

static _Noreturn void refuse_call(const Reading *reading)
{
    Span name = reading->word->span;
    if (operator_named(logic_of(reading->properties), word_text(reading->word), true))
        unexpected_word(reading, "a formula");
    Suggestion nearest = suggestion_for(span_text(name), name.length);
    FOR_EACH(Macro *const, macro, reading->properties->macros)
        suggestion_consider(&nearest, span_text((*macro)->name), (*macro)->name.length);
    if (suggestion_is_close(&nearest))
        fail_at(name, STATUS_ERROR, "macro %.*s is not defined; did you mean %.*s?", SPAN_ARGUMENTS(name),
                (int)nearest.best_length, nearest.best);
    fail_at(name, STATUS_ERROR, "macro %.*s is not defined before this point; an event with values is written %.*s.a.b",
            SPAN_ARGUMENTS(name), SPAN_ARGUMENTS(name));
}

static const Formula *read_atom(Reading *reading)
{
    const Logic *logic = reading->properties->logic;
    return logic ? logic->read_atom(reading, logic->model) : event_formula(reading, read_pattern(reading));
}

/* In a logic of states, a parameter may also stand for a number in a comparison. */
static bool goes_on_as_term(const Reading *reading, const Lexeme *next)
{
    return reading->properties->logic && next->kind == WORD_MARK &&
           (strchr("<>=!+-*/", *span_text(next->span)) || word_is(next, "<=") || word_is(next, ">=") ||
            word_is(next, "!="));
}

/* In the logics with arithmetic: a minus, or a bracket after which a term goes on. */
static bool opens_term(const Reading *reading)
{
    const Lexeme *word = reading->word;
    if (!(logic_of(reading->properties) & (LOGIC_TCTL | LOGIC_FWLTL)) || !(word_is(word, "(") || word_is(word, "-")))
        return false;
    for (size_t depth = word_is(word, "("); depth > 0; depth = depth + word_is(word, "(") - word_is(word, ")"))
        if ((++word)->kind == WORD_END || word->kind == WORD_OPERATOR)
            return false;
    return word == reading->word || goes_on_as_term(reading, word + 1);
}

/* A name with no values after it: a parameter, a macro or an atom. */
static const Formula *read_bare_name(Reading *reading)
{
    const Lexeme *word = reading->word;
    const Local *local = find_local(reading, word);
    if (local && local->variable && !reading->properties->logic)
        fail_at(word->span, STATUS_ERROR, "%.*s stands for a value, so it needs a gate before it",
                SPAN_ARGUMENTS(word->span));
    if (local && local->begin) {
        reading->word++;
        Reading argument = enter_argument(reading, local);
        const Formula *formula = read_formula(&argument);
        leave_argument(&argument, local, "a formula");
        return formula;
    }
    const Macro *macro = local ? NULL : properties_use_name(reading->properties, word->span);
    if (macro && !macro->body)
        fail_at(word->span, STATUS_ERROR, "macro %.*s cannot use itself", SPAN_ARGUMENTS(word->span));
    if (macro)
        return read_call(reading, macro);
    if (word_is(word + 1, "(") && !reading->properties->logic)
        refuse_call(reading);
    return read_atom(reading);
}

/* As UPPAAL and SPIN write them. */
static void refuse_box_or_diamond(const Reading *reading)
{
    LogicName logic = logic_of(reading->properties);
    const Lexeme *mark = reading->word + (word_is(reading->word, "A") || word_is(reading->word, "E"));
    if ((word_is(mark, "[") && word_is(mark + 1, "]")) || (word_is(mark, "<") && word_is(mark + 1, ">")))
        fail_at(span_join(reading->word->span, mark[1].span), STATUS_ERROR, "this logic writes %s",
                logic == LOGIC_FWLTL ? "G for [], and F for <>" : "AG for A[], and EF for E<>");
}

static const Formula *read_operand(Reading *reading)
{
    const Lexeme *word = reading->word;
    refuse_box_or_diamond(reading);
    if (word->kind == WORD_OPERATOR)
        return read_operator(reading);
    if (opens_term(reading))
        return read_atom(reading);
    if (word_is(word, "("))
        return read_bracketed(reading);
    if (logic_of(reading->properties) == LOGIC_TCTL && (word_is(word, "<") || word_is(word, "[")))
        return read_step(reading);
    bool of_events = !reading->properties->logic;
    if (of_events && (word_is(word, "<") || (word_is(word, "seq") && word_is(word + 1, "("))))
        return read_sequence(reading);
    if ((word_is(word, "A") || word_is(word, "E")) && word_is(word + 1, "[") &&
        logic_of(reading->properties) != LOGIC_FWLTL)
        return read_until(reading);
    if (word->kind == WORD_MARK || word->kind == WORD_END)
        unexpected_word(reading, "a formula");
    if (word->kind == WORD_NAME && !word_is(word + 1, ".") && !goes_on_as_term(reading, word + 1))
        return read_bare_name(reading);
    return read_atom(reading);
}

/* A run of `and` or `or` is one formula, so that its length is no depth. */
static const Formula *read_run(Reading *reading, const Lexeme *first, const Formula *left)
{
    const Operator *operation = reading->word->operation;
    Formulas list = {0};
    APPEND(reading->arena, list, left);
    while (reading->word->operation == operation) {
        reading->word++;
        APPEND(reading->arena, list, read_above(reading, operation->level + 1));
    }
    return join(reading, operation->kind, first, list);
}

/* Precedence climbing: a formula whose infix operators are all at least as tight as `loosest`. */
static const Formula *read_above(Reading *reading, Level loosest)
{
    reading_descend(reading);
    const Lexeme *first = reading->word;
    const Formula *left = read_operand(reading);
    for (const Operator *operation;
         (operation = reading->word->operation) && operator_is_infix(operation) && operation->level >= loosest;) {
        if (operation->kind == FORMULA_AND || operation->kind == FORMULA_OR) {
            left = read_run(reading, first, left);
            continue;
        }
        reading->word++;
        const void *detail = read_detail(reading, operation->kind);
        const Formula *right = read_above(reading, operation->level + !operation->groups_right);
        left = apply(reading, operation, detail, span_from(reading, first), left, right);
    }
    reading->depth--;
    return left;
}

const Formula *read_formula(Reading *reading)
{
    return read_above(reading, LEVEL_REACHING);
}
