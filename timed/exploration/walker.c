#include "timed/exploration/walker.h"

#include "support/base/message.h"

#include <assert.h>
#include <string.h>

/* A report cuts a state that is longer, so then what has changed comes first. */
enum { SHORT_STATE = 100, SHOWN_LEGS = 20 };

typedef enum { SHOW_ALL, SHOW_CHANGED, SHOW_UNCHANGED } Shown;

typedef struct {
    Text text;
    const Walker *walker;
    const Cell *before;
    const Move *move;
    Shown shown;
} Description;

static void print_time(Text *text, const Walker *walker, const mpq_t ticks)
{
    mpq_t time;
    mpq_init(time);
    mpq_set_si(time, walker->composition->model->scale, 1);
    mpq_div(time, ticks, time);
    print_rational(text, time);
    mpq_clear(time);
}

static bool begin_item(Description *description, bool changed)
{
    if (description->shown != SHOW_ALL && changed != (description->shown == SHOW_CHANGED))
        return false;
    text_add(&description->text, description->text.count ? " " : "");
    return true;
}

static bool cells_differ(const Description *description, uint32_t first, uint32_t count)
{
    return memcmp(description->before + first, description->walker->situation.cells + first, count * sizeof(Cell)) != 0;
}

static const Cell *print_value(Text *text, const Type *type, const Cell *cells)
{
    if (type->kind == TYPE_INTEGER) {
        text_format(text, type->boolean ? *cells ? "true" : "false" : "%d", *cells);
        return cells + 1;
    }
    size_t count = type->kind == TYPE_ARRAY ? type->size / type->element->size : type->members.count;
    for (size_t k = 0; k < count; k++) {
        text_add(text, k ? "," : "{");
        cells = print_value(text, type->kind == TYPE_ARRAY ? type->element : type->members.items[k].type, cells);
    }
    text_add(text, "}");
    return cells;
}

static void describe_values(Description *description, const Placement *placement)
{
    const Walker *walker = description->walker;
    const Model *model = walker->composition->model;
    Text *text = &description->text;
    FOR_EACH(const IntegerVariable, variable, model->variables) {
        uint32_t cell = variable->cell - placement->first_cell + placement->cell;
        if (variable->cell < placement->first_cell || variable->cell >= placement->end_cell ||
            !begin_item(description, cells_differ(description, cell, variable->type->size)))
            continue;
        if (variable->owner != NONE)
            text_format(text, "%s.", model->automata.items[variable->owner].name);
        text_format(text, "%s=", variable->name);
        print_value(text, variable->type, walker->situation.cells + cell);
    }
    for (RealId real = 0; real < model->reals.count; real++) {
        ClockId clock = placement->clock_of[real];
        bool reset = false;
        for (size_t k = 0; description->move && k < description->move->resets.count; k++)
            reset |= description->move->resets.items[k].clock == clock;
        if (clock == 0 || model->reals.items[real].kind != REAL_CLOCK || !begin_item(description, reset))
            continue;
        print_real(text, model, real);
        text_add(text, "=");
        print_time(text, walker, walker->point.clocks[clock]);
    }
}

static void describe(Description *description, Shown shown)
{
    const Composition *composition = description->walker->composition;
    description->shown = shown;
    for (const Side *side = composition->sides; side < composition->sides + composition->side_count; side++) {
        const Seat *first = composition->seats.items + side->first_seat;
        const Seat *end = composition->seats.items + side->end_seat;
        if (side > composition->sides && shown == SHOW_ALL)
            text_add(&description->text, " |");
        for (const Seat *seat = first; seat < end; seat++)
            if (begin_item(description, cells_differ(description, seat->cell, 1)))
                print_location(&description->text, seat->automaton,
                               (uint32_t)description->walker->situation.cells[seat->cell]);
        for (const Seat *seat = first; seat < (composition->whole.clock_of ? first + 1 : end); seat++)
            describe_values(description, &seat->placement);
    }
}

static const char *state_after(Walker *walker, const Cell *before, const Move *move)
{
    Description description = {.walker = walker, .before = before, .move = move};
    describe(&description, SHOW_ALL);
    if (description.text.count > SHORT_STATE && move) {
        description.text.count = 0;
        describe(&description, SHOW_CHANGED);
        describe(&description, SHOW_UNCHANGED);
    }
    return text_keep(&description.text, &walker->arena);
}

