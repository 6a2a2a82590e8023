#include "core/model/prefix.h"

#include "core/base/table.h"

/* Looks through anonymous members, and adds the place of what it finds to OFFSET. */
static const ada_member *find_member(const ada_type *type, const char *name, uint64_t *offset) {
  ADA_EACH (i, type->members) {
    const ada_member *member = type->members.items[i];
    const ada_member *found =
        member->name ? member : find_member(member->subtype->type, name, offset);
    if (found && ada_same_string(found->name, name)) {
      *offset += member->bit_offset;
      return found;
    }
  }
  return NULL;
}

static bool shares(const ada_type *other, ada_path path) {
  uint64_t own_offset = 0;
  uint64_t other_offset = 0;
  ADA_EACH (i, path) {
    const ada_member *own = path.items[i];
    own_offset += own->bit_offset;
    if (!own->name)
      continue;
    const ada_member *twin = find_member(other, own->name, &other_offset);
    if (!twin)
      return false;
    other = twin->subtype->type;
    if (own_offset == other_offset && own->bit_size == twin->bit_size &&
        own->is_reversed == twin->is_reversed && ada_same_type(own->subtype->type, other))
      return true;
  }
  return false;
}

static const ada_variant *merged(const ada_variant *variant, ada_path path) {
  ada_variant *all = ADA_NEW(ada_variant);
  *all = *ada_reach_of(variant);
  ada_ranges ranges = {0};
  ADA_EACH (i, variant->part->variants) {
    const ada_variant *other = variant->part->variants.items[i];
    if (other != variant && !(other->field && shares(other->field->type, path)))
      continue;
    all->is_borrowed |= other != variant;
    other = ada_reach_of(other);
    all->is_others |= other->is_others;
    ADA_EACH (j, other->choices)
      ADA_PUSH(ranges, other->choices.items[j]);
  }
  all->choices = ada_choices_of(ranges);
  return all->is_borrowed ? all : variant;
}

const ada_variant *ada_variants_sharing(const ada_variant *variant, ada_path path) {
  static ada_table known;
  ada_key key = ADA_KEY("prefix", ADA_PART(variant));
  ADA_EACH (i, path)
    key = ADA_EXTENDED_KEY(key, path.items[i]->index);
  if (!ada_table_get(&known, key)) {
    ada_arena *outer = ada_arena_use(NULL);
    ada_table_put(&known, key, merged(variant, path));
    ada_arena_use(outer);
  }
  const ada_variant *all = ada_table_get(&known, key);
  return all->is_borrowed && ada_choices_within(variant->part->discriminant->values, all->choices)
             ? NULL
             : all;
}
