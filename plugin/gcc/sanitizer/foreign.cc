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

/* Null unless POINTER was made for an object with granules, of SIZE bytes. */
static tree whole_object_at(tree pointer, tree size) {
  tree origin = origin_of(pointer);
  tree type = POINTER_TYPE_P(TREE_TYPE(origin)) ? TREE_TYPE(TREE_TYPE(origin)) : void_type_node;
  /* A member of a union is also written, and its name has to say so. */
  if (!size || TREE_CODE(size) != INTEGER_CST || !with_granules(type) ||
      !operand_equal_p(size, TYPE_SIZE_UNIT(type), 0) ||
      (TREE_CODE(origin) == ADDR_EXPR && name_in_granule(TREE_OPERAND(origin, 0))))
    return NULL_TREE;
  if (TREE_CODE(pointer) == ADDR_EXPR)
    return TREE_TYPE(TREE_OPERAND(pointer, 0)) == type ? TREE_OPERAND(pointer, 0) : NULL_TREE;
  return build2(MEM_REF, type, pointer, build_int_cst(ptr_type_node, 0));
}

static tree whole_object_in(tree reference) {
  bool is_bytes = TREE_CODE(reference) == MEM_REF && integer_zerop(TREE_OPERAND(reference, 1)) &&
                  AGGREGATE_TYPE_P(TREE_TYPE(reference)) && !with_granules(TREE_TYPE(reference));
  return is_bytes
             ? whole_object_at(TREE_OPERAND(reference, 0), TYPE_SIZE_UNIT(TREE_TYPE(reference)))
             : NULL_TREE;
}

bool copies_object(gimple *statement, tree *to, tree *from) {
  *to = *from = NULL_TREE;
  if (gimple_assign_single_p(statement)) {
    *to = whole_object_in(gimple_assign_lhs(statement));
    *from = whole_object_in(gimple_assign_rhs1(statement));
  } else if ((gimple_call_builtin_p(statement, BUILT_IN_MEMCPY) ||
              gimple_call_builtin_p(statement, BUILT_IN_MEMMOVE)) &&
             !gimple_call_lhs(statement)) {
    *to = whole_object_at(gimple_call_arg(statement, 0), gimple_call_arg(statement, 2));
    *from = whole_object_at(gimple_call_arg(statement, 1), gimple_call_arg(statement, 2));
  }
  return *to && *from && TYPE_MAIN_VARIANT(TREE_TYPE(*to)) == TYPE_MAIN_VARIANT(TREE_TYPE(*from));
}

bool is_library_wrapper(tree function) {
  return DECL_EXTERNAL(function) && library_function(function);
}
