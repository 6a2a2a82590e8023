/* The reader of GIMPLE: terms.cc has its values and places, steps.cc its statements, calls.cc its
   calls, and graph.cc its blocks and edges. */
#ifndef ADA_GCC_FLOW_GRAPH_H
#define ADA_GCC_FLOW_GRAPH_H

#include "gcc/expressions/names.h"
#include "gcc/flow/sinking.h"
#include "gcc/gimple/call_effects.h"

extern "C" {
#include "core/flow/ir/graph.h"
}

inline bool is_memory(tree value) {
  return !is_gimple_reg(value) && (DECL_P(value) || REFERENCE_CLASS_P(value));
}

class graph_reader : view_finder {
public:
  graph_reader(function *body, ada_focus focus) : m_body(body), m_focus(focus) {}
  ada_graph *read();

private:
  bool find(tree pointer, auto_vec<tree> &arguments) const final;
  ada_variable *variable(tree decl);
  const ada_term *new_variable(tree type);
  bool is_followed_by_value(tree record);
  ada_place place(tree reference);
  const ada_term *discriminant(const ada_type *type, const ada_discriminant *which);
  void add_inner_tags(ada_inner_tags &tags, const ada_type *type, int64_t bit_offset);
  ada_inner_tags inner_tags(tree type);
  void add_guard(ada_access *access, ada_guard item, tree reference);
  void add_bare_guards(ada_access *access, tree reference);
  void add_guards(ada_access *access, tree reference);
  ada_access *access(tree reference, bool is_named);
  ada_access *written(tree reference, bool is_named);
  const ada_term *address(tree object);
  const ada_term *load(tree reference);
  const ada_term *truth(tree value);
  const ada_term *opaque(tree_code code, tree type, tree left, tree right);
  const ada_term *operation(tree_code code, tree type, tree left, tree right);
  const ada_term *compound(tree value);
  const ada_term *term(tree value);
  static ada_term *new_term(ada_term_kind kind, tree type, const ada_term *left = nullptr,
                            const ada_term *right = nullptr);
  static const ada_term *unknown(tree type);
  void note_conversion(tree from, tree to);

  ada_step &add_step(ada_step_kind kind, ada_access *access, const ada_term *value = nullptr);
  const ada_term *read(tree value);
  void write(tree target, const ada_term *value, bool is_zero = false);
  void add_short_zeros(tree target);
  bool add_initializer(tree target, tree value);
  void add_assignment(gassign *assignment);
  void add_barrier();
  void add_sunk_reads(basic_block block);
  void add_asm(gasm *statement);
  void add_return(greturn *statement);
  void add_statement(gimple *statement);

  ada_access *designated(tree pointer, tree size);
  void add_pointer_argument(gcall *call, const call_effects &effects, unsigned index,
                            bool is_library);
  void add_actual(ada_call *call, tree argument, tree parameter);
  void add_dumps(gcall *call);
  void add_guessed_tags(gcall *call, const ada_term *result);
  ada_call *new_call(tree callee, int flags);
  void add_library_write(gcall *call, const call_effects &effects, unsigned index);
  void add_call_step(gcall *statement, ada_call *call);
  void add_call(gcall *call);

  void add_edge(edge out, const ada_term *condition, ada_choices values, location_t location);
  void add_switch_edges(basic_block block, gswitch *dispatch);
  void add_computed_edges(basic_block block);
  void add_edges(basic_block block);
  void add_formal(tree parameter, size_t number);

  function *m_body;
  ada_focus m_focus;
  ada_graph *m_graph = ADA_NEW(ada_graph);
  ada_flow_block *m_block = nullptr;
  gimple *m_statement = nullptr;
  tree m_self = NULL_TREE; /* while the term of a discriminant is read */
  location_t m_last_initializer = UNKNOWN_LOCATION;
  auto_vec<ada_access *> m_short_zeros;
  auto_vec<sunk_read> m_sunk_reads; /* their steps follow those of the initializer */
  auto_vec<size_t> m_order;
  hash_map<tree, const ada_term *> m_terms;
  hash_map<tree, ada_variable *> m_variables;
  hash_map<tree, gimple *> m_views;
};

#endif
