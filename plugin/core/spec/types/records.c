#include "core/spec/types/records.h"

#include "core/rules/derivation.h"
#include "core/model/extents.h"
#include "core/model/image.h"
#include "core/rules/overrides.h"
#include "core/spec/types/components.h"
#include "core/spec/types/constants.h"
#include "core/spec/types/defaults.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/scalars.h"
#include "core/spec/types/types.h"
#include "core/spec/types/volatility.h"

#include <inttypes.h>

typedef struct clause {
  const char *name;
  ada_extent extent;
  bool is_in_variant;
} clause;

/* An Ada record for a C type, or for one of its variant parts. */
typedef struct record {
  ada_context context;
  const ada_type *type;
  const ada_variant_part *part;
  const char *name;
  ada_components *names;
  bool is_reversed;
  bool hides_volatile; /* its components do not say that they are volatile */
  bool is_volatile;    /* as a whole */
  bool omits_variant_clauses, omits_common_clauses, breaks_aggregates;
  ADA_VECTOR(clause) clauses;
  ada_text components;
} record;

static const char *declare_part(const record *outer, const ada_variant_part *part);

static void add_clause(record *record, const char *name, ada_extent extent, bool is_in_variant) {
  extent.bit_offset -= record->part ? record->part->field->bit_offset : 0;
  ADA_PUSH(record->clauses, (clause){name, extent, is_in_variant});
}

static const char *spelling_of(const ada_field *field) {
  if (!field->member->name)
    return *field->path ? ada_format("no name, in %s", field->path) : "no name";
  return field->member->is_bit_field
             ? ada_format("%s : %" PRIu64, field->path, field->member->bit_size)
             : field->path;
}

static const char *remark_on(const record *record, const ada_field *field, const char *name) {
  const ada_subtype *subtype = field->member->subtype;
  const char *remark = ada_remark_on_name(name, spelling_of(field));
  const char *why = field->role == ADA_COMPONENT
                        ? ada_why_bytes(record->context.spec, record->type, field)
                        : NULL;
  if (why)
    return ada_format("%s  --  bytes, as %s", remark, ada_printable(why, true));
  if (ada_binds_headers() && record->context.spec->unit->is_constant(field->member))
    remark = ada_format("%s  --  const in C", remark);
  if (field->length && field != record->type->tail)
    remark = ada_format("%s  --  only the first %s count", remark,
                        ada_discriminant_name(record->names, field->length));
  if (ada_loses_constraint(subtype))
    return ada_format("%s  --  in C, constrained by (%s)", remark,
                      ada_printable(ada_join(ada_constraint_images(subtype), ", "), true));
  return remark;
}

static void put_component(record *record, int indent, const ada_field *field) {
  const char *name = ada_component_name(record->names, field);
  ada_context context = record->context;
  ada_spec *spec = context.spec;
  context.hint = ada_format("%s_%s", ada_stem_of(record->name), name);
  const ada_type *type = record->type;
  const char *mark =
      field->role == ADA_VARIANT_PART ? ada_own(context, declare_part(record, field->part))
      : field == type->tail
          ? ada_tail_image(context, field, ada_discriminant_name(record->names, field->length))
          : ada_component_image(context, type, field);
  const char *initial = ada_default_of(context, type, field);
  const char *aliasing = ada_aliasing_of(spec, type, field);
  const char *aspects = field->role == ADA_COMPONENT ? ada_aspects_of(spec, type, field) : "";
  ada_append(&record->components, "%*s%s : %s%s%s%s;%s\n", indent, "", name, aliasing, mark,
             initial, record->hides_volatile ? "" : aspects, remark_on(record, field, name));
  if (field != type->tail)
    add_clause(record, name, ada_extent_of(field), field->variant != NULL);
  ada_learn(spec, ADA_IS_ENCLOSED, ada_innermost(field->type));
}

static void put_list(record *record, int indent, const ada_component_list *list);

