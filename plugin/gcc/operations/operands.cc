#include "gcc/operations/operands.h"

#include "gcc/declarations/types.h"
#include "gcc/expressions/generate.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/names.h"
#include "gcc/expressions/references.h"

extern "C" {
#include "core/operations/operation.h"
#include "core/rules/constraints.h"
}

static const char result_attribute[] = "ada result";

/* A TARGET_EXPR is no lvalue, and the front end neither folds it nor warns that it is unused. */
tree mark_result(tree statements, tree result) {
  tree type = TREE_TYPE(result);
  tree slot = create_tmp_var_raw(type);
  TREE_TYPE(slot) = type;
  DECL_CONTEXT(slot) = current_function_decl;
  DECL_ATTRIBUTES(slot) = build_tree_list(get_identifier(result_attribute), NULL_TREE);
  tree target = build4(TARGET_EXPR, type, slot, build2(COMPOUND_EXPR, type, statements, result),
                       NULL_TREE, NULL_TREE);
  TREE_SIDE_EFFECTS(target) = 1;
  SET_EXPR_LOCATION(target, DECL_SOURCE_LOCATION(result));
  return target;
}

static bool is_marked_result(tree expression) {
  return TREE_CODE(expression) == TARGET_EXPR &&
         lookup_attribute(result_attribute, DECL_ATTRIBUTES(TARGET_EXPR_SLOT(expression)));
}

void operand_list::append(tree statement) {
  append_to_statement_list_force(statement, &m_statements);
}

tree operand_list::statements() {
  tree bind = build3(BIND_EXPR, void_type_node, NULL_TREE, m_statements, NULL_TREE);
  TREE_SIDE_EFFECTS(bind) = 1;
  return m_statements ? bind : build_empty_stmt(m_location);
}

/* A TARGET_EXPR's slot lives as long as the function, and belongs to any OpenMP region around. */
tree operand_list::temporary(tree type, tree value) {
  tree slot = create_tmp_var_raw(type);
  TREE_TYPE(slot) = type;
  DECL_CONTEXT(slot) = current_function_decl;
  DECL_SOURCE_LOCATION(slot) = m_location;
  silence_warnings(slot);
  tree initial = value ? c_fully_fold(value, false, nullptr) : build_empty_stmt(m_location);
  tree target = build4(TARGET_EXPR, type, slot, initial, NULL_TREE, NULL_TREE);
  TREE_SIDE_EFFECTS(target) = 1;
  SET_EXPR_LOCATION(target, m_location);
  append(target);
  return slot;
}

static tree unqualified(tree type) {
  return build_qualified_type(type, TYPE_UNQUALIFIED);
}

/* Reaches REFERENCE through a saved pointer. What only the form of ORIGINAL, if there is one, said
   of its constraint moves into a view marker. */
tree operand_list::pin_address(tree reference, tree original) {
  tree type = TREE_TYPE(reference);
  tree pointer = temporary(build_pointer_type(type), address_of(reference));
  if (!original || !is_annotated_record(type))
    return dereference(pointer);
  const ada_name *name = read_name(original);
  const ada_source *sources = ada_nominal_constraint(name);
  if (!sources || ada_constraint_of(read_subtype(type)))
    return dereference(pointer);
  auto_vec<tree> values;
  ADA_EACH (i, name->subtype->type->discriminants)
    values.safe_push(generate_expression(
        ada_source_value(&sources[i], name->subtype->type->discriminants.items[i])));
  return dereference(mark_view(pointer, values, false, sources[0].location));
}

static tree find_atomic_address(tree *node, int *, void *type) {
  tree pointer = *node;
  tree target = EXPR_P(pointer) || DECL_P(pointer) ? TREE_TYPE(pointer) : NULL_TREE;
  target = target && POINTER_TYPE_P(target) ? TREE_TYPE(target) : NULL_TREE;
  return target && TYPE_ATOMIC(target) && TYPE_MAIN_VARIANT(target) == type ? pointer : NULL_TREE;
}

