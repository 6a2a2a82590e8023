/* Memory. The model lives as long as the compiler, so nothing is freed one object at a time. */
#ifndef ADA_CORE_BASE_ARENA_H
#define ADA_CORE_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct ada_arena {
  struct ada_chunk *chunks;
  size_t room;
} ada_arena;

/* Returns zeroed memory from the current arena. */
void *ada_allocate(size_t size);

/* Likewise, but for the caller to free. */
void *ada_allocate_alone(size_t size);

/* Makes ARENA current, or the permanent arena if it is null. Returns the one it replaces. */
ada_arena *ada_arena_use(ada_arena *arena);
void ada_arena_release(ada_arena *arena);

/* Likewise, but it keeps some memory for its next use. */
void ada_arena_clear(ada_arena *arena);

bool ada_arena_holds(const ada_arena *arena, const void *object);

#define ADA_NEW(type) ((type *)ada_allocate(sizeof(type)))
#define ADA_NEW_ARRAY(type, count) ((type *)ada_allocate(sizeof(type) * (count)))
#define ADA_COUNT(array) (sizeof(array) / sizeof *(array))

/* A growing array; all zero is an empty one. */
#define ADA_VECTOR(type) \
  struct {               \
    type *items;         \
    size_t count;        \
  }
void ada_vector_grow(void *items, size_t count, size_t item_size);
#define ADA_PUSH(vector, ...)                                                \
  (ada_vector_grow(&(vector).items, (vector).count, sizeof *(vector).items), \
   (vector).items[(vector).count] = (__VA_ARGS__), (void)(vector).count++)
#define ADA_EACH(index, vector) for (size_t index = 0; (index) < (vector).count; (index)++)

/* Sorts a vector, which may be empty. */
void ada_sort(void *items, size_t count, size_t item_size,
              int (*compare)(const void *, const void *));
#define ADA_SORT(vector, compare) \
  ada_sort((vector).items, (vector).count, sizeof *(vector).items, compare)

#endif
