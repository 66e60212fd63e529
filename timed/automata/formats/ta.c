/* Our own format, ebbta(5). A name may be used before its declaration, so the file and each automaton are read in
   two passes over their lines. */
#include "support/cli/suggestion.h"
#include "timed/automata/formats/conditions.h"
#include "timed/automata/formats/formats.h"
#include "timed/automata/lookup.h"

#include <string.h>

typedef struct {
    ConditionReader conditions; /* first, so that one is the other */
    Strings events;
} Reader;

static const char *const clause_words[] = {"initial", "invariant", "labels", "rate", "stops", "delay", "when",
                                           "on",      "reset",     "and",    "or",   "not",   NULL};

static bool at_line_end(const Cursor *cursor)
{
    return cursor->token->kind == TOKEN_LINE_END || cursor->token->kind == TOKEN_END;
}

static void skip_line(Cursor *cursor)
{
    while (!at_line_end(cursor))
        cursor->token++;
}

/* Moves to the next line with a token. False at the end of the file. */
static bool next_line(Cursor *cursor)
{
    while (cursor->token->kind == TOKEN_LINE_END)
        cursor->token++;
    return cursor->token->kind != TOKEN_END;
}

static void end_line(const Cursor *cursor)
{
    if (!at_line_end(cursor))
        unexpected_token(cursor, "the end of the line");
}

/* A location may be called `end` or `inputs`, so a switch is known by its arrow. */
static bool take_keyword(Cursor *cursor, const char *word)
{
    return !token_is(cursor->token + 1, "->") && take_token(cursor, word);
}

static void declare_reals(Reader *reader, RealKind kind, AutomatonId owner)
{
    Cursor *cursor = &reader->conditions.cursor;
    do {
        const Token *name = need_name(cursor, "a name");
        if (token_is_among(name, clause_words))
            fail_at(name->span, STATUS_ERROR, "%s is a keyword, and cannot name a variable", name->text);
        model_add_real(reader->conditions.model, name->text, kind, owner, name->span);
    } while (take_token(cursor, ","));
    end_line(cursor);
}

/* One of the automaton at hand, or of the file; or NONE. */
static RealId visible_real(const Model *model, const Token *name)
{
    for (RealId id = (RealId)model->reals.count; id-- > 0;) {
        const Real *real = &model->reals.items[id];
        if ((real->owner == NONE || real->owner == model->automata.count - 1) && token_is(name, real->name))
            return id;
    }
    return NONE;
}

static RealId need_real(const Model *model, const Token *name, const char *kind)
{
    RealId real = visible_real(model, name);
    if (real != NONE)
        return real;
    Strings known = {0};
    FOR_EACH(const Real, other, model->reals)
        if (other->owner == NONE || other->owner == model->automata.count - 1)
            strings_intern(&known, other->name, strlen(other->name));
        else if (token_is(name, other->name))
            fail_at(name->span, STATUS_ERROR, "%s belongs to %s, and no other automaton can use it", name->text,
                    model->automata.items[other->owner].name);
    fail_undeclared(name->span, kind, &known);
}

static Linear resolve(ConditionReader *reader, const Token *name)
{
    if (token_is_among(name, clause_words))
        unexpected_token(&(Cursor){name, 0}, "a number or a variable");
    return linear_variable(&reader->model->arena, need_real(reader->model, name, "clock, parameter or weight"));
}

static RealId read_real(Reader *reader, RealKind kind)
{
    const char *wanted = kind == REAL_CLOCK ? "clock" : "weight";
    const Token *name = need_name(&reader->conditions.cursor, kind == REAL_CLOCK ? "a clock" : "a weight");
    RealId real = need_real(reader->conditions.model, name, wanted);
    if (reader->conditions.model->reals.items[real].kind != kind)
        fail_at(name->span, STATUS_ERROR, "%s is not a %s", name->text, wanted);
    return real;
}

static void declare_ports(Reader *reader, Use use)
{
    Model *model = reader->conditions.model;
    Automaton *automaton = &LAST(model->automata);
    do {
        const Token *name = need_name(&reader->conditions.cursor, "the name of an event");
        EventId event = strings_intern(&reader->events, name->text, strlen(name->text));
        if (event == model->events.count)
            APPEND(&model->arena, model->events, (Event){.name = name->text});
        if (port_of(automaton, event))
            fail_at(name->span, STATUS_ERROR, "%s has already declared the event %s", automaton->name, name->text);
        add_port(model, automaton, (Port){event, use, use == USE_INPUT, name->span});
    } while (take_token(&reader->conditions.cursor, ","));
    end_line(&reader->conditions.cursor);
}

