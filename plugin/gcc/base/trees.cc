#include "gcc/base/trees.h"

bool is_cxx() {
  return lang_GNU_CXX();
}

ada_value value_of(const_tree integer) {
  mpz_t value;
  mpz_init(value);
  wi::to_mpz(wi::to_wide(integer), value, TYPE_SIGN(TREE_TYPE(integer)));
  ada_value copy = ada_value_copy(value);
  mpz_clear(value);
  return copy;
}

tree integer_of(tree type, ada_value value) {
  if (SCALAR_FLOAT_TYPE_P(type))
    return build_real_from_int_cst(type, integer_of(long_long_integer_type_node, value));
  if (mpz_fits_slong_p(value))
    return build_int_cst(type, mpz_get_si(value));
  mpz_t copy;
  mpz_init_set(copy, value);
  tree integer = wide_int_to_tree(type, wi::from_mpz(type, copy, true));
  mpz_clear(copy);
  return integer;
}

static tree initializer_of(tree reference) {
  if (TREE_CODE(reference) == COMPOUND_LITERAL_EXPR)
    reference = COMPOUND_LITERAL_EXPR_DECL(reference);
  if (is_constexpr(reference)) {
    DECL_READ_P(reference) = 1;
    return DECL_INITIAL(reference) == error_mark_node ? NULL_TREE : DECL_INITIAL(reference);
  }
  tree whole = TREE_CODE(reference) == COMPONENT_REF ? initializer_of(TREE_OPERAND(reference, 0))
                                                     : NULL_TREE;
  if (!whole || TREE_CODE(whole) != CONSTRUCTOR)
    return NULL_TREE;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(whole); i++)
    if (CONSTRUCTOR_ELT(whole, i)->index == TREE_OPERAND(reference, 1))
      return CONSTRUCTOR_ELT(whole, i)->value;
  return TREE_CODE(TREE_TYPE(whole)) == RECORD_TYPE ? build_zero_cst(TREE_TYPE(reference))
                                                    : NULL_TREE;
}

tree constexpr_value(tree reference) {
  tree value = initializer_of(reference);
  return value ? value : reference;
}

/* A copy, since identifiers that no tree uses are collected after parsing. */
const char *identifier_text(tree identifier) {
  return identifier && !IDENTIFIER_ANON_P(identifier)
             ? ada_format("%s", IDENTIFIER_POINTER(identifier))
             : nullptr;
}

tree origin_of(tree pointer, bool past_offsets) {
  while (TREE_CODE(pointer) == SSA_NAME) {
    gassign *maker = safe_dyn_cast<gassign *>(SSA_NAME_DEF_STMT(pointer));
    if (!maker || !POINTER_TYPE_P(TREE_TYPE(gimple_assign_rhs1(maker))) ||
        !(gimple_assign_single_p(maker) || gimple_assign_cast_p(maker) ||
          (past_offsets && gimple_assign_rhs_code(maker) == POINTER_PLUS_EXPR)))
      break;
    pointer = gimple_assign_rhs1(maker);
  }
  return pointer;
}

bool is_decay(tree type, tree pointer) {
  tree from = TREE_TYPE(pointer);
  return TREE_CODE(type) == POINTER_TYPE && TREE_CODE(from) == POINTER_TYPE &&
         TREE_CODE(TREE_TYPE(from)) == ARRAY_TYPE &&
         TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(from))) == TYPE_MAIN_VARIANT(TREE_TYPE(type));
}

bool has_variable(tree operand, tree variable) {
  auto find = [](tree *node, int *, void *wanted) { return *node == wanted ? *node : NULL_TREE; };
  return operand && walk_tree(&operand, find, variable, nullptr);
}

int in_order_of_declaration(const void *left, const void *right) {
  return static_cast<int>(DECL_UID(*static_cast<const tree *>(left)) -
                          DECL_UID(*static_cast<const tree *>(right)));
}
