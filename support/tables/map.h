/* A hash table from 64-bit keys to numbers other than NONE. A zeroed map is empty. */
#ifndef SUPPORT_MAP_H
#define SUPPORT_MAP_H

#include "support/tables/hash.h"

typedef struct {
    uint64_t key;
    uint32_t successor; /* the value plus one, so that zeroed memory is empty */
} MapSlot;

typedef struct {
    MapSlot *slots;
    size_t mask, count;
} Map;

static inline uint64_t pair_key(uint32_t a, uint32_t b)
{
    return (uint64_t)a << 32 | b;
}

static inline MapSlot *map_slot(const Map *map, uint64_t key)
{
    size_t at = (hash_mix(key) >> 32) & map->mask;
    while (map->slots[at].successor != 0 && map->slots[at].key != key)
        at = (at + 1) & map->mask;
    return &map->slots[at];
}

/* The key's value, or NONE. */
static inline uint32_t map_get(const Map *map, uint64_t key)
{
    return map->slots ? map_slot(map, key)->successor - 1 : NONE;
}

void map_put(Map *map, uint64_t key, uint32_t value);

/* Adds the key to a map that serves as a set. Whether it is new. */
bool map_add(Map *map, uint64_t key);

/* Leaves the map empty and fit for use. */
void map_free(Map *map);

#endif
