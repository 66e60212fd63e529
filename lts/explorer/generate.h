/* The back end of every command that turns a model into a transition system. */
#ifndef LTS_GENERATE_H
#define LTS_GENERATE_H

#include "lts/explorer/explorer.h"
#include "lts/formats/writer.h"
#include "lts/reduction/reduce.h"
#include "support/cli/options.h"

typedef struct {
    const char *path; /* null for standard output */
    LtsFormat format;
    uint64_t max_states;
    unsigned threads;        /* 0 for as many as suit the machine */
    Equivalence equivalence; /* if reducing */
    bool reducing, count_only, quiet, verbose;
} GenerateOptions;

/* The same, as they were typed. */
typedef struct {
    const char *format, *equivalence;
    uint64_t max_states, threads;
    bool count_only, verbose;
} GenerateArguments;

#define GENERATE_OPTIONS(arguments) \
    FORMAT_OPTION((arguments).format), \
        {"max-states", 0, "N", "stop at N states, and mark the output as partial", .number = &(arguments).max_states}, \
        {"threads", 0, "N", "expand states on N threads; the output is the same", .number = &(arguments).threads}, \
        {"reduce", 0, "EQUIVALENCE", "write the minimal system: strong, branching, divbranching, ...", \
         .text = &(arguments).equivalence}, \
    { \
        "count", 0, NULL, "print only the numbers of states and transitions", .flag = &(arguments).count_only \
    }

GenerateOptions generate_options(const GenerateArguments *arguments, const CommandLine *line);

/* Explores the language into a new graph that holds its labels, and writes what it finds: as it goes, or once it is
 * reduced. */
Status generate(NextState language, Graph *graph, const GenerateOptions *options);

/* Writes a graph that was made in some other way, or its counts. */
void generate_whole(Output *output, const Graph *graph, const GenerateOptions *options);

void write_counts(Output *output, Tally tally);

/* Closes the output of a search that has met no error, and warns if it is partial. */
Status generate_close(Output *output, Tally tally, const GenerateOptions *options);

/* Tells how to get to the error with which the language abandoned the search. */
void print_trace(Numbers trace, const Labels *labels);
void print_explorer_trace(Explorer *explorer, const Labels *labels);

#endif
