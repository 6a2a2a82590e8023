#include "core/spec/subprograms/bodies.h"

#include "core/rules/derivation.h"
#include "core/spec/types/components.h"
#include "core/spec/types/constants.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/subprograms/overriders.h"
#include "core/spec/types/records.h"
#include "core/spec/types/scalars.h"
#include "core/spec/types/types.h"

#include <inttypes.h>

static bool has_second_part(const ada_type *type) {
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (field->part && (field->variant ? &field->variant->list : &type->list)->parts.count > 1)
      return true;
  }
  return false;
}

static bool has_unknown_variant(const ada_type *type) {
  for (size_t i = 0; i <= type->fields.count; i++) {
    const ada_variant_part *part = (i ? type->fields.items[i - 1] : type->root)->part;
    if (part && part->unknown && part->unknown->choices.count)
      return true;
  }
  return false;
}

/* C raises for an unknown value wherever it is, so a difference before it must not end the walk. */
static bool compares_to_the_end(const ada_type *type) {
  return type->traits & ADA_HAS_UNKNOWN_VALUES;
}

/* Ada has the whole array, as a bound that varies would move what follows it. */
static bool is_partly_dead(const ada_type *type, const ada_field *field) {
  return field->length && field != type->tail;
}

static bool is_troublesome(const ada_type *type) {
  return ada_is_record(type) &&
         (ada_override_owner(type, ADA_EQUAL) || ada_needs_own_equality(type));
}

static const char *find_own_equality(const ada_type *type) {
  /* Then both languages raise: B.3.3(24). */
  if (type->traits & ADA_HAS_UNCONSTRAINED_UNION)
    return NULL;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    const ada_type *inner = ada_innermost(field->type);
    if (field->role == ADA_COMPONENT &&
        (is_partly_dead(type, field) || is_troublesome(inner) ||
         (inner->is_unchecked && ada_constraint_of(field->member->subtype) &&
          (inner != field->type || ada_loses_constraint(field->member->subtype)))))
      return "a component";
  }
  if (has_unknown_variant(type))
    return "an unknown value";
  return has_second_part(type) ? "a second variant part" : NULL;
}

bool ada_needs_own_equality(const ada_type *type) {
  static ada_table answers;
  return ada_remembered(&answers, find_own_equality, type);
}

static bool is_constrained_only_in_c(const ada_subtype *subtype) {
  return ada_is_checked(ada_innermost(subtype->type)) && ada_loses_constraint(subtype);
}

bool ada_needs_own_streams(const ada_type *type) {
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (!type->is_unchecked && field->role == ADA_COMPONENT &&
        (is_partly_dead(type, field) || is_constrained_only_in_c(field->member->subtype)))
      return true;
  }
  return !type->is_unchecked && (has_second_part(type) || has_unknown_variant(type));
}

/* A place in the record being walked. Its discriminants are in the constants D1, D2 and so on. */
typedef struct walk {
  ada_context context;
  const ada_type *type;
  ada_override_kind kind;
  ada_components *names;
  const char *path; /* the selectors that lead to NAMES */
  ada_text *text;
  int indent;
} walk;

static void put_line(walk at, const char *line) {
  ada_append(at.text, "%*s%s\n", at.indent, "", line);
}

static walk deeper(walk at) {
  at.indent += 3;
  return at;
}

static const char *constraint_value(walk at, const ada_subtype *subtype, size_t index) {
  ada_constraint_value value = ada_constraint_of(subtype)->values.items[index];
  const ada_type *inner = ada_innermost(subtype->type);
  if (!value.own)
    return ada_literal_image(at.context, inner->discriminants.items[index]->subtype, value.value);
  return ada_format("%s (D%zu)",
                    ada_discriminant_mark(at.context, inner->discriminants.items[index]->subtype),
                    ada_find_discriminant(at.type, value.own)->index + 1);
}

static const char *constraint_values(walk at, const ada_subtype *subtype) {
  ada_strings values = {0};
  ADA_EACH (i, ada_constraint_of(subtype)->values)
    ADA_PUSH(values, constraint_value(at, subtype, i));
  return ada_join(values, ", ");
}

/* The Ada type of a component that has TYPE and cannot have its constraint. */
static const char *loose_mark(walk at, const ada_type *type) {
  return ada_subtype_image(at.context, ada_base_subtype(type), true);
}

static const char *write_comparison(ada_spec *spec, const ada_type *type, const char *mark);