/* GCC has made any atomic operand a load into a temporary. This is the object again, or null. */
static tree loaded_atomic(tree expression) {
  bool is_load = TREE_CODE(expression) == TARGET_EXPR && !is_marked_result(expression) &&
                 is_annotated_record(TREE_TYPE(expression));
  tree call = is_load ? TARGET_EXPR_INITIAL(expression) : NULL_TREE;
  while (call && (TREE_CODE(call) == MODIFY_EXPR || TREE_CODE(call) == VIEW_CONVERT_EXPR ||
                  CONVERT_EXPR_P(call)))
    call = TREE_OPERAND(call, TREE_CODE(call) == MODIFY_EXPR);
  tree callee = call && TREE_CODE(call) == CALL_EXPR ? get_callee_fndecl(call) : NULL_TREE;
  if (!callee || !fndecl_built_in_p(callee, BUILT_IN_NORMAL) ||
      DECL_FUNCTION_CODE(callee) < BUILT_IN_ATOMIC_LOAD ||
      DECL_FUNCTION_CODE(callee) > BUILT_IN_ATOMIC_LOAD_16)
    return NULL_TREE;
  tree pointer =
      walk_tree(&call, find_atomic_address, TYPE_MAIN_VARIANT(TREE_TYPE(expression)), nullptr);
  if (!pointer)
    return NULL_TREE;
  tree object = TREE_CODE(pointer) == ADDR_EXPR ? TREE_OPERAND(pointer, 0) : dereference(pointer);
  /* To ask the enclosing object for its discriminant would evaluate it again. */
  const ada_constraint *constraint = ada_constraint_of(read_operand(object)->subtype);
  return constraint && !(constraint->is_per_object && TREE_SIDE_EFFECTS(pointer)) ? object
                                                                                  : NULL_TREE;
}

tree operand_list::pin_indirect(tree reference, bool keeps_constraint) {
  tree pointer = TREE_OPERAND(reference, 0);
  auto_vec<tree> arguments;
  if (!view_finder().find(pointer, arguments))
    return pin_address(reference, keeps_constraint ? reference : NULL_TREE);
  /* The marker's arguments are pinned already. */
  tree type = TREE_TYPE(pointer);
  while (TREE_CODE(pointer) != CALL_EXPR) {
    bool is_sequence = TREE_CODE(pointer) == COMPOUND_EXPR;
    if (is_sequence)
      append(c_fully_fold(TREE_OPERAND(pointer, 0), false, nullptr));
    pointer = TREE_OPERAND(pointer, is_sequence ? 1 : 0);
  }
  return dereference(build1(NOP_EXPR, type, pointer));
}

tree operand_list::pin(tree expression, bool keeps_constraint) {
  tree type = TREE_TYPE(expression);
  switch (TREE_CODE(expression)) {
  case VAR_DECL:
  case PARM_DECL:
  case STRING_CST: return expression;
  case C_MAYBE_CONST_EXPR:
    if (C_MAYBE_CONST_EXPR_PRE(expression))
      append(c_fully_fold(C_MAYBE_CONST_EXPR_PRE(expression), false, nullptr));
    return pin(C_MAYBE_CONST_EXPR_EXPR(expression), keeps_constraint);
  case NON_LVALUE_EXPR: return pin(TREE_OPERAND(expression, 0), keeps_constraint);
  case VIEW_CONVERT_EXPR: /* a vector, as the array that is subscripted */
    if (TREE_CODE(type) != ARRAY_TYPE)
      return temporary(TYPE_MAIN_VARIANT(type), expression);
    gcc_fallthrough();
  case COMPONENT_REF:
  case ARRAY_REF:
  case REALPART_EXPR:
  case IMAGPART_EXPR: {
    tree copy = copy_node(expression);
    if (TREE_CODE(copy) == COMPONENT_REF)
      keeps_constraint &= has_per_object_constraint(TREE_OPERAND(copy, 1));
    TREE_OPERAND(copy, 0) = pin(TREE_OPERAND(expression, 0), keeps_constraint);
    if (TREE_CODE(copy) == ARRAY_REF && TREE_CODE(TREE_OPERAND(copy, 1)) != INTEGER_CST)
      TREE_OPERAND(copy, 1) =
          temporary(unqualified(TREE_TYPE(TREE_OPERAND(copy, 1))), TREE_OPERAND(copy, 1));
    TREE_SIDE_EFFECTS(copy) = TREE_THIS_VOLATILE(copy);
    return copy;
  }
  case INDIRECT_REF: return pin_indirect(expression, keeps_constraint);
  case COMPOUND_LITERAL_EXPR:
    TREE_ADDRESSABLE(COMPOUND_LITERAL_EXPR_DECL(expression)) = 1;
    return pin_address(expression, keeps_constraint ? expression : NULL_TREE);
  case CALL_EXPR: return temporary(unqualified(type), expression);
  default:
    if (is_marked_result(expression)) {
      append(expression);
      return TARGET_EXPR_SLOT(expression);
    }
    /* The main variant drops any typedef, and with it any constraint. */
    tree atomic = keeps_constraint ? loaded_atomic(expression) : NULL_TREE;
    expression = c_fully_fold(expression, false, nullptr);
    tree copy = temporary(TYPE_MAIN_VARIANT(TREE_TYPE(expression)), expression);
    return atomic ? pin_address(copy, atomic) : copy;
  }
}

