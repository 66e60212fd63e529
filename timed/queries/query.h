/* The queries of tacheck. */
#ifndef QUERIES_QUERY_H
#define QUERIES_QUERY_H

#include "timed/common/story.h"
#include "timed/exploration/composition.h"

typedef enum {
    QUERY_REFUSED,
    QUERY_POSSIBLY,           /* E<> */
    QUERY_INVARIANTLY,        /* A[] */
    QUERY_POTENTIALLY_ALWAYS, /* E[] */
    QUERY_EVENTUALLY,         /* A<> */
    QUERY_LEADS_TO,
    QUERY_RECEPTIVE,
    QUERY_CONSISTENCY,
    QUERY_DETERMINISM,
    QUERY_SIMULATION, /* these have two operands */
    QUERY_ASSUME_GUARANTEE,
    QUERY_REFINEMENT,
} QueryKind;

typedef struct {
    QueryKind kind;
    Expression *predicates[2];
    const Operand *operands[2];
} Query;

/* Of tokens that end with the query. */
Query read_query(Model *model, const Token *tokens);

/* Whether the tokens start with a word such as `receptive:`. */
bool starts_with_query_word(const Token *token);

#endif
