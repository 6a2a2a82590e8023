/* By the time there is a flow graph, GCC has kept a cleanup's landing pad only for the statements
   that could throw. So an earlier pass starts each scope that has a cleanup with a call that can,
   its anchor, and numbers the scope's statements after it. An inserted call borrows that pad. */
#include "gcc/gimple/insertion.h"

#include "gcc/base/registry.h"
#include "gcc/expressions/generate.h"
#include "gcc/expressions/statics.h"

extern "C" {
#include "core/base/options.h"
#include "core/operations/failure.h"
}

static const char anchor_name[] = "ada cleanup";

/* Far above the numbers of a pass that renumbers statements, so that one would be noticed. */
static const unsigned first_scope_number = 1U << 30;

bool inserts_checks() {
  return (ada_options.check || ada_options.sanitize) && !flag_syntax_only && !seen_error();
}

void list_statements(function *body, auto_vec<gimple *> &statements) {
  if (!inserts_checks() || is_ours(body->decl) ||
      lookup_attribute("naked", DECL_ATTRIBUTES(body->decl)))
    return;
  basic_block block;
  FOR_EACH_BB_FN (block, body)
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      if (!is_gimple_debug(gsi_stmt(at)))
        statements.safe_push(gsi_stmt(at));
}

bool is_ours(tree function) {
  const char *name = DECL_NAME(function) ? IDENTIFIER_POINTER(DECL_NAME(function)) : "";
  for (const char *prefix : {"ada.", "__ada1.", "__ada_"})
    if (strncmp(name, prefix, strlen(prefix)) == 0)
      return true;
  return false;
}

static tree anchor_function() {
  tree function = find_support(anchor_name);
  if (!function) {
    function = build_fn_decl(anchor_name, build_function_type_list(void_type_node, NULL_TREE));
    TREE_NOTHROW(function) = 0;
    TREE_READONLY(function) = DECL_LOOPING_CONST_OR_PURE_P(function) = 1;
    DECL_ATTRIBUTES(function) = build_tree_list(get_identifier("leaf"), NULL_TREE);
    enroll(SUPPORT, function);
  }
  return function;
}

/* Most scopes only end the lives of their variables, which needs no landing pad. */
static bool calls_user(gimple_seq cleanup) {
  for (gimple_stmt_iterator at = gsi_start(cleanup); !gsi_end_p(at); gsi_next(&at))
    if (is_gimple_call(gsi_stmt(at)) && !gimple_call_internal_p(gsi_stmt(at)) &&
        !gimple_call_builtin_p(gsi_stmt(at), BUILT_IN_STACK_RESTORE))
      return true;
  return false;
}

struct scopes {
  unsigned current, count;
};

static tree number_statement(gimple_stmt_iterator *at, bool *is_handled, walk_stmt_info *walk) {
  scopes *state = static_cast<scopes *>(walk->info);
  gimple_set_uid(gsi_stmt(*at), state->current);
  gtry *scope = dyn_cast<gtry *>(gsi_stmt(*at));
  if (!scope || (gimple_try_kind(scope) == GIMPLE_TRY_FINALLY && !calls_user(scope->cleanup)))
    return NULL_TREE;
  *is_handled = true;
  unsigned outer = state->current;
  gimple_stmt_iterator first = gsi_start(*gimple_try_eval_ptr(scope));
  gsi_insert_before(&first, gimple_build_call(anchor_function(), 0), GSI_SAME_STMT);
  state->current = ++state->count;
  walk_gimple_seq(gimple_try_eval(scope), number_statement, nullptr, walk);
  state->current = outer;
  walk_gimple_seq(gimple_try_cleanup(scope), number_statement, nullptr, walk);
  return NULL_TREE;
}

namespace {

const pass_data cleanup_pass_data = {
    GIMPLE_PASS, "ada_cleanups", OPTGROUP_NONE, TV_NONE, PROP_gimple_lcf, 0, 0, 0, 0};

struct cleanup_pass : gimple_opt_pass {
  cleanup_pass() : gimple_opt_pass(cleanup_pass_data, g) {}

  bool gate(function *) final {
    return flag_exceptions && inserts_checks();
  }

  unsigned execute(function *body) final {
    scopes state = {0, first_scope_number};
    walk_stmt_info walk = {};
    walk.info = &state;
    walk_gimple_seq(gimple_body(body->decl), number_statement, nullptr, &walk);
    return 0;
  }
};

} // namespace

/* PLUGIN_ALL_IPA_PASSES_START */
static void on_all_lowered(void *, void *) {
  if (ada_data *failures = ada_finish_failures())
    complete_data(failures);
}

