#include "core/sanitizer/entries.h"

#include "core/sanitizer/agreement.h"
#include "core/sanitizer/shorthand.h"

ada_sanitizer_host_interface ada_sanitizer_host;

bool ada_can_have_shadow(const ada_type *type) {
  ada_granules granules = ada_granules_of(type);
  ADA_EACH (i, granules)
    if (granules.items[i].size > RT_MOST_LOCAL_BYTES)
      return false;
  return granules.count <= ADA_MOST_GRANULES &&
         !(type->traits & (ADA_HAS_REVERSED_SCALAR | ADA_HAS_SHARED));
}

const ada_shadow *ada_new_shadow(ada_granules granules) {
  ada_shadow *shadow = ADA_NEW(ada_shadow);
  *shadow = (ada_shadow){granules, ADA_NEW_ARRAY(ada_shadow_entry, granules.count)};
  ADA_EACH (i, granules) {
    shadow->entries[i].entry.word = ada_sanitizer_host.new_variable(wide_mode());
    shadow->entries[i].entry.digest = ada_sanitizer_host.new_variable(wide_mode());
    shadow->entries[i].hint = ada_sanitizer_host.new_variable(wide_mode());
  }
  return shadow;
}

ada_place ada_place_after(ada_place place, ada_expr *offset) {
  if (ada_is_constant(offset))
    place.offset += ada_value_bits(offset->value);
  else
    place.base = OF(ADVANCE, place.base, offset);
  return place;
}

static ada_expr *address_of(ada_place place) {
  return ada_advance(place.base, place.offset);
}

static ada_granule as_found(ada_granule granule, ada_place place) {
  granule.is_aligned &= !place.is_misaligned;
  return granule;
}

static ada_granules all_as_found(ada_granules granules, ada_place place) {
  ada_granules found = {0};
  ADA_EACH (i, granules)
    ADA_PUSH(found, as_found(granules.items[i], place));
  return found;
}

/* Null where the program goes past the end of an array. */
static const ada_shadow_entry *in_shadow(ada_granule granule, ada_place place) {
  ADA_EACH (i, place.shadow->granules) {
    ada_granule own = place.shadow->granules.items[i];
    if (own.plane == granule.plane &&
        own.offset + own.key == place.offset + granule.offset + granule.key)
      return &place.shadow->entries[i];
  }
  return NULL;
}

static void set(ada_block *block, const ada_shadow_entry *own, ada_entry entry, ada_expr *hint) {
  if (!own)
    return;
  ada_assign(block, own->entry.word, entry.word);
  ada_assign(block, own->entry.digest, entry.digest);
  ada_assign(block, own->hint, hint);
}

static void clear(ada_block *block, const ada_shadow_entry *own, uint64_t word) {
  set(block, own, (ada_entry){wide(word), wide(0)}, wide(0));
}

void ada_enter_write(ada_block *block, const ada_touch *write, ada_place place, ada_expr *byte) {
  ada_expr *word = ada_word_for(ada_record_of(write), byte, ada_hint_of(write));
  const ada_shadow_entry *own = place.shadow ? in_shadow(write->granule, place) : NULL;
  if (own) {
    ada_take_fingerprint(block, own->entry.digest, place.base, place.offset, write->sealed);
    set(block, own, (ada_entry){word, ada_digest_of(own->entry.digest, own->entry.word)},
        wide((uint64_t)ada_hint_of(write) << RT_HINT_SHIFT));
  } else if (!place.shadow) {
    ada_touch found = *write;
    found.granule = as_found(write->granule, place);
    ada_perform(block, ada_table_remember(&found, address_of(place), word));
  }
}

/* It takes the hint and the suspects, and then the arguments of the run time's function. */
static ada_routine *local_consult_routine(ada_exprs arguments, const char *judge) {
  ada_routine *routine;
  if (!is_new(&routine, ADA_KEY("consult local", arguments.count), "consult", ada_void_mode(),
              ADA_BOOKKEEPING & ~ADA_ROUTINE_NO_THROW))
    return routine;
  ada_expr *hint = ada_new_parameter(routine, arguments.items[0]->mode);
  ada_expr *suspects = ada_new_parameter(routine, hint->mode);
  ada_exprs rest = {0};
  for (size_t i = 2; i < arguments.count; i++)
    ADA_PUSH(rest, ada_new_parameter(routine, arguments.items[i]->mode));
  ada_perform(ada_if_rarely(&routine->body, ada_is_nonzero(OF(AND, hint, suspects))),
              ada_call_with(ada_void_mode(), ada_runtime(judge), rest));
  return routine;
}

