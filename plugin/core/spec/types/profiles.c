#include "core/spec/types/profiles.h"

#include "core/base/options.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/types.h"

#include <string.h>

enum { MOST_FIXED_PARAMETERS = 16 };

const char *ada_subprogram_kind(const ada_type *profile) {
  return ada_is_void(profile->element->type) ? "procedure" : "function";
}

const char *ada_convention_of(const ada_type *profile) {
  return profile->is_variadic ? ada_format("C_Variadic_%zu", profile->parameters.count) : "C";
}

static const char *why_not_passed(const ada_type *type, bool can_carry) {
  if (type->kind == ADA_INCOMPLETE || type->is_complex)
    return ada_format("Ada cannot pass `%s` by value", type->spelling);
  const char *why = ada_find_inexpressible(type);
  why = why ? why : ada_find_passing_hazard(type);
  if (!why && ada_is_by_reference(type) && !(can_carry && ada_passes_as_bytes(type)))
    why = "Ada passes a record with a volatile part by reference";
  return why ? ada_format("it passes `%s` by value, and %s", type->spelling, why) : NULL;
}

/* GNAT can give these to a subprogram, as they take no argument. */
static bool is_machine_attribute(const char *convention) {
  return ada_same_string(convention, "ms_abi") || ada_same_string(convention, "sysv_abi");
}

const char *ada_find_uncallable(const ada_type *profile, bool is_import) {
  if (profile->convention && !(is_import && is_machine_attribute(profile->convention)))
    return ada_format("Ada has no convention for `%s`", profile->convention);
  if (profile->is_variadic &&
      (!profile->parameters.count || profile->parameters.count > MOST_FIXED_PARAMETERS))
    return "Ada has no convention for its parameters";
  bool can_carry =
      is_import && !profile->is_variadic && !profile->convention && !ada_options.spec_bare;
  const ada_type *result = profile->element->type;
  const char *why = ada_is_void(result) ? NULL : why_not_passed(result, can_carry);
  for (size_t i = 0; !why && i < profile->parameters.count; i++)
    why = why_not_passed(profile->parameters.items[i].subtype->type, can_carry);
  return why;
}

ada_scope *ada_name_parameters(const ada_declaration *function, size_t extra_count,
                               ada_strings *names) {
  ada_strings wanted = function->parameter_names;
  size_t fixed = function->subtype->type->parameters.count;
  ada_scope *local = ADA_NEW(ada_scope);
  ada_identifier **given = ADA_NEW_ARRAY(ada_identifier *, fixed + extra_count + 1);
  for (size_t i = 0; i < fixed + extra_count; i++) {
    bool is_named = i < wanted.count && wanted.items[i];
    given[i] = ada_ask_for_name(local, is_named ? wanted.items[i] : ada_format("arg%zu", i + 1),
                                !is_named);
  }
  ada_settle_names(local);
  for (size_t i = 0; i < fixed + extra_count; i++)
    ADA_PUSH(*names, given[i]->given);
  return local;
}

static const char *fixed_image(ada_context context, const ada_declaration *function, size_t index) {
  const char *image =
      ada_parameter_image(context, function->subtype->type->parameters.items[index].subtype);
  bool is_nonnull = index < 64 && function->nonnull_parameters >> index & 1;
  return is_nonnull && strncmp(image, "access ", strlen("access ")) == 0
             ? ada_format("not null %s", image)
             : image;
}

const char *ada_profile_image(ada_context context, const ada_declaration *function,
                              ada_strings extras) {
  const ada_type *profile = function->subtype->type;
  size_t fixed = profile->parameters.count;
  ada_strings names = {0};
  context.local = ada_name_parameters(function, extras.count, &names);
  ada_strings parameters = {0};
  ADA_EACH (i, names) {
    const char *image = i < fixed ? fixed_image(context, function, i) : extras.items[i - fixed];
    bool is_like_next =
        i >= fixed && i + 1 < names.count && ada_same_string(image, extras.items[i + 1 - fixed]);
    if (is_like_next)
      names.items[i + 1] = ada_format("%s, %s", names.items[i], names.items[i + 1]);
    else
      ADA_PUSH(parameters, ada_format("%s : %s", names.items[i], image));
  }
  return ada_format(
      "%s%s", names.count ? ada_format("%s)", ada_filled("\n     (", parameters, ";", 6)) : "",
      ada_is_void(profile->element->type)
          ? ""
          : ada_format(" return %s", ada_subtype_image(context, profile->element, true)));
}
