/* The GIMPLE pass. It runs on each function once it has a control flow graph, which is before any
   optimization, and it removes the markers that operations left. */
#include "adapter.h"

void request_flow_pass() {
  if (!enrolled(MARKERS))
    enroll(MARKERS, void_node);
}

static tree restore_field(tree *node, int *, void *) {
  if (TREE_CODE(*node) == COMPONENT_REF)
    TREE_OPERAND(*node, 1) = original_field(TREE_OPERAND(*node, 1));
  return NULL_TREE;
}

static void remove_markers(function *body) {
  basic_block block;
  FOR_EACH_BB_FN(block, body) {
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      walk_gimple_op(statement, restore_field, nullptr);
      if (!is_gimple_call(statement) || !is_view_marker(gimple_call_fndecl(statement)))
        continue;
      tree result = gimple_call_lhs(statement);
      gimple *copy = result ? gimple_build_assign(result, gimple_call_arg(statement, 0))
                            : static_cast<gimple *>(gimple_build_nop());
      gsi_replace(&at, copy, false);
    }
  }
}

namespace {

const pass_data flow_pass_data = {GIMPLE_PASS, "ada_variants", OPTGROUP_NONE, TV_NONE, PROP_cfg,
                                  0,           0,              0,             0};

struct flow_pass : gimple_opt_pass {
  flow_pass() : gimple_opt_pass(flow_pass_data, g) {}

  bool gate(function *) final {
    return enrolled(ANNOTATED_TYPES) || enrolled(MARKERS);
  }

  unsigned execute(function *body) final {
    if (enrolled(MARKERS))
      remove_markers(body);
    return 0;
  }
};

} // namespace

void register_flow_pass(const char *plugin_name) {
  register_pass_info info = {new flow_pass, "cfg", 1, PASS_POS_INSERT_AFTER};
  register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &info);
}
