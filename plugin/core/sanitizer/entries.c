#include "core/sanitizer/entries.h"

#include "core/sanitizer/shorthand.h"

enum {
  ENTRY_BYTES = 16,
  PLANE_BYTES = 1 << 20,
  HINT_SHIFT = 48,
  OWNER_BITS = 16,
  MOST_INLINE_GRANULES = 4,
  MOST_UNROLLED_BYTES = 64,
  MULTIPLIER = 0x5bd1e995, /* odd, and small enough to be an immediate operand */
  ROTATION = 23,
  QUIET = ADA_ROUTINE_UNSANITIZED | ADA_ROUTINE_NO_THROW
};

static const uint64_t granules[ADA_PLANE_COUNT] = {ADA_WORD_BYTES, ADA_WORD_BYTES / 2,
                                                   ADA_WORD_BYTES};

static ada_expr *table(void) {
  return ada_static_variable("table", ADA_IN_PROCESS,
                             ADA_PLANE_COUNT * (PLANE_BYTES + sizeof(uint64_t)));
}

/* Neighbours in memory are neighbours in the table, which keeps it in the cache. */
static ada_expr *index_of(ada_plane plane, ada_expr *key) {
  ada_expr *scaled = BY(MULTIPLY, as_number(key), ENTRY_BYTES / granules[plane]);
  return BY(ADD, BY(AND, scaled, PLANE_BYTES - ENTRY_BYTES), (uint64_t)plane * PLANE_BYTES);
}

static ada_expr *entry_in(ada_routine *routine, ada_block *block, ada_granule granule,
                          ada_expr *start) {
  return ada_let(routine, block,
                 OF(ADVANCE, table(), index_of(granule.plane, ada_advance(start, granule.key))));
}

static ada_expr *entry_of(ada_routine *routine, ada_granule granule, ada_expr *start) {
  return entry_in(routine, &routine->body, granule, start);
}

static ada_expr *private_load(ada_mode mode, ada_expr *entry, uint64_t offset) {
  ada_expr *load = ada_load_at(mode, entry, offset);
  load->is_private = true;
  return load;
}

static ada_expr *seal_of(ada_expr *entry) {
  return private_load(wide_mode(), entry, 0);
}

static ada_expr *word_of(ada_expr *entry) {
  return private_load(wide_mode(), entry, sizeof(uint64_t));
}

/* The high half of the word: a test of 16 bits is slow to decode on x86. */
static ada_expr *hint_of(ada_expr *entry) {
  return private_load(ada_unsigned_mode(sizeof(uint32_t)), entry,
                      sizeof(uint64_t) + (ada_host.is_big_endian ? 0 : sizeof(uint32_t)));
}

/* Many programs use only the first plane, and a range is cleared only in those that are used. */
static ada_expr *is_used(ada_plane plane) {
  return private_load(wide_mode(), table(),
                      (uint64_t)ADA_PLANE_COUNT * PLANE_BYTES + plane * sizeof(uint64_t));
}

/* Its top bits differ for the granules that share an entry. In the first plane those lie far apart,
   and a factor that needs no register is enough. */
static ada_expr *scrambled(ada_plane plane, ada_expr *start) {
  return BY(MULTIPLY, widened(start),
            plane == ADA_PLANE_OF_WORDS ? MULTIPLIER : 0x9e3779b97f4a7c15U);
}

static ada_expr *digest(ada_expr *fingerprint, ada_expr *site) {
  return BY(SHIFT_RIGHT, BY(MULTIPLY, OF(ADD, fingerprint, widened(site)), MULTIPLIER), OWNER_BITS);
}

static ada_expr *site_in(ada_expr *word) {
  return as_number(BY(AND, word, ((uint64_t)1 << HINT_SHIFT) - 1));
}

static bool is_scalar_size(uint64_t size) {
  return size <= ADA_WORD_BYTES && !(size & (size - 1));
}

static ada_expr *bytes_at(ada_expr *start, uint64_t offset, uint64_t size) {
  return widened(ada_load_at(ada_unsigned_mode(size), start, offset));
}

/* Zeros alone give zero. */
static void absorb(ada_block *block, ada_expr *sum, ada_expr *bytes) {
  ada_expr *turned = OF(OR, BY(SHIFT_LEFT, sum, ROTATION), BY(SHIFT_RIGHT, sum, 64 - ROTATION));
  ada_assign(block, sum, OF(ADD, BY(MULTIPLY, turned, MULTIPLIER), bytes));
}