static void compare(walk at, const ada_subtype *subtype, const char *path) {
  const ada_type *type = ada_innermost(subtype->type);
  const char *test = ada_format("Left%s = Right%s", path, path);
  if (type->is_unchecked && !ada_override_owner(type, ADA_EQUAL) && ada_constraint_of(subtype)) {
    const char *mark = ada_loses_constraint(subtype)
                           ? loose_mark(at, type)
                           : ada_own(at.context, ada_declare_record(at.context, type));
    test = ada_format("%s (Left%s, Right%s, %s)", write_comparison(at.context.spec, type, mark),
                      path, path, constraint_values(at, subtype));
  }
  put_line(at, ada_format("if not (%s) then %s False; end if;", test,
                          compares_to_the_end(at.type) ? "Are_Same :=" : "return"));
}

static void check_constraint(walk at, const ada_subtype *subtype) {
  const ada_type *type = ada_innermost(subtype->type);
  ada_components *names = ada_name_components(type, NULL);
  ADA_EACH (i, type->discriminants)
    put_line(at, ada_format("if Part.%s /= %s then raise Constraint_Error; end if;",
                            ada_discriminant_name(names, type->discriminants.items[i]),
                            constraint_value(at, subtype, i)));
}

/* A checked component that has its constraint only in C. */
static void stream_constrained(walk at, const ada_subtype *subtype, const char *path) {
  const ada_type *type = ada_innermost(subtype->type);
  const char *mark = ada_own(at.context, ada_declare_record(at.context, type));
  bool is_writing = at.kind == ADA_WRITE;
  put_line(at, "declare");
  put_line(deeper(at),
           ada_format("package Views is new System.Address_To_Access_Conversions (%s);", mark));
  put_line(deeper(at), ada_format("Part : aliased %s %s;", loose_mark(at, type),
                                  is_writing ? ada_format(":= Item%s", path)
                                             : ada_format("(%s)", constraint_values(at, subtype))));
  put_line(at, "begin");
  if (is_writing)
    check_constraint(deeper(at), subtype);
  put_line(deeper(at), ada_format("%s'%s (Stream, Views.To_Pointer (Part'Address).all);", mark,
                                  is_writing ? "Write" : "Read"));
  if (!is_writing)
    put_line(deeper(at), ada_format("Result%s := Part;", path));
  put_line(at, "end;");
}

/* Nothing has set the discriminants of a component that lies in a second variant part, and 'Read
   need not. */
static void stream(walk at, const ada_subtype *subtype, const char *indication, const char *path) {
  const char *declaration = ada_format("declare subtype S is %s;", indication);
  if (at.kind == ADA_WRITE)
    put_line(at, ada_format("%s begin S'Write (Stream, Item%s); end;", declaration, path));
  else if (*at.path && subtype->type->traits & ADA_HAS_DISCRIMINANTS)
    put_line(at, ada_format("%s Part : S; begin S'Read (Stream, Part); Result%s := Part; end;",
                            declaration, path));
  else
    put_line(at, ada_format("%s begin S'Read (Stream, Result%s); end;", declaration, path));
}

static void walk_elements(walk at, const ada_field *field, const char *path) {
  const ada_subtype *subtype = field->member->subtype;
  size_t length = field->length && field != at.type->tail ? field->length->index + 1 : 0;
  const char *object = at.kind == ADA_EQUAL ? "Left" : at.kind == ADA_WRITE ? "Item" : "Result";
  ada_strings indices = {0};
  if (length)
    put_line(at, ada_format("if D%zu'Enum_Rep not in 0 .. %" PRIu64
                            " then raise Constraint_Error; end if;",
                            length, field->type->length));
  for (const ada_type *type = subtype->type; type->kind == ADA_ARRAY; type = type->element->type) {
    ADA_PUSH(indices, ada_format("I%zu", indices.count + 1));
    put_line(at, ada_format("for I%zu in %s%s'Range (%zu) loop", indices.count, object, path,
                            indices.count));
    at = deeper(at);
    if (length && indices.count == 1)
      put_line(at, ada_format("exit when I1'Enum_Rep >= D%zu'Enum_Rep;", length));
  }
  path = indices.count ? ada_format("%s (%s)", path, ada_join(indices, ", ")) : path;
  if (at.kind == ADA_EQUAL)
    compare(at, subtype, path);
  else if (is_constrained_only_in_c(subtype))
    stream_constrained(at, subtype, path);
  else
    stream(at, subtype, ada_element_image(at.context, subtype), path);
  ADA_EACH (i, indices) {
    at.indent -= 3;
    put_line(at, "end loop;");
  }
}

