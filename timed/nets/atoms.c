#include "timed/nets/atoms.h"

#include "ebbttl/syntax/reading.h"
#include "support/cli/suggestion.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void print_name(Text *text, const char *name)
{
    bool plain = !is_digit(*name) && !operator_named(LOGIC_CTL, (Slice){name, strlen(name)}, false) &&
                 strcmp(name, "deadlock") != 0;
    for (const char *at = name; *at; at++)
        plain &= is_letter(*at) || is_digit(*at) || *at == '_';
    text_format(text, plain ? "%s" : "\"%s\"", name);
}

static void print_sum(Text *text, const Net *net, const TokenSum *sum)
{
    for (size_t k = 0; k < sum->places.count; k++) {
        text_add(text, k ? ", " : "tokens(");
        print_name(text, net->places.items[sum->places.items[k]].name);
    }
    text_add(text, sum->places.count == 0 ? "" : sum->constant ? ") + " : ")");
    if (sum->constant || sum->places.count == 0)
        text_format(text, "%" PRId64, sum->constant);
}

void print_net_atom(Text *text, const Net *net, const NetAtom *atom)
{
    if (atom->kind == ATOM_DEADLOCK) {
        text_add(text, "deadlock");
    } else if (atom->kind == ATOM_FIREABLE) {
        text_add(text, "fireable(");
        for (size_t k = 0; k < atom->transitions.count; k++) {
            text_add(text, k ? ", " : "");
            print_name(text, net->transitions.items[atom->transitions.items[k]].name);
        }
        text_add(text, ")");
    } else if (atom->comparison == RELATION_GREATER && atom->left.places.count == 1 && atom->right.places.count == 0 &&
               atom->left.constant == atom->right.constant) {
        print_name(text, net->places.items[atom->left.places.items[0]].name);
    } else {
        print_sum(text, net, &atom->left);
        text_format(text, " %s ", relation_name(atom->comparison));
        print_sum(text, net, &atom->right);
    }
}

static void read_node(Reading *reading, const Net *net, bool is_place, Numbers *nodes)
{
    Span name = read_name(reading, is_place ? "a place" : "a transition");
    if (!name.source)
        return;
    const NameTable *table = is_place ? &net->place_names : &net->transition_names;
    uint32_t node = names_find(table, span_text(name), name.length);
    if (node == NONE && is_place && names_find(&net->transition_names, span_text(name), name.length) != NONE)
        fail_at(name, STATUS_ERROR, "%.*s is a transition, not a place; write fireable(%.*s)", SPAN_ARGUMENTS(name),
                SPAN_ARGUMENTS(name));
    if (node == NONE)
        fail_undeclared(name, is_place ? "place" : "transition", &table->names);
    APPEND(reading->arena, *nodes, node);
}

/* call = keyword "(" name ("," name)* ")" */
static bool take_call(Reading *reading, const char *keyword, const Net *net, Numbers *nodes)
{
    if (!word_is(reading->word, keyword) || !word_is(reading->word + 1, "("))
        return false;
    reading->word += 2;
    do
        read_node(reading, net, strcmp(keyword, "tokens") == 0, nodes);
    while (take_word(reading, ","));
    need_word(reading, ")");
    return true;
}

/* sum = term ("+" term)*; term = numeral | place | "tokens" "(" place ("," place)* ")" */
static void read_sum(Reading *reading, const Net *net, TokenSum *sum)
{
    do {
        const Local *local = find_local(reading, reading->word);
        if (local && local->begin) {
            reading->word++;
            Reading argument = enter_argument(reading, local);
            read_sum(&argument, net, sum);
            leave_argument(&argument, local, "a number of tokens");
        } else if (is_numeral(reading->word)) {
            unsigned long long number = strtoull(span_text(reading->word->span), NULL, 10);
            if (number > (uint64_t)(MAX_TOKENS - sum->constant))
                fail_at(reading->word->span, STATUS_ERROR, "this is more than the limit of %d tokens", MAX_TOKENS);
            sum->constant += (int64_t)number;
            reading->word++;
        } else if (!take_call(reading, "tokens", net, &sum->places)) {
            if (word_is(reading->word + 1, "("))
                fail_at(reading->word->span, STATUS_ERROR, "%.*s is no macro, and neither fireable nor tokens",
                        SPAN_ARGUMENTS(reading->word->span));
            read_node(reading, net, true, &sum->places);
        }
    } while (take_word(reading, "+"));
}

/* atom = "deadlock" | "fireable" "(" transition ("," transition)* ")" | place | sum comparison sum */
static const Formula *read_atom(Reading *reading, void *model)
{
    const Net *net = model;
    const Lexeme *first = reading->word;
    NetAtom *atom = ARENA_NEW(reading->arena, NetAtom);
    if (take_word(reading, "deadlock")) {
        atom->kind = ATOM_DEADLOCK;
    } else if (take_call(reading, "fireable", net, &atom->transitions)) {
        atom->kind = ATOM_FIREABLE;
    } else {
        *atom = (NetAtom){.kind = ATOM_COMPARISON};
        read_sum(reading, net, &atom->left);
        Relation relation = take_relation(reading);
        atom->comparison = relation == RELATION_NONE ? RELATION_GREATER : relation;
        if (relation != RELATION_NONE)
            read_sum(reading, net, &atom->right);
        else if (!reading->checking &&
                 (atom->left.places.count != 1 || atom->left.constant || word_is(reading->word - 1, ")")))
            unexpected_word(reading, "a comparison");
    }
    Text text = {0};
    print_net_atom(&text, net, atom);
    return atom_new(reading, first, atom, &text);
}

Logic net_logic(Net *net)
{
    return (Logic){LOGIC_CTL, read_atom, net, NULL};
}
