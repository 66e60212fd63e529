#include "lotos-frontend/compositional/survey.h"

#include "lotos-frontend/compositional/market.h"
#include "lts/system.h"

/* What was begun within the allowance may go on to this many times as much. */
enum { OVERDRAFT = 4 };

typedef struct {
    Numbers terms; /* by state; NONE for one that only stands for a fault */
    StateId explored;
    Transitions transitions;
} LeafSystem;

/* A move that waits for a sale. */
typedef struct {
    StateId source;
    OffersId offers;
    TermId target;
    uint32_t next; /* in its list */
} Holder;

/* A socket with closed offers. */
typedef struct {
    LabelId port;     /* NONE until it is sold */
    uint32_t holders; /* those with just these offers */
} Deal;

typedef struct {
    Numbers sold;      /* offers */
    Numbers open;      /* holders */
    LabelId open_port; /* a loop with it says that a state has an open move here */
} Stall;

typedef struct {
    Probe *probe;
    const Wiring *wiring;
    Market market;
    uint64_t most_work;
    Survey survey;
    LeafSystem *leaves;
    Map state_of;  /* by leaf and term */
    Stall *stalls; /* by socket */
    VECTOR(Deal) deals;
    Map deal_of;
    VECTOR(Holder) holders;
    size_t sales_done;
    Numbers joint;
} Surveyor;

static StateId state_for(Surveyor *surveyor, uint32_t leaf, TermId term)
{
    StateId state = map_get(&surveyor->state_of, pair_key(leaf, term));
    if (state == NONE) {
        state = (StateId)surveyor->leaves[leaf].terms.count;
        map_put(&surveyor->state_of, pair_key(leaf, term), state);
        PUSH(surveyor->leaves[leaf].terms, term);
    }
    return state;
}

static void add_edge(Surveyor *surveyor, uint32_t leaf, StateId source, LabelId label, StateId target)
{
    PUSH(surveyor->leaves[leaf].transitions, (Transition){source, label, target});
}

static LabelId new_mark(Surveyor *surveyor, Doubt doubt)
{
    PUSH(surveyor->survey.doubts, doubt);
    return FIRST_MARK + (LabelId)surveyor->survey.doubts.count - 1;
}

static void mark_fault(Surveyor *surveyor, uint32_t leaf, StateId state, Question question)
{
    add_edge(surveyor, leaf, state, new_mark(surveyor, (Doubt){DOUBT_FAULT, {question}}), state);
}

/* A move that needs no partner, or has `gate` already hidden. */
static void take_alone(Surveyor *surveyor, uint32_t leaf, StateId source, const Move *move, Gate gate)
{
    Probe *probe = surveyor->probe;
    Question question = {move->target, move->offers};
    if (!probe_ask(probe, question)) {
        mark_fault(surveyor, leaf, source, question);
        return;
    }
    FOR_EACH(const Outcome, outcome, probe->outcomes)
        add_edge(surveyor, leaf, source, probe_label(probe, gate, outcome->offers),
                 state_for(surveyor, leaf, outcome->target));
}

static void take_sold(Surveyor *surveyor, uint32_t socket, Holder holder, OffersId offers, LabelId port)
{
    Probe *probe = surveyor->probe;
    uint32_t leaf = surveyor->wiring->sockets.items[socket].leaf;
    Question question = {holder.target, offers};
    if (++probe->work > surveyor->most_work || offers_meet(&probe->interpreter.offers, holder.offers, offers) == NONE)
        return;
    if (!probe_ask(probe, question)) {
        StateId faulty = (StateId)surveyor->leaves[leaf].terms.count;
        PUSH(surveyor->leaves[leaf].terms, NONE);
        add_edge(surveyor, leaf, holder.source, port, faulty);
        mark_fault(surveyor, leaf, faulty, question);
    } else if (probe->outcomes.count > 0) {
        add_edge(surveyor, leaf, holder.source, port, state_for(surveyor, leaf, probe->outcomes.items[0].target));
    }
}

static Deal *deal_for(Surveyor *surveyor, uint32_t socket, OffersId offers)
{
    if (map_get(&surveyor->deal_of, pair_key(socket, offers)) == NONE) {
        map_put(&surveyor->deal_of, pair_key(socket, offers), (uint32_t)surveyor->deals.count);
        PUSH(surveyor->deals, (Deal){NONE, NONE});
    }
    return &surveyor->deals.items[map_get(&surveyor->deal_of, pair_key(socket, offers))];
}

