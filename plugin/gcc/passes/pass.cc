#include "gcc/passes/pass.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/expressions/markers.h"
#include "gcc/passes/checks.h"
#include "gcc/passes/constraints.h"
#include "gcc/passes/graph.h"
#include "gcc/passes/in_place.h"
#include "gcc/passes/insertion.h"
#include "gcc/passes/sanitize.h"

extern "C" {
#include "core/base/options.h"
}

/* The functions to analyze, and whether GCC was told to keep one only for that. */
static hash_map<tree, bool> *wanted;

/* When it optimizes, GCC would drop an unused static function before this pass. */
void require_analysis(tree function) {
  if (!ada_wants_flow() || pch_file)
    return;
  if (!wanted)
    wanted = new hash_map<tree, bool>;
  wanted->get_or_insert(keep(function));
  while (decl_function_context(function))
    function = decl_function_context(function);
  cgraph_node *node = cgraph_node::get(function);
  if (node && node->definition && !node->force_output && !DECL_IN_SYSTEM_HEADER(function)) {
    node->force_output = true;
    wanted->put(keep(function), true);
  }
}

void analyze_without_compiling() {
  auto_vec<cgraph_node *> nodes;
  cgraph_node *node;
  FOR_EACH_DEFINED_FUNCTION (node)
    if (wanted && wanted->get(node->decl) && !decl_function_context(node->decl))
      nodes.safe_push(node);
  while (!nodes.is_empty())
    nodes.pop()->analyze();
}

static void analyze(function *body) {
  report_scope reports;
  ada_arena scratch = {};
  ada_arena_use(&scratch);
  graph_reader reader(body);
  ada_graph *graph = reader.read();
  ada_analyze(graph);
  ada_arena_use(nullptr);
  for (size_t i = 0; !flag_syntax_only && i < graph->blocks.count; i++)
    add_checks(graph->blocks.items[i]);
  ada_arena_release(&scratch);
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
    return wanted || enrolled(MARKERS) || inserts_checks();
  }

  unsigned execute(function *body) final {
    auto_vec<gimple *> statements;
    list_statements(body, statements);
    if (bool *was_forced = wanted ? wanted->get(body->decl) : nullptr) {
      if (*was_forced)
        cgraph_node::get(body->decl)->force_output = false;
      if (!is_suppressed(body->decl))
        analyze(body);
    }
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

void register_flow_pass(const char *plugin_name) {
  register_pass_info info = {new flow_pass, "cfg", 1, PASS_POS_INSERT_AFTER};
  register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &info);
  register_cleanup_pass(plugin_name);
}