void register_cleanup_pass(const char *plugin_name) {
  register_pass_info info = {new cleanup_pass, "eh", 1, PASS_POS_INSERT_BEFORE};
  register_callback(plugin_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &info);
  register_callback(plugin_name, PLUGIN_ALL_IPA_PASSES_START, on_all_lowered, nullptr);
}

/* The inserted calls that may raise, in the function at hand. */
static vec<gimple *> raising;

static gimple_seq statements_of(const ada_block &code, gimple *beside) {
  gimple_seq statements = nullptr;
  push_gimplify_context();
  ADA_EACH (i, code) {
    const ada_expr *target = code.items[i]->target;
    tree value = generate_expression(code.items[i]->value);
    gimplify_and_add(
        target ? build2(MODIFY_EXPR, TREE_TYPE(value), generate_expression(target), value) : value,
        &statements);
  }
  pop_gimplify_context(nullptr);
  for (gimple_stmt_iterator at = gsi_start(statements); beside && !gsi_end_p(at); gsi_next(&at)) {
    gimple *statement = gsi_stmt(at);
    gimple_set_location(statement, gimple_location(beside));
    gimple_set_uid(statement, gimple_uid(beside));
    gimple_set_no_warning(statement, true);
    if (flag_exceptions && is_gimple_call(statement) && stmt_could_throw_p(cfun, statement))
      raising.safe_push(statement);
  }
  return statements;
}

void insert_before(gimple *statement, const ada_expr *call) {
  ada_block code = {};
  ada_perform(&code, const_cast<ada_expr *>(call));
  insert_before(statement, code);
}

void insert_before(gimple *statement, const ada_block &code) {
  if (!code.count)
    return;
  gimple_seq statements = statements_of(code, statement);
  gimple_stmt_iterator at = gsi_for_stmt(statement);
  gsi_insert_seq_before(&at, statements, GSI_SAME_STMT);
}

static void append(gimple *statement, gimple_seq more) {
  if (!stmt_ends_bb_p(statement)) {
    gimple_stmt_iterator at = gsi_for_stmt(statement);
    gsi_insert_seq_after(&at, more, GSI_SAME_STMT);
  } else if (edge onward = find_fallthru_edge(gimple_bb(statement)->succs)) {
    gimple_stmt_iterator at = gsi_start_bb(split_edge(onward));
    gsi_insert_seq_before(&at, more, GSI_SAME_STMT);
  }
}

void insert_after(gimple *statement, const ada_block &code) {
  if (code.count)
    append(statement, statements_of(code, statement));
}

void insert_after(gimple *statement, gassign *assignment) {
  gimple_set_location(assignment, gimple_location(statement));
  gimple_set_uid(assignment, gimple_uid(statement));
  append(statement, gimple_seq_alloc_with_stmt(assignment));
}

void insert_at_entry(function *body, const ada_block &code) {
  if (code.count)
    gsi_insert_seq_on_edge_immediate(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(body)),
                                     statements_of(code, nullptr));
}

unsigned finish_insertions(function *body) {
  tree function = flag_exceptions ? find_support(anchor_name) : NULL_TREE;
  auto_vec<gimple *> anchors;
  hash_map<int_hash<unsigned, 0>, int> pads;
  basic_block block;
  FOR_EACH_BB_FN (block, body) {
    for (gimple_stmt_iterator at = gsi_start_bb(block); function && !gsi_end_p(at); gsi_next(&at))
      if (is_gimple_call(gsi_stmt(at)) && gimple_call_fndecl(gsi_stmt(at)) == function) {
        gcc_assert(gimple_uid(gsi_stmt(at)) > first_scope_number);
        anchors.safe_push(gsi_stmt(at));
        pads.put(gimple_uid(gsi_stmt(at)), lookup_stmt_eh_lp(gsi_stmt(at)));
      }
  }
  for (gimple *call : raising) {
    int *pad = gimple_uid(call) ? pads.get(gimple_uid(call)) : nullptr;
    if (!pad || !*pad)
      continue;
    add_stmt_to_eh_lp(call, *pad);
    if (*pad > 0) {
      split_block(gimple_bb(call), call);
      add_eh_edge(call);
    }
  }
  raising.truncate(0);
  for (gimple *anchor : anchors) {
    gimple_stmt_iterator at = gsi_for_stmt(anchor);
    gsi_remove(&at, true);
    gimple_purge_dead_eh_edges(at.bb);
  }
  return anchors.is_empty() && !ada_options.sanitize ? 0 : TODO_cleanup_cfg;
}
