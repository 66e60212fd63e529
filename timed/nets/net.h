/* Time Petri nets, with weights, read arcs and inhibitor arcs.

   A transition's clock starts when it becomes enabled, and it must fire within its interval unless it is disabled
   first. It keeps its clock over a firing only if it is not the one fired, and is enabled before, while the fired one's
   input tokens are out, and after. */
#ifndef NETS_NET_H
#define NETS_NET_H

#include "support/base/text.h"
#include "support/io/source.h"
#include "support/tables/map.h"
#include "support/tables/strings.h"
#include "timed/zones/bound.h"

typedef uint32_t PlaceId;
typedef uint32_t TransitionId;
typedef uint32_t Tokens;

enum { MAX_TOKENS = 2000000000 };

typedef enum { ARC_INPUT, ARC_OUTPUT, ARC_READ, ARC_INHIBITOR } ArcKind;

/* All the arcs between a transition and one place. */
typedef struct {
    PlaceId place;
    Tokens takes, gives;
    Tokens least; /* what enables it: at least this, and */
    Tokens below; /* fewer than this, which may be NONE */
} Link;

typedef struct {
    const char *name; /* for people */
    Span span;
    Tokens initial;
} Place;

typedef struct {
    const char *name;
    Span span;
    Bound earliest; /* on minus its clock */
    Bound latest;
    VECTOR(Link) links;
} NetTransition;

/* The names by which formulas know one kind of node. */
typedef struct {
    Strings names;
    Numbers nodes;
} NameTable;

typedef struct {
    Arena arena;
    VECTOR(Place) places;
    VECTOR(NetTransition) transitions;
    NameTable place_names, transition_names;
    Map link_of; /* by transition and place */
} Net;

/* PNML or TINA's .net, whichever the text is. */
Net *net_read(const char *path);
void net_free(Net *net);

/* The node of that name, which is added if it is new. */
PlaceId net_place(Net *net, const char *name, Span span);
TransitionId net_transition(Net *net, const char *name, Span span);

/* The node, or NONE. */
uint32_t names_find(const NameTable *table, const char *name, size_t length);

/* Gives a node another name, unless that is taken. */
void names_add(NameTable *table, const char *name, uint32_t node);

/* Arcs and tokens add up, and intervals intersect. */
void net_add_arc(Net *net, TransitionId transition, PlaceId place, ArcKind kind, uint64_t weight, Span span);
void net_add_tokens(Net *net, PlaceId place, uint64_t tokens, Span span);

typedef struct {
    uint64_t low, high; /* `high` may be UINT64_MAX, for infinity */
    bool low_open, high_open;
} Interval;

void net_restrict(Net *net, TransitionId transition, Interval interval, Span span);

/* Whether its interval is other than [0,w[. */
static inline bool transition_is_timed(const NetTransition *transition)
{
    return transition->earliest != AT_MOST_ZERO || transition->latest != UNBOUNDED;
}

bool net_is_timed(const Net *net);

static inline bool link_allows(const Link *link, Tokens tokens)
{
    return tokens >= link->least && tokens < link->below;
}

static inline bool transition_is_enabled(const NetTransition *transition, const Tokens *marking)
{
    for (size_t k = 0; k < transition->links.count; k++)
        if (!link_allows(&transition->links.items[k], marking[transition->links.items[k].place]))
            return false;
    return true;
}

/* The two halves of a firing. */
void take_inputs(const NetTransition *transition, Tokens *marking);
void give_outputs(const Net *net, const NetTransition *transition, Tokens *marking);

/* A new array. */
Tokens *initial_marking(const Net *net);

/* As in {p, 2*q}. */
const char *format_marking(Arena *arena, const Net *net, const Tokens *marking);

/* Its name, but in capitals if that would be the internal action or termination. */
const char *transition_label(const Net *net, TransitionId transition, Arena *arena);

#endif
