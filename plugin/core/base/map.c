#include "core/base/map.h"

#include <string.h>

struct ada_map_entry {
  const char *key;
  void *value;
};

/* FNV-1a */
uint64_t ada_hash_of_string(const char *text) {
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  for (; *text; text++)
    hash = (hash ^ (unsigned char)*text) * UINT64_C(0x100000001b3);
  return hash;
}

static struct ada_map_entry *entry_for(const ada_map *map, const char *key) {
  uint64_t hash = ada_hash_of_string(key);
  for (size_t i = (size_t)(hash ^ hash >> 32);; i++) {
    struct ada_map_entry *entry = &map->entries[i & (map->capacity - 1)];
    if (!entry->key || strcmp(entry->key, key) == 0)
      return entry;
  }
}

void *ada_map_get(const ada_map *map, const char *key) {
  return map->count ? entry_for(map, key)->value : NULL;
}

static void grow(ada_map *map) {
  ada_map old = *map;
  map->capacity = old.capacity ? 2 * old.capacity : 8;
  map->entries = ADA_NEW_ARRAY(struct ada_map_entry, map->capacity);
  for (size_t i = 0; i < old.capacity; i++)
    if (old.entries[i].key)
      *entry_for(map, old.entries[i].key) = old.entries[i];
}

void ada_map_put(ada_map *map, const char *key, void *value) {
  if (2 * map->count >= map->capacity)
    grow(map);
  struct ada_map_entry *entry = entry_for(map, key);
  map->count += !entry->key;
  *entry = (struct ada_map_entry){key, value};
}
