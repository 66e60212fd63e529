/* The operands of UPPAAL's language: numbers, names, calls, and the parts of arrays, records and processes. */
#include "support/cli/suggestion.h"
#include "timed/automata/lookup.h"
#include "timed/automata/uppaal/parser.h"

#include <inttypes.h>
#include <string.h>

void count_operand(const Parser *parser)
{
    if (++parser->model->names->operands > MAX_OPERANDS)
        fail_at(parser->cursor.token->span, STATUS_ERROR,
                "with all its templates, selections and quantifiers written out, the model is beyond the limit of %d "
                "operands",
                MAX_OPERANDS);
}

static Expression *read_call(Parser *parser, const Function *function, const Token *name)
{
    Arena *arena = &parser->model->arena;
    if (!function->body)
        fail_at(name->span, STATUS_ERROR, "a function cannot call itself");
    need_token(&parser->cursor, "(");
    Expressions arguments = read_arguments(parser);
    Expression *call = expression_new(arena, EXPRESSION_CALL, span_since(&parser->cursor, name), NULL, NULL);
    size_t wanted = function->parameters.count;
    if (arguments.count != wanted)
        fail_at(call->span, STATUS_ERROR, "%s takes %zu argument%s, not %zu", name->text, wanted, plural(wanted),
                arguments.count);
    for (size_t k = 0; k < wanted; k++) {
        const Expression *parameter = function->parameters.items[k];
        Expression *argument = arguments.items[k];
        need_type(argument->timed ? need_integer(argument) : argument, parameter->type);
        if (parameter->kind == EXPRESSION_REFERENCE &&
            (!has_address(argument) || !argument->varies || argument->read_only))
            fail_at(argument->span, STATUS_ERROR, "this is passed by reference, and must be a variable");
        expression_add(arena, call, argument);
    }
    call->function = function;
    call->type = function->result;
    call->depth += function->body->depth;
    if (function->result->kind > TYPE_INTEGER)
        call->value = allocate_outside(parser, function->result, call->span);
    Expression *known = folded(parser, call);
    call->varies = true;
    return known;
}

static Expression *use_symbol(Parser *parser, const Symbol *symbol, const Token *name)
{
    if (symbol->function)
        return read_call(parser, symbol->function, name);
    if (!symbol->value)
        fail_at(name->span, STATUS_ERROR, "%s is a %s, and has no value", name->text,
                symbol->type ? "type" : "template");
    Expression *use = arena_copy(&parser->model->arena, symbol->value, sizeof *use);
    use->span = name->span;
    return use;
}

const char *process_name(Parser *parser, const char *template, const Expressions *arguments)
{
    Text name = {0};
    text_add(&name, template);
    for (size_t k = 0; k < arguments->count; k++)
        text_format(&name, "%s%" PRId64 "%s", k ? "," : "(", constant_value(parser, arguments->items[k]),
                    k + 1 == arguments->count ? ")" : "");
    return text_keep(&name, &parser->model->arena);
}

static const Automaton *any_instance(const Model *model, const char *template)
{
    FOR_EACH(const Automaton, automaton, model->automata)
        if (strncmp(automaton->name, template, strlen(template)) == 0 && automaton->name[strlen(template)] == '(')
            return automaton;
    return NULL;
}

/* P(i + 1) may be missing for the last i, which is a fault only if the value is needed. */
static Expression *read_of_process(Parser *parser, const Token *first)
{
    Model *model = parser->model;
    Expressions arguments = take_token(&parser->cursor, "(") ? read_arguments(parser) : (Expressions){0};
    const char *name = process_name(parser, first->text, &arguments);
    AutomatonId id = strings_find(&model->automaton_names, name, strlen(name));
    const Automaton *automaton = id != NONE ? &model->automata.items[id] : any_instance(model, first->text);
    const char *missing = arena_format(&model->arena, "the system has no process %s", name);
    if (!automaton || (id == NONE && parser->scope == 0))
        fail_at(span_since(&parser->cursor, first), STATUS_ERROR, "%s", missing);
    need_token(&parser->cursor, ".");
    const Token *member = need_name(&parser->cursor, "a location or a variable");
    const Symbol *symbol = symbol_in(model->names, automaton->scope, member->text);
    if (!symbol)
        fail_no_symbol(model->names, automaton->scope, member,
                       arena_format(&model->arena, "%s's location or variable", name));
    Expression *use = use_symbol(parser, symbol, member);
    if (id == NONE) {
        const Type *type = use->type;
        use = expression_new(&model->arena, EXPRESSION_FAULT, use->span, NULL, NULL);
        use->type = type;
        use->text = missing;
    }
    use->span = span_since(&parser->cursor, first);
    return use;
}

