/* The reader of GIMPLE: graph.cc has its terms and edges, and steps.cc its statements. */
#ifndef ADA_GCC_PASSES_GRAPH_H
#define ADA_GCC_PASSES_GRAPH_H

#include "gcc/expressions/names.h"

extern "C" {
#include "core/flow/flow.h"
}

inline bool is_memory(tree value) {
  return !is_gimple_reg(value) && (DECL_P(value) || REFERENCE_CLASS_P(value));
}

class graph_reader : view_finder {
public:
  explicit graph_reader(function *body) : m_body(body) {}
  ada_graph *read();

private:
  bool find(tree pointer, auto_vec<tree> &arguments) const final;
  ada_variable *variable(tree decl);
  ada_place place(tree reference);
  ada_access *access(tree reference, bool is_named);
  void add_guards(ada_access *access, tree reference);
  void add_packed_tags(ada_access *access, tree word);
  const ada_term *load(tree reference, bool is_named);
  const ada_term *operation(tree_code code, tree type, tree left, tree right);
  const ada_term *term(tree value);
  static const ada_term *unknown(tree type);
  void add_edge(edge out, const ada_term *condition, ada_choices values, location_t location);
  void add_switch_edges(basic_block block, gswitch *dispatch);
  void add_edges(basic_block block);

  void add_step(ada_step_kind kind, ada_access *access, const ada_term *value = nullptr);
  const ada_term *read(tree value);
  void write(tree target, const ada_term *value);
  ada_access *designated(tree pointer, tree size);
  bool add_initializer(tree target, tree value);
  void add_assignment(gassign *assignment);
  void add_arguments(gcall *call, bool is_library);
  void add_call(gcall *call);
  void add_asm(gasm *statement);
  void add_statement(gimple *statement);

  function *m_body;
  ada_graph m_graph = {};
  ada_flow_block *m_block = nullptr;
  bool m_is_computing = false;
  gimple *m_statement = nullptr;
  auto_vec<size_t> m_order;
  hash_map<tree, ada_variable *> m_variables;
  hash_map<tree, gimple *> m_views;
};

#endif
