#include "core/base/table.h"

#include "core/base/map.h"
#include "core/base/text.h"

struct ada_table_entry {
  const void *key;
  uint64_t part; /* zero, except in the table of keys */
  const void *value;
};

/* Only its address matters. */
struct ada_key_node {
  char unused;
};

static struct ada_table_entry *entry_for(const ada_table *table, const void *key, uint64_t part) {
  const uint64_t golden_ratio = UINT64_C(0x9e3779b97f4a7c15);
  for (size_t i = (size_t)((ADA_PART(key) * golden_ratio + part) * golden_ratio >> 32);; i++) {
    struct ada_table_entry *entry = &table->entries[i & (table->capacity - 1)];
    if (!entry->key || (entry->key == key && entry->part == part))
      return entry;
  }
}

static struct ada_table_entry *added(ada_table *table, const void *key, uint64_t part) {
  if (2 * table->count >= table->capacity) {
    ada_table old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : 8;
    table->entries = ADA_NEW_ARRAY(struct ada_table_entry, table->capacity);
    for (size_t i = 0; i < old.capacity; i++)
      if (old.entries[i].key)
        *entry_for(table, old.entries[i].key, old.entries[i].part) = old.entries[i];
  }
  struct ada_table_entry *entry = entry_for(table, key, part);
  table->count += !entry->key;
  entry->key = key;
  entry->part = part;
  return entry;
}

void *ada_table_get(const ada_table *table, const void *key) {
  return table->count ? (void *)entry_for(table, key, 0)->value : NULL;
}

void ada_table_put(ada_table *table, const void *key, const void *value) {
  added(table, key, 0)->value = value;
}

ada_key ada_named_key(const char *name) {
  static ada_map named;
  if (!ada_map_get(&named, name)) {
    ada_arena *outer = ada_arena_use(NULL);
    ada_map_put(&named, ada_format("%s", name), ADA_NEW(struct ada_key_node));
    ada_arena_use(outer);
  }
  return ada_map_get(&named, name);
}

ada_key ada_extended_key(ada_key prefix, const uint64_t *parts, size_t count) {
  static ada_table extensions;
  ada_arena *outer = ada_arena_use(NULL);
  for (size_t i = 0; i < count; i++) {
    struct ada_table_entry *entry = added(&extensions, prefix, parts[i]);
    if (!entry->value)
      entry->value = ADA_NEW(struct ada_key_node);
    prefix = entry->value;
  }
  ada_arena_use(outer);
  return prefix;
}
