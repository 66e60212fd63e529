#include "support/tables/arena.h"

#include <string.h>

enum { ALIGNMENT = 8, BLOCK_BYTES = 32 << 10 };

static char *add_block(Arena *arena, size_t bytes)
{
    PUSH(arena->blocks, allocate(bytes, 1));
    return LAST(arena->blocks);
}

void *arena_allocate(Arena *arena, size_t bytes)
{
    if (SANITIZED)
        return add_block(arena, bytes);
    bytes = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (bytes > BLOCK_BYTES / 4)
        return add_block(arena, bytes);
    if (bytes >= arena->left) {
        arena->free = add_block(arena, BLOCK_BYTES);
        arena->left = BLOCK_BYTES;
    }
    arena->free += bytes;
    arena->left -= bytes;
    return arena->free - bytes;
}

static void *copy_into_larger(Arena *arena, const void *data, size_t bytes, size_t room)
{
    void *copy = arena_allocate(arena, room);
    if (bytes > 0)
        memcpy(copy, data, bytes);
    return copy;
}

void *arena_copy(Arena *arena, const void *data, size_t bytes)
{
    return copy_into_larger(arena, data, bytes, bytes);
}

char *arena_string(Arena *arena, const char *text, size_t length)
{
    return copy_into_larger(arena, text, length, length + 1);
}

void *arena_grow(Arena *arena, const void *items, size_t *capacity, size_t size)
{
    size_t used = *capacity * size;
    *capacity = *capacity ? *capacity * 2 : 2;
    return copy_into_larger(arena, items, used, *capacity * size);
}

void arena_free(Arena *arena)
{
    FOR_EACH(char *, block, arena->blocks)
        release(*block);
    release(arena->blocks.items);
    *arena = (Arena){0};
}
