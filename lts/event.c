#include "lts/event.h"

#include <string.h>

static Slice trimmed(const char *begin, const char *end)
{
    while (begin < end && *begin == ' ')
        begin++;
    while (end > begin && end[-1] == ' ')
        end--;
    return (Slice){begin, (size_t)(end - begin)};
}

/* The first `mark` outside brackets and quotes, or the first bracket that closes nothing, or `end`. */
static const char *find_outside(const char *at, const char *end, char mark)
{
    for (size_t depth = 0; at < end; at++) {
        const char *quote = *at == '"' ? memchr(at + 1, '"', (size_t)(end - at - 1)) : NULL;
        if (quote)
            at = quote;
        else if (depth == 0 && (*at == mark || *at == ')'))
            break;
        else if (*at == '(' || *at == '[')
            depth++;
        else if (depth > 0 && (*at == ')' || *at == ']'))
            depth--;
    }
    return at;
}

/* Returns where the list ends. */
static const char *split_at(const char *at, const char *end, char mark, Slices *parts)
{
    for (;;) {
        const char *stop = find_outside(at, end, mark);
        PUSH(*parts, trimmed(at, stop));
        if (stop == end || *stop != mark)
            return stop;
        at = stop + 1;
    }
}

bool value_split(Slice value, Slices *parts)
{
    const char *end = value.text + value.length;
    const char *open = memchr(value.text, '(', value.length);
    parts->count = 0;
    if (!open || open == value.text)
        return false;
    PUSH(*parts, trimmed(value.text, open));
    return split_at(open + 1, end, ',', parts) == end - 1;
}

void event_split(const char *label, Slices *parts)
{
    Slice whole = trimmed(label, label + strlen(label));
    const char *end = whole.text + whole.length;
    const char *after = whole.text + strcspn(whole.text, " !(.|");
    after += strspn(after, " ");
    parts->count = 0;
    if (after < end && after > whole.text) {
        if (*after == '(' && value_split(whole, parts))
            return;
        if ((*after == '!' || *after == '.') && split_at(whole.text, end, *after, parts) == end)
            return;
    }
    parts->count = 0;
    PUSH(*parts, whole);
}

void text_add_folded(Text *text, Slice slice)
{
    for (size_t k = 0; k < slice.length; k++)
        if (slice.text[k] != ' ')
            PUSH(*text, to_lower(slice.text[k]));
}

bool slices_fold_equal(Slice a, Slice b)
{
    for (size_t i = 0, j = 0;; i++, j++) {
        while (i < a.length && a.text[i] == ' ')
            i++;
        while (j < b.length && b.text[j] == ' ')
            j++;
        if (i == a.length || j == b.length)
            return i == a.length && j == b.length;
        if (to_lower(a.text[i]) != to_lower(b.text[j]))
            return false;
    }
}
