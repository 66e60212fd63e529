#include "lotos-frontend/syntax/cursor.h"

#include "support/base/text.h"

static Behaviour *behaviour_new(Parser *parser, BehaviourKind kind, Span span)
{
    Behaviour *behaviour = ARENA_NEW(parser->arena, Behaviour);
    behaviour->kind = kind;
    behaviour->span = behaviour->extent = span;
    return behaviour;
}

/* A behaviour named by the token at hand, which is taken. */
static Behaviour *behaviour_here(Parser *parser, BehaviourKind kind)
{
    return behaviour_new(parser, kind, parser->token++->span);
}

static bool is_internal(Span name)
{
    return name.length == 1 && to_lower(*span_text(name)) == 'i';
}

static GateName parse_gate(Parser *parser)
{
    Name name = expect_name(parser, "a gate");
    if (is_internal(name.span))
        fail_at(name.span, STATUS_ERROR, "i is the internal action, and cannot be a gate");
    return (GateName){.name = name};
}

/* gate-list = gate ("," gate)* */
GateNames parse_gate_list(Parser *parser)
{
    GateNames gates = {0};
    do
        APPEND(parser->arena, gates, parse_gate(parser));
    while (accept(parser, TOKEN_COMMA));
    return gates;
}

/* ("[" gate-list? "]")? */
GateNames parse_optional_gates(Parser *parser)
{
    GateNames gates = {0};
    if (accept(parser, TOKEN_OPEN_BRACKET) && !accept(parser, TOKEN_CLOSE_BRACKET)) {
        gates = parse_gate_list(parser);
        if (!accept(parser, TOKEN_CLOSE_BRACKET))
            expected(parser, "',' or ']'");
    }
    return gates;
}

static bool at_parallel_operator(const Parser *parser)
{
    return looking_at(parser, TOKEN_INTERLEAVE) || looking_at(parser, TOKEN_SYNCHRONISE) ||
           looking_at(parser, TOKEN_OPEN_GATES);
}

/* parallel-operator = "|||" | "||" | "|[" gate-list? "]|" */
static void parse_parallel_operator(Parser *parser, Behaviour *behaviour)
{
    if (!at_parallel_operator(parser))
        expected(parser, "a parallel operator");
    TokenKind kind = parser->token++->kind;
    behaviour->all_gates = kind == TOKEN_SYNCHRONISE;
    if (kind == TOKEN_OPEN_GATES && !accept(parser, TOKEN_CLOSE_GATES)) {
        behaviour->gates = parse_gate_list(parser);
        if (!accept(parser, TOKEN_CLOSE_GATES))
            expected(parser, "',' or ']|'");
    }
}

/* gate-ranges = gate-list "in" "[" gate-list "]" ("," gate-ranges)? */
static void parse_gate_ranges(Parser *parser, Behaviour *behaviour)
{
    do {
        GateNames variables = parse_gate_list(parser);
        expect(parser, TOKEN_IN);
        expect(parser, TOKEN_OPEN_BRACKET);
        GateNames range = parse_gate_list(parser);
        expect(parser, TOKEN_CLOSE_BRACKET);
        FOR_EACH(const GateName, variable, variables)
            APPEND(parser->arena, behaviour->ranges, (GateRange){.variable = *variable, .range = range});
    } while (accept(parser, TOKEN_COMMA));
}

/* After `choice`, a colon before any `in` shows that it ranges over values. */
static bool at_value_choice(const Parser *parser)
{
    const Token *token = parser->token + 1;
    while (token->kind == TOKEN_NAME || token->kind == TOKEN_COMMA)
        token++;
    return looking_at(parser, TOKEN_CHOICE) && token->kind == TOKEN_COLON;
}

/* binder = ("hide" gate-list "in" | "let" declarations "in" | "choice" (declarations | gate-ranges) "[]"
             | "par" gate-ranges parallel-operator) behaviour */
static Behaviour *parse_binder(Parser *parser)
{
    Behaviour *binder;
    if (looking_at(parser, TOKEN_HIDE)) {
        binder = behaviour_here(parser, BEHAVIOUR_HIDE);
        binder->gates = parse_gate_list(parser);
        expect(parser, TOKEN_IN);
    } else if (looking_at(parser, TOKEN_LET) || at_value_choice(parser)) {
        bool let = looking_at(parser, TOKEN_LET);
        binder = behaviour_here(parser, let ? BEHAVIOUR_LET : BEHAVIOUR_VALUE_CHOICE);
        parse_declarations(parser, &binder->variables, let);
        expect(parser, let ? TOKEN_IN : TOKEN_BOX);
    } else if (looking_at(parser, TOKEN_CHOICE)) {
        binder = behaviour_here(parser, BEHAVIOUR_GATE_CHOICE);
        parse_gate_ranges(parser, binder);
        expect(parser, TOKEN_BOX);
    } else {
        binder = behaviour_here(parser, BEHAVIOUR_PAR);
        parse_gate_ranges(parser, binder);
        parse_parallel_operator(parser, binder);
    }
    binder->body = parse_behaviour(parser);
    return binder;
}

