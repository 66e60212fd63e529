/* UPPAAL's language is read in one pass, into expressions whose names are bound and whose constants are folded.
   What stands for many (a template, a `select`, a quantifier) is read again for each of its values. */
#ifndef UPPAAL_PARSER_H
#define UPPAAL_PARSER_H

#include "timed/automata/uppaal/names.h"

enum { MAX_OPERANDS = 5000000, MAX_CELLS = 1 << 20 };

typedef struct {
    Cursor cursor;
    Model *model;
    uint32_t scope;
    AutomatonId owner;  /* of what is declared; or NONE */
    Function *function; /* whose body this is; or null */
    bool is_query;
} Parser;

static inline Parser parser_at(const Parser *outer, const Token *tokens, uint32_t scope)
{
    Parser parser = *outer;
    parser.cursor.token = tokens;
    parser.scope = scope;
    return parser;
}

static inline Parser parser_within(const Parser *outer)
{
    return parser_at(outer, outer->cursor.token, scope_within(outer->model->names, outer->scope));
}

/* expressions.c */

Expression *read_expression(Parser *parser);

/* With commas between them. */
Expression *read_sequence(Parser *parser);

/* The rest of a list whose "(" was passed. */
Expressions read_arguments(Parser *parser);

/* operands.c */

Expression *read_postfix(Parser *parser);
void count_operand(const Parser *parser);

/* Such as P(1, 2). */
const char *process_name(Parser *parser, const char *template, const Expressions *arguments);

/* typing.c */

/* These return the expression. A truth may depend on clocks. */
Expression *need_integer(Expression *expression);
Expression *need_truth(Expression *expression);

bool types_match(const Type *a, const Type *b);
void need_type(const Expression *expression, const Type *type);

/* Such as "a clock". */
const char *type_name(const Type *type);

int64_t constant_value(Parser *parser, Expression *expression);

/* Its value, if that is known now. */
Expression *folded(Parser *parser, Expression *expression);

Expression *make_not(Parser *parser, Expression *operand, Span span);
Expression *make_junction(Parser *parser, ExpressionKind kind, Expression *left, Expression *right);
Expression *make_arithmetic(Parser *parser, Expression *left, char operation, Expression *right);
Expression *make_comparison(Parser *parser, Expression *left, Relation relation, Expression *right);
Expression *make_choice(Parser *parser, Expression *test, Expression *yes, Expression *no);
Expression *make_assignment(Parser *parser, Expression *target, char operation, Expression *value);
void refuse_assignment_in_query(const Parser *parser, Span span);
Expression *make_element(Parser *parser, Expression *array, Expression *index, Span span);
Expression *make_member(Parser *parser, Expression *record, const Member *member, Span span);
Expression *make_term(Parser *parser, Linear linear, Span span);

/* types.c */

bool starts_type(const Parser *parser);
const Type *read_type(Parser *parser);

/* The brackets after a name. */
const Type *read_dimensions(Parser *parser, const Type *element);

/* `name : type`, for a type of integers with a range. */
const Type *read_binder(Parser *parser, const Token **name);

typedef struct {
    const Token *name;
    const Type *type;
    bool by_reference;
} Parameter;

Parameter read_parameter(Parser *parser);

/* declarations.c */

/* The address of new cells of a function or a constant. */
int64_t allocate_outside(Parser *parser, const Type *type, Span span);

/* The value may be null. In a function, the result is the statement that gives the variable its value. */
Expression *declare_typed(Parser *parser, const Token *name, const Type *type, Expression *value);
void declare_value(Parser *parser, const Token *name, const Expression *value);
Expression *read_declaration(Parser *parser);

/* statements.c */

/* From the "(" on. */
void read_function(Parser *parser, const Type *result, const Token *name);

#endif
