#include "core/model/name.h"

#include "core/model/prefix.h"

ada_name *ada_new_name(ada_name_kind kind, const ada_subtype *subtype, ada_handle handle) {
  ada_name *name = ADA_NEW(ada_name);
  *name = (ada_name){.kind = kind, .subtype = subtype, .handle = handle};
  return name;
}

ada_name *ada_select(const ada_name *prefix, const ada_member *member, ada_handle handle) {
  ada_name *name = ada_new_name(ADA_NAME_SELECTED, member->subtype, handle);
  const ada_type *type = prefix->subtype->type;
  name->prefix = prefix;
  name->member = member;
  name->spelling = member->name;
  name->declared_at = member->location;
  if (prefix->field && prefix->field->children) {
    name->object = prefix->object;
    name->field = prefix->field->children[member->index];
  } else if (type->is_annotated && !(type->traits & ADA_HAS_ERROR)) {
    name->object = prefix;
    name->field = type->root->children[member->index];
  }
  return name;
}

ada_name *ada_index(const ada_name *prefix, ada_handle handle) {
  ada_name *name = ada_new_name(ADA_NAME_INDEXED, prefix->subtype->type->element, handle);
  name->prefix = prefix;
  name->declared_at = prefix->declared_at;
  return name;
}

/* B.3.3(20): a per-object constraint is known only if the enclosing discriminants are. */
static const ada_source *resolve(const ada_constraint *constraint, const ada_name *enclosing) {
  if (!constraint)
    return NULL;
  const ada_source *outer =
      constraint->is_per_object && enclosing ? ada_discriminants_of(enclosing) : NULL;
  ada_source *sources = ADA_NEW_ARRAY(ada_source, constraint->values.count);
  ADA_EACH (i, constraint->values) {
    ada_constraint_value item = constraint->values.items[i];
    if (item.variable)
      sources[i] = (ada_source){ADA_DYNAMIC, NULL, constraint->location, .handle = item.variable};
    else if (!item.own)
      sources[i] = (ada_source){ADA_STATIC, item.value, .location = constraint->location};
    else if (outer)
      sources[i] = outer[ada_find_discriminant(enclosing->subtype->type, item.own)->index];
    else
      return NULL;
  }
  return sources;
}

const ada_source *ada_sources_of_constraint(const ada_constraint *constraint) {
  return resolve(constraint, NULL);
}

/* AI22-0067: an aggregate is constrained by its discriminants. A C initializer cannot name an
   unchecked one, so it is inferred from the variants that are initialized. */
static const ada_source *infer_from_variants(const ada_name *aggregate) {
  const ada_type *type = aggregate->subtype->type;
  if (!type->is_annotated || !ada_needs_constraint(type))
    return NULL;
  ada_choices *possible = ADA_NEW_ARRAY(ada_choices, type->discriminants.count);
  ADA_EACH (i, type->discriminants)
    possible[i] = type->discriminants.items[i]->values;
  ADA_EACH (i, aggregate->associations)
    for (const ada_name *name = aggregate->associations.items[i].name; name; name = name->prefix) {
      const ada_variant *variant = name->object == aggregate ? name->field->variant : NULL;
      if (variant && variant->field == name->field) {
        size_t index = variant->part->discriminant->index;
        possible[index] = ada_choices_intersect(possible[index], variant->choices);
      }
    }
  ada_source *sources = ADA_NEW_ARRAY(ada_source, type->discriminants.count);
  ADA_EACH (i, type->discriminants) {
    sources[i] = (ada_source){ADA_STATIC, ada_choices_single(possible[i]),
                              .location = aggregate->declared_at};
    if (!sources[i].value)
      return NULL;
  }
  return sources;
}