static void walk_component(walk at, const ada_field *field) {
  const ada_subtype *subtype = field->member->subtype;
  const ada_type *inner = ada_innermost(field->type);
  const char *path = ada_format("%s.%s", at.path, ada_component_name(at.names, field));
  if (ada_why_bytes(at.context.spec, at.type, field))
    put_line(at, "raise Program_Error;");
  else if (field->length ||
           (at.kind == ADA_EQUAL ? ada_is_record(inner) : is_constrained_only_in_c(subtype)))
    walk_elements(at, field, path);
  else if (at.kind == ADA_EQUAL)
    compare(at, subtype, path);
  else
    stream(at, subtype, ada_component_image(at.context, at.type, field), path);
}

static void walk_list(walk at, const ada_component_list *list);

static void walk_variant(walk at, const ada_variant *variant) {
  if (variant->is_unknown && at.kind != ADA_READ)
    put_line(at, "raise Program_Error with \"the variant is unknown\";");
  else
    walk_list(at, &variant->list);
}

static void walk_part(walk at, const ada_variant_part *part) {
  const ada_variant *others = ada_others_variant(part);
  put_line(at, ada_format("case D%zu is", part->discriminant->index + 1));
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    if (!variant->choices.count || variant->is_others)
      continue;
    ada_strings choices = ada_variant_choices(at.context, at.type, variant);
    put_line(deeper(at), ada_format("%s =>", ada_filled("when ", choices, " |", at.indent + 8)));
    walk_variant(deeper(deeper(at)), variant);
  }
  put_line(deeper(at), "when others =>");
  if (others)
    walk_variant(deeper(deeper(at)), others);
  else
    put_line(deeper(deeper(at)), "raise Constraint_Error;");
  put_line(at, "end case;");
}

/* In C's order: the components, and then each variant part. */
static void walk_list(walk at, const ada_component_list *list) {
  ADA_EACH (i, list->components)
    walk_component(at, list->components.items[i]);
  ADA_EACH (i, list->parts) {
    const ada_variant_part *part = list->parts.items[i];
    walk inner = at;
    if (part != ada_main_part(at.type, list)) {
      inner.path = ada_format("%s.%s", at.path, ada_component_name(at.names, part->field));
      inner.names = ada_name_components(at.type, part);
    }
    walk_part(inner, part);
  }
  if (!list->components.count && !list->parts.count)
    put_line(at, "null;");
}

static walk start(ada_spec *spec, const ada_type *type, ada_override_kind kind, ada_text *text) {
  return (walk){{spec, .hint = "anonymous", .is_outside = true},
                type,
                kind,
                ada_name_components(type, NULL),
                "",
                text,
                6};
}

static const char *discriminant_mark(walk at, size_t index) {
  return ada_discriminant_mark(at.context, at.type->discriminants.items[index]->subtype);
}

/* The equality of an unchecked union, as a function that is given the discriminants. */
static const char *write_comparison(ada_spec *spec, const ada_type *type, const char *mark) {
  ada_key key = ADA_KEY("comparison", ADA_TEXT_PART(spec->package), ADA_TEXT_PART(mark));
  if (ada_declared(spec, key))
    return ada_declared(spec, key);
  ada_text text = {0};
  walk at = start(spec, type, ADA_EQUAL, &text);
  const char *name = ada_remember(spec, key, ada_format("Equal_%s", ada_stem_of(mark)));
  ada_append(&text, "   function %s (Left, Right : %s", name, mark);
  ADA_EACH (i, type->discriminants)
    ada_append(&text, "; D%zu : %s", i + 1, discriminant_mark(at, i));
  ada_append(&text, ") return Boolean is\n      Are_Same : Boolean := True;\n   begin\n");
  walk_list(at, &type->list);
  ada_append(&spec->operations, "%s      return Are_Same;\n   end;\n\n", text.bytes);
  return name;
}

static void put_discriminants(walk at, const char *object) {
  ADA_EACH (i, at.type->discriminants) {
    const char *mark = discriminant_mark(at, i);
    const char *name = ada_discriminant_name(at.names, at.type->discriminants.items[i]);
    bool is_read = at.kind == ADA_READ && at.type->has_defaults;
    put_line(at, ada_format("subtype S%zu is %s;", i + 1, mark));
    put_line(at, ada_format("D%zu : constant S%zu := %s;", i + 1, i + 1,
                            is_read ? ada_format("S%zu'Input (Stream)", i + 1)
                                    : ada_format("%s.%s", object, name)));
  }
}

