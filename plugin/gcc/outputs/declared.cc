#include "gcc/outputs/declared.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"

extern "C" {
#include "core/base/options.h"
}

static bool leads_to_annotated_record(tree type) {
  while (POINTER_TYPE_P(type) || TREE_CODE(type) == ARRAY_TYPE)
    type = TREE_TYPE(type);
  return contains_annotated_record(type);
}

static bool takes_or_returns_annotated_record(tree function) {
  for (tree item = TYPE_ARG_TYPES(TREE_TYPE(function)); item; item = TREE_CHAIN(item))
    if (leads_to_annotated_record(TREE_VALUE(item)))
      return true;
  return leads_to_annotated_record(TREE_TYPE(TREE_TYPE(function)));
}

void note_function(tree function) {
  if ((ada_options.spec_file || pch_file) && TREE_PUBLIC(function))
    enroll(DECLARED_FUNCTIONS, function);
}

static void add_functions(ada_unit *unit) {
  auto_vec<tree> items;
  hash_set<tree> seen;
  enrolled_in_order(DECLARED_FUNCTIONS, items);
  for (tree item : items) {
    tree decl = TREE_VALUE(item);
    /* An inline definition makes no symbol. */
    if (seen.add(DECL_NAME(decl)) || (DECL_DECLARED_INLINE_P(decl) && DECL_EXTERNAL(decl)) ||
        !takes_or_returns_annotated_record(decl))
      continue;
    const char *symbol = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl));
    ada_function function = {identifier_text(DECL_NAME(decl)),
                             symbol + (*symbol == '*'),
                             location_of_entity(decl),
                             read_type(TREE_TYPE(decl)),
                             {}};
    for (tree parameter = DECL_ARGUMENTS(decl); parameter; parameter = DECL_CHAIN(parameter))
      ADA_PUSH(function.parameter_names, identifier_text(DECL_NAME(parameter)));
    ADA_PUSH(unit->functions, function);
  }
}

static int in_order_of_declaration(const void *left, const void *right) {
  return static_cast<int>(DECL_UID(*static_cast<const tree *>(left)) -
                          DECL_UID(*static_cast<const tree *>(right)));
}

static void add_typedefs(ada_unit *unit, tree type) {
  auto_vec<tree> typedefs;
  for (tree variant = type; variant; variant = TYPE_NEXT_VARIANT(variant)) {
    tree decl = typedef_of(variant);
    if (decl && TREE_TYPE(decl) == variant && !decl_function_context(decl))
      typedefs.safe_push(decl);
  }
  typedefs.qsort(in_order_of_declaration);
  for (tree decl : typedefs)
    ADA_PUSH(unit->typedefs, read_subtype(TREE_TYPE(decl)));
}

ada_unit read_unit() {
  ada_unit unit = {};
  unit.file = main_input_filename;
  auto_vec<tree> items;
  hash_set<tree> seen;
  enrolled_in_order(ANNOTATED_TYPES, items);
  for (tree item : items) {
    const ada_type *type = read_type(TREE_VALUE(item));
    if (!type->is_annotated || seen.add(TREE_VALUE(item)))
      continue;
    ADA_PUSH(unit.types, type);
    add_typedefs(&unit, TREE_VALUE(item));
  }
  add_functions(&unit);
  return unit;
}
