/* Discriminant parts (3.7), and the members that store the discriminants of a checked type. */
#include "core/model/image.h"
#include "core/rules/constraints.h"
#include "core/rules/steps.h"

/* How many named structs deep a stored discriminant is looked for: "as.header.kind". */
enum { MOST_NAMED_LEVELS = 2 };

void ada_note_discriminant(const ada_discriminant *discriminant) {
  ada_note(discriminant->location, "discriminant `%s` of type `%s` declared here",
           discriminant->name, ada_spelling_of(discriminant->subtype));
}

static void add(ada_type *type, const char *name, const ada_subtype *subtype,
                ada_value default_value, ada_location location) {
  ada_discriminant *discriminant = ADA_NEW(ada_discriminant);
  *discriminant = (ada_discriminant){.name = name,
                                     .index = type->discriminants.count,
                                     .location = location,
                                     .subtype = subtype,
                                     .values = ada_values_of(subtype),
                                     .default_value = default_value};
  ADA_PUSH(type->discriminants, discriminant);
  type->has_defaults = default_value != NULL;
}

static bool declare(ada_type *type, const char *name, const ada_subtype *subtype,
                    ada_value default_value, ada_location location) {
  if (subtype && ada_is_erroneous(subtype))
    return false;
  if (!ada_is_identifier(name))
    ada_error(location, "3.7",
              "the name of a discriminant must be an identifier; `ADA_COMPUTE` can give it a mask "
              "or a path");
  else if (type->discriminants.count == ADA_MAX_DISCRIMINANTS)
    ada_error(location, "limit", "`%s` has more than %d discriminants", type->spelling,
              ADA_MAX_DISCRIMINANTS);
  else if (ada_find_discriminant(type, name))
    ada_error(location, "3.7", "discriminant `%s` is declared twice", name);
  else if (!subtype || !ada_is_discrete(subtype->type))
    ada_error(location, "3.7",
              "discriminant `%s` must be of a discrete type: a complete enum, integer, character "
              "or Boolean type",
              name);
  else if (subtype->type->is_hardbool)
    ada_error(location, "3.7", "discriminant `%s` cannot be a `hardbool`", name);
  else if (!ada_values_of(subtype).count)
    ada_error(location, "3.7", "the subtype of discriminant `%s` has no values", name);
  else if (type->discriminants.count && type->has_defaults != (default_value != NULL))
    ada_error(location, "3.7",
              "all discriminants must have defaults or none; `%s` differs from `%s`", name,
              type->discriminants.items[0]->name);
  else {
    add(type, name, subtype, default_value, location);
    return !default_value || ada_check_in_subtype(ada_find_discriminant(type, name), default_value,
                                                  "default", location, "3.7");
  }
  return false;
}

typedef struct search {
  ada_discriminant *discriminant;
  ada_strings seen;
} search;

/* Looks through anonymous members and variant parts, and through NAMED_LEVELS other members. */
static bool find_storage(search *search, const ada_type *type, int named_levels) {
  ada_discriminant *discriminant = search->discriminant;
  ADA_EACH (i, type->members) {
    const ada_member *member = type->members.items[i];
    if (member->name)
      ADA_PUSH(search->seen, member->name);
    if (ada_same_string(member->name, discriminant->name)) {
      ADA_PUSH(discriminant->storage, member);
      return true;
    }
  }
  ADA_EACH (i, type->members) {
    const ada_member *member = type->members.items[i];
    const ada_type *inner = member->subtype->type;
    int left = named_levels - (member->name && !ada_member_annotation(member, ADA_A_CASE));
    if (left < 0 || inner->is_annotated || search->seen.count > ADA_MAX_FIELDS)
      continue;
    ADA_PUSH(discriminant->storage, member);
    if (find_storage(search, inner, left))
      return true;
    discriminant->storage.count--;
  }
  return false;
}

static bool search_storage(search *search, const ada_type *type) {
  return find_storage(search, type, 0) || find_storage(search, type, MOST_NAMED_LEVELS);
}

static bool locate(const ada_type *type, ada_discriminant *discriminant) {
  search search = {discriminant, {0}};
  if (search_storage(&search, type))
    return true;
  ada_error(discriminant->location, "3.7", "`%s` has no member `%s` to store its discriminant%s",
            type->spelling, discriminant->name, ada_suggestion(discriminant->name, search.seen));
  return false;
}

static const ada_subtype *subtype_of_member(const ada_member *member) {
  if (!member->is_bit_field || member->subtype->type->kind > ADA_CHARACTER)
    return member->subtype;
  ada_subtype unnamed = *member->subtype;
  unnamed.name = NULL;
  unnamed.parent = member->subtype;
  return ada_narrowed(&unnamed, member->bit_size, member->is_signed);
}

/* `int` is what one writes for an enum with no name, though GCC may store that as unsigned. */
static bool stands_for_enum(const ada_subtype *given, const ada_member *member) {
  const ada_type *stored = member->subtype->type;
  return given && given->type->kind == ADA_INTEGER && !given->range && stored->kind == ADA_ENUM &&
         ada_choices_within(stored->values, given->type->values) &&
         !ada_choices_within(given->type->values, ada_capacity_of(member));
}

static const ada_argument *find_computation(const ada_type *type, const char *name) {
  ADA_EACH (i, type->annotations) {
    const ada_annotation *annotation = type->annotations.items[i];
    if (annotation->kind == ADA_A_COMPUTE &&
        ada_same_string(annotation->arguments.items[0].string, name))
      return &annotation->arguments.items[1];
  }
  return NULL;
}

