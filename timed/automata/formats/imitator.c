/* IMITATOR's models and properties: clocks, parameters and numeric variables, with linear guards and updates. */
#include "timed/automata/formats/imitator.h"

#include "support/cli/suggestion.h"
#include "timed/automata/formats/conditions.h"
#include "timed/automata/formats/formats.h"
#include "timed/automata/lookup.h"

#include <string.h>

typedef struct {
    ConditionReader conditions;
    Strings events;
    bool initial; /* `loc[a] = l` marks a location as initial */
} Reader;

static void refuse_feature(const Token *token)
{
    static const char *const features[][2] = {
        {"bool", "Boolean variables"},
        {"binary", "binary words"},
        {"array", "arrays"},
        {"list", "lists"},
        {"stack", "stacks"},
        {"queue", "queues"},
        {"fn", "functions"},
        {"function", "functions"},
        {"flow", "flows"},
        {"if", "conditionals"},
        {"for", "loops"},
        {"while", "loops, and `while` for `invariant`,"},
        {"var", "local variables"},
        {"template", "templates"},
        {"instantiate", "templates"},
        {"synt_var", "templates"},
        {"seq", "sequential updates"},
        {"projectresult", "projections of the result"},
        {"#", "included files"},
        {"controllable", "controllable actions"},
        {"uncontrollable", "controllable actions"},
    };
    for (size_t k = 0; k < COUNT_OF(features); k++)
        if (token_is(token, features[k][0]))
            fail_at(token->span, STATUS_ERROR, "IMITATOR's %s are not supported", features[k][1]);
}

static _Noreturn void unexpected(const Cursor *cursor, const char *wanted)
{
    refuse_feature(cursor->token);
    unexpected_token(cursor, wanted);
}

static RealId variable_named(const Model *model, const Token *name)
{
    RealId real = lookup_real(model, (QualifiedName){.name = name->span});
    if (real != NONE)
        return real;
    refuse_feature(name);
    if (token_is(name + 1, "("))
        fail_at(name->span, STATUS_ERROR, "IMITATOR's functions are not supported");
    fail_unknown_name(model, (QualifiedName){.name = name->span}, "variable");
}

/* IMITATOR rounds a quotient of integers, which is not linear. */
static void refuse_division(const Token *name)
{
    static const char *const arithmetic[] = {"+", "-", "*", "(", ")", NULL};
    static const char *const ends[] = {"do", "goto", "sync", "when", "or", "and", NULL};
    const Token *next = name + 1;
    while ((next->kind == TOKEN_NAME && !token_is_among(next, ends)) || next->kind == TOKEN_NUMBER ||
           token_is_among(next, arithmetic))
        next++;
    if (token_is(next, "/"))
        fail_at(next->span, STATUS_ERROR, "%s is an int, and the division of integers is not supported", name->text);
}

static Linear resolve(ConditionReader *reader, const Token *name)
{
    RealId id = variable_named(reader->model, name);
    const Real *real = &reader->model->reals.items[id];
    if (real->is_whole)
        refuse_division(name);
    return real->is_set ? linear_constant(real->value) : linear_variable(&reader->model->arena, id);
}

static uint32_t location_named(const Model *model, AutomatonId automaton, const Token *name)
{
    uint32_t location = find_location(model, automaton, name->text, strlen(name->text));
    if (location == NONE)
        fail_at(name->span, STATUS_ERROR, "%s has no location %s", model->automata.items[automaton].name, name->text);
    return location;
}

/* atom = "loc" "[" automaton "]" ("=" | ":=" | "<>") location | "accepting" */
static Expression *read_place(ConditionReader *conditions)
{
    Cursor *cursor = &conditions->cursor;
    Model *model = conditions->model;
    bool initial = ((Reader *)conditions)->initial;
    const Token *first = cursor->token;
    if (!initial && take_token(cursor, "accepting")) {
        Expression *any = lookup_proposition(model, (QualifiedName){.name = first->span});
        return any ? any : expression_number(&model->arena, 0, first->span);
    }
    if (!take_token(cursor, "loc"))
        return NULL;
    need_token(cursor, "[");
    const Token *name = need_name(cursor, "the name of an automaton");
    AutomatonId id = strings_find(&model->automaton_names, name->text, strlen(name->text));
    if (id == NONE)
        fail_undeclared(name->span, "automaton", &model->automaton_names);
    need_token(cursor, "]");
    bool negated = !initial && take_token(cursor, "<>");
    if (!negated && !(initial && take_token(cursor, ":=")))
        need_token(cursor, "=");
    uint32_t location = location_named(model, id, need_name(cursor, "a location"));
    model->automata.items[id].locations.items[location].initial |= initial;
    Expression *is =
        expression_cell_is(&model->arena, model->automata.items[id].first_cell, location, span_since(cursor, first));
    return negated ? expression_new(&model->arena, EXPRESSION_NOT, is->span, is, NULL) : is;
}

