#include "gcc/bindings/macros.h"

#include "gcc/base/registry.h"
#include "gcc/bindings/braces.h"
#include "gcc/bindings/expansion.h"
#include "gcc/bindings/headers.h"
#include "gcc/bindings/includes.h"
#include "gcc/bindings/macro_profiles.h"
#include "gcc/bindings/wrappers.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"

extern "C" {
#include "core/base/options.h"
}

static const char profile_prefix[] = "ada_annotation_macro_";

/* One macro, while it is read. */
struct reading {
  file_scope &scope;
  const macro &item;
  const cpp_macro *definition;
  tree profile; /* what ADA_MACRO declared, or null */
  token_run body;
  bool may_wrap;
};

tree macro_of_profile(tree decl) {
  const char *name = TREE_CODE(decl) == FUNCTION_DECL ? IDENTIFIER_POINTER(DECL_NAME(decl)) : "";
  return strncmp(name, profile_prefix, strlen(profile_prefix)) == 0
             ? get_identifier(name + strlen(profile_prefix))
             : NULL_TREE;
}

static tree profile_of(file_scope &scope, tree name) {
  tree identifier =
      maybe_get_identifier(ada_format("%s%s", profile_prefix, IDENTIFIER_POINTER(name)));
  tree *decl = identifier ? scope.names.get(identifier) : nullptr;
  return decl ? *decl : NULL_TREE;
}

static ada_declaration *refused(const reading &at, const char *why) {
  return left_out(at.item.name, at.item.location, why);
}

static ada_declaration *addition(const reading &at, ada_declaration_kind kind, tree type) {
  ada_declaration *made = new_declaration(kind, at.item.name, at.item.location);
  describe_object(made, keep(type));
  made->subtype = read_subtype(type);
  made->is_addition = true;
  return made;
}

/* `(*(volatile unsigned *)0x1000)`, or a member of a block at such an address. */
static ada_declaration *read_placed(const reading &at) {
  operand object = evaluate_run(at.scope, at.body);
  if (!object.is_lvalue || !object.address || !has_size(object.type) ||
      TREE_CODE(object.type) == FUNCTION_TYPE ||
      tree_to_uhwi(object.address) & (TYPE_ALIGN_UNIT(object.type) - 1))
    return nullptr;
  ada_declaration *made = addition(at, ADA_D_PLACED, object.type);
  made->value = value_of(object.address);
  return made;
}

/* `(*__errno_location ())` */
static ada_declaration *read_designated(const reading &at) {
  token_run run = without_parentheses(at.body);
  if (!run.starts_with(CPP_MULT))
    return nullptr;
  run = without_parentheses({run.first + 1, run.end});
  tree *function = run.length() == 3 && run.starts_with(CPP_NAME)
                       ? at.scope.names.get(identifier_of(*run.first))
                       : nullptr;
  tree type = evaluate_run(at.scope, at.body).type;
  if (!function || TREE_CODE(*function) != FUNCTION_DECL || !TREE_PUBLIC(*function) ||
      DECL_DECLARED_INLINE_P(*function) || !type || !has_size(type) || TYPE_VOLATILE(type) ||
      TYPE_ATOMIC(type) || TREE_CODE(type) == ARRAY_TYPE || TREE_CODE(type) == FUNCTION_TYPE)
    return nullptr;
  ada_declaration *made = addition(at, ADA_D_DESIGNATED, type);
  made->symbol = read_function(*function)->symbol;
  return made;
}

/* With ADA_MACRO, `()` says that there is no parameter. */
static tree declared_profile(tree decl) {
  tree type = TREE_TYPE(decl);
  return prototype_p(type) ? type : build_function_type_list(TREE_TYPE(type), NULL_TREE);
}

static ada_declaration *wrapped(const reading &at, tree profile, wrapped_form form) {
  if (!at.profile && !is_included(at.item.location))
    return refused(at, "the wrappers cannot include its file");
  ada_declaration *made = wrap(at.item.name, at.item.location, profile, form);
  if (made->kind == ADA_D_FUNCTION && at.profile)
    describe_function(made, at.profile);
  for (unsigned i = 0; !at.profile && at.definition->fun_like && i < at.definition->paramc; i++)
    ADA_PUSH(
        made->parameter_names,
        ada_format("%s", reinterpret_cast<const char *>(NODE_NAME(at.definition->parm.params[i]))));
  return made;
}

/* Braces, or a compound literal. */
static ada_declaration *read_initializer(const reading &at) {
  token_run braces = without_parentheses(at.body);
  tree type = take_cast(at.scope, braces);
  if (!is_enclosed(braces, CPP_OPEN_BRACE) || (!type && !at.body.starts_with(CPP_OPEN_BRACE)))
    return nullptr;
  type = type         ? type
         : at.profile ? TREE_TYPE(TREE_TYPE(at.profile))
                      : type_named_by_initializer(at.scope, at.item.name);
  if (!type)
    return refused(at, "it is an initializer whose type only ADA_MACRO can give");
  initial_value value = read_braces(at.scope, type, braces);
  if (value.bytes) {
    ada_declaration *made = addition(at, ADA_D_INITIALIZER, type);
    made->text = value.bytes;
    made->length = made->subtype->type->size;
    return made;
  }
  if (!at.may_wrap || !(value.is_valid || at.profile) || !RECORD_OR_UNION_TYPE_P(type))
    return refused(at, "it is an initializer of more than numbers");
  return wrapped(at, build_function_type_list(type, NULL_TREE), WRAPS_INITIALIZER);
}

