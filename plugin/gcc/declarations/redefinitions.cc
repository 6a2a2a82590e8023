#include "gcc/declarations/redefinitions.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"

static bool are_same_arguments(tree a, tree b) {
  if (TREE_CODE(a) == INTEGER_CST && TREE_CODE(b) == INTEGER_CST && type_argument(a))
    return type_argument(b) && typedef_of(type_argument(a)) == typedef_of(type_argument(b)) &&
           lang_hooks.types_compatible_p(type_argument(a), type_argument(b));
  return a == b || (CONSTANT_CLASS_P(a) && simple_cst_equal(a, b) == 1);
}

static bool are_same_annotations(tree a, tree b) {
  if (kind_of_annotation(a) != kind_of_annotation(b) || TREE_PURPOSE(a) || TREE_PURPOSE(b))
    return false;
  for (a = TREE_CHAIN(TREE_CHAIN(a)), b = TREE_CHAIN(TREE_CHAIN(b)); a && b;
       a = TREE_CHAIN(a), b = TREE_CHAIN(b))
    if (!are_same_arguments(TREE_VALUE(a), TREE_VALUE(b)))
      return false;
  return a == b;
}

static bool have_same_annotations(tree a, tree b) {
  for (a = first_annotation(a), b = first_annotation(b); a && b;
       a = next_annotation(a), b = next_annotation(b))
    if (!are_same_annotations(TREE_VALUE(a), TREE_VALUE(b)))
      return false;
  return a == b;
}

static hash_map<tree, tree> &counterparts() {
  static auto *instance = new hash_map<tree, tree>;
  return *instance;
}

static tree type_of_member(tree field) {
  tree type = DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : TREE_TYPE(field);
  return strip_array_types(type);
}

/* Adds to PAIRS each part of LATER, and then its counterpart in FIRST. */
static bool match(tree later, tree first, auto_vec<tree> &pairs) {
  if (!have_same_annotations(later, first) || !operand_equal_p(TYPE_SIZE(later), TYPE_SIZE(first)))
    return false;
  pairs.safe_push(later);
  pairs.safe_push(first);
  if (!RECORD_OR_UNION_TYPE_P(later))
    return true;
  tree a = TYPE_FIELDS(later);
  tree b = TYPE_FIELDS(first);
  for (; a && b; a = DECL_CHAIN(a), b = DECL_CHAIN(b)) {
    if (error_operand_p(a) || error_operand_p(b) || !have_same_annotations(a, b) ||
        !operand_equal_p(bit_position(a), bit_position(b)))
      return false;
    /* A typedef may constrain. */
    tree own = type_of_member(a);
    tree other = type_of_member(b);
    if (typedef_of(own) != typedef_of(other) || TREE_CODE(own) != TREE_CODE(other))
      return false;
    pairs.safe_push(a);
    pairs.safe_push(b);
    if (has_tag_syntax(own) && TYPE_MAIN_VARIANT(own) != TYPE_MAIN_VARIANT(other) &&
        !match(TYPE_MAIN_VARIANT(own), TYPE_MAIN_VARIANT(other), pairs))
      return false;
  }
  return a == b;
}

void note_definition(tree type) {
  static auto *by_tag = new hash_map<tree, tree>;
  tree tag = has_compatible_tags() && has_tag_syntax(type) ? TYPE_IDENTIFIER(type) : NULL_TREE;
  if (!tag)
    return;
  for (tree item = by_tag->get_or_insert(tag); item; item = TREE_CHAIN(item)) {
    auto_vec<tree> pairs;
    if (!lang_hooks.types_compatible_p(type, TREE_VALUE(item)) ||
        !match(type, TREE_VALUE(item), pairs))
      continue;
    for (unsigned i = 0; i < pairs.length(); i += 2)
      counterparts().put(pairs[i], as_first_defined(pairs[i + 1]));
    return;
  }
  by_tag->put(tag, keep(tree_cons(NULL_TREE, type, *by_tag->get(tag))));
}

tree as_first_defined(tree node) {
  tree *first = counterparts().get(node);
  return first ? *first : node;
}