void ada_consult(ada_block *block, const ada_touch *read, ada_place place, ada_expr *position,
                 ada_expr *suspects) {
  if (!place.shadow) {
    ada_perform(block,
                ada_table_consult(as_found(read->granule, place), address_of(place), position,
                                  ada_record_of(read), suspects, ada_expected_by(read)));
    return;
  }
  const ada_shadow_entry *own = in_shadow(read->granule, place);
  if (!own)
    return;
  bool is_large = read->granule.size > ADA_WORD_BYTES;
  uint64_t bytes = ((uint64_t)1 << read->granule.size) - 1;
  ada_exprs arguments =
      ADA_LIST(own->hint, BY(SHIFT_LEFT, widened(suspects), 32), ada_record_of(read),
               as_number(position), own->entry.word, own->entry.digest);
  for (uint64_t at = 0; at < (is_large ? RT_MOST_LOCAL_BYTES : ADA_WORD_BYTES);
       at += ADA_WORD_BYTES)
    ADA_PUSH(arguments, ada_sealed_word(place.base, place.offset + at, bytes >> at));
  ada_perform(block, invoke(local_consult_routine(arguments,
                                                  is_large ? "judge_large_local" : "judge_local"),
                            arguments));
}

ada_entry ada_fetch(ada_granule granule, ada_place place) {
  if (place.base && !place.shadow)
    return ada_table_fetch(as_found(granule, place), address_of(place));
  const ada_shadow_entry *own = place.shadow ? in_shadow(granule, place) : NULL;
  return own ? own->entry : (ada_entry){wide(0), wide(0)};
}

void ada_keep(ada_block *block, ada_granule granule, ada_place place, ada_entry entry) {
  const ada_shadow_entry *own = place.shadow ? in_shadow(granule, place) : NULL;
  if (own)
    set(block, own, entry, own->entry.word);
  else if (!place.shadow)
    ada_perform(block, ada_table_keep(as_found(granule, place), address_of(place), entry));
}

static void forget(ada_block *block, ada_granules granules, ada_place place, uint64_t word) {
  if (!place.shadow && granules.count)
    ada_perform(block, ada_table_forget(all_as_found(granules, place), address_of(place), word));
  for (size_t i = 0; place.shadow && i < granules.count; i++)
    clear(block, in_shadow(granules.items[i], place), word);
}

void ada_forget(ada_block *block, ada_granules granules, ada_place place) {
  forget(block, granules, place, 0);
}

void ada_excuse(ada_block *block, ada_granules granules, ada_place place) {
  forget(block, granules, place, RT_UNKNOWN_WRITE);
}

void ada_forget_bytes(ada_block *block, ada_place place, uint64_t size) {
  if (!place.shadow)
    ada_perform(block, ada_table_forget_range(address_of(place), ada_size(size)));
  for (size_t i = 0; place.shadow && i < place.shadow->granules.count; i++) {
    ada_granule own = place.shadow->granules.items[i];
    if (own.offset < place.offset + size && place.offset <= own.offset + own.size - (own.size > 0))
      clear(block, &place.shadow->entries[i], 0);
  }
}

void ada_copy_entries(ada_block *block, ada_granules granules, ada_place to, ada_place from) {
  if (!to.shadow && !from.shadow) {
    ada_perform(block, ada_table_follow(all_as_found(all_as_found(granules, to), from),
                                        address_of(to), address_of(from)));
    return;
  }
  ADA_EACH (i, granules) {
    ada_granule granule = granules.items[i];
    const ada_shadow_entry *source = from.shadow ? in_shadow(granule, from) : NULL;
    if (source && to.shadow)
      set(block, in_shadow(granule, to), source->entry, source->hint);
    else
      ada_keep(block, granule, to, ada_fetch(granule, from));
  }
}
