/* "Did you mean": the candidate nearest to a word, by edit distance without case. */
#ifndef SUPPORT_SUGGESTION_H
#define SUPPORT_SUGGESTION_H

#include "support/io/source.h"
#include "support/tables/strings.h"

typedef struct {
    const char *word, *best; /* `best` is null until a candidate was considered */
    size_t length, best_length, distance;
} Suggestion;

Suggestion suggestion_for(const char *word, size_t length);
void suggestion_consider(Suggestion *suggestion, const char *candidate, size_t length);

/* Whether the best is near enough for the word to be a slip of the hand. */
bool suggestion_is_close(const Suggestion *suggestion);

/* Says that there is no such `kind` of thing, and which of the names was perhaps meant. */
_Noreturn void fail_undeclared(Span name, const char *kind, const Strings *names);

#endif
