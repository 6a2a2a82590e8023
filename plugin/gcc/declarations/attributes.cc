#include "gcc/declarations/attributes.h"

#include "gcc/base/diagnostics.h"
#include "gcc/frontend/merging.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/derive.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/proxy.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/declarations/decoding.h"

extern "C" {
#include "core/rules/constraints.h"
#include "core/rules/derivation.h"
#include "core/rules/overrides.h"
}

struct annotation_site {
  tree target;
  ada_target place;
  location_t location;
  tree encoded;
  ada_annotation *annotation;
  proxy_target outside;
};

static tree declared_type(tree decl) {
  return TREE_CODE(decl) == TYPE_DECL && DECL_ORIGINAL_TYPE(decl) ? DECL_ORIGINAL_TYPE(decl)
                                                                  : TREE_TYPE(decl);
}

/* Such an annotation is stored only with the type that the path starts from. */
static bool is_for_later_path(const annotation_site &site) {
  return site.outside.path && is_taken_by_other_path(site.target, site.encoded);
}

static const ada_annotation *find_earlier(const annotation_site &site) {
  ada_annotation_kind kind = site.annotation->kind;
  if (!is_for_later_path(site))
    return has_annotation(site.target, kind)
               ? ada_find_annotation(annotations_of(site.target), kind)
               : nullptr;
  ada_annotations all = path_annotations_of(site.outside.type);
  ADA_EACH (i, all)
    if (all.items[i]->kind == kind && ada_same_string(all.items[i]->path, site.outside.path))
      return all.items[i];
  return nullptr;
}

static bool is_first_of_its_kind(const annotation_site &site) {
  ada_annotation_kind kind = site.annotation->kind;
  const ada_annotation *earlier = ada_is_repeatable(kind) ? nullptr : find_earlier(site);
  if (earlier)
    ada_report_repeated(kind, site.location, earlier->location);
  return !earlier;
}

/* A constraint on an incomplete type has to wait for the end of the unit. */
static bool check_subtype(const annotation_site &site) {
  tree type = declared_type(site.target);
  bool is_designated = site.annotation->kind == ADA_A_CONSTRAINT && TREE_CODE(type) == POINTER_TYPE;
  type = is_designated ? TREE_TYPE(type) : type;
  if (!COMPLETE_TYPE_P(strip_array_types(type)) &&
      RECORD_OR_UNION_TYPE_P(strip_array_types(type))) {
    enroll(INCOMPLETE_VIEWS, type, site.encoded);
    return true;
  }
  ada_annotations alone = {};
  ADA_PUSH(alone, site.annotation);
  return !ada_is_erroneous(ada_declare_subtype(read_subtype(type), nullptr, site.location, alone,
                                               is_designated ? ADA_ON_OTHER : site.place));
}

static bool check_parent(const annotation_site &site) {
  return ada_check_parent(site.annotation->arguments.items[0].subtype, site.location);
}

static ada_profile_item profile_item(tree type) {
  bool is_pointer = TREE_CODE(type) == POINTER_TYPE;
  type = is_pointer ? TREE_TYPE(type) : type;
  tree plain = TYPE_MAIN_VARIANT(type);
  return {is_pointer,
          TYPE_READONLY(type) != 0,
          TREE_CODE(type) == BOOLEAN_TYPE,
          plain,
          identifier_text(TYPE_IDENTIFIER(plain)),
          TREE_CODE(type) == INTEGER_TYPE && TYPE_UNSIGNED(type) && TYPE_PRECISION(type) == 64};
}

static bool check_override(const annotation_site &site) {
  tree function = as_tree(site.annotation->arguments.items[1].function);
  tree profile = TREE_TYPE(function);
  TREE_USED(function) = 1;
  ada_overrider offered = {identifier_text(DECL_NAME(function)),
                           DECL_SOURCE_LOCATION(function),
                           decl_function_context(function) && !DECL_EXTERNAL(function),
                           stdarg_p(profile),
                           profile_item(TREE_TYPE(profile)),
                           {},
                           site.target,
                           spelling_of_type(site.target)};
  for (tree item = TYPE_ARG_TYPES(profile); item && item != void_list_node; item = TREE_CHAIN(item))
    ADA_PUSH(offered.parameters, profile_item(TREE_VALUE(item)));
  return ada_check_override(site.annotation, &offered);
}

static bool check(const annotation_site &site) {
  if (!ada_check_placement(site.annotation->kind, site.place, site.location) ||
      !ada_check_arguments(site.annotation) || !is_first_of_its_kind(site))
    return false;
  switch (site.annotation->kind) {
  case ADA_A_RANGE:
  case ADA_A_CONSTRAINT: return check_subtype(site);
  case ADA_A_DERIVE_CHECKED:
  case ADA_A_DERIVE_UNCHECKED: return check_parent(site);
  case ADA_A_DERIVED_FROM: {
    location_t where;
    if (!check_parent(site))
      return false;
    if (!is_frozen(site.target, &where))
      return true;
    ada_report_frozen(ADA_A_DERIVED_FROM, site.location, spelling_of_type(site.target), where);
    return false;
  }
  case ADA_A_OVERRIDE: return check_override(site);
  default: return true;
  }
}

