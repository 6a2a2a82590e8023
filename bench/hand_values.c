/* Equality and conversion by hand. As in the plugin's, a converted record's unused bytes are zero.
 */
#include "contenders.h"

#include <string.h>

#define SAME(member) (a->member == b->member)
#define COPY(member) (to->member = from->member)

static inline bool equal_scalars(const struct scalars *a, const struct scalars *b) {
  if (!SAME(kind) || !SAME(id))
    return false;
  switch (a->kind) {
  case FIRST: return SAME(u.first.flag) && SAME(u.first.count);
  case SECOND: return SAME(u.second);
  case THIRD: return SAME(u.third.red) && SAME(u.third.level);
  }
  return true;
}

static inline bool equal_adjoining(const struct adjoining *a, const struct adjoining *b) {
  if (!SAME(kind) || !SAME(id))
    return false;
  switch (a->kind) {
  case FIRST:
    return SAME(u.first.a) && SAME(u.first.b) && SAME(u.first.c) && SAME(u.first.d) &&
           SAME(u.first.e) && SAME(u.first.f);
  case SECOND:
    return SAME(u.second.a) && SAME(u.second.b) && SAME(u.second.c) && SAME(u.second.d) &&
           SAME(u.second.e) && SAME(u.second.f);
  case THIRD:
    return SAME(u.third.a) && SAME(u.third.b) && SAME(u.third.c) && SAME(u.third.d) &&
           SAME(u.third.e);
  }
  return true;
}

static inline bool equal_bits(const struct bits *a, const struct bits *b) {
  if (!SAME(kind) || !SAME(mode))
    return false;
  switch (a->kind) {
  case FIRST:
    return SAME(u.first.opcode) && SAME(u.first.source) && SAME(u.first.target) &&
           SAME(u.first.offset);
  case SECOND: return SAME(u.second.opcode) && SAME(u.second.address);
  case THIRD: return SAME(u.third.code);
  }
  return true;
}

static inline bool equal_array(const struct array *a, const struct array *b) {
  if (!SAME(kind) || !SAME(id))
    return false;
  switch (a->kind) {
  case FIRST: return memcmp(a->u.first, b->u.first, sizeof a->u.first) == 0;
  case SECOND: return SAME(u.second);
  case THIRD: return memcmp(a->u.third, b->u.third, sizeof a->u.third) == 0;
  }
  return true;
}

static inline bool equal_nested(const struct nested *a, const struct nested *b) {
  if (!SAME(kind) || !SAME(is_wide))
    return false;
  switch (a->kind) {
  case FIRST:
    return SAME(u.first.scale) && (a->is_wide ? SAME(u.first.as.wide) : SAME(u.first.as.narrow));
  case SECOND: return a->is_wide ? SAME(u.second.wide) : SAME(u.second.narrow);
  case THIRD: break;
  }
  return true;
}

static inline void convert_scalars(struct scalars_twin *to, const struct scalars *from) {
  COPY(id);
  switch (from->kind) {
  case FIRST: COPY(u.first.flag), COPY(u.first.count); break;
  case SECOND: COPY(u.second); break;
  case THIRD: COPY(u.third.red), COPY(u.third.level); break;
  }
}

static inline void convert_adjoining(struct adjoining_twin *to, const struct adjoining *from) {
  COPY(id);
  switch (from->kind) {
  case FIRST: memcpy(&to->u.first, &from->u.first, sizeof to->u.first); break;
  case SECOND: memcpy(&to->u.second, &from->u.second, sizeof to->u.second); break;
  case THIRD: memcpy(&to->u.third, &from->u.third, sizeof to->u.third); break;
  }
}

static inline void convert_bits(struct bits_twin *to, const struct bits *from) {
  COPY(mode);
  switch (from->kind) {
  case FIRST:
    COPY(u.first.opcode), COPY(u.first.source), COPY(u.first.target), COPY(u.first.offset);
    break;
  case SECOND: COPY(u.second.opcode), COPY(u.second.address); break;
  case THIRD: COPY(u.third.code); break;
  }
}

static inline void convert_array(struct array_twin *to, const struct array *from) {
  COPY(id);
  switch (from->kind) {
  case FIRST: memcpy(to->u.first, from->u.first, sizeof to->u.first); break;
  case SECOND: COPY(u.second); break;
  case THIRD: memcpy(to->u.third, from->u.third, sizeof to->u.third); break;
  }
}

static inline void convert_nested(struct nested_twin *to, const struct nested *from) {
  if (from->kind == FIRST) {
    COPY(u.first.scale);
    if (from->is_wide)
      COPY(u.first.as.wide);
    else
      COPY(u.first.as.narrow);
  } else if (from->kind == SECOND && from->is_wide) {
    COPY(u.second.wide);
  } else if (from->kind == SECOND) {
    COPY(u.second.narrow);
  }
}

#define DEFINE(shape)                                                                  \
  size_t hand_equal_##shape(const void *from, void *to, size_t count, size_t room) {   \
    const struct shape *a = from, *b = to;                                             \
    size_t same = 0;                                                                   \
    (void)room;                                                                        \
    for (size_t i = 0; i < count; i++)                                                 \
      same += equal_##shape(&a[i], &b[i]);                                             \
    return same;                                                                       \
  }                                                                                    \
  size_t hand_convert_##shape(const void *from, void *to, size_t count, size_t room) { \
    const struct shape *a = from;                                                      \
    struct shape##_twin *b = to;                                                       \
    (void)room;                                                                        \
    for (size_t i = 0; i < count; i++) {                                               \
      memset(&b[i], 0, sizeof *b);                                                     \
      convert_##shape(&b[i], &a[i]);                                                   \
    }                                                                                  \
    return count * sizeof *b;                                                          \
  }

EACH_SHAPE(DEFINE)
