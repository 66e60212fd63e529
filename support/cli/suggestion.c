#include "support/cli/suggestion.h"

#include "support/base/text.h"

#include <string.h>

/* Only this much of a word is compared, which bounds the cost. */
enum { COMPARED = 48 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, replacements and swaps of neighbours. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[COMPARED + 1][COMPARED + 1];
    for (size_t i = 0; i <= a_length; i++)
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t replace = cost[i - 1][j - 1] + (to_lower(a[i - 1]) != to_lower(b[j - 1]));
            cost[i][j] = least(replace, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && to_lower(a[i - 1]) == to_lower(b[j - 2]) && to_lower(a[i - 2]) == to_lower(b[j - 1]))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[a_length][b_length];
}

Suggestion suggestion_for(const char *word, size_t length)
{
    return (Suggestion){.word = word, .length = length, .distance = SIZE_MAX};
}

void suggestion_consider(Suggestion *suggestion, const char *candidate, size_t length)
{
    size_t distance =
        edit_distance(suggestion->word, least(suggestion->length, COMPARED), candidate, least(length, COMPARED));
    if (distance < suggestion->distance) {
        suggestion->distance = distance;
        suggestion->best = candidate;
        suggestion->best_length = length;
    }
}

bool suggestion_is_close(const Suggestion *suggestion)
{
    return suggestion->best && suggestion->distance <= (suggestion->length + 1) / 3;
}

void fail_undeclared(Span name, const char *kind, const Strings *names)
{
    Suggestion nearest = suggestion_for(span_text(name), name.length);
    FOR_EACH(const char *const, known, names->texts)
        suggestion_consider(&nearest, *known, strlen(*known));
    if (suggestion_is_close(&nearest))
        fail_at(name, STATUS_ERROR, "there is no %s %.*s; did you mean %s?", kind, SPAN_ARGUMENTS(name), nearest.best);
    fail_at(name, STATUS_ERROR, "there is no %s %.*s", kind, SPAN_ARGUMENTS(name));
}
