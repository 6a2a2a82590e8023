/* Reads a function's GIMPLE into the core's flow graph. */
#include "gcc/passes/graph.h"

#include "gcc/declarations/types.h"
#include "gcc/expressions/discriminants.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/names.h"
#include "gcc/expressions/references.h"

/* Names hold on to the model, which outlives the graph. */
class permanent_memory {
public:
  permanent_memory() : m_previous(ada_arena_use(nullptr)) {}
  ~permanent_memory() {
    ada_arena_use(m_previous);
  }

private:
  ada_arena *m_previous;
};

bool graph_reader::find(tree pointer, auto_vec<tree> &arguments) const {
  gimple *const *marker = const_cast<graph_reader *>(this)->m_views.get(pointer);
  for (unsigned i = 0; marker && i < gimple_call_num_args(*marker); i++)
    arguments.safe_push(gimple_call_arg(*marker, i));
  return marker != nullptr;
}

static bool is_tracked(tree type) {
  return INTEGRAL_TYPE_P(type) || POINTER_TYPE_P(type);
}

static ada_term *new_term(ada_term_kind kind, tree type, const ada_term *left = nullptr,
                          const ada_term *right = nullptr) {
  ada_term *term = ADA_NEW(ada_term);
  term->kind = kind;
  term->bits = is_tracked(type) ? TYPE_PRECISION(type) : 0;
  term->is_signed = term->bits && !TYPE_UNSIGNED(type);
  term->left = left;
  term->right = right;
  return term;
}

ada_variable *graph_reader::variable(tree decl) {
  ada_variable *&known = m_variables.get_or_insert(decl);
  if (!known) {
    known = ADA_NEW(ada_variable);
    known->is_temporary = TREE_CODE(decl) == SSA_NAME;
    known->is_shared = DECL_P(decl) && (TREE_ADDRESSABLE(decl) || is_global_var(decl));
    known->is_scalar = !AGGREGATE_TYPE_P(TREE_TYPE(decl));
    known->is_parameter = TREE_CODE(decl) == PARM_DECL;
    ADA_PUSH(m_graph.variables, known);
  }
  return known;
}

ada_place graph_reader::place(tree reference) {
  poly_int64 size;
  poly_int64 position;
  tree offset;
  machine_mode mode;
  int ignored[3] = {};
  tree base = get_inner_reference(reference, &size, &position, &offset, &mode, &ignored[0],
                                  &ignored[1], &ignored[2]);
  ada_place result = {new_term(ADA_T_UNKNOWN, ptr_type_node), 0, ADA_UNKNOWN_SIZE};
  HOST_WIDE_INT bits;
  HOST_WIDE_INT first;
  if (!position.is_constant(&first) || abs_hwi(first) > ADA_UNKNOWN_SIZE / 8)
    return result;
  result.bit_offset = first;
  if (size.is_constant(&bits) && bits >= 0 && bits < ADA_UNKNOWN_SIZE)
    result.bit_size = bits;
  if (TREE_CODE(base) == INDIRECT_REF) {
    result.address = term(TREE_OPERAND(base, 0));
  } else if (TREE_CODE(base) == MEM_REF) {
    result.address = term(TREE_OPERAND(base, 0));
    if (!integer_zerop(TREE_OPERAND(base, 1)))
      result.address =
          new_term(ADA_T_ADVANCE, ptr_type_node, result.address, term(TREE_OPERAND(base, 1)));
  } else if (DECL_P(base) && !lookup_attribute("alias", DECL_ATTRIBUTES(base))) {
    ada_term *address = new_term(ADA_T_OBJECT, ptr_type_node);
    address->variable = variable(base);
    result.address = address;
  }
  if (offset)
    result.address = new_term(ADA_T_ADVANCE, ptr_type_node, result.address, term(offset));
  return result;
}

