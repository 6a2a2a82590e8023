// Each operation on a list of LENGTH nodes. They come from an arena, which saves time.
#include "check.h"

#ifndef LENGTH
#define LENGTH 10000000
#endif

struct list {
  char value;
  struct list *next ADA_OWNED;
};

static struct list nodes[LENGTH], arena[LENGTH];
static unsigned char bytes[2 * LENGTH];
static long taken;

static void *take(size_t size) { return size == sizeof *arena ? &arena[taken++] : NULL; }
static void give_back(void *node) { taken -= node != NULL; }

int main(void) {
  for (long i = 1; i < LENGTH; i++)
    nodes[i - 1] = (struct list){(char)('a' + i % 26), &nodes[i]};
  ada_set_allocator(take, give_back);
  struct list other;
  CHECK(ada_valid(nodes[0]) && ada_image(NULL, 0, nodes[0]) > LENGTH);
  CHECK(ada_copy(other, nodes[0]) == ADA_OK && ada_hash(other) == ada_hash(nodes[0]));
  ada_free(other);
  CHECK(taken == 0);
  ada_stream out = ada_memory_stream(bytes, sizeof bytes), in = out;
  ada_stream_set_limit(&in, sizeof arena);
  CHECK(ada_write(&out, nodes[0]) == ADA_OK && ada_read(&in, other) == ADA_OK && ada_equal(other, nodes[0]));
  nodes[LENGTH - 1].next = &nodes[LENGTH / 2];
  RAISES(ADA_STORAGE_ERROR, ada_free(nodes[0]));
  return 0;
}
