#include "gcc/sanitizer/foreign.h"

#include "gcc/base/library.h"
#include "gcc/gimple/insertion.h"
#include "gcc/sanitizer/watched.h"

bool calls_library(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  return callee && (fndecl_built_in_p(callee) || DECL_IN_SYSTEM_HEADER(callee) || is_ours(callee));
}

bool is_librarys_own(tree reference) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0)) {
    tree field = TREE_CODE(reference) == COMPONENT_REF ? TREE_OPERAND(reference, 1) : NULL_TREE;
    if (field && DECL_NAME(field) && DECL_IN_SYSTEM_HEADER(field) &&
        strncmp(IDENTIFIER_POINTER(DECL_NAME(field)), "__", 2) == 0)
      return true;
  }
  return false;
}

tree target_type(tree pointer) {
  return TREE_TYPE(TREE_TYPE(origin_of(pointer)));
}

bool may_reach_granules(tree pointer) {
  tree origin = origin_of(pointer);
  tree type = strip_array_types(target_type(pointer));
  if (TREE_CODE(origin) == ADDR_EXPR && DECL_P(TREE_OPERAND(origin, 0)))
    return may_hold_granules(type);
  return !COMPLETE_TYPE_P(type) || integer_onep(TYPE_SIZE_UNIT(type)) || may_hold_granules(type);
}

/* A copy from one union's member to another's may be meant for the whole union. */
tree assigned_member(tree to, tree from, tree size) {
  if (!POINTER_TYPE_P(TREE_TYPE(from)) || TREE_CODE(origin_of(to)) != ADDR_EXPR)
    return NULL_TREE;
  tree member = TREE_OPERAND(origin_of(to), 0);
  tree type = TYPE_MAIN_VARIANT(TREE_TYPE(member));
  tree source = origin_of(from);
  bool is_assignment =
      TREE_CODE(type) == RECORD_TYPE && size && TREE_CODE(size) == INTEGER_CST &&
      type == TYPE_MAIN_VARIANT(target_type(from)) && COMPLETE_TYPE_P(type) &&
      operand_equal_p(size, TYPE_SIZE_UNIT(type), 0) &&
      !(TREE_CODE(source) == ADDR_EXPR && name_in_granule(TREE_OPERAND(source, 0)));
  return is_assignment ? member : NULL_TREE;
}

bool is_library_wrapper(tree function) {
  return DECL_EXTERNAL(function) && library_function(function);
}