/* The port for the offers at the socket, which every move that fits them has taken. */
static LabelId port_of_sale(Surveyor *surveyor, uint32_t socket, OffersId offers)
{
    Deal *deal = deal_for(surveyor, socket, offers);
    if (deal->port != NONE)
        return deal->port;
    deal->port = assembly_new_port(&surveyor->survey.assembly);
    PUSH(surveyor->stalls[socket].sold, offers);
    for (uint32_t holder = deal->holders; holder != NONE; holder = surveyor->holders.items[holder].next)
        take_sold(surveyor, socket, surveyor->holders.items[holder], offers, deal->port);
    FOR_EACH(const uint32_t, holder, surveyor->stalls[socket].open)
        take_sold(surveyor, socket, surveyor->holders.items[*holder], offers, deal->port);
    return deal->port;
}

/* Takes the ports from `joint`. */
static void add_joint(Surveyor *surveyor, LabelId label)
{
    numbers_make_set(&surveyor->joint);
    numbers_reverse(&surveyor->joint);
    PUSH(surveyor->joint, label);
    numbers_reverse(&surveyor->joint);
    tuples_intern(&surveyor->survey.assembly.joints, surveyor->joint.items, surveyor->joint.count);
    surveyor->joint.count = 0;
}

static void follow_sales(Surveyor *surveyor)
{
    while (surveyor->sales_done < surveyor->market.sales.count) {
        Sale sale = surveyor->market.sales.items[surveyor->sales_done++];
        Arcs sockets = wire_sockets(surveyor->wiring, sale.wire);
        FOR_EACH(const uint32_t, socket, sockets)
            PUSH(surveyor->joint, port_of_sale(surveyor, *socket, sale.offers));
        add_joint(surveyor, probe_label(surveyor->probe, surveyor->wiring->wires.items[sale.wire].gate, sale.offers));
    }
}

static void hold(Surveyor *surveyor, uint32_t socket, StateId source, const Move *move)
{
    Holder holder = {source, move->offers, move->target, NONE};
    uint32_t number = (uint32_t)surveyor->holders.count;
    if (offers_are_open(&surveyor->probe->interpreter.offers, move->offers)) {
        PUSH(surveyor->stalls[socket].open, number);
        PUSH(surveyor->holders, holder);
        FOR_EACH(const OffersId, offers, surveyor->stalls[socket].sold)
            take_sold(surveyor, socket, holder, *offers, deal_for(surveyor, socket, *offers)->port);
    } else {
        Deal *deal = deal_for(surveyor, socket, move->offers);
        if (deal->port != NONE) {
            take_sold(surveyor, socket, holder, move->offers, deal->port);
        } else {
            holder.next = deal->holders;
            deal->holders = number;
            PUSH(surveyor->holders, holder);
        }
    }
    /* Also if these offers are sold: the socket may have taken them on one wire, and now give them on another. */
    market_bid(&surveyor->market, socket, move, surveyor->most_work);
    follow_sales(surveyor);
}

static void explore_state(Surveyor *surveyor, uint32_t leaf, StateId state)
{
    const Wiring *wiring = surveyor->wiring;
    Question question = {surveyor->leaves[leaf].terms.items[state], NONE};
    if (question.term == NONE)
        return;
    if (!probe_ask(surveyor->probe, question)) {
        mark_fault(surveyor, leaf, state, question);
        return;
    }
    Moves moves = surveyor->probe->moves;
    FOR_EACH(const Move, move, moves) {
        if (!gate_is_visible(move->gate)) {
            add_edge(surveyor, leaf, state, LABEL_INTERNAL, state_for(surveyor, leaf, move->target));
            continue;
        }
        uint32_t socket = map_get(&wiring->socket_of, pair_key(leaf, move->gate));
        Arcs wires = digraph_arcs(&wiring->wires_at, socket);
        if (wires.count == 1 && wire_sockets(wiring, wires.items[0]).count == 1)
            take_alone(surveyor, leaf, state, move, wiring->wires.items[wires.items[0]].gate);
        else if (wires.count > 0)
            hold(surveyor, socket, state, move);
    }
}

/* The leaves take turns, so that an infinite one starves no other. Whether all are complete. */
static bool explore_leaves(Surveyor *surveyor, uint64_t enough)
{
    for (bool more = true; more;) {
        more = false;
        for (uint32_t leaf = 0; leaf < surveyor->wiring->leaves.count; leaf++) {
            LeafSystem *system = &surveyor->leaves[leaf];
            if (system->explored == system->terms.count)
                continue;
            if (surveyor->probe->work > enough)
                return false;
            explore_state(surveyor, leaf, system->explored++);
            more = true;
        }
    }
    return true;
}

