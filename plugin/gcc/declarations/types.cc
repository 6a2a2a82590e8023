#include "gcc/declarations/types.h"

#include "gcc/base/cxx.h"
#include "gcc/frontend/merging.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/redefinitions.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/decoding.h"

extern "C" {
#include "core/rules/constraints.h"
#include "core/rules/depth.h"
#include "core/rules/freeze.h"
}

/* Larger types could overflow an offset in bits. */
static const uint64_t most_bytes = uint64_t(1) << 56;

struct type_tables {
  hash_map<tree, ada_type *> types;
  hash_map<tree, const ada_subtype *> subtypes, designated;
  hash_map<tree, size_t> member_indices;
  hash_map<tree, location_t> freezing_points;
  hash_map<tree, bool> containers;
};

static type_tables &tables() {
  static type_tables *instance = new type_tables;
  return *instance;
}

static location_t freezing_point;
static unsigned nesting;

ada_target target_of(tree node) {
  switch (TREE_CODE(node)) {
  case RECORD_TYPE: return ADA_ON_STRUCT;
  case UNION_TYPE: return ADA_ON_UNION;
  case ENUMERAL_TYPE: return ADA_ON_ENUM;
  case TYPE_DECL: return ADA_ON_TYPEDEF;
  case FIELD_DECL:
    if (!DECL_NAME(node) && !RECORD_OR_UNION_TYPE_P(TREE_TYPE(node)))
      return ADA_ON_OTHER; /* an unnamed bit-field is padding */
    return TREE_CODE(TREE_TYPE(node)) == UNION_TYPE ? ADA_ON_UNION_MEMBER : ADA_ON_MEMBER;
  case VAR_DECL:
  case PARM_DECL: return ADA_ON_OBJECT;
  case FUNCTION_DECL: return ADA_ON_FUNCTION;
  default: return ADA_ON_OTHER;
  }
}

bool is_annotated_record(tree type) {
  return RECORD_OR_UNION_TYPE_P(type) && has_annotations(type) &&
         (has_annotation(type, ADA_A_UNCHECKED_UNION) ||
          has_annotation(type, ADA_A_VARIANT_RECORD) ||
          has_annotation(type, ADA_A_DERIVE_CHECKED) || has_annotation(type, ADA_A_DERIVED_FROM) ||
          has_annotation(type, ADA_A_DERIVE_UNCHECKED));
}

static bool contains_annotated_record(tree type, unsigned depth) {
  type = strip_array_types(type);
  if (!RECORD_OR_UNION_TYPE_P(type) || depth > ADA_MAX_DEPTH)
    return false;
  type = TYPE_MAIN_VARIANT(type);
  if (bool *known = tables().containers.get(type))
    return *known;
  bool contains = is_annotated_record(type);
  for (tree field = TYPE_FIELDS(type); field && !contains; field = DECL_CHAIN(field))
    contains =
        TREE_CODE(field) == FIELD_DECL && contains_annotated_record(TREE_TYPE(field), depth + 1);
  tables().containers.put(keep(type), contains);
  return contains;
}

/* The answer is remembered, so this is for after the parse. */
bool contains_annotated_record(tree type) {
  return contains_annotated_record(type, 0);
}

static uint64_t constant_or_zero(const_tree size) {
  return size && tree_fits_uhwi_p(size) ? tree_to_uhwi(size) : 0;
}

static void make_foreign(ada_type *model, const char *kind) {
  model->kind = ADA_FOREIGN;
  model->foreign_kind = kind;
}

static void read_integer(ada_type *model, tree type) {
  model->kind = TREE_CODE(type) == BOOLEAN_TYPE    ? ADA_BOOLEAN
                : TREE_CODE(type) == ENUMERAL_TYPE ? ADA_ENUM
                : type == char_type_node           ? ADA_CHARACTER
                                                   : ADA_INTEGER;
  model->is_signed = !TYPE_UNSIGNED(type);
  model->is_long = type == long_integer_type_node || type == long_unsigned_type_node;
  model->precision = TYPE_PRECISION(type);
  model->is_hardbool =
      model->kind == ADA_ENUM && lookup_attribute("hardbool", TYPE_ATTRIBUTES(type));
  if (!pow2p_hwi(model->size) || model->size > 16)
    make_foreign(model, "an integer type of this width");
  for (tree item = model->kind == ADA_ENUM ? TYPE_VALUES(type) : NULL_TREE; item;
       item = TREE_CHAIN(item)) {
    tree value = enumerator_value(item);
    if (!value || TREE_CODE(value) != INTEGER_CST)
      continue;
    ada_literal literal = {identifier_text(TREE_PURPOSE(item)), value_of(value),
                           model->literals.count};
    ADA_PUSH(model->literals, literal);
  }
}

