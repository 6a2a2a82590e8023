/* Reads references, in GENERIC or GIMPLE, into the core's names. */
#include "gcc/adapter.h"

static const char view_marker_name[] = "ada view";
static const char read_marker_name[] = "ada read";
static const char original_attribute[] = "ada unchecked";

/* The arguments of the marker. */
enum { VIEW_POINTER, VIEW_IS_RUN_TIME, VIEW_LOCATION, VIEW_VALUES };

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

bool selects_variant(tree reference) {
  return TREE_CODE(reference) == COMPONENT_REF &&
         TREE_CODE(TREE_TYPE(TREE_OPERAND(reference, 0))) == UNION_TYPE &&
         mentions_annotated_record(TREE_OPERAND(reference, 0));
}

bool mentions_annotated_record(tree reference) {
  for (;; reference = TREE_OPERAND(reference, 0)) {
    if (is_annotated_record(strip_array_types(TREE_TYPE(reference))))
      return true;
    if (!handled_component_p(reference))
      return false;
  }
}

static ada_name *object_name(ada_name_kind kind, tree reference, tree decl) {
  const ada_subtype *subtype =
      decl ? read_declared_subtype(decl) : read_subtype(TREE_TYPE(reference));
  ada_name *name = ada_new_name(kind, subtype, reference);
  if (decl && !DECL_ARTIFICIAL(decl)) {
    name->spelling = identifier_text(DECL_NAME(decl));
    name->declared_at = location_of_entity(decl);
  }
  return name;
}

static const ada_name *read_view(tree reference, const auto_vec<tree> &arguments) {
  ada_name *name = object_name(ADA_NAME_VIEW, reference, NULL_TREE);
  size_t count = arguments.length() - VIEW_VALUES;
  if (!count || count != name->subtype->type->discriminants.count)
    return name;
  ada_source *sources = ADA_NEW_ARRAY(ada_source, count);
  for (size_t i = 0; i < count; i++) {
    tree value = arguments[VIEW_VALUES + i];
    bool is_constant = TREE_CODE(value) == INTEGER_CST;
    sources[i].kind =
        is_constant && integer_zerop(arguments[VIEW_IS_RUN_TIME]) ? ADA_STATIC : ADA_DYNAMIC;
    sources[i].value = is_constant ? value_of(value) : nullptr;
    sources[i].location = tree_to_uhwi(arguments[VIEW_LOCATION]);
    sources[i].handle = value;
  }
  name->sources = sources;
  return name;
}

/* An element that is reached through a pointer has the constraint of its array. */
static const ada_name *read_indirect(tree reference, const view_finder &views) {
  tree pointer = TREE_OPERAND(reference, 0);
  auto_vec<tree> arguments;
  bool has_offset = TREE_CODE(reference) == MEM_REF && !integer_zerop(TREE_OPERAND(reference, 1));
  if (!has_offset && views.find(pointer, arguments))
    return read_view(reference, arguments);
  if (TREE_CODE(pointer) == POINTER_PLUS_EXPR)
    pointer = TREE_OPERAND(pointer, 0);
  tree type = TYPE_MAIN_VARIANT(TREE_TYPE(reference));
  if (is_array_parameter(pointer) && has_annotation(pointer, ADA_A_CONSTRAINT) &&
      TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(pointer))) == type)
    return object_name(ADA_NAME_OBJECT, reference, pointer);
  tree array = CONVERT_EXPR_P(pointer) ? TREE_OPERAND(pointer, 0) : pointer;
  array = TREE_CODE(array) == ADDR_EXPR ? TREE_OPERAND(array, 0) : NULL_TREE;
  if (array && TREE_CODE(TREE_TYPE(array)) == ARRAY_TYPE && DECL_P(array) &&
      has_annotation(array, ADA_A_CONSTRAINT) &&
      TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(array))) == type &&
      read_declared_subtype(array)->type->kind == ADA_ARRAY)
    return ada_index(read_name(array, views), reference);
  ada_name *name = object_name(ADA_NAME_OBJECT, reference, NULL_TREE);
  if (DECL_P(pointer) && DECL_NAME(pointer) && !DECL_ARTIFICIAL(pointer)) {
    name->spelling = ada_format("*%s", identifier_text(DECL_NAME(pointer)));
    name->declared_at = location_of_entity(pointer);
  }
  return name;
}

