#include "timed/nets/formats/tina.h"

#include "support/io/decimal.h"

typedef struct {
    Net *net;
    const Source *source;
    const char *at;
    Text name; /* the last one read */
} Reader;

static Span span_from(const Reader *reader, const char *begin)
{
    return (Span){reader->source, (uint32_t)(begin - reader->source->text), (uint32_t)(reader->at - begin)};
}

static bool is_name_character(const char *at)
{
    return is_letter(*at) || is_digit(*at) || *at == '_' || *at == '\'' ||
           ((unsigned char)*at >= 0x80 && space_length(at) == 0);
}

/* A declaration may go on over several lines. */
static const char *skip_space(Reader *reader)
{
    while (space_length(reader->at) > 0 || *reader->at == '#')
        reader->at += *reader->at == '#' ? strcspn(reader->at, "\n") : space_length(reader->at);
    return reader->at;
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (is_name_character(at + length))
        length += utf8_length(at + length) ? utf8_length(at + length) : 1;
    return length;
}

static _Noreturn void expected(Reader *reader, const char *wanted)
{
    const char *begin = skip_space(reader);
    if (*begin == '\0') {
        while (reader->at > reader->source->text && reader->at[-1] == '\n')
            reader->at--;
        fail_at(span_from(reader, reader->at), STATUS_ERROR, "expected %s, but the text ends here", wanted);
    }
    reader->at += word_length(begin) ? word_length(begin) : 1;
    Span found = span_from(reader, begin);
    fail_at(found, STATUS_ERROR, "expected %s, found '%.*s'", wanted, SPAN_ARGUMENTS(found));
}

static bool take(Reader *reader, const char *mark)
{
    bool found = strncmp(skip_space(reader), mark, strlen(mark)) == 0;
    reader->at += found ? strlen(mark) : 0;
    return found;
}

static bool sees_keyword(Reader *reader, const char *keyword)
{
    const char *at = skip_space(reader);
    return word_length(at) == strlen(keyword) && strncmp(at, keyword, strlen(keyword)) == 0;
}

static bool sees_name(Reader *reader)
{
    static const char *const keywords[] = {"tr", "pl", "net", "nt", "lb", "pr"};
    for (size_t k = 0; k < COUNT_OF(keywords); k++)
        if (sees_keyword(reader, keywords[k]))
            return false;
    return *reader->at == '{' || is_name_character(reader->at);
}

/* name = word | "{" (character | "\" ("{" | "}" | "\"))* "}" */
static Span read_name(Reader *reader, const char *wanted)
{
    const char *begin = skip_space(reader);
    reader->name.count = 0;
    if (*begin != '{') {
        if (word_length(begin) == 0)
            expected(reader, wanted);
        reader->at += word_length(begin);
        text_append(&reader->name, begin, (size_t)(reader->at - begin));
        return span_from(reader, begin);
    }
    const char *at = ++reader->at;
    for (; *at != '}'; at++) {
        if (*at == '\0')
            fail_at(span_from(reader, begin), STATUS_ERROR, "this { is never closed");
        at += *at == '\\' && at[1] && strchr("{}\\", at[1]);
        text_append(&reader->name, *at == '\n' ? " " : at, 1);
    }
    reader->at = at + 1;
    return span_from(reader, begin);
}

/* number = digit+ ("K" | "M")? */
static uint64_t read_number(Reader *reader, const char *wanted)
{
    const char *begin = skip_space(reader);
    if (!is_digit(*begin))
        expected(reader, wanted);
    uint64_t number = 0;
    for (; is_digit(*reader->at); reader->at++)
        number = number > MAX_TIME_CONSTANT ? number : number * 10 + (uint64_t)(*reader->at - '0');
    uint64_t factor = *reader->at == 'K' ? 1000 : *reader->at == 'M' ? 1000000 : 1;
    reader->at += factor > 1;
    if (is_name_character(reader->at) || *reader->at == '.' || *reader->at == '/') {
        reader->at += 1 + word_length(reader->at + 1);
        fail_at(span_from(reader, begin), STATUS_ERROR, "expected a whole number, which may end in K or M");
    }
    return number * factor;
}

