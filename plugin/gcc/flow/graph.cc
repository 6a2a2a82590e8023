/* Reads a function's blocks and edges into the core's flow graph. */
#include "gcc/flow/graph.h"

void graph_reader::add_switch_edges(basic_block block, gswitch *dispatch) {
  tree type = TREE_TYPE(gimple_switch_index(dispatch));
  hash_map<basic_block, ada_ranges> labels;
  hash_map<basic_block, location_t> locations;
  ada_ranges all = {};
  for (unsigned i = gimple_switch_num_labels(dispatch); i-- > 0;) {
    tree label = gimple_switch_label(dispatch, i);
    basic_block target = label_to_block(m_body, CASE_LABEL(label));
    ada_ranges &own = labels.get_or_insert(target);
    locations.put(target, EXPR_LOC_OR_LOC(label, gimple_location(dispatch)));
    if (i > 0) {
      ada_range range = {value_of(CASE_LOW(label)),
                         value_of(CASE_HIGH(label) ? CASE_HIGH(label) : CASE_LOW(label))};
      ADA_PUSH(own, range);
      ADA_PUSH(all, range);
      continue;
    }
    ada_choices rest = ada_choices_subtract(
        ada_choices_of_width(TYPE_PRECISION(type), !TYPE_UNSIGNED(type)), ada_choices_of(all));
    ADA_EACH (j, rest)
      ADA_PUSH(own, rest.items[j]);
  }
  const ada_term *index = term(gimple_switch_index(dispatch));
  for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
    edge out = EDGE_SUCC(block, i);
    add_edge(out, index, ada_choices_of(labels.get_or_insert(out->dest)),
             locations.get_or_insert(out->dest));
  }
}

void graph_reader::add_edge(edge out, const ada_term *condition, ada_choices values,
                            location_t location) {
  ada_edge item = {m_order[out->dest->index], condition, values, LOCATION_LOCUS(location),
                   (out->flags & EDGE_COMPLEX) != 0};
  ADA_PUSH(m_block->edges, item);
}

/* GCC calls these abnormal, but nothing runs on the way. */
void graph_reader::add_computed_edges(basic_block block) {
  const ada_term *choice = unknown(unsigned_type_node);
  for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
    add_edge(EDGE_SUCC(block, i), choice, ada_choices_range(ada_value_of(i), ada_value_of(i)),
             UNKNOWN_LOCATION);
    m_block->edges.items[i].is_abnormal = false;
  }
}

void graph_reader::add_edges(basic_block block) {
  gimple *last = gsi_stmt(gsi_last_nondebug_bb(block));
  if (gswitch *dispatch = safe_dyn_cast<gswitch *>(last))
    return add_switch_edges(block, dispatch);
  if (last && computed_goto_p(last))
    return add_computed_edges(block);
  gcond *test = safe_dyn_cast<gcond *>(last);
  const ada_term *condition = test ? operation(gimple_cond_code(test), boolean_type_node,
                                               gimple_cond_lhs(test), gimple_cond_rhs(test))
                                   : nullptr;
  for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++) {
    edge out = EDGE_SUCC(block, i);
    ada_value outcome = ada_value_of((out->flags & EDGE_TRUE_VALUE) != 0);
    add_edge(out, condition, ada_choices_range(outcome, outcome),
             test ? gimple_location(test) : UNKNOWN_LOCATION);
  }
}

void graph_reader::add_formal(tree parameter, size_t number) {
  tree type = TREE_TYPE(parameter);
  variable(parameter)->parameter = number;
  ada_formal formal = {AGGREGATE_TYPE_P(type) ? address(parameter) : term(parameter),
                       inner_tags(POINTER_TYPE_P(type) ? TREE_TYPE(type) : type)};
  ADA_PUSH(m_graph->formals, formal);
}

ada_graph *graph_reader::read() {
  for (tree parameter = DECL_ARGUMENTS(m_body->decl); parameter; parameter = DECL_CHAIN(parameter))
    add_formal(parameter, m_graph->formals.count + 1);
  auto_vec<int> order;
  order.safe_grow(n_basic_blocks_for_fn(m_body));
  int count = pre_and_rev_post_order_compute_fn(m_body, nullptr, order.address(), false);
  m_order.safe_grow_cleared(last_basic_block_for_fn(m_body));
  for (int i = 0; i < count; i++) {
    m_order[order[i]] = i;
    ADA_PUSH(m_graph->blocks, ada_flow_block());
  }
  m_order[EXIT_BLOCK] = count;
  ADA_PUSH(m_graph->blocks, ada_flow_block());
  for (int i = 0; i < count; i++) {
    basic_block block = BASIC_BLOCK_FOR_FN(m_body, order[i]);
    m_block = &m_graph->blocks.items[i];
    add_sunk_reads(block);
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      add_statement(gsi_stmt(at));
    add_edges(block);
  }
  return m_graph;
}
