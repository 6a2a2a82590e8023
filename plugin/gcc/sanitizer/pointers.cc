#include "gcc/sanitizer/pointers.h"

#include "gcc/gimple/call_effects.h"

/* The pointer variable that OPERAND is, or whose target it names or points into; or null. */
static tree pointer_in(tree operand) {
  if (TREE_CODE(operand) == ADDR_EXPR)
    operand = TREE_OPERAND(operand, 0);
  while (handled_component_p(operand) || TREE_CODE(operand) == MEM_REF)
    operand = TREE_OPERAND(operand, 0);
  return is_gimple_reg(operand) && POINTER_TYPE_P(TREE_TYPE(operand)) ? operand : NULL_TREE;
}

/* Such a string is lent only at the call, which must first judge it as a read. */
static bool extends_named_string(const gcall *call, const call_effects &effects, unsigned index) {
  return effects.use(index) == ADA_USE_EXTENDS_STRING &&
         TREE_CODE(origin_of(gimple_call_arg(call, index))) == ADDR_EXPR;
}

void pointer_uses::add_writer(tree operand) {
  tree pointer = operand ? pointer_in(operand) : NULL_TREE;
  if (pointer && !m_writing.add(pointer))
    m_pending.safe_push(pointer);
}

/* What is loaded from memory is no copy of the pointer that it was loaded through. */
void pointer_uses::add_copy(tree to, tree from) {
  if (!from || REFERENCE_CLASS_P(from) || !pointer_in(from))
    return;
  if (!to || pointer_in(to) != to)
    return add_writer(from);
  tree &sources = m_sources.get_or_insert(to);
  sources = tree_cons(NULL_TREE, pointer_in(from), sources);
}

void pointer_uses::add_statement(gimple *statement) {
  tree target = gimple_get_lhs(statement);
  if (target && !is_gimple_reg(target))
    add_writer(target);
  if (gassign *assignment = dyn_cast<gassign *>(statement)) {
    tree_code code = gimple_assign_rhs_code(assignment);
    if (TREE_CODE_CLASS(code) == tcc_comparison || code == POINTER_DIFF_EXPR)
      return;
    for (unsigned i = 1; i < gimple_num_ops(statement); i++)
      add_copy(target, gimple_op(statement, i));
  } else if (gcall *call = dyn_cast<gcall *>(statement)) {
    call_effects effects(call);
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
      if (!effects.only_reads(i) && !extends_named_string(call, effects, i))
        add_copy(NULL_TREE, gimple_call_arg(call, i));
      else if (target && POINTER_TYPE_P(TREE_TYPE(target)))
        add_copy(target, gimple_call_arg(call, i)); /* as strchr returns it */
  } else if (gimple_code(statement) != GIMPLE_COND && !is_gimple_debug(statement)) {
    walk_stmt_info walk = {};
    walk.info = this;
    walk_gimple_op(
        statement,
        [](tree *node, int *, void *data) {
          if (SSA_VAR_P(*node))
            static_cast<pointer_uses *>(static_cast<walk_stmt_info *>(data)->info)
                ->add_writer(*node);
          return NULL_TREE;
        },
        &walk);
  }
}

pointer_uses::pointer_uses(function *body) {
  basic_block block;
  FOR_EACH_BB_FN (block, body)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      add_statement(gsi_stmt(at));
  while (!m_pending.is_empty())
    for (tree item = m_sources.get_or_insert(m_pending.pop()); item; item = TREE_CHAIN(item))
      add_writer(TREE_VALUE(item));
}
