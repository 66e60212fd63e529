/* The main line of the reason for a verdict: one path, with words between its steps. It goes as far as one path
   can explain, and then says what is so of all that follows. */
#ifndef CHECKER_STORY_H
#define CHECKER_STORY_H

#include "checker/evidence/reasons.h"

/* Gives the result its trace and remarks, if one path bears on its verdict. `edges` gets the trace's edges. */
void tell_story(Reasoner *reasoner, Question question, Result *result, Arena *arena, Numbers *edges);

#endif
