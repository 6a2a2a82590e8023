#include "core/spec/types/components.h"

#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/types.h"
#include "core/spec/types/volatility.h"

#include <inttypes.h>

enum { BY_DISCRIMINANT, BY_COMPONENT, BY_DEFAULT };

const char *ada_component_name(ada_components *components, const ada_field *field) {
  return ada_name_for(&components->scope, ADA_KEY("component", ADA_PART(field)),
                      field->role == ADA_VARIANT_PART ? ada_field_name(field) : field->key,
                      BY_COMPONENT);
}

const char *ada_discriminant_name(ada_components *components,
                                  const ada_discriminant *discriminant) {
  return ada_name_for(&components->scope, ada_named_key(discriminant->name), discriminant->name,
                      components->type->has_implicit_discriminant ? BY_DEFAULT : BY_DISCRIMINANT);
}

static void name_list(ada_components *components, const ada_component_list *list);

static void name_part(ada_components *components, const ada_variant_part *part) {
  components->is_used[part->discriminant->index] = true;
  ADA_EACH (i, part->variants)
    if (part->variants.items[i]->choices.count)
      name_list(components, &part->variants.items[i]->list);
  ada_fields ghosts = ada_ghosts_of(components->type, part);
  ADA_EACH (i, ghosts)
    ada_component_name(components, ghosts.items[i]);
}

static void name_list(ada_components *components, const ada_component_list *list) {
  const ada_variant_part *main = ada_main_part(components->type, list);
  ADA_EACH (i, list->components)
    ada_component_name(components, list->components.items[i]);
  ADA_EACH (i, list->parts)
    if (list->parts.items[i] == main)
      name_part(components, main);
    else
      ada_component_name(components, list->parts.items[i]->field);
}

ada_components *ada_name_components(const ada_type *type, const ada_variant_part *part) {
  ada_components *components = ADA_NEW(ada_components);
  components->type = type;
  ADA_EACH (i, type->discriminants)
    ada_discriminant_name(components, type->discriminants.items[i]);
  if (part)
    name_part(components, part);
  else
    name_list(components, &type->list);
  ada_settle_names(&components->scope);
  return components;
}

bool ada_is_wrapped(const ada_type *type, const ada_field *field) {
  return field->type->kind <= ADA_POINTER && field->type->size > 1 &&
         field->member->is_reversed != ada_is_record_reversed(type);
}

static const char *wrapped(ada_context context, const ada_member *member) {
  ada_scope local = {0};
  ada_take_name(&local, "value");
  const char *order = ada_order_image(context, member->is_reversed);
  const char *mark =
      ada_member_image((ada_context){context.spec, &local, .hint = context.hint}, member);
  return ada_declare_helper(
      context,
      ada_format("%s_%s_Endian", ada_stem_of(mark), ada_is_big_endian(member) ? "Big" : "Little"),
      ada_format(
          "record\n      value : %s;\n   end record\n     with Convention => C, Bit_Order => %s,\n"
          "          Scalar_Storage_Order => %s",
          mark, order, order));
}

/* A flexible array has no alignment of its own. */
static uint64_t alignment_of(const ada_field *field) {
  return ada_innermost(field->type)->alignment;
}

static bool is_aligned(const ada_type *type, const ada_field *field) {
  for (const ada_field *holder = field; holder->member; holder = holder->parent)
    if ((holder == field || holder->role == ADA_VARIANT_PART) &&
        (holder->bit_offset % (8 * alignment_of(holder)) ||
         alignment_of(holder) < alignment_of(field) || alignment_of(holder) > type->alignment))
      return false;
  return !field->member->is_bit_field;
}

static void misplace(ada_spec *spec, const ada_type *type) {
  type = ada_innermost(type);
  if (!ada_is_record(type) || ada_knows(spec, ADA_IS_MISPLACED, type))
    return;
  ada_learn(spec, ADA_IS_MISPLACED, type);
  ADA_EACH (i, type->members)
    misplace(spec, type->members.items[i]->subtype->type);
}

