#include "core/sanitizer/table.h"

#include "core/code/slot.h"
#include "core/sanitizer/shorthand.h"

enum {
  MOST_INLINE_GRANULES = 4,
  HALF_BITS = 32,
  OUT_OF_LINE = (ADA_BOOKKEEPING & ~ADA_ROUTINE_INLINE) | ADA_ROUTINE_OUT_OF_LINE
};

/* The members of rt_table, each of the size of a pointer. */
enum { MASK, PLANES, IS_USED = PLANES + RT_PLANES, HAS_STARTED };

static bool is_table_used;

bool ada_is_table_used(void) {
  return is_table_used;
}

static ada_expr *of_table(ada_mode mode, uint64_t member) {
  is_table_used = true;
  return private_load(mode, ada_runtime("module_table"), member * ada_host.pointer_bytes);
}

ada_expr *ada_has_started(void) {
  return ada_is_nonzero(of_table(ada_size_mode(), HAS_STARTED));
}

static ada_expr *is_used(ada_plane plane) {
  return private_load(ada_unsigned_mode(1), of_table(ada_pointer_mode(), IS_USED), plane);
}

static ada_expr *seal_at(ada_expr *entry) {
  return private_load(wide_mode(), entry, offsetof(rt_entry, seal));
}

static ada_expr *word_at(ada_expr *entry) {
  return private_load(wide_mode(), entry, offsetof(rt_entry, word));
}

/* The high half of the word: a test of 16 bits is slow to decode on x86. */
static ada_expr *hint_at(ada_expr *entry) {
  return private_load(ada_unsigned_mode(sizeof(uint32_t)), entry,
                      offsetof(rt_entry, word) + (ada_host.is_big_endian ? 0 : sizeof(uint32_t)));
}

ada_expr *ada_hint_mask(uint16_t hint) {
  return ada_number(ada_unsigned_mode(sizeof(uint32_t)),
                    (int64_t)hint << (RT_HINT_SHIFT - HALF_BITS));
}

ada_expr *ada_word_for(ada_expr *site, ada_expr *byte, uint16_t hint) {
  return BY(ADD, widened(OF(ADVANCE, site, byte)), (uint64_t)hint << RT_HINT_SHIFT);
}

ada_expr *ada_digest_of(ada_expr *fingerprint, ada_expr *word) {
  return BY(SHIFT_RIGHT, BY(MULTIPLY, OF(ADD, fingerprint, word), RT_MULTIPLIER), RT_OWNER_BITS);
}

static uint64_t extent_of(uint64_t sealed) {
  return sealed ? 64 - (uint64_t)__builtin_clzll(sealed) : 0;
}

ada_expr *ada_sealed_word(ada_expr *object, uint64_t offset, uint64_t sealed) {
  uint64_t extent = extent_of(sealed &= UINT8_MAX);
  uint64_t mask = 0;
  for (uint64_t i = 0; i < extent; i++)
    mask |= sealed >> i & 1 ? (uint64_t)UINT8_MAX << ada_shift_of(i, ADA_WORD_BYTES) : 0;
  ada_expr *word = wide(0);
  for (uint64_t size = ADA_WORD_BYTES, at = 0; size; at += extent & size, size /= 2) {
    if (!(extent & size))
      continue;
    uint64_t lowest = ada_host.is_big_endian ? at + size - 1 : at;
    ada_expr *piece = widened(ada_load_at(ada_unsigned_mode(size), object, offset + at));
    word = OF(OR, word, BY(SHIFT_LEFT, piece, ada_shift_of(lowest, ADA_WORD_BYTES)));
  }
  return BY(AND, word, mask);
}

void ada_take_fingerprint(ada_block *block, ada_expr *sum, ada_expr *object, uint64_t offset,
                          uint64_t sealed) {
  ada_assign(block, sum, ada_sealed_word(object, offset, sealed));
  while (sealed >>= ADA_WORD_BYTES) {
    ada_expr *turned =
        OF(OR, BY(SHIFT_LEFT, sum, RT_ROTATION), BY(SHIFT_RIGHT, sum, 64 - RT_ROTATION));
    offset += ADA_WORD_BYTES;
    ada_assign(
        block, sum,
        OF(ADD, BY(MULTIPLY, turned, RT_MULTIPLIER), ada_sealed_word(object, offset, sealed)));
  }
}

/* Where a granule's entry lies, as variables of a routine. */
typedef struct slot {
  ada_expr *owner, *entry;
} slot;

