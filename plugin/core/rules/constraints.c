#include "core/rules/constraints.h"

#include "core/model/image.h"
#include "core/rules/steps.h"

bool ada_check_in_subtype(const ada_discriminant *discriminant, ada_value value, const char *what,
                          ada_location location, const char *rule) {
  if (ada_choices_contain(discriminant->values, value))
    return true;
  ada_error(location, rule, "%s `%s` is not a value of `%s`, the subtype of discriminant `%s`",
            what, ada_image(discriminant->subtype->type, value),
            ada_spelling_of(discriminant->subtype), discriminant->name);
  if (discriminant->location != location)
    ada_note_discriminant(discriminant);
  return false;
}

bool ada_check_expression(const ada_discriminant *discriminant, const ada_argument *expression,
                          ada_location location, const char *rule) {
  const ada_type *given = expression->subtype ? expression->subtype->type : NULL;
  const ada_type *declared = discriminant->subtype->type;
  if (expression->has_side_effects) {
    ada_error(location, rule, "the expression for discriminant `%s` may have side effects",
              discriminant->name);
    ada_note(location,
             "it may call only a pure function, or one defined earlier that changes nothing");
    return false;
  }
  if (given && (given->kind != ADA_ENUM || declared->kind != ADA_ENUM || given == declared))
    return true;
  ada_error(location, rule, "the expression for discriminant `%s` %s", discriminant->name,
            given ? ada_format("has type `%s`", given->spelling) : "is not of a discrete type");
  ada_note_discriminant(discriminant);
  return false;
}

static bool apply_range(ada_subtype *subtype, const ada_annotation *annotation) {
  const char *parent = ada_spelling_of(subtype->parent);
  if (!ada_is_discrete(subtype->type)) {
    ada_error(annotation->location, "3.5", "`ADA_RANGE` needs a discrete type, not `%s`", parent);
    return false;
  }
  const ada_argument *bounds = annotation->arguments.items;
  ada_choices range = ada_choices_range(bounds[0].value, bounds[1].value);
  ada_choices values = ada_values_of(subtype->parent);
  for (size_t i = 0; range.count && i < 2; i++)
    if (!ada_choices_contain(values, bounds[i].value)) {
      ada_error(annotation->location, "3.5", "bound `%s` is not a value of `%s`",
                ada_image(subtype->type, bounds[i].value), parent);
      return false;
    }
  ada_choices *kept = ADA_NEW(ada_choices);
  *kept = ada_choices_intersect(range, values);
  subtype->range = kept;
  return true;
}

const ada_subtype *ada_narrowed(const ada_subtype *subtype, uint64_t bits, bool is_signed) {
  ada_subtype *narrowed = ADA_NEW(ada_subtype);
  ada_choices *range = ADA_NEW(ada_choices);
  *range = ada_choices_intersect(ada_values_of(subtype), ada_choices_of_width(bits, is_signed));
  *narrowed = *subtype;
  narrowed->range = range;
  return narrowed;
}

static bool can_be_constrained(const ada_subtype *parent, const ada_annotation *annotation) {
  const ada_type *type = ada_innermost(parent->type);
  const ada_constraint *earlier = ada_constraint_of(parent);
  size_t given = annotation->arguments.count;
  if (!type->is_annotated) {
    ada_error(annotation->location, "3.7.1", "`%s` has no discriminants to constrain",
              type->spelling);
  } else if (earlier) {
    ada_error(annotation->location, "3.7.1", "`%s` is already constrained",
              ada_spelling_of(parent));
    ada_note(earlier->location, "constrained here");
  } else if (given != type->discriminants.count) {
    ada_error(annotation->location, "3.7.1",
              "constraint has %zu value%s, but `%s` has %zu "
              "discriminant%s",
              given, given == 1 ? "" : "s", type->spelling, type->discriminants.count,
              type->discriminants.count == 1 ? "" : "s");
    ada_note(type->location, "declared here");
  } else {
    return true;
  }
  return false;
}

static bool check_value(const ada_discriminant *discriminant, const ada_argument *argument,
                        ada_location location, ada_target target) {
  if (argument->value)
    return ada_check_in_subtype(discriminant, argument->value, "constraint", location, "3.7.1");
  if (!argument->string)
    return ada_check_expression(discriminant, argument, location, "3.7.1");
  if (target & (ADA_ON_MEMBER | ADA_ON_UNION_MEMBER))
    return true;
  ada_error(location, "3.7.1", "`ADA_OWN` may only constrain a member%s",
            target == ADA_ON_OTHER ? ", not what a pointer designates" : "");
  return false;
}

