// Long chains, deep trees, cycles, and streams that ask for too much.
// { dg-do run }
#include "heap.h"

enum { LENGTH = 50000,
       MOST_NESTING = 10000 };

// The link need not be the last member.
struct list {
  struct list *next ADA_OWNED;
  char value;
};

struct tree {
  struct tree *left ADA_OWNED, *right ADA_OWNED;
};

// A chain of two types, which nests with no other pointer.
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_pair, bool, false)) value {
  bool is_pair;
  union ADA_CASE(is_pair) ADA_NULL_WHEN(false) {
    struct pair *pair ADA_WHEN(true) ADA_OWNED;
  };
};
struct pair {
  struct value head, tail;
};

// So many variants that their code is split among several routines.
#define ONE(n) struct wide *m##n ADA_WHEN(n) ADA_OWNED;
#define FOUR(n) ONE(n##1) ONE(n##2) ONE(n##3) ONE(n##4)
#define SIXTEEN(n) FOUR(n##1) FOUR(n##2) FOUR(n##3) FOUR(n##4)
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, short, 0)) wide {
  short kind;
  union ADA_CASE(kind) ADA_NULL_WHEN(ADA_OTHERS) {
    SIXTEEN(1)
    SIXTEEN(2)
    SIXTEEN(3)
    SIXTEEN(4)
    ONE(500)
  };
};

static void many_variants(void) {
  struct wide wide = {0}, copy;
  for (int i = 0; i < 2 * MOST_NESTING; i++)
    wide = i % 2 ? (struct wide){111, {.m111 = duplicate(&wide, sizeof wide)}} : (struct wide){500, {.m500 = duplicate(&wide, sizeof wide)}};
  CHECK(ada_copy(copy, wide) == ADA_OK && ada_equal(copy, wide));
  ada_free(copy);
  ada_free(wide);
}

static unsigned char *bytes;
static const size_t room = 3 * (size_t)LENGTH;

#define DEFINE(T)                                                                                        \
  static void succeeds_##T(struct T *x) {                                                                \
    struct T other;                                                                                      \
    ada_stream out = ada_memory_stream(bytes, room), in = out;                                           \
    ada_stream_set_limit(&in, (size_t)-1);                                                               \
    CHECK(ada_valid(*x) && ada_image(NULL, 0, *x) > 0 && ada_write(&out, *x) == ADA_OK);                 \
    CHECK(ada_copy(other, *x) == ADA_OK && ada_equal(*x, other) && ada_hash(*x) == ada_hash(other));     \
    ada_free(other);                                                                                     \
    CHECK(ada_read(&in, other) == ADA_OK && ada_equal(*x, other));                                       \
    ada_free(other);                                                                                     \
  }                                                                                                      \
  static void fails_##T(struct T *x) {                                                                   \
    static struct T other, zeros;                                                                        \
    ada_stream out = ada_memory_stream(bytes, room);                                                     \
    long before = live_blocks;                                                                           \
    RAISES(ADA_STORAGE_ERROR, ada_equal(*x, *x));                                                        \
    RAISES(ADA_STORAGE_ERROR, ada_hash(*x));                                                             \
    RAISES(ADA_STORAGE_ERROR, ada_valid(*x));                                                            \
    RAISES(ADA_STORAGE_ERROR, ada_image(NULL, 0, *x));                                                   \
    RAISES(ADA_STORAGE_ERROR, ada_free(*x));                                                             \
    CHECK(ada_write(&out, *x) == ADA_STORAGE_ERROR && ada_stream_position(&out) == 0);                   \
    CHECK(ada_copy(other, *x) == ADA_STORAGE_ERROR && ada_equal(other, zeros) && live_blocks == before); \
  }
DEFINE(list)
DEFINE(tree)
DEFINE(value)

static void chains(void) {
  struct list list = {NULL, 0};
  for (long i = 1; i < LENGTH; i++)
    list.next = NEW(struct list, list.next, (char)i);
  succeeds_list(&list);
  ada_free(list);

  struct value value = {0};
  for (int i = 0; i < 3 * MOST_NESTING; i++)
    value = (struct value){true, {NEW(struct pair, .tail = value)}};
  succeeds_value(&value);
  ada_free(value);
}