static void put_null_choice(record *record, int indent, const ada_variant_part *part,
                            const char *purpose) {
  const ada_subtype *subtype = part->discriminant->subtype;
  ada_choices all = subtype->type->values;
  bool is_enum = ada_is_enumeration(record->context.spec, subtype->type);
  ada_value low = is_enum ? all.items[all.count - 1].high : ada_value_of(1);
  ada_value high = is_enum ? all.items[0].low : ada_value_of(0);
  record->context.spec->needs |= ADA_NEEDS_QUIET_NULL_RANGE;
  ada_append(&record->components, "%*swhen %s .. %s =>  --  never; only so that it is %s as in C\n",
             indent, "", ada_literal_image(record->context, subtype, low),
             ada_literal_image(record->context, subtype, high), purpose);
}

static void put_ghosts(record *record, int indent, const ada_variant_part *part) {
  ada_fields ghosts = ada_ghosts_of(record->type, part);
  ADA_EACH (i, ghosts) {
    put_null_choice(record, indent, part, "passed");
    put_component(record, indent + 3, ghosts.items[i]);
  }
  ada_extent filler = ada_filler_of(record->type, part);
  if (!filler.bit_size)
    return;
  const char *name = ada_take_name(&record->names->scope, "Overlaid_Bytes");
  put_null_choice(record, indent, part, "assigned");
  ada_append(&record->components, "%*s%s : %s (1 .. %" PRIu64 ");\n", indent + 3, "", name,
             ada_from_c(record->context, "char_array"), filler.bit_size / 8);
  add_clause(record, name, filler, true);
}

static void put_variant(record *record, int indent, const ada_variant *variant) {
  if (variant && variant->is_unknown)
    ada_append(&record->components, "%*s--  Unknown: C has data here, so \"=\" and 'Write raise.\n",
               indent, "");
  put_list(record, indent, variant ? &variant->list : &(ada_component_list){0});
}

static void put_part(record *record, int indent, const ada_variant_part *part) {
  const ada_variant *others = ada_others_variant(part);
  const ada_type *governor = part->discriminant->subtype->type;
  ada_append(&record->components, "%*scase %s is\n", indent, "",
             ada_discriminant_name(record->names, part->discriminant));
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    if (!variant->choices.count || variant->is_others)
      continue;
    ada_strings choices = ada_variant_choices(record->context, record->type, variant);
    ada_append(&record->components, "%s =>\n",
               ada_filled(ada_format("%*swhen ", indent + 3, ""), choices, " |", indent + 8));
    put_variant(record, indent + 6, variant);
  }
  put_ghosts(record, indent + 3, part);
  if (others ||
      (governor->kind == ADA_ENUM && !ada_is_enumeration(record->context.spec, governor))) {
    ada_append(&record->components, "%*swhen others =>\n", indent + 3, "");
    put_variant(record, indent + 6, others);
  }
  ada_append(&record->components, "%*send case;\n", indent, "");
}

static void put_list(record *record, int indent, const ada_component_list *list) {
  const ada_variant_part *main = ada_main_part(record->type, list);
  ADA_EACH (i, list->components)
    put_component(record, indent, list->components.items[i]);
  ADA_EACH (i, list->parts)
    if (list->parts.items[i] != main)
      put_component(record, indent, list->parts.items[i]->field);
  if (main)
    put_part(record, indent, main);
  else if (!list->components.count)
    ada_append(&record->components, "%*snull;\n", indent, "");
}

static const char *discriminant_part(record *record, bool needs_defaults) {
  ada_strings items = {0};
  ADA_EACH (i, record->type->discriminants) {
    const ada_discriminant *discriminant = record->type->discriminants.items[i];
    if (record->part && !record->names->is_used[i])
      continue;
    ada_context context = record->context;
    context.hint = ada_format("%s_%s", ada_stem_of(record->name), discriminant->name);
    const char *item = ada_format("%s : %s", ada_discriminant_name(record->names, discriminant),
                                  ada_discriminant_mark(context, discriminant->subtype));
    ada_value value = discriminant->default_value;
    if (!value && needs_defaults)
      value = discriminant->values.items[0].low;
    ADA_PUSH(items, value ? ada_format("%s := %s", item,
                                       ada_literal_image(context, discriminant->subtype, value))
                          : item);
  }
  return items.count ? ada_format(" (%s)", ada_join(items, ";\n      ")) : "";
}

static record *new_record(ada_context context, const ada_type *type, const ada_variant_part *part,
                          const char *name) {
  record *made = ADA_NEW(record);
  ada_components *names = ada_name_components(type, part);
  *made = (record){{context.spec, &names->scope, .hint = ada_stem_of(name)},
                   type,
                   part,
                   name,
                   names,
                   .is_reversed = ada_is_record_reversed(type)};
  return made;
}

