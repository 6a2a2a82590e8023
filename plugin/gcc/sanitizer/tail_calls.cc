#include "gcc/sanitizer/tail_calls.h"

#include "cfgloop.h"

static const unsigned most_blocks = 16;

static bool does_nothing(gimple *statement) {
  return is_gimple_debug(statement) || gimple_clobber_p(statement) ||
         gimple_code(statement) == GIMPLE_LABEL || gimple_code(statement) == GIMPLE_NOP ||
         gimple_code(statement) == GIMPLE_PREDICT;
}

/* The return that CALL leads to, or null. */
static greturn *return_after(gcall *call) {
  gimple_stmt_iterator at = gsi_for_stmt(call);
  gsi_next(&at);
  for (unsigned i = 0; i < most_blocks; i++) {
    for (; !gsi_end_p(at); gsi_next(&at))
      if (!does_nothing(gsi_stmt(at)))
        return dyn_cast<greturn *>(gsi_stmt(at));
    if (!single_succ_p(at.bb) || single_succ_edge(at.bb)->flags & EDGE_COMPLEX)
      return nullptr;
    at = gsi_start_bb(single_succ(at.bb));
  }
  return nullptr;
}

bool is_last_call(gcall *call) {
  greturn *exit = return_after(call);
  return exit &&
         (!gimple_return_retval(exit) || gimple_return_retval(exit) == gimple_call_lhs(call));
}

void return_at_once(gcall *call) {
  greturn *model = return_after(call);
  greturn *exit = gimple_build_return(gimple_return_retval(model));
  gimple_set_location(exit, gimple_location(call));
  basic_block block = gimple_bb(call);
  remove_edge(split_block(block, call));
  gimple_stmt_iterator at = gsi_last_bb(block);
  gsi_insert_after(&at, exit, GSI_NEW_STMT);
  make_single_succ_edge(block, EXIT_BLOCK_PTR_FOR_FN(cfun), 0);
  if (current_loops)
    loops_state_set(LOOPS_NEED_FIXUP);
}
