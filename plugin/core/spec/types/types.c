#include "core/spec/types/types.h"

#include "core/base/options.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/profiles.h"
#include "core/spec/types/records.h"
#include "core/spec/types/scalars.h"
#include "core/spec/types/volatility.h"

#include <inttypes.h>

/* An access type to anything with more levels of declarator is an address. */
enum { MOST_DECLARATORS = 16 };

static ada_context at_package_level(ada_context context) {
  return (ada_context){context.spec, .hint = context.hint};
}

const char *ada_order_image(ada_context context, bool is_reversed) {
  const char *order = ada_host.is_big_endian != is_reversed ? "High" : "Low";
  context.spec->needs |= ADA_NEEDS_SYSTEM | ADA_NEEDS_QUIET_ORDER;
  return ada_format("System.%s_Order_First", order);
}

static const char *declare_once(ada_context context, ada_key key, const char *wanted,
                                const char *definition) {
  ada_spec *spec = context.spec;
  const char *name = ada_declared(spec, key);
  if (!name) {
    name = ada_remember(spec, key, ada_helper_name(spec, wanted));
    ada_append(&spec->body, "   type %s is %s;\n\n", name, definition);
  }
  return ada_own(context, name);
}

const char *ada_declare_helper(ada_context context, const char *wanted, const char *definition) {
  return declare_once(context, ada_named_key(definition), wanted, definition);
}

const char *ada_declare_cast(ada_spec *spec, const char *mark, ada_text *text) {
  ada_context context = {spec, .hint = mark};
  ada_key key = ADA_KEY("cast", ADA_TEXT_PART(spec->package), ADA_TEXT_PART(mark));
  if (!ada_declared(spec, key)) {
    spec->needs |= ADA_NEEDS_CONVERSION | ADA_NEEDS_SYSTEM;
    ada_append(
        text, "   function %s is new %s.Unchecked_Conversion\n     (System.Address, %s);\n",
        ada_remember(spec, key, ada_helper_name(spec, ada_format("To_%s", ada_stem_of(mark)))),
        ada_from_standard(context, "Ada"), mark);
  }
  return ada_declared(spec, key);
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

/* Of the innermost elements, with any constraint that the array has for them. */
const char *ada_element_image(ada_context context, const ada_subtype *array) {
  ada_subtype element = *array;
  while (element.type->kind == ADA_ARRAY)
    element = *element.type->element;
  if (!element.constraint) {
    element.constraint = ada_constraint_of(array);
    element.name = element.constraint ? NULL : element.name;
  }
  return component_image(context, &element);
}

const char *ada_tail_image(ada_context context, const ada_field *tail, const char *length) {
  ada_context outside = at_package_level(context);
  const char *index = ada_discriminant_mark(outside, tail->length->subtype);
  const char *mark = ada_element_image(outside, tail->member->subtype);
  const char *array = ada_declare_helper(
      context, ada_format("%s_Array", ada_stem_of(mark)),
      ada_format("array (%s range <>) of %s\n     with Convention => C", index, mark));
  return ada_format("%s (1 .. %s)", array, length);
}

static const char *array_image(ada_context context, const ada_subtype *subtype, bool is_reversed,
                               bool is_aliased) {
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
  const char *mark = ada_element_image(outside, subtype);
  return ada_declare_helper(
      context,
      ada_format("%s%s_Array_%s", ada_stem_of(mark),
                 ada_binds_headers() && !is_aliased ? "_Unaliased" : "", ada_join(lengths, "_")),
      ada_format("array (%s) of %s%s\n     with Convention => C%s", ada_join(bounds, ", "),
                 is_aliased ? "aliased " : "", mark,
                 is_reversed && element.type->size > 1
                     ? ada_format(", Scalar_Storage_Order => %s", ada_order_image(context, true))
                     : ""));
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
  ada_key key = ada_type_key("mention", type);
  if (!ada_declared(spec, key) && !ada_declared(spec, ada_type_key("record", type))) {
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
  if (ada_is_void(type) || type->kind == ADA_FUNCTION || type->kind == ADA_ARRAY ||
      has_many_declarators(pointer, MOST_DECLARATORS))
    return NULL;
  if (ada_find_undeclarable(type))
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
        !ada_declared(spec, ada_type_key("record", type)))
      return true;
  }
  return false;
}

/* A bare run time has no Interfaces.C.Strings. */
const char *ada_string_mark(ada_context context) {
  if (ada_options.spec_bare)
    return ada_address_mark(context);
  context.spec->needs |= ADA_NEEDS_STRINGS;
  return "Interfaces.C.Strings.chars_ptr";
}

