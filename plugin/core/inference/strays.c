#include "core/inference/strays.h"

#include "core/base/options.h"
#include "core/model/bare.h"
#include "core/model/prefix.h"

#include <string.h>

static ada_strays of_unit;

static bool has_unknown_values(const ada_variant_part *part) {
  return part->unknown && part->unknown->choices.count;
}

bool ada_may_be_live_together(const ada_variant_part *part, ada_choices a, ada_choices b) {
  if (!ada_options.record_file || !has_unknown_values(part))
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
         ((a->kind == ADA_POINTER && b->kind == ADA_POINTER) || ada_same_type(a, b) ||
          (first->member && second->member &&
           ada_are_twin_integers(first->member, second->member)));
}

const ada_stray *ada_new_stray(ada_guard guard, const ada_name *name, const ada_name *other,
                               const char *function, ada_location location, ada_location access) {
  const ada_variant *variant = guard.variant;
  if (!ada_options.record_file)
    return NULL;
  ada_arena *outer = ada_arena_use(NULL);
  ada_stray *stray = ADA_NEW(ada_stray);
  *stray = (ada_stray){guard.object->subtype->type->spelling,
                       ada_field_name(variant->part->field),
                       variant->field ? ada_field_name(variant->field) : "",
                       function,
                       ada_host.position(location),
                       ada_host.position(access),
                       other != NULL,
                       other && is_pun(name, other),
                       other && has_unknown_values(variant->part)};
  ada_arena_use(outer);
  return stray;
}

void ada_note_stray(const ada_stray *stray) {
  if (stray)
    ADA_PUSH(of_unit, stray);
}

ada_strays ada_all_strays(void) {
  return of_unit;
}

static bool are_of_one_kind(const ada_stray *a, const ada_stray *b) {
  return a->is_mix == b->is_mix && strcmp(a->type, b->type) == 0 && strcmp(a->part, b->part) == 0 &&
         (a->is_mix || strcmp(a->member, b->member) == 0);
}

static bool is_mixed_elsewhere(ada_strays all, const ada_stray *mix) {
  ADA_EACH (i, all)
    if (are_of_one_kind(all.items[i], mix) &&
        (strcmp(all.items[i]->function, mix->function) != 0 ||
         strcmp(all.items[i]->position.file, mix->position.file) != 0))
      return true;
  return false;
}

static bool strays_on_many_lines(ada_strays all, const ada_stray *stray) {
  ada_position lines[ADA_LINES_OF_A_HABIT];
  size_t count = 0;
  for (size_t i = 0; i < all.count && count < ADA_LINES_OF_A_HABIT; i++) {
    ada_position access = all.items[i]->access;
    bool is_new = are_of_one_kind(all.items[i], stray);
    for (size_t j = 0; j < count; j++)
      is_new &= lines[j].line != access.line || strcmp(lines[j].file, access.file) != 0;
    if (is_new)
      lines[count++] = access;
  }
  return count == ADA_LINES_OF_A_HABIT;
}

bool ada_is_deliberate(ada_strays all, const ada_stray *stray) {
  return stray->is_mix ? stray->is_pun || is_mixed_elsewhere(all, stray)
                       : strays_on_many_lines(all, stray);
}