/* instance = name ("[" gate-list "]")? ("(" expression ("," expression)* ")")? */
Behaviour *parse_instance(Parser *parser)
{
    Name name = expect_name(parser, "a behaviour");
    if (is_internal(name.span) && !looking_at(parser, TOKEN_OPEN_BRACKET))
        expected(parser, "';' and a behaviour after the action i");
    Behaviour *instance = behaviour_new(parser, BEHAVIOUR_INSTANCE, name.span);
    instance->name = name;
    instance->gates = parse_optional_gates(parser);
    if (!accept(parser, TOKEN_OPEN))
        return instance;
    do
        APPEND(parser->arena, instance->arguments, parse_expression(parser));
    while (accept(parser, TOKEN_COMMA));
    if (!accept(parser, TOKEN_CLOSE))
        expected(parser, "',' or ')'");
    if (looking_at(parser, TOKEN_OPEN_BRACKET))
        fail_at(parser->token->span, STATUS_ERROR, "the gates come before the values, as in P [g] (1)");
    if (looking_at(parser, TOKEN_SEMICOLON) && instance->gates.count == 0)
        fail_at(name.span, STATUS_ERROR,
                "an action offers its values as in %.*s !1; to go on after a process, write '>>'",
                SPAN_ARGUMENTS(name.span));
    return instance;
}

static void add_offer(Parser *parser, Behaviour *behaviour, Offer offer)
{
    if (behaviour->offers.count == MAX_OFFERS)
        fail_at(behaviour->span, STATUS_ERROR, "this has more than the limit of %d values", MAX_OFFERS);
    APPEND(parser->arena, behaviour->offers, offer);
}

/* exit = "exit" ("(" result ("," result)* ")")?, where result = expression | "any" sort */
static Behaviour *parse_exit(Parser *parser)
{
    Behaviour *exit = behaviour_here(parser, BEHAVIOUR_EXIT);
    if (!accept(parser, TOKEN_OPEN))
        return exit;
    do {
        if (accept(parser, TOKEN_ANY))
            add_offer(parser, exit, (Offer){.variable = {.sort_name = expect_name(parser, "a sort")}});
        else
            add_offer(parser, exit, (Offer){.value = parse_expression(parser)});
    } while (accept(parser, TOKEN_COMMA));
    if (!accept(parser, TOKEN_CLOSE))
        expected(parser, "',' or ')'");
    exit->extent = span_join(exit->span, parser->token[-1].span);
    return exit;
}

/* atom = "stop" | exit | "(" behaviour ")" | binder | instance */
static Behaviour *parse_atom(Parser *parser)
{
    switch (parser->token->kind) {
    case TOKEN_STOP:
        return behaviour_here(parser, BEHAVIOUR_STOP);
    case TOKEN_EXIT:
        return parse_exit(parser);
    case TOKEN_LET:
    case TOKEN_HIDE:
    case TOKEN_CHOICE:
    case TOKEN_PAR:
        return parse_binder(parser);
    case TOKEN_OPEN:
        parser->token++;
        Behaviour *inner = parse_behaviour(parser);
        if (!accept(parser, TOKEN_CLOSE))
            expected(parser, "an operator or ')'");
        return inner;
    case TOKEN_NAME:
        return parse_instance(parser);
    default:
        expected(parser, "a behaviour");
    }
}

/* `g [x];` starts as the instance `g [x]` does, and only what follows the bracket tells them apart. */
static bool at_action(const Parser *parser)
{
    if (!looking_at(parser, TOKEN_NAME))
        return false;
    const Token *token = parser->token + 1;
    if (token->kind != TOKEN_OPEN_BRACKET)
        return token->kind == TOKEN_SEMICOLON || token->kind == TOKEN_BANG || token->kind == TOKEN_QUERY;
    size_t depth = 0;
    for (; token->kind != TOKEN_CLOSE_BRACKET; token++) {
        if (token->kind == TOKEN_END || (token->kind == TOKEN_COMMA && depth == 0))
            return false;
        depth += token->kind == TOKEN_OPEN;
        depth -= token->kind == TOKEN_CLOSE;
    }
    return token[1].kind == TOKEN_SEMICOLON;
}

