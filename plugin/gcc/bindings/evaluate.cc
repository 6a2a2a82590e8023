#include "gcc/bindings/evaluate.h"

#include "gcc/bindings/literals.h"

ADA_WEAK(c_build_qualified_type);

struct reader {
  file_scope &scope;
  const cpp_token *next;
  bool keeps_const;
  unsigned dynamic_names, parameter_names; /* how many it has read */
};

static operand read_conditional(reader &in);
static operand read_assignment(reader &in);
static operand read_expression(reader &in);
static operand read_unary(reader &in);
static tree read_type_name(reader &in);

tree identifier_of(const cpp_token &token) {
  return token.type == CPP_NAME ? HT_IDENT_TO_GCC_IDENT(HT_NODE(token.val.node.node)) : NULL_TREE;
}

rid keyword_of(const cpp_token &token) {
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

static int read_qualifiers(reader &in) {
  for (int qualifiers = 0;;)
    if (accept(in, RID_CONST))
      qualifiers |= in.keeps_const ? TYPE_QUAL_CONST : 0;
    else if (accept(in, RID_VOLATILE))
      qualifiers |= TYPE_QUAL_VOLATILE;
    else if (!accept(in, RID_RESTRICT))
      return qualifiers;
}

static tree qualified(tree type, int qualifiers) {
  return type && qualifiers && TREE_CODE(type) != FUNCTION_TYPE
             ? c_build_qualified_type(type, TYPE_QUALS(strip_array_types(type)) | qualifiers)
             : type;
}

static tree read_basic_type(reader &in, int &qualifiers) {
  int count[RID_MAX + 1] = {};
  const cpp_token *first = in.next;
  for (bool has_more = true; has_more; qualifiers |= read_qualifiers(in)) {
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

static tree read_specifier(reader &in, int &qualifiers) {
  if (accept(in, RID_STRUCT) || accept(in, RID_UNION) || accept(in, RID_ENUM))
    return identifier_of(*in.next) ? find(in.scope.tags, *in.next++) : NULL_TREE;
  tree decl = find(in.scope.names, *in.next);
  if (!decl || TREE_CODE(decl) != TYPE_DECL)
    return read_basic_type(in, qualifiers);
  in.next++;
  return TREE_TYPE(decl);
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

static tree read_pointers(reader &in, tree type) {
  while (type && accept(in, CPP_MULT))
    type = qualified(build_pointer_type(type), read_qualifiers(in));
  return type;
}

/* After the parenthesis. */
static tree read_parameters(reader &in, tree result) {
  auto_vec<tree> types;
  bool is_variadic = false;
  while (!accept(in, CPP_CLOSE_PAREN)) {
    if (is_variadic || (!types.is_empty() && !accept(in, CPP_COMMA)))
      return NULL_TREE;
    is_variadic = !types.is_empty() && accept(in, CPP_ELLIPSIS);
    tree type = is_variadic ? void_type_node : read_type_name(in);
    if (!type)
      return NULL_TREE;
    if (!VOID_TYPE_P(type))
      types.safe_push(decayed(of_type(type)).type);
    accept(in, CPP_NAME);
  }
  if (TREE_CODE(result) == FUNCTION_TYPE || TREE_CODE(result) == ARRAY_TYPE)
    return NULL_TREE;
  return is_variadic
             ? build_varargs_function_type_array(result, static_cast<int>(types.length()),
                                                 types.address())
             : build_function_type_array(result, static_cast<int>(types.length()), types.address());
}

/* The rest of `int (*)(void)` or `int (*)[2]`, after its first parenthesis. */
static tree read_nested_declarator(reader &in, tree type) {
  reader stars = in;
  if (!read_pointers(in, type) || !accept(in, CPP_CLOSE_PAREN))
    return NULL_TREE;
  return read_pointers(stars, accept(in, CPP_OPEN_PAREN) ? read_parameters(in, type)
                                                         : read_dimensions(in, type));
}

static tree read_type_name(reader &in) {
  int qualifiers = read_qualifiers(in);
  tree type = read_specifier(in, qualifiers);
  type = read_pointers(in, qualified(type, qualifiers | read_qualifiers(in)));
  if (type && in.next->type == CPP_OPEN_PAREN && in.next[1].type == CPP_MULT) {
    in.next++;
    return read_nested_declarator(in, type);
  }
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

static operand read_member(reader &in, operand record) {
  return in.next->type == CPP_NAME ? member_of(record, identifier_of(*in.next++)) : operand{};
}

/* After the parenthesis. */
static bool read_arguments(reader &in, auto_vec<operand> &arguments) {
  while (!accept(in, CPP_CLOSE_PAREN)) {
    if (!arguments.is_empty() && !accept(in, CPP_COMMA))
      return false;
    arguments.safe_push(read_assignment(in));
    if (!arguments.last().type)
      return false;
  }
  return true;
}

static operand read_selectors(reader &in, operand x) {
  while (x.type) {
    if (accept(in, CPP_DOT)) {
      x = read_member(in, x);
    } else if (accept(in, CPP_DEREF)) {
      x = read_member(in, element_of(x, constant(integer_zero_node)));
    } else if (accept(in, CPP_OPEN_SQUARE)) {
      operand index = read_expression(in);
      x = accept(in, CPP_CLOSE_SQUARE) ? element_of(x, index) : operand{};
    } else if (accept(in, CPP_OPEN_PAREN)) {
      auto_vec<operand> arguments;
      x = read_arguments(in, arguments) ? result_of_call(x, arguments) : operand{};
    } else if (accept(in, CPP_PLUS_PLUS) || accept(in, CPP_MINUS_MINUS)) {
      x = apply(CPP_PLUS_PLUS, x);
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

static tree builtin_named(tree name) {
  for (int code = BUILT_IN_NONE + 1; code < END_BUILTINS; code++) {
    tree decl = builtin_decl_explicit(static_cast<built_in_function>(code));
    if (decl && DECL_NAME(decl) == name)
      return decl;
  }
  return NULL_TREE;
}

/* Constants in network order are written with these builtins, and with a call that is not reached.
   GCC folds more than is known here, so `__builtin_constant_p` is never taken to be false. */
static operand read_builtin_call(reader &in, tree name) {
  auto_vec<operand> arguments;
  if (!accept(in, CPP_OPEN_PAREN) || !read_arguments(in, arguments))
    return {};
  operand only = arguments.length() == 1 ? arguments[0] : operand{};
  if (only.type && id_equal(name, "__builtin_constant_p"))
    return of_type(integer_type_node, only.value ? integer_one_node : NULL_TREE);
  for (tree type : {uint16_type_node, uint32_type_node, uint64_type_node})
    if (only.type && id_equal(name, ada_format("__builtin_bswap%d", TYPE_PRECISION(type)))) {
      tree value = converted(type, only).value;
      return of_type(type, value ? build_int_cstu(type, swapped_bytes(value)) : NULL_TREE);
    }
  /* Others, such as `__builtin_alloca` and `__builtin_va_arg_pack`, would see a wrapper's frame. */
  tree decl = builtin_named(name);
  tree result = decl ? TREE_TYPE(TREE_TYPE(decl)) : void_type_node;
  bool is_number =
      SCALAR_FLOAT_TYPE_P(result) || (INTEGRAL_TYPE_P(result) && !arguments.is_empty());
  if (!decl || !is_number || !prototype_p(TREE_TYPE(decl)) || stdarg_p(TREE_TYPE(decl)) ||
      !(TREE_READONLY(decl) || DECL_PURE_P(decl)))
    return {};
  in.dynamic_names++;
  return result_of_call(of_type(TREE_TYPE(decl)), arguments);
}

/* A function would see its own frame, and not its caller's. */
static bool needs_callers_frame(tree decl) {
  return TREE_CODE(decl) == FUNCTION_DECL &&
         flags_from_decl_or_type(decl) & (ECF_RETURNS_TWICE | ECF_MAY_BE_ALLOCA);
}

static operand read_name(reader &in) {
  const cpp_token &token = *in.next++;
  tree name = HT_IDENT_TO_GCC_IDENT(HT_NODE(token.val.node.node));
  if (tree item = find(in.scope.enumerators, token)) {
    operand result = constant(enumerator_value(item));
    result.of_enum = find(in.scope.enums, token);
    return result;
  }
  tree decl = find(in.scope.names, token);
  if (decl && VAR_OR_FUNCTION_DECL_P(decl) && !needs_callers_frame(decl)) {
    bool is_parameter = VAR_P(decl) && DECL_ARTIFICIAL(decl);
    operand result = of_type(TREE_TYPE(decl), VAR_P(decl) ? constexpr_value(decl) : NULL_TREE);
    result.is_lvalue = !is_parameter;
    in.dynamic_names++;
    in.parameter_names += is_parameter;
    return result;
  }
  if (strncmp(IDENTIFIER_POINTER(name), "__builtin_", strlen("__builtin_")) == 0)
    return read_builtin_call(in, name);
  /* These are keywords from C23 on. */
  if (keyword_of(token) != RID_MAX && (id_equal(name, "true") || id_equal(name, "false")))
    return constant(build_int_cst(integer_type_node, id_equal(name, "true")));
  return keyword_of(token) != RID_MAX && id_equal(name, "nullptr") ? constant(null_pointer_node)
                                                                   : operand{};
}

static operand read_primary(reader &in) {
  if (accept(in, RID_OFFSETOF))
    return read_offsetof(in);
  if (accept(in, CPP_OPEN_PAREN)) {
    operand inner = read_expression(in);
    return accept(in, CPP_CLOSE_PAREN) ? inner : operand{};
  }
  bool is_one_byte;
  operand character;
  switch (in.next->type) {
  case CPP_NAME: return read_name(in);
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
  /* The size of a macro's parameter is that of each caller's argument. */
  unsigned parameters_before = in.parameter_names;
  if (!type && is_size)
    type = read_unary(in).type;
  if (!type || !has_size(type) || in.parameter_names != parameters_before)
    return {};
  unsigned alignment = keyword[1] == '_' ? TYPE_ALIGN_UNIT(type) : min_align_of_type(type);
  return converted(size_type_node, constant(is_size ? TYPE_SIZE_UNIT(type) : size_int(alignment)));
}

static operand read_unary(reader &in) {
  if (accept(in, RID_EXTENSION))
    return read_unary(in);
  if (accept(in, RID_SIZEOF) || accept(in, RID_ALIGNOF))
    return read_measure(in, keyword_of(in.next[-1]) == RID_SIZEOF);
  for (cpp_ttype symbol :
       {CPP_PLUS, CPP_MINUS, CPP_COMPL, CPP_NOT, CPP_MULT, CPP_AND, CPP_PLUS_PLUS, CPP_MINUS_MINUS})
    if (accept(in, symbol))
      return apply(symbol, read_unary(in));
  if (tree type = read_enclosed_type(in))
    return converted(type, read_unary(in));
  return read_selectors(in, read_primary(in));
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
  if (!condition.type || !accept(in, CPP_QUERY))
    return condition;
  operand a = read_expression(in);
  return chosen(condition, a, a.type && accept(in, CPP_COLON) ? read_conditional(in) : operand{});
}

static operand read_assignment(reader &in) {
  operand target = read_conditional(in);
  bool is_compound = in.next->type >= CPP_PLUS_EQ && in.next->type <= CPP_LSHIFT_EQ;
  if (!target.type || (!is_compound && in.next->type != CPP_EQ))
    return target;
  in.next++;
  operand source = read_assignment(in);
  bool is_valid =
      is_compound ? is_scalar(target) && is_scalar(source) : is_assignable(target.type, source);
  return is_valid ? modified(target) : operand{};
}

static operand read_expression(reader &in) {
  operand last = read_assignment(in);
  while (last.type && accept(in, CPP_COMMA))
    last = of_type(decayed(read_assignment(in)).type);
  return last;
}

static operand read_all(reader in) {
  operand result = read_assignment(in);
  result.is_dynamic = in.dynamic_names;
  return in.next->type == CPP_EOF ? result : operand{};
}

operand evaluate(file_scope &scope, const cpp_token *tokens) {
  return read_all({scope, tokens, false, 0, 0});
}

operand evaluate_exactly(file_scope &scope, const cpp_token *tokens) {
  return read_all({scope, tokens, true, 0, 0});
}

tree evaluate_type(file_scope &scope, const cpp_token *tokens, bool keeps_const) {
  reader in = {scope, tokens, keeps_const, 0, 0};
  tree type = read_type_name(in);
  return in.next->type == CPP_EOF ? type : NULL_TREE;
}
