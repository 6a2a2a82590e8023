/* Reads calls into the steps of a flow graph. */
#include "gcc/declarations/types.h"
#include "gcc/expressions/markers.h"
#include "gcc/flow/functions.h"
#include "gcc/flow/graph.h"
#include "gcc/flow/members.h"

extern "C" {
#include "core/base/options.h"
}

/* What POINTER designates. SIZE is in bytes, or null. */
ada_access *graph_reader::designated(tree pointer, tree size) {
  tree address = origin_of(pointer);
  ada_access *result = ADA_NEW(ada_access);
  if (TREE_CODE(address) == ADDR_EXPR) {
    result = written(TREE_OPERAND(address, 0), true);
  } else {
    result->place = {term(pointer), 0, ADA_UNKNOWN_SIZE};
    result->touches =
        POINTER_TYPE_P(TREE_TYPE(pointer)) ? members_in(TREE_TYPE(TREE_TYPE(pointer))) : nullptr;
    result->is_text = POINTER_TYPE_P(TREE_TYPE(pointer)) &&
                      TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(pointer))) == char_type_node;
  }
  int64_t own_size = result->place.bit_size;
  if (size && tree_fits_uhwi_p(size) && tree_to_uhwi(size) < ADA_UNKNOWN_SIZE / 8)
    result->place.bit_size = 8 * tree_to_shwi(size);
  else if (size || !result->is_member)
    result->place.bit_size = ADA_UNKNOWN_SIZE;
  /* It may run on over the members that follow. */
  if (TREE_CODE(address) == ADDR_EXPR && result->is_member && result->place.bit_size > own_size &&
      result->place.bit_size != ADA_UNKNOWN_SIZE) {
    result->member = 0;
    result->touches = nullptr;
  }
  result->is_member &= result->guards.count != 0;
  return result;
}

static bool covers_innermost_union(const ada_access *access, tree size) {
  return access->guards.count && tree_fits_uhwi_p(size) &&
         tree_to_uhwi(size) >=
             access->guards.items[access->guards.count - 1].guard.variant->part->field->type->size;
}

/* A member's address, with the size of its union or more, stands for the union. */
static void drop_outgrown_guards(ada_access *access, tree size) {
  while (covers_innermost_union(access, size))
    access->guards.count--;
}

/* Whether the callee is sure to read the target, which is more than to promise not to write it. */
static bool reads_target(const call_effects &effects, unsigned index, bool is_library) {
  tree parameter = effects.parameter_type(index);
  switch (effects.use(index)) {
  case ADA_USE_READS_STRING: return parameter || is_library;
  case ADA_USE_EXTENDS_STRING: return true;
  case ADA_USE_VALUE: return false;
  default: return parameter && POINTER_TYPE_P(parameter) && TYPE_READONLY(TREE_TYPE(parameter));
  }
}

void graph_reader::add_pointer_argument(gcall *call, const call_effects &effects, unsigned index,
                                        bool is_library) {
  tree argument = gimple_call_arg(call, index);
  tree parameter = effects.parameter_type(index);
  bool is_read = reads_target(effects, index, is_library);
  if (!is_read && (is_library || gimple_call_flags(call) & ECF_PURE))
    return;
  tree size = effects.size_of_block(index);
  if (size && (TREE_CODE(size) != INTEGER_CST || tree_int_cst_sgn(size) <= 0))
    size = NULL_TREE;
  ada_access *target = designated(argument, NULL_TREE);
  if (size && parameter && POINTER_TYPE_P(parameter) && VOID_TYPE_P(TREE_TYPE(parameter)))
    drop_outgrown_guards(target, size);
  add_step(!is_read     ? ADA_STEP_LEND
           : is_library ? ADA_STEP_READ
                        : ADA_STEP_SHOW,
           target)
      .may_go_unused =
      !parameter &&
      (effects.use(index) == ADA_USE_VALUE || !gimple_call_builtin_p(call, BUILT_IN_NORMAL)) &&
      !is_library;
  if (size && is_read && !target->is_unchecked && !effects.is(ADA_LIBRARY_COPIES) &&
      !effects.is(ADA_LIBRARY_COMPARES) &&
      contains_annotated_record(TREE_TYPE(TREE_TYPE(argument))))
    add_step(ADA_STEP_DUMP, designated(argument, size));
}

/* The operands of a call in order, with the members of a small record that its block has just
   filled. */
static void list_operands(gcall *call, auto_vec<tree> &operands) {
  const int most_statements = 8;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    tree argument = gimple_call_arg(call, i);
    unsigned first = operands.length();
    operands.safe_push(argument);
    gimple_stmt_iterator at = gsi_for_stmt(call);
    for (int n = 0; VAR_P(argument) && is_memory(argument) && !gsi_end_p(at) && n < most_statements;
         gsi_prev_nondebug(&at), n++)
      if (gimple_assign_single_p(gsi_stmt(at)) &&
          get_base_address(gimple_get_lhs(gsi_stmt(at))) == argument)
        operands.safe_insert(first, gimple_assign_rhs1(gsi_stmt(at)));
  }
}

