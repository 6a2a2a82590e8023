#include "gcc/frontend/merging.h"

#include "gcc/base/registry.h"

extern "C" {
#include "core/base/options.h"
}

static hash_set<tree> *holders;

/* The part of the list of holders whose members are marked. */
static tree marked;

/* A bit-field gets a type of its own, without the qualifiers. */
bool is_volatile_member(tree field) {
  tree type = DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : TREE_TYPE(field);
  return type != error_mark_node && TYPE_VOLATILE(strip_array_types(type));
}

/* A precompiled header brings a list of its own. */
static bool is_holder(tree type) {
  if (!holders) {
    holders = new hash_set<tree>;
    for (tree item = enrolled(UNION_HOLDERS); item; item = TREE_CHAIN(item))
      holders->add(TREE_VALUE(item));
  }
  return RECORD_OR_UNION_TYPE_P(type) && holders->contains(TYPE_MAIN_VARIANT(type));
}

void note_union_holder(tree type) {
  if (!RECORD_OR_UNION_TYPE_P(type) || !COMPLETE_TYPE_P(type) || is_holder(type))
    return;
  bool holds_union = TREE_CODE(type) == UNION_TYPE;
  for (tree field = TYPE_FIELDS(type); field && !holds_union; field = DECL_CHAIN(field)) {
    tree inner = strip_array_types(TREE_TYPE(field));
    holds_union = TREE_CODE(inner) == UNION_TYPE || is_holder(inner);
  }
  if (!holds_union)
    return;
  holders->add(TYPE_MAIN_VARIANT(type));
  enroll(UNION_HOLDERS, TYPE_MAIN_VARIANT(type));
  if (current_function_decl)
    keep_members_apart();
}

static void mark_members(tree first, tree end, bool is_marked) {
  for (tree item = first; item != end; item = TREE_CHAIN(item))
    for (tree field = TYPE_FIELDS(TREE_VALUE(item)); field; field = DECL_CHAIN(field))
      if (TREE_CODE(field) == FIELD_DECL &&
          (INTEGRAL_TYPE_P(TREE_TYPE(field)) || AGGREGATE_TYPE_P(TREE_TYPE(field))))
        TREE_THIS_VOLATILE(field) = is_marked || is_volatile_member(field);
}

/* A type may be annotated after its use, so the header alone is a sign. */
static bool expects_annotations() {
  return ada_options.check || ada_options.sanitize || ada_options.annotation_files.count ||
         ada_options.observe || enrolled(ANNOTATED_TYPES) || enrolled(SUPPORT);
}

void keep_members_apart() {
  if (!expects_annotations())
    return;
  mark_members(enrolled(UNION_HOLDERS), marked, true);
  marked = enrolled(UNION_HOLDERS);
}

void release_members() {
  mark_members(enrolled(UNION_HOLDERS), NULL_TREE, false);
}

static bool is_truly_volatile(tree reference) {
  for (; handled_component_p(reference); reference = TREE_OPERAND(reference, 0))
    if (TYPE_QUALS(strip_array_types(TREE_TYPE(reference))) &
            (TYPE_QUAL_VOLATILE | TYPE_QUAL_ATOMIC) ||
        (TREE_CODE(reference) == COMPONENT_REF && is_volatile_member(TREE_OPERAND(reference, 1))))
      return true;
  if (tree array = counted_array(reference))
    return is_truly_volatile(array);
  return (DECL_P(reference) || REFERENCE_CLASS_P(reference)) && TREE_THIS_VOLATILE(reference);
}

static tree clear_mark(tree *node, int *enter, void *) {
  *enter = !TYPE_P(*node);
  if ((handled_component_p(*node) || counted_array(*node)) && TREE_THIS_VOLATILE(*node))
    TREE_THIS_VOLATILE(*node) = is_truly_volatile(*node);
  if (TREE_CODE(*node) == COMPOUND_LITERAL_EXPR)
    clear_false_volatility(&DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(*node)));
  return NULL_TREE;
}

void clear_false_volatility(tree *expression) {
  if (marked)
    walk_tree_without_duplicates(expression, clear_mark, nullptr);
}

struct refolding {
  hash_set<tree> visited;
  unsigned members = 0; /* of holders, met so far */
};

/* Bottom up, as the front end folds. */
static tree refold(tree *node, int *enter, void *data) {
  refolding *walk = static_cast<refolding *>(data);
  tree_code code = TREE_CODE(*node);
  *enter = !TYPE_P(*node) && !truth_value_p(code);
  walk->members += code == COMPONENT_REF && is_holder(TREE_TYPE(TREE_OPERAND(*node, 0)));
  if (!truth_value_p(code))
    return NULL_TREE;
  unsigned before = walk->members;
  for (int i = 0; i < TREE_OPERAND_LENGTH(*node); i++)
    walk_tree(&TREE_OPERAND(*node, i), refold, walk, &walk->visited);
  if (walk->members != before)
    *node = fold(*node);
  return NULL_TREE;
}

bool were_members_kept_apart() {
  return marked != NULL_TREE;
}

void merge_members(tree function) {
  refolding walk;
  push_cfun(DECL_STRUCT_FUNCTION(function));
  if (optimize)
    walk_tree(&DECL_SAVED_TREE(function), refold, &walk, &walk.visited);
  pop_cfun();
}
