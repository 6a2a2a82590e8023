#include "gcc/passes/designators.h"

static cpp_callbacks front_ends;

/* Where each name that is watched was last met. Identifiers that name a member are never freed. */
static hash_map<const cpp_hashnode *, location_t> *last_met;

static cpp_hashnode *node_of(tree identifier) {
  return CPP_HASHNODE(GCC_IDENT_TO_HT_IDENT(identifier));
}

static bool meet(const cpp_hashnode *name, location_t location) {
  location_t *last = last_met->get(name);
  if (last)
    *last = get_pure_location(expansion_point_location(location));
  return last != nullptr;
}

/* The flag that -Wc++-compat sets on `and` makes the lexer report a name, with no other effect. */
static bool on_diagnostic(cpp_reader *reader, cpp_diagnostic_level level, cpp_warning_reason reason,
                          rich_location *where, const char *format, va_list *arguments) {
  if (reason == CPP_W_CXX_OPERATOR_NAMES) {
    va_list copy;
    va_copy(copy, *arguments); // NOLINT(clang-analyzer-valist.Uninitialized): libcpp started it
    const char *name = va_arg(copy, const char *);
    va_end(copy);
    if (meet(node_of(get_identifier(name)), where->get_loc()))
      return false;
  }
  return front_ends.diagnostic(reader, level, reason, where, format, arguments);
}

/* A macro's tokens were lexed when it was defined. */
static void on_macro(cpp_reader *reader, location_t location, cpp_hashnode *node) {
  const cpp_macro *macro = cpp_user_macro_p(node) ? node->value.macro : nullptr;
  for (unsigned i = 1; macro && macro->kind == cmk_macro && i < macro->count; i++) {
    const cpp_token *token = macro->exp.tokens + i;
    if (token->type == CPP_NAME && token[-1].type == CPP_DOT)
      meet(token->val.node.node, location);
  }
  if (front_ends.used)
    front_ends.used(reader, location, node);
}

static void watch(tree identifier) {
  if (!last_met) {
    last_met = new hash_map<const cpp_hashnode *, location_t>;
    front_ends = *cpp_get_callbacks(parse_in);
    cpp_get_callbacks(parse_in)->diagnostic = on_diagnostic;
    cpp_get_callbacks(parse_in)->used = on_macro;
  }
  cpp_hashnode *node = node_of(identifier);
  if (node->flags & NODE_DIAGNOSTIC)
    return;
  node->flags |= NODE_DIAGNOSTIC | NODE_WARN_OPERATOR;
  last_met->put(node, UNKNOWN_LOCATION);
}

tree first_named_field(tree record) {
  tree field = TYPE_FIELDS(record);
  while (field && DECL_UNNAMED_BIT_FIELD(field))
    field = DECL_CHAIN(field);
  return field;
}

static void watch_inside(tree type, hash_set<tree> &seen) {
  if (!RECORD_OR_UNION_TYPE_P(type) || seen.add(TYPE_MAIN_VARIANT(type)))
    return;
  tree first = first_named_field(type);
  if (first && DECL_NAME(first))
    watch(DECL_NAME(first));
  for (tree field = first; field; field = DECL_CHAIN(field))
    if (field == first || !DECL_NAME(field) || TREE_CODE(TREE_TYPE(field)) == UNION_TYPE)
      watch_inside(TREE_TYPE(field), seen);
}

/* A precompiled header would keep the flags, but not this file's table. */
void watch_designators(tree type) {
  hash_set<tree> seen;
  if (!pch_file)
    watch_inside(type, seen);
}

/* No constructor has a use for that flag, and a copy keeps it. */
bool is_designated(tree constructor) {
  return TREE_DEPRECATED(constructor);
}

static void mark_inside(tree value, location_t start) {
  if (TREE_CODE(value) != CONSTRUCTOR)
    return;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++)
    mark_inside(CONSTRUCTOR_ELT(value, i)->value, start);
  tree first =
      RECORD_OR_UNION_TYPE_P(TREE_TYPE(value)) ? first_named_field(TREE_TYPE(value)) : NULL_TREE;
  location_t *last = first && DECL_NAME(first) ? last_met->get(node_of(DECL_NAME(first))) : nullptr;
  TREE_DEPRECATED(value) = last && *last > start;
}

/* Among several objects, nothing says whose member was named. */
static bool is_one_path(tree value) {
  unsigned inner = 0;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++) {
    tree element = CONSTRUCTOR_ELT(value, i)->value;
    if (TREE_CODE(element) == CONSTRUCTOR ? inner++ || !is_one_path(element)
                                          : !CONSTANT_CLASS_P(element))
      return false;
  }
  return true;
}

void mark_designators(tree variable) {
  location_t start = DECL_SOURCE_LOCATION(variable);
  tree value = DECL_INITIAL(variable);
  if (last_met && value && TREE_CODE(value) == CONSTRUCTOR && !from_macro_expansion_at(start) &&
      is_one_path(value))
    mark_inside(value, get_pure_location(start));
}
