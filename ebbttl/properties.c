#include "ebbttl/properties.h"

#include "ebbttl/syntax/reading.h"

#include <string.h>

static uint32_t name_number(Properties *properties, Span name)
{
    uint32_t number = strings_intern(&properties->names, span_text(name), name.length);
    if (number == properties->macro_of.count) {
        PUSH(properties->macro_of, NONE);
        PUSH(properties->first_use, name);
    }
    return number;
}

const Macro *properties_use_name(Properties *properties, Span name)
{
    uint32_t number = name_number(properties, name);
    uint32_t macro = properties->macro_of.items[number];
    return macro == NONE ? NULL : properties->macros.items[macro];
}

static Reading start_reading(Properties *properties, const Source *source)
{
    return (Reading){.properties = properties,
                     .arena = &properties->arena,
                     .word = split_words(logic_of(properties), source, &properties->arena)};
}

/* Without comments and line breaks. */
static const char *text_between(Arena *arena, const Lexeme *first, const Lexeme *end)
{
    Text text = {0};
    for (const Lexeme *word = first; word < end; word++) {
        if (word > first && word->span.offset > word[-1].span.offset + word[-1].span.length)
            text_add(&text, " ");
        text_append(&text, span_text(word->span), word->span.length);
    }
    return text_keep(&text, arena);
}

/* Passes a name and its colon, if they are there. A name may hold dashes and dots. */
static const char *read_property_name(Reading *reading)
{
    const Lexeme *first = reading->word;
    const Lexeme *last = first;
    while ((last->kind == WORD_NAME || last->kind == WORD_OPERATOR) &&
           (word_is(last + 1, "-") || word_is(last + 1, ".")))
        last += 2;
    if ((last->kind != WORD_NAME && last->kind != WORD_OPERATOR) || !word_is(last + 1, ":"))
        return NULL;
    reading->word = last + 2;
    const char *name = text_between(reading->arena, first, last + 1);
    Strings *names = &reading->properties->property_names;
    size_t known = names->texts.count;
    if (strings_intern(names, name, strlen(name)) < known)
        fail_at(span_join(first->span, last->span), STATUS_ERROR, "there is already a property named %s in this file",
                name);
    return name;
}

static void read_property(Reading *reading, const char *name)
{
    const Lexeme *first = reading->word;
    const Formula *formula = read_formula(reading);
    PUSH(reading->properties->all, (Property){name, text_between(reading->arena, first, reading->word), formula});
}

static Macro *declare_macro(Reading *reading)
{
    Properties *properties = reading->properties;
    const Lexeme *name = reading->word;
    if (name->kind != WORD_NAME || word_is(name, "i") || word_is(name, "exit") || word_is(name, "seq"))
        unexpected_word(reading, "a name for the macro that is no keyword");
    reading->word++;
    uint32_t number = name_number(properties, name->span);
    Span earlier = properties->first_use.items[number];
    if (properties->macro_of.items[number] != NONE)
        fail_at(name->span, STATUS_ERROR, "macro %.*s is already defined, at %s:%zu", SPAN_ARGUMENTS(earlier),
                earlier.source->name, span_line(earlier));
    if (span_text(earlier) != span_text(name->span))
        fail_at(earlier, STATUS_ERROR, "macro %.*s is used before its definition, at %s:%zu", SPAN_ARGUMENTS(earlier),
                name->span.source->name, span_line(name->span));
    properties->macro_of.items[number] = (uint32_t)properties->macros.count;
    APPEND(reading->arena, properties->macros, ARENA_NEW(reading->arena, Macro));
    LAST(properties->macros)->name = name->span;
    return LAST(properties->macros);
}

/* definition = "let" name ("(" (name ("," name)*)? ")")? "=" formula */
static void read_definition(Reading *reading)
{
    Macro *macro = declare_macro(reading);
    if (take_word(reading, "(") && !take_word(reading, ")")) {
        do {
            if (reading->word->kind != WORD_NAME || find_local(reading, reading->word))
                unexpected_word(reading, "the name of a new parameter");
            Local parameter = {.name = reading->word++->span, .outer = reading->scope};
            APPEND(reading->arena, macro->parameters, parameter.name);
            reading->scope = arena_copy(reading->arena, &parameter, sizeof parameter);
        } while (take_word(reading, ","));
        need_word(reading, ")");
    }
    need_word(reading, "=");
    const Lexeme *body = reading->word;
    reading->checking = true;
    read_formula(reading);
    reading->checking = false;
    reading->scope = NULL;
    macro->body = body;
}

/* file = ((definition | (name ":")? formula) ";")*, where the last ";" may be left out */
void properties_add_file(Properties *properties, const Source *source)
{
    Reading reading = start_reading(properties, source);
    while (reading.word->kind != WORD_END) {
        const char *name = read_property_name(&reading);
        if (!name && take_word(&reading, "let"))
            read_definition(&reading);
        else
            read_property(&reading, name);
        if (!take_word(&reading, ";") && reading.word->kind != WORD_END)
            unexpected_word(&reading, "an operator or ';'");
    }
    strings_free(&properties->property_names);
}

void properties_add_formula(Properties *properties, const char *text)
{
    Reading reading = start_reading(properties, source_from_text(&properties->arena, "<formula>", text, strlen(text)));
    read_property(&reading, NULL);
    take_word(&reading, ";");
    if (reading.word->kind != WORD_END)
        unexpected_word(&reading, "an operator or the end of the formula");
}

const Pattern *properties_add_event(Properties *properties, const char *option, const char *text)
{
    Reading reading = start_reading(properties, source_from_text(&properties->arena, option, text, strlen(text)));
    const Pattern *pattern = read_pattern(&reading);
    if (reading.word->kind != WORD_END)
        unexpected_word(&reading, "the end of the event");
    return pattern;
}

void properties_free(Properties *properties)
{
    FOR_EACH(Pattern *, pattern, properties->patterns)
        if ((*pattern)->regex)
            regex_free((*pattern)->regex);
    release(properties->all.items);
    strings_free(&properties->names);
    release(properties->macro_of.items);
    release(properties->first_use.items);
    arena_free(&properties->arena);
}
