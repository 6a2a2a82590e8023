#include "core/inference/mixes.h"

#include "core/base/options.h"
#include "core/model/prefix.h"

#include <string.h>

static ada_mixes of_unit;

bool ada_reports_mixes(const ada_variant_part *part) {
  return ada_options.record_file && part->unknown && part->unknown->choices.count;
}

bool ada_may_be_live_together(const ada_variant_part *part, ada_choices a, ada_choices b) {
  if (!ada_reports_mixes(part))
    return ada_choices_meet(a, b);
  a = ada_choices_subtract(a, part->unknown->choices);
  b = ada_choices_subtract(b, part->unknown->choices);
  return !a.count || !b.count || ada_choices_meet(a, b);
}

static uint64_t offset_in_record(const ada_name *name) {
  uint64_t offset = 0;
  for (; name && !name->field; name = name->prefix)
    offset += name->member ? name->member->bit_offset : 0;
  return name ? offset + name->field->bit_offset : offset;
}

static bool is_pun(const ada_name *first, const ada_name *second) {
  const ada_type *a = first->subtype->type;
  const ada_type *b = second->subtype->type;
  return offset_in_record(first) == offset_in_record(second) &&
         ((a->kind == ADA_POINTER && b->kind == ADA_POINTER) || ada_same_type(a, b));
}

void ada_note_mix(ada_guard guard, const ada_name *first, const ada_name *second,
                  const char *function, ada_location location) {
  if (!ada_reports_mixes(guard.variant->part))
    return;
  ada_arena *outer = ada_arena_use(NULL);
  ADA_PUSH(of_unit, (ada_mix){guard.object->subtype->type->spelling,
                              ada_field_name(guard.variant->part->field), function,
                              ada_host.position(location), is_pun(first, second)});
  ada_arena_use(outer);
}

ada_mixes ada_all_mixes(void) {
  return of_unit;
}

bool ada_is_deliberate(ada_mixes all, const ada_mix *mix) {
  ADA_EACH (i, all) {
    const ada_mix *other = &all.items[i];
    if (strcmp(other->type, mix->type) == 0 && strcmp(other->part, mix->part) == 0 &&
        (strcmp(other->function, mix->function) != 0 ||
         strcmp(other->position.file, mix->position.file) != 0))
      return true;
  }
  return mix->is_pun;
}