static Expression *read_of_automata(Parser *parser, const Token *first)
{
    Model *model = parser->model;
    QualifiedName name = {.name = first->span};
    if (take_token(&parser->cursor, "."))
        name = (QualifiedName){first->span, need_name(&parser->cursor, "a location, a label or a clock")->span};
    RealId real = lookup_real(model, name);
    if (real != NONE)
        return make_term(parser, linear_variable(&model->arena, real), span_since(&parser->cursor, first));
    Expression *proposition = lookup_proposition(model, name);
    if (!proposition)
        fail_unknown_name(model, name, "location, label or clock");
    return proposition;
}

static Expression *read_name(Parser *parser)
{
    Model *model = parser->model;
    const Token *name = need_name(&parser->cursor, "an expression");
    if (token_is(name, "true") || token_is(name, "false"))
        return expression_number(&model->arena, token_is(name, "true"), name->span);
    if (parser->is_query && token_is(name, "deadlock"))
        return expression_new(&model->arena, EXPRESSION_DEADLOCK, name->span, NULL, NULL);
    const Symbol *symbol = symbol_from(model->names, parser->scope, name->text);
    if (!symbol && model->format != FORMAT_UPPAAL)
        return read_of_automata(parser, name);
    if (!symbol && token_is(name, "abs") && take_token(&parser->cursor, "(")) {
        Expression *operand = read_expression(parser);
        need_token(&parser->cursor, ")");
        return make_arithmetic(parser, expression_number(&model->arena, 0, name->span), OPERATION_DISTANCE, operand);
    }
    if (!symbol)
        fail_no_symbol(model->names, parser->scope, name, "name");
    return symbol->blueprint && parser->is_query ? read_of_process(parser, name) : use_symbol(parser, symbol, name);
}

static Expression *read_primary(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    count_operand(parser);
    if (take_token(cursor, "(")) {
        Expression *inner = read_expression(parser);
        need_token(cursor, ")");
        return inner;
    }
    if (cursor->token->kind != TOKEN_NUMBER)
        return read_name(parser);
    const Token *numeral = cursor->token++;
    Expression *number = make_term(parser, linear_constant(fraction_read(numeral->span)), numeral->span);
    if (parser->model->format == FORMAT_UPPAAL && (number->kind != EXPRESSION_NUMBER || strchr(numeral->text, '.')))
        fail_at(numeral->span, STATUS_ERROR, "%s",
                strchr(numeral->text, '.') ? "floating-point numbers are not supported"
                                           : "this number does not fit in 32 bits");
    return number;
}

static Expression *read_member(Parser *parser, Expression *record, const Token *first)
{
    if (record->type->kind != TYPE_RECORD)
        fail_at(record->span, STATUS_ERROR, "expected a record before the dot, but this is %s",
                type_name(record->type));
    const Token *name = need_name(&parser->cursor, "the name of a field");
    FOR_EACH(const Member, member, record->type->members)
        if (token_is(name, member->name))
            return make_member(parser, record, member, span_since(&parser->cursor, first));
    Strings known = {0};
    FOR_EACH(const Member, member, record->type->members)
        strings_intern(&known, member->name, strlen(member->name));
    fail_undeclared(name->span, "field", &known);
}

/* postfix = primary ("[" expression "]" | "." name | "++" | "--")* */
Expression *read_postfix(Parser *parser)
{
    Cursor *cursor = &parser->cursor;
    const Token *first = cursor->token;
    Expression *operand = read_primary(parser);
    for (;;) {
        const Token *mark = cursor->token;
        if (take_token(cursor, "[")) {
            Expression *index = read_expression(parser);
            need_token(cursor, "]");
            operand = make_element(parser, operand, index, span_since(cursor, first));
        } else if (take_token(cursor, ".")) {
            operand = read_member(parser, operand, first);
        } else if (take_token(cursor, "++") || take_token(cursor, "--")) {
            operand =
                make_assignment(parser, operand, *mark->text, expression_number(&parser->model->arena, 1, mark->span));
            operand->value = true;
        } else if (token_is(mark, "'")) {
            fail_at(span_join(first->span, mark->span), STATUS_ERROR, "clock rates and stopwatches are not supported");
        } else {
            return operand;
        }
    }
}
