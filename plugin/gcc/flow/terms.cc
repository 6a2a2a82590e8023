/* Reads the values and places of GIMPLE, and the GENERIC of a computed discriminant. */
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/discriminants.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/names.h"
#include "gcc/expressions/references.h"
#include "gcc/flow/graph.h"
#include "gcc/flow/members.h"
#include "gcc/flow/tables.h"

extern "C" {
#include "core/model/bare.h"
#include "core/base/options.h"
}

/* Only so many discriminants inside one object are followed through a call or a copy. */
enum { MOST_INNER_TAGS = 8 };

bool graph_reader::find(tree pointer, auto_vec<tree> &arguments) const {
  gimple *const *marker = const_cast<graph_reader *>(this)->m_views.get(pointer);
  for (unsigned i = 0; marker && i < gimple_call_num_args(*marker); i++)
    arguments.safe_push(gimple_call_arg(*marker, i));
  return marker != nullptr;
}

ada_term *graph_reader::new_term(ada_term_kind kind, tree type, const ada_term *left,
                                 const ada_term *right) {
  ada_term *term = ADA_NEW(ada_term);
  term->kind = kind;
  term->is_pointer = POINTER_TYPE_P(type);
  term->bits = INTEGRAL_TYPE_P(type) || term->is_pointer ? TYPE_PRECISION(type) : 0;
  term->is_signed = term->bits && !TYPE_UNSIGNED(type);
  term->left = left;
  term->right = right;
  return term;
}

const ada_term *graph_reader::unknown(tree type) {
  static const ada_term *const any_pointer = new_term(ADA_T_UNKNOWN, ptr_type_node);
  return type == ptr_type_node ? any_pointer : new_term(ADA_T_UNKNOWN, type);
}

ada_variable *graph_reader::variable(tree decl) {
  static hash_map<tree, ada_variable *> *globals = new hash_map<tree, ada_variable *>;
  bool is_global = DECL_P(decl) && is_global_var(decl);
  ada_variable *&known = (is_global ? *globals : m_variables).get_or_insert(decl);
  if (known)
    return known;
  known = ADA_NEW(ada_variable);
  if (ada_options.dump_flow && DECL_P(decl))
    known->name = identifier_text(DECL_NAME(decl));
  known->is_global = is_global;
  known->is_temporary = TREE_CODE(decl) == SSA_NAME;
  known->is_shared = is_global || (DECL_P(decl) && TREE_ADDRESSABLE(decl));
  known->is_scalar = !AGGREGATE_TYPE_P(TREE_TYPE(decl));
  if (is_global)
    keep(decl);
  else
    ADA_PUSH(m_graph->variables, known);
  return known;
}

/* One that the source does not have. */
const ada_term *graph_reader::new_variable(tree type) {
  ada_term *result = new_term(ADA_T_VARIABLE, type);
  result->variable = ADA_NEW(ada_variable);
  result->variable->is_scalar = true;
  ADA_PUSH(m_graph->variables, result->variable);
  return result;
}

bool graph_reader::is_followed_by_value(tree record) {
  return is_memory(record) && inner_tags(TREE_TYPE(record)).count;
}

void graph_reader::note_conversion(tree from, tree to) {
  m_graph->has_pun |= POINTER_TYPE_P(from) && POINTER_TYPE_P(to) && !TYPE_READONLY(TREE_TYPE(to)) &&
                      TYPE_MAIN_VARIANT(TREE_TYPE(from)) != TYPE_MAIN_VARIANT(TREE_TYPE(to)) &&
                      contains_annotated_record(TREE_TYPE(from));
}

