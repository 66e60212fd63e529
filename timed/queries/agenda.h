/* The queries of one run: from the command line, from files with their macros, or from the model itself. */
#ifndef QUERIES_AGENDA_H
#define QUERIES_AGENDA_H

#include "timed/automata/formats/tokens.h"
#include "timed/queries/query.h"

typedef struct {
    const Token *name;
    VECTOR(const Token *) parameters;
    const Token *body;
} QueryMacro;

/* The two functions that take the properties find it as their logic's model. */
typedef struct {
    Model *model;
    Properties *properties;
    VECTOR(Query) queries; /* as the properties; in the model's arena */
    VECTOR(QueryMacro) macros;
    Strings macro_names;
} Agenda;

void agenda_add_formula(Properties *properties, const char *text);
void agenda_add_file(Properties *properties, const Source *source);

/* One that cannot be read is reported, and does not keep the others from being checked. */
void agenda_add_own(Agenda *agenda);

#endif
