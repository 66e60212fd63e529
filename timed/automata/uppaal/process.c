/* Makes an automaton of a template and its arguments. */
#include "timed/automata/uppaal/document.h"

#include <string.h>

typedef struct {
    Parser parser;
    const Template *template;
    bool is_ecdar;
    Strings ids;       /* numbered as the drawn locations */
    Numbers locations; /* by those numbers; NONE for a branch point */
} Builder;

static bool has_parameter(const Parser *parser)
{
    return has_tokens(parser->cursor.token) && !token_is(parser->cursor.token, ")");
}

void bind_parameters(Parser *parser, const Token *process, const Expressions *arguments)
{
    size_t count = 0;
    for (; has_parameter(parser); count++) {
        if (count > 0)
            need_token(&parser->cursor, ",");
        Parameter parameter = read_parameter(parser);
        if (count >= arguments->count)
            fail_at(process->span, STATUS_ERROR, "%s gets no value for the parameter %s", process->text,
                    parameter.name->text);
        Expression *argument = arguments->items[count];
        need_type(argument, parameter.type);
        if (parameter.by_reference && argument->kind != EXPRESSION_PLACE && !parameter.type->constant)
            fail_at(argument->span, STATUS_ERROR,
                    "%s is passed by reference, so this must be a variable with constant indices in range",
                    parameter.name->text);
        if (parameter.by_reference || (parser->owner == NONE && !argument->varies))
            declare_value(parser, parameter.name, argument);
        else
            declare_typed(parser, parameter.name, parameter.type, argument);
    }
    if (count < arguments->count)
        fail_at(arguments->items[count]->span, STATUS_ERROR, "%s takes only %zu argument%s", process->text, count,
                plural(count));
}

static Expression *read_label(const Parser *outer, const Token *tokens, Expression *(*read)(Parser *))
{
    if (!has_tokens(tokens))
        return NULL;
    Parser parser = parser_at(outer, tokens, outer->scope);
    Expression *expression = read(&parser);
    take_token(&parser.cursor, ";");
    need_end(&parser.cursor, "an operator");
    return expression;
}

/* Old models put commas between conjuncts. */
static Expression *read_conjuncts(Parser *parser)
{
    Expression *all = need_truth(read_expression(parser));
    while (take_token(&parser->cursor, ","))
        all = make_junction(parser, EXPRESSION_ALL, all, read_expression(parser));
    return all;
}

static void add_location(Builder *builder, const DrawnLocation *drawn)
{
    Parser *parser = &builder->parser;
    Model *model = parser->model;
    Automaton *automaton = &LAST(model->automata);
    if (strings_intern(&builder->ids, drawn->id.text, strlen(drawn->id.text)) < builder->locations.count)
        fail_at(drawn->id.span, STATUS_ERROR, "two locations have the id %s", drawn->id.text);
    uint32_t number = drawn->is_branch_point ? NONE : (uint32_t)automaton->locations.count;
    PUSH(builder->locations, number);
    if (drawn->is_branch_point)
        return;
    const Token *name = has_tokens(drawn->name) ? drawn->name : &drawn->id;
    bool taken = name == &drawn->id && find_location(model, parser->owner, name->text, strlen(name->text)) != NONE;
    Location *location = model_add_location(model,
                                            taken || (name == &drawn->id && !builder->is_ecdar)
                                                ? arena_format(&model->arena, "(%s)", name->text)
                                                : name->text,
                                            name->span);
    location->initial = drawn->initial;
    location->urgent = drawn->urgent;
    location->committed = drawn->committed;
    location->universal = drawn->universal;
    location->invariant = read_label(parser, drawn->invariant, read_conjuncts);
}

/* After the labels are read, as a location may have the name of a global variable. */
static void declare_locations(Parser *parser, const Automaton *automaton)
{
    bool starts = false;
    for (uint32_t k = 0; k < automaton->locations.count; k++) {
        const Location *location = &automaton->locations.items[k];
        starts |= location->initial;
        declare_value(parser, &(Token){TOKEN_NAME, location->name, location->span},
                      expression_cell_is(&parser->model->arena, automaton->first_cell, k, location->span));
    }
    if (!starts)
        fail_at(automaton->span, STATUS_ERROR, "%s has no initial location", automaton->name);
}

static uint32_t location_of(const Builder *builder, const Token *id)
{
    uint32_t number = strings_find(&builder->ids, id->text, strlen(id->text));
    if (number >= builder->locations.count)
        fail_at(id->span, STATUS_ERROR, "%s has no location with the id %s", builder->template->name.text, id->text);
    return builder->locations.items[number];
}

