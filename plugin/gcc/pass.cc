#include "gcc/pass.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/expressions/markers.h"
#include "gcc/checks/variants.h"
#include "gcc/checks/constraints.h"
#include "gcc/flow/functions.h"
#include "gcc/gimple/in_place.h"
#include "gcc/gimple/insertion.h"
#include "gcc/flow/members.h"
#include "gcc/inference/uses.h"
#include "gcc/sanitizer/sanitize.h"
#include "gcc/unit.h"

extern "C" {
#include "core/base/options.h"
}

static void place_checks(ada_body *body) {
  report_scope reports;
  if (!ada_options.check || flag_syntax_only || body->is_suppressed ||
      !body->graph->has_union_access)
    return;
  ada_place_checks(body, tag_members());
  ADA_EACH (i, body->graph->blocks)
    add_checks(body->graph->blocks.items[i]);
}

static tree restore_field(tree *node, int *, void *) {
  if (TREE_CODE(*node) == COMPONENT_REF)
    TREE_OPERAND(*node, 1) = original_field(TREE_OPERAND(*node, 1));
  return NULL_TREE;
}

static void remove_markers(function *body) {
  basic_block block;
  FOR_EACH_BB_FN (block, body) {
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at)) {
      gimple *statement = gsi_stmt(at);
      walk_gimple_op(statement, restore_field, nullptr);
      tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
      if (!is_view_marker(callee) && !is_read_marker(callee))
        continue;
      tree result = gimple_call_lhs(statement);
      gimple *copy = result ? gimple_build_assign(result, gimple_call_arg(statement, 0))
                            : static_cast<gimple *>(gimple_build_nop());
      gsi_replace(&at, copy, false);
    }
  }
}

namespace {

const pass_data flow_pass_data = {
    GIMPLE_PASS, "ada_variants", OPTGROUP_NONE, TV_NONE, PROP_cfg, 0, 0, 0, 0};

struct flow_pass : gimple_opt_pass {
  flow_pass() : gimple_opt_pass(flow_pass_data, g) {}

  bool gate(function *) final {
    return are_functions_read() || enrolled(MARKERS) || inserts_checks();
  }

  unsigned execute(function *body) final {
    auto_vec<gimple *> statements;
    list_statements(body, statements);
    ada_body *annotated = read_function(body, ADA_ANNOTATED_UNIONS);
    if (const ada_body *bare = read_function(body, ADA_BARE_UNIONS))
      observe_function(bare);
    if (annotated)
      place_checks(annotated);
    check_constraints(body, statements);
    sanitize(body, statements);
    if (enrolled(MARKERS))
      remove_markers(body);
    if (optimize && enrolled(MARKERS) && !ada_options.sanitize)
      fill_in_place(body);
    return finish_insertions(body);
  }
};

} // namespace

/* PLUGIN_ALL_IPA_PASSES_START, by when each function has been lowered. */
static void on_lowered(void *, void *) {
  analyze_unit();
}

void register_flow_pass(const char *plugin_name) {
  register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_START, on_lowered, nullptr);
  register_pass_info info = {new flow_pass, "cfg", 1, PASS_POS_INSERT_AFTER};
  register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &info);
  register_cleanup_pass(plugin_name);
}
