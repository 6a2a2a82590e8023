/* A hash table from pointers to pointers, and keys that stand for several values. */
#ifndef ADA_CORE_BASE_TABLE_H
#define ADA_CORE_BASE_TABLE_H

#include "core/base/arena.h"

/* All zero is an empty one. */
typedef struct ada_table {
  struct ada_table_entry *entries;
  size_t count, capacity;
} ada_table;

void *ada_table_get(const ada_table *table, const void *key);
void ada_table_put(ada_table *table, const void *key, const void *value);

/* Keys that are made from the same parts are the same pointer. They last as long as the compiler.
 */
typedef const struct ada_key_node *ada_key;

ada_key ada_named_key(const char *name);
ada_key ada_extended_key(ada_key prefix, const uint64_t *parts, size_t count);

/* A part is a number, or a pointer or a string in one of these. */
#define ADA_TEXT_PART(text) ADA_PART(ada_named_key(text))
#define ADA_PART(pointer) ((uint64_t)(uintptr_t)(pointer))
#define ADA_EXTENDED_KEY(prefix, ...)                       \
  ada_extended_key(prefix, (const uint64_t[]){__VA_ARGS__}, \
                   ADA_COUNT(((const uint64_t[]){__VA_ARGS__})))
#define ADA_KEY(name, ...) ADA_EXTENDED_KEY(ada_named_key(name), __VA_ARGS__)

#endif
