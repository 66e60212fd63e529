#include "support/tables/map.h"

#include "support/base/speculation.h"

enum { FIRST_SIZE = 16 };

static void grow(Map *map)
{
    size_t size = map->slots ? (map->mask + 1) * 2 : FIRST_SIZE;
    Map larger = {NEW_ARRAY(MapSlot, size), size - 1, map->count};
    for (size_t k = 0; map->slots && k <= map->mask; k++)
        if (map->slots[k].successor != 0)
            *map_slot(&larger, map->slots[k].key) = map->slots[k];
    release(map->slots);
    *map = larger;
}

void map_put(Map *map, uint64_t key, uint32_t value)
{
    stop_speculating();
    if (!map->slots || map->count > map->mask / 2)
        grow(map);
    MapSlot *slot = map_slot(map, key);
    map->count += slot->successor == 0;
    *slot = (MapSlot){key, value + 1};
}

bool map_add(Map *map, uint64_t key)
{
    if (map_get(map, key) != NONE)
        return false;
    map_put(map, key, 0);
    return true;
}

void map_free(Map *map)
{
    release(map->slots);
    *map = (Map){0};
}