static unsigned fraction_bits_of(tree real) {
  const real_format *format = REAL_MODE_FORMAT(TYPE_MODE(real));
  return format == &ieee_single_format || format == &ieee_double_format ? format->p - 1 : 0;
}

static void read_array(ada_type *model, tree type) {
  model->kind = ADA_ARRAY;
  model->element = read_subtype(TREE_TYPE(type));
  model->is_complex = TREE_CODE(type) == COMPLEX_TYPE;
  model->is_flexible = !TYPE_SIZE(type);
  model->length = model->element->type->size ? model->size / model->element->type->size : 0;
  if (TYPE_SIZE(type) && TREE_CODE(TYPE_SIZE(type)) != INTEGER_CST)
    make_foreign(model, "a variable-length array");
}

static bool is_reversed_in(tree record, tree type) {
  type = strip_array_types(type);
  return TYPE_REVERSE_STORAGE_ORDER(record) && !RECORD_OR_UNION_TYPE_P(type) &&
         (storage_order_applies_to_pointers || !POINTER_TYPE_P(type));
}

static void read_field(ada_type *model, tree record, tree field) {
  ada_member *member = ADA_NEW(ada_member);
  member->name = DECL_ARTIFICIAL(field) && RECORD_OR_UNION_TYPE_P(TREE_TYPE(field))
                     ? nullptr /* a base class */
                     : identifier_text(DECL_NAME(field));
  member->location = location_of_entity(field);
  member->handle = field;
  member->index = model->members.count;
  member->subtype = read_declared_subtype(field);
  member->annotations = annotations_of(field);
  member->is_bit_field = DECL_BIT_FIELD_TYPE(field) != NULL_TREE;
  member->is_signed = INTEGRAL_TYPE_P(TREE_TYPE(field)) && !TYPE_UNSIGNED(TREE_TYPE(field));
  member->is_volatile = is_volatile_member(field);
  member->is_atomic = TYPE_ATOMIC(strip_array_types(TREE_TYPE(field)));
  member->is_reversed = is_reversed_in(record, TREE_TYPE(field));
  member->is_in_system_header = DECL_IN_SYSTEM_HEADER(field);
  member->bit_size = 8 * member->subtype->type->size;
  if (member->is_bit_field)
    member->bit_size = MIN(member->bit_size, constant_or_zero(DECL_SIZE(field)));
  if (DECL_FIELD_OFFSET(field))
    member->bit_offset = constant_or_zero(bit_position(field));
  tables().member_indices.put(field, member->index);
  ADA_PUSH(model->members, member);
}

static void read_record(ada_type *model, tree type) {
  if (is_cxx()) {
    model->has_destructor = cxx_has_destructor(type);
    if (cxx_is_member_function_pointer(type))
      return make_foreign(model, "a pointer to member");
    if (!cxx_is_standard_layout(type) && !is_annotated_record(type))
      return make_foreign(model, "a class that is not standard-layout");
  }
  model->kind = TREE_CODE(type) == RECORD_TYPE ? ADA_STRUCT : ADA_UNION;
  model->is_reversed = TYPE_REVERSE_STORAGE_ORDER(type);
  if (TREE_CODE(TYPE_SIZE(type)) != INTEGER_CST)
    model->traits |= ADA_HAS_FOREIGN;
  for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field)) {
    if (TREE_CODE(field) != FIELD_DECL)
      continue;
    if (TREE_TYPE(field) == error_mark_node)
      model->traits |= ADA_HAS_ERROR;
    else if (DECL_NAME(field) || RECORD_OR_UNION_TYPE_P(TREE_TYPE(field)))
      read_field(model, type, field);
    else if (DECL_SIZE(field) && !integer_zerop(DECL_SIZE(field)))
      model->has_unnamed_bit_field = true;
  }
}

/* The target knows which attributes make a call differ from a plain one. */
static const char *convention_of(tree type) {
  tree plain = build_type_attribute_variant(type, NULL_TREE);
  for (tree item = TYPE_ATTRIBUTES(type); item; item = TREE_CHAIN(item)) {
    tree alone = build_tree_list(TREE_PURPOSE(item), TREE_VALUE(item));
    if (!targetm.comp_type_attributes(plain, build_type_attribute_variant(plain, alone)))
      return identifier_text(get_attribute_name(item));
  }
  return nullptr;
}

