/* The scopes of UPPAAL's language. Scope 0 is the global one. */
#ifndef UPPAAL_NAMES_H
#define UPPAAL_NAMES_H

#include "timed/automata/formats/tokens.h"

typedef struct Template Template;

/* What a process is made from: a template, or a line `Name(parameters) = Other(arguments);`. */
typedef struct {
    const Template *template;
    const Token *parameters, *definition;
} Blueprint;

/* Just one of the four is set. */
typedef struct {
    const Expression *value;
    const Type *type;
    const Function *function;
    const Blueprint *blueprint;
    const char *name;
    Span span;
    uint32_t scope;
} Symbol;

struct Names {
    Strings words;
    Map numbers; /* of symbols, by scope and word */
    VECTOR(Symbol) symbols;
    Numbers parents; /* of scopes */
    size_t operands; /* that have been read, with every repetition */
};

Names *name_table_new(void);
void names_free(Names *names);

uint32_t scope_within(Names *names, uint32_t parent);
void declare(Names *names, uint32_t scope, const Token *name, Symbol symbol);

/* Null if there is none; good until the next declaration. The second looks in the enclosing scopes too. */
const Symbol *symbol_in(const Names *names, uint32_t scope, const char *name);
const Symbol *symbol_from(const Names *names, uint32_t scope, const char *name);

_Noreturn void fail_no_symbol(const Names *names, uint32_t scope, const Token *name, const char *kind);

#endif
