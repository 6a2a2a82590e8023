/* Streams by hand, for memory and the native format alone. A write checks its bounds once, and a
   read once more for the tag. A read validates all that it takes before it stores any of it. */
#include "contenders.h"

#include <string.h>

struct cursor {
  unsigned char *next, *end;
};

#define NEED(size)                         \
  if ((size_t)(cursor->end - at) < (size)) \
  return ADA_END_ERROR
#define REQUIRE(condition) \
  if (!(condition))        \
  return ADA_CONSTRAINT_ERROR
#define PUT(offset, member) memcpy(at + (offset), &r->member, sizeof r->member)
#define GET(offset, member) memcpy(&r->member, at + (offset), sizeof r->member)
#define PUT_WORD(offset, member) memcpy(at + (offset), &(int32_t){r->member}, 4)
#define DONE(size)            \
  cursor->next = at + (size); \
  return ADA_OK

static inline uint32_t word_at(const unsigned char *at) {
  uint32_t word;
  memcpy(&word, at, sizeof word);
  return word;
}

/* MOVE is PUT or GET, and CHECK does for a read what REQUIRE does. */
#define SCALARS_CASES(MOVE, CHECK)                                             \
  case FIRST:                                                                  \
    NEED(11);                                                                  \
    CHECK(at[6] <= 1);                                                         \
    MOVE(0, kind), MOVE(4, id), MOVE(6, u.first.flag), MOVE(7, u.first.count); \
    DONE(11);                                                                  \
  case SECOND:                                                                 \
    NEED(14);                                                                  \
    MOVE(0, kind), MOVE(4, id), MOVE(6, u.second);                             \
    DONE(14);                                                                  \
  case THIRD:                                                                  \
    NEED(11);                                                                  \
    MOVE(0, kind), MOVE(4, id), MOVE(6, u.third.red), MOVE(7, u.third.level);  \
    DONE(11);

#define ADJOINING_CASES(MOVE, CHECK)               \
  case FIRST:                                      \
    NEED(32);                                      \
    MOVE(0, kind), MOVE(4, id), MOVE(8, u.first);  \
    DONE(32);                                      \
  case SECOND:                                     \
    NEED(24);                                      \
    MOVE(0, kind), MOVE(4, id), MOVE(8, u.second); \
    DONE(24);                                      \
  case THIRD:                                      \
    NEED(16);                                      \
    MOVE(0, kind), MOVE(4, id), MOVE(8, u.third);  \
    DONE(16);

#define GET_WORD(offset, member) (r->member = word_at(at + (offset)))
#define FITS(offset, bits) (word_at(at + (offset)) < 1U << (bits))
#define BITS_CASES(MOVE, CHECK)                                           \
  case FIRST:                                                             \
    NEED(24);                                                             \
    CHECK(FITS(4, 3) && FITS(8, 6) && FITS(12, 5) && FITS(16, 5) &&       \
          word_at(at + 20) + 2048 < 4096);                                \
    MOVE(0, kind), MOVE##_WORD(4, mode), MOVE##_WORD(8, u.first.opcode),  \
        MOVE##_WORD(12, u.first.source), MOVE##_WORD(16, u.first.target), \
        MOVE##_WORD(20, u.first.offset);                                  \
    DONE(24);                                                             \
  case SECOND:                                                            \
    NEED(16);                                                             \
    CHECK(FITS(4, 3) && FITS(8, 6) && FITS(12, 24));                      \
    MOVE(0, kind), MOVE##_WORD(4, mode), MOVE##_WORD(8, u.second.opcode), \
        MOVE##_WORD(12, u.second.address);                                \
    DONE(16);                                                             \
  case THIRD:                                                             \
    NEED(12);                                                             \
    CHECK(FITS(4, 3) && FITS(8, 9));                                      \
    MOVE(0, kind), MOVE##_WORD(4, mode), MOVE##_WORD(8, u.third.code);    \
    DONE(12);

#define ARRAY_CASES(MOVE, CHECK)                   \
  case FIRST:                                      \
    NEED(264);                                     \
    MOVE(0, kind), MOVE(4, id), MOVE(8, u.first);  \
    DONE(264);                                     \
  case SECOND:                                     \
    NEED(16);                                      \
    MOVE(0, kind), MOVE(4, id), MOVE(8, u.second); \
    DONE(16);                                      \
  case THIRD:                                      \
    NEED(72);                                      \
    MOVE(0, kind), MOVE(4, id), MOVE(8, u.third);  \
    DONE(72);

#define NESTED_CASE(size, MOVE, ...)            \
  NEED(size);                                   \
  MOVE(0, kind), MOVE(4, is_wide), __VA_ARGS__; \
  DONE(size)
#define NESTED_CASES(MOVE, CHECK)                                              \
  case FIRST:                                                                  \
    if (is_wide) {                                                             \
      NESTED_CASE(17, MOVE, MOVE(5, u.first.scale), MOVE(9, u.first.as.wide)); \
    }                                                                          \
    NESTED_CASE(13, MOVE, MOVE(5, u.first.scale), MOVE(9, u.first.as.narrow)); \
  case SECOND:                                                                 \
    if (is_wide) {                                                             \
      NESTED_CASE(13, MOVE, MOVE(5, u.second.wide));                           \
    }                                                                          \
    NESTED_CASE(7, MOVE, MOVE(5, u.second.narrow));                            \
  case THIRD:                                                                  \
    NESTED_CASE(5, MOVE, (void)0);

#define UNCHECKED(condition) (void)0

#define DEFINE(shape, CASES, before_write, before_read)                                  \
  static inline ada_status write_##shape(struct cursor *cursor, const struct shape *r) { \
    unsigned char *at = cursor->next;                                                    \
    before_write;                                                                        \
    switch (r->kind) { CASES(PUT, UNCHECKED) }                                           \
    return ADA_CONSTRAINT_ERROR;                                                         \
  }                                                                                      \
  static inline ada_status read_##shape(struct cursor *cursor, struct shape *r) {        \
    unsigned char *at = cursor->next;                                                    \
    before_read;                                                                         \
    switch (word_at(at)) { CASES(GET, REQUIRE) default : return ADA_CONSTRAINT_ERROR; }  \
  }                                                                                      \
  LOOP(write, shape, from, to)                                                           \
  LOOP(read, shape, to, from)

#define LOOP(operation, shape, records, bytes)                                                  \
  __attribute__((noipa)) static bool operation##_all_##shape(struct cursor *cursor,             \
                                                             struct shape *all, size_t count) { \
    for (size_t i = 0; i < count; i++)                                                          \
      if (operation##_##shape(cursor, &all[i]) != ADA_OK)                                       \
        return false;                                                                           \
    return true;                                                                                \
  }                                                                                             \
  size_t hand_##operation##_##shape(const void *from, void *to, size_t count, size_t room) {    \
    unsigned char *start = (unsigned char *)(bytes);                                            \
    struct cursor cursor = {start, start + room};                                               \
    return operation##_all_##shape(&cursor, (struct shape *)(records), count)                   \
               ? (size_t)(cursor.next - start)                                                  \
               : 0;                                                                             \
  }

DEFINE(scalars, SCALARS_CASES, (void)0, NEED(4))
DEFINE(adjoining, ADJOINING_CASES, (void)0, NEED(4))
DEFINE(bits, BITS_CASES, (void)0, NEED(4))
DEFINE(array, ARRAY_CASES, (void)0, NEED(4))
DEFINE(nested, NESTED_CASES, bool is_wide = r->is_wide, NEED(5); REQUIRE(at[4] <= 1);
       bool is_wide = at[4])
