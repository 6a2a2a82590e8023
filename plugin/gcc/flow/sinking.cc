#include "gcc/flow/sinking.h"

#include "gcc/gimple/call_effects.h"

enum { MOST_BRANCHES = 4, MOST_CARRIERS = 4, MOST_STATEMENTS = 32, MOST_BLOCKS_SEARCHED = 64 };

static bool uses(gimple *statement, tree variable) {
  for (unsigned i = 0; !is_gimple_debug(statement) && i < gimple_num_ops(statement); i++)
    if ((i || gimple_get_lhs(statement) != variable) &&
        has_variable(gimple_op(statement, i), variable))
      return true;
  return false;
}

static bool is_private_local(tree target) {
  return is_gimple_reg(target) || (VAR_P(target) && !is_global_var(target) &&
                                   !TREE_ADDRESSABLE(target) && !TREE_THIS_VOLATILE(target));
}

/* When the search runs out, the answer is yes. */
static bool is_live(basic_block first, tree variable) {
  auto_vec<basic_block, MOST_BLOCKS_SEARCHED> queue;
  queue.quick_push(first);
  for (unsigned next = 0; next < queue.length(); next++) {
    bool is_replaced = false;
    for (gimple_stmt_iterator at = gsi_start_bb(queue[next]); !is_replaced && !gsi_end_p(at);
         gsi_next(&at)) {
      if (uses(gsi_stmt(at), variable))
        return true;
      is_replaced = gimple_get_lhs(gsi_stmt(at)) == variable;
    }
    for (unsigned i = 0; !is_replaced && i < EDGE_COUNT(queue[next]->succs); i++) {
      basic_block target = EDGE_SUCC(queue[next], i)->dest;
      if (queue.length() == MOST_BLOCKS_SEARCHED)
        return true;
      if (target->index != EXIT_BLOCK && !queue.contains(target))
        queue.quick_push(target);
    }
  }
  return false;
}

/* It has a result, and is given nothing to write. */
static bool may_be_predicate(const gcall *call) {
  call_effects effects(call);
  for (unsigned i = 0; i < gimple_call_num_args(call); i++)
    if (POINTER_TYPE_P(TREE_TYPE(gimple_call_arg(call, i))) && !effects.only_reads(i))
      return false;
  return gimple_call_lhs(call) != NULL_TREE;
}

namespace {

class sinking {
public:
  sinking(gassign *load, auto_vec<sunk_read> &reads) : m_load(load), m_reads(reads) {
    m_carriers.quick_push(gimple_assign_lhs(load));
  }

  /* Whether the read can pass the statements from AT on, and the branch that ends them. */
  bool can_pass(gimple_stmt_iterator at, bool *is_past_call) {
    for (int count = 0; !gsi_end_p(at) && count < MOST_STATEMENTS; gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      switch (gimple_code(statement)) {
      case GIMPLE_DEBUG:
      case GIMPLE_LABEL:
      case GIMPLE_PREDICT: continue;
      case GIMPLE_COND:
      case GIMPLE_SWITCH: return !uses_value(statement);
      case GIMPLE_CALL:
        *is_past_call |= !(gimple_call_flags(statement) & (ECF_CONST | ECF_PURE));
        if (!may_be_predicate(as_a<gcall *>(statement)) || uses_value(statement))
          return false;
        break;
      case GIMPLE_ASSIGN: break;
      default: return false;
      }
      if (!can_pass_assignment(statement))
        return false;
      count++;
    }
    return false;
  }

  /* An edge into a join has no place for the read, which then goes unjudged on that path. Returns
     whether some path has no use for the value. */
  bool pass_branch(basic_block block, int depth, bool is_past_call) {
    bool has_unused_path = false;
    for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
      basic_block target = EDGE_SUCC(block, i)->dest;
      bool is_used = false;
      for (tree carrier : m_carriers)
        is_used |= is_live(target, carrier);
      has_unused_path |= !is_used;
      bool has_called = is_past_call;
      if (!is_used || !single_pred_p(target))
        continue;
      if (depth < MOST_BRANCHES && can_pass(gsi_start_bb(target), &has_called))
        has_unused_path |= pass_branch(target, depth + 1, has_called);
      else
        m_reads.safe_push(sunk_read{m_load, target, is_past_call});
    }
    return has_unused_path;
  }

private:
  bool uses_value(gimple *statement) const {
    for (tree carrier : m_carriers)
      if (uses(statement, carrier))
        return true;
    return false;
  }

  /* To compute with the value is no use of it yet. To load through it is. */
  bool can_pass_assignment(gimple *statement) {
    tree target = gimple_get_lhs(statement);
    if (!is_private_local(target) || has_variable(gimple_assign_rhs1(m_load), target))
      return false;
    if (!uses_value(statement))
      return true;
    if (REFERENCE_CLASS_P(gimple_assign_rhs1(statement)) || m_carriers.length() == MOST_CARRIERS ||
        gimple_bb(statement) != gimple_bb(m_load))
      return false;
    m_carriers.quick_push(target);
    return true;
  }

  gassign *m_load;
  auto_vec<sunk_read> &m_reads;
  auto_vec<tree, MOST_CARRIERS> m_carriers; /* they hold the value, or one made from it */
};

} // namespace

bool sink_read(gassign *load, auto_vec<sunk_read> &reads) {
  tree target = gimple_assign_lhs(load);
  tree source = gimple_assign_rhs1(load);
  if (!is_private_local(target) || TREE_THIS_VOLATILE(source) || has_variable(source, target))
    return false;
  sinking search(load, reads);
  gimple_stmt_iterator next = gsi_for_stmt(load);
  gsi_next(&next);
  unsigned before = reads.length();
  bool is_past_call = false;
  if (search.can_pass(next, &is_past_call) && search.pass_branch(gimple_bb(load), 1, is_past_call))
    return true;
  reads.truncate(before);
  return false;
}