/* Only the type of a parameter says so. A record that holds the pointer is taken for a view. */
static bool may_write_through(const gcall *call, tree pointer) {
  call_effects effects(call);
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    if (gimple_call_arg(call, i) == pointer)
      return !effects.only_reads(i);
  return false;
}

/* A function of the program takes a union as bytes if it gets its address and then its size. */
void graph_reader::add_dumps(gcall *call) {
  auto_vec<tree> operands;
  if (ada_options.severity[ADA_WARN_DEAD_BYTES] != ADA_SILENT)
    list_operands(call, operands);
  for (unsigned i = 0; i + 1 < operands.length(); i++) {
    tree origin = origin_of(operands[i]);
    tree size = operands[i + 1];
    tree object = TREE_CODE(origin) == ADDR_EXPR ? TREE_OPERAND(origin, 0) : NULL_TREE;
    if (object && TREE_CODE(TREE_TYPE(object)) == UNION_TYPE && mentions_annotated_record(object) &&
        !is_unchecked(object) && TREE_CODE(size) == INTEGER_CST &&
        tree_int_cst_equal(size, TYPE_SIZE_UNIT(TREE_TYPE(object))) &&
        !may_write_through(call, operands[i]))
      add_step(ADA_STEP_DUMP, designated(operands[i], size));
  }
}

/* An object whose address is taken for the call is found by that address, not by its type. */
void graph_reader::add_actual(ada_call *call, tree argument, tree parameter) {
  tree type = TREE_TYPE(argument);
  ada_actual actual = {is_memory(argument) && AGGREGATE_TYPE_P(type) ? address(argument)
                                                                     : term(argument),
                       false, false};
  if (POINTER_TYPE_P(type) && TREE_CODE(argument) != INTEGER_CST) {
    tree origin = origin_of(argument);
    tree taken_for = TREE_TYPE(parameter && POINTER_TYPE_P(parameter) ? parameter : type);
    type = TREE_TYPE(TREE_CODE(origin) == ADDR_EXPR ? TREE_OPERAND(origin, 0) : type);
    actual.is_writable =
        !TYPE_READONLY(strip_array_types(taken_for)) && !FUNC_OR_METHOD_TYPE_P(taken_for) &&
        !(TREE_CODE(origin) == ADDR_EXPR && TREE_CODE(TREE_OPERAND(origin, 0)) == STRING_CST);
    actual.is_untyped = VOID_TYPE_P(type) ||
                        TYPE_MAIN_VARIANT(taken_for) != TYPE_MAIN_VARIANT(strip_array_types(type));
    note_conversion(TREE_TYPE(argument), build_pointer_type(taken_for));
    bool is_any_object = actual.is_writable && TREE_CODE(origin) != ADDR_EXPR;
    call->reaches =
        either_set(call->reaches, either_set(members_reached(type, is_any_object),
                                             members_reached(taken_for, is_any_object)));
  } else {
    call->reaches = either_set(call->reaches, members_reached(type, false));
  }
  ADA_PUSH(call->actuals, actual);
}

ada_call *graph_reader::new_call(tree callee, int flags) {
  ada_call *call = ADA_NEW(ada_call);
  call->callee = callee ? body_of(callee, m_focus) : nullptr;
  call->is_const = flags & ECF_CONST;
  call->is_pure = flags & (ECF_CONST | ECF_PURE);
  /* Like new memory, errno is no part of any object of the program. */
  call->is_allocation = flags & ECF_MALLOC || (callee && DECL_NAME(callee) &&
                                               id_equal(DECL_NAME(callee), "__errno_location"));
  call->is_barrier = flags & ECF_RETURNS_TWICE;
  return call;
}

/* To fill a member's bytes is as often meant for the whole union, and then chooses no variant. */
static bool fills_only_member(const call_effects &effects, const ada_access *target, tree size) {
  if (!effects.is(ADA_LIBRARY_COPIES) || !target->guards.count || !target->name)
    return false;
  return tree_fits_uhwi_p(size) ? !covers_innermost_union(target, size)
                                : target->name->subtype->type->kind == ADA_ARRAY;
}

void graph_reader::add_library_write(gcall *call, const call_effects &effects, unsigned index) {
  bool is_block = effects.use(index) == ADA_USE_WRITES_BLOCK;
  if (!is_block && effects.use(index) != ADA_USE_WRITES_STRING &&
      effects.use(index) != ADA_USE_EXTENDS_STRING)
    return;
  tree size = effects.size_of_block(index);
  ada_access *target = designated(gimple_call_arg(call, index), size);
  target->is_unchecked |= is_block && !fills_only_member(effects, target, size);
  target->is_member = true;
  add_step(effects.fills_with_zeros() ? ADA_STEP_CLEAR : ADA_STEP_STORE, target);
}

/* In `n = new_node(PAIR)`, a function of another unit is taken to store each argument in the member
   that has its parameter's name or enum. That is only evidence, and no warning rests on it. */
