#include "core/base/arena.h"

#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_BYTES = 32 * 1024, FIRST_CAPACITY = 4 };

struct ada_chunk {
  struct ada_chunk *next;
  size_t size;
  alignas(max_align_t) unsigned char bytes[];
};

static ada_arena permanent;
static ada_arena *current = &permanent;

static void *checked(void *memory) {
  if (!memory) {
    fputs("ada_unchecked_union: out of memory\n", stderr);
    exit(EXIT_FAILURE);
  }
  return memory;
}

void *ada_allocate_alone(size_t size) {
  return checked(calloc(1, size));
}

void *ada_allocate(size_t size) {
  size = (size + alignof(max_align_t) - 1) / alignof(max_align_t) * alignof(max_align_t);
  if (!current->chunks || size > current->room) {
    size_t room = size > CHUNK_BYTES ? size : CHUNK_BYTES;
    struct ada_chunk *chunk = checked(malloc(sizeof *chunk + room));
    chunk->next = current->chunks;
    chunk->size = room;
    current->chunks = chunk;
    current->room = room;
  }
  current->room -= size;
  return memset(current->chunks->bytes + current->room, 0, size);
}

ada_arena *ada_arena_use(ada_arena *arena) {
  ada_arena *previous = current;
  current = arena ? arena : &permanent;
  return previous;
}

void ada_arena_release(ada_arena *arena) {
  while (arena->chunks) {
    struct ada_chunk *next = arena->chunks->next;
    free(arena->chunks);
    arena->chunks = next;
  }
  arena->room = 0;
}

void ada_arena_clear(ada_arena *arena) {
  struct ada_chunk *kept = arena->chunks;
  if (!kept)
    return;

  ada_arena_release(&(ada_arena){.chunks = kept->next});
  kept->next = NULL;
  arena->room = kept->size;
}

bool ada_arena_holds(const ada_arena *arena, const void *object) {
  for (const struct ada_chunk *chunk = arena->chunks; chunk; chunk = chunk->next)
    if ((uintptr_t)object - (uintptr_t)chunk->bytes < chunk->size)
      return true;
  return false;
}

/* The capacity is not stored: it is the count, rounded up to a power of two. */
void ada_vector_grow(void *items, size_t count, size_t item_size) {
  bool is_full = count == 0 || (count >= FIRST_CAPACITY && (count & (count - 1)) == 0);
  if (!is_full)
    return;
  void *old;
  memcpy(&old, items, sizeof old);
  void *grown = ada_allocate((count ? 2 * count : FIRST_CAPACITY) * item_size);
  if (count)
    memcpy(grown, old, count * item_size);
  memcpy(items, &grown, sizeof grown);
}

void ada_sort(void *items, size_t count, size_t item_size,
              int (*compare)(const void *, const void *)) {
  if (count > 1)
    qsort(items, count, item_size, compare);
}
