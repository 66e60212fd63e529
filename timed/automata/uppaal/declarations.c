/* Declarations of UPPAAL's language: the cells, clocks and channels that they make, and their first values. */
#include "timed/automata/evaluate.h"
#include "timed/automata/uppaal/parser.h"

#include <inttypes.h>

static void add_cells(Model *model, const Type *type, bool outside)
{
    if (type->kind == TYPE_INTEGER && outside) {
        APPEND(&model->arena, model->outside, 0);
        APPEND(&model->arena, model->outside_types, type);
    } else if (type->kind == TYPE_INTEGER) {
        APPEND(&model->arena, model->cells, 0);
        APPEND(&model->arena, model->cell_types, type);
    }
    for (int64_t k = type->low; type->kind == TYPE_ARRAY && k <= type->high; k++)
        add_cells(model, type->element, outside);
    FOR_EACH(const Member, member, type->members)
        add_cells(model, member->type, outside);
}

static void need_room(size_t used, const Type *type, Span span)
{
    if (used + type->size > MAX_CELLS)
        fail_at(span, STATUS_ERROR, "the model has more than the limit of %d values of this kind", MAX_CELLS);
}

int64_t allocate_outside(Parser *parser, const Type *type, Span span)
{
    size_t first = parser->model->outside.count;
    need_room(first, type, span);
    add_cells(parser->model, type, true);
    return (int64_t)first + OUTSIDE_STATE;
}

static void add_named(Parser *parser, const Type *type, const char *name, Span span)
{
    Model *model = parser->model;
    if (type->kind == TYPE_CLOCK)
        model_add_real(model, name, REAL_CLOCK, parser->owner, span);
    else if (type->kind == TYPE_CHANNEL)
        APPEND(&model->arena, model->events, (Event){name, type->urgent, type->broadcast, NONE});
    else
        for (int64_t k = type->low; k <= type->high; k++) {
            Type element = *type->element;
            element.urgent |= type->urgent;
            element.broadcast |= type->broadcast;
            add_named(parser, &element, arena_format(&model->arena, "%s[%" PRId64 "]", name, k), span);
        }
}

static int64_t allocate_place(Parser *parser, const Token *name, const Type *type)
{
    Model *model = parser->model;
    TypeKind kind = type_base(type)->kind;
    if (kind == TYPE_VOID || (parser->function && (kind == TYPE_CLOCK || kind == TYPE_CHANNEL)))
        fail_at(name->span, STATUS_ERROR, "%s cannot be declared here",
                kind == TYPE_VOID ? "a void variable" : type_name(type_base(type)));
    size_t first = kind == TYPE_CLOCK     ? model->reals.count
                   : kind == TYPE_CHANNEL ? model->events.count
                                          : model->cells.count;
    need_room(first, type, name->span);
    if (kind == TYPE_CLOCK || kind == TYPE_CHANNEL) {
        add_named(parser, type, name->text, name->span);
        return (int64_t)first;
    }
    if (parser->function || type->constant)
        return allocate_outside(parser, type, name->span);
    add_cells(model, type, false);
    APPEND(&model->arena, model->variables, (IntegerVariable){name->text, parser->owner, (uint32_t)first, type});
    if (parser->owner != NONE)
        model->automata.items[parser->owner].cells += type->size;
    return (int64_t)first;
}

/* Adds to `steps` the assignments that give a place its value. A list in braces is a sequence; null is zero. */
static void add_assignments(Parser *parser, Expression *steps, Expression *place, Expression *value)
{
    const Type *type = place->type;
    Arena *arena = &parser->model->arena;
    bool listed = value && value->kind == EXPRESSION_SEQUENCE;
    if (type->kind == TYPE_INTEGER && !value) {
        bool fits = type->low <= 0 && type->high >= 0;
        if (!fits && !parser->function)
            fail_at(place->span, STATUS_ERROR, "this needs an initial value, as 0 is out of its range");
        value = expression_number(arena, fits ? 0 : type->low, place->span);
    }
    if (value && !listed) {
        expression_add(arena, steps, make_assignment(parser, place, 0, value));
        return;
    }
    size_t count = type->kind == TYPE_ARRAY ? (size_t)(type->high - type->low + 1) : type->members.count;
    if (listed && value->operands.count != count)
        fail_at(value->span, STATUS_ERROR, "this list has %zu value%s, and %s needs %zu", value->operands.count,
                plural(value->operands.count), type_name(type), count);
    for (size_t k = 0; k < count; k++) {
        Expression *inner =
            type->kind == TYPE_ARRAY
                ? make_element(parser, place, expression_number(arena, type->low + (int64_t)k, place->span),
                               place->span)
                : make_member(parser, place, &type->members.items[k], place->span);
        add_assignments(parser, steps, inner, listed ? part(value, k) : NULL);
    }
}

