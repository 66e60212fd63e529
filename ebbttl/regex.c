#include "ebbttl/regex.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum { MESSAGE_BYTES = 256, HEAP_LIMIT_KILOBYTES = 256 << 10 };

struct Regex {
    Span span;
    pcre2_code *code;
    pcre2_match_data *match;
    pcre2_match_context *limits;
};

Regex *regex_compile(Span span)
{
    int error;
    PCRE2_SIZE offset;
    uint32_t options = PCRE2_ANCHORED | PCRE2_ENDANCHORED | PCRE2_UTF | PCRE2_MATCH_INVALID_UTF;
    pcre2_code *code = pcre2_compile((PCRE2_SPTR)span_text(span), span.length, options, &error, &offset, NULL);
    if (!code) {
        PCRE2_UCHAR cause[MESSAGE_BYTES];
        pcre2_get_error_message(error, cause, sizeof cause);
        fail_at((Span){span.source, span.offset + (uint32_t)offset, 1}, STATUS_ERROR, "bad regular expression: %s",
                cause);
    }
    Regex *regex = NEW(Regex);
    *regex = (Regex){span, code, pcre2_match_data_create_from_pattern(code, NULL), pcre2_match_context_create(NULL)};
    if (!regex->match || !regex->limits)
        fail(STATUS_UNKNOWN, "out of memory");
    pcre2_set_heap_limit(regex->limits, HEAP_LIMIT_KILOBYTES);
    return regex;
}

void regex_free(Regex *regex)
{
    pcre2_match_context_free(regex->limits);
    pcre2_match_data_free(regex->match);
    pcre2_code_free(regex->code);
    release(regex);
}

bool regex_matches(const Regex *regex, const char *label)
{
    int result = pcre2_match(regex->code, (PCRE2_SPTR)label, PCRE2_ZERO_TERMINATED, 0, 0, regex->match, regex->limits);
    if (result < 0 && result != PCRE2_ERROR_NOMATCH) {
        PCRE2_UCHAR cause[MESSAGE_BYTES];
        pcre2_get_error_message(result, cause, sizeof cause);
        fail_at(regex->span, STATUS_ERROR, "this regular expression cannot be matched against the label \"%.200s\": %s",
                label, cause);
    }
    return result >= 0;
}

static void add_group(const Regex *regex, Span reference, uint32_t group, const char *label, Text *text)
{
    if (group >= pcre2_get_ovector_count(regex->match))
        fail_at(reference, STATUS_ERROR, "the expression has no group %u", group);
    const PCRE2_SIZE *bounds = pcre2_get_ovector_pointer(regex->match) + (size_t)2 * group;
    if (bounds[0] != PCRE2_UNSET && bounds[0] < bounds[1])
        text_append(text, label + bounds[0], bounds[1] - bounds[0]);
}

bool regex_replace(const Regex *regex, Span replacement, Text *label)
{
    if (!regex_matches(regex, text_string(label)))
        return false;
    Text text = {0};
    const char *pattern = span_text(replacement);
    for (uint32_t k = 0; k < replacement.length;) {
        const char *at = pattern + k;
        bool braced = at[0] == '$' && at[1] == '{' && is_digit(at[2]) && at[3] == '}';
        bool refers = braced || ((at[0] == '$' || at[0] == '\\') && is_digit(at[1]));
        uint32_t length = braced ? 4 : refers || at[0] == '\\' ? 2 : 1;
        if (refers)
            add_group(regex, (Span){replacement.source, replacement.offset + k, length},
                      (uint32_t)(at[1 + braced] - '0'), label->items, &text);
        else
            PUSH(text, at[length - 1]);
        k += length;
    }
    release(label->items);
    *label = text;
    return true;
}
