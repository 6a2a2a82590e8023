#define _GNU_SOURCE
#include "values.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

struct place {
  const char *c, *ada;
  const char *key, *shown_key; /* what the variants so far put before a component's name */
  bool is_outermost;
  const int *samples; /* of the record's discriminants */
  int depth; /* in variants */
};

static struct value made;
static int until_changed;

const char *format(const char *pattern, ...) {
  char *text;
  va_list arguments;
  va_start(arguments, pattern);
  if (vasprintf(&text, pattern, arguments) < 0)
    abort();
  va_end(arguments);
  return text;
}

static const char *joined(const char *first, const char *second) {
  return format("%s%s%s", first, *first && *second ? ", " : "", second);
}

static void add(struct leaf **list, struct leaf leaf) {
  leaf.next = *list;
  *list = malloc(sizeof leaf);
  **list = leaf;
}

/* Starts an item of the image. */
static void show(const char *item) {
  size_t length = strlen(made.image);
  bool is_first = !length || strchr("([ ", made.image[length - 1]);
  made.image = format("%s%s%s", made.image, is_first ? "" : ", ", item);
}

static void show_more(const char *text) { made.image = format("%s%s", made.image, text); }

static bool is_character(const struct scalar *scalar) { return scalar && strcmp(scalar->name, "char") == 0; }

static void show_scalar(const struct scalar *scalar, struct leaf leaf, bool is_in_string) {
  const char *c = leaf.c_value;
  if (is_character(scalar)) {
    const char *letter = *c == '(' ? "\\\\310" : format("%c", c[1]);
    if (is_in_string)
      show_more(letter);
    else
      show(format("'%s'", letter));
  } else if (scalar->is_listed) {
    show(*c == '(' ? format("%.*s", (int)strlen(c) - 2, c + 1) : c);
  } else {
    show(leaf.ada_value);
  }
}

static const char *invent_scalar(const struct member *member, const char *c, const char *ada) {
  const struct scalar *scalar = member->scalar;
  unsigned long long bits = (unsigned long long)pick(~0U) << 32;
  bits += pick(~0U) + (until_changed-- == 0);
  struct leaf leaf = {.c_path = c, .ada_path = ada};
  int unused = 64 - (member->width ? member->width : scalar->bits);
  if (scalar->is_float) {
    leaf.c_value = leaf.ada_value = format("%d.5", (int)(bits % 2000) - 1000);
  } else if (scalar->is_listed || !scalar->bits) {
    leaf.c_value = scalar->c_samples[bits % scalar->sample_count];
    leaf.ada_value = scalar->ada_samples[bits % scalar->sample_count];
  } else if (scalar->is_signed) {
    leaf.c_value = leaf.ada_value = format("%lld", (long long)(bits << unused) >> unused);
  } else {
    leaf.ada_value = format("%llu", bits << unused >> unused);
    leaf.c_value = format("%sULL", leaf.ada_value);
  }
  add(&made.scalars, leaf);
  show_scalar(scalar, leaf, member->columns);
  return leaf.ada_value;
}

static const char *invent_record(const struct type *type, const int *constraint, struct place place);

static const char *invent_element(const struct member *member, struct place place) {
  if (!member->record)
    return invent_scalar(member, place.c, place.ada);
  int constraint[MOST_DISCRIMINANTS] = {0};
  for (int i = 0; i < MOST_DISCRIMINANTS; i++)
    constraint[i] = member->own[i] ? place.samples[member->own[i] - 1] : member->constraint[i];
  return invent_record(member->record, member->is_constrained ? constraint : NULL,
                       (struct place){place.c, place.ada, "", "", false, NULL, 0});
}

/* A sample of a length is its own number. The elements past it are no scalars of the value. */
static const char *invent_array(const struct member *member, struct place place) {
  const char *rows = "";
  const char *row = "";
  bool is_string = is_character(member->scalar);
  show_more(member->rows ? "[" : "");
  for (int i = 0; i < (member->rows ? member->rows : 1); i++) {
    row = "";
    show(is_string ? "\\\"" : "[");
    for (int j = 0; j < member->columns; j++) {
      struct place element = place;
      struct value before = made;
      element.c = member->rows ? format("%s[%d][%d]", place.c, i, j) : format("%s[%d]", place.c, j);
      element.ada = member->rows ? format("%s (%d, %d)", place.ada, i, j) : format("%s (%d)", place.ada, j);
      row = joined(row, format("%d => %s\n", j, invent_element(member, element)));
      if (member->length && j >= place.samples[member->length - 1])
        made = before;
    }
    show_more(is_string ? "\\\"" : "]");
    rows = joined(rows, format("%d => (%s)", i, row));
  }
  show_more(member->rows ? "]" : "");
  return format("(%s)", member->rows ? rows : row);
}

static const char *invent_member(const struct member *member, struct place place) {
  const char *name = format("%sm%d", place.key, member->id);
  show(format("%sm%d => ", place.shown_key, member->id));
  place.c = format("%s.m%d", place.c, member->id);
  place.ada = format("%s.%s", place.ada, name);
  if (place.is_outermost)
    add(&made.components, (struct leaf){place.c, place.ada, .is_bit_field = member->width});
  bool may_lose_default = place.depth > 1 && member->width > 8;
  if (place.is_outermost && member->has_default && !may_lose_default && !member->rows && !member->length)
    add(&made.defaults, (struct leaf){format("%s%s", place.c, member->columns ? "[0]" : ""), format("%s%s", place.ada, member->columns ? " (0)" : ""),
                                      .c_value = default_of(member, false), default_of(member, true)});
  return format("%s => %s\n", name, member->columns ? invent_array(member, place) : invent_element(member, place));
}

