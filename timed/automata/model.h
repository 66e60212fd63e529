/* A network of timed automata, from any format: what tacheck, paramcheck and powercheck share. */
#ifndef AUTOMATA_MODEL_H
#define AUTOMATA_MODEL_H

#include "support/cli/options.h"
#include "support/tables/map.h"
#include "support/tables/strings.h"
#include "timed/automata/expression.h"

typedef uint32_t EventId;
typedef uint32_t AutomatonId;

enum { MAX_REALS = 2000, MAX_AUTOMATA = 5000 };

typedef enum {
    REAL_CLOCK,
    REAL_DELAY, /* a clock that runs only in the locations that have it as their `delay` */
    REAL_PARAMETER,
    REAL_WEIGHT,
    REAL_DISCRETE, /* only steps change it */
} RealKind;

typedef struct {
    const char *name;
    RealKind kind;
    AutomatonId owner; /* or NONE */
    Span span;
    bool is_set; /* a parameter that the user has fixed, or a constant */
    Fraction value;
    bool is_whole; /* an int of IMITATOR */
} Real;

typedef enum { USE_NONE, USE_INPUT, USE_OUTPUT } Use;

typedef struct {
    const char *name;
    bool urgent, broadcast;
    uint32_t priority;
} Event;

typedef struct {
    RealId real;
    Linear value;
    Span span;
} Assignment;

/* An expression that is null is true, or does nothing. */
typedef struct {
    uint32_t target;
    Use use;             /* none for an internal step */
    EventId event;       /* NONE if it is internal, or depends on the state */
    Expression *channel; /* in the latter case */
    Expression *guard, *update;
    VECTOR(Assignment) assignments; /* done at once */
    Span span;
} Switch;

typedef struct {
    RealId real;
    Fraction rate;
    Span span;
} Rate;

typedef struct {
    const char *name;
    Span span;
    bool initial, urgent, committed;
    bool universal; /* ECDAR's: it allows every event */
    Expression *invariant;
    RealId delay;           /* or NONE */
    Expression *delay_when; /* time passes only while this can still come true */
    Numbers labels;
    VECTOR(Rate) rates; /* of weights; and 0 for a clock that stops */
    VECTOR(Switch) switches;
} Location;

typedef struct {
    EventId event;
    Use use;
    bool completed; /* in ECDAR's queries, an input that is ignored wherever no switch takes it */
    Span span;
} Port;

/* Its cells are consecutive, and the first is its location. So are its real variables. */
typedef struct {
    const char *name;
    Span span;
    VECTOR(Location) locations;
    VECTOR(Port) ports;
    Map port_numbers; /* by event */
    uint32_t first_cell, cells;
    RealId first_real;
    uint32_t reals;
    uint32_t priority;
    uint32_t scope; /* of its names, in UPPAAL's language */
} Automaton;

typedef struct {
    const char *name;
    AutomatonId owner; /* or NONE */
    uint32_t cell;
    const Type *type;
} IntegerVariable;

typedef VECTOR(const Type *) Types;

typedef struct Token Token;
typedef struct Names Names;

typedef enum { FORMAT_TA, FORMAT_UPPAAL, FORMAT_IMITATOR } ModelFormat;

typedef struct {
    Arena arena;
    ModelFormat format; /* UPPAAL's automata meet on channels; in the others, all that know an event take it */
    Span start;
    VECTOR(Automaton) automata;
    VECTOR(Real) reals;
    VECTOR(Event) events;
    Strings automaton_names, labels;
    Strings location_names; /* with the next, finds a location by its automaton and name */
    Map location_numbers;
    Expression *initially; /* IMITATOR's; otherwise variables start at 0, and parameters are not negative */

    VECTOR(Cell) cells; /* as they start */
    VECTOR(Cell) outside;
    Types cell_types, outside_types; /* for their ranges; null for a location */
    VECTOR(IntegerVariable) variables;
    bool has_priorities;
    uint32_t default_priority;
    int64_t scale;                 /* in zones, a unit of time is so many ticks */
    Names *names;                  /* for queries */
    VECTOR(const Token *) queries; /* its own */
} Model;

/* A file in any of the formats, or an ECDAR project's folder. */
Model *model_read(const char *path);
void model_free(Model *model);

/* Refuses a model of UPPAAL or ECDAR. The settings are those of --set, and are freed. */
Model *read_linear_model(const char *path, Arguments *settings);

/* These refuse a name that is taken. The automaton gets its location's cell. */
Automaton *model_add_automaton(Model *model, const char *name, Span span);
Location *model_add_location(Model *model, const char *name, Span span);
RealId model_add_real(Model *model, const char *name, RealKind kind, AutomatonId owner, Span span);

static inline AutomatonId automaton_id(const Model *model, const Automaton *automaton)
{
    return (AutomatonId)(automaton - model->automata.items);
}

/* Or NONE. */
uint32_t find_location(const Model *model, AutomatonId automaton, const char *name, size_t length);

/* Refuses an event that two automata output. */
void refuse_clashing_outputs(Model *model);
_Noreturn void fail_clash(const Model *model, const Automaton *one, const Automaton *other, const Port *port);

void add_port(Model *model, Automaton *automaton, Port port);

/* Or null. */
const Port *port_of(const Automaton *automaton, EventId event);

/* "p=3/2", or several with commas. */
void set_parameters(Model *model, const char *text);

/* With the values of the parameters that are set. A formula's own variables stay. */
Linear with_settings(Model *model, Linear linear, Span place);

/* With its owner's name before it, unless no other has that name. */
void print_real(Text *text, const Model *model, RealId real);
void print_location(Text *text, const Automaton *automaton, uint32_t location);

#endif
