#include "gcc/bindings/bindings.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/bindings/declared.h"
#include "gcc/bindings/entities.h"
#include "gcc/bindings/headers.h"
#include "gcc/bindings/expansion.h"
#include "gcc/bindings/includes.h"
#include "gcc/bindings/macros.h"
#include "gcc/bindings/meanings.h"
#include "gcc/bindings/parameters.h"
#include "gcc/bindings/wrappers.h"

extern "C" {
#include "core/base/options.h"
}

/* Null in a plain spec. */
static file_scope *final_scope;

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

static ada_declaration *read_entity(tree entity, tree name, const ada_binding *binding,
                                    hash_set<tree> &not_inline) {
  if (VAR_P(entity))
    return read_variable(entity);
  if (TREE_CODE(entity) == FUNCTION_DECL) {
    /* A library that declares a function, and later defines it inline, has it too. */
    bool is_only_inline = DECL_DECLARED_INLINE_P(entity) && !not_inline.contains(entity) &&
                          (DECL_EXTERNAL(entity) || !TREE_PUBLIC(entity));
    if ((is_only_inline || !TREE_PUBLIC(entity)) && ada_options.spec_wrappers_file &&
        !binding->package)
      return wrap_function(name, entity);
    return is_only_inline ? left_out(DECL_NAME(entity), location_of_entity(entity), "it is inline")
                          : read_function(entity);
  }
  return read_type_declaration(entity);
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
  if (item.alias_of && TYPE_P(item.alias_of))
    return read_type_macro(item);
  if (item.alias_of) {
    ada_declaration *alias = read_entity(item.alias_of, item.name, item.binding, not_inline);
    alias->name = identifier_text(item.name);
    return alias;
  }
  ada_declaration *made = item.declaration;
  tree *enumerator = scope.enumerators.get(item.name);
  if (enumerator && made->value && !made->is_addition &&
      mpz_cmp(value_of(enumerator_value(*enumerator)), made->value) == 0)
    return nullptr;
  made->hides_enumerator = enumerator != nullptr;
  return made;
}

/* A program that names a function or a variable gets the macro of that name, if there is one. A
   macro with parameters stands for the function that it hides (C11 7.1.4), so that one stays. */
static bool replaces_declaration(const macro &item) {
  return item.alias_of ||
         (item.declaration->kind != ADA_D_LEFT_OUT && !macro_named(item.name)->fun_like);
}

static void add_declarations(ada_unit *unit) {
  auto_vec<sighting> sightings;
  file_scope &scope = *(final_scope = new file_scope);
  hash_set<tree> not_inline;
  auto_vec<tree> profiles;
  sightings_in_order(sightings);
  for (const sighting &seen : sightings) {
    enter(scope, seen.entity);
    if (!seen.is_inline)
      not_inline.add(seen.entity);
    if (macro_of_profile(seen.entity))
      profiles.safe_push(seen.entity);
  }
  auto_vec<macro> macros;
  hash_set<tree> done;
  hash_set<tree> functions;
  read_macros(unit, scope, profiles, macros);
  for (const macro &item : macros)
    if (replaces_declaration(item))
      done.add(item.name);
  for (const sighting &seen : sightings) {
    tree entity = seen.entity;
    tree name = DECL_P(entity) ? DECL_NAME(entity) : NULL_TREE;
    ada_binding *binding = binding_at(unit, name ? seen.location : location_of_entity(entity));
    if (!binding || macro_of_profile(entity) || done.add(name ? name : entity))
      continue;
    const ada_declaration *declaration = read_entity(entity, name, binding, not_inline);
    ADA_PUSH(binding->declarations, declaration);
    if (declaration->kind == ADA_D_FUNCTION)
      functions.add(name);
  }
  for (const macro &item : macros)
    if (const ada_declaration *declaration =
            functions.contains(item.name) && macro_named(item.name)->fun_like
                ? nullptr
                : read_macro(item, scope, not_inline))
      ADA_PUSH(item.binding->declarations, declaration);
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

static bool is_constant(const ada_member *member) {
  return member->handle && TREE_READONLY(as_tree(member->handle));
}

static bool means_another(const char *name, const char *other) {
  return final_scope && has_another_meaning(*final_scope, name, other);
}

bool read_bindings(ada_unit *unit) {
  unit->function_of = function_of;
  unit->designates_volatile = designates_volatile;
  unit->is_constant = is_constant;
  unit->means_another = means_another;
  unit->parameter_names = parameter_names;
  unit->place_of = place_of;
  unit->is_included = is_included;
  if (!ada_binds_headers())
    return true;
  if (!match_headers(unit))
    return false;
  if (cpp_get_options(parse_in)->preprocessed)
    ada_caution(0, "ada-spec", "the Ada spec lacks the macros, since this unit was preprocessed");
  if (ada_options.spec_wrappers_file)
    unit->wrappers_preamble = read_preamble(binding_of_file(unit, main_input_filename));
  add_declarations(unit);
  add_written_choices(unit);
  return !seen_error();
}
