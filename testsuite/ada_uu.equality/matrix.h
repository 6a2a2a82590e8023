// The types, plain C oracles and checks of the cells that matrix.exp generates.
#include "check.h"

typedef enum __attribute__((packed)) scalar { INT,
                                              SHORT } scalar;
typedef scalar row[3];

#define RECORD(name, attributes, qualifier)                                           \
  typedef struct attributes ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, scalar, INT)) { \
    qualifier scalar kind;                                                            \
    qualifier char common;                                                            \
    union ADA_CASE(kind) {                                                            \
      qualifier int i ADA_WHEN(INT);                                                  \
      qualifier short s ADA_WHEN(ADA_OTHERS);                                         \
    } u;                                                                              \
  } name;                                                                             \
  typedef name short_##name ADA_CONSTRAINT(SHORT);                                    \
  static const name name##_old = {INT, 'o', {.i = 0x01010101}};                       \
  static const name name##_new = {SHORT, 'n', {.s = 0x0202}};                         \
  static const name name##_bad = {(scalar)9, 'b', {0}};                               \
  static const char name##_image[] = "(kind => SHORT, common => 'n', s => 514)";      \
  static const char name##_bytes[] = "01 6e 0202";                                    \
  __attribute__((noipa, unused)) static bool is_new_##name(name x) {                  \
    return x.kind == SHORT && x.common == 'n' && x.u.s == 0x0202;                     \
  }

RECORD(record, , )
RECORD(wide, __attribute__((aligned(16))), )
RECORD(with_volatile, , volatile)
RECORD(with_atomic, , _Atomic)

static const scalar scalar_old = INT, scalar_new = SHORT, scalar_bad = (scalar)9;
static const row row_old = {SHORT, INT, INT}, row_new = {SHORT, INT, SHORT};
static const row row_bad = {SHORT, INT, (scalar)9};
static const char scalar_bytes[] = "01", row_bytes[] = "01 00 01";
static const char scalar_image[] = "SHORT", row_image[] = "[SHORT, INT, SHORT]";
typedef scalar short_scalar ADA_RANGE(SHORT, SHORT);

static _Alignas(16) unsigned char memory[64], bytes[16];
static char text[64];
static ada_stream stream;
static int evaluations;
static volatile bool yes = true;

__attribute__((noipa)) static void *place(const void *value, size_t size, size_t offset) {
  return memcpy(memory + offset, value, size);
}

__attribute__((noipa)) static ada_stream *rewound(void) {
  stream = ada_memory_stream(bytes, sizeof bytes);
  return &stream;
}

__attribute__((noipa)) static void expect(int line, bool holds) {
  if (!holds)
    check_failed("cell", line, "the operation agrees with its oracle");
}

__attribute__((noipa)) static bool wrote(ada_status status, const char *hex) {
  return status == ADA_OK && has_bytes(bytes, ada_stream_position(&stream), hex);
}

#define EXPECT(...) expect(__LINE__, __VA_ARGS__)
#define IS_NEW(T) (value == &T##_new)

// X holds *value, which is T_old, T_new or T_bad.
#define CHECK_ANY(T, X)                                                                 \
  EXPECT(ada_equal(X, T##_new) == IS_NEW(T));                                           \
  EXPECT(ada_equal(T##_new, X) == IS_NEW(T));                                           \
  EXPECT((ada_hash(X) == ada_hash(T##_new)) == IS_NEW(T));                              \
  EXPECT(ada_image(text, sizeof text, X) > 0 && !strcmp(text, T##_image) == IS_NEW(T)); \
  EXPECT(ada_valid(X) == (value != &T##_bad));                                          \
  EXPECT(wrote(ada_write(rewound(), X), T##_bytes) == IS_NEW(T));

#define CHECK_ROW(T, X) CHECK_ANY(T, X)

#define CHECK_SCALAR(T, X)                      \
  CHECK_ANY(T, X)                               \
  EXPECT(ada_in(X, short_scalar) == IS_NEW(T)); \
  EXPECT(!IS_NEW(T) || ada_qualify(short_scalar, X) == SHORT);

#define CHECK_RECORD(T, X)                              \
  CHECK_ANY(T, X)                                       \
  EXPECT(ada_in(X, short_##T) == IS_NEW(T));            \
  EXPECT(ada_discriminant(X, kind) == value->kind);     \
  if (IS_NEW(T)) {                                      \
    EXPECT(wrote(ada_output(rewound(), X), T##_bytes)); \
    EXPECT(is_new_##T(ada_qualify(short_##T, X)));      \
    EXPECT(is_new_##T(ada_view(X, SHORT)));             \
    EXPECT(is_new_##T(ada_convert(T, X)));              \
  }

#define CHECK_DELTA(T, X) EXPECT(ada_delta(X, common, 'd').common == 'd' && (X).common != 'd');

#define HOLDS_NEW_ROW(T, X) ((X)[0] == SHORT && (X)[1] == INT && (X)[2] == SHORT)
#define HOLDS_NEW_SCALAR(T, X) ((X) == SHORT)
#define HOLDS_NEW_RECORD(T, X) is_new_##T(X)

__attribute__((noipa)) static ada_stream *holding(const char *hex) {
  for (size_t count = 0; *hex; hex += 2 + (hex[2] == ' '))
    bytes[count++] = (unsigned char)strtoul((char[]){hex[0], hex[1], 0}, NULL, 16);
  return rewound();
}

#define CHECK_READ(SORT, T, X) \
  EXPECT(ada_read(holding(T##_bytes), X) == ADA_OK && HOLDS_NEW_##SORT(T, X));