void graph_reader::add_guessed_tags(gcall *call, const ada_term *result) {
  tree callee = gimple_call_fndecl(call);
  tree type = gimple_call_return_type(call);
  if (!callee || !DECL_EXTERNAL(callee) || !POINTER_TYPE_P(type) ||
      TREE_CODE(TREE_TYPE(type)) != RECORD_TYPE)
    return;
  call_effects effects(call);
  for (tree field = TYPE_FIELDS(TREE_TYPE(type)); field; field = DECL_CHAIN(field)) {
    tree own = DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : TREE_TYPE(field);
    tree parameter = DECL_ARGUMENTS(callee);
    for (unsigned i = 0; INTEGRAL_TYPE_P(own) && DECL_NAME(field) && i < gimple_call_num_args(call);
         i++) {
      tree given = effects.parameter_type(i);
      bool is_alike = (parameter && DECL_NAME(parameter) == DECL_NAME(field)) ||
                      (given && TREE_CODE(own) == ENUMERAL_TYPE &&
                       TYPE_MAIN_VARIANT(given) == TYPE_MAIN_VARIANT(own));
      parameter = parameter ? DECL_CHAIN(parameter) : NULL_TREE;
      if (!is_alike || !INTEGRAL_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))) ||
          !tree_fits_shwi_p(bit_position(field)))
        continue;
      ada_access *target = ADA_NEW(ada_access);
      target->place = {result, int_bit_position(field), tree_to_shwi(DECL_SIZE(field))};
      target->is_member = true;
      target->member = number_of_member(field);
      add_step(ADA_STEP_STORE, target,
               new_term(ADA_T_CAST, TREE_TYPE(field), term(gimple_call_arg(call, i))));
      break;
    }
  }
}

/* A record is returned as its address, and then copied from there. */
void graph_reader::add_call_step(gcall *statement, ada_call *call) {
  tree result = gimple_call_lhs(statement);
  bool is_record = result && is_followed_by_value(result);
  const ada_term *value = result ? unknown(is_record ? ptr_type_node : TREE_TYPE(result)) : nullptr;
  if (value && value->bits)
    value = new_variable(is_record ? ptr_type_node : TREE_TYPE(result));
  ada_step &step = add_step(ADA_STEP_CALL, nullptr, value);
  step.call = call;
  if (value && value->bits) {
    step.variable = value->variable;
    step.variable->is_temporary = true;
  }
  if (step.variable && !is_record && m_focus == ADA_BARE_UNIONS && ada_options.observe)
    add_guessed_tags(statement, value);
  if (is_record) {
    ada_access *source = ADA_NEW(ada_access);
    source->place = {value, 0, place(result).bit_size};
    ada_term *copy = new_term(ADA_T_LOAD, TREE_TYPE(result));
    copy->access = source;
    value = copy;
  }
  if (result)
    write(result, value);
}

void graph_reader::add_call(gcall *statement) {
  tree result = gimple_call_lhs(statement);
  tree callee = gimple_call_fndecl(statement);
  if (is_view_marker(callee) || is_counted_access(statement) ||
      gimple_call_builtin_p(statement, BUILT_IN_EXPECT) ||
      gimple_call_builtin_p(statement, BUILT_IN_EXPECT_WITH_PROBABILITY)) {
    if (result && is_view_marker(callee))
      m_views.put(result, statement);
    if (result)
      write(result, term(gimple_call_arg(statement, 0)));
    return;
  }
  call_effects effects(statement);
  bool is_library = is_read_marker(callee) || effects.touches_only_arguments();
  ada_call *call = new_call(callee, gimple_call_flags(statement));
  for (unsigned i = 0; i < gimple_call_num_args(statement); i++) {
    tree argument = gimple_call_arg(statement, i);
    if (is_memory(argument))
      read(argument);
    else if (POINTER_TYPE_P(TREE_TYPE(argument)) && !call->is_const)
      add_pointer_argument(statement, effects, i, is_library);
    if (!is_library)
      add_actual(call, argument, effects.parameter_type(i));
  }
  if (!is_library && m_focus == ADA_ANNOTATED_UNIONS)
    add_dumps(statement);
  /* It follows no pointer, and any other object of the block's type stays as it is. */
  if (effects.is(ADA_LIBRARY_REALLOCATES))
    call->reaches = nullptr;
  /* A nested function has its parent's variables. */
  call->is_barrier |= gimple_call_chain(statement) != NULL_TREE;
  m_graph->has_input |= result && is_library && !call->is_pure;
  call->is_pure |= is_library;
  call->is_unfilled = effects.is(ADA_LIBRARY_ALLOCATES);
  for (unsigned i = 0; is_library && i < gimple_call_num_args(statement); i++)
    if (POINTER_TYPE_P(TREE_TYPE(gimple_call_arg(statement, i))))
      add_library_write(statement, effects, i);
  if (!is_library || call->is_allocation)
    add_call_step(statement, call);
  else if (result)
    write(result, unknown(TREE_TYPE(result)));
}
