#include "gcc/gimple/call_effects.h"

/* A call with no prototype may pass anything. */
bool call_effects::fits(const ada_library_function *function) const {
  if (gimple_call_num_args(m_call) < function->uses.count)
    return false;
  ADA_EACH (i, function->uses) {
    tree type = TREE_TYPE(gimple_call_arg(m_call, i));
    switch (function->uses.items[i]) {
    case ADA_USE_ANY:
    case ADA_USE_VALUE: break;
    case ADA_USE_SIZE:
    case ADA_USE_CHECK:
      if (!INTEGRAL_TYPE_P(type))
        return false;
      break;
    default:
      if (!POINTER_TYPE_P(type))
        return false;
    }
  }
  return true;
}

/* The arguments of one attribute of the function that CALL calls. */
static tree attribute_of(const gcall *call, const char *name) {
  tree type = gimple_call_fntype(call);
  tree attribute = type ? lookup_attribute(name, TYPE_ATTRIBUTES(type)) : NULL_TREE;
  return attribute ? TREE_VALUE(attribute) : NULL_TREE;
}

/* The index that an attribute's argument gives, which counts from one. */
static unsigned index_in(tree item) {
  return item && tree_fits_uhwi_p(TREE_VALUE(item)) ? tree_to_uhwi(TREE_VALUE(item)) - 1 : UINT_MAX;
}

/* A translation, as by gettext, has the conversions of the original. */
static const char *text_of_format(tree format) {
  format = origin_of(format);
  gcall *maker =
      TREE_CODE(format) == SSA_NAME ? safe_dyn_cast<gcall *>(SSA_NAME_DEF_STMT(format)) : nullptr;
  unsigned original = maker ? index_in(attribute_of(maker, "format_arg")) : UINT_MAX;
  if (maker && original < gimple_call_num_args(maker))
    return text_of_format(gimple_call_arg(maker, original));
  return TREE_CODE(format) == ADDR_EXPR ? c_getstr(format) : nullptr;
}

void call_effects::read_format(unsigned index) {
  const char *text = text_of_format(gimple_call_arg(m_call, index));
  m_has_format = true;
  if (!text)
    return;
  ada_argument_uses uses = ada_uses_of_format(text);
  ADA_EACH (i, uses)
    m_uses.safe_push(uses.items[i]);
}

call_effects::call_effects(const gcall *call) : m_call(call) {
  const ada_library_function *function = library_function(gimple_call_fndecl(call));
  if (function && fits(function)) {
    m_function = function;
    ADA_EACH (i, function->uses)
      m_uses.safe_push(function->uses.items[i]);
    if (m_uses.last() == ADA_USE_FORMAT)
      read_format(m_uses.length() - 1);
    return;
  }
  tree format = attribute_of(call, "format");
  if (!format || TREE_CODE(TREE_VALUE(format)) != IDENTIFIER_NODE ||
      !strstr(IDENTIFIER_POINTER(TREE_VALUE(format)), "printf"))
    return;
  unsigned text = index_in(TREE_CHAIN(format));
  unsigned first = index_in(TREE_CHAIN(TREE_CHAIN(format)));
  if (text < first && first <= gimple_call_num_args(call)) {
    m_uses.safe_grow_cleared(first);
    read_format(text);
  }
}

tree call_effects::argument(ada_argument_use use) const {
  for (unsigned i = 0; i < m_uses.length() && i < gimple_call_num_args(m_call); i++)
    if (m_uses[i] == use)
      return gimple_call_arg(m_call, i);
  return NULL_TREE;
}

tree call_effects::parameter_type(unsigned index) const {
  tree type = gimple_call_fntype(m_call);
  tree item = type ? chain_index(static_cast<int>(index), TYPE_ARG_TYPES(type)) : NULL_TREE;
  return item ? TREE_VALUE(item) : NULL_TREE;
}

bool call_effects::touches_only_arguments() const {
  if (!m_function)
    return gimple_call_builtin_p(m_call, BUILT_IN_NORMAL) && gimple_call_flags(m_call) & ECF_PURE &&
           !gimple_call_builtin_p(m_call, BUILT_IN_OBJECT_SIZE);
  for (unsigned i = m_function->uses.count; i < gimple_call_num_args(m_call); i++)
    if (POINTER_TYPE_P(TREE_TYPE(gimple_call_arg(m_call, i))) && !only_reads(i))
      return false;
  return ada_touches_only_arguments(m_function);
}

bool call_effects::only_reads(unsigned index) const {
  switch (use(index)) {
  case ADA_USE_ANY: break;
  case ADA_USE_VALUE:
  case ADA_USE_FORMAT:
  case ADA_USE_READS_BLOCK:
  case ADA_USE_READS_STRING: return true;
  default: return false;
  }
  if (gimple_call_flags(m_call) & (ECF_CONST | ECF_PURE))
    return true;
  if (tree parameter = parameter_type(index))
    return POINTER_TYPE_P(parameter) && TYPE_READONLY(TREE_TYPE(parameter));
  /* Under an unknown format, only a pointer to a count can be meant for `%n`. */
  tree type = TREE_TYPE(gimple_call_arg(m_call, index));
  return m_has_format && !(POINTER_TYPE_P(type) && INTEGRAL_TYPE_P(TREE_TYPE(type)) &&
                           TYPE_MAIN_VARIANT(TREE_TYPE(type)) != char_type_node);
}

bool call_effects::fills_with_zeros() const {
  tree value = argument(ADA_USE_VALUE);
  return is(ADA_LIBRARY_FILLS) && (!value || integer_zerop(value));
}

/* By custom, the size of an unknown function's bytes comes right after their address. */
tree call_effects::size_of_block(unsigned index) const {
  tree size = NULL_TREE;
  if (!m_function) {
    tree type = parameter_type(index);
    bool is_bytes = type && POINTER_TYPE_P(type) &&
                    (VOID_TYPE_P(TREE_TYPE(type)) || TYPE_MODE(TREE_TYPE(type)) == QImode);
    size = is_bytes && index + 1 < gimple_call_num_args(m_call) ? gimple_call_arg(m_call, index + 1)
                                                                : NULL_TREE;
    return size && INTEGRAL_TYPE_P(TREE_TYPE(size)) ? size : NULL_TREE;
  }
  for (unsigned i = 0; use(index) != ADA_USE_READS_STRING && i < m_function->uses.count; i++)
    if (use(i) == ADA_USE_SIZE) {
      tree factor = fold_convert(sizetype, gimple_call_arg(m_call, i));
      size = size ? fold_build2(MULT_EXPR, sizetype, size, factor) : factor;
    }
  return size;
}
