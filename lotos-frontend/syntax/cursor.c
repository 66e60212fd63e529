#include "lotos-frontend/syntax/cursor.h"

#include "lotos-frontend/syntax/parser.h"

#include <stdio.h>

void expected(const Parser *parser, const char *what)
{
    Span span = parser->token->span;
    if (looking_at(parser, TOKEN_END))
        fail_at(span, STATUS_ERROR, "expected %s, but the text ends here", what);
    fail_at(span, STATUS_ERROR, "expected %s, found '%.*s'", what, SPAN_ARGUMENTS(span));
}

void expect(Parser *parser, TokenKind kind)
{
    if (accept(parser, kind))
        return;
    char quoted[32];
    snprintf(quoted, sizeof quoted, "'%s'", token_spelling(kind));
    expected(parser, quoted);
}

Name expect_name(Parser *parser, const char *what)
{
    Token token = *parser->token;
    if (token_is_keyword(token.kind))
        fail_at(token.span, STATUS_ERROR, "expected %s, found the reserved word '%.*s'", what,
                SPAN_ARGUMENTS(token.span));
    if (!accept(parser, TOKEN_NAME))
        expected(parser, what);
    return (Name){token.name, token.span};
}

void descend(Parser *parser)
{
    if (++parser->depth > MAX_NESTING)
        fail_at(parser->token->span, STATUS_ERROR, "the text is nested deeper than the limit of %d levels",
                MAX_NESTING);
}

void ascend(Parser *parser)
{
    parser->depth--;
}