static void declare_location(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    const Token *name = need_name(cursor, "the name of a location");
    Location *location = model_add_location(model, name->text, name->span);
    for (; !at_line_end(cursor); cursor->token++) {
        const Token *variable = cursor->token + 1;
        if (!token_is(cursor->token, "delay") || token_is(cursor->token - 1, "labels") ||
            token_is(cursor->token - 1, ","))
            continue;
        need_name(&(Cursor){variable, 0}, "a name for the time spent here");
        location->delay = visible_real(model, variable);
        if (location->delay == NONE || model->reals.items[location->delay].kind != REAL_DELAY)
            location->delay = model_add_real(model, variable->text, REAL_DELAY, (AutomatonId)model->automata.count - 1,
                                             variable->span);
    }
}

static void add_rate(Reader *reader, Location *location, Rate rate)
{
    FOR_EACH(const Rate, earlier, location->rates)
        if (earlier->real == rate.real)
            fail_at(rate.span, STATUS_ERROR, "this location has already said how fast %s grows",
                    reader->conditions.model->reals.items[rate.real].name);
    if (rate.rate.numerator < 0)
        fail_at(rate.span, STATUS_ERROR, "a rate cannot be negative");
    APPEND(&reader->conditions.model->arena, location->rates, rate);
}

/* rates = weight "=" constant ("," weight "=" constant)*; stops = clock ("," clock)* */
static void read_rates(Reader *reader, Location *location, RealKind kind)
{
    Cursor *cursor = &reader->conditions.cursor;
    do {
        const Token *first = cursor->token;
        Rate rate = {read_real(reader, kind), .rate = whole_number(0)};
        if (kind == REAL_WEIGHT) {
            need_token(cursor, "=");
            rate.rate = read_constant(&reader->conditions);
        }
        rate.span = span_since(cursor, first);
        add_rate(reader, location, rate);
    } while (take_token(cursor, ","));
}

static void read_conjunct(Reader *reader, Expression **all)
{
    *all = expression_join(&reader->conditions.model->arena, EXPRESSION_ALL, *all, read_condition(&reader->conditions));
}

static void read_location(Reader *reader, Location *location)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    for (cursor->token++; !at_line_end(cursor);) {
        if (take_token(cursor, "initial")) {
            location->initial = true;
        } else if (take_token(cursor, "invariant")) {
            read_conjunct(reader, &location->invariant);
        } else if (take_token(cursor, "rate")) {
            read_rates(reader, location, REAL_WEIGHT);
        } else if (take_token(cursor, "stops")) {
            read_rates(reader, location, REAL_CLOCK);
        } else if (take_token(cursor, "delay")) {
            if (visible_real(model, cursor->token) != location->delay)
                fail_at(cursor->token->span, STATUS_ERROR, "a location has only one delay");
            need_name(cursor, "a name for the time spent here");
        } else if (location->delay != NONE && take_token(cursor, "when")) {
            read_conjunct(reader, &location->delay_when);
        } else if (take_token(cursor, "labels")) {
            do {
                const char *label = need_name(cursor, "a label")->text;
                APPEND(&model->arena, location->labels, strings_intern(&model->labels, label, strlen(label)));
            } while (take_token(cursor, ","));
        } else {
            unexpected_token(cursor, "initial, invariant, labels, rate, stops or delay");
        }
    }
}

static uint32_t read_location_name(Reader *reader)
{
    const Model *model = reader->conditions.model;
    const Token *name = need_name(&reader->conditions.cursor, "a location");
    uint32_t location = find_location(model, (AutomatonId)model->automata.count - 1, name->text, strlen(name->text));
    if (location != NONE)
        return location;
    Strings known = {0};
    FOR_EACH(const Location, other, LAST(model->automata).locations)
        strings_intern(&known, other->name, strlen(other->name));
    fail_undeclared(name->span, "location", &known);
}

static void read_event(Reader *reader, Switch *edge)
{
    const Automaton *automaton = &LAST(reader->conditions.model->automata);
    const Token *name = need_name(&reader->conditions.cursor, "an event");
    if (edge->use != USE_NONE)
        fail_at(name->span, STATUS_ERROR, "a step has only one event");
    edge->event = strings_find(&reader->events, name->text, strlen(name->text));
    const Port *port = port_of(automaton, edge->event);
    if (!port)
        fail_at(name->span, STATUS_ERROR, "the event %s is not declared: it is neither an input nor an output of %s",
                name->text, automaton->name);
    edge->use = port->use;
}

