/* The tokens of the languages of automata, and a cursor for their readers. */
#ifndef FORMATS_TOKENS_H
#define FORMATS_TOKENS_H

#include "timed/automata/model.h"

typedef enum {
    DIALECT_UPPAAL,   /* with the comments of C */
    DIALECT_QUERIES,  /* with those, and # */
    DIALECT_TA,       /* with #; the end of a line is a token */
    DIALECT_IMITATOR, /* with nested (* *) */
} Dialect;

typedef enum { TOKEN_END, TOKEN_LINE_END, TOKEN_NAME, TOKEN_NUMBER, TOKEN_MARK } TokenKind;

struct Token {
    TokenKind kind;
    const char *text; /* terminated */
    Span span;
};

/* Text that stood in a source, perhaps with escapes. */
typedef struct {
    const Source *source;
    const char *text;
    const uint32_t *offsets; /* in the source, of each byte and of the end; null if it is the whole source */
} Excerpt;

static inline Excerpt excerpt_of(const Source *source)
{
    return (Excerpt){source, source->text, NULL};
}

/* The last is a TOKEN_END. */
const Token *split_tokens(Arena *arena, Excerpt excerpt, Dialect dialect);

/* Null stands for no text. */
static inline bool has_tokens(const Token *tokens)
{
    return tokens && tokens->kind != TOKEN_END;
}

typedef struct {
    const Token *token;
    size_t depth;
} Cursor;

bool token_is(const Token *token, const char *text);

/* Whether it is among the words, which end with null. */
bool token_is_among(const Token *token, const char *const *words);

bool take_token(Cursor *cursor, const char *text);
void need_token(Cursor *cursor, const char *text);
const Token *need_name(Cursor *cursor, const char *wanted);

/* `wanted` is what else could have come. */
void need_end(const Cursor *cursor, const char *wanted);
_Noreturn void unexpected_token(const Cursor *cursor, const char *wanted);

/* From `first` to the token last passed. */
Span span_since(const Cursor *cursor, const Token *first);

/* Before every rule that can contain itself; `depth` is lowered after it. */
void descend_tokens(Cursor *cursor);

/* The tokens before `end`, with one space where there was any. */
const char *tokens_text(Arena *arena, const Token *first, const Token *end);

#endif