static LabelId open_port(Surveyor *surveyor, uint32_t socket)
{
    Stall *stall = &surveyor->stalls[socket];
    if (label_is_port(stall->open_port))
        return stall->open_port;
    stall->open_port = assembly_new_port(&surveyor->survey.assembly);
    FOR_EACH(const uint32_t, holder, stall->open) {
        StateId state = surveyor->holders.items[*holder].source;
        add_edge(surveyor, surveyor->wiring->sockets.items[socket].leaf, state, stall->open_port, state);
    }
    return stall->open_port;
}

static void mark_open_ends(Surveyor *surveyor)
{
    for (uint32_t wire = 0; wire < surveyor->wiring->wires.count; wire++) {
        if (!surveyor->market.has_open_end[wire] || surveyor->market.generates[wire])
            continue;
        Arcs sockets = wire_sockets(surveyor->wiring, wire);
        FOR_EACH(const uint32_t, socket, sockets)
            PUSH(surveyor->joint, open_port(surveyor, *socket));
        add_joint(surveyor, new_mark(surveyor, (Doubt){DOUBT_OPEN_END, .wire = wire}));
    }
}

static void assemble(Surveyor *surveyor)
{
    LabelId unexplored = new_mark(surveyor, (Doubt){.kind = DOUBT_UNEXPLORED});
    mark_open_ends(surveyor);
    for (uint32_t leaf = 0; leaf < surveyor->wiring->leaves.count; leaf++) {
        LeafSystem *system = &surveyor->leaves[leaf];
        for (StateId state = system->explored; state < system->terms.count; state++)
            if (system->terms.items[state] != NONE)
                add_edge(surveyor, leaf, state, unexplored, state);
        assembly_add(&surveyor->survey.assembly,
                     (Component){system_of_transitions(&system->transitions, (StateId)system->terms.count), 0});
    }
}

static void surveyor_free(Surveyor *surveyor)
{
    for (size_t leaf = 0; leaf < surveyor->wiring->leaves.count; leaf++) {
        release(surveyor->leaves[leaf].terms.items);
        release(surveyor->leaves[leaf].transitions.items);
    }
    for (size_t socket = 0; socket < surveyor->wiring->sockets.count; socket++) {
        release(surveyor->stalls[socket].sold.items);
        release(surveyor->stalls[socket].open.items);
    }
    void *owned[] = {surveyor->leaves, surveyor->stalls, surveyor->deals.items, surveyor->holders.items,
                     surveyor->joint.items};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
    map_free(&surveyor->state_of);
    map_free(&surveyor->deal_of);
    market_close(&surveyor->market);
}

Survey survey_leaves(Probe *probe, const Wiring *wiring, const bool *generates, Equivalence equivalence)
{
    Surveyor surveyor = {
        .probe = probe,
        .wiring = wiring,
        .market = market_open(probe, wiring, generates),
        .most_work = probe->work + OVERDRAFT * probe->allowance,
        .survey.assembly.equivalence = equivalence,
        .leaves = NEW_ARRAY(LeafSystem, wiring->leaves.count),
        .stalls = NEW_ARRAY(Stall, wiring->sockets.count),
    };
    Survey *survey = &surveyor.survey;
    for (uint32_t leaf = 0; leaf < wiring->leaves.count; leaf++)
        state_for(&surveyor, leaf, wiring->leaves.items[leaf]);
    survey->end = explore_leaves(&surveyor, probe->work + probe->allowance) ? SURVEY_WHOLE : SURVEY_CUT;
    if (!market_is_exact(&surveyor.market, surveyor.most_work))
        survey->end = SURVEY_INEXACT;
    if (probe->work > surveyor.most_work)
        survey->end = SURVEY_OVERRUN;
    for (uint32_t leaf = 0; leaf < wiring->leaves.count; leaf++)
        if (surveyor.leaves[leaf].explored > survey->largest)
            survey->largest = surveyor.leaves[leaf].explored;
    if (survey->end <= SURVEY_CUT)
        assemble(&surveyor);
    surveyor_free(&surveyor);
    return *survey;
}

void survey_free(Survey *survey)
{
    assembly_free(&survey->assembly);
    release(survey->doubts.items);
}
