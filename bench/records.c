/* records time|count RECORDS: runs the contenders in turn on the same data, and checks that they
   agree. "time" prints a line for each comparison with its ratio. "count" is for callgrind, and
   has it dump the instructions of each contender. */
#include "contenders.h"
#include "race.h"
#include "random.h"

#include <string.h>

enum { RUN_LENGTH = 1000, ONE_DIFFERS_IN = 8, LONGEST_RECORD = 272 };

void adainit(void);

static bool is_counting;
static size_t count, room;
static unsigned char *left, *right, *input, *outputs[2], *imported;

struct entry {
  work *run;
  const void *from;
  void *to;
  size_t result;
};

/* The median ratio over rounds in which the two take turns to go first. */
static void race(const char *name, struct entry *ours, struct entry *theirs) {
  double ratios[ROUNDS];
  for (int round = 0; round < (is_counting ? 1 : ROUNDS); round++) {
    double times[2];
    for (int turn = 0; turn < 2; turn++) {
      int who = (turn + round) % 2;
      struct entry *entry = who ? theirs : ours;
      double start = seconds();
      CALLGRIND_ZERO_STATS;
      entry->result = entry->run(entry->from, entry->to, count, room);
      CALLGRIND_DUMP_STATS_AT(name);
      times[who] = seconds() - start;
    }
    ratios[round] = times[0] / times[1];
  }
  require(ours->result && theirs->result, name);
  if (!is_counting)
    print_median(name, ratios);
}

struct shape {
  const char *name;
  size_t size;
  void (*make)(void *record, enum kind kind);
  work *equal, *hand_equal, *gnat_equal, *convert, *hand_convert;
  work *write, *hand_write, *gnat_write, *read, *hand_read, *gnat_read;
  work *write_xdr, *rpc_write, *read_xdr, *rpc_read, *rpc_import;
  work *equal_elements, *hash, *hash_elements, *hand_hash;
};

static void scramble(unsigned char *bytes, size_t size) {
  for (size_t i = 0; i < size; i += sizeof(uint32_t)) {
    /* Never a NaN, as either half of a double or as a float. */
    uint32_t word = (uint32_t)random_bits() & 0xbfffffff;
    memcpy(bytes + i, &word, sizeof word);
  }
}

/* RIGHT holds LEFT's values with other unused bytes, but for one record in a few. */
static void make_data(const struct shape *shape, bool is_random) {
  scramble(left, count * shape->size);
  scramble(right, count * shape->size);
  for (size_t i = 0; i < count; i++)
    shape->make(left + i * shape->size,
                (enum kind)(is_random ? random_below(3) : i / RUN_LENGTH % 3));
  shape->write(left, input, count, room);
  shape->read(input, right, count, room);
  for (size_t i = ONE_DIFFERS_IN; i < count; i += ONE_DIFFERS_IN)
    memcpy(right + i * shape->size, left + (i - 1) * shape->size, shape->size);
}

enum outcome { SAME_RESULT, SAME_BYTES, SAME_RECORDS };

static void compare(const struct shape *shape, const char *tags, const char *what, work *ours,
                    work *theirs, enum outcome outcome) {
  char name[100];
  snprintf(name, sizeof name, "%s|%s|%s", what, shape->name, tags);
  const void *from = outcome == SAME_RECORDS ? input : left;
  struct entry a = {ours, from, outcome == SAME_RESULT ? right : outputs[0], 0};
  struct entry b = {theirs, from, outcome == SAME_RESULT ? right : outputs[1], 0};
  race(name, &a, &b);
  require(a.result == b.result, name);
  require(outcome != SAME_BYTES || memcmp(a.to, b.to, a.result) == 0, name);
  require(outcome != SAME_RECORDS || (shape->hand_equal(left, a.to, count, 0) == count &&
                                      shape->hand_equal(left, b.to, count, 0) == count),
          name);
}

