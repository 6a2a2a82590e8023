#include "core/spec/subprograms/operations.h"

#include "core/base/options.h"
#include "core/rules/derivation.h"
#include "core/spec/subprograms/imports.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/records.h"
#include "core/spec/types/types.h"

#include <inttypes.h>

static const char *const attribute_names[] = {[ADA_EQUAL] = "\"=\"",
                                              [ADA_WRITE] = "Write",
                                              [ADA_OUTPUT] = "Output",
                                              [ADA_READ] = "Read",
                                              [ADA_INPUT] = "Input"};

typedef enum source { PREDEFINED, GENERATED, REFUSED } source;

static bool has_stream_override(const ada_type *type) {
  for (ada_override_kind kind = ADA_WRITE; kind <= ADA_INPUT; kind++)
    if (ada_override_owner(type, kind))
      return true;
  return false;
}

static source refused(ada_operand operand, ada_override_kind kind, const char *why) {
  if (operand.spec->is_final && !operand.is_twin && !ada_options.spec_bare)
    ada_caution(operand.type->location, "ada-spec", "in Ada, %s of `%s` raises Program_Error: %s",
                attribute_names[kind], operand.type->spelling, why);
  return REFUSED;
}

static source source_of_override(ada_operand operand, const ada_type *parent,
                                 ada_override_kind kind) {
  const ada_type *owner = ada_override_owner(operand.type, kind);
  if (owner != operand.type)
    return parent && !operand.is_from_base && !operand.type->is_unchecked &&
                   ada_override_owner(parent, kind) == owner
               ? PREDEFINED
               : refused(operand, kind, "it inherits an override");
  const ada_declaration *function = operand.spec->unit->function_of(owner->overrides[kind]);
  const char *why = ada_find_unreachable(function);
  why = why || !function->subtype->type->convention ? why : "it has another calling convention";
  return why ? refused(operand, kind, ada_format("`%s` overrides it, but %s", function->name, why))
             : GENERATED;
}

static bool follows_pointer(const ada_type *type) {
  return type->traits & ADA_HAS_FOLLOWED_POINTER;
}

static void warn_of_pointer(ada_operand operand) {
  const ada_type *type = operand.type;
  ada_strings raising = {0};
  for (ada_override_kind kind = ADA_EQUAL; kind <= ADA_READ; kind++)
    if (kind != ADA_HASH && kind != ADA_OUTPUT && !ada_override_owner(type, kind) &&
        (kind == ADA_EQUAL || !ada_options.spec_bare))
      ADA_PUSH(raising, attribute_names[kind]);
  if (raising.count && operand.spec->is_final && !operand.is_twin)
    ada_caution(type->location, "ada-spec",
                "in Ada, %s of `%s` %s: C follows its pointers, and the spec cannot",
                ada_enumerate(raising, "and"), type->spelling,
                ada_options.spec_bare ? "is abstract"
                : raising.count > 1   ? "raise Program_Error"
                                      : "raises Program_Error");
}

static source source_of_equality(ada_operand operand, const ada_type *parent) {
  const ada_type *type = operand.type;
  if (ada_override_owner(type, ADA_EQUAL))
    return operand.is_twin ? GENERATED : source_of_override(operand, parent, ADA_EQUAL);
  if (follows_pointer(type))
    return REFUSED;
  /* GNAT can call equal values of such a type different. */
  if (type->is_unchecked && parent && !parent->is_unchecked)
    return REFUSED;
  if (!ada_needs_own_equality(type))
    return PREDEFINED;
  if (!type->is_unchecked)
    return GENERATED;
  /* A relative that is checked can still compare it. */
  return type->parent || parent
             ? REFUSED
             : refused(operand, ADA_EQUAL, "no function can infer its discriminants");
}

static source source_of_attribute(ada_operand operand, const ada_type *parent,
                                  ada_override_kind kind) {
  const ada_type *type = operand.type;
  bool is_basic = kind == ADA_WRITE || kind == ADA_READ;
  if (is_basic && follows_pointer(type) && !ada_override_owner(type, kind))
    return REFUSED;
  if (operand.is_twin && (has_stream_override(type) || ada_needs_own_streams(type)))
    return is_basic ? GENERATED : PREDEFINED;
  if (ada_override_owner(type, kind))
    return source_of_override(operand, parent, kind);
  if (!is_basic)
    return PREDEFINED;
  /* B.3.3(27). GNAT would move the variant of the defaults, or of the parent's choosing. */
  if (type->is_unchecked)
    return type->has_defaults || operand.is_twin || parent ? REFUSED : PREDEFINED;
  return ada_needs_own_streams(type) ? GENERATED : PREDEFINED;
}

