#include "gcc/bindings/literals.h"

ADA_WEAK(cpp_classify_number);
ADA_WEAK(cpp_interpret_integer);
ADA_WEAK(cpp_interpret_charconst);
ADA_WEAK(cpp_interpret_string);

static tree integer_literal(const cpp_token &token, unsigned flags) {
  cpp_num number = cpp_interpret_integer(parse_in, &token, flags);
  if (number.overflow || number.high)
    return NULL_TREE;
  tree value = build_int_cstu(long_long_unsigned_type_node, number.low);
  bool may_be_unsigned = flags & CPP_N_UNSIGNED || (flags & CPP_N_RADIX) != CPP_N_DECIMAL;
  int first = (flags & CPP_N_WIDTH) == CPP_N_SMALL    ? itk_int
              : (flags & CPP_N_WIDTH) == CPP_N_MEDIUM ? itk_long
                                                      : itk_long_long;
  for (int kind = first; kind <= itk_unsigned_long_long; kind++) {
    tree type = integer_types[kind];
    if ((TYPE_UNSIGNED(type) ? may_be_unsigned : !(flags & CPP_N_UNSIGNED)) &&
        int_fits_type_p(value, type))
      return fold_convert(type, value);
  }
  return NULL_TREE;
}

static tree real_literal(const cpp_token &token, unsigned flags) {
  unsigned width = flags & CPP_N_WIDTH;
  tree type = width == CPP_N_SMALL   ? float_type_node
              : width == CPP_N_LARGE ? long_double_type_node
                                     : double_type_node;
  /* The conversion stops at the suffix, and would at a digit separator too. */
  char *text = ADA_NEW_ARRAY(char, token.val.str.len + 1);
  for (unsigned i = 0, length = 0; i < token.val.str.len; i++)
    if (token.val.str.text[i] != '\'')
      text[length++] = static_cast<char>(token.val.str.text[i]);
  REAL_VALUE_TYPE real;
  real_from_string3(&real, text, TYPE_MODE(type));
  return build_real(type, real);
}

tree number_literal(const cpp_token &token) {
  const unsigned plain =
      CPP_N_CATEGORY | CPP_N_WIDTH | CPP_N_RADIX | CPP_N_UNSIGNED | CPP_N_DEFAULT;
  unsigned flags = cpp_classify_number(parse_in, &token, nullptr, token.src_loc);
  if (flags & ~plain || (flags & CPP_N_CATEGORY) == CPP_N_INVALID)
    return NULL_TREE;
  return (flags & CPP_N_CATEGORY) == CPP_N_INTEGER ? integer_literal(token, flags)
                                                   : real_literal(token, flags);
}

tree character_literal(const cpp_token &token, bool *is_one_byte) {
  unsigned count;
  int is_unsigned;
  cppchar_t code = cpp_interpret_charconst(parse_in, &token, &count, &is_unsigned);
  *is_one_byte = token.type == CPP_CHAR && count == 1;
  return build_int_cst(token.type == CPP_CHAR32 ? unsigned_type_node : integer_type_node,
                       static_cast<int>(code));
}

tree string_literal(const cpp_token *&next) {
  auto_vec<cpp_string, 4> pieces;
  for (; next->type == CPP_STRING || next->type == CPP_UTF8STRING; next++)
    pieces.safe_push(next->val.str);
  cpp_string bytes;
  if (!cpp_interpret_string(parse_in, pieces.address(), pieces.length(), &bytes, CPP_STRING))
    return NULL_TREE;
  tree string = build_string(bytes.len, reinterpret_cast<const char *>(bytes.text));
  TREE_TYPE(string) = build_array_type_nelts(char_type_node, bytes.len);
  free(const_cast<unsigned char *>(bytes.text));
  return string;
}