/* GIVEN is the argument that has a type, or null. Then the member or the computation says it. */
static bool find_subtype(const ada_type *type, const ada_argument *given,
                         ada_discriminant *discriminant) {
  given = given || !type->is_unchecked ? given : find_computation(type, discriminant->name);
  discriminant->subtype = given ? given->subtype : NULL;
  if (type->is_unchecked && !given)
    ada_error(discriminant->location, "3.7",
              "`ADA_UNCHECKED_UNION` takes discriminants with types, since no member stores them; "
              "`%s` has none",
              discriminant->name);
  if (type->is_unchecked)
    return given != NULL;
  bool is_stored = search_storage(&(search){discriminant, {0}}, type);
  if (is_stored && (!given || stands_for_enum(given->subtype, ada_storage_of(discriminant))))
    discriminant->subtype = subtype_of_member(ada_storage_of(discriminant));
  return is_stored || given || locate(type, discriminant);
}

static bool declare_all(ada_type *type, const ada_annotation *annotation) {
  const ada_argument *next = annotation->arguments.items;
  const ada_argument *end = next + annotation->arguments.count;
  while (next < end) {
    ada_discriminant wanted = {next++->string, .location = annotation->location};
    const ada_argument *typed = next < end && next->kind != ADA_ARG_STRING ? next : NULL;
    next += typed && typed->kind == ADA_ARG_TYPE;
    ada_value default_value = next < end && next->kind == ADA_ARG_INTEGER ? next++->value : NULL;
    if (!find_subtype(type, typed, &wanted) ||
        !declare(type, wanted.name, wanted.subtype, default_value, wanted.location))
      return false;
  }
  return true;
}

static bool store(const ada_type *type, ada_discriminant *discriminant) {
  if (!locate(type, discriminant))
    return false;
  const ada_member *member = ada_storage_of(discriminant);
  ADA_EACH (i, discriminant->storage) {
    const ada_member *step = discriminant->storage.items[i];
    discriminant->bit_offset += step->bit_offset;
    discriminant->is_stored_in_variant |= ada_member_annotation(step, ADA_A_WHEN) != NULL;
  }
  const ada_type *stored = member->subtype->type;
  const ada_type *declared = discriminant->subtype->type;
  if (stored->is_hardbool) {
    ada_error(member->location, "3.7",
              "member `%s` is a `hardbool`, which cannot store a discriminant", member->name);
    ada_note(discriminant->location, "`ADA_COMPUTE` can take the discriminant from it");
    return false;
  }
  if (!ada_is_discrete(stored) ||
      (stored->kind == ADA_ENUM && declared->kind == ADA_ENUM && stored != declared)) {
    ada_error(member->location, "3.7", "member `%s` of type `%s` cannot store its discriminant",
              member->name, ada_spelling_of(member->subtype));
    ada_note_discriminant(discriminant);
    return false;
  }
  ada_choices lost = ada_choices_subtract(
      discriminant->values, stored->kind == ADA_BOOLEAN ? stored->values : ada_capacity_of(member));
  if (lost.count) {
    ada_error(member->location, "3.7", "member `%s` cannot hold %s of its discriminant",
              member->name, ada_quoted_choices(declared, lost, "and"));
    ada_note_discriminant(discriminant);
  }
  return !lost.count;
}

static const ada_annotation *find_derivation(const ada_type *type) {
  for (ada_annotation_kind kind = ADA_A_DERIVE_CHECKED; kind <= ADA_A_DERIVED_FROM; kind++)
    if (ada_find_annotation(type->annotations, kind))
      return ada_find_annotation(type->annotations, kind);
  return NULL;
}

/* A hand-written derived type that does not say is checked if it stores a discriminant. */
static bool derives_unchecked(const ada_type *type, const ada_annotation *derivation) {
  if (derivation->kind != ADA_A_DERIVED_FROM)
    return derivation->kind == ADA_A_DERIVE_UNCHECKED;
  ada_discriminant probe = {.name = type->parent->discriminants.items[0]->name};
  search search = {&probe, {0}};
  return !find_storage(&search, type, type->parent->is_unchecked ? 0 : MOST_NAMED_LEVELS);
}

bool ada_declare_discriminants(ada_type *type) {
  const ada_annotation *unchecked = ada_find_annotation(type->annotations, ADA_A_UNCHECKED_UNION);
  const ada_annotation *checked = ada_find_annotation(type->annotations, ADA_A_VARIANT_RECORD);
  const ada_annotation *own = unchecked ? unchecked : checked;
  const ada_annotation *derivation = find_derivation(type);
  type->is_annotated = own || derivation;
  if (!type->is_annotated && type->kind != ADA_UNION)
    return true;
  if (unchecked && checked) {
    ada_error(checked->location, "3.7", "`%s` cannot be both unchecked and checked",
              type->spelling);
    return false;
  }
  if (derivation) {
    type->parent = derivation->arguments.items[0].subtype->type;
    type->is_laid_out_by_plugin = derivation->kind != ADA_A_DERIVED_FROM;
  }
  type->is_unchecked = own || !derivation ? !checked : derives_unchecked(type, derivation);

  ada_location location = own ? own->location : type->location;
  if (own && own->arguments.count) {
    if (!declare_all(type, own))
      return false;
  } else if (derivation) {
    ADA_EACH (i, type->parent->discriminants) {
      const ada_discriminant *inherited = type->parent->discriminants.items[i];
      add(type, inherited->name, inherited->subtype, inherited->default_value, location);
    }
  } else {
    type->has_implicit_discriminant = true;
    add(type, "discr", ada_host.unsigned_subtype(), ada_value_of(0), location);
  }
  ADA_EACH (i, type->discriminants)
    if (!type->is_unchecked && !store(type, type->discriminants.items[i]))
      return false;
  return true;
}
