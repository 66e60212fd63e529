/* The operators of UPPAAL's language, by precedence climbing. */
#include "timed/automata/uppaal/parser.h"

#include <string.h>

typedef enum { JOIN_ANY, JOIN_IMPLY, JOIN_ALL, JOIN_COMPARE, JOIN_ARITHMETIC } Join;

static const struct {
    const char *text;
    int level;
    Join join;
    char operation;
} infixes[] = {
    {"||", 1, JOIN_ANY, 0},
    {"or", 1, JOIN_ANY, 0},
    {"imply", 1, JOIN_IMPLY, 0},
    {"=>", 1, JOIN_IMPLY, 0},
    {"&&", 2, JOIN_ALL, 0},
    {"and", 2, JOIN_ALL, 0},
    {"|", 3, JOIN_ARITHMETIC, '|'},
    {"^", 4, JOIN_ARITHMETIC, '^'},
    {"&", 5, JOIN_ARITHMETIC, '&'},
    {"==", 6, JOIN_COMPARE, 0},
    {"!=", 6, JOIN_COMPARE, 0},
    {"<", 7, JOIN_COMPARE, 0},
    {"<=", 7, JOIN_COMPARE, 0},
    {">=", 7, JOIN_COMPARE, 0},
    {">", 7, JOIN_COMPARE, 0},
    {"<?", 8, JOIN_ARITHMETIC, OPERATION_MINIMUM},
    {">?", 8, JOIN_ARITHMETIC, OPERATION_MAXIMUM},
    {"<<", 9, JOIN_ARITHMETIC, OPERATION_SHIFT_LEFT},
    {">>", 9, JOIN_ARITHMETIC, OPERATION_SHIFT_RIGHT},
    {"+", 10, JOIN_ARITHMETIC, '+'},
    {"-", 10, JOIN_ARITHMETIC, '-'},
    {"*", 11, JOIN_ARITHMETIC, '*'},
    {"/", 11, JOIN_ARITHMETIC, '/'},
    {"%", 11, JOIN_ARITHMETIC, '%'},
};

/* quantifier = ("forall" | "exists" | "sum") "(" binder ")" expression */
static Expression *read_quantifier(Parser *parser)
{
    Arena *arena = &parser->model->arena;
    const Token *first = parser->cursor.token++;
    ExpressionKind kind = token_is(first, "sum")      ? EXPRESSION_SUM
                          : token_is(first, "forall") ? EXPRESSION_ALL
                                                      : EXPRESSION_ANY;
    const Token *name;
    need_token(&parser->cursor, "(");
    const Type *range = read_binder(parser, &name);
    need_token(&parser->cursor, ")");
    Expression *all = expression_new(arena, kind, first->span, NULL, NULL);
    const Token *end = parser->cursor.token;
    for (int64_t value = range->low; value <= range->high; value++) {
        Parser body = parser_within(parser);
        declare_value(&body, name, expression_number(arena, value, name->span));
        expression_add(arena, all, (kind == EXPRESSION_SUM ? need_integer : need_truth)(read_expression(&body)));
        end = body.cursor.token;
    }
    parser->cursor.token = end;
    all->span = span_since(&parser->cursor, first);
    return folded(parser, all);
}

static Expression *read_prefix(Parser *parser)
{
    static const char *const quantifiers[] = {"forall", "exists", "sum", NULL};
    static const char *const prefixes[] = {"!", "not", "-", "+", "~", "++", "--", NULL};
    Cursor *cursor = &parser->cursor;
    Arena *arena = &parser->model->arena;
    const Token *first = cursor->token;
    if (token_is_among(first, quantifiers) && token_is(first + 1, "(") && first[2].kind == TOKEN_NAME &&
        token_is(first + 3, ":"))
        return read_quantifier(parser);
    if (!token_is_among(first, prefixes))
        return read_postfix(parser);
    cursor->token++;
    descend_tokens(cursor);
    Expression *operand = read_prefix(parser);
    cursor->depth--;
    if (token_is(first, "!") || token_is(first, "not"))
        return make_not(parser, operand, span_since(cursor, first));
    if (first->text[1])
        return make_assignment(parser, operand, *first->text, expression_number(arena, 1, operand->span));
    return make_arithmetic(parser, expression_number(arena, token_is(first, "~") ? -1 : 0, first->span),
                           token_is(first, "+") ? '+' : '-', operand);
}

