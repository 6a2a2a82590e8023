// Seeded: values survive a round trip, and damaged input gives a status or a valid value.
// Values start as malloc left them, so that Valgrind can see padding reach the output.
// { dg-do run }
#include "check.h"
#include "number.h"
#include "random.h"

enum shape { EMPTY = -1,
             FLAGS = 4,
             LIST,
             NESTED = 900,
};
typedef short digit ADA_RANGE(0, 9);

// With one variant part and no loop, it is read in place.
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(shape, enum shape, EMPTY), ADA_DISCRIMINANT(wide, bool, false)) direct {
  digit d;
  union ADA_CASE(shape) ADA_NULL_WHEN(EMPTY) {
    struct {
      signed a : 5;
      bool b : 1;
      enum kind k : 2;
    } flags ADA_WHEN(FLAGS);
    char list[5] ADA_WHEN(LIST);
    union ADA_CASE(wide) {
      float f ADA_WHEN(false);
      long double x ADA_WHEN(true);
    } nested ADA_WHEN(NESTED);
  } u;
  short shape;
  bool wide : 1;
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(count, unsigned char, 0)) counted {
  enum ADA_FLAGS { LOW = 1,
                   HIGH = 64 } sets[7] ADA_LENGTH(count);
  unsigned char count;
};
struct staged {
  struct counted counted;
  struct direct items[3];
  tagged number;
  digit digits[10];
};

static void fill_direct(struct direct *v) {
  v->d = (digit)random_below(10);
  v->wide = random_below(2);
  v->shape = (const short[]){EMPTY, FLAGS, LIST, NESTED}[random_below(4)];
  if (v->shape == FLAGS)
    v->u.flags.a = (int)random_below(32) - 16, v->u.flags.b = random_below(2), v->u.flags.k = (enum kind)random_below(3);
  for (int i = 0; v->shape == LIST && i < 5; i++)
    v->u.list[i] = (char)random_bits();
  if (v->shape == NESTED && v->wide)
    v->u.nested.x = (long double)(int)random_bits() / 8;
  else if (v->shape == NESTED)
    v->u.nested.f = (float)(int)random_bits();
}

static void fill_staged(struct staged *v) {
  for (int i = 0; i < 3; i++)
    fill_direct(&v->items[i]);
  v->number.kind = PAIR, v->number.unit = 'u', v->number.u.pair.a = 1, v->number.u.pair.b = (short)random_bits();
  v->counted.count = (unsigned char)random_below(8);
  for (int i = 0; i < v->counted.count; i++)
    v->counted.sets[i] = random_bits() & (LOW | HIGH);
  for (int i = 0; i < 10; i++)
    v->digits[i] = (digit)random_below(10);
}

static FILE *sink;
static int accepted, refused;

#define PROPERTY(T, fill)                                                                                     \
  static ada_status try_##T(const unsigned char *bytes, size_t size, ada_format format, struct T *target) {   \
    unsigned char *exact = malloc(size + !size), before[sizeof *target];                                      \
    memcpy(exact, bytes, size);                                                                               \
    memset(target, 0xa5, sizeof *target);                                                                     \
    memset(before, 0xa5, sizeof before);                                                                      \
    ada_stream in = ada_memory_stream(exact, size);                                                           \
    ada_stream_set_format(&in, format);                                                                       \
    ada_status status = ada_read(&in, *target);                                                               \
    CHECK(status == ADA_OK ? ada_valid(*target) : ada_unchecked(memcmp(before, target, sizeof before)) == 0); \
    free(exact);                                                                                              \
    return status;                                                                                            \
  }                                                                                                           \
  static void check_##T(ada_format format) {                                                                  \
    struct T *value = malloc(sizeof *value), copy;                                                            \
    unsigned char bytes[256];                                                                                 \
    fill(value);                                                                                              \
    ada_stream out = ada_memory_stream(bytes, sizeof bytes);                                                  \
    ada_stream_set_format(&out, format);                                                                      \
    CHECK(ada_write(&out, *value) == ADA_OK);                                                                 \
    size_t size = ada_stream_position(&out);                                                                  \
    CHECK(fwrite(bytes, 1, size, sink) == size && fflush(sink) == 0);                                         \
    CHECK(try_##T(bytes, size, format, &copy) == ADA_OK && ada_equal(*value, copy));                          \
    char image[600], image_of_copy[600];                                                                      \
    CHECK(ada_image(image, sizeof image, *value) == ada_image(image_of_copy, sizeof image_of_copy, copy));    \
    CHECK(ada_hash(*value) == ada_hash(copy) && !strcmp(image, image_of_copy) && !strchr(image, '\n'));       \
    for (size_t cut = 0; cut < size; cut++)                                                                   \
      CHECK(try_##T(bytes, cut, format, &copy) == ADA_END_ERROR);                                             \
    for (int i = 0; i < 20; i++) {                                                                            \
      size_t at = random_below((unsigned)size);                                                               \
      unsigned char saved = bytes[at];                                                                        \
      bytes[at] = (unsigned char)(i % 2 ? random_bits() : saved ^ 1U << random_below(8));                     \
      ++*(try_##T(bytes, size, format, &copy) == ADA_OK ? &accepted : &refused);                              \
      bytes[at] = saved;                                                                                      \
    }                                                                                                         \
    free(value);                                                                                              \
  }
// NOLINTBEGIN(clang-analyzer-core.uninitialized.Assign): ada_write fills the bytes
PROPERTY(direct, fill_direct)
PROPERTY(staged, fill_staged)
// NOLINTEND(clang-analyzer-core.uninitialized.Assign)

int main(void) {
  random_state = 216;
  sink = fopen("/dev/null", "wb");
  for (int i = 0; i < 400; i++) {
    check_direct((ada_format)(i % 2));
    check_staged((ada_format)(i % 2));
  }
  fclose(sink);
  CHECK(accepted > 1000 && refused > 1000);
  return 0;
}