Expression *read_channel(Parser *parser, bool is_ecdar)
{
    static const Type broadcast = {TYPE_CHANNEL, 1, .broadcast = true};
    const Token *name = parser->cursor.token;
    if (is_ecdar && name->kind == TOKEN_NAME && !symbol_from(parser->model->names, parser->scope, name->text))
        declare_typed(&(Parser){.model = parser->model, .owner = NONE}, name, &broadcast, NULL);
    Expression *channel = read_postfix(parser);
    need_type(channel, &broadcast);
    return channel;
}

static void read_synchronisation(const Builder *builder, const Parser *outer, const DrawnEdge *drawn, Switch *edge)
{
    Parser parser = parser_at(outer, drawn->synchronisation, outer->scope);
    if (edge->use != USE_NONE)
        fail_at(drawn->span, STATUS_ERROR, "a step has only one synchronisation, before or after its branch point");
    Expression *channel = read_channel(&parser, builder->is_ecdar);
    edge->use = take_token(&parser.cursor, "!") ? USE_OUTPUT : take_token(&parser.cursor, "?") ? USE_INPUT : drawn->use;
    if (edge->use == USE_NONE)
        unexpected_token(&parser.cursor, "'!' or '?'");
    need_end(&parser.cursor, "the end of the synchronisation");
    if (channel->kind == EXPRESSION_PLACE)
        edge->event = (EventId)channel->value;
    else
        edge->channel = channel;
    if ((channel->type->urgent || (edge->event != NONE && parser.model->events.items[edge->event].urgent)) &&
        edge->guard && edge->guard->timed)
        fail_at(edge->guard->span, STATUS_ERROR, "a step on an urgent channel cannot have a guard on clocks");
}

/* An edge to a branch point makes one switch with each edge that leaves it. */
static void add_switches(Builder *builder, const Parser *parser, const DrawnEdge *drawn, uint32_t source, Switch edge)
{
    Model *model = parser->model;
    count_operand(parser);
    if (has_tokens(drawn->synchronisation))
        read_synchronisation(builder, parser, drawn, &edge);
    Expression *update = read_label(parser, drawn->update, read_sequence);
    edge.update = edge.update && update
                      ? expression_new(&model->arena, EXPRESSION_SEQUENCE, edge.span, edge.update, update)
                  : update ? update
                           : edge.update;
    edge.target = location_of(builder, &drawn->target);
    if (edge.target != NONE) {
        if (!edge.guard || edge.guard->kind != EXPRESSION_NUMBER || edge.guard->value)
            APPEND(&model->arena, LAST(model->automata).locations.items[source].switches, edge);
        return;
    }
    FOR_EACH(const DrawnEdge, next, builder->template->edges) {
        if (!token_is(&next->source, drawn->target.text))
            continue;
        if (has_tokens(next->guard) || has_tokens(next->select) || location_of(builder, &next->target) == NONE)
            fail_at(next->span, STATUS_ERROR,
                    "a guard, a selection or a second branch point after a branch point is not supported");
        add_switches(builder, parser, next, source, edge);
    }
}

/* The parser is at the binders that have no value yet. */
static void add_selections(Builder *builder, Parser parser, const DrawnEdge *drawn)
{
    if (!has_tokens(parser.cursor.token)) {
        Switch edge = {.event = NONE, .guard = read_label(&parser, drawn->guard, read_conjuncts), .span = drawn->span};
        parser.cursor.token = &drawn->source;
        add_switches(builder, &parser, drawn, location_of(builder, &drawn->source), edge);
        return;
    }
    const Token *name;
    const Type *range = read_binder(&parser, &name);
    if (!take_token(&parser.cursor, ","))
        need_end(&parser.cursor, "a comma");
    descend_tokens(&parser.cursor);
    for (int64_t value = range->low; value <= range->high; value++) {
        Parser inner = parser_within(&parser);
        declare_value(&inner, name, expression_number(&parser.model->arena, value, name->span));
        add_selections(builder, inner, drawn);
    }
}

void build_process(const Parser *parser, const Token *name, const Template *template, const Expressions *arguments,
                   bool is_ecdar)
{
    Model *model = parser->model;
    Automaton *automaton = model_add_automaton(model, name->text, name->span);
    automaton->scope = scope_within(model->names, 0);
    Builder builder = {parser_at(parser, template->parameters, automaton->scope), template, .is_ecdar = is_ecdar};
    Parser *inner = &builder.parser;
    inner->owner = automaton_id(model, automaton);
    bind_parameters(inner, name, arguments);
    for (inner->cursor.token = template->declarations; has_tokens(inner->cursor.token);)
        read_declaration(inner);
    FOR_EACH(const DrawnLocation, location, template->locations)
        add_location(&builder, location);
    FOR_EACH(const DrawnEdge, edge, template->edges)
        if (location_of(&builder, &edge->source) != NONE &&
            !(edge->synchronisation && token_is(edge->synchronisation, "*")))
            add_selections(&builder, parser_at(inner, edge->select, inner->scope), edge);
    declare_locations(inner, automaton);
    strings_free(&builder.ids);
    release(builder.locations.items);
}
