/* Recursive descent. The first syntax error ends the job. */
#ifndef LOTOS_PARSER_H
#define LOTOS_PARSER_H

#include "lotos-frontend/syntax/tree.h"

/* Brackets, `hide` and its kin, and `where` may nest this deep. Chains of one operator have no limit. */
enum { MAX_NESTING = 2000 };

/* The specification; or, for a file of definitions, a process with no name or body that holds them. */
Process *parse_specification(const Tokens *tokens, Arena *arena);

/* For options. */
Behaviour *parse_lone_instance(const Tokens *tokens, Arena *arena);
Expression *parse_lone_expression(const Tokens *tokens, Arena *arena);

#endif
