#include "core/spec/records.h"

#include "core/rules/derivation.h"
#include "core/model/extents.h"
#include "core/model/image.h"
#include "core/spec/obstacles.h"
#include "core/spec/scalars.h"
#include "core/spec/types.h"

#include <inttypes.h>

enum { BY_DISCRIMINANT, BY_COMPONENT, BY_DEFAULT };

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
  ada_scope scope;
  bool is_used[ADA_MAX_DISCRIMINANTS];
  bool is_reversed;
  bool omits_variant_clauses, omits_common_clauses, breaks_aggregates;
  ADA_VECTOR(clause) clauses;
  ada_text components;
} record;

static const char *declare_part(const record *outer, const ada_variant_part *part);

static const char *field_name(record *record, const ada_field *field) {
  return ada_name_for(&record->scope, ada_format("%p", (const void *)field),
                      field->role == ADA_VARIANT_PART ? ada_field_name(field) : field->key,
                      BY_COMPONENT);
}

static const char *discriminant_name(record *record, const ada_discriminant *discriminant) {
  return ada_name_for(&record->scope, discriminant->name, discriminant->name,
                      record->type->has_implicit_discriminant ? BY_DEFAULT : BY_DISCRIMINANT);
}

static void name_list(record *record, const ada_component_list *list);

static void name_part(record *record, const ada_variant_part *part) {
  record->is_used[part->discriminant->index] = true;
  ADA_EACH (i, part->variants)
    if (part->variants.items[i]->choices.count)
      name_list(record, &part->variants.items[i]->list);
  ada_fields ghosts = ada_ghosts_of(record->type, part);
  ADA_EACH (i, ghosts)
    field_name(record, ghosts.items[i]);
}

static void name_list(record *record, const ada_component_list *list) {
  const ada_variant_part *main = ada_main_part(record->type, list);
  ADA_EACH (i, list->components)
    field_name(record, list->components.items[i]);
  ADA_EACH (i, list->parts)
    if (list->parts.items[i] == main)
      name_part(record, main);
    else
      field_name(record, list->parts.items[i]->field);
}

/* Ada gives all the scalars of a record one byte order, so any other needs a record of its own. */
static const char *wrapped(ada_context context, const ada_member *member) {
  ada_scope local = {0};
  ada_take_name(&local, "value");
  const char *order = ada_order_image(context, member->is_reversed);
  const char *mark = ada_member_image((ada_context){context.spec, &local, context.hint}, member);
  return ada_declare_helper(
      context,
      ada_format("%s_%s_Endian", ada_stem_of(mark), ada_is_big_endian(member) ? "Big" : "Little"),
      ada_format(
          "record\n      value : %s;\n   end record\n     with Convention => C, Bit_Order => %s,\n"
          "          Scalar_Storage_Order => %s",
          mark, order, order));
}

static void add_clause(record *record, const char *name, ada_extent extent, bool is_in_variant) {
  extent.bit_offset -= record->part ? record->part->field->bit_offset : 0;
  ADA_PUSH(record->clauses, (clause){name, extent, is_in_variant});
}

static void put_component(record *record, int indent, const ada_field *field) {
  const char *name = field_name(record, field);
  const ada_member *member = field->member;

  ada_context context = record->context;
  context.hint = ada_format("%s_%s", record->name, name);
  bool needs_wrapper = field->type->kind <= ADA_POINTER && field->type->size > 1 &&
                       member->is_reversed != record->is_reversed;
  const char *mark = field->role == ADA_VARIANT_PART
                         ? ada_own(context, declare_part(record, field->part))
                     : needs_wrapper ? wrapped(context, member)
                                     : ada_member_image(context, member);
  ada_append(&record->components, "%*s%s : %s;", indent, "", name, mark);
  if (ada_loses_constraint(member->subtype))
    ada_append(&record->components, "  --  in C, constrained by (%s)",
               ada_printable(ada_join(ada_constraint_images(member->subtype), ", "), true));
  ada_append(&record->components, "\n");
  add_clause(record, name, ada_extent_of(field), field->variant != NULL);
  ada_map_put(context.spec->enclosed, ada_format("%p", ada_innermost(field->type)->identity),
              record);
}

