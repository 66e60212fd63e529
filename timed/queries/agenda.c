#include "timed/queries/agenda.h"

#include <assert.h>
#include <string.h>

enum { MAX_EXPANSION = 1000000 };

typedef VECTOR(Token) Tokens;

static const Token *ended(Arena *arena, Tokens tokens, Span end)
{
    for (int k = 0; k < 2; k++)
        APPEND(arena, tokens, (Token){TOKEN_END, "", end});
    return tokens.items;
}

static void add_token(Agenda *agenda, Tokens *tokens, Token token)
{
    if (tokens->count == MAX_EXPANSION)
        fail_at(token.span, STATUS_ERROR, "with its macros expanded, this is beyond the limit of %d tokens",
                MAX_EXPANSION);
    APPEND(&agenda->model->arena, *tokens, token);
}

static bool is_bare_name(const Token *token, const Token *first)
{
    return token->kind == TOKEN_NAME && (token == first || !token_is(token - 1, "."));
}

/* Up to the first of the marks that stands outside all brackets. */
static const Token *find_mark(const Token *token, const Token *end, const char *one, const char *other)
{
    for (size_t depth = 0; token < end && (depth > 0 || !(token_is(token, one) || token_is(token, other))); token++)
        depth = depth + token_is(token, "(") + token_is(token, "[") - token_is(token, ")") - token_is(token, "]");
    return token;
}

/* A whole query takes no brackets. */
static void add_bracketed(Agenda *agenda, Tokens *tokens, const Token *body, const QueryMacro *macro,
                          const Token *const *arguments)
{
    bool bare =
        !has_tokens(body + 1) || starts_with_query_word(body) || token_is(body + 1, "<>") || token_is(body + 2, "]");
    for (const Token *token = body; has_tokens(token); token++)
        bare |= token_is(token, "-->");
    if (!bare)
        add_token(agenda, tokens, (Token){TOKEN_MARK, "(", body->span});
    for (const Token *token = body; has_tokens(token); token++) {
        size_t k = 0;
        while (macro && k < macro->parameters.count && !token_is(token, macro->parameters.items[k]->text))
            k++;
        if (macro && k < macro->parameters.count)
            add_bracketed(agenda, tokens, arguments[k], NULL, NULL);
        else
            add_token(agenda, tokens, *token);
    }
    if (!bare)
        add_token(agenda, tokens, (Token){TOKEN_MARK, ")", body->span});
}

static const Token *expanded(Agenda *agenda, Cursor cursor, const Token *end)
{
    Arena *arena = &agenda->model->arena;
    const Token *first = cursor.token;
    Tokens tokens = {0};
    descend_tokens(&cursor);
    while (cursor.token < end) {
        const Token *token = cursor.token++;
        uint32_t number =
            is_bare_name(token, first) ? strings_find(&agenda->macro_names, token->text, strlen(token->text)) : NONE;
        if (number == NONE) {
            add_token(agenda, &tokens, *token);
            continue;
        }
        const QueryMacro *macro = &agenda->macros.items[number];
        const Token **arguments = ARENA_ARRAY(arena, const Token *, macro->parameters.count + 1);
        for (size_t k = 0; k < macro->parameters.count; k++) {
            need_token(&cursor, k ? "," : "(");
            const Token *stop = find_mark(cursor.token, end, ",", ")");
            if (stop == cursor.token || stop == end)
                unexpected_token(&(Cursor){stop, 0}, stop == end ? "')'" : "an argument");
            arguments[k] = expanded(agenda, cursor, stop);
            cursor.token = stop;
        }
        if (macro->parameters.count > 0)
            need_token(&cursor, ")");
        add_bracketed(agenda, &tokens, macro->body, macro, arguments);
    }
    assert(first);
    Span last = end > first ? end[-1].span : first->span;
    return ended(arena, tokens, (Span){last.source, last.offset + (end > first ? last.length : 0), 0});
}

static void add_query(Agenda *agenda, const char *name, const Token *first, const Token *end)
{
    Arena *arena = &agenda->model->arena;
    PUSH(agenda->properties->all, (Property){name, tokens_text(arena, first, end), NULL});
    APPEND(arena, agenda->queries, (Query){.kind = QUERY_REFUSED});
    Query query = read_query(agenda->model, expanded(agenda, (Cursor){first, 0}, end));
    LAST(agenda->queries) = query;
}