static void read_function(ada_type *model, tree type) {
  model->kind = ADA_FUNCTION;
  model->element = read_subtype(TREE_TYPE(type));
  model->convention = TYPE_ATTRIBUTES(type) ? convention_of(type) : nullptr;
  model->is_variadic = stdarg_p(type) || !prototype_p(type);
  for (tree item = TYPE_ARG_TYPES(type); item && item != void_list_node; item = TREE_CHAIN(item)) {
    ada_parameter parameter = {nullptr, read_subtype(TREE_VALUE(item))};
    ADA_PUSH(model->parameters, parameter);
  }
}

static void read_complete(ada_type *model, tree type) {
  switch (TREE_CODE(type)) {
  case BOOLEAN_TYPE:
  case ENUMERAL_TYPE:
  case INTEGER_TYPE: return read_integer(model, type);
  case REAL_TYPE:
    if (DECIMAL_FLOAT_TYPE_P(type))
      return make_foreign(model, "a decimal floating-point type");
    model->kind = ADA_FLOAT;
    model->fraction_bits = fraction_bits_of(type);
    model->precision = TYPE_PRECISION(type);
    return;
  case POINTER_TYPE:
    model->kind = ADA_POINTER;
    model->designates_constant = TYPE_READONLY(TREE_TYPE(type));
    model->designates_tagged = has_tag_syntax(strip_array_types(TREE_TYPE(type)));
    model->designates_function = FUNC_OR_METHOD_TYPE_P(TREE_TYPE(type));
    for (tree target = type; POINTER_TYPE_P(target); target = TREE_TYPE(target))
      model->traits |= TREE_CODE(TREE_TYPE(target)) == FUNCTION_TYPE ? ADA_HAS_CALLBACK : 0;
    return;
  case COMPLEX_TYPE:
  case ARRAY_TYPE: return read_array(model, type);
  case RECORD_TYPE:
  case UNION_TYPE: return read_record(model, type);
  case FUNCTION_TYPE: return read_function(model, type);
  case VECTOR_TYPE: return make_foreign(model, "a vector type");
  case FIXED_POINT_TYPE: return make_foreign(model, "a fixed-point type");
  case REFERENCE_TYPE: return make_foreign(model, "a reference");
  case OFFSET_TYPE: return make_foreign(model, "a pointer to member");
  case NULLPTR_TYPE: return make_foreign(model, "a `nullptr_t`");
  default: return make_foreign(model, is_bit_precise(type) ? "a `_BitInt`" : "this type");
  }
}

/* An array's elements and a pointer's target keep their typedefs only in the exact type. */
static tree identity_of(tree type) {
  if (TREE_CODE(type) == ARRAY_TYPE)
    return type;
  type = TYPE_MAIN_VARIANT(type);
  /* From GCC 15 an enum's canonical type is an integer type. */
  bool is_its_own = TREE_CODE(type) == POINTER_TYPE || TREE_CODE(type) == FUNCTION_TYPE ||
                    has_tag_syntax(type) || !TYPE_CANONICAL(type);
  return is_its_own ? type : TYPE_MAIN_VARIANT(TYPE_CANONICAL(type));
}

static ada_type *erroneous_type() {
  ada_type *model = ADA_NEW(ada_type);
  make_foreign(model, "this type");
  model->spelling = "<erroneous>";
  model->alignment = 1;
  model->traits = ADA_HAS_ERROR;
  return model;
}

static void note_frozen(tree type) {
  tables().freezing_points.put(type, freezing_point);
  if (pch_file && has_tag_syntax(type))
    enroll(FROZEN_TYPES, type, build_int_cstu(uint64_type_node, freezing_point));
}

ada_type *read_type(tree type) {
  if (!type || type == error_mark_node)
    return erroneous_type();
  type = as_first_defined(identity_of(type));
  if (ada_type **known = tables().types.get(type))
    return *known;
  if (nesting > ADA_MAX_DEPTH) {
    ada_report_too_deep(freezing_point ? freezing_point : location_of_entity(type));
    ada_type *model = erroneous_type();
    tables().types.put(keep(type), model);
    return model;
  }
  ada_type *model = ADA_NEW(ada_type);
  model->handle = keep(type);
  model->identity =
      TREE_CODE(type) == POINTER_TYPE && TYPE_CANONICAL(type) ? TYPE_CANONICAL(type) : type;
  model->spelling = spelling_of_type(type);
  model->location = location_of_entity(type);
  model->alignment = MAX(TYPE_ALIGN_UNIT(type), 1);
  model->name = name_of_type(type);
  model->is_suppressed = is_type_suppressed(type);
  if (!COMPLETE_TYPE_P(type) && TREE_CODE(type) != ARRAY_TYPE) {
    model->kind = ADA_INCOMPLETE; /* and not remembered, since it may yet be completed */
    return model;
  }
  model->size = constant_or_zero(TYPE_SIZE_UNIT(type));
  nesting++;
  model->annotations = annotations_of(type);
  model->path_annotations = path_annotations_of(type);
  if (model->size > most_bytes)
    make_foreign(model, "a type this large");
  else
    read_complete(model, type);
  nesting--;
  tables().types.put(type, model);
  note_frozen(type);
  ada_freeze(model);
  if (!(model->traits & ADA_HAS_ERROR))
    note_definition(type);
  return *tables().types.get(as_first_defined(type));
}

