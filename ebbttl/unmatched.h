/* Advice on an event that matches nothing. */
#ifndef EBBTTL_UNMATCHED_H
#define EBBTTL_UNMATCHED_H

#include "ebbttl/pattern.h"

/* What to tell the user of an event that matches none of the labels in use, with the nearest of them. */
const char *describe_unmatched(const Pattern *pattern, const Labels *labels, const Numbers *used, Arena *arena);

#endif