static void add_reset(Model *model, Switch *edge, RealId clock, Span span)
{
    APPEND(&model->arena, edge->assignments, (Assignment){clock, linear_constant(whole_number(0)), span});
}

/* switch = location "->" location ("on" event | "when" condition | "reset" clock ("," clock)*)* */
static void read_switch(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    const Token *first = cursor->token;
    Location *source = &LAST(model->automata).locations.items[read_location_name(reader)];
    need_token(cursor, "->");
    Switch edge = {read_location_name(reader), .event = NONE};
    while (!at_line_end(cursor)) {
        if (take_token(cursor, "on"))
            read_event(reader, &edge);
        else if (take_token(cursor, "when"))
            read_conjunct(reader, &edge.guard);
        else if (take_token(cursor, "reset"))
            do
                add_reset(model, &edge, read_real(reader, REAL_CLOCK), first->span);
            while (take_token(cursor, ","));
        else
            unexpected_token(cursor, "on, when or reset");
    }
    edge.span = span_since(cursor, first);
    APPEND(&model->arena, source->switches, edge);
}

/* A delay starts afresh on each entry, and its condition guards each way out. */
static void finish_automaton(Model *model, Automaton *automaton)
{
    bool starts = false;
    FOR_EACH(Location, location, automaton->locations) {
        starts |= location->initial;
        FOR_EACH(Switch, edge, location->switches) {
            if (automaton->locations.items[edge->target].delay != NONE)
                add_reset(model, edge, automaton->locations.items[edge->target].delay, edge->span);
            if (location->delay_when)
                edge->guard =
                    expression_new(&model->arena, EXPRESSION_ALL, edge->span, location->delay_when, edge->guard);
        }
    }
    if (!starts)
        fail_at(automaton->span, STATUS_ERROR, "%s has no initial location", automaton->name);
}

static void declare_members(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    for (next_line(cursor); !take_keyword(cursor, "end"); next_line(cursor)) {
        if (take_keyword(cursor, "inputs"))
            declare_ports(reader, USE_INPUT);
        else if (take_keyword(cursor, "outputs"))
            declare_ports(reader, USE_OUTPUT);
        else if (take_keyword(cursor, "clocks"))
            declare_reals(reader, REAL_CLOCK, (AutomatonId)model->automata.count - 1);
        else if (take_keyword(cursor, "location"))
            declare_location(reader);
        else if (token_is(cursor->token + 1, "->"))
            skip_line(cursor);
        else if (cursor->token->kind == TOKEN_END || token_is(cursor->token, "automaton"))
            fail_at(LAST(model->automata).span, STATUS_ERROR, "%s has no line 'end'", LAST(model->automata).name);
        else
            unexpected_token(cursor, "inputs, outputs, clocks, location, a step such as a -> b, or end");
    }
}

static void read_automaton(Reader *reader)
{
    Cursor *cursor = &reader->conditions.cursor;
    Model *model = reader->conditions.model;
    const Token *name = need_name(cursor, "the name of an automaton");
    Automaton *automaton = model_add_automaton(model, name->text, name->span);
    end_line(cursor);
    Cursor body = *cursor;
    declare_members(reader);
    *cursor = body;
    Location *location = automaton->locations.items;
    for (next_line(cursor); !take_keyword(cursor, "end"); next_line(cursor))
        if (take_keyword(cursor, "location"))
            read_location(reader, location++);
        else if (token_is(cursor->token + 1, "->"))
            read_switch(reader);
        else
            skip_line(cursor);
    end_line(cursor);
    finish_automaton(model, automaton);
}

void read_ta(Model *model, const Source *source)
{
    Cursor start = {split_tokens(&model->arena, excerpt_of(source), DIALECT_TA), 0};
    Reader reader = {.conditions = {start, model, resolve, NULL}};
    Cursor *cursor = &reader.conditions.cursor;
    while (next_line(cursor))
        if (take_keyword(cursor, "parameters"))
            declare_reals(&reader, REAL_PARAMETER, NONE);
        else if (take_keyword(cursor, "weights"))
            declare_reals(&reader, REAL_WEIGHT, NONE);
        else
            skip_line(cursor);
    for (*cursor = start; next_line(cursor);)
        if (take_keyword(cursor, "automaton"))
            read_automaton(&reader);
        else if (take_keyword(cursor, "parameters") || take_keyword(cursor, "weights"))
            skip_line(cursor);
        else
            unexpected_token(cursor, "automaton, parameters or weights");
    strings_free(&reader.events);
}
