#include "gcc/bindings/declared.h"

#include "gcc/base/registry.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/bindings/entities.h"
#include "gcc/bindings/headers.h"
#include "gcc/bindings/macros.h"
#include "gcc/bindings/parameters.h"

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

/* Our macros declare things only to have something to annotate. */
static bool is_scaffolding(tree entity) {
  tree name = DECL_P(entity) ? DECL_NAME(entity) : TYPE_IDENTIFIER(entity);
  return name && (id_equal(name, "ada_no_plugin") ||
                  strncmp(IDENTIFIER_POINTER(name), "ada_annotation_", 15) == 0);
}

static bool is_wanted(tree entity) {
  if (TREE_CODE(entity) == FUNCTION_DECL && TREE_PUBLIC(entity))
    return ada_options.spec_file || pch_file;
  if ((!ada_binds_headers() && !ada_options.records_file && !pch_file) || is_scaffolding(entity))
    return false;
  if (TYPE_P(entity))
    return !current_function_decl;
  return DECL_NAME(entity) && DECL_FILE_SCOPE_P(entity) &&
         (VAR_OR_FUNCTION_DECL_P(entity) || TREE_CODE(entity) == TYPE_DECL) &&
         (!current_function_decl || current_function_decl == entity);
}

/* A later declaration changes the location of the first, and can make it inline. */
void note_declaration(tree entity) {
  if (DECL_P(entity) && (ada_options.spec_file || pch_file))
    note_parameter_names(entity);
  if (!is_wanted(entity))
    return;
  bool is_inline = TREE_CODE(entity) == FUNCTION_DECL && DECL_DECLARED_INLINE_P(entity);
  uint64_t location = DECL_P(entity) ? DECL_SOURCE_LOCATION(entity) : UNKNOWN_LOCATION;
  enroll(DECLARATIONS, entity, build_int_cstu(uint64_type_node, 2 * location + is_inline));
}

void sightings_in_order(auto_vec<sighting> &sightings) {
  for (tree item = enrolled(DECLARATIONS); item; item = TREE_CHAIN(item)) {
    uint64_t code = tree_to_uhwi(TREE_PURPOSE(item));
    sightings.safe_push({TREE_VALUE(item), static_cast<location_t>(code / 2), code % 2 != 0});
  }
  sightings.reverse();
}

static void add_functions(ada_unit *unit) {
  auto_vec<sighting> sightings;
  hash_set<tree> done;
  sightings_in_order(sightings);
  for (const sighting &seen : sightings) {
    tree decl = seen.entity;
    /* An inline definition makes no symbol. */
    if (TREE_CODE(decl) == FUNCTION_DECL && TREE_PUBLIC(decl) && !done.add(DECL_NAME(decl)) &&
        !(DECL_DECLARED_INLINE_P(decl) && DECL_EXTERNAL(decl)) && !macro_of_profile(decl) &&
        takes_or_returns_annotated_record(decl))
      ADA_PUSH(unit->functions, read_function(decl));
  }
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
    if (!type->is_annotated || seen.add(as_tree(type->handle)))
      continue;
    ADA_PUSH(unit.types, type);
    add_typedefs(&unit, as_tree(type->handle));
  }
  add_functions(&unit);
  return unit;
}

ada_declarations read_record_types() {
  ada_declarations types = {};
  auto_vec<sighting> sightings;
  hash_set<tree> done;
  sightings_in_order(sightings);
  for (const sighting &seen : sightings) {
    tree type = TREE_CODE(seen.entity) == TYPE_DECL ? TREE_TYPE(seen.entity) : seen.entity;
    if (RECORD_OR_UNION_TYPE_P(type) && COMPLETE_TYPE_P(type) && !done.add(seen.entity) &&
        ada_is_record(read_type(type)))
      ADA_PUSH(types, read_type_declaration(seen.entity));
  }
  return types;
}