bool has_address(tree reference) {
  tree base = get_base_address(reference);
  if (TREE_CODE(reference) == COMPONENT_REF && DECL_BIT_FIELD_TYPE(TREE_OPERAND(reference, 1)))
    return false;
  return !reverse_storage_order_for_component_p(reference) &&
         ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(strip_array_types(TREE_TYPE(reference)))) &&
         !(base && VAR_P(base) && DECL_HARD_REGISTER(base));
}

bool is_modifiable(tree operand) {
  if (!lvalue_p(operand) || TYPE_READONLY(strip_array_types(TREE_TYPE(operand))))
    return false;
  while (handled_component_p(operand) && !TREE_READONLY(operand))
    operand = TREE_OPERAND(operand, 0);
  return lvalue_p(operand) && !TREE_READONLY(operand) && TREE_CODE(operand) != STRING_CST;
}

static bool passes_through_union(tree reference) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0))
    if (TREE_CODE(TREE_TYPE(TREE_OPERAND(reference, 0))) == UNION_TYPE)
      return true;
  return false;
}

static bool is_in_array(tree reference) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0)) {
    tree holder = TREE_TYPE(TREE_OPERAND(reference, 0));
    if (TREE_CODE(reference) == ARRAY_REF &&
        int_size_in_bytes(holder) != int_size_in_bytes(TREE_TYPE(reference)))
      return true;
  }
  return false;
}

const ada_name *operand_list::object(tree expression, bool is_read) {
  tree reference = pin(expression);
  ada_name *name = const_cast<ada_name *>(read_operand(reference));
  tree type = TREE_TYPE(reference);
  m_write_back = NULL_TREE;
  if (TREE_CODE(expression) == INDIRECT_REF && !name->spelling) {
    const ada_name *written = read_name(expression);
    name->spelling = written->spelling;
    name->declared_at = written->declared_at;
  }
  tree base = get_base_address(reference);
  name->is_copy = base && VAR_P(base) && DECL_ARTIFICIAL(base);
  name->is_element = is_in_array(reference);
  name->is_reversed = TREE_CODE(type) == ARRAY_TYPE && TYPE_REVERSE_STORAGE_ORDER(type);
  if (!name->subtype->type->size)
    return name;
  /* The plan takes a volatile array apart; anything else is read once, as C would. */
  if (has_address(reference) && (TREE_CODE(type) == ARRAY_TYPE || !TYPE_VOLATILE(type))) {
    name->is_volatile = TYPE_VOLATILE(strip_array_types(type));
    name->is_atomic = TYPE_ATOMIC(strip_array_types(type));
    name->is_misaligned = is_misaligned(reference);
    if (is_read && passes_through_union(reference))
      append(mark_read(reference, m_location));
    return name;
  }
  tree copy_type =
      AGGREGATE_TYPE_P(type) ? TYPE_MAIN_VARIANT(type) : as_tree(name->subtype->type->handle);
  tree value = AGGREGATE_TYPE_P(type) ? reference : fold_convert(copy_type, reference);
  tree copy =
      temporary(copy_type, is_read || AGGREGATE_TYPE_P(type) ? value : build_zero_cst(copy_type));
  m_write_back = build2(MODIFY_EXPR, type, unshare_expr(reference),
                        AGGREGATE_TYPE_P(type) ? copy : fold_convert(type, copy));
  name->handle = copy;
  name->is_copy = true;
  if (TREE_CODE(reference) == COMPONENT_REF && DECL_BIT_FIELD_TYPE(TREE_OPERAND(reference, 1)))
    name->subtype = ada_narrowed(name->subtype, TYPE_PRECISION(type), !TYPE_UNSIGNED(type));
  return name;
}
