#define ADA_CXX_FRONT_END
#include "gcc/base/cxx.h"

bool cxx_is_standard_layout(tree type) {
  return std_layout_type_p(type);
}

bool cxx_has_destructor(tree type) {
  return TYPE_HAS_NONTRIVIAL_DESTRUCTOR(type);
}

bool cxx_is_member_function_pointer(tree type) {
  return TYPE_PTRMEMFUNC_P(type);
}

void cxx_complete(tree type) {
  complete_type(type);
}

tree cxx_begin_record(tree_code code, tree name) {
  tree type =
      xref_tag(code == UNION_TYPE ? union_type : record_type, name ? name : make_anon_name());
  if (type == error_mark_node || COMPLETE_TYPE_P(type))
    return error_mark_node;
  xref_basetypes(type, NULL_TREE);
  return begin_class_definition(type);
}

tree cxx_finish_record(tree type, tree fields, bool is_anonymous_member) {
  while (fields) {
    tree next = DECL_CHAIN(fields);
    DECL_CHAIN(fields) = NULL_TREE;
    finish_member_declaration(fields);
    fields = next;
  }
  type = finish_struct(type, NULL_TREE);
  if (is_anonymous_member && type != error_mark_node) {
    SET_ANON_AGGR_TYPE_P(type);
    fixup_anonymous_aggr(type);
  }
  return type;
}