ada_place graph_reader::place(tree reference) {
  poly_int64 size;
  poly_int64 position;
  tree offset;
  machine_mode mode;
  int ignored[3] = {};
  tree base = get_inner_reference(reference, &size, &position, &offset, &mode, &ignored[0],
                                  &ignored[1], &ignored[2]);
  ada_place result = {unknown(ptr_type_node), 0, ADA_UNKNOWN_SIZE};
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
    note_conversion(TREE_TYPE(TREE_OPERAND(base, 0)), TREE_TYPE(TREE_OPERAND(base, 1)));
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

/* One term serves every object of the type, in every function. */
const ada_term *graph_reader::discriminant(const ada_type *type, const ada_discriminant *which) {
  static auto *terms = new hash_map<const ada_discriminant *, const ada_term *>;
  if (!terms->get(which)) {
    m_self = build_decl(UNKNOWN_LOCATION, PARM_DECL, NULL_TREE,
                        build_pointer_type(as_tree(type->handle)));
    const ada_term *value = term(select_discriminant(dereference(m_self), which));
    m_self = NULL_TREE;
    terms->put(which, value);
  }
  return *terms->get(which);
}

void graph_reader::add_inner_tags(ada_inner_tags &tags, const ada_type *type, int64_t bit_offset) {
  for (size_t i = 0; ada_is_self_describing(type) && i < type->discriminants.count &&
                     tags.count < MOST_INNER_TAGS;
       i++) {
    ada_inner_tag tag = {discriminant(type, type->discriminants.items[i]), bit_offset};
    ADA_PUSH(tags, tag);
  }
  for (size_t i = 0; i < type->members.count && tags.count < MOST_INNER_TAGS; i++) {
    const ada_member *member = type->members.items[i];
    if (member->subtype->type->traits & ADA_HAS_DISCRIMINANTS &&
        contains_annotated_record(as_tree(member->subtype->type->handle)))
      add_inner_tags(tags, member->subtype->type,
                     bit_offset + static_cast<int64_t>(member->bit_offset));
  }
}

ada_inner_tags graph_reader::inner_tags(tree type) {
  static auto *known = new hash_map<tree, ada_inner_tags>;
  ada_inner_tags tags = {};
  if (m_self || !RECORD_OR_UNION_TYPE_P(type) || !contains_annotated_record(type))
    return tags;
  type = TYPE_MAIN_VARIANT(type);
  if (!known->get(type)) {
    if (!(read_type(type)->traits & ADA_HAS_ERROR))
      add_inner_tags(tags, read_type(type), 0);
    known->put(type, tags);
  }
  return *known->get(type);
}

static bool is_downcast(tree reference) {
  tree base = get_base_address(reference);
  if (!base || TREE_CODE(base) != MEM_REF)
    return false;
  tree header = TREE_TYPE(TREE_TYPE(TREE_OPERAND(base, 0)));
  return RECORD_OR_UNION_TYPE_P(header) &&
         TYPE_MAIN_VARIANT(header) != TYPE_MAIN_VARIANT(TREE_TYPE(base));
}

void graph_reader::add_guard(ada_access *access, ada_guard item, tree reference) {
  if (item.object->subtype->type->is_suppressed || item.variant->part->field->type->is_suppressed)
    return;
  const ada_source *source = item.source;
  ada_flow_guard guard = {item,
                          place(as_tree(item.object->handle)),
                          number_of_union(as_tree(item.variant->part->field->type->handle)),
                          nullptr,
                          {},
                          is_downcast(reference),
                          false};
  if (source && source->kind == ADA_STORED) {
    guard.discriminant = discriminant(source->object->subtype->type, source->discriminant);
    guard.self =
        source->object == item.object ? guard.object : place(as_tree(source->object->handle));
  } else if (source && source->kind == ADA_DYNAMIC) {
    guard.discriminant = term(as_tree(source->handle));
  }
  ADA_PUSH(access->guards, guard);
}

void graph_reader::add_bare_guards(ada_access *access, tree reference) {
  const ada_name *name = read_name(reference, *this, EVERY_STEP);
  ada_guards guards = ada_bare_guards_of(name);
  ADA_EACH (i, guards)
    if (!ada_is_in_suppressed_type(guards.items[i].object))
      add_guard(access, guards.items[i], reference);
  access->name = access->guards.count ? name : nullptr;
  m_graph->has_union_access |= access->name != nullptr;
}

void graph_reader::add_guards(ada_access *access, tree reference) {
  const ada_name *name = access->name = read_name(reference, *this);
  m_graph->has_union_access = true;
  ada_guards guards = ada_guards_of(name);
  ADA_EACH (i, guards)
    add_guard(access, guards.items[i], reference);
  if (!name->field)
    return;
  const ada_type *owner = name->object->subtype->type;
  access->is_unchecked |= owner->is_suppressed;
  if (name->field->role == ADA_STORED_DISCRIMINANT)
    access->member = number_of_member(as_tree(ada_storage_of(name->field->discriminant)->handle));
  if (name->field->role == ADA_STORED_DISCRIMINANT ||
      (owner->is_computed && ada_has_member(tag_members(), access->member)))
    access->owner = place(as_tree(name->object->handle));
}

ada_access *graph_reader::access(tree reference, bool is_named) {
  ada_access *result = ADA_NEW(ada_access);
  result->place = place(reference);
  result->is_volatile = TREE_THIS_VOLATILE(reference);
  result->is_text =
      TREE_CODE(reference) == MEM_REF && TYPE_MAIN_VARIANT(TREE_TYPE(reference)) == char_type_node;
  result->is_unchecked = is_unchecked(reference);
  tree named = reference;
  while (handled_component_p(named) && TREE_CODE(named) != COMPONENT_REF &&
         TREE_CODE(named) != ARRAY_REF)
    named = TREE_OPERAND(named, 0);
  tree member = named;
  while (handled_component_p(member) && TREE_CODE(member) != COMPONENT_REF)
    member = TREE_OPERAND(member, 0);
  result->is_member = TREE_CODE(member) == COMPONENT_REF;
  if (result->is_member && !RECORD_OR_UNION_TYPE_P(strip_array_types(TREE_TYPE(member))))
    result->member = number_of_member(TREE_OPERAND(member, 1));
  if (!is_named || m_self)
    return result;
  if (m_focus == ADA_BARE_UNIONS && selects_in_union(named))
    add_bare_guards(result, named);
  else if (m_focus == ADA_ANNOTATED_UNIONS && mentions_annotated_record(named))
    add_guards(result, named);
  return result;
}

ada_access *graph_reader::written(tree reference, bool is_named) {
  ada_access *result = access(reference, is_named);
  result->touches = members_in(TREE_TYPE(reference));
  bool is_in_union = false;
  for (tree step = reference; handled_component_p(step); step = TREE_OPERAND(step, 0)) {
    tree holder = TREE_TYPE(TREE_OPERAND(step, 0));
    if (TREE_CODE(holder) != UNION_TYPE)
      continue;
    is_in_union = true;
    result->touches = with_member(result->touches, number_of_union(holder));
    if (is_annotated_record(TREE_TYPE(reference)))
      result->touches = either_set(result->touches, members_in(holder));
  }
  if (TREE_CODE(reference) == COMPONENT_REF && INTEGRAL_TYPE_P(TREE_TYPE(reference)))
    result->touches =
        either_set(result->touches, aliases_of(TREE_OPERAND(reference, 1), is_in_union));
  return result;
}

const ada_term *graph_reader::address(tree object) {
  if (DECL_P(object))
    return place(object).address;
  ada_term *result = new_term(ADA_T_ADDRESS, ptr_type_node);
  result->access = access(object, true);
  return result;
}

const ada_term *graph_reader::load(tree reference) {
  ada_term *result = new_term(ADA_T_LOAD, TREE_TYPE(reference));
  ada_access *loaded = access(reference, true);
  loaded->tags = inner_tags(TREE_TYPE(reference));
  result->access = loaded;
  tree index;
  const ada_lookup_table *table = loaded->name ? nullptr : read_table(reference, &index);
  if (!table)
    return result;
  ada_term *lookup = new_term(ADA_T_LOOKUP, TREE_TYPE(reference), term(index), result);
  lookup->table = table;
  return lookup;
}

const ada_term *graph_reader::truth(tree value) {
  return operation(NE_EXPR, boolean_type_node, value, build_zero_cst(TREE_TYPE(value)));
}

/* The code is one more operand, so that different operations differ. */
const ada_term *graph_reader::opaque(tree_code code, tree type, tree left, tree right) {
  return new_term(ADA_T_OPAQUE, type, new_term(ADA_T_OPAQUE, type, term(left), term(right)),
                  term(build_int_cst(integer_type_node, code)));
}

const ada_term *graph_reader::operation(tree_code code, tree type, tree left, tree right) {
  switch (code) {
  case NON_LVALUE_EXPR:
  CASE_CONVERT:
    note_conversion(TREE_TYPE(left), type);
    return new_term(ADA_T_CAST, type, term(left));
  case POINTER_PLUS_EXPR: return new_term(ADA_T_ADVANCE, type, term(left), term(right));
  case PLUS_EXPR: return new_term(ADA_T_ADD, type, term(left), term(right));
  case MINUS_EXPR:
    if (TREE_CODE(right) != INTEGER_CST)
      return opaque(code, type, left, right);
    return operation(PLUS_EXPR, type, left, wide_int_to_tree(type, -wi::to_wide(right)));
  case NEGATE_EXPR:
  case ABS_EXPR:
  case MIN_EXPR:
  case MAX_EXPR:
  case POINTER_DIFF_EXPR:
  case EXACT_DIV_EXPR:
  case TRUNC_DIV_EXPR:
  case TRUNC_MOD_EXPR:
  case LROTATE_EXPR:
  case RROTATE_EXPR: return opaque(code, type, left, right ? right : integer_zero_node);
  case MULT_EXPR: return new_term(ADA_T_MULTIPLY, type, term(left), term(right));
  case LSHIFT_EXPR: return new_term(ADA_T_SHIFT_LEFT, type, term(left), term(right));
  case RSHIFT_EXPR: return new_term(ADA_T_SHIFT_RIGHT, type, term(left), term(right));
  case TRUTH_NOT_EXPR: return operation(EQ_EXPR, type, left, build_zero_cst(TREE_TYPE(left)));
  case TRUTH_AND_EXPR:
  case TRUTH_ANDIF_EXPR:
    return new_term(ADA_T_CAST, type,
                    new_term(ADA_T_AND, boolean_type_node, truth(left), truth(right)));
  case TRUTH_OR_EXPR:
  case TRUTH_ORIF_EXPR:
    return new_term(ADA_T_CAST, type,
                    new_term(ADA_T_OR, boolean_type_node, truth(left), truth(right)));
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

const ada_term *graph_reader::compound(tree value) {
  tree type = TREE_TYPE(value);
  if (TREE_CODE(value) == COND_EXPR) {
    ada_term *selection =
        new_term(ADA_T_SELECT, type, term(TREE_OPERAND(value, 1)), term(TREE_OPERAND(value, 2)));
    selection->condition = truth(TREE_OPERAND(value, 0));
    return selection;
  }
  if (TREE_CODE(value) == CALL_EXPR) {
    ada_call *call = new_call(get_callee_fndecl(value), call_expr_flags(value) | ECF_PURE);
    for (int i = 0; i < call_expr_nargs(value); i++)
      add_actual(call, CALL_EXPR_ARG(value, i), NULL_TREE);
    ada_term *result = new_term(ADA_T_CALL, type);
    result->call = call;
    return result;
  }
  if (!UNARY_CLASS_P(value) && !BINARY_CLASS_P(value) && !truth_value_p(TREE_CODE(value)))
    return unknown(type);
  return operation(TREE_CODE(value), type, TREE_OPERAND(value, 0),
                   TREE_OPERAND_LENGTH(value) > 1 ? TREE_OPERAND(value, 1) : NULL_TREE);
}

const ada_term *graph_reader::term(tree value) {
  tree type = TREE_TYPE(value);
  if (value == m_self)
    return new_term(ADA_T_SELF, type);
  if (TREE_CODE(value) == ADDR_EXPR)
    return address(TREE_OPERAND(value, 0));
  if (TREE_CODE(value) != INTEGER_CST && !is_gimple_reg(value))
    return is_memory(value) ? load(value) : compound(value);
  if (const ada_term **known = m_terms.get(value))
    return *known;
  ada_term *result = new_term(ADA_T_UNKNOWN, type);
  if (result->bits && TREE_CODE(value) == INTEGER_CST) {
    result->kind = ADA_T_CONSTANT;
    result->value = value_of(value);
  } else if (result->bits) {
    result->kind = ADA_T_VARIABLE;
    result->variable = variable(value);
  }
  m_terms.put(value, result);
  return result;
}
