/* C's answers to the questions of agreement.ads. Places are measured, not asked of the plugin. */
#include <stdio.h>
#include <string.h>

enum { SIZE,
       ALIGNMENT,
       FILL,
       VERIFY,
       ECHOED,
       COMPARING,
       WRITE,
       OUTPUT,
       FILL_RELATIVE,
       VERIFY_RELATIVE,
       PREPARE_A,
       PREPARE_B,
       FILL_AND_KEEP,
       SAME_OVERLAYS,
       DEFAULTS,
       IMAGE,
       PLACES,
};
enum { PLACE_FACTOR = 1000000 };

extern unsigned char agreement_bytes[];
extern long agreement_length;
extern bool agreement_is_xdr;

static bool echoed;
static unsigned char kept[1 << 16];

static void scramble(void *object, size_t size) {
  static unsigned char noise;
  noise++;
  for (size_t i = 0; i < size; i++)
    ((unsigned char *)object)[i] = noise += 37;
}

/* The bits that are set, numbered in the storage order. */
static inline long place_of_ones(const void *object, size_t size, bool is_big_endian) {
  long first = -1;
  long count = 0;
  for (size_t bit = 0; bit < 8 * size; bit++)
    if (((const unsigned char *)object)[bit / 8] >> (is_big_endian ? 7 - bit % 8 : bit % 8) & 1)
      first = count++ ? first : (long)bit;
  return first * PLACE_FACTOR + count;
}

static inline ada_stream stream_over(void *bytes, size_t size) {
  ada_stream stream = ada_memory_stream(bytes, size);
  ada_stream_set_format(&stream, agreement_is_xdr ? ADA_FORMAT_XDR : ADA_FORMAT_NATIVE);
  return stream;
}

#define ECHO(id)                                                         \
  t##id echo_##id(int before, t##id x, double real, int after) {         \
    echoed = before == 1 && holds_##id(&x) && real == 2.5 && after == 3; \
    fill_a##id(&x);                                                      \
    return x;                                                            \
  }

#define COMMON(id)                                \
  t##id a, b;                                     \
  fill_a##id(&a);                                 \
  fill_b##id(&b);                                 \
  switch (what) {                                 \
  case SIZE: return 8 * sizeof a;                 \
  case ALIGNMENT: return _Alignof(t##id);         \
  case FILL: fill_a##id(given); return 1;         \
  case PREPARE_A: prepare_a##id(given); return 1; \
  case PREPARE_B: prepare_b##id(given); return 1; \
  case FILL_AND_KEEP:                             \
    fill_a##id(given);                            \
    memcpy(kept, given, sizeof a);                \
    return 1;                                     \
  case VERIFY: return holds_##id(given);          \
  case ECHOED: return echoed;                     \
  default: break;                                 \
  }

#define IS_KEPT(path) \
  !memcmp(kept + offsetof(__typeof__(a), path), (char *)given + offsetof(__typeof__(a), path), sizeof a.path)

/* Equal values must hash alike. */
#define COMPARE                                                                                 \
  if (what == COMPARING)                                                                        \
  return ada_equal(ada_qualify(a_subtype, a), ada_qualify(b_subtype, b))                        \
             ? 1 + (ada_hash(ada_qualify(a_subtype, a)) != ada_hash(ada_qualify(b_subtype, b))) \
             : 0

static inline bool is_shown_as(const char *expected, const char *shown) {
  if (strcmp(expected, shown) == 0)
    return true;
  printf("expected %s\n but got %s\n", expected, shown);
  return false;
}

#define SHOW(expected)                                                      \
  if (what == IMAGE) {                                                      \
    char shown[sizeof expected];                                            \
    int length = ada_image(shown, sizeof shown, *(const a_subtype *)given); \
    return is_shown_as(expected, shown) && length == (int)sizeof shown - 1; \
  }

#define STREAM(id)                                                                                                             \
  if (what == WRITE || what == OUTPUT) {                                                                                       \
    static unsigned char own[1 << 16];                                                                                         \
    ada_stream out = stream_over(own, sizeof own);                                                                             \
    ada_stream in = stream_over(agreement_bytes, (size_t)agreement_length);                                                    \
    if (what == WRITE)                                                                                                         \
      fill_a##id(&b);                                                                                                          \
    return (what == WRITE ? !ada_write(&out, a) && !ada_read(&in, b) : !ada_output(&out, a) && !ada_input(&in, b)) &&          \
           ada_stream_position(&out) == (size_t)agreement_length && !memcmp(own, agreement_bytes, (size_t)agreement_length) && \
           ada_stream_position(&in) == (size_t)agreement_length && holds_##id(&b) && ada_valid(b);                             \
  }

#define CONVERT(id)                                                  \
  if (what == FILL_RELATIVE)                                         \
    *(r##id *)given = ada_convert(r##id, ada_qualify(a_subtype, a)); \
  if (what == FILL_RELATIVE || what == VERIFY_RELATIVE) {            \
    a_subtype back = ada_convert(a_subtype, *(const r##id *)given);  \
    return holds_##id(&back) ? (long)(8 * sizeof(r##id)) : -1;       \
  }

#define BYTES(number, path, is_reversed) \
  if (what == PLACES + (number))         \
  return (long)(8 * offsetof(__typeof__(a), path) * PLACE_FACTOR + 8 * sizeof a.path)

#define BITS(number, path, is_reversed)              \
  if (what == PLACES + (number)) {                   \
    memset(&a, 0, sizeof a);                         \
    a.path = -1;                                     \
    return place_of_ones(&a, sizeof a, is_reversed); \
  }
