/* The formulas of one run, from the command line and from property files, with the macros that they share.
   An error in any of them ends the job. A zeroed set is empty. */
#ifndef EBBTTL_PROPERTIES_H
#define EBBTTL_PROPERTIES_H

#include "ebbttl/formula.h"

typedef struct {
    const char *name; /* null if it has none */
    const char *text; /* as written, on one line */
    const Formula *formula;
} Property;

typedef struct Macro Macro;

typedef struct {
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

void properties_add_formula(Properties *properties, const char *text);

/* A file's macros serve whatever is added after it too. */
void properties_add_file(Properties *properties, const char *path);

/* A lone event, for an option such as --hide. */
const Pattern *properties_add_event(Properties *properties, const char *option, const char *text);

/* The macro of that name; or null, and then no macro may get the name later. */
const Macro *properties_use_name(Properties *properties, Span name);

void properties_free(Properties *properties);

#endif