static const Token *end_of(const Token *token)
{
    while (has_tokens(token))
        token++;
    return token;
}

void agenda_add_formula(Properties *properties, const char *text)
{
    Agenda *agenda = properties->logic->model;
    Arena *arena = &agenda->model->arena;
    const Token *tokens =
        split_tokens(arena, excerpt_of(source_from_text(arena, "<formula>", text, strlen(text))), DIALECT_QUERIES);
    add_query(agenda, NULL, tokens, end_of(tokens));
}

/* macro = "let" name ("(" name ("," name)* ")")? "=" tokens */
static void define_macro(Agenda *agenda, Cursor cursor, const Token *end)
{
    Arena *arena = &agenda->model->arena;
    QueryMacro macro = {.name = need_name(&cursor, "a name for the macro")};
    while (take_token(&cursor, macro.parameters.count ? "," : "("))
        APPEND(arena, macro.parameters, need_name(&cursor, "the name of a parameter"));
    if (macro.parameters.count > 0)
        need_token(&cursor, ")");
    need_token(&cursor, "=");
    if (cursor.token >= end)
        unexpected_token(&cursor, "the body of the macro");
    macro.body = expanded(agenda, cursor, end);
    if (strings_intern(&agenda->macro_names, macro.name->text, strlen(macro.name->text)) < agenda->macros.count)
        fail_at(macro.name->span, STATUS_ERROR, "macro %s is already defined", macro.name->text);
    APPEND(arena, agenda->macros, macro);
}

/* A name may hold dashes and dots. */
static const char *read_name(Agenda *agenda, Cursor *cursor, Strings *names)
{
    const Token *first = cursor->token;
    const Token *last = first;
    while (has_tokens(last) && last->kind != TOKEN_MARK && (token_is(last + 1, "-") || token_is(last + 1, ".")))
        last += 2;
    if (!has_tokens(last) || !token_is(last + 1, ":") ||
        (starts_with_query_word(first) && !starts_with_query_word(last + 2)))
        return NULL;
    const char *name = tokens_text(&agenda->model->arena, first, last + 1);
    size_t known = names->texts.count;
    if (strings_intern(names, name, strlen(name)) < known)
        fail_at(span_join(first->span, last->span), STATUS_ERROR, "there is already a property named %s in this file",
                name);
    cursor->token = last + 2;
    return name;
}

/* In a file with no semicolon, as UPPAAL writes them, each line is a query. */
void agenda_add_file(Properties *properties, const Source *source)
{
    Agenda *agenda = properties->logic->model;
    Cursor cursor = {split_tokens(&agenda->model->arena, excerpt_of(source), DIALECT_QUERIES), 0};
    bool by_lines = true;
    for (const Token *token = cursor.token; has_tokens(token); token++)
        by_lines &= !token_is(token, ";");
    Strings names = {0};
    while (has_tokens(cursor.token)) {
        const Token *end = cursor.token;
        while (has_tokens(end) &&
               (by_lines ? span_line(end->span) == span_line(cursor.token->span) : !token_is(end, ";")))
            end++;
        if (take_token(&cursor, "let")) {
            define_macro(agenda, cursor, end);
        } else if (end > cursor.token) {
            const char *name = read_name(agenda, &cursor, &names);
            add_query(agenda, name, cursor.token < end ? cursor.token : end, end);
        }
        cursor.token = end + token_is(end, ";");
    }
    strings_free(&names);
}

static void add_next_own(void *context)
{
    Agenda *agenda = context;
    const Token *tokens = agenda->model->queries.items[agenda->queries.count];
    add_query(agenda, NULL, tokens, end_of(tokens));
}

void agenda_add_own(Agenda *agenda)
{
    while (agenda->queries.count < agenda->model->queries.count)
        if (attempt(add_next_own, agenda) == STATUS_UNKNOWN)
            abandon(STATUS_UNKNOWN);
    if (agenda->queries.count == 0)
        agenda_add_formula(agenda->properties, "A[] not deadlock");
}