/* A precondition raises, so that the package needs no body. */
static void put_subprogram(ada_operand operand, ada_override_kind kind, source from, int indent) {
  ada_spec *spec = operand.spec;
  ada_scope local = {0};
  static const char *const hiding[] = {"Left",  "Right",  "Stream", "Item",
                                       "Write", "Output", "Read",   "Input"};
  for (size_t i = 0; i < ADA_COUNT(hiding); i++)
    ada_take_name(&local, hiding[i]);
  ada_context context = {spec, &local, .hint = operand.name};
  ada_append(&spec->body, "%*s%s\n%*s", indent, "",
             ada_operation_heading(context, operand, kind, attribute_names[kind], indent),
             indent + 2, "");
  const char *raise = ada_format("raise %s", ada_from_standard(context, "Program_Error"));
  spec->needs |= from == REFUSED && kind == ADA_EQUAL ? ADA_NEEDS_QUIET_UNUSED : 0;
  if (ada_options.spec_bare)
    ada_append(&spec->body, "is abstract;\n");
  else if (from == GENERATED)
    ada_append(&spec->body, "with Import, Convention => Ada, External_Name => \"%s\";\n",
               ada_write_operation(operand, kind));
  else if (kind == ADA_EQUAL)
    ada_append(&spec->body, "is (%s);\n", raise);
  else
    ada_append(&spec->body, "with Import, External_Name => \"abort\", Pre => %s'(%s);\n",
               ada_from_standard(context, "Boolean"), raise);
}

/* In a package of their own they are not primitive, and add just one name. */
static void put_attributes(ada_operand operand, const ada_type *parent) {
  ada_text *body = &operand.spec->body;
  source sources[ADA_INPUT + 1];
  bool has_any = false;
  bool has_refusal = false;
  for (ada_override_kind kind = ADA_WRITE; kind <= ADA_INPUT; kind++) {
    sources[kind] = source_of_attribute(operand, parent, kind);
    has_any |= sources[kind] != PREDEFINED;
    has_refusal |= sources[kind] == REFUSED;
  }
  if (!has_any)
    return;
  const char *package =
      ada_helper_name(operand.spec, ada_format("%s_Streams", ada_stem_of(operand.name)));
  ada_append(body, "   package %s is\n%s", package,
             has_refusal ? "      pragma Assertion_Policy (Pre => Check);\n" : "");
  for (ada_override_kind kind = ADA_WRITE; kind <= ADA_INPUT; kind++)
    if (sources[kind] != PREDEFINED)
      put_subprogram(operand, kind, sources[kind], 6);
  ada_append(body, "   end %s;\n", package);
  for (ada_override_kind kind = ADA_WRITE; kind <= ADA_INPUT; kind++)
    if (sources[kind] != PREDEFINED)
      ada_append(body, "   for %s'%s use %s.%s;\n", operand.name, attribute_names[kind], package,
                 attribute_names[kind]);
}

void ada_declare_operations(ada_operand operand, const ada_type *parent) {
  ada_spec *spec = operand.spec;
  /* Before Ada 2022, a type that inherits a subprogram has no representation of its own (13.1). */
  if (parent && (ada_override_owner(parent, ADA_EQUAL) || ada_needs_own_equality(parent) ||
                 follows_pointer(parent) || ada_is_supplied(spec, ada_type_key("record", parent))))
    spec->needs |= ADA_NEEDS_2022;
  size_t before = spec->body.length;
  if (follows_pointer(operand.type))
    warn_of_pointer(operand);
  if (!ada_options.spec_bare)
    put_attributes(operand, parent);
  source equality = source_of_equality(operand, parent);
  if (equality != PREDEFINED)
    put_subprogram(operand, ADA_EQUAL, equality, 3);
  ada_append(&spec->body, "%s", spec->body.length > before ? "\n" : "");
}

static void put_overlay_reader(ada_spec *spec, const ada_type *type, const ada_field *overlay,
                               ada_text *text) {
  ada_scope local = {0};
  ada_take_name(&local, "Item");
  ada_context context = {spec, .hint = overlay->key};
  const char *record = ada_declare_record(context, type);
  const char *wanted = ada_format("%s_%s", ada_stem_of(record), overlay->key);
  context.hint = wanted;
  const char *mark = ada_member_image(context, overlay->member);
  const char *subtype = ada_helper_name(spec, ada_format("%s_Overlay", wanted));
  const char *view = ada_helper_name(spec, ada_format("%s_View", wanted));
  /* Readers of the same name overload each other. */
  ada_key key =
      ADA_KEY("overlay", ADA_TEXT_PART(spec->package), ADA_TEXT_PART(ada_mended(overlay->key)));
  const char *name = ada_ranked_name(spec, key, overlay->key, ADA_RANK_OVERLAY);
  spec->needs |= ADA_NEEDS_STORAGE_ELEMENTS;
  ada_append(text,
             "   subtype %s is %s;\n   type %s is access constant %s;\n"
             "   pragma No_Strict_Aliasing (%s);\n",
             subtype, mark, view, subtype, view);
  const char *cast = ada_declare_cast(spec, view, text);
  context.local = &local;
  ada_append(text,
             "   function %s (Item : %s) return %s\n"
             "     is (%s (System.Storage_Elements.\"+\" (Item'Address, %" PRIu64 ")).all);\n\n",
             name, ada_own(context, record), subtype, cast, overlay->bit_offset / 8);
}

void ada_declare_overlay_readers(ada_spec *spec, const ada_type *type, ada_text *text) {
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (field->role == ADA_OVERLAY && field->member->name && !field->member->is_bit_field &&
        !(field->member->is_reversed && field->type->kind != ADA_ARRAY) && field->type->size &&
        !ada_find_undeclarable(field->type))
      put_overlay_reader(spec, type, field, text);
  }
}