static ada_declaration *read_with_profile(const reading &at) {
  if (!at.may_wrap)
    return refused(at, "it needs `ada-spec-wrappers`");
  tree profile = declared_profile(at.profile);
  if (!at.definition->fun_like)
    return wrapped(at, profile,
                   type_num_arguments(profile) ? WRAPS_CALL_OF_MACRO : WRAPS_EXPRESSION);
  bool is_initializer = at.body.starts_with(CPP_OPEN_BRACE) && !VOID_TYPE_P(TREE_TYPE(profile));
  return wrapped(at, profile, is_initializer ? WRAPS_CALL_OF_INITIALIZER : WRAPS_CALL_OF_MACRO);
}

static ada_declaration *read_with_parameters(const reading &at) {
  if (!at.may_wrap)
    return refused(at, "it is a macro with parameters");
  tree profile = at.definition->variadic
                     ? NULL_TREE
                     : infer_profile(at.scope, at.body, at.definition->paramc, true);
  return profile ? wrapped(at, profile, WRAPS_CALL_OF_MACRO)
                 : refused(at, "it is a macro whose profile only ADA_MACRO can give");
}

static ada_declaration *read_without_parameters(const reading &at) {
  operand value = evaluate(at.scope, at.body.first);
  if (value.value)
    return read_constant(at.item.name, at.item.location, value);
  for (auto read : {read_placed, read_designated, read_initializer})
    if (ada_declaration *made = read(at))
      return made;
  if (at.profile)
    return read_with_profile(at);
  tree profile = at.may_wrap ? infer_profile(at.scope, at.body, 0, false) : NULL_TREE;
  return profile ? wrapped(at, profile, WRAPS_EXPRESSION)
                 : refused(at, "it is no number, character or string constant");
}

/* Returns false for one that expands to nothing, or to its own name. */
static bool read_macro(expander &macros, file_scope &scope, macro &item) {
  reading at = {scope,
                item,
                macro_named(item.name),
                profile_of(scope, item.name),
                {},
                ada_options.spec_wrappers_file && !item.binding->package};
  bool is_call = at.definition->fun_like;
  auto_vec<cpp_token> tokens;
  if (is_call && !at.may_wrap) {
    item.declaration = at.profile ? read_with_profile(at) : read_with_parameters(at);
    return true;
  }
  if (!macros.expand(item.name, tokens)) {
    item.declaration = refused(at, "its expansion is too long");
    return true;
  }
  at.body = run_of(tokens);
  tree only_name = at.body.length() == 1 ? identifier_of(tokens[0]) : NULL_TREE;
  if ((!at.body.length() && !at.profile) || only_name == item.name)
    return false;
  tree *decl = only_name && !is_call ? scope.names.get(only_name) : nullptr;
  if (!is_call)
    item.alias_of =
        decl && VAR_OR_FUNCTION_DECL_P(*decl) ? *decl : evaluate_type(scope, tokens.address());
  if (item.alias_of)
    return true;
  item.declaration = !is_call     ? read_without_parameters(at)
                     : at.profile ? read_with_profile(at)
                                  : read_with_parameters(at);
  if (macros.has_failed(tokens) && !(at.profile && item.declaration->wrapper))
    item.declaration = refused(at, is_call ? "it is a macro whose profile only ADA_MACRO can give"
                                           : "it is no number, character or string constant");
  return true;
}

static bool check_profile(file_scope &scope, tree name, tree decl) {
  const cpp_macro *definition = macro_named(name);
  location_t location = location_of_entity(decl);
  /* What is a macro with one library can be a function with another. */
  if (!definition && !scope.names.get(name) && !scope.enumerators.get(name) &&
      !cpp_get_options(parse_in)->preprocessed)
    ada_error(location, "ada-spec", "`%s` is no macro at the end of the unit",
              IDENTIFIER_POINTER(name));
  if (!definition)
    return false;
  int count = type_num_arguments(TREE_TYPE(decl));
  int fixed = definition->fun_like ? definition->paramc - definition->variadic : count;
  if (!stdarg_p(TREE_TYPE(decl)) && (definition->variadic ? count >= fixed : count == fixed))
    return true;
  if (stdarg_p(TREE_TYPE(decl)))
    ada_error(location, "ada-spec", "the profile of `%s` must give each parameter a type",
              IDENTIFIER_POINTER(name));
  else
    ada_error(location, "ada-spec", "the macro `%s` takes %s%d argument%s, and its profile has %d",
              IDENTIFIER_POINTER(name), definition->variadic ? "at least " : "", fixed,
              fixed == 1 ? "" : "s", count);
  ada_note(definition->line, "the macro is defined here");
  return false;
}

static bool is_bound(location_t location, void *unit) {
  return binding_at(static_cast<ada_unit *>(unit), location);
}

void read_macros(ada_unit *unit, file_scope &scope, const vec<tree> &profiles,
                 auto_vec<macro> &macros) {
  auto_vec<tree> names;
  list_macros(is_bound, unit, names);
  for (tree decl : profiles) {
    tree name = macro_of_profile(decl);
    if (!check_profile(scope, name, decl))
      scope.names.remove(DECL_NAME(decl));
    else if (!is_bound(macro_named(name)->line, unit) && !names.contains(name))
      names.safe_push(name);
  }
  expander expansion;
  for (tree name : names) {
    const cpp_macro *definition = macro_named(name);
    ada_binding *binding = binding_at(unit, definition->line);
    macro item = {name, definition->line, binding ? binding : &unit->own, NULL_TREE, nullptr};
    if ((definition->count || profile_of(scope, name)) && read_macro(expansion, scope, item))
      macros.safe_push(item);
  }
}
