#include "gcc/bindings/evaluate.h"

#include "gcc/bindings/literals.h"

ADA_WEAK(common_type);

struct reader {
  file_scope &scope;
  const cpp_token *next;
};

static operand read_conditional(reader &in);
static operand read_unary(reader &in);

tree identifier_of(const cpp_token &token) {
  return token.type == CPP_NAME ? HT_IDENT_TO_GCC_IDENT(HT_NODE(token.val.node.node)) : NULL_TREE;
}

static rid keyword_of(const cpp_token &token) {
  tree name = identifier_of(token);
  return name && C_IS_RESERVED_WORD(name) ? static_cast<rid>(C_RID_CODE(name)) : RID_MAX;
}

static bool accept(reader &in, cpp_ttype type) {
  return in.next->type == type && in.next++;
}

static bool accept(reader &in, rid keyword) {
  return keyword_of(*in.next) == keyword && in.next++;
}

static tree find(hash_map<tree, tree> &map, const cpp_token &token) {
  tree *found = identifier_of(token) ? map.get(identifier_of(token)) : nullptr;
  return found ? *found : NULL_TREE;
}

static operand of_type(tree type, tree value = NULL_TREE) {
  return {type, value && CONSTANT_CLASS_P(value) ? value : NULL_TREE, NULL_TREE, NULL_TREE, false};
}

static operand constant(tree value) {
  return of_type(value ? TREE_TYPE(value) : NULL_TREE, value);
}

static bool is_integer(operand x) {
  return x.type && INTEGRAL_TYPE_P(x.type) && COMPLETE_TYPE_P(x.type);
}

static bool is_arithmetic(operand x) {
  return is_integer(x) || (x.type && SCALAR_FLOAT_TYPE_P(x.type) && !DECIMAL_FLOAT_TYPE_P(x.type));
}

static bool is_scalar(operand x) {
  return is_arithmetic(x) || (x.type && POINTER_TYPE_P(x.type));
}

static bool is_true(tree value) {
  return TREE_CODE(value) == REAL_CST ? !real_zerop(value) : !integer_zerop(value);
}

static operand converted(tree type, operand x) {
  if (!is_scalar(of_type(type)) || !x.type)
    return {};
  bool has_real = SCALAR_FLOAT_TYPE_P(type) || SCALAR_FLOAT_TYPE_P(x.type);
  if (!x.value || !is_scalar(x) || (has_real && (POINTER_TYPE_P(type) || POINTER_TYPE_P(x.type))))
    return of_type(type);
  if (TREE_CODE(type) == BOOLEAN_TYPE)
    return constant(build_int_cst(type, is_true(x.value)));
  tree value = fold_convert(type, x.value);
  return of_type(type, has_real && TREE_OVERFLOW_P(value) ? NULL_TREE : value);
}

static operand promoted(operand x) {
  return is_integer(x) ? converted(common_type(x.type, integer_type_node), x)
                       : of_type(x.type, x.value);
}

static void skip_qualifiers(reader &in) {
  while (accept(in, RID_CONST) || accept(in, RID_VOLATILE) || accept(in, RID_RESTRICT))
    continue;
}

static tree read_basic_type(reader &in) {
  int count[RID_MAX + 1] = {};
  const cpp_token *first = in.next;
  for (bool has_more = true; has_more; skip_qualifiers(in)) {
    has_more = false;
    for (rid keyword : {RID_VOID, RID_BOOL, RID_CHAR, RID_SHORT, RID_INT, RID_LONG, RID_FLOAT,
                        RID_DOUBLE, RID_SIGNED, RID_UNSIGNED})
      if (accept(in, keyword))
        has_more = ++count[keyword];
  }
  if (in.next == first)
    return NULL_TREE;
  if (count[RID_VOID] || count[RID_BOOL])
    return count[RID_VOID] ? void_type_node : boolean_type_node;
  if (count[RID_FLOAT] || count[RID_DOUBLE])
    return count[RID_FLOAT]  ? float_type_node
           : count[RID_LONG] ? long_double_type_node
                             : double_type_node;
  if (count[RID_CHAR] && !count[RID_SIGNED] && !count[RID_UNSIGNED])
    return char_type_node;
  int kind = count[RID_CHAR]       ? itk_signed_char
             : count[RID_SHORT]    ? itk_short
             : count[RID_LONG] > 1 ? itk_long_long
             : count[RID_LONG]     ? itk_long
                                   : itk_int;
  return integer_types[kind + (count[RID_UNSIGNED] != 0)];
}

