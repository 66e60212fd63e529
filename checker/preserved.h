/* Warnings about formulas whose verdict on a state-class graph need not be that of the timed model. */
#ifndef CHECKER_PRESERVED_H
#define CHECKER_PRESERVED_H

#include "checker/result.h"

void warn_of_unpreserved(Findings *findings, bool fair);

#endif
