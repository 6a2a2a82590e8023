#include "core/spec/types.h"

#include "core/spec/obstacles.h"
#include "core/spec/records.h"
#include "core/spec/scalars.h"

#include <inttypes.h>

/* An access type to anything with more levels of declarator is an address. */
enum { MOST_DECLARATORS = 16 };

static ada_context at_package_level(ada_context context) {
  context.local = NULL;
  return context;
}

const char *ada_order_image(ada_context context, bool is_reversed) {
  const char *order = ada_host.is_big_endian != is_reversed ? "High" : "Low";
  context.spec->needs |= ADA_NEEDS_SYSTEM | ADA_NEEDS_QUIET_ORDER;
  return ada_format("System.%s_Order_First", order);
}

const char *ada_stem_of(const char *indication) {
  const char *start = indication;
  const char *end = indication;
  for (; *end && *end != ' '; end++)
    start = *end == '.' ? end + 1 : start;
  return ada_format("%.*s", (int)(end - start), start);
}

const char *ada_declare_helper(ada_context context, const char *wanted, const char *definition) {
  ada_spec *spec = context.spec;
  const char *name = ada_declared(spec, definition);
  if (!name) {
    name = ada_remember(spec, definition, ada_take_name(spec->names, wanted));
    ada_append(&spec->body, "   type %s is %s;\n\n", name, definition);
  }
  return ada_own(context, name);
}

static const char *constraint_image(ada_context context, const ada_type *type,
                                    const ada_constraint *constraint) {
  ada_strings values = {0};
  ADA_EACH (i, constraint->values)
    ADA_PUSH(values, ada_literal_image(context, type->discriminants.items[i]->subtype,
                                       constraint->values.items[i].value));
  return ada_format(" (%s)", ada_join(values, ", "));
}

/* GNAT 12 takes no component clause for a per-object constraint. It also fails to compile the
   equality of a constrained unchecked component, unless it has one discriminant with a default. */
bool ada_loses_constraint(const ada_subtype *component) {
  const ada_constraint *constraint = ada_constraint_of(component);
  const ada_type *type = ada_innermost(component->type);
  return constraint &&
         (constraint->is_per_object ||
          (type->is_unchecked && (constraint->values.count > 1 || !type->has_defaults)));
}

static const char *record_image(ada_context context, const ada_type *type,
                                const ada_constraint *constraint, bool is_definite) {
  const char *name = ada_own(context, ada_declare_record(context, type));
  if (constraint)
    return ada_format("%s%s", name, constraint_image(context, type, constraint));
  if (is_definite && type->discriminants.count && !type->has_defaults)
    return ada_own(context, ada_declare_mutable(context, type));
  return name;
}

static const char *component_image(ada_context context, const ada_subtype *subtype) {
  bool is_loosened = ada_is_record(subtype->type) && ada_loses_constraint(subtype);
  return ada_subtype_image(context, is_loosened ? ada_base_subtype(subtype->type) : subtype, true);
}

static const char *array_image(ada_context context, const ada_subtype *subtype, bool is_reversed) {
  ada_context outside = at_package_level(context);
  ada_subtype element = *subtype;
  ada_strings bounds = {0};
  ada_strings lengths = {0};
  for (; element.type->kind == ADA_ARRAY; element = *element.type->element) {
    uint64_t length = element.type->length;
    ADA_PUSH(bounds, ada_format("%s0 .. %" PRId64,
                                length > INT32_MAX ? "Standard.Long_Long_Integer range " : "",
                                (int64_t)length - 1));
    ADA_PUSH(lengths, ada_format("%" PRIu64, length));
  }
  if (element.type->kind == ADA_CHARACTER && !element.range && bounds.count == 1 &&
      subtype->type->size)
    return ada_format("%s (0 .. %" PRIu64 ")", ada_from_c(context, "char_array"),
                      subtype->type->size - 1);
  if (!element.constraint) {
    element.constraint = ada_constraint_of(subtype);
    element.name = element.constraint ? NULL : element.name;
  }
  const char *mark = component_image(outside, &element);
  return ada_declare_helper(
      context, ada_format("%s_Array_%s", ada_stem_of(mark), ada_join(lengths, "_")),
      ada_format("array (%s) of %s\n     with Convention => C%s", ada_join(bounds, ", "), mark,
                 is_reversed && element.type->size > 1
                     ? ada_format(", Scalar_Storage_Order => %s", ada_order_image(context, true))
                     : ""));
}

static bool is_void(const ada_type *type) {
  return type->kind == ADA_INCOMPLETE && !type->name;
}

