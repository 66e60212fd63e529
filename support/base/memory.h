/* Allocation that never returns NULL. It keeps to the process's budget, and past it fails with STATUS_UNKNOWN.
   Large blocks lie on huge pages and grow without being copied. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

enum { CACHE_LINE = 64 };

/* With -DSANITIZED, blocks have no padding and arenas no sharing, which would hide an overrun from the sanitizer. */
#ifndef SANITIZED
#define SANITIZED 0
#endif

/* `count` zeroed items. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/* The added part is not cleared. On failure the block is untouched. */
void *reallocate(void *block, size_t count, size_t size) __attribute__((returns_nonnull));

void release(void *block);

/* Has the kernel provide a large block's pages now, from its end on, where it can. The contents stay as they are. */
void populate_backwards(void *block);

#define NEW(Type) ((Type *)allocate(1, sizeof(Type)))
#define NEW_ARRAY(Type, count) ((Type *)allocate(count, sizeof(Type)))

/* Sets the budget; 0 stands for most of what the machine, the control group or ulimit allows. */
void memory_set_limit(size_t bytes);

/* Unless the user chose the budget, divides it among so many processes. */
void memory_share(unsigned processes);

size_t memory_limit(void);
size_t memory_in_use(void);

/* For a library that allocates by itself: fails if the process is over the budget, or because the library was refused.
 */
void memory_check_process(void);
_Noreturn void memory_refused(void);

/* Whether an allocation has failed. The budget is then lifted, so that the user can be told what was found. */
bool memory_has_run_out(void);

#endif
