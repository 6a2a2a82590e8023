#include "core/rules/overrides.h"

static const char *const override_names[ADA_OVERRIDE_COUNT] = {"equal",  "hash", "write",
                                                               "output", "read", "input"};

/* Returns ADA_OVERRIDE_COUNT, after an error, for an unknown name. */
static ada_override_kind override_named(const char *name, ada_location location) {
  ada_strings known = {0};
  for (ada_override_kind kind = 0; kind < ADA_OVERRIDE_COUNT; kind++) {
    if (ada_same_string(name, override_names[kind]))
      return kind;
    ADA_PUSH(known, override_names[kind]);
  }
  ada_error(location, "13.3", "`%s` cannot be overridden, only `%s`%s", name,
            ada_join(known, "`, `"), ada_suggestion(name, known));
  return ADA_OVERRIDE_COUNT;
}

static bool points_to(ada_profile_item item, ada_handle type, bool is_constant) {
  return item.is_pointer && item.type == type && item.is_constant == is_constant;
}

static bool has_profile(const ada_overrider *function, ada_override_kind kind) {
  const ada_profile_item *parameters = function->parameters.items;
  ada_profile_item result = function->result;
  if (kind == ADA_HASH)
    return function->parameters.count == 1 && !function->is_variadic && !result.is_pointer &&
           result.is_uint64 && points_to(parameters[0], function->type, true);
  if (function->parameters.count != 2 || function->is_variadic || result.is_pointer ||
      !points_to(parameters[1], function->type, kind < ADA_READ))
    return false;
  if (kind == ADA_EQUAL)
    return result.is_boolean && points_to(parameters[0], function->type, true);
  return ada_same_string(result.tag, "ada_status") && parameters[0].is_pointer &&
         ada_same_string(parameters[0].tag, "ada_stream");
}

static const char *profile_image(ada_override_kind kind, const char *type) {
  if (kind == ADA_EQUAL)
    return ada_format("bool (const %s *, const %s *)", type, type);
  if (kind == ADA_HASH)
    return ada_format("uint64_t (const %s *)", type);
  return ada_format("ada_status (ada_stream *, %s%s *)", kind < ADA_READ ? "const " : "", type);
}

bool ada_check_override(const ada_annotation *annotation, const ada_overrider *function) {
  ada_location location = annotation->location;
  ada_override_kind kind = override_named(annotation->arguments.items[0].string, location);
  if (kind == ADA_OVERRIDE_COUNT)
    return false;
  if (function->is_nested)
    ada_error(location, "13.3", "nested function `%s` cannot override an operation",
              function->name);
  else if (has_profile(function, kind))
    return true;
  else
    ada_error(location, "13.3", "to override `%s`, `%s` must be `%s`", override_names[kind],
              function->name, profile_image(kind, function->type_spelling));
  ada_note(function->location, "declared here");
  return false;
}

bool ada_collect_overrides(ada_type *type) {
  ADA_EACH (i, type->annotations) {
    const ada_annotation *annotation = type->annotations.items[i];
    if (annotation->kind != ADA_A_OVERRIDE)
      continue;
    const ada_argument *arguments = annotation->arguments.items;
    ada_override_kind kind = override_named(arguments[0].string, annotation->location);
    if (type->overrides[kind]) {
      ada_error(annotation->location, "13.3", "`%s` of `%s` is overridden twice",
                arguments[0].string, type->spelling);
      return false;
    }
    type->overrides[kind] = arguments[1].function;
  }
  for (const ada_type *owner = type; owner; owner = owner->parent)
    for (ada_override_kind kind = 0; kind < ADA_OVERRIDE_COUNT; kind++)
      if (owner->overrides[kind])
        type->traits |= kind == ADA_EQUAL  ? ADA_HAS_EQUAL_OVERRIDE
                        : kind == ADA_HASH ? ADA_HAS_HASH_OVERRIDE
                                           : ADA_HAS_STREAM_OVERRIDE;
  return true;
}