void graph_reader::add_guards(ada_access *access, tree reference) {
  ada_guards guards;
  {
    permanent_memory scope;
    access->name = read_name(reference, *this);
    guards = ada_guards_of(access->name);
  }
  ADA_EACH (i, guards) {
    const ada_source *source = guards.items[i].source;
    ada_flow_guard guard = {guards.items[i], place(as_tree(guards.items[i].object->handle)),
                            nullptr, false};
    if (source && source->kind == ADA_STORED && source->discriminant->computation) {
      tree value = select_discriminant(as_tree(source->object->handle), source->discriminant);
      m_is_computing = true;
      guard.discriminant = term(value);
      m_is_computing = false;
    } else if (source && source->kind == ADA_STORED)
      guard.discriminant =
          load(select_path(as_tree(source->object->handle), source->discriminant->storage), false);
    else if (source && source->kind == ADA_DYNAMIC)
      guard.discriminant = term(as_tree(source->handle));
    ADA_PUSH(access->guards, guard);
  }
  if (access->name->field && access->name->field->role == ADA_STORED_DISCRIMINANT)
    access->owner = place(as_tree(access->name->object->handle));
}

/* When it optimizes, the front end tests a bit-field, or several fields, with one wider load. */
void graph_reader::add_packed_tags(ada_access *access, tree word) {
  tree object = TREE_OPERAND(word, 0);
  while (TREE_CODE(object) == COMPONENT_REF && !contains_annotated_record(TREE_TYPE(object)))
    object = TREE_OPERAND(object, 0);
  ada_tags tags;
  {
    permanent_memory scope;
    tags = ada_tags_in(read_type(TREE_TYPE(object)),
                       access->place.bit_offset - place(object).bit_offset, access->place.bit_size);
  }
  ADA_EACH (i, tags) {
    tree tag = select_path(object, tags.items[i]);
    ada_place own = place(tag);
    int64_t before = own.bit_offset - access->place.bit_offset;
    int64_t after = access->place.bit_size - before - own.bit_size;
    if (before < 0 || after < 0 || reverse_storage_order_for_component_p(tag))
      continue;
    ada_packed_tag packed = {load(tag, false),
                             static_cast<unsigned>(BYTES_BIG_ENDIAN ? after : before),
                             static_cast<unsigned>(own.bit_size)};
    ADA_PUSH(access->tags, packed);
  }
}

ada_access *graph_reader::access(tree reference, bool is_named) {
  ada_access *result = ADA_NEW(ada_access);
  result->place = place(reference);
  result->is_volatile = TREE_THIS_VOLATILE(reference);
  result->is_unchecked = is_unchecked(reference);
  tree named = reference;
  while (handled_component_p(named) && TREE_CODE(named) != COMPONENT_REF &&
         TREE_CODE(named) != ARRAY_REF)
    named = TREE_OPERAND(named, 0);
  for (tree step = named; handled_component_p(step); step = TREE_OPERAND(step, 0))
    result->is_member |= TREE_CODE(step) == COMPONENT_REF;
  if (!is_named || m_is_computing)
    return result;
  if (mentions_annotated_record(named))
    add_guards(result, named);
  if (TREE_CODE(reference) == BIT_FIELD_REF && result->place.bit_size <= 64 &&
      (result->name || contains_annotated_record(TREE_TYPE(named))))
    add_packed_tags(result, reference);
  return result;
}

const ada_term *graph_reader::load(tree reference, bool is_named) {
  ada_term *result = new_term(ADA_T_LOAD, TREE_TYPE(reference));
  result->access = access(reference, is_named);
  return result;
}

