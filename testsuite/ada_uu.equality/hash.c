// Seeded: ada_hash agrees with ada_equal, and each live bit reaches each bit of it.
// { dg-do run }
#include "check.h"
#include "number.h"
#include "random.h"

#include <stdint.h>

struct name {
  char letter;
};
static bool same_name(const struct name *a, const struct name *b) { return (a->letter | 32) == (b->letter | 32); }
static uint64_t hash_name(const struct name *x) { return (uint64_t)(x->letter | 32); }
ADA_OVERRIDE(struct name, equal, same_name);
ADA_OVERRIDE(struct name, hash, hash_name);

struct large {
  tagged items[3];
  unsigned bits : 5;
  unsigned char bytes[77];
  struct name name;
};
struct reals {
  float f;
  double d;
  long double x;
};

static void scramble(void *object, size_t size) {
  for (size_t i = 0; i < size; i++)
    ((unsigned char *)object)[i] = (unsigned char)(random_bits() & (i % 4 == 3 || i % 8 == 0 ? 0xbf : 0xff));
}

static void fill_tagged(tagged *x, enum kind kind) {
  scramble(x, sizeof *x);
  x->kind = kind;
}

static void fill_large(struct large *x, enum kind kind) {
  scramble(x, sizeof *x);
  for (int i = 0; i < 3; i++)
    x->items[i].kind = (enum kind)((kind + i) % 3);
}

static void fill_word(uint32_t *x, enum kind kind) { *x = (uint32_t)random_bits() >> 4 * kind; }

enum { SAMPLES = 600 };

// A fair coin leaves these bounds once in 10**12 tries.
static void check_flips(const int *flips, int tries) {
  for (int i = 0; tries == SAMPLES && i < 64; i++)
    CHECK(flips[i] > SAMPLES * 35 / 100 && flips[i] < SAMPLES * 65 / 100);
}

// Elements of an array and other objects may take different code, but give one hash.
#define AVALANCHE(T, fill, kind, stride)                                          \
  for (size_t bit = 0; bit < 8 * sizeof(T); bit += (stride)) {                    \
    int flips[64] = {0}, tries = 0;                                               \
    for (int sample = 0; sample < SAMPLES; sample++) {                            \
      T pair[2], *other = &pair[1];                                               \
      fill(&pair[0], kind);                                                       \
      memcpy(other, &pair[0], sizeof(T));                                         \
      ((unsigned char *)other)[bit / 8] ^= (unsigned char)(1U << bit % 8);        \
      uint64_t change = ada_hash(pair[0]) ^ ada_hash(*other);                     \
      CHECK(ada_hash(pair[1]) == ada_hash(*other));                               \
      CHECK(ada_equal(pair[0], pair[1]) == ada_equal(pair[0], *other));           \
      CHECK(!ada_equal(*other, *other) || ada_equal(pair[0], *other) == !change); \
      tries += change != 0;                                                       \
      for (int i = 0; i < 64; i++)                                                \
        flips[i] += (int)(change >> i & 1);                                       \
    }                                                                             \
    check_flips(flips, tries);                                                    \
  }

// No byte past the live variant exists, as the sanitizers confirm.
static void check_short_objects(void) {
  const size_t size = offsetof(tagged, u) + sizeof(int);
  tagged whole[2] = {{INT, 'u', {.i = 5}}};
  tagged *volatile cut = memcpy(malloc(size), whole, size);
  CHECK(ada_equal(cut[0], whole[0]) && ada_equal(*cut, *cut) && ada_hash(cut[0]) == ada_hash(whole[0]));
  free(cut);
}

int main(void) {
  check_short_objects();
  random_state = 38;
  for (enum kind kind = INT; kind <= PAIR; kind++) {
    AVALANCHE(uint32_t, fill_word, kind, 1)
    AVALANCHE(tagged, fill_tagged, kind, 1)
    AVALANCHE(struct large, fill_large, kind, 13)
  }

  CHECK(ada_hash((struct reals){0.0F, -0.0, 0.0L}) == ada_hash((struct reals){-0.0F, 0.0, -0.0L}));
  CHECK(ada_hash((struct reals){1, 1, 1}) != ada_hash((struct reals){1, 1, -1}));
  tagged zeros[2] = {{REAL, 0, {.d = 0.0}}, {REAL, 0, {.d = -0.0}}}, nans[2] = {{REAL, 0, {.d = __builtin_nan("")}}};
  CHECK(ada_equal(zeros[0], zeros[1]) && ada_hash(zeros[0]) == ada_hash(zeros[1]) && !ada_equal(nans[0], nans[0]));
  CHECK(ada_hash((struct name){'a'}) == 'a');

  static struct number unknown = {'u', {.i = 0}};
  static int_number known = {'u', {.i = 0}};
  static volatile enum kind kind = INT;
  CHECK(ada_hash(known) == ada_hash(ada_view(unknown, kind)) && ada_hash(known) != ada_hash(ada_view(unknown, PAIR)));
  RAISES(ADA_PROGRAM_ERROR, ada_hash(unknown)); // { dg-warning {'ada_hash' will raise Program_Error} }
  return 0;
}