/* The bytes differ, since rpcgen widens small scalars. Both must give their records back. */
static void compare_with_rpc(const struct shape *shape, const char *tags) {
  char name[100];
  memset(imported, 0, room);
  size_t size = shape->rpc_import(left, imported, count, room);
  snprintf(name, sizeof name, "write / rpcgen|%s|%s", shape->name, tags);
  race(name, &(struct entry){shape->write_xdr, left, outputs[0], 0},
       &(struct entry){shape->rpc_write, imported, outputs[1], 0});
  memset(input, 0, room);
  snprintf(name, sizeof name, "read / rpcgen|%s|%s", shape->name, tags);
  race(name, &(struct entry){shape->read_xdr, outputs[0], right, 0},
       &(struct entry){shape->rpc_read, outputs[1], input, 0});
  require(shape->hand_equal(left, right, count, 0) == count && memcmp(imported, input, size) == 0,
          name);
}

static void measure(const struct shape *shape, bool is_random) {
  const char *tags = is_random ? "random" : "predictable";
  make_data(shape, is_random);
  compare(shape, tags, "equal / hand", shape->equal, shape->hand_equal, SAME_RESULT);
  compare(shape, tags, "equal of elements / hand", shape->equal_elements, shape->hand_equal,
          SAME_RESULT);
  compare(shape, tags, "hash / hand", shape->hash, shape->hand_hash, SAME_RESULT);
  compare(shape, tags, "hash of elements / hand", shape->hash_elements, shape->hand_hash,
          SAME_RESULT);
  compare(shape, tags, "equal / GNAT", shape->equal, shape->gnat_equal, SAME_RESULT);
  compare(shape, tags, "convert / hand", shape->convert, shape->hand_convert, SAME_BYTES);
  compare(shape, tags, "write / hand", shape->write, shape->hand_write, SAME_BYTES);
  compare(shape, tags, "read / hand", shape->read, shape->hand_read, SAME_RECORDS);
  compare(shape, tags, "write / GNAT", shape->write, shape->gnat_write, SAME_BYTES);
  compare(shape, tags, "read / GNAT", shape->read, shape->gnat_read, SAME_RECORDS);
  compare_with_rpc(shape, tags);
}

/* These make random bytes a valid record. */
#define MAKE(shape, ...)                                   \
  static void make_##shape(void *record, enum kind kind) { \
    struct shape *r = record;                              \
    r->kind = kind;                                        \
    __VA_ARGS__;                                           \
  }
MAKE(scalars, if (kind == FIRST) r->u.first.flag = random_below(2))
MAKE(adjoining, (void)0)
MAKE(bits, (void)0)
MAKE(array, (void)0)
MAKE(nested, r->is_wide = (size_t)(r - (struct nested *)left) / (RUN_LENGTH / 2) % 2)

#define SHAPE(s)              \
  {#s,                        \
   sizeof(struct s),          \
   make_##s,                  \
   plugin_equal_##s,          \
   hand_equal_##s,            \
   in_ada__of_##s##__equal,   \
   plugin_convert_##s,        \
   hand_convert_##s,          \
   plugin_write_##s,          \
   hand_write_##s,            \
   in_ada__of_##s##__write,   \
   plugin_read_##s,           \
   hand_read_##s,             \
   in_ada__of_##s##__read,    \
   plugin_write_xdr_##s,      \
   rpc_write_##s,             \
   plugin_read_xdr_##s,       \
   rpc_read_##s,              \
   rpc_import_##s,            \
   plugin_equal_elements_##s, \
   plugin_hash_##s,           \
   plugin_hash_elements_##s,  \
   hand_hash_##s},
static const struct shape shapes[] = {EACH_SHAPE(SHAPE)};

int main(int argc, char **argv) {
  if (argc != 3)
    return 2;
  adainit();
  is_counting = strcmp(argv[1], "count") == 0;
  count = strtoul(argv[2], NULL, 10);
  room = count * LONGEST_RECORD;
  unsigned char **buffers[] = {&left, &right, &input, &outputs[0], &outputs[1], &imported};
  for (size_t i = 0; i < sizeof buffers / sizeof *buffers; i++)
    if (!(*buffers[i] = calloc(1, room)))
      return 1;
  for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
    measure(&shapes[i], false);
    measure(&shapes[i], true);
  }
  return 0;
}