/* offers = ("!" expression | "?" names ":" sort)* */
static void parse_offers(Parser *parser, Behaviour *action)
{
    while (looking_at(parser, TOKEN_BANG) || looking_at(parser, TOKEN_QUERY)) {
        if (parser->token++->kind == TOKEN_BANG) {
            add_offer(parser, action, (Offer){.value = parse_expression(parser)});
            continue;
        }
        Names names = parse_names(parser, "a variable");
        expect(parser, TOKEN_COLON);
        Name sort = expect_name(parser, "a sort");
        FOR_EACH(const Name, name, names)
            add_offer(parser, action, (Offer){.variable = {.name = *name, .sort_name = sort}});
    }
}

/* ("[" condition "]")? */
static void parse_bracketed_condition(Parser *parser, Behaviour *behaviour)
{
    if (accept(parser, TOKEN_OPEN_BRACKET)) {
        behaviour->condition = parse_condition(parser);
        expect(parser, TOKEN_CLOSE_BRACKET);
    }
}

/* action = ("i" | gate offers ("[" condition "]")?) ";" */
static Behaviour *parse_action(Parser *parser)
{
    Behaviour *action = behaviour_new(parser, BEHAVIOUR_ACTION, parser->token->span);
    if (is_internal(action->span)) {
        parser->token++;
    } else {
        APPEND(parser->arena, action->gates, parse_gate(parser));
        parse_offers(parser, action);
        parse_bracketed_condition(parser, action);
    }
    action->extent = span_join(action->span, parser->token[-1].span);
    expect(parser, TOKEN_SEMICOLON);
    return action;
}

/* guard = "[" condition "]" "->" */
static Behaviour *parse_guard(Parser *parser)
{
    Behaviour *guard = behaviour_new(parser, BEHAVIOUR_GUARD, parser->token->span);
    parse_bracketed_condition(parser, guard);
    expect(parser, TOKEN_ARROW);
    return guard;
}

/* prefixed = (action | guard)* atom */
static Behaviour *parse_prefixed(Parser *parser)
{
    Behaviour *first;
    Behaviour **hole = &first;
    for (; at_action(parser) || looking_at(parser, TOKEN_OPEN_BRACKET); hole = &(*hole)->body)
        *hole = looking_at(parser, TOKEN_NAME) ? parse_action(parser) : parse_guard(parser);
    *hole = parse_atom(parser);
    if (looking_at(parser, TOKEN_SEMICOLON))
        fail_at(parser->token->span, STATUS_ERROR,
                "';' can follow only an action; to go on after a behaviour, write '>>'");
    return first;
}

/* choice = prefixed ("[]" prefixed)* */
static Behaviour *parse_choice(Parser *parser)
{
    Behaviour *first = parse_prefixed(parser);
    if (!looking_at(parser, TOKEN_BOX))
        return first;
    Behaviour *choice = behaviour_new(parser, BEHAVIOUR_CHOICE, parser->token->span);
    APPEND(parser->arena, choice->branches, first);
    while (accept(parser, TOKEN_BOX))
        APPEND(parser->arena, choice->branches, parse_prefixed(parser));
    return choice;
}

/* Makes what is in the hole the left operand of the operator at hand, and returns the hole for the right one. */
static Behaviour **group_right(Behaviour **hole, Behaviour *operation)
{
    operation->left = *hole;
    *hole = operation;
    return &operation->body;
}

/* parallel = choice (parallel-operator parallel)? */
static Behaviour *parse_parallel(Parser *parser)
{
    Behaviour *first = parse_choice(parser);
    for (Behaviour **hole = &first; at_parallel_operator(parser); *hole = parse_choice(parser)) {
        Behaviour *parallel = behaviour_new(parser, BEHAVIOUR_PARALLEL, parser->token->span);
        parse_parallel_operator(parser, parallel);
        hole = group_right(hole, parallel);
    }
    return first;
}

/* disable = parallel ("[>" disable)? */
static Behaviour *parse_disable(Parser *parser)
{
    Behaviour *first = parse_parallel(parser);
    for (Behaviour **hole = &first; looking_at(parser, TOKEN_DISABLE); *hole = parse_parallel(parser))
        hole = group_right(hole, behaviour_here(parser, BEHAVIOUR_DISABLE));
    return first;
}

/* behaviour = disable (">>" ("accept" declarations "in")? behaviour)? */
Behaviour *parse_behaviour(Parser *parser)
{
    descend(parser);
    Behaviour *first = parse_disable(parser);
    for (Behaviour **hole = &first; looking_at(parser, TOKEN_ENABLE); *hole = parse_disable(parser)) {
        hole = group_right(hole, behaviour_here(parser, BEHAVIOUR_ENABLE));
        if (looking_at(parser, TOKEN_ACCEPT)) {
            *hole = behaviour_here(parser, BEHAVIOUR_ACCEPT);
            parse_declarations(parser, &(*hole)->variables, false);
            expect(parser, TOKEN_IN);
            hole = &(*hole)->body;
        }
    }
    ascend(parser);
    return first;
}
