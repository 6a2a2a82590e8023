#include "gcc/sanitizer/watched.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/names.h"

extern "C" {
#include "core/base/options.h"
#include "core/sanitizer/tags.h"
}

void watch_annotated_types() {
  auto_vec<tree> items;
  enrolled_in_order(ANNOTATED_TYPES, items);
  for (tree item : items)
    ada_watch_variant_parts(read_type(TREE_VALUE(item)));
}

static bool mentions_union(tree type, hash_set<tree> &seen) {
  type = TYPE_MAIN_VARIANT(strip_array_types(type));
  /* It exists to take any of its types and be read as one. */
  if (TREE_CODE(type) == UNION_TYPE && TYPE_TRANSPARENT_AGGR(type))
    ada_leave_unwatched(read_type(type));
  if (TREE_CODE(type) != RECORD_TYPE || seen.add(type))
    return TREE_CODE(type) == UNION_TYPE;
  for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field))
    if (TREE_CODE(field) == FIELD_DECL && mentions_union(TREE_TYPE(field), seen))
      return true;
  return false;
}

bool watches_anything() {
  return ada_options.sanitize_all || enrolled(ANNOTATED_TYPES);
}

bool may_hold_granules(tree type) {
  hash_set<tree> seen;
  return watches_anything() && mentions_union(type, seen);
}

/* Types that hold no union are never read into the model. */
const ada_type *with_granules(tree type) {
  if (!AGGREGATE_TYPE_P(type) || !COMPLETE_TYPE_P(type))
    return nullptr;
  static auto *known = new hash_map<tree, const ada_type *>;
  if (const ada_type **model = known->get(type))
    return *model;
  bool holds = may_hold_granules(type) && ada_holds_granules(read_type(type));
  known->put(keep(type), holds ? read_type(type) : nullptr);
  return holds ? read_type(type) : nullptr;
}

bool can_be_watched(tree reference) {
  tree base = get_base_address(reference);
  if (!base || !ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base))))
    return false;
  /* Without an operating system, that may be a device, which must see no extra load. */
  if (TREE_CODE(base) == MEM_REF && TREE_THIS_VOLATILE(reference) && !flag_hosted)
    return false;
  return TREE_CODE(base) == MEM_REF ||
         (DECL_P(base) && !is_gimple_reg(base) && !(VAR_P(base) && DECL_HARD_REGISTER(base)));
}

/* A part of a complex number or a vector stands for the whole. */
static tree named_part(tree reference) {
  while (handled_component_p(reference) && TREE_CODE(reference) != COMPONENT_REF &&
         TREE_CODE(reference) != ARRAY_REF)
    reference = TREE_OPERAND(reference, 0);
  return reference;
}

const ada_name *name_in_granule(tree reference) {
  reference = named_part(reference);
  for (tree step = reference; handled_component_p(step); step = TREE_OPERAND(step, 0)) {
    tree holder = TREE_TYPE(TREE_OPERAND(step, 0));
    if (TREE_CODE(holder) == UNION_TYPE && with_granules(holder) && can_be_watched(reference)) {
      const ada_name *name = read_name(reference, view_finder(), EVERY_STEP);
      return ada_is_in_granule(name) ? name : nullptr;
    }
  }
  return nullptr;
}

const ada_name *name_of_tag(tree reference) {
  if (TREE_CODE(reference) != COMPONENT_REF || !INTEGRAL_TYPE_P(TREE_TYPE(reference)) ||
      !enrolled(ANNOTATED_TYPES) || !mentions_annotated_record(reference) ||
      !can_be_watched(reference))
    return nullptr;
  const ada_name *name = read_name(reference, view_finder(), EVERY_STEP);
  return ada_tag_named(name) && ada_holds_granules(name->object->subtype->type) ? name : nullptr;
}
