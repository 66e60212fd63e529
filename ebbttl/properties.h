/* The formulas of one run, from the command line and from property files, with the macros that they share.
   An error in any of them ends the job. A zeroed set is empty. */
#ifndef EBBTTL_PROPERTIES_H
#define EBBTTL_PROPERTIES_H

#include "ebbttl/operators.h"

typedef struct {
    const char *name; /* null if it has none */
    const char *text; /* as written, on one line */
    const Formula *formula;
} Property;

typedef struct Macro Macro;
typedef struct Reading Reading;

/* A logic of states. Its atoms speak of a model, which is therefore read first. */
typedef struct {
    LogicName name;
    const Formula *(*read_atom)(Reading *reading, void *model);
    void *model;

    /* If not null, reads what an operator has of its own: its event, its time bound, or what it freezes. */
    const void *(*read_detail)(Reading *reading, FormulaKind kind, void *model);
} Logic;

typedef struct {
    const Logic *logic; /* null for EBBTTL */
    Arena arena;
    VECTOR(Property) all;
    VECTOR(Pattern *) patterns;
    uint32_t variables;

    VECTOR(Macro *) macros;
    Strings names;          /* of macros, and of gates that were written with no values */
    Numbers macro_of;       /* by name, or NONE */
    VECTOR(Span) first_use; /* by name */
    Strings property_names;
    size_t expansion;
} Properties;

static inline LogicName logic_of(const Properties *properties)
{
    return properties->logic ? properties->logic->name : LOGIC_EBBTTL;
}

void properties_add_formula(Properties *properties, const char *text);

/* A file's macros serve whatever is added after it too. */
void properties_add_file(Properties *properties, const Source *source);

/* A lone event, for an option such as --hide. */
const Pattern *properties_add_event(Properties *properties, const char *option, const char *text);

/* The macro of that name; or null, and then no macro may get the name later. */
const Macro *properties_use_name(Properties *properties, Span name);

void properties_free(Properties *properties);

#endif