const char *walker_state(Walker *walker)
{
    return state_after(walker, walker->situation.cells, NULL);
}

const char *walker_time(Walker *walker)
{
    Text text = {0};
    print_time(&text, walker, walker->point.now);
    return text_keep(&text, &walker->arena);
}

static void enter(Walker *walker, const Cell *cells)
{
    const Composition *composition = walker->composition;
    walker->situation =
        situation_of(composition, arena_copy(&walker->arena, cells, composition->cells * sizeof(Cell)), &walker->arena);
}

void walker_start(Walker *walker, const Composition *composition, uint32_t initial)
{
    walker_free(walker);
    walker->composition = composition;
    point_init(&walker->point, composition->dimension);
    enter(walker, initial_cells(composition, initial));
    walker->start = walker_state(walker);
}

void walker_free(Walker *walker)
{
    if (walker->composition)
        point_free(&walker->point);
    arena_free(&walker->arena);
    *walker = (Walker){0};
}

bool walker_is_where(const Walker *walker, const Condition *condition)
{
    Federation zones = federation_all(walker->point.dimension);
    keep_where(&zones, condition);
    bool inside = point_is_in(&walker->point, &zones);
    federation_free(&zones);
    return inside;
}

void walker_wait(Walker *walker, const Federation *zones)
{
    if (point_is_in(&walker->point, zones))
        return;
    Federation allowed = part_where(zones, walker->situation.stay);
    bool arrives = point_wait(&walker->point, &allowed);
    assert(arrives);
    (void)arrives;
    federation_free(&allowed);
}

static const char *label_of(Walker *walker, const Move *move)
{
    if (move->event != NONE)
        return walker->composition->model->events.items[move->event].name;
    const Seat *seat = &walker->composition->seats.items[move->parts.items[0].seat];
    return arena_format(&walker->arena, "%s.%s", seat->automaton->name,
                        seat->automaton->locations.items[move->parts.items[0].edge->target].name);
}

void walker_take(Walker *walker, const Move *move)
{
    size_t answers = 0;
    if (walker->composition->side_count == 2)
        FOR_EACH(const Move, other, walker->situation.moves)
            answers += other->challenge == move->challenge && walker_is_where(walker, other->guard);
    walker->had_choice |= answers > 1;
    const Cell *before = walker->situation.cells;
    FOR_EACH(const Reset, reset, move->resets)
        point_reset(&walker->point, reset->clock, reset->value);
    enter(walker, move->target);
    Leg leg = {label_of(walker, move), move->event == NONE, walker_time(walker), state_after(walker, before, move)};
    APPEND(&walker->arena, walker->legs, leg);
}

void walker_tell(const Walker *walker, Teller teller, size_t first, size_t end)
{
    if (first == 0)
        tell_start(teller, walker->start);
    for (const Leg *leg = walker->legs.items + first; first++ < end; leg++)
        (leg->hidden ? tell_hidden_step : tell_step)(teller, leg->label, leg->time, leg->state);
}

void walker_tell_all(Walker *walker, Teller teller)
{
    walker_tell(walker, teller, teller.result->trace.count, walker->legs.count);
    add_ending(teller, walker_time(walker), walker_state(walker));
}

void walker_fail(Walker *walker, const Fault *fault)
{
    message_at(fault->span, SEVERITY_ERROR, "%s", fault->text);
    size_t count = walker->legs.count;
    message(NULL, SEVERITY_NOTE, "this happens at time %s, after %zu step%s, in the state %s", walker_time(walker),
            count, plural(count), walker_state(walker));
    for (size_t k = count > SHOWN_LEGS ? count - SHOWN_LEGS : 0; k < count; k++)
        message(NULL, SEVERITY_NOTE, "step %zu, at %s: %s%s", k + 1, walker->legs.items[k].time,
                walker->legs.items[k].hidden ? "to " : "", walker->legs.items[k].label);
    walker_free(walker);
    abandon(STATUS_ERROR);
}