static bool has_many_declarators(const ada_type *type, int budget) {
  if (budget == 0)
    return true;
  if (type->kind == ADA_POINTER)
    return has_many_declarators(ada_host.designated(type)->type, budget - 1);
  ADA_EACH (i, type->parameters)
    if (has_many_declarators(type->parameters.items[i].subtype->type, budget / 2))
      return true;
  return type->element && has_many_declarators(type->element->type, budget - 1);
}

/* A record is only mentioned here, and declared in full later: it may hold the pointer. */
static const char *mention_record(ada_context context, const ada_type *type) {
  ada_spec *spec = context.spec;
  const char *name = ada_type_name(context, type);
  const char *key = ada_format("mention %p", type->identity);
  if (!ada_declared(spec, key) && !ada_declared(spec, ada_format("record %p", type->identity))) {
    ada_remember(spec, key, name);
    ada_append(&spec->body, "   type %s%s;\n\n", name,
               type->kind == ADA_INCOMPLETE ? " is limited null record" : "");
    if (type->kind != ADA_INCOMPLETE)
      ADA_PUSH(spec->postponed, type);
  }
  return ada_own(context, name);
}

/* What a pointer designates, as a subtype mark; null if the pointer is best taken as an address. */
static const char *designated_mark(ada_context context, const ada_type *pointer) {
  const ada_subtype *target = ada_host.designated(pointer);
  const ada_type *type = target->type;
  if (is_void(type) || type->kind == ADA_FUNCTION || type->kind == ADA_ARRAY ||
      has_many_declarators(pointer, MOST_DECLARATORS))
    return NULL;
  if (type->kind != ADA_INCOMPLETE && ada_find_inexpressible(type))
    return NULL;
  return type->kind == ADA_INCOMPLETE || ada_is_record(type)
             ? mention_record(context, type)
             : ada_subtype_image(context, target, false);
}

static bool is_string(const ada_type *pointer) {
  return ada_host.designated(pointer)->type->kind == ADA_CHARACTER;
}

/* A callback may take, by value, the very record that holds it. */
static bool waits_for_record(const ada_spec *spec, const ada_type *profile) {
  for (size_t i = 0; i <= profile->parameters.count; i++) {
    const ada_type *type = (i ? profile->parameters.items[i - 1].subtype : profile->element)->type;
    if (ada_is_record(type) && type->traits & ADA_HAS_CALLBACK &&
        !ada_declared(spec, ada_format("record %p", type->identity)))
      return true;
  }
  return false;
}

static const char *pointer_image(ada_context context, const ada_type *pointer) {
  ada_context outside = at_package_level(context);
  const ada_type *target = ada_host.designated(pointer)->type;
  if (is_string(pointer)) {
    context.spec->needs |= ADA_NEEDS_STRINGS;
    return "Interfaces.C.Strings.chars_ptr";
  }
  const char *why;
  const char *mark = designated_mark(outside, pointer);
  if (mark)
    return ada_declare_helper(context,
                              ada_format("%s%s_Access", ada_stem_of(mark),
                                         pointer->designates_constant ? "_Constant" : ""),
                              ada_format("access %s %s\n     with Convention => C",
                                         pointer->designates_constant ? "constant" : "all", mark));
  const char *profile = target->kind == ADA_FUNCTION &&
                                !has_many_declarators(pointer, MOST_DECLARATORS) &&
                                !waits_for_record(context.spec, target)
                            ? ada_profile_image(outside, target, (ada_strings){0}, &why)
                            : NULL;
  if (profile)
    return ada_declare_helper(context, ada_format("%s_Callback", context.hint),
                              ada_format("access %s%s\n     with Convention => %s",
                                         is_void(target->element->type) ? "procedure" : "function",
                                         profile, ada_convention_of(target)));
  context.spec->needs |= ADA_NEEDS_SYSTEM;
  return "System.Address";
}

static const char *unnamed_image(ada_context context, const ada_subtype *subtype,
                                 bool is_definite) {
  const ada_type *type = subtype->type;
  if (ada_is_record(type))
    return record_image(context, type, subtype->constraint, is_definite);
  if (type->kind == ADA_ARRAY)
    return array_image(context, subtype, false);
  return type->kind == ADA_POINTER ? pointer_image(context, type)
                                   : ada_scalar_mark(context, subtype);
}