/* GNAT lets no record with an aliased or volatile component lie off its alignment (13.2). */
static bool can_be_strict(const ada_spec *spec, const ada_type *type, const ada_field *field) {
  return is_aligned(type, field) && !ada_knows(spec, ADA_IS_MISPLACED, type) &&
         !field->member->is_reversed && !ada_is_record_reversed(type);
}

const char *ada_why_bytes(const ada_spec *spec, const ada_type *type, const ada_field *field) {
  const ada_type *inner = ada_innermost(field->type);
  bool is_displaced = !is_aligned(type, field) || ada_knows(spec, ADA_IS_MISPLACED, type);
  if (is_displaced && inner->alignment > 1 && ada_is_supplied(spec, ada_type_key("record", inner)))
    return "another package's record cannot lie off its alignment";
  if (field == type->tail)
    return NULL;
  if (ada_binds_headers() && !field->type->size && !is_aligned(type, field))
    return "GNAT cannot put an empty array off its alignment";
  return inner->tail ? ada_find_inexpressible(inner) : ada_find_undeclarable(field->type);
}

const char *ada_component_image(ada_context context, const ada_type *type, const ada_field *field) {
  const ada_member *member = field->member;
  if (ada_why_bytes(context.spec, type, field))
    return ada_format("%s (1 .. %" PRIu64 ")", ada_from_c(context, "char_array"),
                      field->type->size);
  if (ada_binds_headers() && field->type->kind == ADA_ARRAY && alignment_of(field) > 1 &&
      !can_be_strict(context.spec, type, field))
    return ada_unaliased_array_image(context, member);
  return ada_is_wrapped(type, field) ? wrapped(context, member) : ada_member_image(context, member);
}

const char *ada_aliasing_of(ada_spec *spec, const ada_type *type, const ada_field *field) {
  if (!is_aligned(type, field))
    misplace(spec, field->role == ADA_VARIANT_PART ? type : field->type);
  return ada_binds_headers() && field->role == ADA_COMPONENT && can_be_strict(spec, type, field) &&
                 !ada_why_bytes(spec, type, field) && field->type->kind != ADA_ARRAY
             ? "aliased "
             : "";
}

const char *ada_aspects_of(const ada_spec *spec, const ada_type *type, const ada_field *field) {
  const ada_member *member = field->member;
  if (member->is_atomic && ada_can_be_atomic(field->type) && can_be_strict(spec, type, field))
    return " with Atomic";
  if (spec->is_final && ada_loses_volatility(spec, ada_innermost(field->type)))
    ada_caution(member->location, "ada-spec",
                "in the Ada spec, what `%s` designates is not volatile", ada_field_name(field));
  bool is_volatile = ada_is_volatile(field);
  bool is_possible = !ada_knows(spec, ADA_IS_MISPLACED, type);
  if (spec->is_final && is_volatile && !is_possible)
    ada_caution(member->location, "ada-spec",
                "`%s` is not volatile in the Ada spec, as its record can lie off its alignment",
                ada_field_name(field));
  else if (spec->is_final && member->is_atomic)
    ada_caution(member->location, "ada-spec", "`%s` is only volatile in the Ada spec, not atomic",
                ada_field_name(field));
  if (!is_volatile || !is_possible)
    return "";
  if (ada_has_full_access(spec, type))
    return " with Volatile";
  if (spec->is_final && ada_binds_headers() && !type->is_annotated && member->is_bit_field &&
      field->type->size > 1 && member->bit_size < 8 * field->type->size)
    ada_caution(
        member->location, "ada-spec",
        "in the Ada spec, an access to the volatile bit-field `%s` may be narrower than its "
        "type",
        ada_field_name(field));
  bool is_whole = can_be_strict(spec, type, field);
  ada_check_access_width(spec, field->type, ada_field_name(field), member->location, is_whole);
  return ada_format(" with %s", is_whole ? ada_volatile_aspect(spec, field->type) : "Volatile");
}