static void initialise(Parser *parser, const Expression *steps, bool constant)
{
    Model *model = parser->model;
    Resets resets = {0};
    ClockId *no_clocks = ARENA_ARRAY(&model->arena, ClockId, model->reals.count + 1);
    Placement whole = {0, (uint32_t)model->cells.count, 0, no_clocks};
    Evaluation evaluation = {model, &model->arena, model->cells.items, constant ? NULL : &whole, .resets = &resets};
    value_of(&evaluation, steps);
    if (evaluation.fault)
        fail_at(evaluation.fault->span, STATUS_ERROR, "%s", evaluation.fault->text);
}

void declare_value(Parser *parser, const Token *name, const Expression *value)
{
    declare(parser->model->names, parser->scope, name, (Symbol){.value = value});
}

Expression *declare_typed(Parser *parser, const Token *name, const Type *type, Expression *value)
{
    Arena *arena = &parser->model->arena;
    Expression *place = expression_place(arena, type, allocate_place(parser, name, type), name->span);
    Expression *steps = expression_new(arena, EXPRESSION_SEQUENCE, name->span, NULL, NULL);
    TypeKind kind = type_base(type)->kind;
    if (kind != TYPE_CLOCK && kind != TYPE_CHANNEL) {
        if (type->constant && !value)
            fail_at(name->span, STATUS_ERROR, "the constant %s needs a value", name->text);
        add_assignments(parser, steps, place, value);
        bool constant = type->constant && (!parser->function || !value->varies);
        if (constant || !parser->function)
            initialise(parser, steps, constant);
        place = expression_place(arena, type, place->value, name->span);
        place->varies = !constant;
        place->read_only = type->constant;
    } else if (value && (value->kind != EXPRESSION_NUMBER || value->value != 0)) {
        fail_at(value->span, STATUS_ERROR, "an initial value for %s is not supported", type_name(type_base(type)));
    }
    declare_value(parser, name, folded(parser, place));
    return steps;
}

/* initialiser = expression | "{" initialiser ("," initialiser)* "}" */
static Expression *read_initialiser(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    const Token *first = cursor->token;
    if (!take_token(cursor, "{"))
        return read_expression(parser);
    Expression *list = expression_new(&parser->model->arena, EXPRESSION_SEQUENCE, first->span, NULL, NULL);
    descend_tokens(cursor);
    do
        expression_add(&parser->model->arena, list, read_initialiser(parser));
    while (take_token(cursor, ","));
    cursor->depth--;
    need_token(cursor, "}");
    list->span = span_since(cursor, first);
    return list;
}

/* priorities = "chan" "priority" channel (("," | "<") channel)* ";" */
static void read_priorities(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    Model *model = parser->model;
    const Token *first = cursor->token;
    bool has_default = false;
    uint32_t level = 0;
    cursor->token += 2;
    do {
        level += token_is(cursor->token - 1, "<");
        if (take_token(cursor, "default")) {
            model->default_priority = level;
            has_default = true;
            continue;
        }
        const Expression *channel = read_postfix(parser);
        if (type_base(channel->type)->kind != TYPE_CHANNEL || channel->kind != EXPRESSION_PLACE)
            fail_at(channel->span, STATUS_ERROR, "expected a channel with constant indices");
        for (uint32_t k = 0; k < channel->type->size; k++)
            model->events.items[channel->value + k].priority = level;
    } while (take_token(cursor, ",") || take_token(cursor, "<"));
    if (!has_default)
        fail_at(span_since(cursor, first), STATUS_ERROR,
                "channel priorities without the word default are not supported: say where all other steps rank");
    model->has_priorities = true;
    need_token(cursor, ";");
}

/* declaration = "typedef"? type declarator ("," declarator)* ";" | type name function | priorities | ";" */
Expression *read_declaration(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    Arena *arena = &parser->model->arena;
    Expression *steps = expression_new(arena, EXPRESSION_SEQUENCE, cursor->token->span, NULL, NULL);
    if (take_token(cursor, ";"))
        return steps;
    if (token_is(cursor->token, "chan") && token_is(cursor->token + 1, "priority")) {
        read_priorities(parser);
        return steps;
    }
    bool is_typedef = take_token(cursor, "typedef");
    const Type *base = read_type(parser);
    do {
        const Token *name = need_name(cursor, "a name");
        if (token_is(cursor->token, "(") && !is_typedef && !parser->function) {
            read_function(parser, base, name);
            return steps;
        }
        const Type *type = read_dimensions(parser, base);
        if (is_typedef) {
            declare(parser->model->names, parser->scope, name, (Symbol){.type = type});
            continue;
        }
        Expression *value = take_token(cursor, "=") || take_token(cursor, ":=") ? read_initialiser(parser) : NULL;
        expression_add(arena, steps, declare_typed(parser, name, type, value));
    } while (take_token(cursor, ","));
    need_token(cursor, ";");
    return steps;
}
