#include "gcc/expressions/references.h"

#include "gcc/frontend/merging.h"

tree original_operand(tree argument) {
  if (TREE_CODE(argument) != NOP_EXPR)
    return argument;
  tree inner = TREE_OPERAND(argument, 0);
  tree type = TREE_TYPE(argument);
  /* A cast that the program wrote has a location. */
  if (is_decay(type, inner) && !EXPR_HAS_LOCATION(argument))
    return TREE_CODE(inner) == ADDR_EXPR &&
                   TREE_TYPE(TREE_OPERAND(inner, 0)) == TREE_TYPE(TREE_TYPE(inner))
               ? TREE_OPERAND(inner, 0)
               : dereference(inner);
  bool lost_qualifiers = TYPE_MAIN_VARIANT(TREE_TYPE(inner)) == TYPE_MAIN_VARIANT(type) &&
                         TYPE_QUALS(TREE_TYPE(inner)) != TYPE_QUALS(type);
  return lost_qualifiers ? inner : argument;
}

tree address_of(tree object) {
  tree base = get_base_address(object);
  if (base && DECL_P(base))
    TREE_ADDRESSABLE(base) = 1;
  if (TREE_CODE(object) == INDIRECT_REF)
    return unshare_expr(TREE_OPERAND(object, 0));
  return build1(ADDR_EXPR, build_pointer_type(TREE_TYPE(object)), unshare_expr(object));
}

tree dereference(tree pointer) {
  tree type = TREE_TYPE(TREE_TYPE(pointer));
  tree reference = build1(INDIRECT_REF, type, pointer);
  TREE_READONLY(reference) = TYPE_READONLY(type);
  TREE_THIS_VOLATILE(reference) = TYPE_VOLATILE(type);
  TREE_SIDE_EFFECTS(reference) |= TYPE_VOLATILE(type);
  return reference;
}

unsigned alignment_of(tree reference) {
  unsigned alignment = TYPE_ALIGN(TREE_TYPE(reference));
  unsigned outer = DECL_P(reference) ? DECL_ALIGN(reference) : alignment;
  if (TREE_CODE(reference) == COMPONENT_REF)
    alignment = MIN(alignment, DECL_ALIGN(TREE_OPERAND(reference, 1)));
  if (handled_component_p(reference))
    outer = alignment_of(TREE_OPERAND(reference, 0));
  return MAX(MIN(alignment, outer), BITS_PER_UNIT);
}

bool is_misaligned(tree reference) {
  return alignment_of(reference) <
         TYPE_ALIGN(TYPE_MAIN_VARIANT(strip_array_types(TREE_TYPE(reference))));
}

static tree select(tree object, tree field) {
  tree reference = build3(COMPONENT_REF, TREE_TYPE(field), object, field, NULL_TREE);
  TREE_THIS_VOLATILE(reference) =
      TREE_THIS_VOLATILE(object) | is_volatile_member(field) | TYPE_ATOMIC(TREE_TYPE(field));
  TREE_SIDE_EFFECTS(reference) |= TREE_THIS_VOLATILE(reference);
  return reference;
}

tree select_element(tree object, tree index) {
  if (index && TREE_CODE(index) == FIELD_DECL)
    return select(object, index);
  if (!index || TREE_CODE(index) != INTEGER_CST || TREE_CODE(TREE_TYPE(object)) != ARRAY_TYPE)
    return NULL_TREE;
  return build4(ARRAY_REF, TREE_TYPE(TREE_TYPE(object)), object, index, NULL_TREE, NULL_TREE);
}

tree select_path(tree object, ada_path path) {
  object = unshare_expr(object);
  ADA_EACH (i, path)
    object = select(object, as_tree(path.items[i]->handle));
  return object;
}
