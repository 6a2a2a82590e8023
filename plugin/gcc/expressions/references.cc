#include "gcc/expressions/references.h"

static bool is_array_address(tree pointer, tree element) {
  tree type = TREE_TYPE(pointer);
  return TREE_CODE(type) == POINTER_TYPE && TREE_CODE(TREE_TYPE(type)) == ARRAY_TYPE &&
         TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(type))) == TYPE_MAIN_VARIANT(element);
}

tree original_operand(tree argument) {
  if (TREE_CODE(argument) != NOP_EXPR)
    return argument;
  tree inner = TREE_OPERAND(argument, 0);
  tree type = TREE_TYPE(argument);
  if (TREE_CODE(type) == POINTER_TYPE && is_array_address(inner, TREE_TYPE(type)))
    return TREE_CODE(inner) == ADDR_EXPR ? TREE_OPERAND(inner, 0)
                                         : build1(INDIRECT_REF, TREE_TYPE(TREE_TYPE(inner)), inner);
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

bool is_misaligned(tree reference) {
  for (tree step = reference; handled_component_p(step); step = TREE_OPERAND(step, 0))
    if (TREE_CODE(step) == COMPONENT_REF &&
        DECL_ALIGN(TREE_OPERAND(step, 1)) < TYPE_ALIGN(TYPE_MAIN_VARIANT(TREE_TYPE(reference))))
      return true;
  return false;
}

static tree select(tree object, tree field) {
  tree reference = build3(COMPONENT_REF, TREE_TYPE(field), object, field, NULL_TREE);
  TREE_THIS_VOLATILE(reference) = TREE_THIS_VOLATILE(object) | TREE_THIS_VOLATILE(field);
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

bool is_memcmp(tree call) {
  tree callee = get_callee_fndecl(call);
  return callee && call_expr_nargs(call) == 3 &&
         (fndecl_built_in_p(callee, BUILT_IN_MEMCMP) || fndecl_built_in_p(callee, BUILT_IN_BCMP) ||
          id_equal(DECL_NAME(callee), "memcmp"));
}