/* A typedef is a subtype, unless it only repeats the name of its type. */
const char *ada_subtype_image(ada_context context, const ada_subtype *subtype, bool is_definite) {
  const ada_type *type = subtype->type;
  ada_spec *spec = context.spec;
  bool is_indefinite = type->discriminants.count && !type->has_defaults && !subtype->constraint;
  bool repeats_type = subtype->name && type->name && !subtype->constraint && !subtype->range &&
                      ada_same_identifier(ada_mended(subtype->name), ada_mended(type->name));
  if (!subtype->name || repeats_type || (is_definite && is_indefinite))
    return unnamed_image(context, subtype, is_definite);
  const char *key = ada_format("typedef %s %" PRIu64, subtype->name, subtype->location);
  if (!ada_declared(spec, key)) {
    const char *image = unnamed_image((ada_context){spec, NULL, subtype->name}, subtype, false);
    /* Declaring the type may have needed the typedef already. */
    if (!ada_declared(spec, key))
      ada_append(
          &spec->body, "   subtype %s is %s;\n\n",
          ada_remember(spec, key, ada_name_for(spec->names, key, subtype->name, ADA_RANK_TYPEDEF)),
          image);
  }
  return ada_own(context, ada_declared(spec, key));
}

/* GNAT 12 gives false warnings, or crashes, where a C_bool governs a variant part. */
const char *ada_discriminant_mark(ada_context context, const ada_subtype *subtype) {
  return subtype->type->kind == ADA_BOOLEAN && !subtype->range
             ? ada_from_standard(context, "Boolean")
             : ada_subtype_image(context, subtype, true);
}

/* A subtype of the declared type, so that it is streamed at that type's width. */
static const char *bit_field_mark(ada_context context, const ada_member *member) {
  ada_choices values =
      ada_choices_intersect(ada_values_of(member->subtype), ada_capacity_of(member));
  if (ada_choices_equal(values, ada_values_of(member->subtype)))
    return ada_subtype_image(context, member->subtype, true);
  ada_subtype narrowed = *member->subtype;
  narrowed.range = &values;
  return ada_scalar_mark(context, &narrowed);
}

const char *ada_member_image(ada_context context, const ada_member *member) {
  if (member->is_bit_field)
    return bit_field_mark(context, member);
  if (member->is_reversed && member->subtype->type->kind == ADA_ARRAY)
    return array_image(context, member->subtype, true);
  return component_image(context, member->subtype);
}

const char *ada_convention_of(const ada_type *profile) {
  return profile->is_variadic ? ada_format("C_Variadic_%zu", profile->parameters.count) : "C";
}

static const char *why_not_passed(const ada_type *type) {
  if (type->kind == ADA_INCOMPLETE || type->is_complex)
    return ada_format("Ada cannot pass `%s` by value", type->spelling);
  const char *why = ada_find_inexpressible(type);
  why = why ? why : ada_find_passing_hazard(type);
  return why ? ada_format("it passes `%s` by value, and %s", type->spelling, why) : NULL;
}

static const char *parameter_image(ada_context context, const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  const char *mark = type->kind == ADA_POINTER && !subtype->name && !is_string(type)
                         ? designated_mark(context, type)
                         : NULL;
  if (mark)
    return ada_format("access %s%s", type->designates_constant ? "constant " : "", mark);
  return ada_subtype_image(context, subtype, false);
}

const char *ada_profile_image(ada_context context, const ada_type *profile, ada_strings names,
                              const char **why) {
  enum { MOST_FIXED_PARAMETERS = 16 };
  const ada_subtype *result = is_void(profile->element->type) ? NULL : profile->element;
  *why = result ? why_not_passed(result->type) : NULL;
  if (profile->is_variadic &&
      (!profile->parameters.count || profile->parameters.count > MOST_FIXED_PARAMETERS))
    *why = "Ada has no convention for its parameters";
  ada_scope local = {0};
  for (size_t i = 0; i < profile->parameters.count && !*why; i++) {
    bool is_named = i < names.count && names.items[i];
    *why = why_not_passed(profile->parameters.items[i].subtype->type);
    ada_name_for(&local, ada_format("%zu", i),
                 is_named ? names.items[i] : ada_format("arg%zu", i + 1), !is_named);
  }
  if (*why)
    return NULL;
  ada_settle_names(&local);
  context.local = &local;
  ada_strings parameters = {0};
  ADA_EACH (i, profile->parameters)
    ADA_PUSH(parameters,
             ada_format("%s : %s", ada_name_for(&local, ada_format("%zu", i), NULL, 0),
                        parameter_image(context, profile->parameters.items[i].subtype)));
  return ada_format(
      "%s%s", parameters.count ? ada_format("%s)", ada_filled("\n     (", parameters, ";", 6)) : "",
      result ? ada_format(" return %s", ada_subtype_image(context, result, true)) : "");
}
