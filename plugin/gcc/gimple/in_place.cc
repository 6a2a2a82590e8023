#include "gcc/gimple/in_place.h"

#include "gcc/expressions/markers.h"

static tree filled_temporary(gimple *statement) {
  tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
  if (!callee || gimple_call_lhs(statement) || !is_filling(callee))
    return NULL_TREE;
  tree address = gimple_call_arg(statement, 0);
  tree object = TREE_CODE(address) == ADDR_EXPR ? TREE_OPERAND(address, 0) : NULL_TREE;
  return object && VAR_P(object) && DECL_ARTIFICIAL(object) ? object : NULL_TREE;
}

using mentions = hash_map<tree, int>;

static tree count_mention(tree *node, int *, void *walk) {
  auto *counts = static_cast<mentions *>(static_cast<walk_stmt_info *>(walk)->info);
  if (int *count = counts->get(*node))
    ++*count;
  return NULL_TREE;
}

static bool has_plain_address(tree target) {
  tree base = get_base_address(target);
  return base && ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base))) &&
         (TREE_CODE(base) == MEM_REF || (VAR_P(base) && !DECL_REGISTER(base)));
}

/* The assignment from TEMPORARY, if nothing but its target's address is computed before it. */
static gimple *find_copy(gimple *call, tree temporary) {
  gimple_stmt_iterator at = gsi_for_stmt(call);
  for (gsi_next_nondebug(&at); !gsi_end_p(at); gsi_next_nondebug(&at)) {
    gimple *statement = gsi_stmt(at);
    if (!is_gimple_assign(statement) || gimple_has_volatile_ops(statement) ||
        stmt_ends_bb_p(statement))
      return nullptr;
    tree target = gimple_assign_lhs(statement);
    if (gimple_assign_rhs1(statement) == temporary)
      return !TREE_THIS_VOLATILE(target) && has_plain_address(target) ? statement : nullptr;
    if (TREE_CODE(target) != SSA_NAME)
      return nullptr;
  }
  return nullptr;
}

static void redirect(gimple *call, gimple *copy) {
  tree target = gimple_assign_lhs(copy);
  mark_addressable(target);
  tree address = create_tmp_var(ptr_type_node);
  gimple_stmt_iterator from = gsi_for_stmt(call);
  gimple_stmt_iterator at = gsi_for_stmt(copy);
  gsi_move_after(&from, &at);
  gimple_call_set_arg(call, 0, address);
  at = gsi_for_stmt(copy);
  gsi_insert_before(&at, gimple_build_assign(address, build_fold_addr_expr(target)), GSI_SAME_STMT);
  gsi_remove(&at, true);
}

void fill_in_place(function *body) {
  auto_vec<gimple *> calls;
  mentions counts;
  basic_block block;
  FOR_EACH_BB_FN (block, body)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (tree temporary = filled_temporary(gsi_stmt(at))) {
        calls.safe_push(gsi_stmt(at));
        counts.put(temporary, 0);
      }
  if (calls.is_empty())
    return;
  FOR_EACH_BB_FN (block, body)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      walk_stmt_info walk = {};
      walk.info = &counts;
      if (!gimple_clobber_p(gsi_stmt(at)))
        walk_gimple_op(gsi_stmt(at), count_mention, &walk);
    }
  for (gimple *call : calls) {
    tree temporary = filled_temporary(call);
    if (gimple *copy = *counts.get(temporary) == 2 ? find_copy(call, temporary) : nullptr)
      redirect(call, copy);
  }
}
