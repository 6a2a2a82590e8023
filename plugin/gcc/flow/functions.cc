#include "gcc/flow/functions.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/flow/graph.h"
#include "gcc/flow/members.h"

struct function_tables {
  hash_map<tree, ada_body *> bodies;
  hash_set<tree> forced; /* GCC was told to keep these only for the analysis */
  auto_vec<ada_body *> computing, read;
  bool is_reading = false;
};

static function_tables &tables() {
  static function_tables *instance = new function_tables;
  return *instance;
}

ada_body *body_of(tree function) {
  ada_body *&body = tables().bodies.get_or_insert(function);
  if (!body) {
    body = ADA_NEW(ada_body);
    body->handle = keep(function);
    body->name = identifier_text(DECL_NAME(function));
  }
  return body;
}

void start_reading_functions() {
  tables().is_reading = ada_wants_flow() && !pch_file;
}

bool are_functions_read() {
  return tables().is_reading;
}

void require_analysis(tree function) {
  while (decl_function_context(function))
    function = decl_function_context(function);
  cgraph_node *node = cgraph_node::get(function);
  if (are_functions_read() && node && node->definition && !node->force_output &&
      !DECL_IN_SYSTEM_HEADER(function)) {
    node->force_output = true;
    tables().forced.add(keep(function));
  }
}

void note_computing_function(tree function) {
  require_analysis(function);
  body_of(function)->is_called = body_of(function)->is_open = true;
  tables().computing.safe_push(body_of(function));
}

void note_address_taken(tree function) {
  body_of(function)->is_open = true;
}

static bool has_hidden_callers(tree function) {
  return TREE_PUBLIC(function) || DECL_PRESERVE_P(function) || DECL_STATIC_CONSTRUCTOR(function) ||
         DECL_STATIC_DESTRUCTOR(function) || cgraph_node::get(function)->has_aliases_p();
}

ada_body *read_function(function *lowered) {
  tree decl = lowered->decl;
  bool was_forced = tables().forced.contains(decl);
  if (was_forced)
    cgraph_node::get(decl)->force_output = false;
  /* GCC lowers an inline definition of a library's function only when it optimizes. */
  if (!are_functions_read() || DECL_ARTIFICIAL(decl) ||
      (DECL_EXTERNAL(decl) && DECL_IN_SYSTEM_HEADER(decl)))
    return nullptr;
  ada_body *body = body_of(decl);
  if (body->graph)
    return nullptr;
  body->is_replaceable = DECL_WEAK(decl);
  body->is_open |= has_hidden_callers(decl);
  body->is_inline = DECL_DECLARED_INLINE_P(decl);
  body->is_suppressed = is_suppressed(decl);
  body->order = cgraph_node::get(decl)->order;
  body->graph = graph_reader(lowered).read();
  tables().read.safe_push(body);
  return body;
}

void lower_without_compiling() {
  auto_vec<cgraph_node *> nodes;
  cgraph_node *node;
  FOR_EACH_DEFINED_FUNCTION (node)
    if (are_functions_read() && (node->force_output || !DECL_DECLARED_INLINE_P(node->decl)) &&
        !decl_function_context(node->decl))
      nodes.safe_push(node);
  while (!nodes.is_empty()) {
    node = nodes.pop();
    if (node->analyzed || !node->definition || node->alias)
      continue;
    node->analyze();
    for (cgraph_edge *call = node->callees; call; call = call->next_callee)
      nodes.safe_push(call->callee);
  }
}

void analyze_functions() {
  report_scope reports;
  ada_bodies bodies = {};
  for (ada_body *body : tables().computing)
    if (body->graph)
      ADA_PUSH(bodies, body);
  for (ada_body *body : tables().read)
    ADA_PUSH(bodies, body);
  if (are_functions_read())
    ada_analyze_unit(bodies, tag_members());
  tables().is_reading = false;
}
