/* trees time|count NODES: as records.c, for the operations on one random tree. */
#include "race.h"
#include "random.h"
#include "tree.h"

#include <ada/pointers.h>

#include <malloc.h>
#include <string.h>

enum { MOST_NAME = 12, MOST_TEXT = 40, MOST_ITEMS = 8, ROOM_FOR_NODE = 200 };

static bool is_counting;

static char *some_text(unsigned most) {
  unsigned length = 1 + random_below(most);
  char *text = calloc(length + 1, 1);
  while (length--)
    text[length] = (char)('a' + random_below(26));
  return text;
}

/* NODE and what is under it are COUNT nodes. */
static void grow(struct node *node, unsigned count) {
  node->name = random_below(4) ? some_text(MOST_NAME) : NULL;
  node->kind = (count-- > 1 ? ARRAY : NUMBER) + random_below(2);
  if (node->kind == NUMBER) {
    node->u.number = (int32_t)random_below(100000);
  } else if (node->kind == TEXT) {
    node->u.text = some_text(MOST_TEXT);
  } else if (node->kind == ARRAY) {
    unsigned items = node->u.array.count =
        1 + random_below(count < MOST_ITEMS ? count : MOST_ITEMS);
    node->u.array.items = calloc(items, sizeof *node);
    for (unsigned i = 0; i < items; i++)
      grow(&node->u.array.items[i], (count + i) / items);
  } else {
    unsigned left = random_below(count + 1);
    if (left)
      grow(node->u.pair.left = calloc(1, sizeof *node), left);
    if (count - left)
      grow(node->u.pair.right = calloc(1, sizeof *node), count - left);
  }
}

/* Only RUN is measured. The other two may be null. */
struct contender {
  tree_work *prepare, *run, *clean;
};

static struct job jobs[2];

/* One round that is not measured leaves the heap as later rounds find it. */
static void race(const char *name, struct contender ours, struct contender theirs,
                 uint64_t results[2]) {
  double ratios[ROUNDS];
  for (int round = -1; round < (is_counting ? 1 : ROUNDS); round++) {
    double times[2];
    for (int turn = 0; turn < 2; turn++) {
      int who = (turn + round + 2) % 2;
      struct contender entry = who ? theirs : ours;
      require(!entry.prepare || entry.prepare(&jobs[who]), name);
      double start = seconds();
      CALLGRIND_ZERO_STATS;
      results[who] = entry.run(&jobs[who]);
      if (round >= 0)
        CALLGRIND_DUMP_STATS_AT(name);
      times[who] = seconds() - start;
      require(results[who] && (!entry.clean || entry.clean(&jobs[who])), name);
    }
    if (round >= 0)
      ratios[round] = times[0] / times[1];
  }
  if (!is_counting)
    print_median(name, ratios);
}

/* Freed blocks are merged at once, so that neither contender pays for the other's. */
static uint64_t settle(const struct job *job) {
  (void)job;
  malloc_trim((size_t)-1 / 4);
  return true;
}

static uint64_t check_and_free(const struct job *job) {
  return hand_equal(job) && hand_free(job) && settle(job);
}

static uint64_t free_rpc(const struct job *job) {
  return rpc_free(job) && settle(job);
}

static unsigned char *arena;
static size_t arena_used;

static void *take_from_arena(size_t size) {
  void *block = arena + arena_used;
  arena_used += (size + sizeof(void *) - 1) & -sizeof(void *);
  return block;
}

static void leave_in_arena(void *block) {
  (void)block;
}

static uint64_t check_and_empty_arena(const struct job *job) {
  arena_used = 0;
  return hand_equal(job);
}

static void compare(const char *name, tree_work *prepare, tree_work *ours, tree_work *theirs,
                    tree_work *clean) {
  uint64_t results[2];
  race(name, (struct contender){prepare, ours, clean}, (struct contender){prepare, theirs, clean},
       results);
  require(ours == plugin_hash ||
              (results[0] == results[1] && !memcmp(jobs[0].bytes, jobs[1].bytes, jobs[0].room)),
          name);
}

int main(int argc, char **argv) {
  if (argc != 3)
    return 2;
  is_counting = strcmp(argv[1], "count") == 0;
  unsigned count = (unsigned)strtoul(argv[2], NULL, 10);
  static struct node tree, other;
  mallopt(M_TRIM_THRESHOLD, -1);
  grow(&tree, count);
  for (int i = 0; i < 2; i++)
    jobs[i] =
        (struct job){&tree, &other, calloc(count, ROOM_FOR_NODE), (size_t)count * ROOM_FOR_NODE};
  rpc_import(jobs);

  hand_copy(jobs);
  compare("equal / hand", NULL, plugin_equal, hand_equal, NULL);
  check_and_free(jobs);
  compare("hash / hand", NULL, plugin_hash, hand_hash, NULL);
  compare("valid / hand", NULL, plugin_valid, hand_valid, NULL);
  compare("image / hand", NULL, plugin_image, hand_image, NULL);
  compare("copy / hand", NULL, plugin_copy, hand_copy, check_and_free);
  compare("free / hand", hand_copy, plugin_free, hand_free, settle);
  compare("write / hand", NULL, plugin_write, hand_write, NULL);
  compare("read / hand", NULL, plugin_read, hand_read, check_and_free);

  uint64_t sizes[2];
  race("write / rpcgen", (struct contender){.run = plugin_write_xdr},
       (struct contender){.run = rpc_write}, sizes);
  race("read / rpcgen", (struct contender){NULL, plugin_read_xdr, check_and_free},
       (struct contender){NULL, rpc_read, free_rpc}, sizes);
  arena = calloc(count, ROOM_FOR_NODE);
  ada_set_allocator(take_from_arena, leave_in_arena);
  race("read into an arena / rpcgen",
       (struct contender){NULL, plugin_read_xdr, check_and_empty_arena},
       (struct contender){NULL, rpc_read, free_rpc}, sizes);
  return 0;
}