static void nesting(void) {
  struct tree tree = {NULL, NULL};
  struct value value = {0};
  for (int i = 0; i < MOST_NESTING; i++) {
    tree.left = NEW(struct tree, tree.left, NULL);
    value = (struct value){true, {NEW(struct pair, .head = value)}};
  }
  succeeds_tree(&tree);
  succeeds_value(&value);
  fails_tree(&(struct tree){&tree, NULL});
  fails_value(&(struct value){true, {&(struct pair){.head = value}}});
  ada_free(tree);
  ada_free(value);

  memset(bytes, true, room);
  ada_stream in = ada_memory_stream(bytes, room);
  allocations = 0;
  CHECK(ada_read(&in, tree) == ADA_STORAGE_ERROR && allocations == MOST_NESTING && !tree.left);
}

static void cycles(void) {
  struct list nodes[9];
  for (int length = 1; length <= 9; length++)
    for (int start = 0; start < length; start++) {
      for (int i = 0; i < length; i++)
        nodes[i] = (struct list){&nodes[i + 1 < length ? i + 1 : start], 0};
      fails_list(nodes);
    }
  struct tree both = {&both, &both};
  fails_tree(&both);
  struct pair pair = {.tail = {true, {&pair}}};
  fails_value(&pair.tail);
}

struct message {
  char *text ADA_STRING;
  long long count;
  int *numbers ADA_COUNT(count);
};

static ada_status load(int first, int last, const char *text, long long count, size_t limit) {
  ada_stream out = ada_memory_stream(bytes, room);
  bool present = true;
  int numbers[2] = {1, 2};
  for (int copy = 0; copy < 2; copy++) {
    CHECK(!ada_write(&out, present) && !ada_write(&out, first) && !ada_write(&out, last));
    CHECK(!ada_write(&out, *(const char(*)[2])text) && !ada_write(&out, count) && !ada_write(&out, numbers));
  }
  ada_stream in = ada_memory_stream(bytes, ada_stream_position(&out));
  if (limit)
    ada_stream_set_limit(&in, limit);
  struct message message = {"old", 7, NULL};
  largest_block = 0;
  ada_status status = ada_read(&in, message);
  CHECK(largest_block <= sizeof numbers && !strcmp(message.text, status ? "old" : text));
  if (status)
    return status;
  ada_free(message);

  // The next read has the whole limit again.
  CHECK(ada_read(&in, message) == ADA_OK);
  ada_free(message);
  return status;
}

static void untrusted(void) {
  CHECK(load(1, 2, "hi", 2, 0) == ADA_OK && load(5, 6, "hi", 2, 0) == ADA_OK);
  CHECK(load(1, 2, "hi", 2, 3 + 2 * sizeof(int)) == ADA_OK);
  CHECK(load(1, 2, "hi", 2, 2 + 2 * sizeof(int)) == ADA_STORAGE_ERROR);
  CHECK(load(1, 64 << 20, "hi", 2, 0) == ADA_STORAGE_ERROR && load(1, (64 << 20) - 1, "hi", 2, 0) == ADA_END_ERROR);
  CHECK(load(0, 1, "hi", 2, 0) == ADA_CONSTRAINT_ERROR && load(1, 2, "h\0", 2, 0) == ADA_CONSTRAINT_ERROR);
  CHECK(load(1, 2, "hi", -1, 0) == ADA_CONSTRAINT_ERROR && load(1, 2, "hi", 1000, 0) == ADA_END_ERROR);
  CHECK(load(1, 2, "hi", 1 << 24, 0) == ADA_STORAGE_ERROR && load(1, 2, "hi", 1LL << 62, (size_t)-1) == ADA_STORAGE_ERROR);
}

// Streams pass between units of different releases, so the limit has no member of its own.
_Static_assert(sizeof(ada_stream) == 10 * sizeof(void *), "the released size");

int main(void) {
  bytes = malloc(room);
  ada_set_allocator(allocate, release);
  chains();
  many_variants();
  nesting();
  cycles();
  untrusted();
  CHECK(live_blocks == 0);
  free(bytes);
  return 0;
}
