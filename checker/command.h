/* What the commands of all checkers share: their options, operands, report and exit status. */
#ifndef CHECKER_COMMAND_H
#define CHECKER_COMMAND_H

#include "checker/result.h"
#include "support/cli/options.h"
#include "support/io/kind.h"
#include "support/io/output.h"

typedef struct {
    const char *const *extensions; /* of models, ended by null */
    bool reads_folders;
    FileKind foreign_properties; /* another tool's, which -f reads too */

    Arguments given;
    const char *witness, *plot;
    bool json, strict;
    CommandLine line;
    size_t formula_operands;
    Properties properties;
    Output *output;
} Checker;

#define CHECKER_OPTIONS(checker) \
    {"formula", 'e', "FORMULA", "check FORMULA; may be repeated", .list = &(checker).given}, \
        {"file", 'f', "FILE", "check the properties in FILE; may be repeated", .list = &(checker).given}, \
        {"witness", 0, "FILE", "write the evidence for the first failure, or else the first verdict", \
         .text = &(checker).witness}, \
        {"json", 0, NULL, "print the results as one JSON object", .flag = &(checker).json}, \
    { \
        "strict", 0, NULL, "make the warnings about formulas errors", .flag = &(checker).strict \
    }

/* Reads the command line, and opens the output. */
void checker_start(Checker *checker, const Command *command, int argc, char **argv);
void checker_end(Checker *checker);

const char *checker_model(const Checker *checker);

/* False if the user gave no formula and no file. */
bool checker_read_properties(Checker *checker, void (*add_formula)(Properties *properties, const char *text),
                             void (*add_file)(Properties *properties, const Source *source));

/* Prints the warnings, the witness and the report, and frees the findings. */
Status checker_report(Checker *checker, Findings *findings);

#endif