/* What an int is given, from `first` on, must be whole whatever the state is. */
static void insist_on_whole(const Reader *reader, RealId real, Linear value, const Token *first)
{
    const Model *model = reader->conditions.model;
    bool whole = value.constant.denominator == 1;
    FOR_EACH(const Term, term, value.terms)
        whole &= term->factor.denominator == 1 && model->reals.items[term->real].is_whole;
    for (const Token *token = first; token < reader->conditions.cursor.token; token++)
        whole &= !token_is(token, "/");
    if (model->reals.items[real].is_whole && !whole)
        fail_at(span_since(&reader->conditions.cursor, first), STATUS_ERROR,
                "%s is an int, so its value must be made of ints, with no division", model->reals.items[real].name);
}

/* group = (name ("=" constant)? ","?)+ ":" type ";" */
static void declare_group(Reader *reader)
{
    static const char *const discrete[] = {"discrete", "rational", "int", "constant", NULL};
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    size_t first = model->reals.count;
    const Token *start = cursor->token;
    do {
        const Token *name = need_name(cursor, "the name of a variable");
        RealId id = model_add_real(model, name->text, REAL_PARAMETER, NONE, name->span);
        if (take_token(cursor, "=")) {
            model->reals.items[id].value = read_constant(&reader->conditions);
            model->reals.items[id].is_set = true;
        }
    } while (take_token(cursor, ",") && !token_is(cursor->token, ":"));
    need_token(cursor, ":");
    const Token *type = cursor->token;
    if (!token_is(type, "clock") && !token_is(type, "parameter") && !token_is_among(type, discrete))
        unexpected(cursor, "clock, parameter, discrete, rational, int or constant");
    for (size_t k = first; k < model->reals.count; k++) {
        Real *real = &model->reals.items[k];
        if (!real->is_set && token_is(type, "constant"))
            fail_at(real->span, STATUS_ERROR, "the constant %s has no value", real->name);
        if (!real->is_set && !token_is(type, "parameter"))
            real->kind = token_is(type, "clock") ? REAL_CLOCK : REAL_DISCRETE;
        real->is_whole = token_is(type, "int");
        if (real->is_whole && real->is_set)
            insist_on_whole(reader, (RealId)k, linear_constant(real->value), start);
    }
    if (!token_is(++cursor->token, ";"))
        unexpected(cursor, "';'");
    cursor->token++;
}

static void read_update(Reader *reader, Switch *edge)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    const Token *name = need_name(cursor, "a variable to update");
    RealId real = variable_named(model, name);
    if (model->reals.items[real].kind == REAL_PARAMETER)
        fail_at(name->span, STATUS_ERROR, "%s is a parameter or a constant, and cannot be updated", name->text);
    need_token(cursor, ":=");
    Linear value = read_linear(&reader->conditions);
    Span span = span_since(cursor, name);
    insist_on_whole(reader, real, value, name);
    FOR_EACH(const Assignment, earlier, edge->assignments)
        if (linear_mentions(value, earlier->real))
            fail_at(span, STATUS_ERROR, "this reads %s after its update, and IMITATOR's versions differ on that",
                    model->reals.items[earlier->real].name);
    APPEND(&model->arena, edge->assignments, (Assignment){real, value, span});
}

static void read_action(Reader *reader, Switch *edge)
{
    Model *model = reader->conditions.model;
    const Token *name = need_name(&reader->conditions.cursor, "an action");
    edge->event = strings_find(&reader->events, name->text, strlen(name->text));
    edge->use = USE_INPUT;
    if (edge->event == NONE || !port_of(&LAST(model->automata), edge->event))
        fail_at(name->span, STATUS_ERROR, "%s is not among the actions of %s", name->text, LAST(model->automata).name);
}

/* switch = "when" condition ("sync" action | "do" "{" updates "}")* "goto" location ";" */
static Switch read_switch(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    const Model *model = reader->conditions.model;
    const Token *first = cursor->token++;
    Switch edge = {.event = NONE, .guard = read_condition(&reader->conditions)};
    while (!take_token(cursor, "goto"))
        if (edge.event == NONE && take_token(cursor, "sync")) {
            read_action(reader, &edge);
        } else if (take_token(cursor, "do")) {
            need_token(cursor, "{");
            while (!take_token(cursor, "}")) {
                read_update(reader, &edge);
                if (!take_token(cursor, ",") && !take_token(cursor, ";") && !token_is(cursor->token, "}"))
                    unexpected(cursor, "',' or '}'");
            }
        } else {
            unexpected(cursor, "sync, do or goto");
        }
    edge.target = location_named(model, (AutomatonId)model->automata.count - 1, need_name(cursor, "a location"));
    edge.span = span_since(cursor, first);
    need_token(cursor, ";");
    return edge;
}

