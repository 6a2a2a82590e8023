#include "gcc/flow/designators.h"

enum { MOST_LINES = 8 };

static hash_set<tree> *designated;

tree first_named_field(tree record) {
  tree field = TYPE_FIELDS(record);
  while (field && DECL_UNNAMED_BIT_FIELD(field))
    field = DECL_CHAIN(field);
  return field;
}

/* What stands in the braces of `name = {...}` at LOCATION, without spaces. It is empty if a
   comment, a string or a directive might mislead. */
static const char *initializer_text(location_t location) {
  expanded_location start = expand_location(location);
  ada_text text = {};
  int depth = 0;
  for (int i = 0; start.file && start.column > 0 && i < MOST_LINES; i++) {
    auto line = source_line(start.file, start.line + i);
    for (size_t at = i ? 0 : start.column - 1; at < line.length(); at++) {
      char next = line[static_cast<int>(at)];
      depth += (next == '{') - (next == '}');
      if (next == '}' && !depth)
        return ada_string(&text);
      if (depth ? strchr("/\"#", next) != nullptr : !ISIDNUM(next) && !ISSPACE(next) && next != '=')
        return "";
      if (depth && !ISSPACE(next))
        ada_append(&text, "%c", next);
    }
  }
  return "";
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

static void note_inside(tree value, const char *text) {
  if (TREE_CODE(value) != CONSTRUCTOR)
    return;
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++)
    note_inside(CONSTRUCTOR_ELT(value, i)->value, text);
  tree first =
      RECORD_OR_UNION_TYPE_P(TREE_TYPE(value)) ? first_named_field(TREE_TYPE(value)) : NULL_TREE;
  for (const char *after = "=.["; first && DECL_NAME(first) && *after; after++)
    if (strstr(text, ada_format(".%s%c", IDENTIFIER_POINTER(DECL_NAME(first)), *after)))
      designated->add(value);
}

void note_designators(tree constructor, location_t location) {
  if (!designated)
    designated = new hash_set<tree>;
  if (!from_macro_expansion_at(location) && is_one_path(constructor))
    note_inside(constructor, initializer_text(location));
}

bool is_designated(tree constructor) {
  return designated && designated->contains(constructor);
}
