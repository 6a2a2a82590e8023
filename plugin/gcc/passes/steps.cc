/* Reads GIMPLE statements into the steps of a flow graph. */
#include "gcc/expressions/markers.h"
#include "gcc/passes/graph.h"
#include "gcc/passes/initializers.h"

void graph_reader::add_step(ada_step_kind kind, ada_access *access, const ada_term *value) {
  location_t location = LOCATION_LOCUS(gimple_location(m_statement));
  ada_step step = {kind,        location ? location : DECL_SOURCE_LOCATION(m_body->decl),
                   m_statement, nullptr,
                   access,      value};
  ADA_PUSH(m_block->steps, step);
}

const ada_term *graph_reader::read(tree value) {
  const ada_term *result = term(value);
  if (result->kind == ADA_T_LOAD)
    add_step(ADA_STEP_READ, const_cast<ada_access *>(result->access));
  return result;
}

void graph_reader::write(tree target, const ada_term *value) {
  if (is_memory(target)) {
    add_step(ADA_STEP_STORE, access(target, true), value);
  } else if (unknown(TREE_TYPE(target))->bits) {
    add_step(ADA_STEP_ASSIGN, nullptr, value);
    m_block->steps.items[m_block->steps.count - 1].variable = variable(target);
  }
}

/* What POINTER designates. SIZE is in bytes, or null. */
ada_access *graph_reader::designated(tree pointer, tree size) {
  tree address = pointer;
  while (TREE_CODE(address) == SSA_NAME && SSA_NAME_DEF_STMT(address) &&
         gimple_assign_single_p(SSA_NAME_DEF_STMT(address)))
    address = gimple_assign_rhs1(SSA_NAME_DEF_STMT(address));
  ada_access *result = ADA_NEW(ada_access);
  if (TREE_CODE(address) == ADDR_EXPR)
    result = access(TREE_OPERAND(address, 0), true);
  else
    result->place = {term(pointer), 0, ADA_UNKNOWN_SIZE};
  if (size && tree_fits_uhwi_p(size) && tree_to_uhwi(size) < ADA_UNKNOWN_SIZE / 8)
    result->place.bit_size = 8 * tree_to_shwi(size);
  else if (size || !result->is_member)
    result->place.bit_size = ADA_UNKNOWN_SIZE;
  result->is_member &= result->guards.count != 0;
  return result;
}

/* The gimplifier clears an object, or copies a constant to it, in place of writing each member that
   its initializer names. It also writes the member that `{0}` does not mean to name. */
bool graph_reader::add_initializer(tree target, tree value) {
  const initializer *source = initializer_at(gimple_location(m_statement));
  bool is_whole = source && TYPE_MAIN_VARIANT(TREE_TYPE(target)) ==
                                TYPE_MAIN_VARIANT(TREE_TYPE(source->constructor));
  if (!source ||
      !(initializer_zerop(value) || (is_whole && VAR_P(value) && DECL_IN_CONSTANT_POOL(value))))
    return false;
  if (!is_whole && !source->has_blanks)
    return false;
  ada_access *whole = access(target, false);
  whole->is_member = true;

  add_step(initializer_zerop(value) ? ADA_STEP_CLEAR : ADA_STEP_STORE, whole);
  auto_vec<tree> references;
  auto_vec<tree> constants;
  if (is_whole)
    list_constants(source->constructor, target, references, constants);
  for (unsigned i = 0; i < references.length(); i++)
    write(references[i], term(constants[i]));
  return true;
}

/* The gimplifier makes a short memset a store of another type than its pointer's. */
static bool is_folded_library_call(tree target) {
  return TREE_CODE(target) == MEM_REF &&
         TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(TREE_OPERAND(target, 1)))) !=
             TYPE_MAIN_VARIANT(TREE_TYPE(target));
}

