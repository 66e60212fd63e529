/* Findings, for people and for programs. */
#ifndef CHECKER_REPORT_H
#define CHECKER_REPORT_H

#include "checker/result.h"
#include "support/io/output.h"

const char *verdict_name(Verdict verdict);

void report_in_words(Output *output, const Findings *findings);
void report_as_json(Output *output, const Findings *findings);

#endif
