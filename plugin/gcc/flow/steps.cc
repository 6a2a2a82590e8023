/* Reads GIMPLE statements into the steps of a flow graph. */
#include "gcc/declarations/encoding.h"
#include "gcc/expressions/markers.h"
#include "gcc/flow/graph.h"
#include "gcc/flow/initializers.h"
#include "gcc/flow/members.h"

ada_step &graph_reader::add_step(ada_step_kind kind, ada_access *access, const ada_term *value) {
  location_t location = LOCATION_LOCUS(gimple_location(m_statement));
  ada_step step = {};
  step.kind = kind;
  step.location = location ? location : DECL_SOURCE_LOCATION(m_body->decl);
  step.handle = m_statement;
  step.access = access;
  step.value = value;
  ADA_PUSH(m_block->steps, step);
  return m_block->steps.items[m_block->steps.count - 1];
}

const ada_term *graph_reader::read(tree value) {
  const ada_term *result = term(value);
  if (result->kind == ADA_T_LOAD)
    add_step(ADA_STEP_READ, const_cast<ada_access *>(result->access));
  return result;
}

void graph_reader::write(tree target, const ada_term *value, bool is_zero) {
  if (is_memory(target))
    add_step(ADA_STEP_STORE, written(target, true), value).stores_zero = is_zero;
  else if (term(target)->bits)
    add_step(ADA_STEP_ASSIGN, nullptr, value).variable = variable(target);
}

/* For the first statement of an initializer. */
void graph_reader::add_short_zeros(tree target) {
  location_t location = get_pure_location(gimple_location(m_statement));
  const initializer *source = location != m_last_initializer ? initializer_at(location) : nullptr;
  while (source && !is_initializer_of(*source, target) && handled_component_p(target))
    target = TREE_OPERAND(target, 0);
  if (!source || !is_initializer_of(*source, target))
    return;
  m_last_initializer = location;
  auto_vec<tree> unions;
  list_short_zeros(source->as_parsed, target, unions);
  for (tree reference : unions) {
    ada_access *whole = access(reference, true);
    whole->member = number_of_union(TREE_TYPE(reference));
    if (whole->name && !whole->is_unchecked && !whole->name->subtype->type->is_suppressed)
      m_short_zeros.safe_push(whole);
  }
}

/* The gimplifier clears an object, or copies a constant to it, in place of writing each member that
   its initializer names. It also writes the member that `{0}` does not mean to name. */
bool graph_reader::add_initializer(tree target, tree value) {
  const initializer *source = initializer_at(gimple_location(m_statement));
  bool is_whole = source && is_initializer_of(*source, target);
  if (!source ||
      !(initializer_zerop(value) || (is_whole && VAR_P(value) && DECL_IN_CONSTANT_POOL(value))))
    return false;
  if (!is_whole && !source->has_blanks)
    return false;
  ada_access *whole = written(target, false);
  whole->is_member = true;

  add_step(initializer_zerop(value) ? ADA_STEP_CLEAR : ADA_STEP_STORE, whole);
  auto_vec<tree> references;
  auto_vec<tree> constants;
  if (is_whole)
    list_constants(source->constructor, target, references, constants);
  for (unsigned i = 0; i < references.length(); i++)
    write(references[i], term(constants[i]), initializer_zerop(constants[i]));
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
  if (is_memory(target))
    add_short_zeros(target);
  if (!gimple_assign_single_p(assignment)) {
    write(target, operation(gimple_assign_rhs_code(assignment), TREE_TYPE(target), value,
                            gimple_assign_rhs2(assignment)));
  } else if (gimple_clobber_p(assignment) ||
             (is_memory(target) && add_initializer(target, value))) {
    return;
  } else if (is_memory(target) && initializer_zerop(value) &&
             (TREE_CODE(value) == CONSTRUCTOR || is_folded_library_call(target))) {
    add_step(ADA_STEP_CLEAR, written(target, true));
  } else {
    note_conversion(TREE_TYPE(value), TREE_TYPE(target));
    const ada_term *source = term(value);
    if (source->kind == ADA_T_LOAD &&
        !(source->access->guards.count && sink_read(assignment, m_sunk_reads)))
      add_step(ADA_STEP_READ, const_cast<ada_access *>(source->access));
    write(target, source, initializer_zerop(value));
  }
}

/* A check goes before the first statement of the block. */
void graph_reader::add_sunk_reads(basic_block block) {
  for (unsigned i = 0; i < m_sunk_reads.length();) {
    sunk_read item = m_sunk_reads[i];
    if (item.block != block) {
      i++;
      continue;
    }
    m_sunk_reads.ordered_remove(i);
    m_statement = item.load;
    add_step(ADA_STEP_READ, const_cast<ada_access *>(term(gimple_assign_rhs1(item.load))->access))
        .handle = item.is_past_call ? nullptr : gsi_stmt(gsi_start_nondebug_after_labels_bb(block));
  }
}

void graph_reader::add_barrier() {
  ada_call *call = new_call(NULL_TREE, 0);
  call->is_barrier = true;
  add_step(ADA_STEP_CALL, nullptr).call = call;
}

void graph_reader::add_return(greturn *statement) {
  tree value = gimple_return_retval(statement);
  bool is_record = value && is_followed_by_value(value);
  if (!value || !(is_record || term(value)->bits))
    return;
  if (!m_graph->result)
    m_graph->result = new_variable(is_record ? ptr_type_node : TREE_TYPE(value));
  add_step(ADA_STEP_ASSIGN, nullptr, is_record ? address(value) : term(value)).variable =
      m_graph->result->variable;
}

void graph_reader::add_asm(gasm *statement) {
  add_barrier();
  for (unsigned i = 0; i < gimple_asm_noutputs(statement); i++) {
    tree output = TREE_VALUE(gimple_asm_output_op(statement, i));
    write(output, unknown(TREE_TYPE(output)));
  }
}

void graph_reader::add_statement(gimple *statement) {
  m_statement = statement;
  switch (gimple_code(statement)) {
  case GIMPLE_ASSIGN:
    add_assignment(as_a<gassign *>(statement));
    while (!m_short_zeros.is_empty())
      add_step(ADA_STEP_SHORT_ZERO, m_short_zeros.pop());
    return;
  case GIMPLE_RETURN: return add_return(as_a<greturn *>(statement));
  case GIMPLE_CALL: return add_call(as_a<gcall *>(statement));
  case GIMPLE_ASM: return add_asm(as_a<gasm *>(statement));
  case GIMPLE_COND:
  case GIMPLE_DEBUG:
  case GIMPLE_GOTO:
  case GIMPLE_LABEL:
  case GIMPLE_NOP:
  case GIMPLE_PREDICT:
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
  add_barrier();
}
