#include "timed/automata/uppaal/names.h"

#include "support/cli/suggestion.h"

#include <string.h>

Names *name_table_new(void)
{
    Names *names = NEW(Names);
    PUSH(names->parents, NONE);
    return names;
}

void names_free(Names *names)
{
    strings_free(&names->words);
    map_free(&names->numbers);
    release(names->symbols.items);
    release(names->parents.items);
    release(names);
}

uint32_t scope_within(Names *names, uint32_t parent)
{
    PUSH(names->parents, parent);
    return (uint32_t)names->parents.count - 1;
}

void declare(Names *names, uint32_t scope, const Token *name, Symbol symbol)
{
    const Symbol *earlier = symbol_in(names, scope, name->text);
    if (earlier)
        fail_at(name->span, STATUS_ERROR, "%s is already declared, on line %zu", name->text, span_line(earlier->span));
    map_put(&names->numbers, pair_key(scope, strings_intern(&names->words, name->text, strlen(name->text))),
            (uint32_t)names->symbols.count);
    symbol.name = name->text;
    symbol.span = name->span;
    symbol.scope = scope;
    PUSH(names->symbols, symbol);
}

const Symbol *symbol_in(const Names *names, uint32_t scope, const char *name)
{
    uint32_t word = strings_find(&names->words, name, strlen(name));
    uint32_t number = word == NONE ? NONE : map_get(&names->numbers, pair_key(scope, word));
    return number == NONE ? NULL : &names->symbols.items[number];
}

const Symbol *symbol_from(const Names *names, uint32_t scope, const char *name)
{
    const Symbol *symbol = NULL;
    for (; !symbol && scope != NONE; scope = names->parents.items[scope])
        symbol = symbol_in(names, scope, name);
    return symbol;
}

void fail_no_symbol(const Names *names, uint32_t scope, const Token *name, const char *kind)
{
    Strings known = {0};
    FOR_EACH(const Symbol, symbol, names->symbols)
        if (symbol_from(names, scope, symbol->name) == symbol && !token_is(name, symbol->name))
            strings_intern(&known, symbol->name, strlen(symbol->name));
    fail_undeclared(name->span, kind, &known);
}