const ada_term *graph_reader::operation(tree_code code, tree type, tree left, tree right) {
  switch (code) {
  CASE_CONVERT:
    return new_term(ADA_T_CAST, type, term(left));
  case POINTER_PLUS_EXPR: return new_term(ADA_T_ADVANCE, type, term(left), term(right));
  case PLUS_EXPR: return new_term(ADA_T_ADD, type, term(left), term(right));
  case MINUS_EXPR:
    if (TREE_CODE(right) != INTEGER_CST)
      break;
    return operation(PLUS_EXPR, type, left, wide_int_to_tree(type, -wi::to_wide(right)));
  case MULT_EXPR: return new_term(ADA_T_MULTIPLY, type, term(left), term(right));
  case BIT_AND_EXPR: return new_term(ADA_T_AND, type, term(left), term(right));
  case BIT_IOR_EXPR: return new_term(ADA_T_OR, type, term(left), term(right));
  case BIT_XOR_EXPR: return new_term(ADA_T_XOR, type, term(left), term(right));
  case BIT_NOT_EXPR:
    if (!INTEGRAL_TYPE_P(type))
      break;
    return operation(BIT_XOR_EXPR, type, left, build_all_ones_cst(type));
  case EQ_EXPR: return new_term(ADA_T_EQUAL, type, term(left), term(right));
  case NE_EXPR: return new_term(ADA_T_UNEQUAL, type, term(left), term(right));
  case LT_EXPR: return new_term(ADA_T_LESS, type, term(left), term(right));
  case LE_EXPR: return new_term(ADA_T_AT_MOST, type, term(left), term(right));
  case GT_EXPR:
  case GE_EXPR: return operation(swap_tree_comparison(code), type, right, left);
  default: break;
  }
  return new_term(ADA_T_UNKNOWN, type);
}

const ada_term *graph_reader::term(tree value) {
  tree type = TREE_TYPE(value);
  ada_term *result = new_term(ADA_T_UNKNOWN, type);
  if (TREE_CODE(value) == INTEGER_CST && result->bits) {
    result->kind = ADA_T_CONSTANT;
    result->value = value_of(value);
  } else if (is_gimple_reg(value)) {
    result->kind = result->bits ? ADA_T_VARIABLE : ADA_T_UNKNOWN;
    result->variable = variable(value);
  } else if (TREE_CODE(value) == ADDR_EXPR) {
    result->kind = ADA_T_ADDRESS;
    result->access = access(TREE_OPERAND(value, 0), true);
  } else if (is_memory(value)) {
    return load(value, true);
  } else if (UNARY_CLASS_P(value) || BINARY_CLASS_P(value) || COMPARISON_CLASS_P(value)) {
    return operation(TREE_CODE(value), type, TREE_OPERAND(value, 0),
                     UNARY_CLASS_P(value) ? NULL_TREE : TREE_OPERAND(value, 1));
  }
  return result;
}

const ada_term *graph_reader::unknown(tree type) {
  return new_term(ADA_T_UNKNOWN, type);
}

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
  if (out->dest->index < NUM_FIXED_BLOCKS)
    return;
  ada_edge item = {m_order[out->dest->index], condition, values, LOCATION_LOCUS(location),
                   (out->flags & EDGE_COMPLEX) != 0};
  ADA_PUSH(m_block->edges, item);
}

void graph_reader::add_edges(basic_block block) {
  gimple *last = gsi_stmt(gsi_last_nondebug_bb(block));
  if (gswitch *dispatch = safe_dyn_cast<gswitch *>(last))
    return add_switch_edges(block, dispatch);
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

ada_graph *graph_reader::read() {
  auto_vec<int> order;
  order.safe_grow(n_basic_blocks_for_fn(m_body));
  int count = pre_and_rev_post_order_compute_fn(m_body, nullptr, order.address(), false);
  m_order.safe_grow_cleared(last_basic_block_for_fn(m_body));
  for (int i = 0; i < count; i++) {
    m_order[order[i]] = i;
    ADA_PUSH(m_graph.blocks, ada_flow_block());
  }
  for (int i = 0; i < count; i++) {
    basic_block block = BASIC_BLOCK_FOR_FN(m_body, order[i]);
    m_block = &m_graph.blocks.items[i];
    for (gimple_stmt_iterator at = gsi_start_bb(block); !gsi_end_p(at); gsi_next(&at))
      add_statement(gsi_stmt(at));
    add_edges(block);
  }
  return &m_graph;
}