static void store(const annotation_site &site) {
  bool is_later = is_for_later_path(site);
  if (site.outside.path)
    attach_path_annotation(site.outside.type, site.encoded);
  if (!is_later)
    attach_annotation(site.target, site.encoded);
  if (TYPE_P(site.target))
    enroll(ANNOTATED_TYPES, site.target);
  if (site.annotation->is_malformed)
    return;
  if (ada_needs_enclosing_type(site.annotation) &&
      (TYPE_P(site.target) || TREE_CODE(site.target) == FIELD_DECL))
    enroll(ENCLOSED, is_later ? site.outside.type : site.target, site.encoded);
  if (site.place == ADA_ON_TYPEDEF && site.annotation->kind >= ADA_A_KNOWN_DISCRIMINANTS) {
    tree type = declared_type(site.target);
    enroll(COMPLETE_TYPE_P(type) ? DEFERRED_SUBTYPES : INCOMPLETE_VIEWS, type, site.encoded);
  }
}

static void derive(annotation_site site) {
  tree decl = site.target;
  const ada_subtype *parent =
      site.annotation->is_malformed ? nullptr : site.annotation->arguments.items[0].subtype;
  if (!parent && site.place != ADA_ON_TYPEDEF)
    return;
  site.target = lay_out_derived(decl, parent ? parent->type : nullptr,
                                site.annotation->kind == ADA_A_DERIVE_CHECKED, site.location);
  if (site.target == error_mark_node)
    return;
  site.place = ADA_ON_STRUCT;
  TREE_TYPE(decl) = site.target;
  if (!is_cxx())
    note_union_holder(site.target);
  store(site);
  if (const ada_annotation *inherited =
          parent ? ada_inherited_constraint(site.annotation) : nullptr)
    attach_annotation(decl, encode_annotation(inherited));
}

/* An annotation of a type that landed on a declaration spoils that type, so that the annotations
   inside it raise no further errors. */
static tree victim_of(const annotation_site &site) {
  location_t where;
  if (!DECL_P(site.target) || TREE_CODE(site.target) == FIELD_DECL ||
      (site.annotation->kind > ADA_A_VARIANT_RECORD && site.annotation->kind != ADA_A_CASE))
    return site.target;
  tree type = TYPE_MAIN_VARIANT(TREE_TYPE(site.target));
  return RECORD_OR_UNION_TYPE_P(type) && !is_frozen(type, &where) ? type : site.target;
}

static ada_annotation_kind kind_named(tree name) {
  int kind = 0;
  while (!is_attribute_p(ada_attribute_name(static_cast<ada_annotation_kind>(kind)), name))
    kind++;
  return static_cast<ada_annotation_kind>(kind);
}

/* ADA_COMPUTE stands alone in a function whose one parameter is `self`. */
static bool takes_expressions(ada_annotation_kind kind, tree node) {
  tree function = current_function_decl;
  if (kind == ADA_A_COMPUTE)
    return is_proxy(node) && function && !decl_function_context(function) &&
           list_length(DECL_ARGUMENTS(function)) == 1 &&
           strstr(IDENTIFIER_POINTER(DECL_NAME(function)), "ada_annotation_");
  return kind == ADA_A_CONSTRAINT &&
         (TREE_CODE(node) == PARM_DECL || (VAR_P(node) && function && !is_global_var(node)));
}

static tree handle_annotation(tree *node, tree name, tree arguments, int flags, bool *no_add) {
  *no_add = true;
  report_scope reports;
  ada_annotation_kind kind = kind_named(name);
  annotation_site site = {*node, ADA_ON_OTHER, UNKNOWN_LOCATION, NULL_TREE, nullptr, {}};
  if (*node == error_mark_node || (DECL_P(*node) && TREE_TYPE(*node) == error_mark_node))
    return NULL_TREE;
  bool is_definition = TYPE_P(*node) && flags & ATTR_FLAG_TYPE_IN_PLACE;
  site.location = users_location(DECL_P(*node) ? DECL_SOURCE_LOCATION(*node) : input_location);
  set_freezing_point(site.location);
  if (is_proxy(*node) && defer_to_parameter(kind, site.location, arguments))
    return NULL_TREE;
  if (is_proxy(*node) && !(site.target = (site.outside = resolve_proxy(kind, site.location)).node))
    return NULL_TREE;
  if (DECL_P(*node) || is_definition)
    site.place = target_of(site.target);
  if (is_definition)
    site.target = TYPE_MAIN_VARIANT(site.target);
  site.encoded =
      encode_annotation(kind, is_definition ? UNKNOWN_LOCATION : site.location, arguments);
  if (site.outside.path)
    encode_path(site.encoded, site.outside.type, site.outside.path);
  if (takes_expressions(kind, *node))
    encode_expressions(site.encoded, arguments);
  site.annotation = decode_annotation(site.encoded, site.target);
  if (is_definition && site.annotation->location)
    site.location = site.annotation->location;
  site.annotation->location = site.location;
  site.annotation->is_malformed = !check(site);

  if (kind == ADA_A_DERIVE_CHECKED || kind == ADA_A_DERIVE_UNCHECKED) {
    derive(site);
  } else if (site.place != ADA_ON_OTHER) {
    if (site.annotation->is_malformed)
      site.target = victim_of(site);
    store(site);
  }
  return NULL_TREE;
}