/* What follows the type's name, up to its aspects. */
static const char *definition_of(record *record, bool needs_defaults) {
  const ada_type *type = record->type;
  const char *discriminants = discriminant_part(record, needs_defaults);
  for (size_t i = 0; !record->part && ada_is_checked(type) && i < type->discriminants.count; i++)
    add_clause(record, ada_discriminant_name(record->names, type->discriminants.items[i]),
               ada_extent_of_discriminant(type->discriminants.items[i]), false);
  if (record->part)
    put_part(record, 6, record->part);
  else
    put_list(record, 6, &type->list);
  return ada_format("%s is record\n%s   end record", discriminants,
                    ada_string(&record->components));
}

static bool is_omitted(const record *record, size_t clause) {
  return record->clauses.items[clause].is_in_variant ? record->omits_variant_clauses
                                                     : record->omits_common_clauses;
}

static void put_clauses(ada_text *body, const record *record) {
  size_t width = 0;
  ADA_EACH (i, record->clauses)
    if (ada_width(record->clauses.items[i].name) > width)
      width = ada_width(record->clauses.items[i].name);
  bool has_clause = record->clauses.count && !is_omitted(record, 0);
  if (has_clause)
    ada_append(body, "   for %s use record\n", record->name);
  ADA_EACH (i, record->clauses) {
    clause item = record->clauses.items[i];
    if (is_omitted(record, i) && (!i || !is_omitted(record, i - 1)))
      ada_append(body, "      --  By convention C; with these as clauses, %s.\n",
                 record->type->tail ? "GNAT would move the array" : "aggregates crash GNAT 12");
    ada_append(body, "      %s%s at %s;\n", is_omitted(record, i) ? "--  " : "",
               ada_padded(item.name, width), ada_place_image(item.extent));
  }
  ada_append(body, "%s\n", has_clause ? "   end record;\n" : "");
}

static bool has_tail_padding(const record *record, uint64_t size) {
  ADA_EACH (i, record->clauses)
    if (record->clauses.items[i].extent.bit_offset + record->clauses.items[i].extent.bit_size ==
        8 * size)
      return false;
  return true;
}

static void put_remarks(ada_text *body, const record *record, const ada_type *type) {
  if (record->breaks_aggregates)
    ada_append(body, "   --  Assign components one by one: GNAT 12 can fail on an aggregate.\n");
  if (ada_find_passing_hazard(type))
    ada_append(body, "   --  Pass this by reference: GNAT would not pass it by value as C does.\n");
}

static ada_key fragility_key(const ada_type *type) {
  return ada_type_key("fragile", ada_innermost(type));
}

static void spare_aggregates(record *record, const ada_type *parent) {
  const ada_type *type = record->type;
  if (type->is_unchecked && !record->part && ada_mixes_components_and_variants(type)) {
    record->omits_variant_clauses = ada_can_omit_variant_clauses(type, parent);
    record->omits_common_clauses =
        record->omits_variant_clauses && ada_do_common_clauses_move_variants(type);
    record->breaks_aggregates = !record->omits_variant_clauses;
  }
  ADA_EACH (i, type->fields)
    record->breaks_aggregates |=
        type->fields.items[i]->role == ADA_COMPONENT &&
        ada_declared(record->context.spec, fragility_key(type->fields.items[i]->type));
  if (record->breaks_aggregates && !record->part)
    ada_remember(record->context.spec, fragility_key(type), "");
}

/* The typedef that names a record may raise its alignment. */
static uint64_t alignment_of(const ada_spec *spec, const ada_type *type) {
  const uint64_t *raised = ada_table_get(spec->facts, ada_type_key("alignment", type));
  return raised && !ada_knows(spec, ADA_IS_MISPLACED, type) ? *raised : type->alignment;
}

static bool has_volatile_discriminant(const record *record) {
  for (size_t i = 0; !record->part && !record->hides_volatile && i < record->type->fields.count;
       i++) {
    const ada_field *field = record->type->fields.items[i];
    if (field->role == ADA_STORED_DISCRIMINANT && ada_is_volatile(field))
      return true;
  }
  return false;
}