static void put_list(record *record, int indent, const ada_component_list *list);

static void put_ghosts(record *record, int indent, const ada_variant_part *part) {
  const ada_subtype *subtype = part->discriminant->subtype;
  ada_fields ghosts = ada_ghosts_of(record->type, part);
  ADA_EACH (i, ghosts) {
    ada_choices all = subtype->type->values;
    bool is_enum = subtype->type->kind == ADA_ENUM;
    ada_value low = is_enum ? all.items[all.count - 1].high : ada_value_of(1);
    ada_value high = is_enum ? all.items[0].low : ada_value_of(0);
    record->context.spec->needs |= ADA_NEEDS_QUIET_NULL_RANGE;
    ada_append(&record->components,
               "%*swhen %s .. %s =>  --  never; only so that it is passed as in C\n", indent, "",
               ada_literal_image(record->context, subtype, low),
               ada_literal_image(record->context, subtype, high));
    put_component(record, indent + 3, ghosts.items[i]);
  }
}

static void put_part(record *record, int indent, const ada_variant_part *part) {
  const ada_variant *others = NULL;

  ada_append(&record->components, "%*scase %s is\n", indent, "",
             discriminant_name(record, part->discriminant));
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    if (variant->choices.count && variant->is_others)
      others = variant;
    if (!variant->choices.count || variant->is_others)
      continue;
    ada_strings choices =
        ada_choice_list_image(record->context, part->discriminant->subtype, variant->choices);
    ada_append(&record->components, "%s =>\n",
               ada_filled(ada_format("%*swhen ", indent + 3, ""), choices, " |", indent + 8));
    put_list(record, indent + 6, &variant->list);
  }
  put_ghosts(record, indent + 3, part);
  if (others) {
    ada_append(&record->components, "%*swhen others =>\n", indent + 3, "");
    put_list(record, indent + 6, &others->list);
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
    if (record->part && !record->is_used[i])
      continue;
    ada_context context = record->context;
    context.hint = ada_format("%s_%s", record->name, discriminant->name);
    const char *item = ada_format("%s : %s", discriminant_name(record, discriminant),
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
  *made = (record){{context.spec, &made->scope, name},
                   type,
                   part,
                   name,
                   .is_reversed = ada_is_record_reversed(type)};
  ADA_EACH (i, type->discriminants)
    discriminant_name(made, type->discriminants.items[i]);
  if (part)
    name_part(made, part);
  else
    name_list(made, &type->list);
  ada_settle_names(&made->scope);
  return made;
}

/* What follows the type's name, up to its aspects. */
static const char *definition_of(record *record, bool needs_defaults) {
  const ada_type *type = record->type;
  const char *discriminants = discriminant_part(record, needs_defaults);
  for (size_t i = 0; !record->part && ada_is_checked(type) && i < type->discriminants.count; i++)
    add_clause(record, discriminant_name(record, type->discriminants.items[i]),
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
      ada_append(body,
                 "      --  By convention C; with these as clauses, aggregates crash GNAT 12.\n");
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
  if (type->traits & (ADA_HAS_EQUAL_OVERRIDE | ADA_HAS_STREAM_OVERRIDE))
    ada_append(body, "   --  C overrides an operation of this type or of a part of it.\n");
  if (record->breaks_aggregates)
    ada_append(body, "   --  Assign components one by one: GNAT 12 can fail on an aggregate.\n");
  if (ada_find_passing_hazard(type))
    ada_append(body, "   --  Pass this by reference: GNAT would not pass it by value as C does.\n");
}

static const char *fragility_key(const ada_type *type) {
  return ada_format("fragile %p", ada_innermost(type)->identity);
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
  put_remarks(&spec->body, record, laid_out);
  ada_append(&spec->body,
             "   type %s%s\n     with %sConvention => %s,\n          Size => %" PRIu64
             ", Alignment => %" PRIu64 ";\n",
             record->name, definition, is_unchecked ? "Unchecked_Union, " : "",
             ada_find_passing_hazard(laid_out) ? "C" : "C_Pass_By_Copy", 8 * laid_out->size,
             laid_out->alignment);
  /* As aspects these would take effect too late for a derived type (13.1). */
  if (record->is_reversed || (parent && ada_is_record_reversed(parent))) {
    const char *order = ada_order_image(record->context, record->is_reversed);
    ada_append(&spec->body, "   for %s'Bit_Order use %s;\n   for %s'Scalar_Storage_Order use %s;\n",
               record->name, order, record->name, order);
  }
  put_clauses(&spec->body, record);
}

static const char *declare_part(const record *outer, const ada_variant_part *part) {
  const char *name = ada_take_name(outer->context.spec->names,
                                   ada_format("%s_%s", outer->name, ada_field_name(part->field)));
  record *inner = new_record(outer->context, outer->type, part, name);
  put_declaration(inner, definition_of(inner, true), NULL);
  return name;
}

/* Ada cannot derive a checked type from an unchecked one (13.1.1), so a family's first checked
   type stands as the parent of the rest. They convert to each other all the same (4.6). */
static const ada_type *parent_in_ada(ada_spec *spec, const ada_type *type) {
  const ada_type *root = ada_root_type(type);
  if (!ada_declared(spec, "families")) {
    ada_remember(spec, "families", "");
    for (size_t i = spec->unit->types.count; i-- > 0;) {
      const ada_type *relative = spec->unit->types.items[i];
      if (ada_is_checked(relative))
        ada_map_put(&spec->declared, ada_format("family %p", (const void *)ada_root_type(relative)),
                    (void *)relative);
    }
  }
  const ada_type *checked =
      ada_map_get(&spec->declared, ada_format("family %p", (const void *)root));
  const ada_type *parent = checked ? checked : root;
  return parent == type ? NULL : parent;
}

const char *ada_declare_record(ada_context context, const ada_type *type) {
  ada_spec *spec = context.spec;
  const char *key = ada_format("record %p", type->identity);
  const char *name = ada_type_name(context, type);
  if (ada_declared(spec, key))
    return name;
  const ada_type *parent = parent_in_ada(spec, type);
  const char *parent_name = parent ? ada_declare_record(context, parent) : NULL;
  record *record = new_record(context, type, NULL, name);
  const char *definition = ada_remember(spec, key, definition_of(record, false));
  /* A derived type has its parent's components, with the same subtypes and in the same order. GNAT
     12 fails on a component of a derived unchecked type. */
  bool is_derived =
      parent &&
      !(type->is_unchecked && ada_map_get(spec->enclosed, ada_format("%p", type->identity))) &&
      ada_same_string(definition, ada_declared(spec, ada_format("record %p", parent->identity)));
  if (parent && !is_derived)
    ada_append(&spec->body, "   --  In C this converts to %s, but it cannot be derived here.\n",
               parent_name);
  put_declaration(record, is_derived ? ada_format(" is new %s", parent_name) : definition,
                  is_derived ? parent : NULL);
  return name;
}

/* A copy: GNAT 12 gets a derived type with new discriminants wrong. */
const char *ada_declare_mutable(ada_context context, const ada_type *type) {
  const char *key = ada_format("mutable %p", type->identity);
  if (ada_declared(context.spec, key))
    return ada_declared(context.spec, key);
  const char *parent = ada_declare_record(context, type);
  const char *name = ada_take_name(context.spec->names, ada_format("%s_Mutable", parent));
  record *twin = new_record(context, type, NULL, name);
  put_declaration(twin, definition_of(twin, true), NULL);
  return ada_remember(context.spec, key, name);
}