static slot find_slot(ada_routine *routine, ada_block *block, ada_granule granule,
                      ada_expr *object) {
  uint64_t scale = granule.plane == ADA_PLANE_OF_HALVES ? 2 : 1;
  uint64_t offset = granule.offset + granule.key;
  /* The granules of one object then need only one multiplication. */
  ada_expr *owner =
      BY(ADD, BY(MULTIPLY, widened(object), scale * RT_SPREAD), offset * scale * RT_SPREAD);
  if (!granule.is_aligned) {
    ada_expr *scaled =
        ada_let(routine, block, BY(MULTIPLY, BY(ADD, widened(object), offset), scale));
    owner = OF(ADD, BY(MULTIPLY, BY(AND, scaled, -(uint64_t)ADA_WORD_BYTES), RT_SPREAD),
               BY(SHIFT_LEFT, scaled, RT_LOW_BITS_SHIFT));
  }
  owner = ada_let(routine, block, owner);
  ada_expr *index =
      OF(AND, as_number(BY(SHIFT_RIGHT, owner, RT_SPREAD_SHIFT)), of_table(ada_size_mode(), MASK));
  return (slot){owner,
                ada_let(routine, block,
                        OF(ADVANCE, of_table(ada_pointer_mode(), PLANES + granule.plane), index))};
}

/* A correct program seldom has an entry for a tag, and until then that plane is not looked at. */
static ada_block *where_in_use(ada_block *block, ada_granule granule) {
  return granule.plane == ADA_PLANE_OF_TAGS
             ? ada_if_rarely(block, ada_is_nonzero(is_used(granule.plane)))
             : block;
}

static void mark_as_used(ada_block *block, ada_granule granule) {
  if (granule.plane != ADA_PLANE_OF_WORDS)
    ada_assign(ada_if_rarely(block, BY(EQUAL, is_used(granule.plane), 0)), is_used(granule.plane),
               wide(1));
}

/* Another granule's entry must not come back, or it would be restored when it is stale. */
static void store_entry(ada_routine *routine, ada_block *block, slot slot, ada_entry entry) {
  ada_expr *digest = ada_let(routine, block, entry.digest);
  ada_expr *word = ada_let(routine, block, entry.word);
  ada_assign(ada_if(block, ada_is_nonzero(BY(SHIFT_RIGHT, digest, 64 - RT_OWNER_BITS))), word,
             wide(0));
  ada_assign(block, word_at(slot.entry), word);
  ada_assign(block, seal_at(slot.entry), OF(XOR, digest, slot.owner));
}

static ada_entry entry_at(slot slot) {
  return (ada_entry){word_at(slot.entry), OF(XOR, seal_at(slot.entry), slot.owner)};
}

static ada_key with_granule(ada_key key, ada_granule granule) {
  return ADA_EXTENDED_KEY(key, granule.plane, granule.offset + granule.key, granule.is_aligned);
}

static ada_key key_of(const char *name, ada_granules granules) {
  ada_key key = ada_named_key(name);
  ADA_EACH (i, granules)
    key = with_granule(key, granules.items[i]);
  return key;
}

ada_expr *ada_table_remember(const ada_touch *write, ada_expr *start, ada_expr *word) {
  uint64_t extent = extent_of(write->sealed);
  uint64_t sure = write->sure_bytes < extent ? write->sure_bytes : extent;
  ada_routine *routine;
  if (is_new(&routine, with_granule(ADA_KEY("remember", write->sealed, sure), write->granule),
             "remember", ada_void_mode(),
             extent <= (uint64_t)2 * ADA_WORD_BYTES ? ADA_BOOKKEEPING : OUT_OF_LINE)) {
    ada_block *body = &routine->body;
    ada_expr *own_start = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_word = ada_new_parameter(routine, wide_mode());
    ada_expr *sum = ada_new_variable(routine, wide_mode());
    slot slot = find_slot(routine, body, write->granule, own_start);
    /* An object may be allocated shorter than its variant, and end with its page. */
    if (sure < extent) {
      ada_expr *last = BY(AND, BY(ADD, as_number(own_start), sure - 1), RT_PAGE_BYTES - 1);
      ada_block *crossing =
          ada_if_rarely(body, OF(AT_MOST, ada_size(RT_PAGE_BYTES - extent + sure), last));
      ada_assign(crossing, word_at(slot.entry), wide(0));
      ada_return(crossing, NULL);
    }
    ada_take_fingerprint(body, sum, own_start, 0, write->sealed);
    mark_as_used(body, write->granule);
    ada_assign(body, seal_at(slot.entry), OF(XOR, slot.owner, ada_digest_of(sum, own_word)));
    ada_assign(body, word_at(slot.entry), own_word);
  }
  return invoke(routine, ADA_LIST(start, word));
}

ada_expr *ada_table_remember_element(ada_expr *start, ada_expr *end, ada_expr *word) {
  is_table_used = true;
  return ADA_CALL(ada_void_mode(), ada_runtime("remember_element"), start, end, word);
}

