#include "gcc/sanitizer/places.h"

#include "gcc/expressions/references.h"
#include "gcc/sanitizer/foreign.h"

#include "tree-dfa.h"

static shadowed_locals *current;

static bool has_fixed_offset(tree reference) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0))
    if (TREE_CODE(reference) == ARRAY_REF && TREE_CODE(TREE_OPERAND(reference, 1)) != INTEGER_CST)
      return false;
  return true;
}

static bool find_distance(ada_handle whole, ada_handle part, uint64_t *bytes) {
  *bytes = 0;
  tree step = as_tree(part);
  for (; step != whole && handled_component_p(step); step = TREE_OPERAND(step, 0)) {
    tree offset = TREE_CODE(step) == COMPONENT_REF ? byte_position(TREE_OPERAND(step, 1))
                  : TREE_CODE(step) == ARRAY_REF   ? TREE_OPERAND(step, 1)
                                                   : size_zero_node;
    tree unit = TREE_CODE(step) == ARRAY_REF ? array_ref_element_size(step) : size_one_node;
    if (TREE_CODE(offset) != INTEGER_CST || TREE_CODE(unit) != INTEGER_CST)
      return false;
    *bytes += TREE_INT_CST_LOW(offset) * TREE_INT_CST_LOW(unit);
  }
  return step == whole;
}

shadowed_locals::shadowed_locals(function *body, const vec<gimple *> &statements) : m_body(body) {
  current = this;
  for (gimple *statement : statements) {
    m_has_regions |= is_gimple_omp(statement);
    tree to, from;
    if (copies_object(statement, &to, &from))
      continue;
    /* A short memcpy has become a plain load or store by now, but TREE_ADDRESSABLE is still set. */
    walk_stmt_load_store_addr_ops(
        statement, this, nullptr, nullptr, [](gimple *, tree object, tree, void *self) {
          if (tree base = get_base_address(object))
            static_cast<shadowed_locals *>(self)->m_shadows.put(base, nullptr);
          return false;
        });
    for (unsigned i = 0; i < gimple_num_ops(statement); i++) {
      tree operand = gimple_op(statement, i);
      operand = operand && TREE_CODE(operand) == TREE_LIST ? TREE_VALUE(operand) : operand;
      if (operand && !has_fixed_offset(operand) && get_base_address(operand))
        m_shadows.put(get_base_address(operand), nullptr);
    }
  }
}

shadowed_locals::~shadowed_locals() {
  current = nullptr;
}

const ada_shadow *shadowed_locals::shadow_of(tree variable) {
  if (const ada_shadow **known = m_shadows.get(variable))
    return *known;
  const ada_type *type = with_granules(TREE_TYPE(variable));
  /* After longjmp, a variable in a register may have an older value than the union beside it. */
  bool can_have_one = type && auto_var_in_fn_p(variable, m_body->decl) &&
                      !TREE_THIS_VOLATILE(variable) && !DECL_HAS_VALUE_EXPR_P(variable) &&
                      !m_has_regions && !m_body->calls_setjmp && !m_body->has_nonlocal_label &&
                      ada_can_have_shadow(type);
  const ada_shadow *shadow = can_have_one ? ada_new_shadow(ada_granules_of(type)) : nullptr;
  m_shadows.put(variable, shadow);
  if (shadow)
    m_variables.safe_push(variable);
  return shadow;
}

ada_place place_of(tree reference) {
  if (!can_be_watched(reference))
    return {};
  tree base = get_base_address(reference);
  const ada_shadow *shadow = current && DECL_P(base) ? current->shadow_of(base) : nullptr;
  if (!shadow)
    return {ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), reference), 0, nullptr,
            is_misaligned(reference)};
  poly_int64 offset = 0;
  get_addr_base_and_unit_offset(reference, &offset);
  /* As the operand of a load, this does not count as taking the address. */
  return {ada_from_host(ADA_OP_HOST, ada_pointer_mode(), build1(ADDR_EXPR, ptr_type_node, base)),
          static_cast<uint64_t>(offset.to_constant()), shadow, false};
}

static ada_expr *new_variable(ada_mode mode) {
  tree variable = create_tmp_var(build_nonstandard_integer_type(8 * mode.bytes, true));
  silence_warnings(variable);
  return ada_from_host(ADA_OP_HOST, mode, variable);
}

void install_places() {
  ada_sanitizer_host.new_variable = new_variable;
  ada_sanitizer_host.find_distance = find_distance;
  ada_sanitizer_host.place_of = [](ada_handle reference) { return place_of(as_tree(reference)); };
}
