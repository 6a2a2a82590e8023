#include "gcc/expressions/names.h"

#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/references.h"

bool mentions_annotated_record(tree reference) {
  for (;; reference = TREE_OPERAND(reference, 0)) {
    if (is_annotated_record(strip_array_types(TREE_TYPE(reference))))
      return true;
    if (!handled_component_p(reference))
      return false;
  }
}

bool selects_in_union(tree reference) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0))
    if (TREE_CODE(TREE_TYPE(TREE_OPERAND(reference, 0))) == UNION_TYPE)
      return true;
  return false;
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
  const ada_subtype *designated =
      read_designated_subtype(original_operand(origin_of(pointer, true)));
  tree array = CONVERT_EXPR_P(pointer) ? TREE_OPERAND(pointer, 0) : pointer;
  array = TREE_CODE(array) == ADDR_EXPR ? TREE_OPERAND(array, 0) : NULL_TREE;
  if (array && TREE_CODE(TREE_TYPE(array)) == ARRAY_TYPE && DECL_P(array) &&
      has_annotation(array, ADA_A_CONSTRAINT) &&
      TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(array))) == type &&
      read_declared_subtype(array)->type->kind == ADA_ARRAY)
    return ada_index(read_name(array, views), reference);
  ada_name *name = object_name(ADA_NAME_OBJECT, reference, NULL_TREE);
  if (designated && designated->type == name->subtype->type)
    name->subtype = designated;
  if (DECL_P(pointer) && DECL_NAME(pointer) && !DECL_ARTIFICIAL(pointer)) {
    name->spelling = ada_format("*%s", identifier_text(DECL_NAME(pointer)));
    name->declared_at = location_of_entity(pointer);
  }
  return name;
}

static const ada_name *read_step(tree reference, const view_finder &views, name_reach reach) {
  tree field = TREE_CODE(reference) == COMPONENT_REF ? original_field(TREE_OPERAND(reference, 1))
                                                     : NULL_TREE;
  if (reach == EVERY_STEP || mentions_annotated_record(TREE_OPERAND(reference, 0))) {
    const ada_name *prefix = read_name(TREE_OPERAND(reference, 0), views, reach);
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
                            is_object ? read_name(original_operand(value)) : nullptr,
                            initializer_zerop(value), false};
    ADA_PUSH(associations, item);
    return;
  }
  tree whole = as_tree(object->handle);
  for (const constructor_elt &element : *CONSTRUCTOR_ELTS(value)) {
    tree index = element.index;
    tree part = select_element(whole, index);
    const ada_member *member = part && DECL_P(index) ? read_member(type, index) : nullptr;
    if (member) {
      add_associations(associations, ada_select(object, member, part), element.value);
    } else if (part && type->kind == ADA_ARRAY) {
      ada_name *item = ada_index(object, part);
      item->index = value_of(index);
      add_associations(associations, item, element.value);
    }
  }
}

ada_associations read_associations(const ada_name *object, tree constructor) {
  ada_associations associations = {};
  if (constructor && !ada_is_erroneous(object->subtype))
    add_associations(associations, object, constructor);
  /* To assign one member says nothing of the rest. */
  ADA_EACH (i, associations)
    associations.items[i].is_in_aggregate = !object->field && associations.items[i].name != object;
  return associations;
}

static const ada_name *read_aggregate(tree literal) {
  ada_name *name = object_name(ADA_NAME_AGGREGATE, literal, NULL_TREE);
  name->declared_at = EXPR_LOCATION(literal);
  name->associations = read_associations(name, DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(literal)));
  return name;
}

const ada_name *read_name(tree reference, const view_finder &views, name_reach reach) {
  switch (TREE_CODE(reference)) {
  case COMPONENT_REF:
  case ARRAY_REF: return read_step(reference, views, reach);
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