static const char *callback_definition(ada_context context, const ada_type *function,
                                       ada_strings names) {
  ada_declaration profile = {.subtype = ada_base_subtype(function), .parameter_names = names};
  return ada_format("access %s%s\n     with Convention => %s", ada_subprogram_kind(function),
                    ada_profile_image(at_package_level(context), &profile, (ada_strings){0}),
                    ada_convention_of(function));
}

/* Callbacks of one profile share a type. So a parameter has a name only if they agree on it. */
static ada_strings shared_names(ada_spec *spec, const ada_type *function, ada_key key) {
  ada_strings *shared = ada_table_get(spec->facts, key);
  ada_strings own = spec->unit->parameter_names(function);
  if (!shared)
    ada_table_put(spec->facts, key, shared = ADA_NEW(ada_strings));
  ada_strings names = {0};
  ADA_EACH (i, own) {
    if (i == shared->count)
      ADA_PUSH(*shared, NULL);
    if (own.items[i] && !ada_same_string(shared->items[i], own.items[i]))
      shared->items[i] = shared->items[i] ? "" : own.items[i];
  }
  ADA_EACH (i, *shared)
    ADA_PUSH(names, shared->items[i] && *shared->items[i] ? shared->items[i] : NULL);
  return names;
}

/* The same in both rounds, and for all profiles that are the same in Ada. */
static ada_key shape_of(const ada_type *function) {
  ada_key key = ADA_KEY("shape", function->is_variadic);
  for (size_t i = 0; i <= function->parameters.count; i++) {
    const ada_subtype *subtype = i ? function->parameters.items[i - 1].subtype : function->element;
    const ada_type *type = subtype->type;
    key =
        ADA_EXTENDED_KEY(key, type->size, type->kind == ADA_POINTER ? ADA_TEXT_PART("pointer") : 0);
    for (; type->kind == ADA_POINTER; type = ada_host.designated(type)->type)
      key = ADA_EXTENDED_KEY(key, 1);
    key = ADA_EXTENDED_KEY(key, ada_is_record(type) || type->kind == ADA_INCOMPLETE
                                    ? ADA_PART(type->identity)
                                    : type->kind == ADA_FLOAT);
  }
  return key;
}

/* A supplier's is named after its first use, which this unit may not see. */
static const char *callback_image(ada_context context, const ada_type *function) {
  ada_spec *spec = context.spec;
  if (has_many_declarators(function, MOST_DECLARATORS - 1) || waits_for_record(spec, function) ||
      ada_find_uncallable(function, false))
    return ada_address_mark(context);
  const char *unnamed = callback_definition(context, function, (ada_strings){0});
  ada_key key = ADA_KEY("callback", ADA_TEXT_PART(spec->package), ADA_TEXT_PART(unnamed));
  ada_strings names = shared_names(spec, function, shape_of(function));
  const char *definition =
      ada_declared(spec, key) ? unnamed : callback_definition(context, function, names);
  return declare_once(context, key, ada_format("%s_Callback", context.hint), definition);
}

bool ada_loses_volatility(const ada_spec *spec, const ada_type *pointer) {
  if (pointer->kind != ADA_POINTER || !spec->unit->designates_volatile(pointer))
    return false;
  const ada_type *target = ada_host.designated(pointer)->type;
  return ada_is_record(target)
             ? !ada_find_undeclarable(target) && !ada_is_all_volatile(target)
             : target->kind <= ADA_POINTER && !ada_binds_headers() && !is_string(pointer);
}

/* Only a type can make what an access value designates volatile (C.6). */
static const char *volatile_mark(ada_context context, const ada_type *pointer, const char *mark) {
  if (!context.spec->unit->designates_volatile(pointer) ||
      ada_loses_volatility(context.spec, pointer) ||
      ada_host.designated(pointer)->type->kind > ADA_POINTER)
    return mark;
  return ada_declare_helper(context, ada_format("%s_Volatile", ada_stem_of(mark)),
                            ada_format("new %s with Volatile", mark));
}

static const char *access_image(ada_context context, const ada_type *pointer, const char *mark) {
  return ada_declare_helper(
      context,
      ada_format("%s%s_Access", ada_stem_of(mark), pointer->designates_constant ? "_Constant" : ""),
      ada_format("access %s %s\n     with Convention => C",
                 pointer->designates_constant ? "constant" : "all", mark));
}

