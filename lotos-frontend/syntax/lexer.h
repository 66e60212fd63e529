/* The tokens of ISO 8807. */
#ifndef LOTOS_LEXER_H
#define LOTOS_LEXER_H

#include "support/io/source.h"
#include "support/tables/strings.h"

typedef enum {
    TOKEN_END,
    TOKEN_NAME,   /* letters, digits and inner underscores */
    TOKEN_SYMBOL, /* a run of special characters, which can name an operation */

    TOKEN_ACCEPT,
    TOKEN_ACTUALIZEDBY,
    TOKEN_ANY,
    TOKEN_BEHAVIOUR,
    TOKEN_CHOICE,
    TOKEN_ENDLIB,
    TOKEN_ENDPROC,
    TOKEN_ENDSPEC,
    TOKEN_ENDTYPE,
    TOKEN_EQNS,
    TOKEN_EXIT,
    TOKEN_FOR,
    TOKEN_FORALL,
    TOKEN_FORMALEQNS,
    TOKEN_FORMALOPNS,
    TOKEN_FORMALSORTS,
    TOKEN_HIDE,
    TOKEN_IN,
    TOKEN_IS,
    TOKEN_LET,
    TOKEN_LIBRARY,
    TOKEN_NOEXIT,
    TOKEN_OF,
    TOKEN_OFSORT,
    TOKEN_OPNNAMES,
    TOKEN_OPNS,
    TOKEN_PAR,
    TOKEN_PROCESS,
    TOKEN_RENAMEDBY,
    TOKEN_SORTNAMES,
    TOKEN_SORTS,
    TOKEN_SPECIFICATION,
    TOKEN_STOP,
    TOKEN_TYPE,
    TOKEN_USING,
    TOKEN_WHERE,

    TOKEN_EQUALS,
    TOKEN_IMPLIES,
    TOKEN_ARROW,
    TOKEN_ENABLE,

    /* Each comes before any that it starts with. */
    TOKEN_INTERLEAVE,
    TOKEN_SYNCHRONISE,
    TOKEN_OPEN_GATES,
    TOKEN_CLOSE_GATES,
    TOKEN_BOX,
    TOKEN_DISABLE,
    TOKEN_DEFINES,
    TOKEN_OPEN_BRACKET,
    TOKEN_CLOSE_BRACKET,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_COLON,
    TOKEN_BANG,
    TOKEN_QUERY,
    TOKEN_UNDERSCORE,
    TOKEN_KINDS,
} TokenKind;

/* Names have no case: all spellings of one have the same number. */
typedef uint32_t NameId;

typedef struct {
    TokenKind kind;
    NameId name; /* of a name or symbol */
    Span span;
    Span pragma; /* a comment (*! ... *) just after it; its source is null if there is none */
} Token;

typedef VECTOR(Token) Tokens;

/* The table of names, which starts with the reserved words. */
Strings names_new(void);

/* The source's tokens, and TOKEN_END. */
Tokens tokenise(const Source *source, Strings *names);

/* How a reserved word or mark is written. */
const char *token_spelling(TokenKind kind);

static inline bool token_is_keyword(TokenKind kind)
{
    return kind >= TOKEN_ACCEPT && kind <= TOKEN_WHERE;
}

#endif