static ada_expr *piece_of(ada_expr *position) {
  return BY(AND, BY(SHIFT_RIGHT, position, 3), ~(uint64_t)(ADA_PIECE_BYTES - 1));
}

static void lower_to(ada_block *block, ada_expr *variable, ada_expr *limit) {
  ada_assign(ada_if(block, OF(LESS, limit, variable)), variable, limit);
}

/* An object may be allocated shorter than its union, so this never leaves the page of the access.
 */
static ada_routine *fingerprint_routine(void) {
  ada_routine *routine = ada_find_routine(ada_named_key("fingerprint"));
  if (routine)
    return routine;
  routine =
      ada_new_routine(ada_named_key("fingerprint"), "fingerprint", wide_mode(),
                      QUIET | ADA_ROUTINE_PURE | ADA_ROUTINE_OUT_OF_LINE | ADA_ROUTINE_COMMON);
  ada_block *body = &routine->body;
  ada_expr *start = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *size = ada_new_parameter(routine, ada_size_mode());
  ada_expr *position = ada_new_parameter(routine, ada_size_mode());
  for (uint64_t bytes = ADA_WORD_BYTES; bytes; bytes /= 2)
    ada_return(ada_if(body, BY(EQUAL, size, bytes)), bytes_at(start, 0, bytes));
  ada_expr *at = ada_let(routine, body, piece_of(position));
  ada_expr *end = ada_let(routine, body, BY(ADD, at, ADA_PIECE_BYTES));
  ada_expr *accessed = OF(ADD, as_number(start), BY(SHIFT_RIGHT, position, 3));
  lower_to(body, end, size);
  lower_to(body, end,
           OF(SUBTRACT, BY(ADD, BY(OR, accessed, ADA_PAGE_BYTES - 1), 1), as_number(start)));
  ada_expr *sum = ada_new_variable(routine, wide_mode());
  ada_assign(body, sum, wide(0));
  for (uint64_t step = ADA_WORD_BYTES; step; step /= ADA_WORD_BYTES) {
    ada_block *loop = ada_while(body, OF(AT_MOST, BY(ADD, at, step), end));
    absorb(loop, sum, bytes_at(OF(ADVANCE, start, at), 0, step));
    ada_assign(loop, at, BY(ADD, at, step));
  }
  ada_return(body, sum);
  return routine;
}

/* The same value as that routine's, with no loop where the size allows. */
static ada_expr *fingerprint(ada_routine *routine, uint64_t size, ada_expr *start,
                             ada_expr *position) {
  if (is_scalar_size(size))
    return bytes_at(start, 0, size);
  ada_expr *general = invoke(fingerprint_routine(), ADA_LIST(start, ada_size(size), position));
  if (size > MOST_UNROLLED_BYTES || size % ADA_WORD_BYTES)
    return general;
  ada_expr *sum = ada_new_variable(routine, wide_mode());
  ada_expr *fits =
      BY(AT_MOST, BY(AND, as_number(start), ADA_PAGE_BYTES - 1), ADA_PAGE_BYTES - size);
  ada_assign(&routine->body, sum, wide(0));
  ada_assign(ada_if_rarely(&routine->body, ada_unary(ADA_OP_NOT, fits)), sum, general);
  ada_block *unrolled = ada_if(&routine->body, fits);
  for (uint64_t at = 0; at < size; at += ADA_WORD_BYTES)
    absorb(unrolled, sum, bytes_at(start, at, ADA_WORD_BYTES));
  return sum;
}

static ada_key key_of(const char *name, ada_granule granule) {
  return ADA_KEY(name, granule.plane, granule.size, granule.key);
}

ada_expr *ada_enter_write(ada_granule granule, bool is_part, ada_expr *start, ada_expr *position,
                          ada_expr *site, uint16_t hint) {
  ada_key key = key_of(is_part ? "remember part" : "remember word", granule);
  ada_routine *routine = ada_find_routine(key);
  if (!routine) {
    unsigned size = is_scalar_size(granule.size) ? ADA_ROUTINE_INLINE : ADA_ROUTINE_OUT_OF_LINE;
    routine = ada_new_routine(key, "remember", ada_void_mode(), QUIET | size);
    ada_expr *own_start = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_position = ada_new_parameter(routine, ada_size_mode());
    ada_expr *own_site = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_hint = ada_new_parameter(routine, wide_mode());
    ada_expr *seal =
        OF(XOR, scrambled(granule.plane, own_start),
           digest(fingerprint(routine, granule.size, own_start, own_position), own_site));
    if (!is_part || granule.size > ADA_PIECE_BYTES)
      seal = OF(XOR, seal, is_part ? piece_of(own_position) : own_position);
    ada_expr *entry = entry_of(routine, granule, own_start);
    if (granule.plane != ADA_PLANE_OF_WORDS)
      ada_assign(ada_if_rarely(&routine->body, BY(EQUAL, is_used(granule.plane), 0)),
                 is_used(granule.plane), wide(1));
    ada_assign(&routine->body, seal_of(entry), seal);
    ada_assign(&routine->body, word_of(entry), OF(OR, widened(own_site), own_hint));
  }
  return invoke(routine, ADA_LIST(start, position, site, wide((uint64_t)hint << HINT_SHIFT)));
}

