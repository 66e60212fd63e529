#include "support/io/kind.h"

#include "support/base/text.h"

#include <string.h>

static const char *after_nested_comment(const char *at)
{
    size_t depth = 0;
    do {
        bool opens = at[0] == '(' && at[1] == '*';
        bool closes = at[0] == '*' && at[1] == ')';
        depth = depth + opens - closes;
        at += opens || closes ? 2 : 1;
    } while (depth > 0 && *at);
    return at;
}

static const char *after(const char *at, const char *end)
{
    const char *found = strstr(at, end);
    return found ? found + strlen(end) : at + strlen(at);
}

static bool begins(const char *at, const char *start)
{
    return strncmp(at, start, strlen(start)) == 0;
}

/* Passes the comments of all the languages. */
static const char *first_word(const char *at)
{
    for (;;) {
        at = skip_spaces(at);
        if (*at == '#' || begins(at, "//"))
            at = after(at, "\n");
        else if (begins(at, "(*"))
            at = *after_nested_comment(at) ? after_nested_comment(at) : after(at, "*)");
        else if (begins(at, "/*") || begins(at, "<!--"))
            at = after(at, *at == '/' ? "*/" : "-->");
        else if (begins(at, "<?") || begins(at, "<!"))
            at = after(at, ">");
        else
            return at;
    }
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (is_letter(at[length]) || is_digit(at[length]) || at[length] == '_')
        length++;
    return length;
}

/* In the list, each word has a space on both sides. */
static bool is_among(const char *at, const char *words)
{
    size_t length = word_length(at);
    for (const char *word = words; length > 0 && word[1]; word = strchr(word + 1, ' '))
        if (strncasecmp(word + 1, at, length) == 0 && word[length + 1] == ' ')
            return true;
    return false;
}

static FileKind kind_of_declaration(const char *text, const char *keyword)
{
    if (is_among(keyword, " specification library process type "))
        return KIND_LOTOS;
    if (is_among(keyword, " ebblts "))
        return KIND_SYSTEM;
    if (is_among(keyword, " net tr pl "))
        return KIND_NET;
    if ((is_among(keyword, " var ") && strstr(text, "automaton")) ||
        (is_among(keyword, " automaton ") && strstr(text, "loc[")))
        return KIND_IMITATOR;
    if (is_among(keyword, " automaton parameters weights "))
        return KIND_TA;
    return is_among(keyword, " let ") ? KIND_PROPERTIES : is_among(keyword, " digraph ") ? KIND_OUTPUT : 0;
}

FileKind kind_of(const char *text)
{
    static const struct {
        const char *start;
        FileKind kind;
    } starts[] = {{"<pnml", KIND_NET},   {"<nta", KIND_UPPAAL}, {"<property-set", KIND_CONTEST_PROPERTIES},
                  {"<svg", KIND_OUTPUT}, {"A[]", KIND_QUERIES}, {"A<>", KIND_QUERIES},
                  {"E[]", KIND_QUERIES}, {"E<>", KIND_QUERIES}};
    const char *at = first_word(text);
    for (size_t k = 0; k < COUNT_OF(starts); k++)
        if (begins(at, starts[k].start))
            return starts[k].kind;
    const char *next = skip_spaces(at + word_length(at));
    if (*at == '{' || *at == '[')
        return strstr(at, "\"verdict\"")                                   ? KIND_OUTPUT
               : strstr(at, "\"declarations\"") || strstr(at, "\"query\"") ? KIND_ECDAR_PART
                                                                           : 0;
    if (is_among(at, " des ") && *next == '(')
        return KIND_SYSTEM;
    if (next > at && *next == ':')
        return is_among(at, " property ") && next[1] == '=' ? KIND_IMITATOR_PROPERTY : KIND_PROPERTIES;
    bool declares = (word_length(next) > 0 || *next == '{') && !is_among(next, " and or xor enables AU EU AW U ");
    return declares ? kind_of_declaration(text, at) : 0;
}

const char *mistake_in(Arena *arena, const char *text, unsigned accepted, const char *wanted)
{
    /* In the order of the flags. */
    static const char *const kinds[][2] = {
        {"LOTOS", "pipe it through lotos2lts, or give it to lotossim"},
        {"a transition system", "ebbcheck, lts2dot, ltscat, ltsreduce and ltsequiv read it"},
        {"a Petri net", "tpncheck and tpn2lts read it"},
        {"a network of timed automata", "tacheck, paramcheck and powercheck read it"},
        {"a model of UPPAAL", "tacheck reads it"},
        {"a model of IMITATOR", "paramcheck reads it"},
        {"a property file", "ebbcheck, tpncheck, tacheck, paramcheck and powercheck read such files with -f"},
        {"a file of UPPAAL's queries", "tacheck reads it with -f"},
        {"a property of IMITATOR", "paramcheck reads it with -f"},
        {"a property file of the Model Checking Contest", "tpncheck reads it with -f"},
        {"one file of an ECDAR project", "tacheck reads the project's folder"},
        {"a picture or a report", "no command reads those"},
    };
    FileKind kind = kind_of(text);
    if (!kind || kind & accepted)
        return NULL;
    const char *const *words = kinds[__builtin_ctz(kind)];
    return arena_format(arena, "this is %s, not %s; %s", words[0], wanted, words[1]);
}

const Source *source_expecting(Arena *arena, const Source *source, unsigned accepted, const char *wanted)
{
    Source *copy = arena_copy(arena, source, sizeof *source);
    copy->mistake = mistake_in(arena, source->text, accepted, wanted);
    copy->first_word = (uint32_t)(first_word(source->text) - source->text);
    return copy;
}
