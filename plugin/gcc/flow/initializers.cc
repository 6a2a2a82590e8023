#include "gcc/flow/initializers.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/references.h"
#include "gcc/flow/designators.h"
#include "gcc/flow/members.h"

/* So many elements of an initializer's arrays are kept even if they repeat an earlier one. */
enum { MOST_REPEATED_ELEMENTS = 256 };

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

/* All that a warning can depend on: the members that are named, the tags, and what is zero. */
static void add_shape(inchash::hash &shape, tree value, tree index) {
  value = contents_of(value);
  bool is_field = index && TREE_CODE(index) == FIELD_DECL;
  shape.add_ptr(is_field ? index : NULL_TREE);
  if (TREE_CODE(value) == CONSTRUCTOR) {
    shape.add_int(CONSTRUCTOR_NELTS(value));
    for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++)
      add_shape(shape, CONSTRUCTOR_ELT(value, i)->value, CONSTRUCTOR_ELT(value, i)->index);
  } else if (AGGREGATE_TYPE_P(TREE_TYPE(value)) && TREE_CODE(value) != STRING_CST) {
    shape.add_ptr(value);
  } else if (TREE_CODE(value) == INTEGER_CST && is_field &&
             ada_has_member(tag_members(), number_of_member(index))) {
    shape.add_wide_int(wi::to_wide(value));
  } else {
    shape.add_int(2 * TREE_CODE(value) + initializer_zerop(value));
  }
}

/* A copy of VALUE in which a long array has only one element of each shape. */
static tree thinned(tree value, unsigned *room) {
  value = contents_of(value);
  if (TREE_CODE(value) != CONSTRUCTOR)
    return unshare_expr(value);
  bool is_array = TREE_CODE(TREE_TYPE(value)) == ARRAY_TYPE;
  hash_set<int_hash<hashval_t, 0, 1>> shapes;
  tree copy = copy_node(value);
  CONSTRUCTOR_ELTS(copy) = nullptr;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++) {
    const constructor_elt *element = CONSTRUCTOR_ELT(value, i);
    inchash::hash shape;
    if (is_array && !*room)
      add_shape(shape, element->value, NULL_TREE);
    if (is_array && !*room && shapes.add(MAX(shape.end(), 2U)))
      continue;
    *room -= is_array && *room;
    CONSTRUCTOR_APPEND_ELT(CONSTRUCTOR_ELTS(copy), element->index, thinned(element->value, room));
  }
  return copy;
}

tree note_initializer(tree value, location_t location) {
  value = contents_of(value);
  if (TREE_CODE(value) != CONSTRUCTOR)
    return value;
  unsigned room = MOST_REPEATED_ELEMENTS;
  initializer item = {NULL_TREE, keep(thinned(value, &room)), false};
  note_designators(item.as_parsed, location);
  item.constructor = keep(without_blanks(item.as_parsed, &item.has_blanks));
  if (location && current_function_decl)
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
