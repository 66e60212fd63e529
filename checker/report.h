/* Findings, for people and for programs. */
#ifndef CHECKER_REPORT_H
#define CHECKER_REPORT_H

#include "checker/result.h"
#include "support/io/output.h"

const char *verdict_name(Verdict verdict);

/* The sentence for a run that ends with this label. */
const char *ending_of(const Labels *labels, LabelId last);

/* "fails: name: formula" */
void print_verdict(Text *text, const Result *result, bool colour);

void report_in_words(Output *output, const Findings *findings);
void report_as_json(Output *output, const Findings *findings);

#endif