ada_expr *ada_table_consult(ada_granule granule, ada_expr *start, ada_expr *position,
                            ada_expr *site, ada_expr *suspects, uint16_t expected) {
  ada_routine *routine;
  if (is_new(&routine, with_granule(ADA_KEY("consult", expected != 0), granule), "consult",
             ada_void_mode(), ADA_BOOKKEEPING & ~ADA_ROUTINE_NO_THROW)) {
    ada_expr *own_site = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_start = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_position = ada_new_parameter(routine, ada_size_mode());
    ada_expr *own_suspects = ada_new_parameter(routine, suspects->mode);
    ada_expr *own_expected = ada_new_parameter(routine, suspects->mode);
    ada_block *block = &routine->body;
    ada_expr *hint = hint_at(find_slot(routine, block, granule, own_start).entry);
    ada_expr *is_in_doubt = ada_is_nonzero(OF(AND, hint, own_suspects));
    if (expected) {
      block = ada_if_rarely(block, OF(UNEQUAL, OF(AND, hint, own_expected), own_expected));
      is_in_doubt = OF(OR_ELSE, is_in_doubt, BY(EQUAL, hint, 0));
    }
    ada_perform(ada_if_rarely(block, is_in_doubt),
                ADA_CALL(ada_void_mode(), ada_runtime("judge"), own_site, own_start, own_position));
  }
  return invoke(routine, ADA_LIST(site, start, position, suspects, ada_hint_mask(expected)));
}

static ada_expr *fetch(ada_granule granule, ada_expr *object, bool is_word) {
  ada_routine *routine;
  if (is_new(&routine, with_granule(ADA_KEY("fetch", is_word), granule), "fetch", wide_mode(),
             ADA_BOOKKEEPING | ADA_ROUTINE_PURE)) {
    ada_block *block = where_in_use(&routine->body, granule);
    ada_entry entry = entry_at(
        find_slot(routine, block, granule, ada_new_parameter(routine, ada_pointer_mode())));
    ada_return(block, is_word ? entry.word : entry.digest);
    if (block != &routine->body)
      ada_return(&routine->body, wide(0));
  }
  return invoke(routine, ADA_LIST(object));
}

ada_entry ada_table_fetch(ada_granule granule, ada_expr *object) {
  return (ada_entry){fetch(granule, object, true), fetch(granule, object, false)};
}

ada_expr *ada_table_keep(ada_granule granule, ada_expr *object, ada_entry entry) {
  ada_routine *routine;
  if (is_new(&routine, with_granule(ada_named_key("keep"), granule), "keep", ada_void_mode(),
             ADA_BOOKKEEPING)) {
    ada_block *body = &routine->body;
    ada_expr *own_object = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *word = ada_new_parameter(routine, wide_mode());
    ada_expr *digest = ada_new_parameter(routine, wide_mode());
    mark_as_used(granule.plane == ADA_PLANE_OF_TAGS ? ada_if(body, ada_is_nonzero(word)) : body,
                 granule);
    body = where_in_use(body, granule);
    store_entry(routine, body, find_slot(routine, body, granule, own_object),
                (ada_entry){word, digest});
  }
  return invoke(routine, ADA_LIST(object, entry.word, entry.digest));
}

/* One routine serves all the types that have these granules. */
static bool is_new_for(ada_routine **routine, const char *name, ada_granules granules) {
  return is_new(routine, key_of(name, granules), name, ada_void_mode(),
                granules.count <= MOST_INLINE_GRANULES ? ADA_BOOKKEEPING : OUT_OF_LINE);
}

ada_expr *ada_table_forget(ada_granules granules, ada_expr *object, uint64_t word) {
  ada_routine *routine;
  if (is_new_for(&routine, "forget", granules)) {
    ada_expr *own_object = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_word = ada_new_parameter(routine, wide_mode());
    ADA_EACH (i, granules) {
      ada_block *block = where_in_use(&routine->body, granules.items[i]);
      slot slot = find_slot(routine, block, granules.items[i], own_object);
      /* Or a thread that shares the entry could revive the seal, by storing the same site. */
      ada_assign(block, seal_at(slot.entry), slot.owner);
      ada_assign(block, word_at(slot.entry), own_word);
    }
  }
  return invoke(routine, ADA_LIST(object, wide(word)));
}

ada_expr *ada_table_follow(ada_granules granules, ada_expr *to, ada_expr *from) {
  ada_routine *routine;
  if (is_new_for(&routine, "follow", granules)) {
    ada_expr *own_to = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_from = ada_new_parameter(routine, ada_pointer_mode());
    ADA_EACH (i, granules) {
      ada_block *block = where_in_use(&routine->body, granules.items[i]);
      slot source = find_slot(routine, block, granules.items[i], own_from);
      store_entry(routine, block, find_slot(routine, block, granules.items[i], own_to),
                  entry_at(source));
    }
  }
  return invoke(routine, ADA_LIST(to, from));
}

ada_expr *ada_table_forget_range(ada_expr *start, ada_expr *size) {
  is_table_used = true;
  return ADA_CALL(ada_void_mode(), ada_runtime("forget_range"), as_number(start), as_number(size));
}

ada_expr *ada_table_follow_range(ada_expr *to, ada_expr *from, ada_expr *size) {
  is_table_used = true;
  return ADA_CALL(ada_void_mode(), ada_runtime("follow_range"), as_number(to), as_number(from),
                  as_number(size));
}
