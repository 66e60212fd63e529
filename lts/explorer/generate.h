/* The back end of every command that turns a model into a transition system. */
#ifndef LTS_GENERATE_H
#define LTS_GENERATE_H

#include "lts/explorer/next_state.h"
#include "lts/formats/writer.h"

typedef struct {
    const char *path; /* null for standard output */
    LtsFormat format;
    uint64_t max_states;
    uint64_t threads; /* 0 for as many as suit the machine */
    bool count_only, quiet;
} GenerateOptions;

/* Explores the language into a new graph that holds its labels, and writes what it finds as it goes. */
Status generate(NextState language, Graph *graph, const GenerateOptions *options);

#endif