ada_expr *ada_consult(ada_granule granule, ada_expr *start, ada_expr *position, ada_expr *site,
                      uint16_t suspects, ada_routine *judge) {
  ada_mode hint_mode = ada_unsigned_mode(sizeof(uint32_t));
  granule.size = 0;
  ada_key key = key_of("consult", granule);
  ada_routine *routine = ada_find_routine(key);
  if (!routine) {
    routine = ada_new_routine(key, "consult", ada_void_mode(),
                              ADA_ROUTINE_INLINE | ADA_ROUTINE_UNSANITIZED);
    ada_expr *own_site = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_start = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_position = ada_new_parameter(routine, ada_size_mode());
    ada_expr *own_suspects = ada_new_parameter(routine, hint_mode);
    ada_expr *hint = hint_of(entry_of(routine, granule, own_start));
    ada_perform(ada_if_rarely(&routine->body, ada_is_nonzero(OF(AND, hint, own_suspects))),
                invoke(judge, ADA_LIST(own_site, own_start, own_position)));
  }
  return invoke(routine, ADA_LIST(site, start, position,
                                  ada_number(hint_mode, (int64_t)suspects << (HINT_SHIFT - 32))));
}

ada_expr *ada_reseal(ada_granule granule, ada_expr *start) {
  ada_key key = key_of("reseal", granule);
  ada_routine *routine = ada_find_routine(key);
  if (!routine) {
    routine = ada_new_routine(key, "reseal", ada_void_mode(), QUIET | ADA_ROUTINE_OUT_OF_LINE);
    ada_expr *own_start = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *sum = fingerprint(routine, granule.size, own_start, ada_size(0));
    ada_expr *entry = entry_of(routine, granule, own_start);
    ada_assign(&routine->body, seal_of(entry),
               OF(XOR, seal_of(entry), digest(sum, site_in(word_of(entry)))));
  }
  return invoke(routine, ADA_LIST(start));
}

/* One routine serves all the types that have these granules. Returns whether it has yet to be
 * filled.
 */
static bool find_routine_for(const char *name, ada_granules granules, ada_routine **routine) {
  ada_key key = ada_named_key(name);
  ADA_EACH (i, granules)
    key = ADA_EXTENDED_KEY(key, granules.items[i].plane, granules.items[i].offset,
                           granules.items[i].key);
  *routine = ada_find_routine(key);
  if (*routine)
    return false;
  unsigned size =
      granules.count <= MOST_INLINE_GRANULES ? ADA_ROUTINE_INLINE : ADA_ROUTINE_OUT_OF_LINE;
  *routine = ada_new_routine(key, name, ada_void_mode(), QUIET | size);
  return true;
}

ada_expr *ada_forget(ada_granules granules, ada_expr *object) {
  ada_routine *routine;
  if (find_routine_for("forget", granules, &routine)) {
    ada_expr *own_object = ada_new_parameter(routine, ada_pointer_mode());
    ADA_EACH (i, granules) {
      ada_granule granule = granules.items[i];
      ada_expr *entry = entry_of(routine, granule, ada_advance(own_object, granule.offset));
      /* Or a thread that shares the entry could revive the seal, by storing the same site. */
      ada_assign(&routine->body, seal_of(entry), wide(0));
      ada_assign(&routine->body, word_of(entry), wide(0));
    }
  }
  return invoke(routine, ADA_LIST(object));
}

static void copy_entry(ada_routine *routine, ada_block *block, ada_granule granule, ada_expr *to,
                       ada_expr *from) {
  ada_expr *source = entry_in(routine, block, granule, from);
  ada_expr *target = entry_in(routine, block, granule, to);
  ada_expr *bare =
      ada_let(routine, block, OF(XOR, seal_of(source), scrambled(granule.plane, from)));
  ada_expr *word = ada_let(routine, block, word_of(source));
  /* Another granule's entry must not travel, or a copy back would restore it when it is stale. */
  ada_assign(ada_if(block, ada_is_nonzero(BY(SHIFT_RIGHT, bare, 64 - OWNER_BITS))), word, wide(0));
  ada_assign(block, word_of(target), word);
  ada_assign(block, seal_of(target), OF(XOR, bare, scrambled(granule.plane, to)));
}

