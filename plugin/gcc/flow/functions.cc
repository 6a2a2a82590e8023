#include "gcc/flow/functions.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/flow/graph.h"

extern "C" {
#include "core/base/options.h"
}

struct function_tables {
  hash_map<tree, ada_body *> bodies;
  hash_set<tree> required;
  auto_vec<ada_body *> computing, read;
  bool is_reading = false;
};

static function_tables &tables(ada_focus focus) {
  static function_tables *instances = new function_tables[ADA_FOCUS_COUNT];
  return instances[focus];
}

/* GCC was told to keep these only for the analysis. */
static hash_set<tree> &forced() {
  static hash_set<tree> *instance = new hash_set<tree>;
  return *instance;
}

ada_body *body_of(tree function, ada_focus focus) {
  ada_body *&body = tables(focus).bodies.get_or_insert(function);
  if (!body) {
    body = ADA_NEW(ada_body);
    body->handle = keep(function);
    body->name = identifier_text(DECL_NAME(function));
  }
  return body;
}

void start_reading_functions(ada_focus focus) {
  tables(focus).is_reading = ada_wants_flow(focus) && !pch_file;
}

bool are_functions_read() {
  return tables(ADA_ANNOTATED_UNIONS).is_reading || tables(ADA_BARE_UNIONS).is_reading;
}

void require_analysis(tree function, ada_focus focus) {
  while (decl_function_context(function))
    function = decl_function_context(function);
  cgraph_node *node = cgraph_node::get(function);
  if (!tables(focus).is_reading || !node || !node->definition || DECL_IN_SYSTEM_HEADER(function))
    return;
  tables(focus).required.add(keep(function));
  if (!node->force_output) {
    node->force_output = true;
    forced().add(function);
  }
}

void note_computing_function(tree function) {
  ada_body *body = body_of(function, ADA_ANNOTATED_UNIONS);
  require_analysis(function, ADA_ANNOTATED_UNIONS);
  body->is_called = body->is_open = true;
  tables(ADA_ANNOTATED_UNIONS).computing.safe_push(body);
}

void note_address_taken(tree function) {
  body_of(function, ADA_ANNOTATED_UNIONS)->is_open = true;
}

static bool has_hidden_callers(tree function) {
  return TREE_PUBLIC(function) || DECL_PRESERVE_P(function) || DECL_STATIC_CONSTRUCTOR(function) ||
         DECL_STATIC_DESTRUCTOR(function) || cgraph_node::get(function)->has_aliases_p();
}

/* The rules of `bare-union` look at one function at a time, so the others are not worth reading. */
static bool is_wanted(tree function, ada_focus focus) {
  /* GCC lowers an inline definition of a library's function only when it optimizes. */
  return tables(focus).is_reading && !DECL_ARTIFICIAL(function) &&
         !(DECL_EXTERNAL(function) && DECL_IN_SYSTEM_HEADER(function)) &&
         (focus == ADA_ANNOTATED_UNIONS || ada_options.observe ||
          tables(focus).required.contains(function));
}

ada_body *read_function(function *lowered, ada_focus focus) {
  tree decl = lowered->decl;
  if (forced().contains(decl))
    cgraph_node::get(decl)->force_output = false;
  ada_body *body = is_wanted(decl, focus) ? body_of(decl, focus) : nullptr;
  if (!body || body->graph)
    return nullptr;
  body->is_replaceable = DECL_WEAK(decl);
  body->is_open |= has_hidden_callers(decl);
  body->is_inline = DECL_DECLARED_INLINE_P(decl);
  body->is_suppressed =
      is_suppressed(decl) || (focus == ADA_BARE_UNIONS && DECL_IN_SYSTEM_HEADER(decl));
  body->order = cgraph_node::get(decl)->order;
  body->graph = graph_reader(lowered, focus).read();
  tables(focus).read.safe_push(body);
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

void analyze_functions(ada_focus focus, ada_member_set tags) {
  ada_bodies bodies = {};
  for (ada_body *body : tables(focus).computing)
    if (body->graph)
      ADA_PUSH(bodies, body);
  for (ada_body *body : tables(focus).read)
    ADA_PUSH(bodies, body);
  if (tables(focus).is_reading)
    ada_analyze_unit(focus, bodies, tags);
  tables(focus).is_reading = false;
}
