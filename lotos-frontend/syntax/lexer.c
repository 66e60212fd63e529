#include "lotos-frontend/syntax/lexer.h"

#include "support/base/text.h"

#include <string.h>

/* In the order of TokenKind, from TOKEN_ACCEPT. */
static const char *const spellings[] = {
    "accept",     "actualizedby",
    "any",        "behaviour",
    "choice",     "endlib",
    "endproc",    "endspec",
    "endtype",    "eqns",
    "exit",       "for",
    "forall",     "formaleqns",
    "formalopns", "formalsorts",
    "hide",       "in",
    "is",         "let",
    "library",    "noexit",
    "of",         "ofsort",
    "opnnames",   "opns",
    "par",        "process",
    "renamedby",  "sortnames",
    "sorts",      "specification",
    "stop",       "type",
    "using",      "where",
    "=",          "=>",
    "->",         ">>",
    "|||",        "||",
    "|[",         "]|",
    "[]",         "[>",
    ":=",         "[",
    "]",          "(",
    ")",          ",",
    ";",          ":",
    "!",          "?",
    "_",
};

_Static_assert(COUNT_OF(spellings) == TOKEN_KINDS - TOKEN_ACCEPT, "every reserved token has a spelling");

/* The reserved words have the first numbers, and then comes the other spelling of "behaviour". */
enum { RESERVED_NAMES = TOKEN_INTERLEAVE - TOKEN_ACCEPT, NAME_BEHAVIOR = RESERVED_NAMES };

typedef struct {
    const Source *source;
    Strings *names;
    Tokens tokens;
    const char *at;
    bool in_gate_list; /* after "|[": only there is "]|" one token, as `P [a]|[b]| Q` shows */
} Lexer;

const char *token_spelling(TokenKind kind)
{
    return spellings[kind - TOKEN_ACCEPT];
}

Strings names_new(void)
{
    Strings names = {.caseless = true};
    for (size_t k = 0; k < RESERVED_NAMES; k++)
        strings_intern(&names, spellings[k], strlen(spellings[k]));
    strings_intern(&names, "behavior", strlen("behavior"));
    return names;
}

static Span span_here(const Lexer *lexer, size_t length)
{
    return (Span){lexer->source, (uint32_t)(lexer->at - lexer->source->text), (uint32_t)length};
}

static TokenKind previous_kind(const Lexer *lexer)
{
    return lexer->tokens.count ? LAST(lexer->tokens).kind : TOKEN_END;
}

static void add_token(Lexer *lexer, TokenKind kind, NameId name, size_t length)
{
    PUSH(lexer->tokens, (Token){kind, name, .span = span_here(lexer, length)});
    lexer->at += length;
}

static void add_word(Lexer *lexer, TokenKind kind, size_t length)
{
    NameId name = strings_intern(lexer->names, lexer->at, length);
    if (name <= NAME_BEHAVIOR)
        kind = name == NAME_BEHAVIOR ? TOKEN_BEHAVIOUR : (TokenKind)(TOKEN_ACCEPT + name);
    add_token(lexer, kind, name, length);
}

static void take_name(Lexer *lexer)
{
    size_t length = 0;
    while (is_letter(lexer->at[length]) || is_digit(lexer->at[length]) || lexer->at[length] == '_')
        length++;
    bool declares_infix = previous_kind(lexer) == TOKEN_UNDERSCORE && lexer->at[length - 1] == '_';
    add_word(lexer, TOKEN_NAME, length - declares_infix);
}

static void skip_comment(Lexer *lexer)
{
    const char *end = strstr(lexer->at + 2, "*)");
    if (!end)
        fail_at(span_here(lexer, 2), STATUS_ERROR, "this comment is never closed with '*)'");
    if (lexer->at[2] == '!' && lexer->tokens.count > 0) {
        Span *pragma = &LAST(lexer->tokens).pragma;
        Span comment = span_here(lexer, (size_t)(end + 2 - lexer->at));
        *pragma = pragma->source ? span_join(*pragma, comment) : comment;
    }
    lexer->at = end + 2;
}

static _Noreturn void refuse_character(const Lexer *lexer)
{
    size_t length = utf8_length(lexer->at);
    unsigned char byte = (unsigned char)*lexer->at;
    if (length == 0 || byte < ' ' || byte == 0x7F)
        fail_at(span_here(lexer, 1), STATUS_ERROR, "the byte 0x%02X cannot stand outside a comment", byte);
    const char *hint = length > 1    ? "; LOTOS is written in ASCII"
                       : byte == '|' ? "; the parallel operators are |||, || and |[gates]|"
                                     : "";
    fail_at(span_here(lexer, length), STATUS_ERROR, "the character '%.*s' cannot stand here%s", (int)length, lexer->at,
            hint);
}

static void take_mark(Lexer *lexer)
{
    for (TokenKind kind = TOKEN_INTERLEAVE; kind < TOKEN_KINDS; kind++) {
        const char *spelling = token_spelling(kind);
        if (*spelling != *lexer->at || strncmp(lexer->at, spelling, strlen(spelling)) != 0 ||
            (kind == TOKEN_CLOSE_GATES && !lexer->in_gate_list))
            continue;
        if (kind != TOKEN_COMMA)
            lexer->in_gate_list = kind == TOKEN_OPEN_GATES;
        add_token(lexer, kind, NONE, strlen(spelling));
        return;
    }
    refuse_character(lexer);
}

Tokens tokenise(const Source *source, Strings *names)
{
    Lexer lexer = {.source = source, .names = names, .at = source->text};
    while (*lexer.at) {
        size_t length = space_length(lexer.at);
        if (length > 0)
            lexer.at += length;
        else if (lexer.at[0] == '(' && lexer.at[1] == '*')
            skip_comment(&lexer);
        else if (is_letter(*lexer.at) || is_digit(*lexer.at))
            take_name(&lexer);
        else if ((length = strspn(lexer.at, "#%&*+-./<=>@\\^~{}")) > 0)
            add_word(&lexer, TOKEN_SYMBOL, length);
        else
            take_mark(&lexer);
    }
    /* The end is shown just after the last token, where something is missing, and not on an empty line. */
    if (lexer.tokens.count > 0)
        lexer.at = span_text(LAST(lexer.tokens).span) + LAST(lexer.tokens).span.length;
    add_token(&lexer, TOKEN_END, NONE, 0);
    return lexer.tokens;
}