static const char *invent_members(const struct list *list, struct place place);
static const char *invent_parts(const struct type *type, const struct list *list, const int *samples,
                                struct place place);

static const char *invent_part(const struct type *type, const struct part *part, const int *samples,
                               struct place place) {
  const struct variant *variant = &part->variants[part->variant_of[samples[part->discriminant]]];
  if (!part->is_anonymous && !(type->is_union && part == type->list.parts[0]))
    place.c = format("%s.u%d", place.c, part->id);
  if (part->overlay_bytes)
    add(&made.overlays, (struct leaf){.c_path = format("%s.raw%d", place.c, part->id)});
  if (!variant->is_bare && !variant->is_anonymous) {
    place.c = format("%s.v%d", place.c, variant->id);
    place.key = format("%sv%d_", place.key, variant->id);
    place.shown_key = format("%sv%d.", place.shown_key, variant->id);
  }
  place.depth++;
  const char *members = invent_members(&variant->list, place);
  return joined(members, invent_parts(type, &variant->list, samples, place));
}

static const char *association(const struct type *type, int index, const int *samples) {
  return format("d%d => %s", index, type->discriminants[index].scalar->ada_samples[samples[index]]);
}

static const char *invent_members(const struct list *list, struct place place) {
  const char *all = "";
  for (int i = 0; i < list->count; i++)
    all = joined(all, invent_member(&list->members[i], place));
  return all;
}

static const char *invent_parts(const struct type *type, const struct list *list, const int *samples,
                                struct place place) {
  const char *all = list->parts[0] ? invent_part(type, list->parts[0], samples, place) : "";
  const struct part *second = list->parts[1];
  if (!second)
    return all;
  place.ada = format("%s.u%d", place.ada, second->id);
  place.is_outermost = false;
  const char *inner = invent_part(type, second, samples, place);
  return joined(all, format("u%d => (%s)", second->id,
                            joined(association(type, second->discriminant, samples), inner)));
}

static void show_tag(const struct type *type, char letter, int index, const int *samples) {
  const struct scalar *scalar = type->discriminants[index].scalar;
  show(format("%c%d => ", letter, index));
  show_scalar(scalar, (struct leaf){.c_value = scalar->c_samples[samples[index]], scalar->ada_samples[samples[index]]}, false);
}

static void show_computing_members(const struct type *type, const int *samples, bool are_last) {
  for (int i = 0; type->is_computed && i < type->discriminant_count; i++)
    if (type->discriminants[i].is_last == are_last)
      show_tag(type, 'c', i, samples);
}

static const char *invent_record(const struct type *type, const int *constraint, struct place place) {
  bool is_inferable = type->is_plain || type->is_checked || type->is_computed || constraint || place.is_outermost;
  show("(");
  int samples[MOST_DISCRIMINANTS] = {0};
  const char *all = "";
  for (int i = 0; i < type->discriminant_count; i++) {
    const struct scalar *scalar = type->discriminants[i].scalar;
    samples[i] = constraint ? constraint[i] : (int)pick(scalar->sample_count);
    struct leaf leaf = {format("%s.d%d", place.c, i), format("%s.d%d", place.ada, i),
                        scalar->c_samples[samples[i]], scalar->ada_samples[samples[i]],
                        .is_bit_field = type->discriminants[i].is_bit_field, .is_discriminant = true};
    all = joined(all, association(type, i, samples));
    if (is_inferable)
      show_tag(type, 'd', i, samples);
    if (type->is_computed) {
      leaf.c_path = format("%s.c%d", place.c, i);
      leaf.ada_path = format("%s.c%d", place.ada, i);
      all = joined(all, format("c%d => %s", i, leaf.ada_value));
    }
    if (type->is_checked || type->is_computed)
      add(&made.scalars, leaf);
    if ((type->is_checked || type->is_computed) && place.is_outermost)
      add(&made.components, leaf);
    if (place.is_outermost) {
      made.c_constraint = joined(made.c_constraint, leaf.c_value);
      made.ada_constraint = joined(made.ada_constraint, leaf.ada_value);
    }
  }
  place.samples = samples;
  show_computing_members(type, samples, false);
  all = joined(all, invent_members(&type->list, place));
  show_computing_members(type, samples, true);
  const char *common = made.image;
  all = joined(all, invent_parts(type, &type->list, samples, place));
  if (!is_inferable) {
    made.image = common;
    show("others => <>");
  }
  show_more(")");
  return format("(%s)", all);
}

struct value invent_value(const struct type *type, unsigned long from_seed, int changed) {
  made = (struct value){.image = "", .c_constraint = "", .ada_constraint = ""};
  until_changed = changed;
  seed(from_seed);
  made.aggregate = invent_record(type, NULL, (struct place){"", "", "", "", true, NULL, 0});
  return made;
}

bool are_equal(struct value a, struct value b) {
  const struct leaf *left = a.scalars;
  const struct leaf *right = b.scalars;
  for (; left && right && strcmp(left->ada_value, right->ada_value) == 0; left = left->next)
    right = right->next;
  return !left && !right && strcmp(a.ada_constraint, b.ada_constraint) == 0;
}
