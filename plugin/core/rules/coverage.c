/* Discrete choices, and the rule that they cover each value exactly once (3.8.1). */
#include "core/model/image.h"
#include "core/rules/steps.h"

enum { MOST_SUGGESTED = 8 };

bool ada_read_choices(const ada_discriminant *discriminant, const ada_annotation *annotation,
                      ada_choice_list *list) {
  const ada_argument *arguments = annotation->arguments.items;
  for (size_t i = 0; i < annotation->arguments.count; i++) {
    bool is_others = ada_same_string(arguments[i].string, "others");
    if (list->has_others || (is_others && list->ranges.count)) {
      ada_error(annotation->location, "3.8.1", "`ADA_OTHERS` must stand alone in its choice list");
      return false;
    }
    if (is_others) {
      list->has_others = true;
      continue;
    }
    ada_range range = {arguments[i].value, arguments[i].value};
    if (arguments[i].kind == ADA_ARG_STRING) {
      range = (ada_range){arguments[i + 1].value, arguments[i + 2].value};
      i += 2;
    }
    /* A null range covers nothing, wherever its bounds lie (3.5). */
    bool is_null = mpz_cmp(range.low, range.high) > 0;
    if (!is_null &&
        !(ada_check_in_subtype(discriminant, range.low, "choice", annotation->location, "3.8.1") &&
          ada_check_in_subtype(discriminant, range.high, "choice", annotation->location, "3.8.1")))
      return false;
    ADA_PUSH(list->ranges, range);
  }
  return true;
}

static void report_doubled(const ada_variant_part *part, ada_choices doubled) {
  const ada_variant *first = NULL;
  const ada_variant *last = NULL;
  ADA_EACH (i, part->variants)
    if (ada_choices_meet(part->variants.items[i]->choices, doubled))
      last = part->variants.items[i];
  if (!last)
    return;
  for (size_t i = 0; !first && part->variants.items[i] != last; i++) {
    const ada_variant *earlier = part->variants.items[i];
    first = ada_choices_meet(earlier->choices, last->choices) ? earlier : NULL;
  }
  ada_error(last->location, "3.8.1", "variant part covers %s more than once",
            ada_quoted_choices(part->discriminant->subtype->type, doubled, "and"));
  if (first)
    ada_note(first->location, "first covered here");
}

static void report_missing(const ada_variant_part *part, ada_choices missing) {
  const ada_type *type = part->discriminant->subtype->type;
  ada_strings images = ada_choice_images(type, missing, "ADA_THROUGH(%s, %s)");
  ada_error(part->location, "3.8.1", "variant part does not cover %s",
            ada_quoted_choices(type, missing, "and"));
  ada_note_discriminant(part->discriminant);
  bool is_short = images.count <= MOST_SUGGESTED && type->kind != ADA_INTEGER;
  ada_note(part->location, "add a member for %s, or `ADA_NULL_WHEN(%s)`",
           ada_choices_single(missing) ? "it" : "them",
           is_short ? ada_join(images, ", ") : "ADA_OTHERS");
}

bool ada_check_coverage(ada_variant_part *part, const ada_choice_list *lists) {
  ada_choices values = part->discriminant->values;
  ada_ranges all = {0};
  ada_variant *others = NULL;
  ADA_EACH (i, part->variants) {
    ada_variant *variant = part->variants.items[i];
    if (lists[i].has_others && others) {
      ada_error(variant->location, "3.8.1", "variant part has `ADA_OTHERS` more than once");
      ada_note(others->location, "first given here");
      return false;
    }
    if (lists[i].has_others)
      others = variant;
    ADA_EACH (j, lists[i].ranges)
      ADA_PUSH(all, lists[i].ranges.items[j]);
    variant->choices = ada_choices_intersect(ada_choices_of(lists[i].ranges), values);
  }
  if (all.count > ADA_MAX_CHOICES) {
    ada_error(part->location, "limit", "variant part has more than %d choices", ADA_MAX_CHOICES);
    return false;
  }
  ada_choices doubled = ada_choices_intersect(ada_choices_doubled(all), values);
  if (doubled.count) {
    report_doubled(part, doubled);
    return false;
  }
  ada_choices missing = ada_choices_subtract(values, ada_choices_of(all));
  if (others) {
    others->is_others = true;
    others->choices = missing;
  } else if (missing.count) {
    report_missing(part, missing);
    return false;
  }
  return true;
}

static bool resolve_others(const ada_variant *written, const ada_variant *others) {
  ada_variant *condition = (ada_variant *)written;
  if (!condition || !condition->is_others)
    return true;
  if (!others) {
    ada_error(condition->location, "3.8.1",
              "overlay `%s` is for `ADA_OTHERS`, but no variant has that choice",
              ada_field_name(condition->field));
    return false;
  }
  condition->choices = others->choices;
  return true;
}

/* OWN with the values of MORE as well, which may be null. */
static const ada_variant *widened(const ada_variant *own, const ada_variant *more) {
  if (!more)
    return own;
  ada_variant *both = ADA_NEW(ada_variant);
  *both = *own;
  both->choices = ada_choices_union(own->choices, more->choices);
  both->is_others |= more->is_others;
  both->is_borrowed = true;
  both->reach = NULL;
  return both;
}

bool ada_resolve_overlay_choices(const ada_variant_part *part) {
  const ada_variant *others = NULL;
  ADA_EACH (i, part->variants)
    others = part->variants.items[i]->is_others ? part->variants.items[i] : others;
  ADA_EACH (i, part->overlays) {
    ada_field *overlay = part->overlays.items[i];
    if (!resolve_others(overlay->condition, others))
      return false;
    if (overlay->is_undescribed && part->unknown)
      overlay->condition = widened(
          &(ada_variant){(ada_variant_part *)part, overlay, .location = part->unknown->location},
          part->unknown);
    else if (overlay->condition)
      overlay->condition = widened(overlay->condition, part->unknown);
  }
  ADA_EACH (i, part->variants) {
    ada_variant *variant = part->variants.items[i];
    if (!resolve_others(variant->view, others))
      return false;
    if (variant->field && (variant->view || part->unknown))
      variant->reach = widened(widened(variant, variant->view), part->unknown);
  }
  return true;
}
