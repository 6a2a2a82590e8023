#include "gcc/bindings/operands.h"

ADA_WEAK(common_type);
ADA_WEAK(c_build_qualified_type);

operand of_type(tree type, tree value) {
  return {type, value && CONSTANT_CLASS_P(value) ? value : NULL_TREE, NULL_TREE, NULL_TREE, false};
}

operand constant(tree value) {
  return of_type(value ? TREE_TYPE(value) : NULL_TREE, value);
}

bool is_integer(operand x) {
  return x.type && INTEGRAL_TYPE_P(x.type) && COMPLETE_TYPE_P(x.type);
}

static bool is_arithmetic(operand x) {
  return is_integer(x) || (x.type && SCALAR_FLOAT_TYPE_P(x.type) && !DECIMAL_FLOAT_TYPE_P(x.type));
}

bool is_scalar(operand x) {
  return is_arithmetic(x) || (x.type && POINTER_TYPE_P(x.type));
}

static bool is_pointer(operand x) {
  return x.type && POINTER_TYPE_P(x.type);
}

static bool is_null(operand x) {
  return x.value && integer_zerop(x.value) && (!is_pointer(x) || VOID_TYPE_P(TREE_TYPE(x.type)));
}

static bool is_same_type(tree a, tree b) {
  a = TYPE_MAIN_VARIANT(a);
  b = TYPE_MAIN_VARIANT(b);
  return a == b || (TYPE_CANONICAL(a) && TYPE_CANONICAL(a) == TYPE_CANONICAL(b));
}

operand decayed(operand x) {
  if (x.type && TREE_CODE(x.type) == FUNCTION_TYPE)
    return of_type(build_pointer_type(x.type));
  if (!x.type || TREE_CODE(x.type) != ARRAY_TYPE)
    return x;
  tree pointer = build_pointer_type(TREE_TYPE(x.type));
  return of_type(pointer, x.address ? fold_convert(pointer, x.address) : x.value);
}

static bool is_true(tree value) {
  return TREE_CODE(value) == REAL_CST ? !real_zerop(value) : !integer_zerop(value);
}

operand converted(tree type, operand x) {
  x = decayed(x);
  if (!type || !x.type)
    return {};
  if (VOID_TYPE_P(type))
    return of_type(type);
  if (!is_scalar(of_type(type)) || !is_scalar(x))
    return {};
  /* A string stays one as a pointer to any kind of character. */
  if (x.value && TREE_CODE(x.value) == STRING_CST) {
    tree target = POINTER_TYPE_P(type) ? TREE_TYPE(type) : void_type_node;
    bool is_text = INTEGRAL_TYPE_P(target) && TYPE_PRECISION(target) == CHAR_BIT;
    return of_type(type, is_text ? x.value : NULL_TREE);
  }
  bool has_real = SCALAR_FLOAT_TYPE_P(type) || SCALAR_FLOAT_TYPE_P(x.type);
  if (!x.value || (has_real && (POINTER_TYPE_P(type) || POINTER_TYPE_P(x.type))))
    return of_type(type);
  if (TREE_CODE(type) == BOOLEAN_TYPE)
    return constant(build_int_cst(type, is_true(x.value)));
  tree value = fold_convert(type, x.value);
  return of_type(type, has_real && TREE_OVERFLOW_P(value) ? NULL_TREE : value);
}

bool is_assignable(tree type, operand x) {
  x = decayed(x);
  if (!x.type)
    return false;
  if (TREE_CODE(type) == UNION_TYPE && TYPE_TRANSPARENT_AGGR(type) && is_pointer(x))
    return true;
  if (!POINTER_TYPE_P(type))
    return is_arithmetic(of_type(type))
               ? is_arithmetic(x) || (is_pointer(x) && TREE_CODE(type) == BOOLEAN_TYPE)
               : is_same_type(type, x.type);
  if (!is_pointer(x))
    return is_null(x);
  tree to = TREE_TYPE(type);
  tree from = TREE_TYPE(x.type);
  return VOID_TYPE_P(to) || VOID_TYPE_P(from) || is_same_type(to, from) ||
         (INTEGRAL_TYPE_P(to) && INTEGRAL_TYPE_P(from) &&
          TYPE_PRECISION(to) == TYPE_PRECISION(from));
}

static operand promoted(operand x) {
  return is_integer(x) ? converted(common_type(x.type, integer_type_node), x)
                       : of_type(x.type, x.value);
}

bool has_size(tree type) {
  return type && TYPE_SIZE_UNIT(type) && tree_fits_uhwi_p(TYPE_SIZE_UNIT(type));
}

operand lvalue_at(tree type, tree base, tree offset) {
  operand result = of_type(type);
  result.is_lvalue = true;
  if (base && offset && TREE_CODE(base) == INTEGER_CST && TREE_CODE(offset) == INTEGER_CST)
    result.address =
        size_binop(PLUS_EXPR, fold_convert(sizetype, base), fold_convert(sizetype, offset));
  return result;
}

