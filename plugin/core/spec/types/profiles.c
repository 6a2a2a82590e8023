#include "core/spec/types/profiles.h"

#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/types.h"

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
  bool can_carry = is_import && !profile->is_variadic && !profile->convention;
  const ada_type *result = profile->element->type;
  const char *why = ada_is_void(result) ? NULL : why_not_passed(result, can_carry);
  for (size_t i = 0; !why && i < profile->parameters.count; i++)
    why = why_not_passed(profile->parameters.items[i].subtype->type, can_carry);
  return why;
}

static const char *extra_mark(ada_context context, ada_extra extra) {
  if (extra == ADA_EXTRA_INT || extra == ADA_EXTRA_DOUBLE)
    return ada_from_c(context, extra == ADA_EXTRA_INT ? "int" : "double");
  return extra == ADA_EXTRA_STRING ? ada_string_mark(context) : ada_address_mark(context);
}

const char *ada_profile_image(ada_context context, const ada_type *profile, ada_strings names,
                              ada_extra extra) {
  size_t count = profile->parameters.count + (extra != ADA_NO_EXTRA);
  ada_scope local = {0};
  ada_identifier **given = ADA_NEW_ARRAY(ada_identifier *, count + 1);
  for (size_t i = 0; i < count; i++) {
    bool is_named = i < names.count && names.items[i];
    given[i] = ada_ask_for_name(&local, is_named ? names.items[i] : ada_format("arg%zu", i + 1),
                                !is_named);
  }
  ada_settle_names(&local);
  context.local = &local;
  ada_strings parameters = {0};
  for (size_t i = 0; i < count; i++)
    ADA_PUSH(parameters,
             ada_format("%s : %s", given[i]->given,
                        i < profile->parameters.count
                            ? ada_parameter_image(context, profile->parameters.items[i].subtype)
                            : extra_mark(context, extra)));
  return ada_format(
      "%s%s", count ? ada_format("%s)", ada_filled("\n     (", parameters, ";", 6)) : "",
      ada_is_void(profile->element->type)
          ? ""
          : ada_format(" return %s", ada_subtype_image(context, profile->element, true)));
}
