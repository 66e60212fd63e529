#include "lotos-frontend/syntax/parser.h"

#include "lotos-frontend/syntax/cursor.h"

static Process *parse_process(Parser *parser);

/* header = name ("[" gate-list "]")? (":" ("exit" | "noexit"))? */
static Process *parse_header(Parser *parser, const char *what)
{
    Process *process = ARENA_NEW(parser->arena, Process);
    process->name = expect_name(parser, what);
    if (!accept(parser, TOKEN_BOX))
        process->gates = parse_optional_gates(parser);
    process->has_functionality = accept(parser, TOKEN_COLON);
    if (process->has_functionality && !accept(parser, TOKEN_NOEXIT)) {
        if (!accept(parser, TOKEN_EXIT))
            expected(parser, "'exit' or 'noexit'");
        process->functionality.exits = true;
    }
    return process;
}

/* definitions = process* */
static void parse_definitions(Parser *parser, Process *owner)
{
    while (accept(parser, TOKEN_PROCESS))
        APPEND(parser->arena, owner->locals, parse_process(parser));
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

/* specification = "specification" header "behaviour" block | definitions */
Process *parse_specification(const Tokens *tokens, Arena *arena)
{
    Parser parser = {.token = tokens->items, .arena = arena};
    Process *top;
    if (accept(&parser, TOKEN_SPECIFICATION)) {
        top = parse_header(&parser, "the name of the specification");
        expect(&parser, TOKEN_BEHAVIOUR);
        parse_block(&parser, top, TOKEN_ENDSPEC);
    } else {
        top = ARENA_NEW(arena, Process);
        parse_definitions(&parser, top);
        if (parser.token == tokens->items)
            expected(&parser, "'specification' or 'process'");
    }
    if (!looking_at(&parser, TOKEN_END))
        expected(&parser, top->body ? "nothing after 'endspec'" : "a definition");
    return top;
}