static tree qualified_as(tree type, tree record) {
  int added = TYPE_QUALS(record) & (TYPE_QUAL_CONST | TYPE_QUAL_VOLATILE);
  return added ? c_build_qualified_type(type, TYPE_QUALS(strip_array_types(type)) | added) : type;
}

operand member_of(operand record, tree name) {
  if (!name || !record.type || !RECORD_OR_UNION_TYPE_P(record.type))
    return {};
  for (tree field = TYPE_FIELDS(record.type); field; field = DECL_CHAIN(field)) {
    if (DECL_NAME(field) && DECL_NAME(field) != name)
      continue;
    tree type = DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : TREE_TYPE(field);
    operand member =
        lvalue_at(qualified_as(type, record.type),
                  DECL_BIT_FIELD_TYPE(field) ? NULL_TREE : record.address, byte_position(field));
    member.is_lvalue = record.is_lvalue && !TYPE_REVERSE_STORAGE_ORDER(record.type);
    member = DECL_NAME(field) ? member : member_of(member, name);
    if (member.type)
      return member;
  }
  return {};
}

operand element_of(operand array, operand index) {
  if (!array.type || !is_integer(index) ||
      !(POINTER_TYPE_P(array.type) || TREE_CODE(array.type) == ARRAY_TYPE))
    return {};
  tree type = TREE_TYPE(array.type);
  tree offset =
      index.value && has_size(type)
          ? size_binop(MULT_EXPR, fold_convert(sizetype, index.value), TYPE_SIZE_UNIT(type))
          : NULL_TREE;
  return lvalue_at(type, POINTER_TYPE_P(array.type) ? array.value : array.address, offset);
}

operand result_of_call(operand callee, const vec<operand> &arguments) {
  callee = decayed(callee);
  tree type = is_pointer(callee) ? TREE_TYPE(callee.type) : NULL_TREE;
  if (!type || TREE_CODE(type) != FUNCTION_TYPE)
    return {};
  tree formal = TYPE_ARG_TYPES(type);
  for (const operand &argument : arguments) {
    if (formal ? formal == void_list_node || !is_assignable(TREE_VALUE(formal), argument)
               : VOID_TYPE_P(argument.type))
      return {};
    formal = formal ? TREE_CHAIN(formal) : NULL_TREE;
  }
  return !formal || formal == void_list_node ? of_type(TREE_TYPE(type)) : operand{};
}

operand modified(operand target) {
  return target.is_lvalue && !TYPE_READONLY(target.type) && TREE_CODE(target.type) != ARRAY_TYPE
             ? of_type(target.type)
             : operand{};
}

static operand truth(bool is_known, bool holds) {
  return of_type(integer_type_node, is_known ? build_int_cst(integer_type_node, holds) : NULL_TREE);
}

operand apply(cpp_ttype symbol, operand x) {
  if (symbol == CPP_PLUS_PLUS || symbol == CPP_MINUS_MINUS)
    return is_scalar(x) ? modified(x) : operand{};
  if (symbol == CPP_MULT)
    return element_of(x.type && TREE_CODE(x.type) == FUNCTION_TYPE ? decayed(x) : x,
                      constant(integer_zero_node));
  if (symbol == CPP_AND && x.address)
    return converted(build_pointer_type(x.type), constant(x.address));
  if (symbol == CPP_AND)
    return x.is_lvalue ? of_type(build_pointer_type(x.type)) : operand{};
  if (symbol == CPP_NOT && is_pointer(decayed(x)))
    return truth(false, false);
  if (!is_arithmetic(x) || (symbol == CPP_COMPL && !is_integer(x)))
    return {};
  if (symbol == CPP_NOT)
    return truth(x.value, x.value && !is_true(x.value));
  x = promoted(x);
  if (symbol == CPP_PLUS || !x.value)
    return x;
  return of_type(x.type,
                 fold_unary(symbol == CPP_MINUS ? NEGATE_EXPR : BIT_NOT_EXPR, x.type, x.value));
}

static const binary_operator binary_operators[] = {{CPP_OR_OR, 1, TRUTH_OR_EXPR, TRUTH_OR_EXPR},
                                                   {CPP_AND_AND, 2, TRUTH_AND_EXPR, TRUTH_AND_EXPR},
                                                   {CPP_OR, 3, BIT_IOR_EXPR, ERROR_MARK},
                                                   {CPP_XOR, 4, BIT_XOR_EXPR, ERROR_MARK},
                                                   {CPP_AND, 5, BIT_AND_EXPR, ERROR_MARK},
                                                   {CPP_EQ_EQ, 6, EQ_EXPR, EQ_EXPR},
                                                   {CPP_NOT_EQ, 6, NE_EXPR, NE_EXPR},
                                                   {CPP_LESS, 7, LT_EXPR, LT_EXPR},
                                                   {CPP_GREATER, 7, GT_EXPR, GT_EXPR},
                                                   {CPP_LESS_EQ, 7, LE_EXPR, LE_EXPR},
                                                   {CPP_GREATER_EQ, 7, GE_EXPR, GE_EXPR},
                                                   {CPP_LSHIFT, 8, LSHIFT_EXPR, ERROR_MARK},
                                                   {CPP_RSHIFT, 8, RSHIFT_EXPR, ERROR_MARK},
                                                   {CPP_PLUS, 9, PLUS_EXPR, PLUS_EXPR},
                                                   {CPP_MINUS, 9, MINUS_EXPR, MINUS_EXPR},
                                                   {CPP_MULT, 10, MULT_EXPR, MULT_EXPR},
                                                   {CPP_DIV, 10, TRUNC_DIV_EXPR, RDIV_EXPR},
                                                   {CPP_MOD, 10, TRUNC_MOD_EXPR, ERROR_MARK}};

