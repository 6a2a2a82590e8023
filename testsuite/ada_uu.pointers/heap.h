/* An allocator that counts, and fails on request. */
#ifndef HEAP_H
#define HEAP_H

#include "check.h"

static long live_blocks, allocations, failing_allocation = -1;
static size_t largest_block;
static void *newest_block; /* so that a linter, which does not know ada_free, sees no leak */

static inline void *allocate(size_t size) {
  CHECK(size != 0);
  if (allocations++ == failing_allocation)
    return NULL;
  live_blocks++;
  largest_block = size > largest_block ? size : largest_block;
  newest_block = malloc(size);
  return memset(newest_block, 0xa5, size);
}

static inline void release(void *block) {
  CHECK(block != NULL);
  live_blocks--;
  free(block);
}

static inline void *duplicate(const void *bytes, size_t size) { return memcpy(allocate(size), bytes, size); }

#define TEXT(literal) (char *)duplicate(literal, sizeof(literal))
#define NEW(T, ...) (T *)duplicate(&(T){__VA_ARGS__}, sizeof(T))
#define ARRAY(T, ...) (T *)duplicate((T[]){__VA_ARGS__}, sizeof((T[]){__VA_ARGS__}))

/* A callback stream that moves at most five bytes at a time. */
struct tape {
  unsigned char *bytes;
  size_t size, position;
};

static inline size_t advance_tape(struct tape *tape, size_t size) {
  size = size < 5 ? size : 5;
  size = size < tape->size - tape->position ? size : tape->size - tape->position;
  tape->position += size;
  return size;
}

static inline ptrdiff_t read_tape(void *context, void *buffer, size_t size) {
  struct tape *tape = context;
  size = advance_tape(tape, size);
  memcpy(buffer, tape->bytes + tape->position - size, size);
  return (ptrdiff_t)size;
}

static inline ptrdiff_t write_tape(void *context, const void *buffer, size_t size) {
  struct tape *tape = context;
  size = advance_tape(tape, size);
  memcpy(tape->bytes + tape->position - size, buffer, size);
  return (ptrdiff_t)size;
}

#endif