static const char *pointer_image(ada_context context, const ada_type *pointer) {
  ada_context outside = at_package_level(context);
  const ada_type *target = ada_host.designated(pointer)->type;
  if (is_string(pointer))
    return ada_string_mark(context);
  if (target->kind == ADA_FUNCTION)
    return callback_image(context, target);
  const char *mark = designated_mark(outside, pointer);
  if (!mark)
    return ada_address_mark(context);
  return access_image(context, pointer, volatile_mark(outside, pointer, mark));
}

/* Ada gives no second representation to a type with a volatile part (13.1), and GNAT 12 none to an
   unchecked union. */
static bool can_have_volatile_twin(const ada_type *type) {
  return !ada_is_by_reference(type) && !type->discriminants.count;
}

const char *ada_constant_pointer_image(ada_context context, const ada_declaration *constant) {
  ada_spec *spec = context.spec;
  const ada_type *pointer = constant->subtype->type;
  const ada_subtype *target = ada_host.designated(pointer);
  if (spec->unit->designates_volatile(pointer) && target->type->kind == ADA_CHARACTER)
    return access_image(context, pointer,
                        volatile_mark(context, pointer, ada_subtype_image(context, target, true)));
  const char *plain = ada_subtype_image(context, constant->subtype, true);
  if (!ada_loses_volatility(spec, pointer))
    return plain;
  if (!can_have_volatile_twin(target->type)) {
    if (spec->is_final)
      ada_caution(constant->location, "ada-spec",
                  "in the Ada spec, what `%s` designates is not volatile", constant->name);
    return plain;
  }
  ada_check_access_width(spec, target->type, constant->name, constant->location, true);
  const char *mark = ada_declare_record(context, target->type);
  spec->needs |= ADA_NEEDS_QUIET_PADDING;
  spec->needs |= target->type->traits & ADA_HAS_DISCRIMINANTS ? ADA_NEEDS_2022 : 0;
  return access_image(context, pointer,
                      ada_declare_helper(context, ada_format("%s_Volatile", ada_stem_of(mark)),
                                         ada_format("new %s with %s", ada_own(context, mark),
                                                    ada_volatile_aspect(spec, target->type))));
}

const char *ada_null_image(ada_context context, const ada_type *pointer) {
  const char *mark = pointer_image(context, pointer);
  return ada_same_string(mark, "System.Address") ? "System.Null_Address"
         : is_string(pointer)                    ? "Interfaces.C.Strings.Null_Ptr"
                                                 : "null";
}

/* The name that Interfaces.C has for the typedef, or null. */
static const char *standard_name(const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  if (!ada_binds_headers() || type->kind != ADA_INTEGER || subtype->range)
    return NULL;
  bool is_same = ada_same_string(subtype->name, "wchar_t")
                     ? type->size == ada_host.int_bytes
                     : type->size == ada_host.pointer_bytes &&
                           ada_same_string(subtype->name, type->is_signed ? "ptrdiff_t" : "size_t");
  return is_same ? subtype->name : NULL;
}

static const char *inherited_standard_name(const ada_subtype *subtype) {
  for (; subtype && !subtype->range; subtype = subtype->parent)
    if (standard_name(subtype))
      return standard_name(subtype);
  return NULL;
}

bool ada_is_wide_character(const ada_subtype *subtype) {
  return ada_same_string(inherited_standard_name(subtype), "wchar_t");
}

static const char *unnamed_image(ada_context context, const ada_subtype *subtype,
                                 bool is_definite) {
  const ada_type *type = subtype->type;
  switch (type->kind) {
  case ADA_STRUCT:
  case ADA_UNION: return record_image(context, type, subtype->constraint, is_definite);
  case ADA_ARRAY: return array_image(context, subtype, false, ada_binds_headers());
  case ADA_POINTER: return pointer_image(context, type);
  case ADA_FUNCTION: return callback_image(context, type);
  case ADA_INCOMPLETE: return mention_record(context, type);
  default: break;
  }
  const char *standard = inherited_standard_name(subtype);
  return standard ? ada_from_c(context, standard) : ada_scalar_mark(context, subtype);
}

ada_key ada_subtype_key(const ada_subtype *subtype) {
  return subtype->name ? ADA_KEY("typedef", ADA_TEXT_PART(subtype->name), subtype->location)
                       : ada_type_key("type", subtype->type);
}

