/* Hashes by hand, field by field. Each step is the plugin's: a folded product, with one more at the
   end. So the quality is alike, and the difference is in how the fields are gathered. */
#include "contenders.h"

#include <string.h>

static inline uint64_t fold(uint64_t a, uint64_t b) {
  __uint128_t product = (__uint128_t)a * b;
  return (uint64_t)product ^ (uint64_t)(product >> 64);
}

static inline uint64_t add(uint64_t hash, uint64_t field) {
  return fold(hash ^ field, 0x9e3779b97f4a7c15U);
}

/* Adding zero makes a negative zero positive. */
static inline uint64_t add_double(uint64_t hash, double field) {
  uint64_t bits;
  memcpy(&bits, &(double){field + 0.0}, sizeof bits);
  return add(hash, bits);
}

static inline uint64_t add_float(uint64_t hash, float field) {
  uint32_t bits;
  memcpy(&bits, &(float){field + 0.0F}, sizeof bits);
  return add(hash, bits);
}

static inline uint64_t add_bytes(uint64_t hash, const uint8_t *bytes, size_t size) {
  uint64_t words[2];
  for (size_t i = 0; i < size; i += sizeof words) {
    memcpy(words, bytes + i, sizeof words);
    hash = fold(hash ^ words[0], words[1] ^ 0x3c6ef372fe94f82bU);
  }
  return hash;
}

#define ADD(member) (hash = add(hash, (uint64_t)r->member))

static inline uint64_t hash_scalars(const struct scalars *r, uint64_t hash) {
  ADD(id);
  switch (r->kind) {
  case FIRST: return ADD(u.first.flag), ADD(u.first.count);
  case SECOND: return add_double(hash, r->u.second);
  case THIRD: return ADD(u.third.red), add_float(hash, r->u.third.level);
  }
  return hash;
}

#define ADD_FIVE(part) (ADD(u.part.a), ADD(u.part.b), ADD(u.part.c), ADD(u.part.d), ADD(u.part.e))

static inline uint64_t hash_adjoining(const struct adjoining *r, uint64_t hash) {
  ADD(id);
  switch (r->kind) {
  case FIRST: return ADD_FIVE(first), ADD(u.first.f);
  case SECOND: return ADD_FIVE(second), ADD(u.second.f);
  case THIRD: return ADD_FIVE(third);
  }
  return hash;
}

static inline uint64_t hash_bits(const struct bits *r, uint64_t hash) {
  ADD(mode);
  switch (r->kind) {
  case FIRST:
    return ADD(u.first.opcode), ADD(u.first.source), ADD(u.first.target), ADD(u.first.offset);
  case SECOND: return ADD(u.second.opcode), ADD(u.second.address);
  case THIRD: return ADD(u.third.code);
  }
  return hash;
}

static inline uint64_t hash_array(const struct array *r, uint64_t hash) {
  ADD(id);
  switch (r->kind) {
  case FIRST: return add_bytes(hash, r->u.first, sizeof r->u.first);
  case SECOND: return ADD(u.second);
  case THIRD: return add_bytes(hash, r->u.third, sizeof r->u.third);
  }
  return hash;
}

static inline uint64_t hash_nested(const struct nested *r, uint64_t hash) {
  ADD(is_wide);
  switch (r->kind) {
  case FIRST:
    ADD(u.first.scale);
    return r->is_wide ? add_double(hash, r->u.first.as.wide)
                      : add_float(hash, r->u.first.as.narrow);
  case SECOND: return r->is_wide ? ADD(u.second.wide) : ADD(u.second.narrow);
  case THIRD: break;
  }
  return hash;
}

#define HASH(shape, record) add(hash_##shape(&(record), add(0xbb67ae8584caa73bU, (record).kind)), 0)

#define DEFINE(shape)                                                               \
  size_t hand_hash_##shape(const void *from, void *to, size_t count, size_t room) { \
    const struct shape *a = from, *b = to;                                          \
    size_t same = 0;                                                                \
    (void)room;                                                                     \
    for (size_t i = 0; i < count; i++)                                              \
      same += HASH(shape, a[i]) == HASH(shape, b[i]);                               \
    return same;                                                                    \
  }

EACH_SHAPE(DEFINE)