/* PARENT is the type that it is derived from in Ada, or null. */
static void put_declaration(record *record, const char *definition, const ada_type *parent) {
  ada_spec *spec = record->context.spec;
  const ada_type *type = record->type;
  const ada_type *laid_out = record->part ? record->part->field->type : type;
  bool is_unchecked = record->part || type->is_unchecked;
  if (!is_unchecked && type->discriminants.count)
    spec->needs |= ADA_NEEDS_QUIET_DISCRIMINANTS;
  if (has_tail_padding(record, laid_out->size))
    spec->needs |= ADA_NEEDS_QUIET_PADDING;
  spare_aggregates(record, parent);
  if (record->omits_variant_clauses && !record->omits_common_clauses)
    spec->needs |= ADA_NEEDS_QUIET_CLAUSES;
  if (type->tail && !record->part) {
    record->omits_common_clauses = !ada_do_clauses_keep_tail(type);
    spec->needs |= type->has_defaults ? ADA_NEEDS_QUIET_LARGE : 0;
  }
  put_remarks(&spec->body, record, laid_out);
  ada_append(&spec->body,
             "   type %s%s\n     with %s%sConvention => %s,\n          %sAlignment => %" PRIu64
             ";%s\n",
             record->name, definition, is_unchecked ? "Unchecked_Union, " : "",
             !record->part && ada_has_full_access(spec, type)           ? "Volatile_Full_Access, "
             : record->is_volatile || has_volatile_discriminant(record) ? "Volatile, "
                                                                        : "",
             laid_out->tail || ada_find_passing_hazard(laid_out) ? "C" : "C_Pass_By_Copy",
             laid_out->tail ? "" : ada_format("Size => %" PRIu64 ", ", 8 * laid_out->size),
             alignment_of(spec, laid_out), ada_remark_on_type(spec, record->name, laid_out));
  /* As aspects these would take effect too late for a derived type (13.1). */
  if (record->is_reversed || (parent && ada_is_record_reversed(parent))) {
    const char *order = ada_order_image(record->context, record->is_reversed);
    ada_append(&spec->body, "   for %s'Bit_Order use %s;\n   for %s'Scalar_Storage_Order use %s;\n",
               record->name, order, record->name, order);
  }
  put_clauses(&spec->body, record);
}

static const char *declare_part(const record *outer, const ada_variant_part *part) {
  const char *name =
      ada_helper_name(outer->context.spec,
                      ada_format("%s_%s", ada_stem_of(outer->name), ada_field_name(part->field)));
  record *inner = new_record(outer->context, outer->type, part, name);
  put_declaration(inner, definition_of(inner, true), NULL);
  return name;
}

static bool is_bound(const ada_binding *binding, const ada_type *type) {
  ADA_EACH (i, binding->declarations)
    if (binding->declarations.items[i]->kind == ADA_D_TYPE &&
        binding->declarations.items[i]->subtype->type == type)
      return true;
  return false;
}

/* Ada cannot derive a checked type from an unchecked one (13.1.1), so a family's first checked
   type stands as the parent of the rest. They convert to each other all the same (4.6). */
static const ada_type *parent_in_ada(ada_spec *spec, const ada_type *type) {
  const ada_type *root = ada_root_type(type);
  if (!ada_table_get(&spec->declared, ada_named_key("families"))) {
    ada_remember(spec, ada_named_key("families"), "");
    for (size_t i = spec->unit->types.count; i-- > 0;) {
      const ada_type *relative = spec->unit->types.items[i];
      if (ada_is_checked(relative) && (!spec->is_supplier || is_bound(spec->binding, relative)))
        ada_table_put(&spec->declared, ADA_KEY("family", ADA_PART(ada_root_type(relative))),
                      (void *)relative);
    }
  }
  const ada_type *checked = ada_table_get(&spec->declared, ADA_KEY("family", ADA_PART(root)));
  const ada_type *parent = checked ? checked : root;
  return parent == type ? NULL : parent;
}

/* Whether TYPE would get an override from PARENT in Ada that it does not have in C. */
static bool would_inherit_override(const ada_type *type, const ada_type *parent) {
  for (ada_override_kind kind = ADA_EQUAL; kind <= ADA_INPUT; kind++)
    if (kind != ADA_HASH && ada_override_owner(parent, kind) && !ada_override_owner(type, kind))
      return true;
  return false;
}