static bool apply_constraint(ada_subtype *subtype, const ada_annotation *annotation,
                             ada_target target) {
  if (!can_be_constrained(subtype->parent, annotation))
    return false;
  const ada_type *type = ada_innermost(subtype->type);
  ada_constraint *constraint = ADA_NEW(ada_constraint);
  constraint->location = annotation->location;
  ADA_EACH (i, annotation->arguments) {
    const ada_argument *argument = &annotation->arguments.items[i];
    if (!check_value(type->discriminants.items[i], argument, annotation->location, target))
      return false;
    constraint->is_per_object |= argument->string != NULL;
    ADA_PUSH(constraint->values,
             (ada_constraint_value){argument->value, argument->string, argument->expression});
  }
  subtype->constraint = constraint;
  return true;
}

static bool same_arguments(const ada_annotation *a, const ada_annotation *b) {
  if (a->arguments.count != b->arguments.count)
    return false;
  ADA_EACH (i, a->arguments) {
    ada_value left = a->arguments.items[i].value;
    ada_value right = b->arguments.items[i].value;
    if (!left || !right || mpz_cmp(left, right) != 0)
      return false;
  }
  return true;
}

static bool apply(ada_subtype *subtype, ada_annotations annotations, ada_target target) {
  const ada_annotation *range = ada_find_annotation(annotations, ADA_A_RANGE);
  const ada_annotation *constraint = ada_find_annotation(annotations, ADA_A_CONSTRAINT);
  ADA_EACH (i, annotations) {
    const ada_annotation *annotation = annotations.items[i];
    if (annotation->is_malformed)
      return false;
    /* A redeclaration brings its own copy. */
    if (annotation->kind == ADA_A_CONSTRAINT && annotation != constraint &&
        !same_arguments(annotation, constraint)) {
      ada_error(annotation->location, "3.7.1", "constraint differs from an earlier declaration's");
      ada_note(constraint->location, "constrained here");
      return false;
    }
  }
  /* The host applies the constraint of a pointer to what that designates. */
  return (!range || apply_range(subtype, range)) &&
         (!constraint || (subtype->type->kind == ADA_POINTER && target != ADA_ON_OTHER) ||
          apply_constraint(subtype, constraint, target));
}

const ada_subtype *ada_declare_subtype(const ada_subtype *parent, const char *name,
                                       ada_location location, ada_annotations annotations,
                                       ada_target target) {
  ada_subtype *subtype = ADA_NEW(ada_subtype);
  *subtype = *parent;
  subtype->parent = parent;
  subtype->name = name;
  subtype->location = location;
  if (!ada_is_erroneous(parent) && apply(subtype, annotations, target))
    return subtype;
  subtype->is_erroneous = true;
  ADA_EACH (i, annotations)
    annotations.items[i]->is_malformed = annotations.items[i]->is_claimed = true;
  return subtype;
}

/* The values that DISCRIMINANT can have while FIELD exists. */
static ada_choices values_at(const ada_field *field, const ada_discriminant *discriminant) {
  ada_choices values = discriminant->values;
  for (const ada_variant *v = field->variant; v; v = ada_enclosing_variant(v))
    if (v->part->discriminant == discriminant)
      values = ada_choices_intersect(values, v->choices);
  return values;
}

static bool check_own(const ada_type *type, const ada_field *field, const char *name,
                      const ada_discriminant *inner) {
  const ada_constraint *constraint = field->member->subtype->constraint;
  const ada_discriminant *own = ada_find_discriminant(type, name);
  if (!own) {
    ada_error(constraint->location, "3.7.1", "`%s` is not a discriminant of `%s`%s", name,
              type->spelling, ada_suggest_discriminant(type, name));
    return false;
  }
  const ada_type *own_type = own->subtype->type;
  const ada_type *inner_type = inner->subtype->type;
  ada_choices outside = ada_choices_subtract(values_at(field, own), inner->values);
  if (own_type->kind == ADA_ENUM && inner_type->kind == ADA_ENUM && own_type != inner_type)
    ada_error(constraint->location, "3.7.1", "discriminant `%s` is of type `%s`, not `%s`", name,
              own_type->spelling, inner_type->spelling);
  else if (outside.count)
    ada_error(constraint->location, "3.7.1", "discriminant `%s` can be %s, which `%s` cannot", name,
              ada_quoted_choices(own_type, outside, "or"), inner->name);
  else
    return true;
  ada_note_discriminant(inner);
  return false;
}

bool ada_check_per_object_constraints(const ada_type *type) {
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    const ada_constraint *constraint = field->member->subtype->constraint;
    if (!constraint || !constraint->is_per_object)
      continue;
    ada_find_annotation(field->member->annotations, ADA_A_CONSTRAINT)->is_claimed = true;
    ADA_EACH (j, constraint->values) {
      const char *name = constraint->values.items[j].own;
      if (name && !check_own(type, field, name, ada_innermost(field->type)->discriminants.items[j]))
        return false;
    }
  }
  return true;
}