/* Most words of a block are no granules, and their entries are empty on both sides. */
static void copy_any_entry(ada_routine *routine, ada_block *block, ada_expr *to, ada_expr *from) {
  ada_granule granule = {.plane = ADA_PLANE_OF_WORDS};
  ada_expr *source = entry_in(routine, block, granule, from);
  ada_expr *target = entry_in(routine, block, granule, to);
  copy_entry(routine, ada_if(block, ada_is_nonzero(OF(OR, word_of(source), word_of(target)))),
             granule, to, from);
}

ada_expr *ada_copy_entries(ada_granules granules, ada_expr *to, ada_expr *from) {
  ada_routine *routine;
  if (find_routine_for("follow", granules, &routine)) {
    ada_expr *own_to = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_from = ada_new_parameter(routine, ada_pointer_mode());
    ADA_EACH (i, granules) {
      ada_granule granule = granules.items[i];
      copy_entry(routine, &routine->body, granule, ada_advance(own_to, granule.offset),
                 ada_advance(own_from, granule.offset));
    }
  }
  return invoke(routine, ADA_LIST(to, from));
}

static void clear_plane(ada_routine *routine, ada_block *block, ada_plane plane, ada_expr *start,
                        ada_expr *size) {
  uint64_t scale = ENTRY_BYTES / granules[plane];
  lower_to(block, size, ada_size(PLANE_BYTES / scale));
  ada_expr *at =
      ada_let(routine, block, BY(MULTIPLY, BY(AND, as_number(start), -granules[plane]), scale));
  ada_expr *last = BY(SUBTRACT, OF(ADD, as_number(start), size), 1);
  ada_expr *end =
      ada_let(routine, block, BY(MULTIPLY, BY(ADD, BY(OR, last, granules[plane] - 1), 1), scale));
  ada_block *loop = ada_while(block, OF(UNEQUAL, at, end));
  ada_expr *index = BY(ADD, BY(AND, at, PLANE_BYTES - 1), (uint64_t)plane * PLANE_BYTES);
  ada_assign(loop, word_of(OF(ADVANCE, table(), index)), wide(0));
  ada_assign(loop, at, BY(ADD, at, ENTRY_BYTES));
}

/* From the coarsest to the finest, since each lowers SIZE to what it spans. */
static void clear_later_planes(ada_routine *routine, ada_expr *start, ada_expr *size) {
  for (ada_plane plane = ADA_PLANE_COUNT; --plane > ADA_PLANE_OF_WORDS;)
    clear_plane(routine, ada_if(&routine->body, ada_is_nonzero(is_used(plane))), plane, start,
                size);
}

ada_expr *ada_forget_range(ada_expr *start, ada_expr *size) {
  ada_routine *routine = ada_find_routine(ada_named_key("forget_range"));
  if (!routine) {
    routine = ada_new_routine(ada_named_key("forget_range"), "forget_range", ada_void_mode(),
                              QUIET | ADA_ROUTINE_OUT_OF_LINE | ADA_ROUTINE_COMMON);
    ada_block *body = &routine->body;
    ada_expr *own_start = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_size = ada_new_parameter(routine, ada_size_mode());
    ada_return(ada_if(body, BY(EQUAL, own_size, 0)), NULL);
    clear_plane(routine, body, ADA_PLANE_OF_WORDS, own_start, own_size);
    clear_later_planes(routine, own_start, own_size);
  }
  return invoke(routine, ADA_LIST(start, as_number(size)));
}