static const ada_subtype *declare_subtype(tree decl, const ada_subtype *parent) {
  const char *name = TREE_CODE(decl) == TYPE_DECL ? identifier_text(DECL_NAME(decl)) : nullptr;
  const ada_subtype *subtype = parent;
  if (name || has_annotation(decl, ADA_A_CONSTRAINT))
    subtype = ada_declare_subtype(parent, name, location_of_entity(decl), annotations_of(decl),
                                  target_of(decl));
  if (parent->type->kind != ADA_INCOMPLETE)
    tables().subtypes.put(keep(decl), subtype);
  return subtype;
}

const ada_subtype *read_subtype(tree type) {
  /* A loop, since a chain of typedefs has no limit. */
  auto_vec<tree, 8> typedefs;
  const ada_subtype *subtype = nullptr;
  while (!subtype) {
    tree decl = type == error_mark_node ? NULL_TREE : typedef_of(type);
    const ada_subtype **known = tables().subtypes.get(decl ? decl : type);
    if (known) {
      subtype = *known;
    } else if (decl && (typedefs.is_empty() || typedefs.last() != decl)) {
      typedefs.safe_push(decl);
      type = DECL_ORIGINAL_TYPE(decl);
    } else {
      subtype = ada_base_subtype(read_type(type));
      if (!decl && subtype->type->kind != ADA_INCOMPLETE)
        tables().subtypes.put(keep(type), subtype);
    }
  }
  while (!typedefs.is_empty())
    subtype = declare_subtype(typedefs.pop(), subtype);
  return subtype;
}

const ada_subtype *read_declared_subtype(tree decl) {
  if (const ada_subtype **known = tables().subtypes.get(decl))
    return *known;
  tree type = TREE_TYPE(decl);
  if (TREE_CODE(decl) == FIELD_DECL && DECL_BIT_FIELD_TYPE(decl))
    type = DECL_BIT_FIELD_TYPE(decl);
  if (!has_annotation(decl, ADA_A_CONSTRAINT))
    return read_subtype(type);
  return declare_subtype(decl, read_subtype(type));
}

static tree find_constrained_declaration(tree pointer) {
  tree decl = TREE_CODE(pointer) == COMPONENT_REF ? TREE_OPERAND(pointer, 1) : pointer;
  if (DECL_P(decl) && has_annotation(decl, ADA_A_CONSTRAINT))
    return decl;
  for (tree type = TREE_TYPE(pointer);
       (decl = typedef_of(type)) && DECL_ORIGINAL_TYPE(decl) != type;
       type = DECL_ORIGINAL_TYPE(decl))
    if (has_annotation(decl, ADA_A_CONSTRAINT))
      return decl;
  return NULL_TREE;
}

const ada_subtype *read_designated_subtype(tree pointer) {
  tree decl =
      POINTER_TYPE_P(TREE_TYPE(pointer)) ? find_constrained_declaration(pointer) : NULL_TREE;
  if (!decl || !COMPLETE_TYPE_P(TREE_TYPE(TREE_TYPE(decl))))
    return nullptr;
  if (!tables().designated.get(decl)) {
    const ada_subtype *subtype =
        ada_declare_subtype(read_subtype(TREE_TYPE(TREE_TYPE(decl))), nullptr,
                            location_of_entity(decl), annotations_of(decl), ADA_ON_OTHER);
    tables().designated.put(keep(decl), subtype);
  }
  return *tables().designated.get(decl);
}

const ada_member *read_member(const ada_type *record, tree field) {
  field = as_first_defined(field);
  size_t *index = tables().member_indices.get(field);
  return index && *index < record->members.count && record->members.items[*index]->handle == field
             ? record->members.items[*index]
             : nullptr;
}

void set_freezing_point(location_t location) {
  freezing_point = location;
}

bool is_frozen(tree type, location_t *where) {
  if (location_t *known = tables().freezing_points.get(type)) {
    *where = *known;
    return true;
  }
  for (tree item = pch_file ? NULL_TREE : enrolled(FROZEN_TYPES); item; item = TREE_CHAIN(item))
    if (TREE_VALUE(item) == type) {
      *where = tree_to_uhwi(TREE_PURPOSE(item));
      return true;
    }
  return false;
}