/* A typedef is a subtype, unless it only repeats the name of its type. */
static const char *declared_image(ada_context context, const ada_subtype *subtype,
                                  bool is_definite) {
  const ada_type *type = subtype->type;
  ada_spec *spec = context.spec;
  bool is_indefinite = type->discriminants.count && !type->has_defaults && !subtype->constraint;
  bool repeats_type = subtype->name && type->name && !subtype->constraint && !subtype->range &&
                      ada_same_identifier(ada_mended(subtype->name), ada_mended(type->name));
  if (!subtype->name || repeats_type || (is_definite && is_indefinite) || standard_name(subtype))
    return unnamed_image(context, subtype, is_definite);
  ada_key key = ada_subtype_key(subtype);
  if (!ada_declared(spec, key)) {
    const char *image = unnamed_image((ada_context){spec, .hint = subtype->name}, subtype, false);
    /* Declaring the type may have needed the typedef already. */
    if (!ada_declared(spec, key)) {
      const char *name = ada_ranked_name(spec, key, subtype->name, ADA_RANK_TYPEDEF);
      ada_append(&spec->body, "   subtype %s is %s;%s\n\n", name, image,
                 ada_remark_on(spec, name, subtype->name, subtype->location));
    }
  }
  return ada_own(context, ada_declared(spec, key));
}

const char *ada_subtype_image(ada_context context, const ada_subtype *subtype, bool is_definite) {
  if (subtype->type->kind == ADA_ENUM)
    ada_learn(context.spec, ADA_IS_USED, subtype->type);
  if (ada_is_record(subtype->type))
    ada_note_use_of_record(context.spec, subtype->type);
  return declared_image(context, subtype, is_definite);
}

/* GNAT 12 gives false warnings, or crashes, where a C_bool governs a variant part. */
const char *ada_discriminant_mark(ada_context context, const ada_subtype *subtype) {
  ada_learn(context.spec, ADA_IS_GOVERNOR, subtype->type);
  if (ada_is_wide_character(subtype))
    return ada_scalar_mark(context, subtype); /* whose choices are numbers */
  return subtype->type->kind == ADA_BOOLEAN && !subtype->range
             ? ada_from_standard(context, "Boolean")
             : ada_subtype_image(context, subtype, true);
}

/* A subtype of the declared type, so that it is streamed at that type's width. */
static const char *bit_field_mark(ada_context context, const ada_member *member) {
  ada_learn(context.spec, ADA_IS_USED, member->subtype->type);
  ada_choices all = ada_values_in_ada(context.spec, member->subtype);
  ada_choices values = ada_choices_intersect(all, ada_capacity_of(member));
  if (ada_choices_equal(values, all))
    return ada_subtype_image(context, member->subtype, true);
  ada_subtype narrowed = *member->subtype;
  narrowed.range = &values;
  return ada_scalar_mark(context, &narrowed);
}

const char *ada_unaliased_array_image(ada_context context, const ada_member *member) {
  return array_image(context, member->subtype, member->is_reversed, false);
}

const char *ada_member_image(ada_context context, const ada_member *member) {
  if (member->is_bit_field)
    return bit_field_mark(context, member);
  if (member->is_reversed && member->subtype->type->kind == ADA_ARRAY)
    return ada_unaliased_array_image(context, member);
  return component_image(context, member->subtype);
}

/* A subprogram cannot poll through its parameter, so that needs no volatile type. */
const char *ada_parameter_image(ada_context context, const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  const char *mark = type->kind == ADA_POINTER && !subtype->name && !is_string(type)
                         ? designated_mark(context, type)
                         : NULL;
  if (mark)
    return ada_format("access %s%s", type->designates_constant ? "constant " : "", mark);
  return ada_subtype_image(context, subtype, false);
}

void ada_declare_type(ada_spec *spec, const ada_subtype *subtype) {
  const ada_type *type = subtype->type;
  ada_context context = {spec, .hint = "anonymous"};
  const char *why = ada_is_void(type)            ? "it is void"
                    : type->kind == ADA_FUNCTION ? ada_find_uncallable(type, false)
                                                 : ada_find_undeclarable(type);
  if (!why && !subtype->name && ada_is_supplied(spec, ada_subtype_key(subtype)))
    why = ada_format("it is %s", ada_declared(spec, ada_subtype_key(subtype)));
  if (why && (subtype->name || type->name)) {
    ada_leave_out(&spec->body, ada_spelling_of(subtype), why);
    ada_append(&spec->body, "\n");
  } else if (subtype->name || type->name) {
    declared_image(context, subtype, false);
  } else if (type->kind == ADA_ENUM) {
    ada_declare_literals(context, type);
  }
}