/* C11 6.3.1.8 */
static tree balanced_type(operand a, operand b) {
  return common_type(promoted(a).type, promoted(b).type);
}

static operand shifted(tree_code code, operand a, operand count) {
  a = promoted(a);
  bool is_defined = a.type && a.value && count.value && tree_fits_uhwi_p(count.value) &&
                    tree_to_uhwi(count.value) < TYPE_PRECISION(a.type);
  return of_type(a.type, is_defined ? int_const_binop(code, a.value, count.value) : NULL_TREE);
}

static operand apply_to_pointer(tree_code code, operand a, operand b) {
  if (!is_scalar(a) || !is_scalar(b))
    return {};
  if (code == TRUTH_OR_EXPR || code == TRUTH_AND_EXPR)
    return truth(false, false);
  if (TREE_CODE_CLASS(code) == tcc_comparison)
    return (is_pointer(a) ? is_assignable(a.type, b) : is_null(a)) ? truth(false, false)
                                                                   : operand{};
  if (code == MINUS_EXPR && is_pointer(a) && is_pointer(b))
    return of_type(ptrdiff_type_node);
  if (code == PLUS_EXPR && is_pointer(b))
    std::swap(a, b);
  if ((code != PLUS_EXPR && code != MINUS_EXPR) || !is_pointer(a) || !is_integer(b))
    return {};
  b = converted(ptrdiff_type_node, b);
  tree address = element_of(a, code == MINUS_EXPR ? apply(CPP_MINUS, b) : b).address;
  return of_type(a.type, address ? fold_convert(a.type, address) : NULL_TREE);
}

static tree enum_of(operand x) {
  return x.combines ? x.combines : x.of_enum;
}

operand apply(const binary_operator &op, operand a, operand b) {
  if (is_pointer(decayed(a)) || is_pointer(decayed(b)))
    return apply_to_pointer(op.on_integers, decayed(a), decayed(b));
  tree combined = op.symbol == CPP_OR && enum_of(a) == enum_of(b) ? enum_of(a) : NULL_TREE;
  tree_code code = is_integer(a) && is_integer(b) ? op.on_integers : op.on_reals;
  if (!is_arithmetic(a) || !is_arithmetic(b) || code == ERROR_MARK)
    return {};
  if (code == TRUTH_OR_EXPR || code == TRUTH_AND_EXPR) {
    tree last = a.value && is_true(a.value) == (code == TRUTH_AND_EXPR) ? b.value : a.value;
    return truth(last, last && is_true(last));
  }
  if (code == LSHIFT_EXPR || code == RSHIFT_EXPR)
    return shifted(code, a, b);
  tree common = balanced_type(a, b);
  tree type = TREE_CODE_CLASS(code) == tcc_comparison ? integer_type_node : common;
  a = converted(common, a);
  b = converted(common, b);
  operand result =
      of_type(type, a.value && b.value ? fold_binary(code, type, a.value, b.value) : NULL_TREE);
  result.combines = combined;
  return result;
}

const binary_operator *operator_at(const cpp_token &token, int least_precedence) {
  for (const binary_operator &op : binary_operators)
    if (op.symbol == token.type && op.precedence >= least_precedence)
      return &op;
  return nullptr;
}

operand chosen(operand condition, operand a, operand b) {
  a = decayed(a);
  b = decayed(b);
  condition = is_arithmetic(condition) ? condition : of_type(decayed(condition).type);
  if (!is_scalar(condition) || !a.type || !b.type)
    return {};
  if (is_arithmetic(a) && is_arithmetic(b)) {
    tree type = balanced_type(a, b);
    return condition.value ? converted(type, is_true(condition.value) ? a : b) : of_type(type);
  }
  if (is_null(a) != is_null(b))
    return is_pointer(is_null(a) ? b : a) ? of_type(is_null(a) ? b.type : a.type) : operand{};
  if (VOID_TYPE_P(a.type) || VOID_TYPE_P(b.type))
    return of_type(void_type_node);
  if (!is_pointer(a) || !is_pointer(b))
    return is_same_type(a.type, b.type) ? of_type(a.type) : operand{};
  return is_same_type(TREE_TYPE(a.type), TREE_TYPE(b.type))
             ? of_type(TYPE_READONLY(TREE_TYPE(b.type)) ? b.type : a.type)
             : operand{};
}
