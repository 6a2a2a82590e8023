/* The properties of the types that random.tcl writes. */
#ifndef PROPERTY_H
#define PROPERTY_H

#include "heap.h"
#include "random.h"

enum kind { FIRST,
            SECOND,
            NONE };
enum { VALUES = 6,
       MOST_BLOCKS = 12,
       ROOM = 1 << 16,
       LIMIT = 1 << 14 };

/* Two values from one seed differ only in their unused bytes, and in the leaf that is to be changed. */
static int leaves, changed_leaf, fuel, filler;

static inline int leaf(unsigned limit) { return (int)random_below(limit) ^ (leaves++ == changed_leaf); }

static inline void *some_block(size_t size) { return size ? memset(allocate(size), filler, size) : NULL; }

static inline char *some_text(void) {
  unsigned size = random_below(6);
  char *text = some_block(size);
  for (unsigned i = 0; i < size; i++)
    text[i] = (char)(i + 1 < size ? 2 + leaf(250) : 0);
  return text;
}

#define EACH(count) for (int i = 0; i < (int)(count); i++)
#define MAYBE(pointer) if (((pointer) = some_block(random_below(4) && fuel-- > 0 ? sizeof *(pointer) : 0)))
#define SOME(pointer, count)                           \
  (count) = fuel-- > 0 ? random_below(3) : 0;          \
  (pointer) = some_block((count) * sizeof *(pointer)); \
  EACH(count)

struct operations {
  size_t size;
  void (*fill)(void *), (*free)(void *);
  bool (*equal)(void *, void *), (*valid)(void *);
  uint64_t (*hash)(void *);
  int (*image)(char *, void *);
  ada_status (*copy)(void *, void *), (*output)(ada_stream *, void *), (*input)(ada_stream *, void *);
};

#define OPERATIONS(T)                                                                                          \
  static void make_##T(void *x) { fill_##T(x); }                                                               \
  static void free_##T(void *x) { ada_free(*(struct T *)x); }                                                  \
  static bool equal_##T(void *x, void *y) { return ada_equal(*(struct T *)x, *(struct T *)y); }                \
  static bool valid_##T(void *x) { return ada_valid(*(struct T *)x); }                                         \
  static uint64_t hash_##T(void *x) { return ada_hash(*(struct T *)x); }                                       \
  static int image_##T(char *text, void *x) { return ada_image(text, ROOM, *(struct T *)x); }                  \
  static ada_status copy_##T(void *x, void *y) { return ada_copy(*(struct T *)x, *(struct T *)y); }            \
  static ada_status output_##T(ada_stream *s, void *x) { return ada_output(s, *(struct T *)x); }               \
  static ada_status input_##T(ada_stream *s, void *x) { return ada_input(s, *(struct T *)x); }                 \
  static const struct operations operations_##T = {sizeof(struct T), make_##T, free_##T, equal_##T, valid_##T, \
                                                   hash_##T, image_##T, copy_##T, output_##T, input_##T};

static const struct operations *type;
static void *value, *other, *untouched;

static void make(void *object, uint64_t seed, int changed) {
  random_state = seed;
  leaves = 0;
  changed_leaf = changed;
  fuel = MOST_BLOCKS;
  type->fill(memset(object, filler = (filler + 37) % 256, type->size));
}

/* Equality, the hash and the image agree on whether OTHER is VALUE. This frees OTHER. */
static void compare(bool is_same) {
  static char images[2][ROOM];
  CHECK(type->valid(other) && type->equal(value, other) == is_same && type->equal(other, value) == is_same);
  CHECK((type->hash(value) == type->hash(other)) == is_same);
  CHECK(type->image(images[0], value) < ROOM && type->image(images[1], other) < ROOM);
  CHECK(!strcmp(images[0], images[1]) == is_same && !strchr(images[0], '\n'));
  type->free(other);
}

static ada_stream stream_on(struct tape *tape, int mode) {
  ada_stream stream = mode & 1 ? ada_callback_stream(tape, read_tape, write_tape) : ada_memory_stream(tape->bytes, tape->size);
  ada_stream_set_format(&stream, mode & 2 ? ADA_FORMAT_XDR : ADA_FORMAT_NATIVE);
  ada_stream_set_limit(&stream, LIMIT);
  return stream;
}

/* Fills OTHER from SIZE bytes, or with a copy if BYTES is null. A failure must leave no trace. */
static ada_status attempt(const unsigned char *bytes, size_t size, int mode) {
  long before = live_blocks;
  struct tape tape = {malloc(size ? size : 1), size, 0};
  if (bytes)
    memcpy(tape.bytes, bytes, size);
  ada_stream stream = stream_on(&tape, mode);
  memcpy(other, untouched, type->size);
  ada_status status = bytes ? type->input(&stream, other) : type->copy(other, value);
  CHECK(!status || (live_blocks == before && !memcmp(other, untouched, type->size)));
  CHECK(largest_block <= LIMIT);
  free(tape.bytes);
  return status;
}

static void fail_each_allocation(const unsigned char *bytes, size_t size, int mode) {
  for (long i = 0, needed = live_blocks; i <= needed; i++) {
    failing_allocation = allocations + i;
    CHECK(attempt(bytes, size, mode) == (i < needed ? ADA_STORAGE_ERROR : ADA_OK));
  }
  failing_allocation = -1;
  compare(true);
}

static void test_stream(int mode) {
  static unsigned char bytes[ROOM];
  struct tape tape = {bytes, ROOM, 0};
  ada_stream stream = stream_on(&tape, mode);
  CHECK(type->output(&stream, value) == ADA_OK);
  size_t size = ada_stream_position(&stream);
  fail_each_allocation(bytes, size, mode);
  for (size_t i = 0; i < size; i++) {
    CHECK(attempt(bytes, i, mode) == ADA_END_ERROR);
    const unsigned char changes[] = {1, 0x80, (unsigned char)(1 + random_below(255))};
    for (size_t j = 0; j < sizeof changes; j++) {
      bytes[i] ^= changes[j];
      if (attempt(bytes, size, mode) == ADA_OK) {
        CHECK(type->valid(other));
        type->free(other);
      }
      bytes[i] ^= changes[j];
    }
  }
}

static void test_type(const struct operations *operations, uint64_t seed) {
  type = operations;
  value = malloc(type->size), other = malloc(type->size), untouched = memset(malloc(type->size), 0x5a, type->size);
  ada_set_allocator(allocate, release);
  for (uint64_t next = seed * VALUES; next < (seed + 1) * VALUES; next++) {
    make(value, next, -1);
    for (int changed = -1, count = leaves; changed < count; changed++) {
      make(other, next, changed);
      compare(changed < 0);
    }
    fail_each_allocation(NULL, 0, 0);
    test_stream((int)(next % 4));
    type->free(value);
    CHECK(live_blocks == 0);
  }
  free(value), free(other), free(untouched);
}

#endif
