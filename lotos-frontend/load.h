/* From a file to a program: reads, checks and compiles. */
#ifndef LOTOS_LOAD_H
#define LOTOS_LOAD_H

#include "lotos-frontend/code/program.h"
#include "support/cli/options.h"

/* A zeroed one has the defaults. */
typedef struct {
    Arguments folders, ranges;
    const Source *source; /* the specification, if it is read already */
    const char *process;  /* another root */
    const char *query;    /* a term, which becomes the program's; it then needs no root */
    uint64_t max_rewrites;
    bool check_only; /* it needs no root */
    bool for_people;
    bool quiet;
} LoadOptions;

/* The options that every command has which runs a specification. */
#define LOAD_OPTIONS(options) \
    {"include", 'I', "DIR", "look for libraries in DIR too", .list = &(options).folders}, \
        {"process", 0, "INSTANCE", "start from INSTANCE, such as 'P [a, b] (0)'", .text = &(options).process}, \
        {"range", 0, "SORT=LOW..HIGH", "what an unconstrained input or choice ranges over", \
         .list = &(options).ranges}, \
    { \
        "max-rewrites", 0, "N", "give up an evaluation after N rewrites", .number = &(options).max_rewrites \
    }

/* Reports every static error, and abandons the job if there is one. With no path or source, the specification is just
   the library's naturals. */
Program *load_program(const char *path, const LoadOptions *options);

void load_options_free(LoadOptions *options);

#endif