static void put_walk(walk at, const char *mark, const char *name) {
  const ada_type *type = at.type;
  ada_strings values = {0};
  put_discriminants(at, at.kind == ADA_EQUAL ? "Left" : "Item");
  ADA_EACH (i, type->discriminants)
    ADA_PUSH(values, ada_format("D%zu", i + 1));
  if (at.kind == ADA_READ)
    put_line(at, ada_format("Result : %s%s;", mark,
                            values.count ? ada_format(" (%s)", ada_join(values, ", ")) : ""));
  if (at.kind == ADA_EQUAL)
    put_line(at, "Are_Same : Boolean := True;");
  const char *different =
      compares_to_the_end(type)
          ? ada_format("%s (Left, Left) and %s (Right, Right) and False", name, name)
          : "False";
  ada_append(at.text, "   begin\n");
  ADA_EACH (i, type->discriminants)
    if (at.kind == ADA_EQUAL)
      put_line(at, ada_format("if Right.%s /= D%zu then return %s; end if;",
                              ada_discriminant_name(at.names, type->discriminants.items[i]), i + 1,
                              different));
    else if (at.kind == ADA_READ)
      put_line(at, ada_format("if not D%zu'Valid then raise Constraint_Error; end if;", i + 1));
    else if (type->has_defaults)
      put_line(at, ada_format("S%zu'Write (Stream, D%zu);", i + 1, i + 1));
  walk_list(at, &type->list);
  if (at.kind != ADA_WRITE)
    put_line(at, at.kind == ADA_EQUAL ? "return Are_Same;" : "Item := Result;");
}

/* A twin has the layout of its type. C streams a checked one with its discriminants. */
static void put_delegation(walk at, const char *twin) {
  const char *mark = ada_own(at.context, ada_declare_record(at.context, at.type));
  bool is_input = at.kind == ADA_READ && !at.type->is_unchecked;
  put_line(at, ada_format("package Views is new System.Address_To_Access_Conversions (%s);",
                          is_input ? twin : mark));
  if (is_input)
    put_line(at, ada_format("Result : aliased %s := %s'Input (Stream);", mark, mark));
  ada_append(at.text, "   begin\n");
  if (at.kind == ADA_EQUAL)
    put_line(at,
             "return Views.To_Pointer (Left'Address).all = Views.To_Pointer (Right'Address).all;");
  else if (is_input)
    put_line(at, "Item := Views.To_Pointer (Result'Address).all;");
  else
    put_line(at, ada_format("%s'%s (Stream, Views.To_Pointer (Item'Address).all);", mark,
                            at.kind == ADA_READ     ? "Read"
                            : at.type->is_unchecked ? "Write"
                                                    : "Output"));
}

const char *ada_operation_heading(ada_context context, ada_operand operand, ada_override_kind kind,
                                  const char *name, int indent) {
  const char *mark = ada_own(context, operand.name);
  if (kind == ADA_EQUAL)
    return ada_format("function %s (Left, Right : %s) return %s", name, mark,
                      ada_from_standard(context, "Boolean"));
  context.spec->needs |= ADA_NEEDS_STREAMS;
  const char *stream =
      ada_format("\n%*s(Stream : not null access %s.Streams.Root_Stream_Type'Class", indent + 2, "",
                 ada_from_standard(context, "Ada"));
  return kind == ADA_INPUT ? ada_format("function %s%s) return %s", name, stream, mark)
                           : ada_format("procedure %s%s; Item : %s%s)", name, stream,
                                        kind == ADA_READ ? "out " : "", mark);
}

const char *ada_write_operation(ada_operand operand, ada_override_kind kind) {
  static const char *const verbs[] = {[ADA_EQUAL] = "Same",
                                      [ADA_WRITE] = "Write",
                                      [ADA_OUTPUT] = "Output",
                                      [ADA_READ] = "Read",
                                      [ADA_INPUT] = "Input"};
  ada_spec *spec = operand.spec;
  ada_text text = {0};
  walk at = start(spec, operand.type, kind, &text);
  const char *name = ada_format("%s_%s", verbs[kind], ada_stem_of(operand.name));
  const char *symbol = ada_format("%s.%s", spec->package, name);
  const char *heading = ada_operation_heading(at.context, operand, kind, name, 3);
  const char *mark = ada_own(at.context, operand.name);
  ada_append(&text,
             "   %s\n     with Export, Convention => Ada, External_Name => \"%s\";\n   %s is\n",
             heading, symbol, heading);
  if (operand.is_twin)
    put_delegation(at, mark);
  else if (operand.type->overrides[kind])
    ada_call_overrider(spec, operand.type, mark, kind, &text);
  else
    put_walk(at, mark, name);
  ada_append(&spec->operations, "%s   end;\n\n", text.bytes);
  return symbol;
}
