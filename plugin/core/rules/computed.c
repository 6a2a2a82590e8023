/* Discriminants that ADA_COMPUTE takes from the object itself. */
#include "core/rules/steps.h"

static bool attach(ada_type *type, const ada_annotation *annotation) {
  const char *name = annotation->arguments.items[0].string;
  const ada_argument *expression = &annotation->arguments.items[1];
  ada_location location = annotation->location;
  ada_discriminant *discriminant = (ada_discriminant *)ada_find_discriminant(type, name);
  if (!type->is_annotated || !type->is_unchecked) {
    ada_error(location, "3.7", "`ADA_COMPUTE` needs a type with `ADA_UNCHECKED_UNION`, but `%s` %s",
              type->spelling, type->is_annotated ? "stores its discriminants" : "has none");
  } else if (!discriminant) {
    ada_error(location, "3.7", "`%s` is not a discriminant of `%s`%s", name, type->spelling,
              ada_suggest_discriminant(type, name));
  } else if (discriminant->computation) {
    ada_error(location, "3.7", "discriminant `%s` is computed twice", name);
  } else if (ada_check_expression(discriminant, expression, location, "3.7")) {
    discriminant->computation = expression;
    return true;
  }
  return false;
}

bool ada_attach_computations(ada_type *type) {
  const ada_annotation *last = NULL;
  ADA_EACH (i, type->annotations)
    if (type->annotations.items[i]->kind == ADA_A_COMPUTE) {
      last = type->annotations.items[i];
      if (!attach(type, last))
        return false;
    }
  for (size_t i = 0; last && i < type->discriminants.count; i++)
    if (!type->discriminants.items[i]->computation) {
      ada_error(last->location, "3.7",
                "`%s` must compute all its discriminants or none, but `%s` has no `ADA_COMPUTE`",
                type->spelling, type->discriminants.items[i]->name);
      return false;
    }
  type->is_computed = last != NULL;
  return true;
}
