#include "lotos-frontend/syntax/parser.h"

#include "lotos-frontend/syntax/cursor.h"

static Process *parse_process(Parser *parser);

/* header = name ("[" gate-list "]")? ("(" declarations ")")? (":" ("exit" ("(" names ")")? | "noexit"))? */
static Process *parse_header(Parser *parser, const char *what)
{
    Process *process = ARENA_NEW(parser->arena, Process);
    process->name = expect_name(parser, what);
    if (!accept(parser, TOKEN_BOX))
        process->gates = parse_optional_gates(parser);
    if (accept(parser, TOKEN_OPEN)) {
        parse_declarations(parser, &process->parameters, false);
        expect(parser, TOKEN_CLOSE);
    }
    process->has_functionality = accept(parser, TOKEN_COLON);
    if (process->has_functionality && !accept(parser, TOKEN_NOEXIT)) {
        if (!accept(parser, TOKEN_EXIT))
            expected(parser, "'exit' or 'noexit'");
        process->functionality.exits = true;
        if (accept(parser, TOKEN_OPEN)) {
            process->results = parse_names(parser, "a sort");
            expect(parser, TOKEN_CLOSE);
        }
    }
    return process;
}

/* definitions = (process | type)* */
static void parse_definitions(Parser *parser, Process *owner)
{
    for (;;) {
        if (accept(parser, TOKEN_PROCESS))
            APPEND(parser->arena, owner->locals, parse_process(parser));
        else if (accept(parser, TOKEN_TYPE))
            APPEND(parser->arena, owner->types, parse_type(parser));
        else
            return;
    }
}

/* block = behaviour ("where" definitions)? end */
static void parse_block(Parser *parser, Process *process, TokenKind end)
{
    process->body = parse_behaviour(parser);
    bool has_definitions = accept(parser, TOKEN_WHERE);
    if (has_definitions)
        parse_definitions(parser, process);
    if (accept(parser, end))
        return;
    if (end == TOKEN_ENDPROC)
        expected(parser, has_definitions ? "a definition or 'endproc'" : "an operator, 'where' or 'endproc'");
    expected(parser, has_definitions ? "a definition or 'endspec'" : "an operator, 'where' or 'endspec'");
}

/* process = "process" header ":=" block */
static Process *parse_process(Parser *parser)
{
    descend(parser);
    Process *process = parse_header(parser, "the name of the process");
    expect(parser, TOKEN_DEFINES);
    parse_block(parser, process, TOKEN_ENDPROC);
    ascend(parser);
    return process;
}

/* specification = definitions ("specification" header definitions "behaviour" block)? */
Process *parse_specification(const Tokens *tokens, Arena *arena)
{
    Parser parser = {.token = tokens->items, .arena = arena};
    Process *top = ARENA_NEW(arena, Process);
    parse_definitions(&parser, top);
    if (top->locals.count == 0 && accept(&parser, TOKEN_SPECIFICATION)) {
        TypeDefinitions before = top->types;
        top = parse_header(&parser, "the name of the specification");
        top->types = before;
        parse_definitions(&parser, top);
        expect(&parser, TOKEN_BEHAVIOUR);
        parse_block(&parser, top, TOKEN_ENDSPEC);
    }
    if (!looking_at(&parser, TOKEN_END))
        expected(&parser, top->body                      ? "nothing after 'endspec'"
                          : parser.token > tokens->items ? "a definition"
                                                         : "'specification' or 'process'");
    return top;
}

Behaviour *parse_lone_instance(const Tokens *tokens, Arena *arena)
{
    Parser parser = {.token = tokens->items, .arena = arena};
    Behaviour *instance = parse_instance(&parser);
    if (!looking_at(&parser, TOKEN_END))
        expected(&parser, "nothing after the process, its gates and its values");
    return instance;
}

Expression *parse_lone_expression(const Tokens *tokens, Arena *arena)
{
    Parser parser = {.token = tokens->items, .arena = arena};
    Expression *expression = parse_expression(&parser);
    if (!looking_at(&parser, TOKEN_END))
        expected(&parser, "the end of the term");
    return expression;
}
