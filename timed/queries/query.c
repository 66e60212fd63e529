#include "timed/queries/query.h"

#include "support/cli/suggestion.h"
#include "timed/automata/uppaal/parser.h"
#include "timed/exploration/differences.h"

#include <string.h>

static const struct {
    const char *tokens[5];
    QueryKind kind;
} openings[] = {
    {{"E", "<>"}, QUERY_POSSIBLY},
    {{"A", "[", "]"}, QUERY_INVARIANTLY},
    {{"E", "[", "]"}, QUERY_POTENTIALLY_ALWAYS},
    {{"A", "<>"}, QUERY_EVENTUALLY},
    {{"receptive", ":"}, QUERY_RECEPTIVE},
    {{"consistency", ":"}, QUERY_CONSISTENCY},
    {{"determinism", ":"}, QUERY_DETERMINISM},
    {{"simulation", ":"}, QUERY_SIMULATION},
    {{"assume", "-", "guarantee", ":"}, QUERY_ASSUME_GUARANTEE},
    {{"refinement", ":"}, QUERY_REFINEMENT},
};

static QueryKind take_opening(Cursor *cursor)
{
    for (size_t k = 0; k < COUNT_OF(openings); k++) {
        Cursor after = *cursor;
        const char *const *wanted = openings[k].tokens;
        while (*wanted && take_token(&after, *wanted))
            wanted++;
        if (!*wanted) {
            *cursor = after;
            return openings[k].kind;
        }
    }
    return QUERY_LEADS_TO;
}

bool starts_with_query_word(const Token *token)
{
    return take_opening(&(Cursor){token, 0}) > QUERY_LEADS_TO;
}

static void refuse_other_queries(const Parser *parser)
{
    static const char *const statistical[] = {"Pr", "simulate", "E", NULL};
    static const char *const others[] = {
        "sup",           "inf",   "bounds", "control", "strategy",     "saveStrategy",
        "loadStrategy",  "sat",   "minE",   "maxE",    "reachability", "implementation",
        "specification", "bisim", "get",    "prune",   "local",        NULL};
    static const char *const temporal[] = {"AG", "EF", "AF", "EG", "INVARIANT", NULL};
    const Token *first = parser->cursor.token;
    bool leads = false;
    for (const Token *token = first; has_tokens(token); token++)
        leads |= token_is(token, "-->");
    if (leads)
        return;
    if (token_is_among(first, statistical) && token_is(first + 1, "["))
        fail_at(first->span, STATUS_ERROR, "statistical queries are not supported");
    if (token_is_among(first, others))
        fail_at(first->span, STATUS_ERROR, "the query %s is not supported", first->text);
    if (token_is_among(first, temporal))
        fail_at(first->span, STATUS_ERROR,
                "tacheck takes UPPAAL's operators: A[] for AG, E<> for EF, A<> for AF and E[] for EG");
    unexpected_token(&parser->cursor, "a query: E<> p, A[] p, E[] p, A<> p, p --> q, or a word such as simulation:");
}

static const Operand *read_operand(Parser *parser, OperandKind kind, bool is_ecdar);

/* component = process | "(" operand ")" */
static const Operand *read_component(Parser *parser, bool is_ecdar)
{
    Cursor *cursor = &parser->cursor;
    Model *model = parser->model;
    if (take_token(cursor, "(")) {
        descend_tokens(cursor);
        const Operand *inner = read_operand(parser, OPERAND_PARALLEL, is_ecdar);
        cursor->depth--;
        need_token(cursor, ")");
        return inner;
    }
    const Token *first = need_name(cursor, "the name of an automaton");
    Expressions arguments = take_token(cursor, "(") ? read_arguments(parser) : (Expressions){0};
    const char *name = process_name(parser, first->text, &arguments);
    Operand operand = operand_for(strings_find(&model->automaton_names, name, strlen(name)), span_since(cursor, first));
    if (operand.automaton == NONE)
        fail_undeclared(operand.span, "automaton", &model->automaton_names);
    return arena_copy(&model->arena, &operand, sizeof operand);
}

/* operand = conjunction ("||" conjunction)*; conjunction = component ("&&" component)* */
static const Operand *read_operand(Parser *parser, OperandKind kind, bool is_ecdar)
{
    Cursor *cursor = &parser->cursor;
    Arena *arena = &parser->model->arena;
    const Token *first = cursor->token;
    Operand all = {.kind = kind};
    do {
        const Operand *next = kind == OPERAND_PARALLEL ? read_operand(parser, OPERAND_CONJUNCTION, is_ecdar)
                                                       : read_component(parser, is_ecdar);
        APPEND(arena, all.parts, next);
        if (token_is(cursor->token, "//") || token_is(cursor->token, "\\"))
            fail_at(cursor->token->span, STATUS_ERROR, "the quotient is not supported");
        if (token_is(cursor->token, "&&") && !is_ecdar)
            fail_at(cursor->token->span, STATUS_ERROR,
                    "a conjunction is supported only in refinement:, consistency: and determinism:");
        if (all.parts.count > MAX_AUTOMATA)
            fail_at(next->span, STATUS_ERROR, "there are more than the limit of %d automata", MAX_AUTOMATA);
    } while (take_token(cursor, kind == OPERAND_PARALLEL ? "||" : "&&"));
    all.span = span_since(cursor, first);
    return all.parts.count == 1 ? all.parts.items[0] : arena_copy(arena, &all, sizeof all);
}

static Expression *read_predicate(Parser *parser)
{
    Expression *predicate = need_truth(read_expression(parser));
    query_to_differences(parser->model, predicate);
    return predicate;
}

Query read_query(Model *model, const Token *tokens)
{
    if (!model->names)
        model->names = name_table_new();
    Parser parser = {{tokens, 0}, model, .owner = NONE, .is_query = true};
    Query query = {.kind = take_opening(&parser.cursor)};
    if (query.kind == QUERY_LEADS_TO)
        refuse_other_queries(&parser);
    bool is_ecdar =
        query.kind == QUERY_REFINEMENT || query.kind == QUERY_CONSISTENCY || query.kind == QUERY_DETERMINISM;
    for (size_t k = 0; k < (query.kind == QUERY_LEADS_TO || query.kind >= QUERY_SIMULATION ? 2 : 1); k++) {
        if (k == 1)
            need_token(&parser.cursor, query.kind == QUERY_LEADS_TO ? "-->" : "<=");
        if (query.kind <= QUERY_LEADS_TO)
            query.predicates[k] = read_predicate(&parser);
        else
            query.operands[k] = read_operand(&parser, OPERAND_PARALLEL, is_ecdar);
    }
    take_token(&parser.cursor, ";");
    need_end(&parser.cursor, "an operator or the end of the query");
    return query;
}