const ada_source *ada_nominal_constraint(const ada_name *name) {
  if (ada_is_erroneous(name->subtype))
    return NULL;
  const ada_constraint *constraint = ada_constraint_of(name->subtype);
  switch (name->kind) {
  case ADA_NAME_VALUE: return NULL;
  case ADA_NAME_VIEW: return name->sources;
  case ADA_NAME_AGGREGATE:
    return constraint ? resolve(constraint, NULL) : infer_from_variants(name);
  case ADA_NAME_INDEXED:
    return constraint ? resolve(constraint, NULL) : ada_nominal_constraint(name->prefix);
  default: return resolve(constraint, name->object);
  }
}

const ada_source *ada_discriminants_of(const ada_name *name) {
  const ada_source *constraint = ada_nominal_constraint(name);
  const ada_type *type = name->subtype->type;
  if (!ada_is_self_describing(type))
    return constraint;
  ada_source *sources = ADA_NEW_ARRAY(ada_source, type->discriminants.count);
  ADA_EACH (i, type->discriminants)
    sources[i] = (ada_source){.kind = ADA_STORED,
                              .value = constraint ? constraint[i].value : NULL,
                              .location = constraint ? constraint[i].location : 0,
                              .object = name,
                              .discriminant = type->discriminants.items[i]};
  return sources;
}

ada_path ada_members_below(const ada_name *name, const ada_name *whole) {
  ada_path path = {0};
  if (name == whole)
    return path;
  path = ada_members_below(name, whole->prefix);
  if (whole->member && (whole->prefix == name ||
                        (path.count && path.items[path.count - 1] == whole->prefix->member)))
    ADA_PUSH(path, whole->member);
  return path;
}

/* What must be live for WHOLE to be reached through NAME; null if anything may be. */
static const ada_variant *variant_at(const ada_name *name, const ada_name *whole) {
  const ada_field *field = name->field;
  if (field->condition)
    return field->condition;
  if (!field->variant || field->variant->field != field)
    return NULL;
  return field->variant->part->has_common_prefix
             ? ada_variants_sharing(field->variant, ada_members_below(name, whole))
             : ada_reach_of(field->variant);
}

static void add_guards(ada_guards *guards, const ada_name *name, const ada_name *whole) {
  if (name->prefix)
    add_guards(guards, name->prefix, whole);
  /* A discriminant can be reached through any variant that repeats it. */
  bool is_exempt = whole->field && whole->field->role == ADA_STORED_DISCRIMINANT &&
                   name->object == whole->object;
  const ada_variant *variant = name->field && !is_exempt ? variant_at(name, whole) : NULL;
  if (!variant)
    return;
  const ada_source *sources = ada_discriminants_of(name->object);
  ADA_PUSH(*guards, (ada_guard){name->object, variant,
                                sources ? &sources[variant->part->discriminant->index] : NULL});
}

ada_guards ada_guards_of(const ada_name *name) {
  ada_guards guards = {0};
  add_guards(&guards, name, name);
  return guards;
}

bool ada_could_be_common(const ada_name *name, const ada_variant *variant) {
  const ada_name *member = name;
  while (member && member->field != variant->field)
    member = member->prefix;
  if (!member || variant->is_borrowed || variant->part->has_common_prefix)
    return false;
  const ada_variant *sharing = ada_variants_sharing(variant, ada_members_below(member, name));
  for (size_t i = 0; sharing && i < variant->part->variants.count; i++) {
    const ada_variant *other = variant->part->variants.items[i];
    if (other->field && !ada_choices_within(other->choices, sharing->choices))
      return false;
  }
  return sharing != variant;
}

bool ada_is_in_overlay(const ada_name *name) {
  while (name && !(name->field && name->field->role == ADA_OVERLAY && !name->field->condition))
    name = name->prefix;
  return name != NULL;
}

const char *ada_member_path(const ada_name *name) {
  if (!name->prefix)
    return "";
  const char *prefix = ada_member_path(name->prefix);
  if (name->kind == ADA_NAME_INDEXED)
    return *prefix ? ada_format("%s[]", prefix) : prefix;
  if (!name->spelling)
    return prefix;
  return *prefix ? ada_format("%s.%s", prefix, name->spelling) : name->spelling;
}
