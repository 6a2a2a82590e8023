#include "gcc/passes/initializers.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/references.h"

enum { MOST_LINES_SEARCHED = 8 };

typedef hash_map<int_hash<location_t, UNKNOWN_LOCATION>, initializer> initializer_map;

static initializer_map &initializers() {
  static initializer_map *instance = new initializer_map;
  return *instance;
}

static bool has_designator(const char *line, const char *name) {
  for (const char *dot = strchr(line, '.'); dot; dot = strchr(dot + 1, '.')) {
    const char *start = dot + 1 + strspn(dot + 1, " \t");
    if (strncmp(start, name, strlen(name)) == 0 && !ISIDNUM(start[strlen(name)]))
      return true;
  }
  return false;
}

/* The front end makes the same tree of `{0}` and `{.first = 0}`, so only the source can tell. */
static bool is_designated(tree field, location_t location) {
  expanded_location start = expand_location(location);
  for (int i = 0; DECL_NAME(field) && start.file && i < MOST_LINES_SEARCHED; i++) {
    char_span span = source_line(start.file, start.line + i);
    if (!span)
      break;
    char *line = ada_format("%.*s", static_cast<int>(span.length()), span.get_buffer());
    line += i ? 0 : MIN(strlen(line), static_cast<size_t>(MAX(start.column - 1, 0)));
    char *end = strchr(line, ';');
    if (end)
      *end = 0;
    if (has_designator(line, IDENTIFIER_POINTER(DECL_NAME(field))))
      return true;
    if (end)
      break;
  }
  return false;
}

static tree first_named_field(tree record) {
  tree field = TYPE_FIELDS(record);
  while (field && DECL_UNNAMED_BIT_FIELD(field))
    field = DECL_CHAIN(field);
  return field;
}

/* Whether VALUE is what `{0}` or `{}` gives. */
static bool is_blank(tree value, location_t location) {
  if (TREE_CODE(value) != CONSTRUCTOR)
    return CONSTANT_CLASS_P(value) && TREE_CODE(value) != STRING_CST && initializer_zerop(value);
  if (CONSTRUCTOR_NELTS(value) != 1)
    return CONSTRUCTOR_NELTS(value) == 0;
  tree index = CONSTRUCTOR_ELT(value, 0)->index;
  bool is_field = index && TREE_CODE(index) == FIELD_DECL;
  return (!is_field || index == first_named_field(TREE_TYPE(value))) &&
         is_blank(CONSTRUCTOR_ELT(value, 0)->value, location) &&
         !(is_field && is_designated(index, location));
}

static bool is_zero_initializer(tree value, location_t location) {
  return TREE_CODE(value) == CONSTRUCTOR && CONSTRUCTOR_NELTS(value) && is_blank(value, location);
}

/* A copy of VALUE with `{}` for each `{0}` that would choose a variant or a discriminant. */
static tree without_blanks(tree value, location_t location, bool *has_blanks) {
  if (TREE_CODE(value) == COMPOUND_LITERAL_EXPR &&
      !ada_constraint_of(read_subtype(TREE_TYPE(value))) &&
      DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(value)))
    value = DECL_INITIAL(COMPOUND_LITERAL_EXPR_DECL(value));
  if (TREE_CODE(value) != CONSTRUCTOR)
    return value;
  vec<constructor_elt, va_gc> *elements = nullptr;
  bool is_dropped = is_zero_initializer(value, location);
  *has_blanks |= is_dropped;
  for (unsigned i = 0; !is_dropped && i < CONSTRUCTOR_NELTS(value); i++)
    CONSTRUCTOR_APPEND_ELT(elements, CONSTRUCTOR_ELT(value, i)->index,
                           without_blanks(CONSTRUCTOR_ELT(value, i)->value, location, has_blanks));
  return build_constructor(TREE_TYPE(value), elements);
}

tree note_initializer(tree value, location_t location) {
  initializer item = {NULL_TREE, false};
  item.constructor = keep(without_blanks(value, location, &item.has_blanks));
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