static tree read_specifier(reader &in) {
  skip_qualifiers(in);
  if (accept(in, RID_STRUCT) || accept(in, RID_UNION) || accept(in, RID_ENUM))
    return identifier_of(*in.next) ? find(in.scope.tags, *in.next++) : NULL_TREE;
  tree decl = find(in.scope.names, *in.next);
  if (!decl || TREE_CODE(decl) != TYPE_DECL)
    return read_basic_type(in);
  in.next++;
  return TREE_TYPE(decl);
}

static bool has_size(tree type) {
  return type && TYPE_SIZE_UNIT(type) && tree_fits_uhwi_p(TYPE_SIZE_UNIT(type));
}

static tree read_dimensions(reader &in, tree element) {
  if (!element || !accept(in, CPP_OPEN_SQUARE))
    return element;
  operand length = read_conditional(in);
  if (!is_integer(length) || !length.value || !tree_fits_uhwi_p(length.value) ||
      tree_to_uhwi(length.value) > INT_MAX || !accept(in, CPP_CLOSE_SQUARE))
    return NULL_TREE;
  element = read_dimensions(in, element);
  /* Laying out an array of anything else is an error. */
  return has_size(element) && tree_to_uhwi(TYPE_SIZE_UNIT(element)) <= INT_MAX &&
                 (tree_to_uhwi(TYPE_SIZE_UNIT(element)) & (TYPE_ALIGN_UNIT(element) - 1)) == 0
             ? build_array_type_nelts(element, tree_to_uhwi(length.value))
             : NULL_TREE;
}

static tree read_type_name(reader &in) {
  tree type = read_specifier(in);
  for (skip_qualifiers(in); type && accept(in, CPP_MULT); skip_qualifiers(in))
    type = build_pointer_type(type);
  return read_dimensions(in, type);
}

/* Takes nothing unless a type name in parentheses comes next. */
static tree read_enclosed_type(reader &in) {
  reader ahead = in;
  tree type = accept(ahead, CPP_OPEN_PAREN) ? read_type_name(ahead) : NULL_TREE;
  if (!type || !accept(ahead, CPP_CLOSE_PAREN))
    return NULL_TREE;
  in.next = ahead.next;
  return type;
}

static operand lvalue_at(tree type, tree base, tree offset) {
  operand result = of_type(type);
  if (base && offset && TREE_CODE(base) == INTEGER_CST && TREE_CODE(offset) == INTEGER_CST)
    result.address =
        size_binop(PLUS_EXPR, fold_convert(sizetype, base), fold_convert(sizetype, offset));
  return result;
}

static operand member_of(operand record, tree name) {
  if (!name || !record.type || !RECORD_OR_UNION_TYPE_P(record.type))
    return {};
  for (tree field = TYPE_FIELDS(record.type); field; field = DECL_CHAIN(field)) {
    operand member = lvalue_at(TREE_TYPE(field), record.address, byte_position(field));
    if (!DECL_NAME(field))
      member = member_of(member, name);
    if (DECL_NAME(field) ? DECL_NAME(field) == name && !DECL_BIT_FIELD_TYPE(field) : !!member.type)
      return member;
  }
  return {};
}

