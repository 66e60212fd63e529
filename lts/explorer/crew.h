/* Threads that expand states ahead of the explorer. They speculate, so they never change the language's tables; a state
   that would is left as a *gap*, for the explorer to expand while they stand still. Chunks come back in the order in
   which they were posted, so the numbering of states is the same for any number of threads. */
#ifndef LTS_CREW_H
#define LTS_CREW_H

#include "lts/explorer/next_state.h"

typedef struct {
    VECTOR(Word) sources;
    size_t width, count; /* of those */
    Successors successors;
    Numbers row_ends; /* by source, within the successors */
    Numbers gaps;     /* the sources, in order, whose rows are missing */
} Chunk;

typedef struct Crew Crew;

/* The caller is one of the threads. */
Crew *crew_new(NextState language, unsigned threads);
void crew_free(Crew *crew);

/* How many chunks are posted and not yet dropped, and whether there is room for another. */
size_t crew_backlog(const Crew *crew);
bool crew_has_room(const Crew *crew);

void crew_post(Crew *crew, const Word *states, size_t width, size_t count);

/* The oldest chunk, once it is expanded. The caller helps while it waits. */
Chunk *crew_await(Crew *crew);
void crew_drop(Crew *crew);

/* Between these, the caller alone runs the language. */
void crew_halt(Crew *crew);
void crew_resume(Crew *crew);

/* How many threads the process may run at once. */
unsigned processors_available(void);

#endif