static bool has_relative(ada_spec *spec, const ada_type *type) {
  ADA_EACH (i, spec->unit->types)
    if (parent_in_ada(spec, spec->unit->types.items[i]) == type)
      return true;
  return false;
}

/* A type with a volatile part can have no second representation (13.1). So the whole family derives
   from a base that has none, and each is volatile as a whole. That would deny 'Access to the
   aliased components of a whole binding. */
static bool needs_base(ada_spec *spec, const ada_type *parent) {
  return !ada_binds_headers() && ada_is_only_volatile(parent) &&
         !ada_knows(spec, ADA_IS_MISPLACED, parent) &&
         !(parent->is_unchecked && ada_knows(spec, ADA_IS_ENCLOSED, parent)) &&
         has_relative(spec, parent);
}

/* Returns its name. */
static const char *declare_base(const record *parent, const char *definition) {
  ada_spec *spec = parent->context.spec;
  record base = *parent;
  base.name = ada_helper_name(spec, ada_format("%s_Base", ada_stem_of(parent->name)));
  base.is_volatile = false;
  put_declaration(&base, definition, NULL);
  return ada_remember(spec, ada_type_key("base", parent->type), base.name);
}

const char *ada_declare_record(ada_context context, const ada_type *type) {
  ada_spec *spec = context.spec;
  ada_key key = ada_type_key("record", type);
  const char *name = ada_type_name(context, type);
  if (ada_declared(spec, key))
    return name;
  const ada_type *parent = parent_in_ada(spec, type);
  const char *parent_name = parent ? ada_declare_record(context, parent) : NULL;
  const char *base = parent ? ada_declared(spec, ada_type_key("base", parent)) : NULL;
  record *record = new_record(context, type, NULL, name);
  record->hides_volatile =
      parent ? base && ada_is_only_volatile(type) && !ada_knows(spec, ADA_IS_MISPLACED, type)
             : needs_base(spec, type);
  record->is_volatile = record->hides_volatile;
  const char *definition = ada_remember(spec, key, definition_of(record, false));
  /* A derived type has its parent's components, with the same subtypes and in the same order. GNAT
     12 fails on a component of a derived unchecked type. */
  bool is_derived =
      parent && !(type->is_unchecked && ada_knows(spec, ADA_IS_ENCLOSED, type)) &&
      (base || (!ada_is_by_reference(parent) && !would_inherit_override(type, parent))) &&
      ada_same_string(definition, ada_declared(spec, ada_type_key("record", parent)));
  if (is_derived)
    definition = ada_format(" is new %s", base ? base : parent_name);
  else if (parent)
    ada_append(&spec->body, "   --  In C this converts to %s, but it cannot be derived here.\n",
               parent_name);
  else if (record->hides_volatile)
    definition = ada_format(" is new %s", declare_base(record, definition));
  put_declaration(record, definition, is_derived ? parent : NULL);
  spec->after_record((ada_operand){spec, type, name, .is_from_base = base},
                     is_derived ? parent : NULL);
  return name;
}

/* A copy: GNAT 12 gets a derived type with new discriminants wrong. */
const char *ada_declare_mutable(ada_context context, const ada_type *type) {
  ada_key key = ada_type_key("mutable", type);
  if (ada_declared(context.spec, key))
    return ada_declared(context.spec, key);
  const char *parent = ada_declare_record(context, type);
  const char *name = ada_helper_name(context.spec, ada_format("%s_Mutable", ada_stem_of(parent)));
  record *twin = new_record(context, type, NULL, name);
  put_declaration(twin, definition_of(twin, true), NULL);
  context.spec->after_record((ada_operand){context.spec, type, name, .is_twin = true}, NULL);
  return ada_remember(context.spec, key, name);
}

void ada_note_use_of_record(ada_spec *spec, const ada_type *type) {
  ada_key key = ada_type_key("guard", type);
  if (!ada_is_supplied(spec, ada_type_key("record", type)) || ada_table_get(&spec->declared, key))
    return;
  ada_remember(spec, key, "");
  ADA_PUSH(spec->supplied, type);
}