static const ada_name *read_step(tree reference, const view_finder &views) {
  tree field = TREE_CODE(reference) == COMPONENT_REF ? original_field(TREE_OPERAND(reference, 1))
                                                     : NULL_TREE;
  if (mentions_annotated_record(TREE_OPERAND(reference, 0))) {
    const ada_name *prefix = read_name(TREE_OPERAND(reference, 0), views);
    const ada_type *type = prefix->subtype->type;
    if (!field && type->kind == ADA_ARRAY)
      return ada_index(prefix, reference);
    if (const ada_member *member = field ? read_member(type, field) : nullptr)
      return ada_select(prefix, member, reference);
  }
  return object_name(ADA_NAME_OBJECT, reference, field);
}

static void add_associations(ada_associations &associations, const ada_name *object, tree value) {
  const ada_type *type = object->subtype->type;
  if (TREE_CODE(value) == COMPOUND_LITERAL_EXPR &&
      !ada_constraint_of(read_subtype(TREE_TYPE(value))))
    value = DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(value));
  if (!value)
    return;
  bool is_open = type->traits & (ADA_HAS_DISCRIMINANTS | ADA_HAS_ENCLOSED_ANNOTATION) ||
                 (object->field && object->field->children);
  if (TREE_CODE(value) != CONSTRUCTOR || !CONSTRUCTOR_NELTS(value) || !is_open) {
    bool is_object =
        type->is_annotated && TREE_CODE(value) != CONSTRUCTOR && !error_operand_p(value);
    ada_association item = {object, TREE_CODE(value) == INTEGER_CST ? value_of(value) : nullptr,
                            is_object ? read_name(original_operand(value)) : nullptr};
    ADA_PUSH(associations, item);
    return;
  }
  tree whole = as_tree(object->handle);
  for (const constructor_elt &element : *CONSTRUCTOR_ELTS(value)) {
    tree index = element.index;
    tree part = select_element(whole, index);
    const ada_member *member = part && DECL_P(index) ? read_member(type, index) : nullptr;
    if (member)
      add_associations(associations, ada_select(object, member, part), element.value);
    else if (part && type->kind == ADA_ARRAY)
      add_associations(associations, ada_index(object, part), element.value);
  }
}

ada_associations read_associations(const ada_name *object, tree constructor) {
  ada_associations associations = {};
  if (constructor && !ada_is_erroneous(object->subtype))
    add_associations(associations, object, constructor);
  return associations;
}

static const ada_name *read_aggregate(tree literal) {
  ada_name *name = object_name(ADA_NAME_AGGREGATE, literal, NULL_TREE);
  name->declared_at = EXPR_LOCATION(literal);
  name->associations = read_associations(name, DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(literal)));
  return name;
}

const ada_name *read_name(tree reference, const view_finder &views) {
  switch (TREE_CODE(reference)) {
  case COMPONENT_REF:
  case ARRAY_REF: return read_step(reference, views);
  case VAR_DECL:
  case PARM_DECL: return object_name(ADA_NAME_OBJECT, reference, reference);
  case INDIRECT_REF:
  case MEM_REF: return read_indirect(reference, views);
  case COMPOUND_LITERAL_EXPR: return read_aggregate(reference);
  case RESULT_DECL:
  case CALL_EXPR: return object_name(ADA_NAME_OBJECT, reference, NULL_TREE);
  default: return object_name(ADA_NAME_VALUE, reference, NULL_TREE);
  }
}

bool has_per_object_constraint(tree field) {
  if (!has_annotation(field, ADA_A_CONSTRAINT))
    return false;
  const ada_constraint *constraint = read_declared_subtype(original_field(field))->constraint;
  return constraint && constraint->is_per_object;
}

const ada_name *read_operand(tree reference) {
  tree prefix = handled_component_p(reference) ? TREE_OPERAND(reference, 0) : NULL_TREE;
  if (TREE_CODE(reference) == ARRAY_REF) {
    const ada_name *array = read_operand(prefix);
    if (array->subtype->type->kind == ADA_ARRAY)
      return ada_index(array, reference);
  } else if (TREE_CODE(reference) == COMPONENT_REF) {
    tree field = original_field(TREE_OPERAND(reference, 1));
    if (!has_per_object_constraint(field))
      return object_name(ADA_NAME_OBJECT, reference, field);
  }
  return read_name(reference);
}
