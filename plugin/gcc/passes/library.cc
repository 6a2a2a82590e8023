#include "gcc/passes/library.h"

#include "gcc/passes/insertion.h"
#include "gcc/passes/watched.h"

static const char *callee_name(const gcall *call) {
  tree callee = gimple_call_fndecl(call);
  return callee && DECL_NAME(callee) ? IDENTIFIER_POINTER(DECL_NAME(callee)) : "";
}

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

tree origin_of(tree pointer) {
  while (TREE_CODE(pointer) == SSA_NAME && SSA_NAME_DEF_STMT(pointer) &&
         (gimple_assign_single_p(SSA_NAME_DEF_STMT(pointer)) ||
          gimple_assign_cast_p(SSA_NAME_DEF_STMT(pointer))) &&
         POINTER_TYPE_P(TREE_TYPE(gimple_assign_rhs1(SSA_NAME_DEF_STMT(pointer)))))
    pointer = gimple_assign_rhs1(SSA_NAME_DEF_STMT(pointer));
  return pointer;
}

tree target_type(tree pointer) {
  return TREE_TYPE(TREE_TYPE(origin_of(pointer)));
}

bool may_reach_cells(tree pointer) {
  tree origin = origin_of(pointer);
  tree type = strip_array_types(target_type(pointer));
  if (TREE_CODE(origin) == ADDR_EXPR && DECL_P(TREE_OPERAND(origin, 0)))
    return may_hold_cells(type);
  return !COMPLETE_TYPE_P(type) || integer_onep(TYPE_SIZE_UNIT(type)) || may_hold_cells(type);
}

static const filler fillers[] = {
    {"memcpy", 0, 2, 0},   {"memmove", 0, 2, 0},     {"mempcpy", 0, 2, 0}, {"bcopy", 1, 2, 0},
    {"memset", 0, 2, 0},   {"read", 1, 2, 0},        {"pread", 1, 2, 0},   {"recv", 1, 2, 0},
    {"recvfrom", 1, 2, 0}, {"fread", 0, 1, 2},       {"qsort", 0, 1, 2},   {"qsort_r", 0, 1, 2},
    {"realloc", 0, 1, 0},  {"reallocarray", 0, 1, 2}};

const filler *filler_for(const gcall *call) {
  const char *name = callee_name(call);
  for (const filler &item : fillers) {
    const char *found = strstr(name, item.name);
    size_t length = strlen(item.name);
    bool is_named = found && (found == name || strncmp(name, "__builtin_", 10) == 0) &&
                    (!found[length] || strcmp(found + length, "_chk") == 0);
    if (is_named && gimple_call_num_args(call) > MAX(item.size, item.count) &&
        POINTER_TYPE_P(TREE_TYPE(gimple_call_arg(call, item.block))) &&
        INTEGRAL_TYPE_P(TREE_TYPE(gimple_call_arg(call, item.size))))
      return &item;
  }
  return nullptr;
}

/* A copy from one union's member to another's may be meant for the whole union. */
tree assigned_member(tree to, tree from, tree size) {
  if (!POINTER_TYPE_P(TREE_TYPE(from)) || TREE_CODE(origin_of(to)) != ADDR_EXPR)
    return NULL_TREE;
  tree member = TREE_OPERAND(origin_of(to), 0);
  tree type = TYPE_MAIN_VARIANT(TREE_TYPE(member));
  tree source = origin_of(from);
  bool is_assignment = TREE_CODE(type) == RECORD_TYPE && size && TREE_CODE(size) == INTEGER_CST &&
                       type == TYPE_MAIN_VARIANT(target_type(from)) && COMPLETE_TYPE_P(type) &&
                       operand_equal_p(size, TYPE_SIZE_UNIT(type), 0) &&
                       !(TREE_CODE(source) == ADDR_EXPR && name_in_cell(TREE_OPERAND(source, 0)));
  return is_assignment ? member : NULL_TREE;
}

/* The bytes of one member, as memcpy takes them, are as often meant for the whole union. */
bool takes_as_string(const gcall *call, tree object) {
  const char *name = callee_name(call);
  return TREE_CODE(TREE_TYPE(object)) == ARRAY_TYPE &&
         TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(object))) == char_type_node &&
         gimple_call_builtin_p(call, BUILT_IN_NORMAL) &&
         (strstr(name, "str") || strstr(name, "printf") || strstr(name, "puts"));
}