/* interval = ("[" | "]") number "," (number ("]" | "[") | "w" "[") */
static void read_interval(Reader *reader, TransitionId transition)
{
    const char *begin = reader->at++;
    Interval interval = {read_number(reader, "a lower bound"), .low_open = *begin == ']'};
    if (!take(reader, ","))
        expected(reader, "','");
    interval.high = take(reader, "w") ? UINT64_MAX : read_number(reader, "an upper bound or w");
    interval.high_open = take(reader, "[");
    if (!interval.high_open && (interval.high == UINT64_MAX || !take(reader, "]")))
        expected(reader, interval.high == UINT64_MAX ? "'[', as infinity is an open bound" : "']' or '['");
    net_restrict(reader->net, transition, interval, span_from(reader, begin));
}

/* arc = name (("*" | "?" | "?-") number)?, of which only an arc into a transition can be the last two */
static void read_arc(Reader *reader, uint32_t node, bool of_place, bool into_transition)
{
    Span span = read_name(reader, "a name");
    uint32_t other = (of_place ? net_transition : net_place)(reader->net, text_string(&reader->name), span);
    ArcKind kind = into_transition ? ARC_INPUT : ARC_OUTPUT;
    const char *mark = skip_space(reader);
    if (take(reader, "!"))
        fail_at(span_from(reader, mark), STATUS_ERROR, "stopwatch arcs are not supported");
    bool tests = take(reader, "?");
    if (tests && !into_transition)
        fail_at(span_from(reader, mark), STATUS_ERROR, "only an arc from a place can be a read or inhibitor arc");
    if (tests)
        kind = take(reader, "-") ? ARC_INHIBITOR : ARC_READ;
    bool weighted = tests || take(reader, "*");
    uint64_t weight = weighted ? read_number(reader, "a weight") : 1;
    net_add_arc(reader->net, of_place ? other : node, of_place ? node : other, kind, weight,
                weighted ? span_from(reader, span_text(span)) : span);
}

/* arcs = (arc* "->" arc*)? */
static void read_arcs(Reader *reader, uint32_t node, bool of_place)
{
    bool any = sees_name(reader);
    while (sees_name(reader))
        read_arc(reader, node, of_place, !of_place);
    if (take(reader, "->"))
        while (sees_name(reader))
            read_arc(reader, node, of_place, of_place);
    else if (any)
        expected(reader, "'->'");
}

/* transition = "tr" name (":" name)? interval* arcs */
static void read_transition(Reader *reader)
{
    Span span = read_name(reader, "the name of a transition");
    TransitionId transition = net_transition(reader->net, text_string(&reader->name), span);
    if (take(reader, ":"))
        read_name(reader, "a label");
    while (*skip_space(reader) == '[' || *reader->at == ']')
        read_interval(reader, transition);
    read_arcs(reader, transition, false);
}

/* place = "pl" name (":" name)? ("(" number ")")? arcs */
static void read_place(Reader *reader)
{
    Span span = read_name(reader, "the name of a place");
    PlaceId place = net_place(reader->net, text_string(&reader->name), span);
    if (take(reader, ":"))
        read_name(reader, "a label");
    if (take(reader, "(")) {
        uint64_t tokens = read_number(reader, "a number of tokens");
        if (!take(reader, ")"))
            expected(reader, "')'");
        net_add_tokens(reader->net, place, tokens, span_from(reader, span_text(span)));
    }
    read_arcs(reader, place, true);
}

static bool take_keyword(Reader *reader, const char *keyword)
{
    return sees_keyword(reader, keyword) && take(reader, keyword);
}

static void skip_names(Reader *reader, int count)
{
    while (count-- > 0)
        read_name(reader, "a name");
}

/* net = (transition | place | "net" name | "lb" name name | "nt" name name name)* */
void read_tina(Net *net, const Source *source)
{
    Reader reader = {net, source, source->text, {0}};
    for (const char *begin; *(begin = skip_space(&reader));) {
        if (take_keyword(&reader, "tr"))
            read_transition(&reader);
        else if (take_keyword(&reader, "pl"))
            read_place(&reader);
        else if (take_keyword(&reader, "net"))
            skip_names(&reader, 1);
        else if (take_keyword(&reader, "lb"))
            skip_names(&reader, 2);
        else if (take_keyword(&reader, "nt"))
            skip_names(&reader, 3);
        else if (take_keyword(&reader, "pr"))
            fail_at(span_from(&reader, begin), STATUS_ERROR, "priorities between transitions are not supported");
        else
            expected(&reader, "a declaration: tr, pl, net, lb or nt");
    }
    release(reader.name.items);
}
