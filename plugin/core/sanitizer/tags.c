#include "core/sanitizer/tags.h"

#include "core/code/slot.h"
#include "core/operations/check.h"
#include "core/sanitizer/shorthand.h"

const ada_discriminant *ada_tag_named(const ada_name *name) {
  const ada_field *field = name->field;
  return field && field->role == ADA_STORED_DISCRIMINANT && name->object &&
                 ada_is_watched_tag(name->object->subtype->type, field->discriminant)
             ? field->discriminant
             : NULL;
}

static ada_expr *value_of(const ada_name *object, const ada_discriminant *tag) {
  ada_place place = ada_place_of(object);
  ada_slot record = ada_slot_at(object->subtype, place.base);
  record.bit_offset = 8 * place.offset;
  return ada_load(ada_discriminant_slot(record, tag));
}

static bool is_to_come(const ada_event *event, const ada_discriminant *tag) {
  ADA_EACH (i, event->tags_to_come)
    if (event->tags_to_come.items[i] == tag)
      return true;
  return false;
}

/* The same for each site of one tag. */
static const char *identity_of(const ada_name *object, const ada_discriminant *tag) {
  return ada_format("%s %llu", tag->name, (unsigned long long)object->subtype->type->size);
}

/* Takes the site, the entry and the tag. */
static ada_routine *judge_routine(void) {
  ada_routine *routine;
  if (is_new(&routine, ada_named_key("consult tag"), "consult", ada_void_mode(),
             ADA_BOOKKEEPING & ~ADA_ROUTINE_NO_THROW)) {
    ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *word = ada_new_parameter(routine, wide_mode());
    ada_new_parameter(routine, wide_mode());
    ada_new_parameter(routine, wide_mode());
    ada_perform(ada_if_rarely(&routine->body, ada_is_nonzero(word)),
                ada_call_with(ada_void_mode(), ada_runtime("judge_tag"), routine->parameters));
  }
  return routine;
}

void ada_on_tag_read(ada_event *event) {
  const ada_discriminant *tag = ada_tag_named(event->name);
  if (!tag || is_to_come(event, tag))
    return;
  const ada_name *object = event->name->object;
  ada_touch read = {event->location, tag->name, .granule = ada_granule_of_tag(tag),
                    .type = identity_of(object, tag)};
  ada_entry entry = ada_fetch(read.granule, ada_place_of(object));
  ada_perform(&event->before,
              invoke(judge_routine(), ADA_LIST(ada_record_of(&read), entry.word, entry.digest,
                                               widened(value_of(object, tag)))));
}

void ada_on_tag_change(ada_event *event, ada_block *block) {
  const ada_discriminant *tag = ada_tag_named(event->name);
  if (tag)
    ada_forget(block, ada_one_granule(ada_granule_of_tag(tag)), ada_place_of(event->name->object));
}

/* The guard of NAME in PART, if its tag is watched. Otherwise it has no variant. */
static ada_guard guard_in(const ada_name *name, const ada_variant_part *part) {
  ada_guards guards = ada_guards_of(name);
  ADA_EACH (i, guards) {
    ada_guard guard = guards.items[i];
    if (guard.variant->part == part && guard.source && guard.source->kind == ADA_STORED &&
        ada_is_watched_tag(guard.source->object->subtype->type, guard.source->discriminant))
      return guard;
  }
  return (ada_guard){0};
}

/* A call, since the test may branch. */
static ada_expr *is_dead(const ada_variant *variant, ada_expr *value) {
  ada_routine *routine;
  if (is_new(&routine, ADA_KEY("is dead", ADA_PART(variant), value->mode.kind, value->mode.bytes),
             "is_dead", ada_bool_mode(), ADA_BOOKKEEPING | ADA_ROUTINE_PURE))
    ada_return(&routine->body, ada_is_dead(variant, ada_new_parameter(routine, value->mode)));
  return invoke(routine, ADA_LIST(value));
}

static void keep_in_table_if(ada_block *block, ada_expr *condition, ada_granule granule,
                             ada_place place, ada_entry entry) {
  ada_routine *routine;
  if (is_new(&routine, ada_named_key("doubt"), "doubt", ada_void_mode(), ADA_BOOKKEEPING)) {
    ada_expr *own_condition = ada_new_parameter(routine, ada_bool_mode());
    ada_expr *tag = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *word = ada_new_parameter(routine, wide_mode());
    ada_expr *digest = ada_new_parameter(routine, wide_mode());
    ada_perform(
        ada_if_rarely(&routine->body, own_condition),
        ada_table_keep((ada_granule){.plane = granule.plane}, tag, (ada_entry){word, digest}));
  }
  ada_perform(
      block,
      invoke(routine, ADA_LIST(condition, ada_advance(place.base, place.offset + granule.offset),
                               entry.word, entry.digest)));
}

static ada_expr *blend(ada_expr *mask, ada_expr *ones, ada_expr *zeros) {
  return OF(XOR, zeros, OF(AND, mask, OF(XOR, ones, zeros)));
}

/* As for the warnings, a zero is stored to clear the union, through whichever member. */
void ada_doubt_write(ada_event *event, const ada_variant_part *part, ada_touch write) {
  ada_guard guard = guard_in(event->name, part);
  if (!guard.variant || event->is_silent || event->stores_zero ||
      is_to_come(event, guard.source->discriminant))
    return;

  const ada_name *object = guard.source->object;
  ada_place place = ada_place_of(object);
  ada_expr *value = value_of(object, guard.source->discriminant);
  write.granule = ada_granule_of_tag(guard.source->discriminant);
  write.type = identity_of(object, guard.source->discriminant);
  write.function = event->function;
  ada_expr *word = widened(ada_record_of(&write));
  ada_entry entry = {word, ada_digest_of(widened(value), word)};
  ada_expr *is_doubted = is_dead(guard.variant, value);
  if (event->stores_nonzero)
    is_doubted = OF(AND, is_doubted, event->stores_nonzero);
  if (!place.shadow) {
    keep_in_table_if(&event->before, is_doubted, write.granule, place, entry);
    return;
  }
  ada_entry old = ada_fetch(write.granule, place);
  ada_expr *mask = ada_sanitizer_host.new_variable(wide_mode());
  ada_assign(&event->before, mask, OF(SUBTRACT, wide(0), is_doubted));
  ada_keep(&event->before, write.granule, place,
           (ada_entry){blend(mask, entry.word, old.word), blend(mask, entry.digest, old.digest)});
}

ada_expr *ada_is_tag_known(const ada_name *name, const ada_variant_part *part) {
  ada_guard guard = guard_in(name, part);
  return guard.variant
             ? is_dead(part->unknown, value_of(guard.source->object, guard.source->discriminant))
             : NULL;
}
