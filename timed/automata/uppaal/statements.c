/* The functions of UPPAAL's language. */
#include "timed/automata/uppaal/parser.h"

static Expression *read_statement(Parser *parser);

static Expression *statement_new(Parser *parser, ExpressionKind kind, const Token *first, Expression *a, Expression *b)
{
    return expression_new(&parser->model->arena, kind, first->span, a, b);
}

static Expression *read_test(Parser *parser)
{
    need_token(&parser->cursor, "(");
    Expression *test = need_integer(read_expression(parser));
    need_token(&parser->cursor, ")");
    return test;
}

static Expression *read_block(Parser *parser)
{
    Parser inner = parser_within(parser);
    Expression *block = statement_new(parser, EXPRESSION_SEQUENCE, parser->cursor.token, NULL, NULL);
    need_token(&inner.cursor, "{");
    while (!take_token(&inner.cursor, "}"))
        expression_add(&parser->model->arena, block, read_statement(&inner));
    parser->cursor = inner.cursor;
    return block;
}

static Expression *declare_local(Parser *parser, const Token *name, const Type *type, bool by_reference)
{
    int64_t address = allocate_outside(parser, by_reference ? &integer_type : type, name->span);
    Expression *place = expression_place(&parser->model->arena, type, address, name->span);
    place->kind = by_reference ? EXPRESSION_REFERENCE : EXPRESSION_PLACE;
    place->read_only = type->constant;
    declare_value(parser, name, place);
    return place;
}

/* for = "(" (binder | statement expression? ";" sequence?) ")" statement */
static Expression *read_for(Parser *parser, const Token *first)
{
    Cursor *cursor = &parser->cursor;
    need_token(cursor, "(");
    if (token_is(cursor->token + 1, ":")) {
        const Token *name;
        const Type *range = read_binder(parser, &name);
        need_token(cursor, ")");
        Expression *variable = declare_local(parser, name, range, false);
        return statement_new(parser, EXPRESSION_FOR_EACH, first, variable, read_statement(parser));
    }
    Expression *start = read_statement(parser);
    Expression *test = token_is(cursor->token, ";") ? expression_number(&parser->model->arena, 1, first->span)
                                                    : need_integer(read_expression(parser));
    need_token(cursor, ";");
    Expression *step = token_is(cursor->token, ")") ? NULL : read_sequence(parser);
    need_token(cursor, ")");
    Expression *body = statement_new(parser, EXPRESSION_SEQUENCE, first, read_statement(parser), step);
    return statement_new(parser, EXPRESSION_SEQUENCE, first, start,
                         statement_new(parser, EXPRESSION_WHILE, first, test, body));
}

static Expression *read_return(Parser *parser, const Token *first)
{
    Expression *value = parser->function->result->kind == TYPE_VOID ? NULL : read_expression(parser);
    if (value)
        need_type(value->timed ? need_integer(value) : value, parser->function->result);
    need_token(&parser->cursor, ";");
    return statement_new(parser, EXPRESSION_RETURN, first, value, NULL);
}

static Expression *read_control(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    const Token *first = cursor->token++;
    if (token_is(first, "return"))
        return read_return(parser, first);
    if (token_is(first, "for")) {
        Parser inner = parser_within(parser);
        Expression *loop = read_for(&inner, first);
        parser->cursor = inner.cursor;
        return loop;
    }
    if (token_is(first, "do")) {
        Expression *body = read_statement(parser);
        need_token(cursor, "while");
        Expression *loop = statement_new(parser, EXPRESSION_WHILE, first, read_test(parser), body);
        loop->value = true;
        need_token(cursor, ";");
        return loop;
    }
    Expression *test = read_test(parser);
    Expression *statement = statement_new(parser, token_is(first, "if") ? EXPRESSION_CHOICE : EXPRESSION_WHILE, first,
                                          test, read_statement(parser));
    if (token_is(first, "if"))
        expression_add(&parser->model->arena, statement,
                       take_token(cursor, "else") ? read_statement(parser)
                                                  : expression_number(&parser->model->arena, 0, first->span));
    return statement;
}

static Expression *read_statement(Parser *parser)
{
    static const char *const controls[] = {"if", "while", "do", "for", "return", NULL};
    static const char *const refused[] = {"break", "continue", "switch", "assert", NULL};
    Cursor *cursor = &parser->cursor;
    Expression *statement;
    descend_tokens(cursor);
    if (token_is_among(cursor->token, refused))
        fail_at(cursor->token->span, STATUS_ERROR, "the statement %s is not supported", cursor->token->text);
    if (token_is(cursor->token, "{")) {
        statement = read_block(parser);
    } else if (token_is_among(cursor->token, controls)) {
        statement = read_control(parser);
    } else if (token_is(cursor->token, ";") || token_is(cursor->token, "typedef") || starts_type(parser)) {
        statement = read_declaration(parser);
    } else {
        statement = read_sequence(parser);
        need_token(cursor, ";");
    }
    cursor->depth--;
    return statement;
}

void read_function(Parser *parser, const Type *result, const Token *name)
{
    Arena *arena = &parser->model->arena;
    if (type_base(result)->kind == TYPE_CLOCK || type_base(result)->kind == TYPE_CHANNEL)
        fail_at(name->span, STATUS_ERROR, "a function cannot return %s", type_name(type_base(result)));
    Function *function = ARENA_NEW(arena, Function);
    function->result = result;
    declare(parser->model->names, parser->scope, name, (Symbol){.function = function});
    Parser inner = parser_within(parser);
    inner.function = function;
    need_token(&inner.cursor, "(");
    while (!take_token(&inner.cursor, ")")) {
        if (function->parameters.count > 0)
            need_token(&inner.cursor, ",");
        Parameter parameter = read_parameter(&inner);
        TypeKind kind = type_base(parameter.type)->kind;
        bool copied = parameter.type->constant && kind != TYPE_CLOCK && kind != TYPE_CHANNEL;
        Expression *place = declare_local(&inner, parameter.name, parameter.type, parameter.by_reference && !copied);
        APPEND(arena, function->parameters, place);
    }
    function->body = read_block(&inner);
    parser->cursor = inner.cursor;
}
