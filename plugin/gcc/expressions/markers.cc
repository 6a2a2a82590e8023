#include "gcc/expressions/markers.h"

#include "gcc/base/registry.h"
#include "gcc/expressions/references.h"

static const char view_marker_name[] = "ada view";
static const char read_marker_name[] = "ada read";
static const char fills_attribute[] = "ada fills";
static const char original_attribute[] = "ada unchecked";

void request_flow_pass() {
  if (!enrolled(MARKERS))
    enroll(MARKERS, void_node);
}

static bool is_marker(tree function, const char *name) {
  return function && DECL_NAME(function) && DECL_ARTIFICIAL(function) &&
         id_equal(DECL_NAME(function), name);
}

bool is_view_marker(tree function) {
  return is_marker(function, view_marker_name);
}

bool is_read_marker(tree function) {
  return is_marker(function, read_marker_name);
}

static tree marker_named(const char *name, tree type) {
  tree marker = find_support(name);
  if (!marker) {
    marker = build_fn_decl(name, type);
    TREE_READONLY(marker) = name == view_marker_name;
    DECL_ATTRIBUTES(marker) = build_tree_list(get_identifier("leaf"), NULL_TREE);
    enroll(SUPPORT, marker);
  }
  request_flow_pass();
  return marker;
}

tree mark_read(tree reference, location_t location) {
  tree type = build_function_type_list(void_type_node, const_ptr_type_node, NULL_TREE);
  return build_call_expr_loc(location, marker_named(read_marker_name, type), 1,
                             build1(NOP_EXPR, const_ptr_type_node, address_of(reference)));
}

tree mark_view(tree pointer, const vec<tree> &values, bool is_run_time, location_t location) {
  tree marker = marker_named(
      view_marker_name, build_varargs_function_type_list(ptr_type_node, ptr_type_node, NULL_TREE));
  auto_vec<tree> arguments;
  arguments.safe_push(fold_convert(ptr_type_node, pointer));
  arguments.safe_push(build_int_cst(integer_type_node, is_run_time));
  arguments.safe_push(build_int_cstu(uint64_type_node, location));
  arguments.safe_splice(values);
  tree call = build_call_expr_loc_array(location, marker, static_cast<int>(arguments.length()),
                                        arguments.address());
  return build1(NOP_EXPR, TREE_TYPE(pointer), call);
}

bool view_finder::find(tree pointer, auto_vec<tree> &arguments) const {
  while (TREE_CODE(pointer) == COMPOUND_EXPR || CONVERT_EXPR_P(pointer))
    pointer = TREE_OPERAND(pointer, TREE_CODE(pointer) == COMPOUND_EXPR ? 1 : 0);
  if (TREE_CODE(pointer) != CALL_EXPR || !is_view_marker(get_callee_fndecl(pointer)))
    return false;
  for (int i = 0; i < call_expr_nargs(pointer); i++)
    arguments.safe_push(CALL_EXPR_ARG(pointer, i));
  return true;
}

tree unchecked_field(tree field) {
  if (original_field(field) != field)
    return field;
  tree copy = copy_node(field);
  DECL_ATTRIBUTES(copy) = tree_cons(get_identifier(original_attribute),
                                    build_tree_list(NULL_TREE, field), DECL_ATTRIBUTES(field));
  return copy;
}

tree original_field(tree field) {
  tree attribute = lookup_attribute(original_attribute, DECL_ATTRIBUTES(field));
  return attribute ? TREE_VALUE(TREE_VALUE(attribute)) : field;
}

bool is_unchecked(tree reference) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0))
    if (TREE_CODE(reference) == COMPONENT_REF &&
        original_field(TREE_OPERAND(reference, 1)) != TREE_OPERAND(reference, 1))
      return true;
  return false;
}

void mark_as_filling(tree function) {
  DECL_ATTRIBUTES(function) =
      tree_cons(get_identifier(fills_attribute), NULL_TREE, DECL_ATTRIBUTES(function));
  request_flow_pass();
}

bool is_filling(tree function) {
  return lookup_attribute(fills_attribute, DECL_ATTRIBUTES(function)) != NULL_TREE;
}
