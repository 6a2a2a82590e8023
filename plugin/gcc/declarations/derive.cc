#include "gcc/declarations/derive.h"

#include "gcc/base/cxx.h"
#include "gcc/frontend/merging.h"
#include "gcc/declarations/types.h"

extern "C" {
#include "core/rules/derivation.h"
}

static bool straddles(tree bit_field) {
  tree type = DECL_BIT_FIELD_TYPE(bit_field);
  return tree_fits_uhwi_p(bit_position(bit_field)) &&
         tree_to_uhwi(bit_position(bit_field)) %
                     (uint64_t(min_align_of_type(type)) * BITS_PER_UNIT) +
                 tree_to_uhwi(DECL_SIZE(bit_field)) >
             tree_to_uhwi(TYPE_SIZE(type));
}

/* The limit in bits that `#pragma pack` gave RECORD, or zero. GCC keeps only its effects. */
static unsigned packing_of(tree record) {
  unsigned limit = 0;
  for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field)) {
    if (TREE_CODE(field) != FIELD_DECL || DECL_PACKED(field) || DECL_ARTIFICIAL(field))
      continue;
    tree bits = DECL_BIT_FIELD_TYPE(field);
    unsigned natural = min_align_of_type(bits ? bits : TREE_TYPE(field)) * BITS_PER_UNIT;
    if (!bits && DECL_ALIGN(field) < natural)
      return DECL_ALIGN(field);
    if (bits && ((DECL_NAME(field) && TYPE_ALIGN(record) < natural) || straddles(field)))
      limit = TYPE_ALIGN(record);
  }
  return limit;
}

class record_builder {
public:
  record_builder(tree_code code, tree name, location_t location) : m_location(location) {
    m_type = is_cxx() ? cxx_begin_record(code, name) : start_struct(location, code, name, &m_state);
  }

  /* Gives the record the packing, alignment and byte order of MODEL. */
  void resemble(tree model) {
    if (m_type == error_mark_node)
      return;
    m_packing = packing_of(model);
    TYPE_PACKED(m_type) = TYPE_PACKED(model);
    TYPE_REVERSE_STORAGE_ORDER(m_type) = TYPE_REVERSE_STORAGE_ORDER(model);
    if (TYPE_USER_ALIGN(model)) {
      SET_TYPE_ALIGN(m_type, TYPE_ALIGN(model));
      TYPE_USER_ALIGN(m_type) = 1;
    }
  }

  tree add(tree name, tree type) {
    tree field = build_decl(m_location, FIELD_DECL, name, type);
    DECL_CHAIN(field) = m_fields;
    return m_fields = field;
  }

  void add_members(tree model, const ada_type *parent);

  tree finish(bool is_anonymous_member) {
    if (m_type == error_mark_node)
      return m_type;
    unsigned in_force = maximum_field_alignment;
    if (m_packing)
      maximum_field_alignment = m_packing;
    tree type = is_cxx()
                    ? cxx_finish_record(m_type, nreverse(m_fields), is_anonymous_member)
                    : finish_struct(m_location, m_type, nreverse(m_fields), NULL_TREE, m_state);
    maximum_field_alignment = in_force;
    return type;
  }

private:
  void add_copy(tree field, const ada_type *parent);

  location_t m_location;
  tree m_type;
  tree m_fields = NULL_TREE;
  unsigned m_packing = 0;
  c_struct_parse_info *m_state = nullptr;
};

static bool holds_dropped_member(tree type, const ada_type *parent) {
  for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field))
    if (TREE_CODE(field) == FIELD_DECL &&
        (ada_is_dropped_by_derivation(parent, field) ||
         (!DECL_NAME(field) && RECORD_OR_UNION_TYPE_P(TREE_TYPE(field)) &&
          holds_dropped_member(TREE_TYPE(field), parent))))
      return true;
  return false;
}

static tree rebuild(tree model, const ada_type *parent, bool is_anonymous, location_t location) {
  record_builder copy(TREE_CODE(model), NULL_TREE, location);
  copy.resemble(model);
  copy.add_members(model, parent);
  return copy.finish(is_anonymous);
}

void record_builder::add_copy(tree field, const ada_type *parent) {
  tree type = DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : TREE_TYPE(field);
  /* C++ lets only one member have a given anonymous type. */
  if (RECORD_OR_UNION_TYPE_P(type) && !is_annotated_record(type) &&
      ((is_cxx() && !DECL_NAME(field)) || holds_dropped_member(type, parent))) {
    tree attributes = TYPE_ATTRIBUTES(type);
    type = rebuild(type, parent, !DECL_NAME(field), m_location);
    if (type != error_mark_node)
      TYPE_ATTRIBUTES(type) = attributes;
  }
  tree copy = add(DECL_NAME(field), type);
  DECL_ATTRIBUTES(copy) = DECL_ATTRIBUTES(field);
  DECL_PACKED(copy) = DECL_PACKED(field);
  TREE_READONLY(copy) = TREE_READONLY(field);
  TREE_THIS_VOLATILE(copy) = is_volatile_member(field);
  if (DECL_USER_ALIGN(field)) {
    SET_DECL_ALIGN(copy, DECL_ALIGN(field));
    DECL_USER_ALIGN(copy) = 1;
  }
  if (!DECL_BIT_FIELD_TYPE(field))
    return;
  (is_cxx() ? DECL_BIT_FIELD_REPRESENTATIVE(copy) : DECL_INITIAL(copy)) =
      fold_convert(integer_type_node, DECL_SIZE(field));
  DECL_NONADDRESSABLE_P(copy) = 1;
  SET_DECL_C_BIT_FIELD(copy);
}

void record_builder::add_members(tree model, const ada_type *parent) {
  for (tree field = TYPE_FIELDS(model); field; field = DECL_CHAIN(field))
    if (TREE_CODE(field) == FIELD_DECL && !ada_is_dropped_by_derivation(parent, field))
      add_copy(field, parent);
}

/* With no PARENT, after an error, the type is empty. */
tree lay_out_derived(tree typedef_decl, const ada_type *parent, bool is_checked,
                     location_t location) {
  tree placeholder = TREE_TYPE(typedef_decl);
  bool is_fresh = TREE_CODE(placeholder) == RECORD_TYPE && !COMPLETE_TYPE_P(placeholder) &&
                  !C_TYPE_BEING_DEFINED(placeholder);
  tree model = parent ? as_tree(parent->handle) : NULL_TREE;
  bool is_union = model && TREE_CODE(model) == UNION_TYPE;
  bool needs_wrapper = is_union && (is_checked || is_cxx());
  tree_code code = is_union && !needs_wrapper ? UNION_TYPE : RECORD_TYPE;
  tree tag = is_fresh && code == RECORD_TYPE ? TYPE_IDENTIFIER(placeholder) : NULL_TREE;

  record_builder derived(code, tag, location);
  if (!model)
    return derived.finish(false);
  derived.resemble(model);
  for (size_t i = 0; is_checked && i < parent->discriminants.count; i++) {
    const ada_discriminant *discriminant = parent->discriminants.items[i];
    tree field = derived.add(get_identifier(discriminant->name),
                             as_tree(discriminant->subtype->type->handle));
    DECL_PACKED(field) = TYPE_PACKED(model);
  }
  if (needs_wrapper)
    derived.add(NULL_TREE, rebuild(model, parent, true, location));
  else
    derived.add_members(model, parent);
  return derived.finish(false);
}
