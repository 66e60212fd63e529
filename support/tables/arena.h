/* Many small allocations with one lifetime. A zeroed arena is empty. */
#ifndef SUPPORT_ARENA_H
#define SUPPORT_ARENA_H

#include "support/tables/vector.h"

typedef struct {
    VECTOR(char *) blocks;
    char *free;
    size_t left;
} Arena;

/* Zeroed, and aligned for pointers and 64-bit numbers. */
void *arena_allocate(Arena *arena, size_t bytes) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *data, size_t bytes) __attribute__((returns_nonnull));
char *arena_string(Arena *arena, const char *text, size_t length) __attribute__((returns_nonnull));
void arena_free(Arena *arena);

#define ARENA_NEW(arena, Type) ((Type *)arena_allocate(arena, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_allocate(arena, (count) * sizeof(Type)))

/* PUSH, for a vector whose items the arena owns. */
#define APPEND(arena, vector, ...) \
    ((vector).count == (vector).capacity \
         ? (void)((vector).items = arena_grow(arena, (vector).items, &(vector).capacity, sizeof *(vector).items)) \
         : (void)0, \
     (vector).items[(vector).count] = __VA_ARGS__, (void)(vector).count++)

void *arena_grow(Arena *arena, const void *items, size_t *capacity, size_t size) __attribute__((returns_nonnull));

#endif
