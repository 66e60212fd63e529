/* Formulas as text that reads back as the same formula. */
#ifndef EBBTTL_PRINT_H
#define EBBTTL_PRINT_H

#include "ebbttl/formula.h"

/* With every macro expanded. */
void formula_print_expanded(Text *text, const Formula *formula);

/* With the built-in macros as they were written. `values` is as for pattern_print. */
void formula_print(Text *text, const Formula *formula, const char *const *values);

#endif
