/* A model of UPPAAL or ECDAR as it is drawn, with its labels as tokens. Any of those may be null. */
#ifndef UPPAAL_DOCUMENT_H
#define UPPAAL_DOCUMENT_H

#include "timed/automata/uppaal/parser.h"

typedef struct {
    Token id;
    const Token *name, *invariant;
    bool initial, urgent, committed, universal, is_branch_point;
} DrawnLocation;

typedef struct {
    Span span;
    Token source, target;
    const Token *select, *guard, *synchronisation, *update;
    Use use; /* unless the synchronisation says it */
} DrawnEdge;

struct Template {
    Token name;
    const Token *parameters, *declarations;
    VECTOR(DrawnLocation) locations;
    VECTOR(DrawnEdge) edges;
};

typedef struct {
    const Token *declarations, *instantiations, *system;
    VECTOR(Template) templates;
    bool is_ecdar; /* every template is a process, and channels need no declaration */
} Document;

void build_model(Model *model, Document *document);

void build_process(const Parser *parser, const Token *name, const Template *template, const Expressions *arguments,
                   bool is_ecdar);

/* Declares the parameters, which end at ")" or with the text, in the parser's scope. */
void bind_parameters(Parser *parser, const Token *process, const Expressions *arguments);

/* In ECDAR, a channel that is not declared is made. */
Expression *read_channel(Parser *parser, bool is_ecdar);

#endif
