/* The types of UPPAAL's language. A scalar set is a range of integers; its symmetry is not used. */
#include "timed/automata/uppaal/parser.h"

#include <inttypes.h>

static const char *const prefixes[] = {"const", "meta", "urgent", "broadcast", NULL};
static const char *const refused[] = {"double", "hybrid", "string", "dynamic", NULL};

bool starts_type(const Parser *parser)
{
    static const char *const bases[] = {"int", "bool", "clock", "chan", "void", "scalar", "struct", NULL};
    const Token *token = parser->cursor.token;
    const Symbol *symbol = symbol_from(parser->model->names, parser->scope, token->text);
    return symbol ? symbol->type != NULL
                  : token_is_among(token, prefixes) || token_is_among(token, bases) || token_is_among(token, refused);
}

static uint32_t checked_size(const Parser *parser, int64_t size)
{
    if (size > MAX_CELLS)
        fail_at(parser->cursor.token[-1].span, STATUS_ERROR, "this is larger than the limit of %d values", MAX_CELLS);
    return (uint32_t)size;
}

static int64_t read_number(Parser *parser)
{
    return constant_value(parser, read_expression(parser));
}

/* range = (number ",")? number "]" */
static Type read_range(Parser *parser, bool by_size)
{
    const Token *first = parser->cursor.token;
    Type range = {TYPE_INTEGER, 1, .ranged = true};
    if (!by_size) {
        range.low = read_number(parser);
        need_token(&parser->cursor, ",");
    }
    range.high = read_number(parser) - by_size;
    if (range.high < range.low)
        fail_at(span_since(&parser->cursor, first), STATUS_ERROR, "the range %" PRId64 " to %" PRId64 " is empty",
                range.low, range.high);
    need_token(&parser->cursor, "]");
    return range;
}

/* record = "{" (type name dimensions ("," name dimensions)* ";")+ "}" */
static Type read_record(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    Type record = {.kind = TYPE_RECORD};
    need_token(cursor, "{");
    do {
        const Type *base = read_type(parser);
        do {
            const Token *name = need_name(cursor, "the name of a field");
            const Type *type = read_dimensions(parser, base);
            if (type_base(type)->kind != TYPE_INTEGER && type_base(type)->kind != TYPE_RECORD)
                fail_at(name->span, STATUS_ERROR, "%s in a record is not supported", type_name(type_base(type)));
            APPEND(&parser->model->arena, record.members, (Member){name->text, type, record.size});
            record.size = checked_size(parser, record.size + type->size);
        } while (take_token(cursor, ","));
        need_token(cursor, ";");
    } while (!take_token(cursor, "}"));
    return record;
}

static Type read_base(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    if (take_token(cursor, "int"))
        return take_token(cursor, "[") ? read_range(parser, false)
                                       : (Type){TYPE_INTEGER, 1, .low = INT16_MIN, .high = INT16_MAX};
    if (take_token(cursor, "bool"))
        return (Type){TYPE_INTEGER, 1, .high = 1, .ranged = true, .boolean = true};
    if (take_token(cursor, "clock"))
        return clock_type;
    if (take_token(cursor, "chan"))
        return (Type){TYPE_CHANNEL, .size = 1};
    if (take_token(cursor, "void"))
        return void_type;
    if (take_token(cursor, "struct"))
        return read_record(parser);
    if (take_token(cursor, "scalar")) {
        need_token(cursor, "[");
        return read_range(parser, true);
    }
    const Token *name = need_name(cursor, "a type");
    const Symbol *symbol = symbol_from(parser->model->names, parser->scope, name->text);
    if (symbol && symbol->type)
        return *symbol->type;
    if (token_is_among(name, refused))
        fail_at(name->span, STATUS_ERROR, "%s is not supported", name->text);
    fail_no_symbol(parser->model->names, parser->scope, name, "type");
}

const Type *read_type(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    const Token *prefix = cursor->token;
    while (token_is_among(cursor->token, prefixes))
        cursor->token++;
    const Token *base = cursor->token;
    descend_tokens(cursor);
    Type type = read_base(parser);
    cursor->depth--;
    for (; prefix < base; prefix++) {
        type.constant |= token_is(prefix, "const");
        type.urgent |= token_is(prefix, "urgent");
        type.broadcast |= token_is(prefix, "broadcast");
    }
    if (type.constant && type.kind == TYPE_INTEGER && !type.ranged) {
        type.low = INT32_MIN;
        type.high = INT32_MAX;
    }
    return arena_copy(&parser->model->arena, &type, sizeof type);
}

static const Type *read_range_type(Parser *parser)
{
    const Token *first = parser->cursor.token;
    const Type *type = read_type(parser);
    if (type->kind != TYPE_INTEGER || !type->ranged)
        fail_at(span_since(&parser->cursor, first), STATUS_ERROR, "expected a type with a range, such as int[0, 3]");
    return type;
}

const Type *read_dimensions(Parser *parser, const Type *element)
{
    Cursor *cursor = &parser->cursor;
    if (!take_token(cursor, "["))
        return element;
    Type array;
    if (starts_type(parser)) {
        array = *read_range_type(parser);
        need_token(cursor, "]");
    } else {
        array = read_range(parser, true);
    }
    descend_tokens(cursor);
    element = read_dimensions(parser, element);
    cursor->depth--;
    array = (Type){TYPE_ARRAY,
                   checked_size(parser, (array.high - array.low + 1) * element->size),
                   array.low,
                   array.high,
                   .constant = element->constant,
                   .urgent = element->urgent,
                   .broadcast = element->broadcast,
                   .element = element};
    return arena_copy(&parser->model->arena, &array, sizeof array);
}

const Type *read_binder(Parser *parser, const Token **name)
{
    *name = need_name(&parser->cursor, "a name");
    need_token(&parser->cursor, ":");
    return read_range_type(parser);
}

Parameter read_parameter(Parser *parser)
{
    const Type *base = read_type(parser);
    bool by_reference = take_token(&parser->cursor, "&");
    const Token *name = need_name(&parser->cursor, "the name of a parameter");
    const Type *type = read_dimensions(parser, base);
    TypeKind kind = type_base(type)->kind;
    if (kind == TYPE_VOID)
        fail_at(name->span, STATUS_ERROR, "a parameter cannot be void");
    return (Parameter){name, type, by_reference || kind == TYPE_CLOCK || kind == TYPE_CHANNEL};
}
