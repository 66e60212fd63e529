/* The command line. One table of options gives a command its parser and its --help. */
#ifndef SUPPORT_OPTIONS_H
#define SUPPORT_OPTIONS_H

#include "support/base/failure.h"
#include "support/tables/vector.h"

#include <stdbool.h>

typedef struct {
    char letter;
    const char *text;
    const char *option; /* its long name */
} Argument;

typedef VECTOR(Argument) Arguments;

/* An option sets whichever of the last four are not null. */
typedef struct {
    const char *name;
    char letter;             /* 0 if there is no short form */
    const char *placeholder; /* null if it takes no argument; in brackets if the argument is optional */
    const char *help;
    bool *flag;
    const char **text;
    uint64_t *number;
    Arguments *list; /* options may share one, which keeps their order */
} Option;

typedef struct {
    const char *name, *operands, *summary, *examples;
    const Option *options; /* ended by one with no name */
    size_t most_operands;
} Command;

/* What every command has. */
typedef struct {
    char **operands;
    size_t operand_count;
    const char *output;
    bool quiet;
} CommandLine;

/* Deals with --help, --version and --max-memory itself. */
CommandLine options_parse(const Command *command, int argc, char **argv);

/* The operand that names the input; if it is missing, "-", unless standard input is a terminal. */
const char *options_input(const CommandLine *line, size_t operand, const char *what);

/* The index of `text` among the choices, which end with NULL. */
size_t options_choice(const char *option, const char *text, const char *const *choices);

_Noreturn void usage_error(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
