/* The system declarations: which processes there are, and in ECDAR, their inputs and outputs. */
#include "timed/automata/uppaal/document.h"

#include <string.h>

static Blueprint blueprint_named(const Parser *parser, const Token *name)
{
    const Symbol *symbol = symbol_from(parser->model->names, 0, name->text);
    if (!symbol || !symbol->blueprint)
        fail_no_symbol(parser->model->names, 0, name, "template");
    return *symbol->blueprint;
}

static void declare_blueprint(Parser *parser, const Token *name, Blueprint blueprint)
{
    declare(parser->model->names, 0, name,
            (Symbol){.blueprint = arena_copy(&parser->model->arena, &blueprint, sizeof blueprint)});
}

static void instantiate(const Parser *outer, const Token *name, Blueprint blueprint, const Expressions *arguments,
                        bool is_ecdar)
{
    if (blueprint.template) {
        build_process(outer, name, blueprint.template, arguments, is_ecdar);
        return;
    }
    Parser parser = parser_at(outer, blueprint.parameters, scope_within(outer->model->names, 0));
    bind_parameters(&parser, name, arguments);
    parser.cursor.token = blueprint.definition;
    descend_tokens(&parser.cursor);
    Blueprint inner = blueprint_named(&parser, need_name(&parser.cursor, "a template"));
    need_token(&parser.cursor, "(");
    Expressions given = read_arguments(&parser);
    need_token(&parser.cursor, ";");
    instantiate(&parser, name, inner, &given, is_ecdar);
}

/* One process for each value of the parameters from the parser's place on. */
static void instantiate_all(Parser parser, const Token *name, Expressions *arguments, bool is_ecdar)
{
    Arena *arena = &parser.model->arena;
    if (!has_tokens(parser.cursor.token) || token_is(parser.cursor.token, ")")) {
        Token process = {TOKEN_NAME, process_name(&parser, name->text, arguments), name->span};
        instantiate(&parser, &process, blueprint_named(&parser, name), arguments, is_ecdar);
        return;
    }
    Parameter parameter = read_parameter(&parser);
    take_token(&parser.cursor, ",");
    descend_tokens(&parser.cursor);
    if (parameter.by_reference || parameter.type->kind != TYPE_INTEGER || !parameter.type->ranged)
        fail_at(name->span, STATUS_ERROR, "%s needs a value for its parameter %s, which is no integer with a range",
                name->text, parameter.name->text);
    for (int64_t value = parameter.type->low; value <= parameter.type->high; value++) {
        APPEND(arena, *arguments, expression_number(arena, value, name->span));
        instantiate_all(parser, name, arguments, is_ecdar);
        arguments->count--;
    }
}

static bool is_process(const Model *model, const Token *name)
{
    return strings_find(&model->automaton_names, name->text, strlen(name->text)) != NONE;
}

/* system = "system" name (("," | "<") name)* ";". ECDAR's own tools pass over names that mean nothing. */
static void read_system_line(Parser *parser, bool is_ecdar)
{
    Cursor *cursor = &parser->cursor;
    Model *model = parser->model;
    uint32_t priority = 0;
    do {
        priority += token_is(cursor->token - 1, "<");
        const Token *name = need_name(cursor, "the name of a process");
        if (is_ecdar && (!symbol_in(model->names, 0, name->text) || is_process(model, name)))
            continue;
        size_t first = model->automata.count;
        instantiate_all(parser_at(parser, blueprint_named(parser, name).parameters, 0), name, &(Expressions){0},
                        is_ecdar);
        for (; first < model->automata.count; first++)
            model->automata.items[first].priority = priority;
    } while (take_token(cursor, ",") || take_token(cursor, "<"));
    model->has_priorities |= priority > 0;
    need_token(cursor, ";");
}

static void skip_past(Cursor *cursor, const char *end)
{
    while (has_tokens(cursor->token) && !token_is(cursor->token, end))
        cursor->token++;
    need_token(cursor, end);
}