/* UPPAAL reads `a < b < c` as C does, which is seldom what a query means. */
static void object_to_chain(const Parser *parser)
{
    static const char advice[] = "this compares the truth value of the comparison before it; write a < b and b < c";
    if (parser->model->format != FORMAT_UPPAAL)
        fail_at(parser->cursor.token->span, STATUS_ERROR, advice);
    message_at(parser->cursor.token->span, SEVERITY_WARNING, advice);
}

static Expression *make_implication(Parser *parser, Expression *premiss, Expression *conclusion)
{
    Expression *denial = make_not(parser, premiss, premiss->span);
    Expression *whole = make_junction(parser, EXPRESSION_ANY, denial, conclusion);
    if (whole->kind == EXPRESSION_ANY && part(whole, 0) == denial)
        whole->implies = true;
    return whole;
}

static Expression *read_infix(Parser *parser, int least)
{
    Cursor *cursor = &parser->cursor;
    Expression *left = read_prefix(parser);
    for (int before = 0;;) {
        /* Here, or `p and x = 2` would first be faulted for `p and x`. */
        if (token_is(cursor->token, "="))
            refuse_assignment_in_query(parser, cursor->token->span);
        size_t k = 0;
        while (k < COUNT_OF(infixes) && !token_is(cursor->token, infixes[k].text))
            k++;
        if (k == COUNT_OF(infixes) || infixes[k].level < least)
            return left;
        if (parser->is_query && infixes[k].join == JOIN_COMPARE && *infixes[k].text != '=' && *infixes[k].text != '!' &&
            before == infixes[k].level)
            object_to_chain(parser);
        before = infixes[k].level;
        bool groups_right = token_is(cursor->token++, "=>");
        descend_tokens(cursor);
        Expression *right = read_infix(parser, infixes[k].level + !groups_right);
        cursor->depth--;
        if (infixes[k].join == JOIN_IMPLY)
            left = make_implication(parser, left, right);
        else if (infixes[k].join == JOIN_ARITHMETIC)
            left = make_arithmetic(parser, left, infixes[k].operation, right);
        else if (infixes[k].join == JOIN_COMPARE)
            left = make_comparison(parser, left, relation_named(infixes[k].text, strlen(infixes[k].text)), right);
        else
            left = make_junction(parser, infixes[k].join == JOIN_ALL ? EXPRESSION_ALL : EXPRESSION_ANY, left, right);
    }
}

/* expression = infix ("?" expression ":" expression | assignment-operator expression)? */
Expression *read_expression(Parser *parser)
{
    static const char *const assignments[] = {
        "=", ":=", "+=", "-=", "*=", "/=", "%=", "|=", "&=", "^=", "<<=", ">>=", NULL};
    Cursor *cursor = &parser->cursor;
    descend_tokens(cursor);
    Expression *left = read_infix(parser, 1);
    if (take_token(cursor, "?")) {
        Expression *yes = read_expression(parser);
        need_token(cursor, ":");
        left = make_choice(parser, left, yes, read_expression(parser));
    } else if (token_is_among(cursor->token, assignments)) {
        char mark = *cursor->token++->text;
        int operation = mark == '=' || mark == ':' ? 0
                        : mark == '<'              ? OPERATION_SHIFT_LEFT
                        : mark == '>'              ? OPERATION_SHIFT_RIGHT
                                                   : mark;
        left = make_assignment(parser, left, (char)operation, read_expression(parser));
    }
    cursor->depth--;
    return left;
}

Expression *read_sequence(Parser *parser)
{
    Arena *arena = &parser->model->arena;
    Expression *sequence = expression_new(arena, EXPRESSION_SEQUENCE, parser->cursor.token->span, NULL, NULL);
    do {
        Expression *next = read_expression(parser);
        expression_add(arena, sequence, next->timed ? need_integer(next) : next);
    } while (take_token(&parser->cursor, ","));
    return sequence;
}

Expressions read_arguments(Parser *parser)
{
    Expressions arguments = {0};
    while (!take_token(&parser->cursor, ")")) {
        if (arguments.count > 0 && !take_token(&parser->cursor, ","))
            unexpected_token(&parser->cursor, "',' or ')'");
        Expression *argument = read_expression(parser);
        APPEND(&parser->model->arena, arguments, argument);
    }
    return arguments;
}