static operand element_of(operand array, operand index) {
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

static operand read_member(reader &in, operand record) {
  return in.next->type == CPP_NAME ? member_of(record, identifier_of(*in.next++)) : operand{};
}

static operand read_selectors(reader &in, operand x) {
  while (x.type) {
    if (accept(in, CPP_DOT)) {
      x = read_member(in, x);
    } else if (accept(in, CPP_DEREF)) {
      x = read_member(in, element_of(x, constant(integer_zero_node)));
    } else if (accept(in, CPP_OPEN_SQUARE)) {
      operand index = read_conditional(in);
      x = accept(in, CPP_CLOSE_SQUARE) ? element_of(x, index) : operand{};
    } else {
      break;
    }
  }
  return x;
}

static operand read_offsetof(reader &in) {
  tree type = accept(in, CPP_OPEN_PAREN) ? read_type_name(in) : NULL_TREE;
  if (!type || !accept(in, CPP_COMMA))
    return {};
  operand member =
      read_selectors(in, read_member(in, lvalue_at(type, size_zero_node, size_zero_node)));
  return accept(in, CPP_CLOSE_PAREN) ? converted(size_type_node, constant(member.address))
                                     : operand{};
}

static uint64_t swapped_bytes(tree value) {
  return __builtin_bswap64(tree_to_uhwi(value)) >> (64 - TYPE_PRECISION(TREE_TYPE(value)));
}

/* The last argument of a call, after its parenthesis. */
static operand read_arguments(reader &in) {
  operand last = of_type(void_type_node);
  while (last.type && !accept(in, CPP_CLOSE_PAREN)) {
    last = read_conditional(in);
    accept(in, CPP_COMMA);
  }
  return last;
}

/* Constants in network order are written with these builtins, and with a call that is not reached.
 */
static operand read_call(reader &in, const cpp_token &callee) {
  tree name = identifier_of(callee);
  operand argument = read_arguments(in);
  if (!argument.type)
    return {};
  if (id_equal(name, "__builtin_constant_p"))
    return constant(argument.value ? integer_one_node : integer_zero_node);
  for (tree type : {uint16_type_node, uint32_type_node, uint64_type_node})
    if (id_equal(name, ada_format("__builtin_bswap%d", TYPE_PRECISION(type)))) {
      tree value = converted(type, argument).value;
      return of_type(type, value ? build_int_cstu(type, swapped_bytes(value)) : NULL_TREE);
    }
  tree decl = find(in.scope.names, callee);
  return decl && TREE_CODE(decl) == FUNCTION_DECL ? of_type(TREE_TYPE(TREE_TYPE(decl))) : operand{};
}

static operand named(file_scope &scope, const cpp_token &token) {
  if (tree item = find(scope.enumerators, token)) {
    operand result = constant(enumerator_value(item));
    result.of_enum = find(scope.enums, token);
    return result;
  }
  tree decl = find(scope.names, token);
  if (decl && VAR_P(decl))
    return of_type(TREE_TYPE(decl), constexpr_value(decl));
  /* These are keywords from C23 on. */
  tree name = identifier_of(token);
  if (keyword_of(token) != RID_MAX && (id_equal(name, "true") || id_equal(name, "false")))
    return constant(build_int_cst(integer_type_node, id_equal(name, "true")));
  return keyword_of(token) != RID_MAX && id_equal(name, "nullptr") ? constant(null_pointer_node)
                                                                   : operand{};
}

static operand read_primary(reader &in) {
  if (accept(in, RID_OFFSETOF))
    return read_offsetof(in);
  if (accept(in, CPP_OPEN_PAREN)) {
    operand inner = read_conditional(in);
    return accept(in, CPP_CLOSE_PAREN) ? inner : operand{};
  }
  bool is_one_byte;
  operand character;
  switch (in.next->type) {
  case CPP_NAME:
    in.next++;
    return accept(in, CPP_OPEN_PAREN) ? read_call(in, in.next[-2]) : named(in.scope, in.next[-1]);
  case CPP_NUMBER: return constant(number_literal(*in.next++));
  case CPP_STRING:
  case CPP_UTF8STRING: return constant(string_literal(in.next));
  case CPP_CHAR:
  case CPP_WCHAR:
  case CPP_UTF8CHAR:
  case CPP_CHAR16:
  case CPP_CHAR32:
    character = constant(character_literal(*in.next++, &is_one_byte));
    character.is_character = is_one_byte;
    return character;
  default: return {};
  }
}

static operand read_measure(reader &in, bool is_size) {
  const char *keyword = IDENTIFIER_POINTER(identifier_of(in.next[-1]));
  tree type = read_enclosed_type(in);
  if (!type && is_size)
    type = read_unary(in).type;
  if (!type || !has_size(type))
    return {};
  unsigned alignment = keyword[1] == '_' ? TYPE_ALIGN_UNIT(type) : min_align_of_type(type);
  return converted(size_type_node, constant(is_size ? TYPE_SIZE_UNIT(type) : size_int(alignment)));
}

static operand truth(bool is_known, bool holds) {
  return of_type(integer_type_node, is_known ? build_int_cst(integer_type_node, holds) : NULL_TREE);
}

static operand apply(cpp_ttype symbol, operand x) {
  if (symbol == CPP_MULT)
    return element_of(x, constant(integer_zero_node));
  if (symbol == CPP_AND)
    return x.address ? converted(build_pointer_type(x.type), constant(x.address)) : operand{};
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

static operand read_unary(reader &in) {
  if (accept(in, RID_EXTENSION))
    return read_unary(in);
  if (accept(in, RID_SIZEOF) || accept(in, RID_ALIGNOF))
    return read_measure(in, keyword_of(in.next[-1]) == RID_SIZEOF);
  for (cpp_ttype symbol : {CPP_PLUS, CPP_MINUS, CPP_COMPL, CPP_NOT, CPP_MULT, CPP_AND})
    if (accept(in, symbol))
      return apply(symbol, read_unary(in));
  if (tree type = read_enclosed_type(in))
    return converted(type, read_unary(in));
  return read_selectors(in, read_primary(in));
}

struct binary_operator {
  cpp_ttype symbol;
  int precedence;
  tree_code on_integers, on_reals;
};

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

static operand apply(const binary_operator &op, operand a, operand b) {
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
  return of_type(type, a.value && b.value ? fold_binary(code, type, a.value, b.value) : NULL_TREE);
}

static const binary_operator *operator_at(const cpp_token &token, int least_precedence) {
  for (const binary_operator &op : binary_operators)
    if (op.symbol == token.type && op.precedence >= least_precedence)
      return &op;
  return nullptr;
}

static operand read_binary(reader &in, int least_precedence) {
  operand left = read_unary(in);
  for (const binary_operator *op; left.type && (op = operator_at(*in.next, least_precedence));) {
    in.next++;
    left = apply(*op, left, read_binary(in, op->precedence + 1));
  }
  return left;
}

static operand read_conditional(reader &in) {
  operand condition = read_binary(in, 1);
  if (!is_arithmetic(condition) || !accept(in, CPP_QUERY))
    return condition;
  operand a = read_conditional(in);
  operand b = a.type && accept(in, CPP_COLON) ? read_conditional(in) : operand{};
  if (!is_arithmetic(a) || !is_arithmetic(b))
    return {};
  tree type = balanced_type(a, b);
  return condition.value ? converted(type, is_true(condition.value) ? a : b) : of_type(type);
}

operand evaluate(file_scope &scope, const cpp_token *tokens) {
  reader in = {scope, tokens};
  operand result = read_conditional(in);
  return in.next->type == CPP_EOF ? result : operand{};
}

tree evaluate_type(file_scope &scope, const cpp_token *tokens) {
  reader in = {scope, tokens};
  tree type = read_type_name(in);
  return in.next->type == CPP_EOF ? type : NULL_TREE;
}
