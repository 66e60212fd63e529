#include "ebbttl/pattern.h"

#include <string.h>

static bool values_match(const ValuePatterns *patterns, const Slices *parts, Slices *shown);

static bool value_matches(const ValuePattern *pattern, Slice value, Slices *shown)
{
    if (pattern->kind == VALUE_VARIABLE)
        PUSH(*shown, value);
    if (pattern->kind != VALUE_TERM)
        return true;
    if (pattern->arguments.count == 0) {
        bool string = pattern->quoted && value.length >= 2 && *value.text == '"' && value.text[value.length - 1] == '"';
        return slices_fold_equal(pattern->name, string ? (Slice){value.text + 1, value.length - 2} : value);
    }
    Slices parts = {0};
    bool matches = value_split(value, &parts) && slices_fold_equal(pattern->name, parts.items[0]) &&
                   values_match(&pattern->arguments, &parts, shown);
    release(parts.items);
    return matches;
}

/* Against all parts but the first, which is the gate or the operation. */
static bool values_match(const ValuePatterns *patterns, const Slices *parts, Slices *shown)
{
    if (patterns->count + 1 != parts->count)
        return false;
    for (size_t k = 0; k < patterns->count; k++)
        if (!value_matches(patterns->items[k], parts->items[k + 1], shown))
            return false;
    return true;
}

static bool is_text(Slice slice, const char *text)
{
    return strncmp(slice.text, text, slice.length) == 0 && text[slice.length] == '\0';
}

static bool event_matches(const Pattern *pattern, const char *label, Slices *shown)
{
    Slices parts = {0};
    event_split(label, &parts);
    bool matches = slices_fold_equal(pattern->text, parts.items[0]) &&
                   (pattern->values.count == 0 || values_match(&pattern->values, &parts, shown));
    release(parts.items);
    return matches;
}

bool pattern_matches(const Pattern *pattern, const Labels *labels, LabelId label, Slices *shown)
{
    const char *text = label_text(labels, label);
    bool internal = label_is_internal(labels, label);
    shown->count = 0;
    switch (pattern->kind) {
    case PATTERN_INTERNAL:
        return internal;
    case PATTERN_LABEL:
        return is_text(pattern->text, text) || (internal && is_text(pattern->text, "tau"));
    case PATTERN_REGEX:
        return regex_matches(pattern->regex, text);
    case PATTERN_EXIT:
        return label_is_exit(labels, label) && event_matches(pattern, text, shown);
    case PATTERN_GATE:
        break;
    }
    return !internal && event_matches(pattern, text, shown);
}

static void print_value(Text *text, const ValuePattern *pattern, const char *const *values)
{
    if (pattern->kind == VALUE_VARIABLE && values && values[pattern->variable->index]) {
        text_add(text, values[pattern->variable->index]);
        return;
    }
    const char *quote = pattern->quoted ? "\"" : "";
    text_format(text, "%s%.*s%s", quote, (int)pattern->name.length, pattern->name.text, quote);
    for (size_t k = 0; k < pattern->arguments.count; k++) {
        text_add(text, k == 0 ? "(" : ", ");
        print_value(text, pattern->arguments.items[k], values);
    }
    text_add(text, pattern->arguments.count ? ")" : "");
}

void pattern_print(Text *text, const Pattern *pattern, const char *const *values)
{
    const char *quote = pattern->kind == PATTERN_LABEL ? "\"" : pattern->kind == PATTERN_REGEX ? "/" : "";
    text_format(text, "%s%.*s%s", quote, (int)pattern->text.length, pattern->text.text, quote);
    FOR_EACH(ValuePattern *const, value, pattern->values) {
        text_add(text, ".");
        print_value(text, *value, values);
    }
}
