#include "lotos-frontend/syntax/cursor.h"

#include "support/base/text.h"

/* An open bracket: that of an application, or, with no name, a plain one. The outermost stands for none. */
typedef struct {
    Name name;
    Span start;
    uint32_t arguments;
    Name infix; /* an operation that waits for its right operand */
} Bracket;

typedef struct {
    Parser *parser;
    VECTOR(Expression) parts;
    VECTOR(Bracket) open;
} Builder;

static bool at_operation(const Parser *parser)
{
    return looking_at(parser, TOKEN_NAME) || looking_at(parser, TOKEN_SYMBOL);
}

Name expect_operation(Parser *parser, const char *what)
{
    Token token = *parser->token;
    return accept(parser, TOKEN_SYMBOL) ? (Name){token.name, token.span} : expect_name(parser, what);
}

static void add_part(Builder *builder, Name name, uint32_t arity, bool infix)
{
    Expression part = {.name = name, .infix = infix, .arity = arity, .size = 1};
    Span start = name.span;
    for (uint32_t k = 0; k < arity; k++) {
        const Expression *argument = &builder->parts.items[builder->parts.count - part.size];
        start = infix ? argument->span : start;
        part.size += argument->size;
    }
    part.span = span_join(start, builder->parser->token[-1].span);
    PUSH(builder->parts, part);
}

/* Opens brackets as far as the first constant or variable, and takes that. */
static void open_term(Builder *builder)
{
    Parser *parser = builder->parser;
    for (;;) {
        Span start = parser->token->span;
        Span waiting = LAST(builder->open).infix.span;
        if (waiting.source && !looking_at(parser, TOKEN_OPEN) && !at_operation(parser))
            fail_at(waiting, STATUS_ERROR,
                    "%.*s follows a value, so it reads as an infix operation, and has no right operand; arguments go "
                    "in brackets, as in not (x)",
                    SPAN_ARGUMENTS(waiting));
        Name name = looking_at(parser, TOKEN_OPEN) ? (Name){0} : expect_operation(parser, "a value");
        if (accept(parser, TOKEN_OPEN)) {
            PUSH(builder->open, (Bracket){.name = name, .start = start});
            continue;
        }
        /* -3 is short for -(3). */
        bool negative = start.length == 1 && *span_text(start) == '-' && looking_at(parser, TOKEN_NAME) &&
                        is_digit(*span_text(parser->token->span));
        if (negative)
            add_part(builder, expect_name(parser, "a numeral"), 0, false);
        add_part(builder, name, negative, false);
        return;
    }
}

static void take_sort(Builder *builder)
{
    if (!accept(builder->parser, TOKEN_OF))
        return;
    Name sort = expect_name(builder->parser, "a sort");
    Expression *last = &LAST(builder->parts);
    if (last->of.span.source && last->of.id != sort.id)
        fail_at(sort.span, STATUS_ERROR, "this value is already said to be of sort %.*s",
                SPAN_ARGUMENTS(last->of.span));
    last->of = sort;
    last->span = span_join(last->span, sort.span);
}

/* After a term, closes what ends with it. Whether another term must follow. */
static bool close_terms(Builder *builder)
{
    Parser *parser = builder->parser;
    for (;;) {
        take_sort(builder);
        Bracket *bracket = &LAST(builder->open);
        if (bracket->infix.span.source)
            add_part(builder, bracket->infix, 2, true);
        bracket->infix = at_operation(parser) ? expect_operation(parser, "an operation") : (Name){0};
        if (bracket->infix.span.source)
            return true;
        if (builder->open.count == 1)
            return false;
        bracket->arguments++;
        if (bracket->name.span.source && accept(parser, TOKEN_COMMA))
            return true;
        if (!accept(parser, TOKEN_CLOSE))
            expected(parser, bracket->name.span.source ? "',' or ')'" : "')'");
        builder->open.count--;
        if (bracket->name.span.source)
            add_part(builder, bracket->name, bracket->arguments, false);
        else
            LAST(builder->parts).span = span_join(bracket->start, parser->token[-1].span);
    }
}

/* expression = term (operation term)*
   term = (operation ("(" expression ("," expression)* ")")? | "(" expression ")") ("of" sort)? */
Expression *parse_expression(Parser *parser)
{
    Builder builder = {.parser = parser};
    PUSH(builder.open, (Bracket){0});
    do
        open_term(&builder);
    while (close_terms(&builder));
    Expression *parts = arena_copy(parser->arena, builder.parts.items, builder.parts.count * sizeof *parts);
    release(builder.parts.items);
    release(builder.open.items);
    return parts + builder.parts.count - 1;
}

/* condition = expression ("=" expression)? */
Condition parse_condition(Parser *parser)
{
    Condition condition = {.left = parse_expression(parser)};
    if (looking_at(parser, TOKEN_BANG) && parser->token[1].kind == TOKEN_EQUALS)
        fail_at(span_join(parser->token->span, parser->token[1].span), STATUS_ERROR, "LOTOS has no !=; write ne or <>");
    condition.boolean = !accept(parser, TOKEN_EQUALS);
    if (!condition.boolean)
        condition.right = parse_expression(parser);
    return condition;
}

/* names = name ("," name)* */
Names parse_names(Parser *parser, const char *what)
{
    Names names = {0};
    do
        APPEND(parser->arena, names, expect_name(parser, what));
    while (accept(parser, TOKEN_COMMA));
    return names;
}

/* declarations = names ":" sort ("=" expression)? ("," declarations)? */
void parse_declarations(Parser *parser, Declarations *declarations, bool with_values)
{
    do {
        Names names = parse_names(parser, "a variable");
        expect(parser, TOKEN_COLON);
        Name sort = expect_name(parser, "a sort");
        if (with_values)
            expect(parser, TOKEN_EQUALS);
        Expression *value = with_values ? parse_expression(parser) : NULL;
        FOR_EACH(const Name, name, names)
            APPEND(parser->arena, *declarations, (Declaration){.name = *name, .sort_name = sort, .value = value});
    } while (accept(parser, TOKEN_COMMA));
}