static tree find_parameter(tree function, const char *name, location_t location) {
  ada_strings seen = {};
  for (tree item = DECL_ARGUMENTS(function); item; item = DECL_CHAIN(item)) {
    const char *own = identifier_text(DECL_NAME(item));
    if (ada_same_string(own, name))
      return item;
    if (own)
      ADA_PUSH(seen, own);
  }
  ada_error(location, "usage", "`%s` has no parameter `%s`%s", identifier_text(DECL_NAME(function)),
            name, ada_suggestion(name, seen));
  return NULL_TREE;
}

/* As if the constraint stood on the parameter, with the other parameters that ADA_OWN names. */
static void annotate_parameter(tree function, const char *name, tree deferred) {
  location_t location = static_cast<location_t>(decode_annotation(deferred, function)->location);
  tree parameter = find_parameter(function, name, location);
  tree arguments = copy_list(TREE_CHAIN(TREE_CHAIN(deferred)));
  for (tree item = arguments; parameter && item; item = TREE_CHAIN(item))
    if (const char *other = string_argument(TREE_VALUE(item)))
      parameter =
          (TREE_VALUE(item) = find_parameter(function, other, location)) ? parameter : NULL_TREE;
  if (!parameter)
    return;
  annotation_site site = {parameter, ADA_ON_OBJECT,
                          location,  encode_annotation(ADA_A_CONSTRAINT, location, arguments),
                          nullptr,   {}};
  encode_expressions(site.encoded, arguments);
  site.annotation = decode_annotation(site.encoded, parameter);
  site.annotation->is_malformed = !check(site);
  store(site);
}

void annotate_parameters(auto_vec<tree> &functions) {
  auto_vec<tree> items;
  enrolled_in_order(PARAMETERS, items);
  for (tree item : items) {
    tree function = TREE_VALUE(item);
    if (!DECL_SAVED_TREE(function))
      continue;
    annotate_parameter(function, IDENTIFIER_POINTER(TREE_PURPOSE(TREE_PURPOSE(item))),
                       TREE_VALUE(TREE_PURPOSE(item)));
    functions.safe_push(function);
  }
}

static tree handle_annotate(tree *node, tree, tree arguments, int, bool *no_add) {
  *no_add = true;
  report_scope reports;
  begin_proxy(*node, arguments);
  return NULL_TREE;
}

/* These two mark declarations in the plugin's own headers. */
static tree handle_support(tree *node, tree, tree, int, bool *no_add) {
  *no_add = true;
  /* After an error, the declaration may not be the one that the header spells. */
  if (VAR_OR_FUNCTION_DECL_P(*node) && !is_cxx() && !seen_error() &&
      strncmp(IDENTIFIER_POINTER(DECL_NAME(*node)), "__ada_", 6) == 0)
    enroll(SUPPORT, *node);
  return NULL_TREE;
}

static tree handle_builtin(tree *node, tree, tree, int, bool *no_add) {
  *no_add = true;
  if (TREE_CODE(*node) == FUNCTION_DECL && !is_cxx() &&
      id_equal(DECL_NAME(*node), "__ada_operation"))
    set_decl_built_in_function(*node, BUILT_IN_MD, 0);
  return NULL_TREE;
}

static void register_one(const char *name, decltype(attribute_spec::handler) handler) {
  attribute_spec *spec = new attribute_spec();
  spec->name = name;
  spec->max_length = -1; /* the core counts arguments, with a better message */
  spec->handler = handler;
  register_attribute(spec);
}

void register_attributes() {
  for (int kind = 0; kind < ADA_ANNOTATION_COUNT; kind++)
    register_one(ada_attribute_name(static_cast<ada_annotation_kind>(kind)), handle_annotation);
  register_one("ada_annotate", handle_annotate);
  register_one("ada_support", handle_support);
  register_one("ada_builtin", handle_builtin);
}