static void read_stops(Reader *reader, Location *location)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    need_token(cursor, "{");
    while (!take_token(cursor, "}")) {
        const Token *name = need_name(cursor, "a clock");
        RealId real = variable_named(model, name);
        if (model->reals.items[real].kind != REAL_CLOCK)
            fail_at(name->span, STATUS_ERROR, "%s is no clock, and so cannot stop", name->text);
        APPEND(&model->arena, location->rates, (Rate){real, whole_number(0), name->span});
        take_token(cursor, ",");
    }
}

/* location = ("urgent" | "accepting")* "loc" name ":" "invariant" condition ("stop" "{" clocks "}")? switch* */
static void read_location(Reader *reader, Location *location)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    while (!take_token(cursor, "loc"))
        if (take_token(cursor, "urgent"))
            location->urgent = true;
        else if (take_token(cursor, "accepting"))
            APPEND(&model->arena, location->labels, strings_intern(&model->labels, "accepting", strlen("accepting")));
        else
            unexpected(cursor, "when, loc or end");
    cursor->token++;
    need_token(cursor, ":");
    if (!take_token(cursor, "invariant"))
        unexpected(cursor, "invariant");
    location->invariant = read_condition(&reader->conditions);
    if (take_token(cursor, "stop"))
        read_stops(reader, location);
    while (token_is(cursor->token, "when"))
        APPEND(&model->arena, location->switches, read_switch(reader));
}

static void declare_actions(Reader *reader, Automaton *automaton)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    need_token(cursor, ":");
    while (!take_token(cursor, ";")) {
        const Token *name = need_name(cursor, "an action or ';'");
        EventId event = strings_intern(&reader->events, name->text, strlen(name->text));
        if (event == model->events.count)
            APPEND(&model->arena, model->events, (Event){.name = name->text});
        if (!port_of(automaton, event))
            add_port(model, automaton, (Port){event, USE_INPUT, .span = name->span});
        take_token(cursor, ",");
    }
}

static void read_automaton(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    const Token *name = need_name(cursor, "the name of an automaton");
    Automaton *automaton = model_add_automaton(model, name->text, name->span);
    if (take_token(cursor, "actions") || take_token(cursor, "synclabs"))
        declare_actions(reader, automaton);
    for (const Token *token = cursor->token; token->kind != TOKEN_END && !token_is(token, "automaton"); token++)
        if (token_is(token, "loc") && token[1].kind == TOKEN_NAME)
            model_add_location(model, token[1].text, token[1].span);
    FOR_EACH(Location, location, automaton->locations)
        read_location(reader, location);
    if (!take_token(cursor, "end"))
        unexpected(cursor, "when, loc or end");
}

static void add_initially(Model *model, Expression *condition)
{
    model->initially = expression_join(&model->arena, EXPRESSION_ALL, model->initially, condition);
}

/* The items of "discrete =", up to the semicolon. */
static void read_discrete_start(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    while (!token_is(cursor->token, ";") && !token_is(cursor->token, "}")) {
        Expression *item = read_place(&reader->conditions);
        if (!item) {
            const Token *name = need_name(cursor, "loc or a variable");
            Linear variable = resolve(&reader->conditions, name);
            need_token(cursor, ":=");
            Linear value = read_linear(&reader->conditions);
            insist_on_whole(reader, variable_named(model, name), value, name);
            item = comparison_new(&model->arena, variable, RELATION_EQUAL, value, span_since(cursor, name));
        }
        add_initially(model, item);
        take_token(cursor, ",");
    }
}

/* start = "init" ":=" (condition ";" | "{" (("discrete" "=" items | "continuous" "=" condition?) ";")* "}") */
static void read_start(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    reader->initial = true;
    reader->conditions.read_atom = read_place;
    need_token(cursor, ":=");
    if (!take_token(cursor, "{")) {
        add_initially(reader->conditions.model, read_condition(&reader->conditions));
        need_token(cursor, ";");
        return;
    }
    while (!take_token(cursor, "}")) {
        bool discrete = take_token(cursor, "discrete");
        if (!discrete && !take_token(cursor, "continuous"))
            unexpected(cursor, "discrete, continuous or '}'");
        need_token(cursor, "=");
        if (discrete)
            read_discrete_start(reader);
        else if (!token_is(cursor->token, ";"))
            add_initially(reader->conditions.model, read_condition(&reader->conditions));
        if (!token_is(cursor->token, "}"))
            need_token(cursor, ";");
    }
    take_token(cursor, ";");
}