/* instantiation = name ("(" parameters ")")? "=" name "(" arguments ")" ";" */
static void read_instantiation(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    const Token *name = need_name(cursor, "a declaration, or the line 'system ...;'");
    Blueprint blueprint = {0};
    if (take_token(cursor, "(")) {
        blueprint.parameters = cursor->token;
        while (has_tokens(cursor->token) && !token_is(cursor->token, "=") && !token_is(cursor->token, ":="))
            cursor->token++;
    }
    if (!take_token(cursor, ":=") && !take_token(cursor, "="))
        fail_no_symbol(parser->model->names, 0, name, "type");
    blueprint.definition = cursor->token;
    blueprint_named(parser, need_name(cursor, "a template"));
    skip_past(cursor, ";");
    declare_blueprint(parser, name, blueprint);
}

static bool is_io_line(const Token *token)
{
    return token_is(token, "IO") && token[1].kind == TOKEN_NAME && token_is(token + 2, "{");
}

/* Progress measures and Gantt charts change no verdict. */
static void read_system_part(Parser *parser, const Token *tokens, bool is_ecdar)
{
    Cursor *cursor = &parser->cursor;
    for (cursor->token = tokens; has_tokens(cursor->token);)
        if (take_token(cursor, "system"))
            read_system_line(parser, is_ecdar);
        else if (is_io_line(cursor->token) || token_is(cursor->token, "progress") || token_is(cursor->token, "gantt"))
            skip_past(cursor, "}");
        else if (starts_type(parser) || token_is(cursor->token, "typedef") || token_is(cursor->token, ";"))
            read_declaration(parser);
        else
            read_instantiation(parser);
}

static void note_port(Model *model, Automaton *automaton, Map *known, Port port)
{
    if (map_add(known, pair_key(automaton_id(model, automaton), port.event * 2 + (port.use == USE_INPUT))))
        add_port(model, automaton, port);
}

/* io = "IO" name "{" (channel ("?" | "!") ","?)* "}" */
static void read_io_line(Parser parser, Map *known)
{
    Cursor *cursor = &parser.cursor;
    const Token *name = cursor->token + 1;
    AutomatonId id = strings_find(&parser.model->automaton_names, name->text, strlen(name->text));
    for (cursor->token += 3; id != NONE && !take_token(cursor, "}"); take_token(cursor, ",")) {
        const Expression *channel = read_channel(&parser, true);
        bool input = take_token(cursor, "?");
        if (!input)
            need_token(cursor, "!");
        if (channel->kind != EXPRESSION_PLACE)
            fail_at(channel->span, STATUS_ERROR, "expected a channel with constant indices");
        note_port(parser.model, &parser.model->automata.items[id], known,
                  (Port){(EventId)channel->value, input ? USE_INPUT : USE_OUTPUT, input, channel->span});
    }
}

static void find_ports(const Parser *parser, const Token *system)
{
    Model *model = parser->model;
    Map known = {0};
    for (const Token *token = system; has_tokens(token); token++)
        if (is_io_line(token))
            read_io_line(parser_at(parser, token, 0), &known);
    FOR_EACH(Automaton, automaton, model->automata)
        FOR_EACH(const Location, location, automaton->locations)
            FOR_EACH(const Switch, edge, location->switches)
                if (edge->event != NONE)
                    note_port(model, automaton, &known, (Port){edge->event, edge->use, false, edge->span});
    map_free(&known);
}

void build_model(Model *model, Document *document)
{
    model->format = FORMAT_UPPAAL;
    model->names = name_table_new();
    Parser parser = {{document->declarations, 0}, model, .owner = NONE};
    for (const Token *token = document->system; has_tokens(token); token++)
        document->is_ecdar |= is_io_line(token);
    while (has_tokens(parser.cursor.token))
        read_declaration(&parser);
    FOR_EACH(const Template, template, document->templates)
        declare_blueprint(&parser, &template->name, (Blueprint){template, template->parameters, NULL});
    read_system_part(&parser, document->instantiations, document->is_ecdar);
    read_system_part(&parser, document->system, document->is_ecdar);
    FOR_EACH(const Template, template, document->templates)
        if (document->is_ecdar && !has_tokens(template->parameters) && !is_process(model, &template->name))
            build_process(&parser, &template->name, template, &(Expressions){0}, true);
    find_ports(&parser, document->system);
}
