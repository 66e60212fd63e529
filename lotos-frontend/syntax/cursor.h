/* What the parts of the parser share. */
#ifndef LOTOS_CURSOR_H
#define LOTOS_CURSOR_H

#include "lotos-frontend/syntax/tree.h"

typedef struct {
    const Token *token;
    Arena *arena;
    size_t depth;
} Parser;

static inline bool looking_at(const Parser *parser, TokenKind kind)
{
    return parser->token->kind == kind;
}

static inline bool accept(Parser *parser, TokenKind kind)
{
    bool found = looking_at(parser, kind);
    parser->token += found;
    return found;
}

void expect(Parser *parser, TokenKind kind);

/* `what` is, say, "a gate". */
Name expect_name(Parser *parser, const char *what);
_Noreturn void expected(const Parser *parser, const char *what);

/* Around every rule that can contain itself. */
void descend(Parser *parser);
void ascend(Parser *parser);

/* A name or a symbol. */
Name expect_operation(Parser *parser, const char *what);

Names parse_names(Parser *parser, const char *what);
Expression *parse_expression(Parser *parser);
Condition parse_condition(Parser *parser);
void parse_declarations(Parser *parser, Declarations *declarations, bool with_values);

/* After its keyword. */
TypeDefinition *parse_type(Parser *parser);

Behaviour *parse_instance(Parser *parser);
GateNames parse_gate_list(Parser *parser);
GateNames parse_optional_gates(Parser *parser);
Behaviour *parse_behaviour(Parser *parser);

#endif
