/* Reads calls into the steps of a flow graph. */
#include "gcc/declarations/types.h"
#include "gcc/expressions/markers.h"
#include "gcc/passes/functions.h"
#include "gcc/passes/graph.h"
#include "gcc/passes/members.h"

/* Through the temporaries that hold it. */
static tree pointer_before_casts(tree pointer) {
  while (TREE_CODE(pointer) == SSA_NAME && SSA_NAME_DEF_STMT(pointer) &&
         gimple_assign_single_p(SSA_NAME_DEF_STMT(pointer)))
    pointer = gimple_assign_rhs1(SSA_NAME_DEF_STMT(pointer));
  return pointer;
}

/* What POINTER designates. SIZE is in bytes, or null. */
ada_access *graph_reader::designated(tree pointer, tree size) {
  tree address = pointer_before_casts(pointer);
  ada_access *result = ADA_NEW(ada_access);
  if (TREE_CODE(address) == ADDR_EXPR) {
    result = written(TREE_OPERAND(address, 0), true);
  } else {
    result->place = {term(pointer), 0, ADA_UNKNOWN_SIZE};
    result->touches =
        POINTER_TYPE_P(TREE_TYPE(pointer)) ? members_in(TREE_TYPE(TREE_TYPE(pointer))) : nullptr;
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

/* The functions of the C library that write only through their first argument, if at all. */
enum library_effect { NOT_LIBRARY, WRITES_NOTHING, WRITES_STRING, WRITES_BLOCK };

static library_effect effect_of(gcall *call) {
  tree callee = gimple_call_fndecl(call);
  if (is_read_marker(callee))
    return WRITES_NOTHING;
  if (!callee || !gimple_call_builtin_p(call, BUILT_IN_NORMAL))
    return NOT_LIBRARY;
  switch (DECL_FUNCTION_CODE(callee)) {
  case BUILT_IN_MEMCPY:
  case BUILT_IN_MEMMOVE:
  case BUILT_IN_MEMSET:
  case BUILT_IN_STRNCPY: return WRITES_BLOCK;
  case BUILT_IN_STRCPY:
  case BUILT_IN_STRCAT:
  case BUILT_IN_SPRINTF:
  case BUILT_IN_SNPRINTF:
  case BUILT_IN_SPRINTF_CHK:
  case BUILT_IN_SNPRINTF_CHK: return WRITES_STRING;
  case BUILT_IN_MALLOC:
  case BUILT_IN_CALLOC:
  case BUILT_IN_FREE:
  case BUILT_IN_STRDUP:
  case BUILT_IN_PRINTF:
  case BUILT_IN_FPRINTF:
  case BUILT_IN_PRINTF_CHK:
  case BUILT_IN_FPRINTF_CHK:
  case BUILT_IN_PUTS:
  case BUILT_IN_FPUTS:
  case BUILT_IN_PUTCHAR:
  case BUILT_IN_PUTC:
  case BUILT_IN_FPUTC:
  case BUILT_IN_FWRITE: return WRITES_NOTHING;
  case BUILT_IN_OBJECT_SIZE: return NOT_LIBRARY;
  default: return gimple_call_flags(call) & ECF_PURE ? WRITES_NOTHING : NOT_LIBRARY;
  }
}

/* PARAMETER is null for a variadic argument. */
static bool only_reads(tree parameter, tree argument, bool is_library) {
  if (parameter)
    return POINTER_TYPE_P(parameter) && TYPE_READONLY(TREE_TYPE(parameter));
  return is_library &&
         TYPE_MAIN_VARIANT(strip_array_types(TREE_TYPE(TREE_TYPE(argument)))) == char_type_node;
}

/* The size in a call such as write (fd, bytes, size): the product of the constants that follow. */
static tree size_after(gcall *call, tree argument) {
  tree size = NULL_TREE;
  unsigned i = 0;
  while (gimple_call_arg(call, i) != argument)
    i++;
  while (++i < gimple_call_num_args(call)) {
    tree next = gimple_call_arg(call, i);
    if (TREE_CODE(next) == INTEGER_CST && INTEGRAL_TYPE_P(TREE_TYPE(next)) &&
        tree_int_cst_sgn(next) > 0 && (!size || gimple_call_builtin_p(call, BUILT_IN_FWRITE)))
      size = size_binop(MULT_EXPR, fold_convert(sizetype, next), size ? size : size_one_node);
  }
  return size;
}

static bool copies_or_compares(gcall *call) {
  return gimple_call_builtin_p(call, BUILT_IN_MEMCPY) ||
         gimple_call_builtin_p(call, BUILT_IN_MEMMOVE) ||
         gimple_call_builtin_p(call, BUILT_IN_MEMCMP) || gimple_call_builtin_p(call, BUILT_IN_BCMP);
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

void graph_reader::add_pointer_argument(gcall *call, tree argument, tree parameter,
                                        bool is_library) {
  bool is_read = only_reads(parameter, argument, is_library);
  if (!is_read && (is_library || gimple_call_flags(call) & ECF_PURE))
    return;
  tree taken_for = parameter && POINTER_TYPE_P(parameter) ? TREE_TYPE(parameter) : NULL_TREE;
  bool is_void = taken_for && VOID_TYPE_P(taken_for);
  tree size = is_void || (taken_for && TYPE_MODE(taken_for) == QImode) ? size_after(call, argument)
                                                                       : NULL_TREE;
  ada_access *target = designated(argument, NULL_TREE);
  if (size && is_void)
    drop_outgrown_guards(target, size);
  add_step(!is_read     ? ADA_STEP_LEND
           : is_library ? ADA_STEP_READ
                        : ADA_STEP_SHOW,
           target)
      .may_go_unused = !parameter && !is_library && !gimple_call_builtin_p(call, BUILT_IN_NORMAL);
  if (size && is_read && !target->is_unchecked && !copies_or_compares(call) &&
      contains_annotated_record(TREE_TYPE(TREE_TYPE(argument))))
    add_step(ADA_STEP_DUMP, designated(argument, size));
}

/* An object whose address is taken for the call is found by that address, not by its type. */
void graph_reader::add_actual(ada_call *call, tree argument, tree parameter) {
  tree type = TREE_TYPE(argument);
  ada_actual actual = {is_memory(argument) && AGGREGATE_TYPE_P(type) ? address(argument)
                                                                     : term(argument),
                       false, false};
  if (POINTER_TYPE_P(type) && TREE_CODE(argument) != INTEGER_CST) {
    tree origin = pointer_before_casts(argument);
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
  call->callee = callee ? body_of(callee) : nullptr;
  call->is_const = flags & ECF_CONST;
  call->is_pure = flags & (ECF_CONST | ECF_PURE);
  call->is_allocation = flags & ECF_MALLOC;
  call->is_barrier = flags & ECF_RETURNS_TWICE;
  return call;
}

/* To fill a member's bytes is as often meant for the whole union, and then chooses no variant. */
static bool fills_only_member(gcall *call, const ada_access *target) {
  if (gimple_call_builtin_p(call, BUILT_IN_STRNCPY))
    return true;
  if (!copies_or_compares(call) || !target->guards.count || !target->name)
    return false;
  tree size = gimple_call_arg(call, 2);
  return tree_fits_uhwi_p(size) ? !covers_innermost_union(target, size)
                                : target->name->subtype->type->kind == ADA_ARRAY;
}

void graph_reader::add_library_write(gcall *call, bool is_block) {
  bool is_clear =
      gimple_call_builtin_p(call, BUILT_IN_MEMSET) && integer_zerop(gimple_call_arg(call, 1));
  ada_access *target =
      designated(gimple_call_arg(call, 0), is_block ? gimple_call_arg(call, 2) : NULL_TREE);
  target->is_unchecked |= is_block && !fills_only_member(call, target);
  target->is_member = true;
  add_step(is_clear ? ADA_STEP_CLEAR : ADA_STEP_STORE, target);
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
  library_effect effect = effect_of(statement);
  ada_call *call = new_call(callee, gimple_call_flags(statement));
  tree type = gimple_call_fntype(statement);
  tree parameters = type ? TYPE_ARG_TYPES(type) : NULL_TREE;
  for (unsigned i = 0; i < gimple_call_num_args(statement); i++) {
    tree argument = gimple_call_arg(statement, i);
    tree parameter = parameters ? TREE_VALUE(parameters) : NULL_TREE;
    parameters = parameters ? TREE_CHAIN(parameters) : NULL_TREE;
    if (is_memory(argument))
      read(argument);
    else if (POINTER_TYPE_P(TREE_TYPE(argument)) && !call->is_const)
      add_pointer_argument(statement, argument, parameter, effect != NOT_LIBRARY);
    if (effect == NOT_LIBRARY)
      add_actual(call, argument, parameter);
  }
  /* A nested function has its parent's variables. */
  call->is_barrier |= gimple_call_chain(statement) != NULL_TREE;
  m_graph->has_input |= result && effect != NOT_LIBRARY && !call->is_pure;
  call->is_pure |= effect != NOT_LIBRARY;
  call->is_unfilled = gimple_call_builtin_p(statement, BUILT_IN_MALLOC);
  if (effect >= WRITES_STRING)
    add_library_write(statement, effect == WRITES_BLOCK);
  if (effect == NOT_LIBRARY || call->is_allocation)
    add_call_step(statement, call);
  else if (result)
    write(result, unknown(TREE_TYPE(result)));
}
