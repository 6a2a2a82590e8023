#include "gcc/bindings/bindings.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/bindings/declared.h"
#include "gcc/bindings/entities.h"
#include "gcc/bindings/headers.h"
#include "gcc/bindings/macros.h"

static tree handle_choice_names(tree *node, tree, tree arguments, int, bool *no_add) {
  *no_add = true;
  if (!is_cxx())
    enroll(CHOICE_NAMES, TREE_VALUE(arguments), *node);
  return NULL_TREE;
}

void register_choice_names() {
  attribute_spec *spec = new attribute_spec();
  spec->name = "ada_choice_names";
  spec->min_length = spec->max_length = 1;
  spec->handler = handle_choice_names;
  register_attribute(spec);
}

static void add_written_choices(ada_unit *unit) {
  for (tree item = enrolled(CHOICE_NAMES); item; item = TREE_CHAIN(item))
    if (const char *text =
            TREE_TYPE(TREE_VALUE(item)) ? string_argument(TREE_VALUE(item)) : nullptr)
      ADA_PUSH(unit->written_choices,
               ada_written_choices{location_of_entity(TREE_PURPOSE(item)), text});
}

static void enter(file_scope &scope, tree entity) {
  if (DECL_P(entity)) {
    scope.names.put(DECL_NAME(entity), entity);
    return;
  }
  if (TYPE_IDENTIFIER(entity))
    scope.tags.put(TYPE_IDENTIFIER(entity), entity);
  for (tree item = TREE_CODE(entity) == ENUMERAL_TYPE ? TYPE_VALUES(entity) : NULL_TREE; item;
       item = TREE_CHAIN(item)) {
    scope.enumerators.put(TREE_PURPOSE(item), item);
    scope.enums.put(TREE_PURPOSE(item), entity);
  }
}

static ada_declaration *read_entity(tree entity, hash_set<tree> &not_inline) {
  if (VAR_P(entity))
    return read_variable(entity);
  if (TREE_CODE(entity) == FUNCTION_DECL) {
    /* A library that declares a function, and later defines it inline, has it too. */
    bool is_only_inline = DECL_DECLARED_INLINE_P(entity) && !not_inline.contains(entity) &&
                          (DECL_EXTERNAL(entity) || !TREE_PUBLIC(entity));
    return is_only_inline ? left_out(DECL_NAME(entity), location_of_entity(entity), "it is inline")
                          : read_function(entity);
  }
  ada_declaration *made = new_declaration(ADA_D_TYPE, NULL_TREE, location_of_entity(entity));
  made->subtype = read_subtype(DECL_P(entity) ? TREE_TYPE(entity) : entity);
  made->alignment = DECL_P(entity) ? TYPE_ALIGN_UNIT(TREE_TYPE(entity)) : 0;
  return made;
}

/* As if it were a typedef. */
static ada_declaration *read_type_macro(const macro &item) {
  ada_subtype *named = ADA_NEW(ada_subtype);
  *named = *read_subtype(item.alias_of);
  named->parent = read_subtype(item.alias_of);
  named->name = identifier_text(item.name);
  named->location = item.location;
  ada_declaration *made = new_declaration(ADA_D_TYPE, NULL_TREE, item.location);
  made->subtype = named;
  return made;
}

/* Null if it only repeats an enumerator. */
static ada_declaration *read_macro(const macro &item, file_scope &scope,
                                   hash_set<tree> &not_inline) {
  if (item.why_left_out)
    return left_out(item.name, item.location, item.why_left_out);
  if (item.alias_of && TYPE_P(item.alias_of))
    return read_type_macro(item);
  if (item.alias_of) {
    ada_declaration *alias = read_entity(item.alias_of, not_inline);
    alias->name = identifier_text(item.name);
    return alias;
  }
  tree *enumerator = scope.enumerators.get(item.name);
  if (enumerator && TREE_CODE(item.value.value) == INTEGER_CST &&
      tree_int_cst_equal(enumerator_value(*enumerator), item.value.value))
    return nullptr;
  ada_declaration *made = read_constant(item.name, item.location, item.value);
  made->hides_enumerator = enumerator != nullptr;
  return made;
}

/* A program that names a function or a variable gets the macro of that name, if there is one. */
static void add_declarations(ada_unit *unit) {
  auto_vec<sighting> sightings;
  file_scope scope;
  hash_set<tree> not_inline;
  sightings_in_order(sightings);
  for (const sighting &seen : sightings) {
    enter(scope, seen.entity);
    if (!seen.is_inline)
      not_inline.add(seen.entity);
  }
  auto_vec<macro> macros;
  hash_set<tree> done;
  read_macros(unit, scope, macros);
  for (const macro &item : macros)
    if (item.alias_of)
      done.add(item.name);
  for (const sighting &seen : sightings) {
    tree entity = seen.entity;
    ada_binding *binding =
        binding_at(unit, DECL_P(entity) ? seen.location : location_of_entity(entity));
    if (binding && !done.add(DECL_P(entity) ? DECL_NAME(entity) : entity))
      ADA_PUSH(binding->declarations, read_entity(entity, not_inline));
  }
  for (const macro &item : macros)
    if (const ada_declaration *declaration = read_macro(item, scope, not_inline))
      ADA_PUSH(binding_at(unit, item.location)->declarations, declaration);
}

static const ada_declaration *function_of(ada_handle overrider) {
  tree decl = as_tree(overrider);
  ada_declaration *function = read_function(decl);
  if (DECL_DECLARED_INLINE_P(decl) && DECL_EXTERNAL(decl))
    function->symbol = nullptr;
  return function;
}

static bool designates_volatile(const ada_type *pointer) {
  tree target = TREE_TYPE(as_tree(pointer->handle));
  return TYPE_VOLATILE(target) || TYPE_ATOMIC(target);
}

bool read_bindings(ada_unit *unit) {
  unit->function_of = function_of;
  unit->designates_volatile = designates_volatile;
  if (!ada_binds_headers())
    return true;
  if (!match_headers(unit))
    return false;
  if (cpp_get_options(parse_in)->preprocessed)
    ada_caution(0, "ada-spec", "the Ada spec lacks the macros, since this unit was preprocessed");
  add_declarations(unit);
  add_written_choices(unit);
  return true;
}
