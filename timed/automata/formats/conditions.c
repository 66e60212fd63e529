#include "timed/automata/formats/conditions.h"

#include <string.h>

static Linear read_product(ConditionReader *reader);

/* factor = numeral | name | "-" factor | "(" linear ")" */
static Linear read_factor(ConditionReader *reader)
{
    Cursor *cursor = &reader->cursor;
    const Token *first = cursor->token;
    if (first->kind == TOKEN_NUMBER)
        return linear_constant(fraction_read(cursor->token++->span));
    if (first->kind == TOKEN_NAME && reader->resolve)
        return reader->resolve(reader, cursor->token++);
    descend_tokens(cursor);
    Linear linear = linear_constant(whole_number(0));
    if (take_token(cursor, "-")) {
        linear = linear_apply(&reader->model->arena, linear, '-', read_factor(reader), first->span);
    } else if (take_token(cursor, "(")) {
        linear = read_linear(reader);
        need_token(cursor, ")");
    } else {
        unexpected_token(cursor, reader->resolve ? "a number or a variable" : "a number");
    }
    cursor->depth--;
    return linear;
}

/* IMITATOR also writes `2 p`. */
static bool is_juxtaposed(const ConditionReader *reader)
{
    const Token *next = reader->cursor.token;
    if (reader->model->format != FORMAT_IMITATOR || next[-1].kind != TOKEN_NUMBER || next->kind != TOKEN_NAME)
        return false;
    FOR_EACH(const Real, real, reader->model->reals)
        if (token_is(next, real->name))
            return true;
    return false;
}

static Linear read_product(ConditionReader *reader)
{
    Cursor *cursor = &reader->cursor;
    const Token *first = cursor->token;
    Linear product = read_factor(reader);
    while (is_juxtaposed(reader) || take_token(cursor, "*") || take_token(cursor, "/")) {
        char operation = token_is(cursor->token - 1, "/") ? '/' : '*';
        Linear factor = read_factor(reader);
        product = linear_apply(&reader->model->arena, product, operation, factor, span_since(cursor, first));
    }
    return product;
}

Linear read_linear(ConditionReader *reader)
{
    Cursor *cursor = &reader->cursor;
    const Token *first = cursor->token;
    Linear sum = read_product(reader);
    while (token_is(cursor->token, "+") || token_is(cursor->token, "-")) {
        char operation = *cursor->token++->text;
        Linear term = read_product(reader);
        sum = linear_apply(&reader->model->arena, sum, operation, term, span_since(cursor, first));
    }
    return sum;
}

Fraction read_constant(ConditionReader *reader)
{
    const Token *first = reader->cursor.token;
    Linear linear = read_linear(reader);
    if (linear.terms.count > 0)
        fail_at(span_since(&reader->cursor, first), STATUS_ERROR, "this must be a constant");
    return linear.constant;
}

static Relation relation_of(const Token *token)
{
    return relation_named(token->text, strlen(token->text));
}

/* comparison = linear (relation linear)+ */
static Expression *read_comparison(ConditionReader *reader)
{
    Cursor *cursor = &reader->cursor;
    Arena *arena = &reader->model->arena;
    const Token *first = cursor->token;
    Linear left = read_linear(reader);
    Expression *all = NULL;
    while (relation_of(cursor->token) != RELATION_NONE) {
        Relation relation = relation_of(cursor->token++);
        Linear right = read_linear(reader);
        all = expression_join(arena, EXPRESSION_ALL, all,
                              comparison_new(arena, left, relation, right, span_since(cursor, first)));
        left = right;
    }
    if (!all)
        unexpected_token(cursor, "a comparison, such as <=");
    return all;
}

/* A bracket holds a term if arithmetic or a comparison follows it. */
static bool opens_term(const Token *token)
{
    static const char *const arithmetic[] = {"+", "-", "*", "/", NULL};
    for (size_t depth = 0; token->kind != TOKEN_END; token++) {
        depth = depth + token_is(token, "(") - token_is(token, ")");
        if (relation_of(token) != RELATION_NONE)
            return false;
        if (depth == 0)
            return token_is_among(token + 1, arithmetic) || relation_of(token + 1) != RELATION_NONE;
    }
    return false;
}

/* literal = "not" literal | "(" condition ")" | "true" | "false" | atom | comparison */
static Expression *read_literal(ConditionReader *reader)
{
    static const char *const truths[] = {"true", "false", "True", "False", NULL};
    Cursor *cursor = &reader->cursor;
    Arena *arena = &reader->model->arena;
    const Token *first = cursor->token;
    if (token_is_among(first, truths))
        return expression_number(arena, to_lower(*first->text) == 't', cursor->token++->span);
    Expression *literal = NULL;
    descend_tokens(cursor);
    if (take_token(cursor, "not") || take_token(cursor, "!")) {
        literal = read_literal(reader);
        literal = expression_new(arena, EXPRESSION_NOT, span_since(cursor, first), literal, NULL);
    } else if (token_is(first, "(") && !opens_term(first)) {
        cursor->token++;
        literal = read_condition(reader);
        need_token(cursor, ")");
    } else if (reader->read_atom) {
        literal = reader->read_atom(reader);
    }
    cursor->depth--;
    return literal ? literal : read_comparison(reader);
}

static Expression *read_run(ConditionReader *reader, ExpressionKind kind)
{
    static const char *const ands[] = {"and", "&", "&&", NULL};
    static const char *const ors[] = {"or", "|", "||", NULL};
    Cursor *cursor = &reader->cursor;
    Expression *run = NULL;
    do {
        cursor->token += run || (reader->model->format == FORMAT_IMITATOR && token_is(cursor->token, "&"));
        Expression *next = kind == EXPRESSION_ALL ? read_literal(reader) : read_run(reader, EXPRESSION_ALL);
        run = expression_join(&reader->model->arena, kind, run, next);
    } while (token_is_among(cursor->token, kind == EXPRESSION_ALL ? ands : ors));
    return run;
}

/* condition = disjunction ("=>" condition)? */
Expression *read_condition(ConditionReader *reader)
{
    Arena *arena = &reader->model->arena;
    Expression *left = read_run(reader, EXPRESSION_ANY);
    if (!take_token(&reader->cursor, "=>"))
        return left;
    descend_tokens(&reader->cursor);
    Expression *right = read_condition(reader);
    reader->cursor.depth--;
    return expression_join(arena, EXPRESSION_ANY, expression_new(arena, EXPRESSION_NOT, left->span, left, NULL), right);
}
