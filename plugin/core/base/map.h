/* A hash table from strings to pointers. All zero is an empty one. */
#ifndef ADA_CORE_BASE_MAP_H
#define ADA_CORE_BASE_MAP_H

#include "core/base/arena.h"

typedef struct ada_map {
  struct ada_map_entry *entries;
  size_t count;
  size_t capacity;
} ada_map;

uint64_t ada_hash_of_string(const char *text);
void *ada_map_get(const ada_map *map, const char *key);

/* KEY must outlive the map. */
void ada_map_put(ada_map *map, const char *key, void *value);

#endif
