#include "core/model/bare.h"

#include "core/base/table.h"
#include "core/model/prefix.h"

static bool selects_in_bare_union(const ada_name *name) {
  const ada_type *type = name->prefix->subtype->type;
  return name->member && type->kind == ADA_UNION && type->members.count > 1 && !name->field &&
         !type->is_annotated && !(type->traits & ADA_HAS_ERROR);
}

ada_guards ada_bare_guards_of(const ada_name *name) {
  if (!name->prefix)
    return (ada_guards){0};
  ada_guards guards = ada_bare_guards_of(name->prefix);
  if (selects_in_bare_union(name)) {
    const ada_field *field = name->prefix->subtype->type->root->children[name->member->index];
    if (field->variant)
      ADA_PUSH(guards, (ada_guard){name->prefix, field->variant, NULL});
  }
  return guards;
}

bool ada_is_void_pointer(const ada_type *type) {
  return type->kind == ADA_POINTER &&
         ada_same_string(ada_host.designated(type)->type->spelling, "void");
}

bool ada_are_twin_integers(const ada_member *a, const ada_member *b) {
  return a->subtype->type->kind == ADA_INTEGER && b->subtype->type->kind == ADA_INTEGER &&
         a->bit_size == b->bit_size;
}

static ada_kinship kinship_of(const ada_member *member, uint64_t offset,
                              const ada_leaf_place *leaf) {
  const ada_type *type = member->subtype->type;
  offset += member->bit_offset;
  if (offset > leaf->bit_offset || offset + member->bit_size < leaf->bit_offset + leaf->bit_size)
    return ADA_UNLIKE;
  if (type->kind == ADA_POINTER && leaf->type->kind == ADA_POINTER &&
      ada_is_void_pointer(type) != ada_is_void_pointer(leaf->type))
    return ADA_UNTYPED;
  if (member->bit_size == leaf->bit_size && ada_same_type(type, leaf->type))
    return ADA_ALIKE;
  ADA_EACH (i, type->members) {
    ada_kinship found = kinship_of(type->members.items[i], offset, leaf);
    if (found != ADA_UNLIKE)
      return found;
  }
  return ADA_UNLIKE;
}

/* PATH starts with the member of the union. */
static const ada_leaf_place *new_place(ada_guard guard, ada_path path) {
  const ada_type *united = guard.object->subtype->type;
  const ada_member *last = path.items[path.count - 1];
  ada_leaf_place *place = ADA_NEW(ada_leaf_place);
  *place = (ada_leaf_place){.bit_size = last->bit_size, .type = last->subtype->type};
  place->is_in_array = place->type->kind == ADA_ARRAY;
  ADA_EACH (i, path)
    place->bit_offset += path.items[i]->bit_offset;
  const ada_variant *sharing =
      ada_variants_sharing(guard.variant, (ada_path){path.items + 1, path.count - 1});
  char *kinships = ADA_NEW_ARRAY(char, united->members.count + 1);
  ADA_EACH (i, united->members) {
    const ada_variant *other = united->root->children[i]->variant;
    bool is_shared = other && (!sharing || ada_choices_within(other->choices, sharing->choices));
    bool is_twin = path.count == 1 && ada_are_twin_integers(last, united->members.items[i]);
    kinships[i] = (char)(is_shared ? ADA_SHARED
                         : is_twin ? ADA_UNTYPED
                                   : kinship_of(united->members.items[i], 0, place));
  }
  place->kinships = kinships;
  return place;
}

const ada_leaf_place *ada_place_in(ada_guard guard, const ada_name *name) {
  static ada_table known;
  ada_path path = ada_members_below(guard.object, name);
  ada_key key = ADA_KEY("leaf", ADA_PART(guard.variant));
  ADA_EACH (i, path)
    key = ADA_EXTENDED_KEY(key, path.items[i]->index);
  if (!ada_table_get(&known, key)) {
    ada_arena *outer = ada_arena_use(NULL);
    ada_table_put(&known, key, new_place(guard, path));
    ada_arena_use(outer);
  }
  return ada_table_get(&known, key);
}

bool ada_is_in_suppressed_type(const ada_name *name) {
  while (name->prefix && !name->subtype->type->name)
    name = name->prefix;
  return name->subtype->type->is_suppressed;
}
