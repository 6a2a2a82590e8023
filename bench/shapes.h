/* The records that are measured. Each has a twin with another representation, to convert to. */
#ifndef SHAPES_H
#define SHAPES_H

#include <ada/unchecked_union.h>

#include <stdint.h>

enum kind { FIRST, SECOND, THIRD };
enum { TEXT_BYTES = 256 };

#define CHECKED ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, FIRST))
#define CHECKED_TWICE                                          \
  ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, FIRST), \
                     ADA_DISCRIMINANT(is_wide, bool, false))

#define SCALARS                     \
  union ADA_CASE(kind) {            \
    struct {                        \
      bool flag;                    \
      int32_t count;                \
    } first ADA_WHEN(FIRST);        \
    double second ADA_WHEN(SECOND); \
    struct {                        \
      uint8_t red;                  \
      float level;                  \
    } third ADA_WHEN(THIRD);        \
  } u
struct CHECKED scalars {
  enum kind kind;
  uint16_t id;
  SCALARS;
};
struct ADA_DERIVED_FROM(struct scalars) scalars_twin {
  SCALARS;
  uint16_t id;
};

#define ADJOINING               \
  union ADA_CASE(kind) {        \
    struct {                    \
      int32_t a, b, c, d, e, f; \
    } first ADA_WHEN(FIRST);    \
    struct {                    \
      int16_t a, b, c, d;       \
      int32_t e, f;             \
    } second ADA_WHEN(SECOND);  \
    struct {                    \
      uint8_t a, b, c, d;       \
      int32_t e;                \
    } third ADA_WHEN(THIRD);    \
  } u
struct CHECKED adjoining {
  enum kind kind;
  int32_t id;
  ADJOINING;
};
struct ADA_DERIVED_FROM(struct adjoining) adjoining_twin {
  ADJOINING;
  int32_t id;
};

#define BITS                                       \
  union ADA_CASE(kind) {                           \
    struct {                                       \
      unsigned opcode : 6, source : 5, target : 5; \
      int offset : 12;                             \
    } first ADA_WHEN(FIRST);                       \
    struct {                                       \
      unsigned opcode : 6, address : 24;           \
    } second ADA_WHEN(SECOND);                     \
    struct {                                       \
      unsigned code : 9;                           \
    } third ADA_WHEN(THIRD);                       \
  } u
struct CHECKED bits {
  enum kind kind;
  unsigned mode : 3;
  BITS;
};
struct ADA_DERIVED_FROM(struct bits) bits_twin {
  BITS;
  unsigned mode : 3;
};

#define ARRAY                                      \
  union ADA_CASE(kind) {                           \
    uint8_t first[TEXT_BYTES] ADA_WHEN(FIRST);     \
    int64_t second ADA_WHEN(SECOND);               \
    uint8_t third[TEXT_BYTES / 4] ADA_WHEN(THIRD); \
  } u
struct CHECKED array {
  enum kind kind;
  int32_t id;
  ARRAY;
};
struct ADA_DERIVED_FROM(struct array) array_twin {
  ARRAY;
  int32_t id;
};

#define NESTED                                \
  union ADA_CASE(kind) ADA_NULL_WHEN(THIRD) { \
    struct {                                  \
      int32_t scale;                          \
      union ADA_CASE(is_wide) {               \
        float narrow ADA_WHEN(false);         \
        double wide ADA_WHEN(true);           \
      } as;                                   \
    } first ADA_WHEN(FIRST);                  \
    union ADA_CASE(is_wide) {                 \
      int16_t narrow ADA_WHEN(false);         \
      int64_t wide ADA_WHEN(true);            \
    } second ADA_WHEN(SECOND);                \
  } u
struct CHECKED_TWICE nested {
  enum kind kind;
  bool is_wide;
  NESTED;
};
struct ADA_DERIVED_FROM(struct nested) nested_twin {
  NESTED;
};

#define EACH_SHAPE(X) X(scalars) X(adjoining) X(bits) X(array) X(nested)

#endif
