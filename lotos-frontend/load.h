/* From a file to a program: reads, checks and compiles. */
#ifndef LOTOS_LOAD_H
#define LOTOS_LOAD_H

#include "lotos-frontend/behaviour/program.h"
#include "lotos-frontend/syntax/include.h"

typedef struct {
    Folders folders; /* for libraries */
    bool quiet;
} LoadOptions;

/* Reports every static error, and abandons the job if there is one. */
Program *load_program(const char *path, const LoadOptions *options);

#endif
