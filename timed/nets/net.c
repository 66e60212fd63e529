#include "timed/nets/net.h"

#include "support/io/kind.h"
#include "support/io/recode.h"
#include "timed/common/story.h"
#include "timed/common/xml.h"
#include "timed/nets/formats/pnml.h"
#include "timed/nets/formats/tina.h"

#include <inttypes.h>
#include <string.h>

Net *net_read(const char *path)
{
    Net *net = NEW(Net);
    const Source *source = source_as_utf8(&net->arena, source_read(&net->arena, path));
    source = source_expecting(&net->arena, source, KIND_NET, "a Petri net");
    (looks_like_xml(source) ? read_pnml : read_tina)(net, source);
    if (net->places.count + net->transitions.count == 0)
        fail_at((Span){source, 0, 0}, STATUS_ERROR, "the net is empty: it has no place and no transition");
    return net;
}

void net_free(Net *net)
{
    NameTable *tables[] = {&net->place_names, &net->transition_names};
    for (size_t k = 0; k < COUNT_OF(tables); k++) {
        strings_free(&tables[k]->names);
        release(tables[k]->nodes.items);
    }
    map_free(&net->link_of);
    release(net->places.items);
    release(net->transitions.items);
    arena_free(&net->arena);
    release(net);
}

uint32_t names_find(const NameTable *table, const char *name, size_t length)
{
    uint32_t number = strings_find(&table->names, name, length);
    return number == NONE ? NONE : table->nodes.items[number];
}

void names_add(NameTable *table, const char *name, uint32_t node)
{
    if (strings_intern(&table->names, name, strlen(name)) == table->nodes.count)
        PUSH(table->nodes, node);
}

PlaceId net_place(Net *net, const char *name, Span span)
{
    names_add(&net->place_names, name, (PlaceId)net->places.count);
    PlaceId place = names_find(&net->place_names, name, strlen(name));
    if (place == net->places.count)
        PUSH(net->places, (Place){LAST(net->place_names.names.texts), span, 0});
    return place;
}

TransitionId net_transition(Net *net, const char *name, Span span)
{
    names_add(&net->transition_names, name, (TransitionId)net->transitions.count);
    TransitionId transition = names_find(&net->transition_names, name, strlen(name));
    if (transition == net->transitions.count)
        PUSH(net->transitions,
             (NetTransition){LAST(net->transition_names.names.texts), span, AT_MOST_ZERO, UNBOUNDED, {0}});
    return transition;
}

static Tokens add_up(Tokens before, uint64_t more, Span span)
{
    if (more > MAX_TOKENS - before)
        fail_at(span, STATUS_ERROR, "this is more than the limit of %d tokens", MAX_TOKENS);
    return before + (Tokens)more;
}

void net_add_arc(Net *net, TransitionId transition, PlaceId place, ArcKind kind, uint64_t weight, Span span)
{
    NetTransition *owner = &net->transitions.items[transition];
    uint32_t index = map_get(&net->link_of, pair_key(transition, place));
    if (index == NONE) {
        map_put(&net->link_of, pair_key(transition, place), index = (uint32_t)owner->links.count);
        APPEND(&net->arena, owner->links, (Link){place, .below = NONE});
    }
    Link *link = &owner->links.items[index];
    Tokens tokens = add_up(kind == ARC_INPUT ? link->takes : kind == ARC_OUTPUT ? link->gives : 0, weight, span);
    if (kind == ARC_INPUT)
        link->takes = tokens;
    if (kind == ARC_OUTPUT)
        link->gives = tokens;
    if ((kind == ARC_INPUT || kind == ARC_READ) && tokens > link->least)
        link->least = tokens;
    if (kind == ARC_INHIBITOR && tokens < link->below)
        link->below = tokens;
}

void net_add_tokens(Net *net, PlaceId place, uint64_t tokens, Span span)
{
    net->places.items[place].initial = add_up(net->places.items[place].initial, tokens, span);
    net->places.items[place].span = span;
}

void net_restrict(Net *net, TransitionId transition, Interval interval, Span span)
{
    NetTransition *owner = &net->transitions.items[transition];
    if (interval.low > MAX_TIME_CONSTANT || (interval.high != UINT64_MAX && interval.high > MAX_TIME_CONSTANT))
        fail_at(span, STATUS_ERROR, "this bound is above the limit of %" PRId64, MAX_TIME_CONSTANT);
    owner->earliest = bound_min(owner->earliest, bound_of(-(int64_t)interval.low, interval.low_open));
    if (interval.high != UINT64_MAX)
        owner->latest = bound_min(owner->latest, bound_of((int64_t)interval.high, interval.high_open));
    if (bound_add(owner->earliest, owner->latest) < AT_MOST_ZERO)
        fail_at(span, STATUS_ERROR, "the interval of transition %s is empty", owner->name);
}

bool net_is_timed(const Net *net)
{
    FOR_EACH(const NetTransition, transition, net->transitions)
        if (transition_is_timed(transition))
            return true;
    return false;
}

void take_inputs(const NetTransition *transition, Tokens *marking)
{
    FOR_EACH(const Link, link, transition->links)
        marking[link->place] -= link->takes;
}

void give_outputs(const Net *net, const NetTransition *transition, Tokens *marking)
{
    FOR_EACH(const Link, link, transition->links)
        if ((marking[link->place] += link->gives) > MAX_TOKENS)
            fail_at(transition->span, STATUS_UNKNOWN, "place %s would hold more than the limit of %d tokens",
                    net->places.items[link->place].name, MAX_TOKENS);
}

Tokens *initial_marking(const Net *net)
{
    Tokens *marking = NEW_ARRAY(Tokens, net->places.count);
    for (PlaceId place = 0; place < net->places.count; place++)
        marking[place] = net->places.items[place].initial;
    return marking;
}

const char *format_marking(Arena *arena, const Net *net, const Tokens *marking)
{
    Text text = {0};
    text_add(&text, "{");
    for (PlaceId place = 0; place < net->places.count; place++) {
        if (marking[place] == 0)
            continue;
        text_add(&text, text.count > 1 ? ", " : "");
        if (marking[place] > 1)
            text_format(&text, "%" PRIu32 "*", marking[place]);
        text_add(&text, net->places.items[place].name);
    }
    text_add(&text, "}");
    return text_keep(&text, arena);
}

const char *transition_label(const Net *net, TransitionId transition, Arena *arena)
{
    const char *name = net->transitions.items[transition].name;
    const char *label = visible_label(name);
    while (label != name && names_find(&net->transition_names, label, strlen(label)) != NONE)
        label = arena_format(arena, "%s_", label);
    return label;
}
