/* `library X endlib`: puts the text of X.lib in its place, once, wherever it stands. */
#ifndef LOTOS_INCLUDE_H
#define LOTOS_INCLUDE_H

#include "lotos-frontend/syntax/lexer.h"

typedef VECTOR(const char *) Folders;

typedef struct {
    Tokens text;
    Tokens library;  /* the built-in types, which are in scope everywhere, wherever they were asked for */
    uint64_t digest; /* of all the files */
} Inclusion;

/* The source's tokens with those of its libraries, which are sought beside the file that names them, beside the
   source, in the folders, and among the built-in ones. The arena keeps their text. */
Inclusion tokenise_with_libraries(const Source *source, Strings *names, const Folders *folders, Arena *arena);

#endif