void graph_reader::add_assignment(gassign *assignment) {
  tree target = gimple_assign_lhs(assignment);
  tree value = gimple_assign_rhs1(assignment);
  if (!gimple_assign_single_p(assignment)) {
    write(target, operation(gimple_assign_rhs_code(assignment), TREE_TYPE(target), value,
                            gimple_assign_rhs2(assignment)));
  } else if (gimple_clobber_p(assignment)) {
    write(target, unknown(TREE_TYPE(target)));
  } else if (is_memory(target) && add_initializer(target, value)) {
    return;
  } else if (is_memory(target) && initializer_zerop(value) &&
             (TREE_CODE(value) == CONSTRUCTOR || is_folded_library_call(target))) {
    add_step(ADA_STEP_CLEAR, access(target, true));
  } else {
    write(target, read(value));
  }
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

void graph_reader::add_arguments(gcall *call, bool is_library) {
  tree type = gimple_call_fntype(call);
  tree parameters = type ? TYPE_ARG_TYPES(type) : NULL_TREE;
  for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
    tree argument = gimple_call_arg(call, i);
    tree parameter = parameters ? TREE_VALUE(parameters) : NULL_TREE;
    parameters = parameters ? TREE_CHAIN(parameters) : NULL_TREE;
    if (is_memory(argument))
      read(argument);
    else if (!POINTER_TYPE_P(TREE_TYPE(argument)) || gimple_call_flags(call) & ECF_CONST)
      continue;
    else if (only_reads(parameter, argument, is_library))
      add_step(is_library ? ADA_STEP_READ : ADA_STEP_SHOW, designated(argument, NULL_TREE));
    else if (!is_library && !(gimple_call_flags(call) & ECF_PURE))
      add_step(ADA_STEP_LEND, designated(argument, NULL_TREE));
  }
}

void graph_reader::add_call(gcall *call) {
  tree result = gimple_call_lhs(call);
  bool is_view = is_view_marker(gimple_call_fndecl(call));
  if (is_view || gimple_call_builtin_p(call, BUILT_IN_EXPECT) ||
      gimple_call_builtin_p(call, BUILT_IN_EXPECT_WITH_PROBABILITY)) {
    if (result && is_view)
      m_views.put(result, call);
    if (result)
      write(result, term(gimple_call_arg(call, 0)));
    return;
  }
  library_effect effect = effect_of(call);
  add_arguments(call, effect != NOT_LIBRARY);
  if (effect >= WRITES_STRING) {
    bool is_clear =
        gimple_call_builtin_p(call, BUILT_IN_MEMSET) && integer_zerop(gimple_call_arg(call, 1));
    ada_access *target = designated(gimple_call_arg(call, 0),
                                    effect == WRITES_BLOCK ? gimple_call_arg(call, 2) : NULL_TREE);
    /* Filling a member's bytes is as often meant for the whole union, and chooses no variant. */
    target->is_unchecked |=
        effect == WRITES_BLOCK && !gimple_call_builtin_p(call, BUILT_IN_STRNCPY);
    target->is_member = true;
    add_step(is_clear ? ADA_STEP_CLEAR : ADA_STEP_STORE, target);
  } else if (effect == NOT_LIBRARY && !(gimple_call_flags(call) & (ECF_CONST | ECF_PURE))) {
    add_step(ADA_STEP_CALL, nullptr);
  }
  if (result)
    write(result, unknown(TREE_TYPE(result)));
}

void graph_reader::add_asm(gasm *statement) {
  add_step(ADA_STEP_CALL, nullptr);
  for (unsigned i = 0; i < gimple_asm_noutputs(statement); i++) {
    tree output = TREE_VALUE(gimple_asm_output_op(statement, i));
    write(output, unknown(TREE_TYPE(output)));
  }
}

void graph_reader::add_statement(gimple *statement) {
  m_statement = statement;
  switch (gimple_code(statement)) {
  case GIMPLE_ASSIGN: return add_assignment(as_a<gassign *>(statement));
  case GIMPLE_CALL: return add_call(as_a<gcall *>(statement));
  case GIMPLE_ASM: return add_asm(as_a<gasm *>(statement));
  case GIMPLE_COND:
  case GIMPLE_DEBUG:
  case GIMPLE_GOTO:
  case GIMPLE_LABEL:
  case GIMPLE_NOP:
  case GIMPLE_PREDICT:
  case GIMPLE_RETURN:
  case GIMPLE_SWITCH: return;
  default: break;
  }
  /* An OpenMP directive sets variables, and lets other threads run. */
  for (unsigned i = 0;
       gimple_code(statement) == GIMPLE_OMP_FOR && i < gimple_omp_for_collapse(statement); i++)
    write(gimple_omp_for_index(statement, i),
          unknown(TREE_TYPE(gimple_omp_for_index(statement, i))));
  if (gomp_continue *step = dyn_cast<gomp_continue *>(statement))
    write(gimple_omp_continue_control_def(step),
          unknown(TREE_TYPE(gimple_omp_continue_control_def(step))));
  add_step(ADA_STEP_CALL, nullptr);
}