/* Adds the variables that the condition makes equal to a constant, which for an int must be whole. */
static void add_given(const Model *model, const Expression *condition, Numbers *given)
{
    if (condition && condition->kind == EXPRESSION_ALL)
        FOR_EACH(Expression *const, conjunct, condition->operands)
            add_given(model, *conjunct, given);
    if (!condition || condition->kind != EXPRESSION_LINEAR || condition->relation != RELATION_EQUAL ||
        condition->linear->terms.count != 1)
        return;
    Term term = condition->linear->terms.items[0];
    Fraction value =
        fraction_multiply(condition->linear->constant, fraction_invert(term.factor, condition->span), condition->span);
    if (model->reals.items[term.real].is_whole && value.denominator != 1)
        fail_at(condition->span, STATUS_ERROR, "%s is an int, so its value must be whole",
                model->reals.items[term.real].name);
    PUSH(*given, term.real);
}

/* As in IMITATOR, a discrete variable that is given no value starts at 0. */
static void complete_start(Model *model, Span init)
{
    Numbers given = {0};
    add_given(model, model->initially, &given);
    numbers_make_set(&given);
    for (RealId real = 0; real < model->reals.count; real++)
        if (model->reals.items[real].kind == REAL_DISCRETE && numbers_find(given.items, given.count, real) == NONE)
            add_initially(model, comparison_new(&model->arena, linear_variable(&model->arena, real), RELATION_EQUAL,
                                                linear_constant(whole_number(0)), init));
    release(given.items);
    FOR_EACH(const Automaton, automaton, model->automata) {
        size_t starts = 0;
        FOR_EACH(const Location, location, automaton->locations)
            starts += location->initial;
        if (starts != 1)
            fail_at(init, STATUS_ERROR, "this gives %s %s initial location", automaton->name,
                    starts ? "more than one" : "no");
    }
}

void read_imitator(Model *model, const Source *source)
{
    static const char *const after_variables[] = {"automaton",    "init",           "fn", "template", "synt_var",
                                                  "controllable", "uncontrollable", NULL};
    model->format = FORMAT_IMITATOR;
    Reader reader = {
        .conditions = {{split_tokens(&model->arena, excerpt_of(source), DIALECT_IMITATOR), 0}, model, resolve, NULL}};
    Cursor *cursor = &reader.conditions.cursor;
    if (take_token(cursor, "var"))
        while (cursor->token->kind == TOKEN_NAME && !token_is_among(cursor->token, after_variables))
            declare_group(&reader);
    while (take_token(cursor, "automaton"))
        read_automaton(&reader);
    Span init = cursor->token->span;
    if (!take_token(cursor, "init"))
        unexpected(cursor, "automaton or init");
    read_start(&reader);
    complete_start(model, init);
    take_token(cursor, "end");
    need_end(cursor, "the end of the file");
    strings_free(&reader.events);
}

/* property = "property" ":=" "#" "synth" ("EF" | "AGnot" | "AG") condition ";" */
Property read_imitator_property(Model *model, const Source *source)
{
    static const char *const kinds[] = {"EF", "AGnot", "AG", NULL};
    Arena *arena = &model->arena;
    Reader reader = {
        .conditions = {{split_tokens(arena, excerpt_of(source), DIALECT_IMITATOR), 0}, model, resolve, read_place}};
    Cursor *cursor = &reader.conditions.cursor;
    need_token(cursor, "property");
    need_token(cursor, ":=");
    need_token(cursor, "#");
    if (!take_token(cursor, "synth"))
        fail_at(cursor->token->span, STATUS_ERROR, "of IMITATOR's modes, only #synth is supported");
    const Token *kind = need_name(cursor, "EF or AGnot");
    if (!token_is_among(kind, kinds))
        fail_at(kind->span, STATUS_ERROR, "IMITATOR's %s is not supported; EF, AGnot and AG are", kind->text);
    if (token_is(cursor->token, "["))
        fail_at(cursor->token->span, STATUS_ERROR, "IMITATOR's time bounds are not supported; write EF{<= 5} with -e");
    Expression *condition = read_condition(&reader.conditions);
    Span span = span_since(cursor, kind);
    Formula *atom = formula_new(arena, FORMULA_ATOM, span, NULL, NULL);
    atom->detail = token_is(kind, "AGnot") ? expression_new(arena, EXPRESSION_NOT, span, condition, NULL) : condition;
    atom->text = tokens_text(arena, kind + 1, cursor->token);
    Property property = {NULL, tokens_text(arena, kind, cursor->token),
                         formula_new(arena, token_is(kind, "EF") ? FORMULA_EF : FORMULA_AG, span, atom, NULL)};
    take_token(cursor, ";");
    refuse_feature(cursor->token);
    need_end(cursor, "the end of the file");
    return property;
}
