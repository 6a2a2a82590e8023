#include "gcc/passes/initializers.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/references.h"
#include "gcc/passes/designators.h"

typedef hash_map<int_hash<location_t, UNKNOWN_LOCATION>, initializer> initializer_map;

static initializer_map &initializers() {
  static initializer_map *instance = new initializer_map;
  return *instance;
}

/* Whether VALUE is what `{0}` or `{}` gives. */
static bool is_blank(tree value) {
  if (TREE_CODE(value) != CONSTRUCTOR)
    return CONSTANT_CLASS_P(value) && TREE_CODE(value) != STRING_CST && initializer_zerop(value);
  if (CONSTRUCTOR_NELTS(value) != 1 || is_designated(value))
    return CONSTRUCTOR_NELTS(value) == 0;
  tree index = CONSTRUCTOR_ELT(value, 0)->index;
  bool is_field = index && TREE_CODE(index) == FIELD_DECL;
  return (!is_field || index == first_named_field(TREE_TYPE(value))) &&
         is_blank(CONSTRUCTOR_ELT(value, 0)->value);
}

static bool is_zero_initializer(tree value) {
  return TREE_CODE(value) == CONSTRUCTOR && CONSTRUCTOR_NELTS(value) && is_blank(value);
}

static tree contents_of(tree value) {
  bool is_open = TREE_CODE(value) == COMPOUND_LITERAL_EXPR &&
                 !ada_constraint_of(read_subtype(TREE_TYPE(value))) &&
                 DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(value));
  return is_open ? DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(value)) : value;
}

/* A copy of VALUE with `{}` for each `{0}` that would choose a variant or a discriminant. */
static tree without_blanks(tree value, bool *has_blanks) {
  value = contents_of(value);
  if (TREE_CODE(value) != CONSTRUCTOR)
    return value;
  vec<constructor_elt, va_gc> *elements = nullptr;
  bool is_dropped = is_zero_initializer(value);
  *has_blanks |= is_dropped;
  for (unsigned i = 0; !is_dropped && i < CONSTRUCTOR_NELTS(value); i++)
    CONSTRUCTOR_APPEND_ELT(elements, CONSTRUCTOR_ELT(value, i)->index,
                           without_blanks(CONSTRUCTOR_ELT(value, i)->value, has_blanks));
  return build_constructor(TREE_TYPE(value), elements);
}

tree note_initializer(tree value, location_t location) {
  initializer item = {NULL_TREE, keep(unshare_expr(contents_of(value))), false};
  item.constructor = keep(without_blanks(value, &item.has_blanks));
  if (location && TREE_CODE(item.constructor) == CONSTRUCTOR && current_function_decl)
    initializers().put(get_pure_location(location), item);
  return item.constructor;
}

const initializer *initializer_at(location_t location) {
  return get_pure_location(location) ? initializers().get(get_pure_location(location)) : nullptr;
}

void list_constants(tree value, tree target, auto_vec<tree> &references,
                    auto_vec<tree> &constants) {
  if (TREE_CODE(value) != CONSTRUCTOR && is_gimple_min_invariant(value)) {
    references.safe_push(target);
    constants.safe_push(value);
  }
  for (unsigned i = 0; TREE_CODE(value) == CONSTRUCTOR && i < CONSTRUCTOR_NELTS(value); i++)
    if (tree element = select_element(target, CONSTRUCTOR_ELT(value, i)->index))
      list_constants(CONSTRUCTOR_ELT(value, i)->value, element, references, constants);
}

bool is_initializer_of(const initializer &source, tree target) {
  return TYPE_MAIN_VARIANT(TREE_TYPE(target)) == TYPE_MAIN_VARIANT(TREE_TYPE(source.constructor));
}

void list_short_zeros(tree value, tree target, auto_vec<tree> &unions) {
  if (TREE_CODE(value) != CONSTRUCTOR)
    return;
  tree type = TREE_TYPE(target);
  if (TREE_CODE(type) == UNION_TYPE && is_zero_initializer(value) &&
      int_size_in_bytes(TREE_TYPE(first_named_field(type))) < int_size_in_bytes(type))
    return static_cast<void>(unions.safe_push(target));
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++)
    if (tree element = select_element(target, CONSTRUCTOR_ELT(value, i)->index))
      list_short_zeros(CONSTRUCTOR_ELT(value, i)->value, element, unions);
}