ada_expr *ada_copy_range(ada_expr *to, ada_expr *from, ada_expr *size) {
  ada_routine *routine = ada_find_routine(ada_named_key("follow_range"));
  if (!routine) {
    routine = ada_new_routine(ada_named_key("follow_range"), "follow_range", ada_void_mode(),
                              QUIET | ADA_ROUTINE_OUT_OF_LINE | ADA_ROUTINE_COMMON);
    ada_block *body = &routine->body;
    ada_expr *own_to = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *own_from = ada_new_parameter(routine, ada_size_mode());
    ada_expr *own_size = ada_new_parameter(routine, ada_size_mode());
    ada_expr *odd_bytes =
        BY(AND, OF(OR, OF(OR, as_number(own_to), own_from), own_size), ADA_WORD_BYTES - 1);
    ada_expr *is_too_long =
        OF(LESS, ada_size((uint64_t)PLANE_BYTES / ENTRY_BYTES * ADA_WORD_BYTES), own_size);
    ada_return(ada_if(body, BY(EQUAL, own_size, 0)), NULL);
    ada_block *otherwise = ada_if(body, OF(OR_ELSE, ada_is_nonzero(odd_bytes), is_too_long));
    ada_perform(otherwise, ada_forget_range(own_to, own_size));
    ada_return(otherwise, NULL);

    /* The blocks may overlap. */
    ada_expr *at = ada_new_variable(routine, ada_size_mode());
    ada_expr *step = ada_new_variable(routine, ada_size_mode());
    ada_assign(body, at, ada_size(0));
    ada_assign(body, step, ada_size(ADA_WORD_BYTES));
    ada_block *backward = ada_if(body, OF(LESS, own_from, as_number(own_to)));
    ada_assign(backward, at, OF(SUBTRACT, own_size, step));
    ada_assign(backward, step, OF(SUBTRACT, ada_size(0), step));
    ada_block *loop = ada_while(body, OF(LESS, at, own_size));
    copy_any_entry(routine, loop, OF(ADVANCE, own_to, at),
                   ada_cast(ada_pointer_mode(), OF(ADD, own_from, at)));
    ada_assign(loop, at, OF(ADD, at, step));
    clear_later_planes(routine, own_to, own_size);
  }
  return invoke(routine, ADA_LIST(to, as_number(from), as_number(size)));
}

ada_routine *ada_unload_routine(void) {
  ada_routine *routine = ada_find_routine(ada_named_key("unload"));
  if (routine)
    return routine;
  routine = ada_new_routine(ada_named_key("unload"), "unload", ada_void_mode(),
                            QUIET | ADA_ROUTINE_OUT_OF_LINE | ADA_ROUTINE_AT_UNLOAD);
  ada_expr *is_done = private_load(
      wide_mode(), ada_static_variable("unloaded", ADA_IN_MODULE, sizeof(uint64_t)), 0);
  ada_block *first = ada_if(&routine->body, BY(EQUAL, is_done, 0));
  ada_assign(first, is_done, wide(1));
  ada_perform(first, ada_forget_range(ada_number(ada_pointer_mode(), 0), ada_size(PLANE_BYTES)));
  return routine;
}

static ada_expr *read_once(ada_routine *routine, ada_expr *load) {
  load->is_volatile = true;
  return ada_let(routine, &routine->body, load);
}

ada_recollection ada_recall(ada_routine *routine, ada_any_granule granule, ada_expr *start,
                            ada_expr *position) {
  ada_block *body = &routine->body;
  ada_expr *entry = ada_let(routine, body, table());
  ada_expr *owner = ada_new_variable(routine, wide_mode());
  ada_assign(body, owner, wide(0));
  for (ada_plane plane = 0; plane < ADA_PLANE_COUNT; plane++) {
    ada_block *block = ada_if(body, BY(EQUAL, granule.plane, plane));
    ada_assign(block, entry,
               OF(ADVANCE, table(), index_of(plane, OF(ADD, as_number(start), granule.key))));
    ada_assign(block, owner, scrambled(plane, start));
  }
  ada_expr *site = ada_let(routine, body, site_in(read_once(routine, word_of(entry))));
  ada_expr *sum =
      ada_let(routine, body,
              invoke(fingerprint_routine(), ADA_LIST(start, as_number(granule.size), position)));
  ada_expr *detail =
      ada_let(routine, body,
              OF(XOR, read_once(routine, seal_of(entry)), OF(XOR, owner, digest(sum, site))));
  ada_expr *is_true =
      OF(OR_ELSE, OF(AND_THEN, granule.is_part, OF(EQUAL, detail, piece_of(position))),
         OF(AND_THEN, ada_unary(ADA_OP_NOT, granule.is_part), BY(LESS, detail, 64)));
  ada_block *otherwise =
      ada_if(body, ada_unary(ADA_OP_NOT, OF(AND_THEN, ada_is_nonzero(site), is_true)));
  /* The next read need not come here. In a large granule the entry may be true of another piece. */
  ada_assign(ada_if(otherwise, BY(AT_MOST, granule.size, ADA_PIECE_BYTES)), word_of(entry),
             wide(0));
  ada_return(otherwise, NULL);
  return (ada_recollection){ada_cast(ada_pointer_mode(), site), sum, detail};
}
