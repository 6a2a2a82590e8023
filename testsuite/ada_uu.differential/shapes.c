#include "shapes.h"

#include "random.h"

#include <stdlib.h>

enum { LENGTH = 7,
       DISCRETE = 8,
       INTEGERS = 14,
       MOST_DEPTH = 2,
};

static const struct scalar scalars[] = {
    {"enum small", 3, false, false, 4, true, {"S0", "S1", "S2", "S5"}, {"S0", "S1", "S2", "S5"}},
    {"enum wide", 0, true, false, 3, true, {"W_LOW", "W_ONE", "W_HIGH"}, {"W_LOW", "W_ONE", "W_HIGH"}},
    {"bool", 1, false, false, 2, true, {"false", "true"}, {"False", "True"}},
    {"char", 0, true, false, 3, false, {"'a'", "'z'", "(char)200"}, {"'a'", "'z'", "char'Val (200)"}},
    {"unsigned char", 8, false, false, 3, false, {"0", "7", "255"}, {"0", "7", "255"}},
    {"int", 32, true, false, 4, false, {"-70000", "-1", "0", "9"}, {"-70000", "-1", "0", "9"}},
    {"unsigned long long", 64, false, false, 2, false, {"1", "18446744073709551615U"}, {"1", "18446744073709551615"}},
    {"short", 16, true, false, 4, false, {"0", "1", "2", "3"}, {"0", "1", "2", "3"}},
    {"enum flags", 0, false, false, 3, true, {"0", "(F1 | F8)", "F2"}, {"0", "(F1 or F8)", "F2"}},
    {.name = "signed char", 8, true},
    {.name = "short", 16, true},
    {.name = "unsigned short", 16, false},
    {.name = "unsigned", 32, false},
    {.name = "long long", 64, true},
    {.name = "float", .is_float = true},
    {.name = "double", .is_float = true},
    {.name = "long double", .is_float = true}};

enum { SCALARS = sizeof scalars / sizeof *scalars };

static int last_id;

unsigned pick(unsigned limit) { return random_below(limit); }
void seed(unsigned long value) { random_state = value; }

/* The number, from 1, of a discriminant of TYPE that has SCALAR; or 0. */
static int discriminant_of(const struct type *type, const struct scalar *scalar) {
  for (int i = 0; i < type->discriminant_count; i++)
    if (type->discriminants[i].scalar == scalar)
      return i + 1;
  return 0;
}

static void invent_record(struct member *member, struct type *type, const struct type *other) {
  bool is_unchecked = !other->is_plain && !other->is_checked;
  bool is_per_object = false;
  member->record = other;
  member->is_constrained = !other->is_plain && (other->is_checked ? pick(2) : pick(5));
  for (int i = 0; member->is_constrained && i < other->discriminant_count; i++) {
    member->constraint[i] = (int)pick(other->discriminants[i].scalar->sample_count);
    member->own[i] = type->is_checked ? discriminant_of(type, other->discriminants[i].scalar) : 0;
    is_per_object |= member->own[i] != 0;
  }
  member->columns = pick(4) ? 0 : 2;
  type->depth = other->depth >= type->depth ? other->depth + 1 : type->depth;
  type->streams &= other->streams && !is_unchecked;
  type->compares &= other->compares && (!is_unchecked || member->is_constrained);
  type->is_shared |= other->is_shared;
  type->is_dependent |= is_per_object;
  type->has_own_equality |=
      other->has_own_equality || (is_unchecked && (member->columns || is_per_object || other->discriminant_count > 1 || !other->has_defaults));
}

static void invent_member(struct member *member, struct type *type) {
  const struct type *other = type->id ? type - 1 - pick(type->id < 8 ? type->id : 8) : NULL;
  member->id = ++last_id;
  if (other && other->depth < MOST_DEPTH && !pick(5)) {
    invent_record(member, type, other);
    return;
  }
  bool has_long_double = !type->is_reversed && !pick(8);
  int index = (int)pick(SCALARS - !has_long_double);
  member->scalar = &scalars[index];
  type->streams &= index != SCALARS - 1; /* GNAT writes its padding */
  int bits = member->scalar->bits;
  if (index < INTEGERS && bits && !pick(3)) {
    member->width = member->scalar->is_listed ? bits : 1 + (int)pick(bits);
  } else if (!pick(5)) {
    member->columns = pick(6) ? 1 + (int)pick(4) : 11;
    member->rows = pick(4) ? 0 : 2;
  } else if (type->is_checked && discriminant_of(type, &scalars[LENGTH]) && pick(2)) {
    member->columns = 3 + (int)pick(3);
    member->length = discriminant_of(type, &scalars[LENGTH]);
    type->is_dependent = type->has_own_equality = true;
  }
  member->has_default = !pick(12) && (member->scalar->is_float || member->width != 1);
  if (!pick(60)) {
    member->qualifier = member->width || member->columns || type->is_reversed || type->is_packed || index >= INTEGERS || pick(2) ? "volatile" : "_Atomic";
    type->is_shared = true;
  }
}

static void invent_list(struct list *list, struct type *type, int least, int depth);

static struct part *invent_part(struct type *type, int depth) {
  struct part *part = calloc(1, sizeof *part);
  part->id = ++last_id;
  part->discriminant = (int)pick(type->discriminant_count);
  part->is_anonymous = !pick(3);
  const struct scalar *scalar = type->discriminants[part->discriminant].scalar;
  part->count = 2 + (int)pick(scalar->sample_count - 1);
  part->others = scalar->is_listed && pick(3) ? -1 : (int)pick(part->count);
  part->null = pick(4) ? -1 : (int)pick(part->count);
  part->overlay_bytes = pick(5) ? 0 : 1 + (int)pick(pick(3) ? 20 : 130);
  part->overlay_has_choice = !pick(4);
  part->has_common_prefix = !pick(8);
  for (int i = 0; i < scalar->sample_count; i++)
    part->variant_of[i] = i < part->count ? i : (int)pick(part->count);
  for (int i = 0; i < part->count; i++) {
    struct variant *variant = &part->variants[i];
    variant->id = ++last_id;
    variant->is_bare = !pick(3);
    variant->is_anonymous = !pick(3);
    if (i != part->null && variant->is_bare)
      invent_member(&variant->list.members[variant->list.count++], type);
    else if (i != part->null)
      invent_list(&variant->list, type, 1, depth + 1);
    /* GNAT 12 crashes on a store to a wide bit-field in a nested variant of an unchecked union. */
    for (int j = 0; depth && !type->is_checked && j < variant->list.count; j++)
      if (variant->list.members[j].width > 32)
        variant->list.members[j].width -= 32;
  }
  return part;
}

static void invent_list(struct list *list, struct type *type, int least, int depth) {
  list->count = type->is_union && !depth ? 0 : least + (int)pick(MOST_MEMBERS + 1 - least);
  list->leading = (int)pick(list->count + 1);
  for (int i = 0; i < list->count; i++)
    invent_member(&list->members[i], type);
  if (!type->is_plain && (!depth || (depth < MOST_DEPTH + 1 && !pick(6))))
    list->parts[0] = invent_part(type, depth);
}

void invent_type(struct type *types, int index) {
  struct type *type = &types[index];
  *type = (struct type){.id = index, .compares = true, .streams = true};
  last_id = 0;
  type->is_plain = !pick(12);
  type->is_checked = !type->is_plain && pick(5) < 3;
  type->is_union = !type->is_plain && !type->is_checked && !pick(3);
  type->is_computed = !type->is_plain && !type->is_checked && !type->is_union && !pick(3);
  type->has_defaults = pick(2);
  type->is_packed = !pick(5);
  type->is_reversed = !pick(8);
  type->alignment = pick(8) ? 0 : 16 << pick(2);
  type->discriminant_count = type->is_plain ? 0 : pick(3) ? 1
                                                          : 2 + (int)pick(2);
  for (int i = 0; i < type->discriminant_count; i++) {
    type->discriminants[i].scalar = &scalars[pick(DISCRETE)];
    type->discriminants[i].is_last = !pick(3);
    type->discriminants[i].is_bit_field = type->discriminants[i].scalar == scalars && !pick(3);
  }
  invent_list(&type->list, type, type->is_plain, 0);
  if (!type->is_plain && !type->is_union && !pick(6)) {
    type->list.parts[1] = invent_part(type, MOST_DEPTH);
    type->list.parts[1]->is_anonymous = false;
    type->has_own_equality = true;
  }
  type->has_relative = !type->is_plain && !type->list.parts[1] && !type->is_dependent && !type->is_shared && !pick(4);
}

void print_preamble(FILE *out) {
  fputs("#include <ada/unchecked_union.h>\n"
        "enum small { S0, S1, S2, S5 = 5 };\n"
        "enum ADA_FLAGS flags { F1 = 1, F2 = 2, F8 = 8 };\n"
        "enum wide { W_LOW = -300, W_ONE = 1, W_HIGH = 100000 };\n",
        out);
}

const char *default_of(const struct member *member, bool in_ada) {
  const struct scalar *scalar = member->scalar;
  if (scalar->is_listed || (!scalar->bits && !scalar->is_float))
    return (in_ada ? scalar->ada_samples : scalar->c_samples)[1];
  return scalar->is_float ? "-2.5" : "1";
}

static void print_member(FILE *out, const struct member *member) {
  static const char *const owns[] = {"ADA_OWN(d0)", "ADA_OWN(d1)", "ADA_OWN(d2)"};
  if (member->record)
    fprintf(out, " t%d m%d", member->record->id, member->id);
  else
    fprintf(out, " %s %s m%d", member->qualifier ? member->qualifier : "", member->scalar->name, member->id);
  if (member->width)
    fprintf(out, " : %d", member->width);
  if (member->rows)
    fprintf(out, "[%d]", member->rows);
  if (member->columns)
    fprintf(out, "[%d]", member->columns);
  for (int i = 0; member->is_constrained && member->record && i < member->record->discriminant_count; i++)
    fprintf(out, "%s%s", i ? ", " : " ADA_CONSTRAINT(",
            member->own[i] ? owns[member->own[i] - 1] : member->record->discriminants[i].scalar->c_samples[member->constraint[i]]);
  fputs(member->is_constrained ? ")" : "", out);
  if (member->length)
    fprintf(out, " ADA_LENGTH(d%d)", member->length - 1);
  if (member->has_default)
    fprintf(out, " ADA_DEFAULT(%s)", default_of(member, false));
}

static void print_choices(FILE *out, const char *macro, const struct type *type,
                          const struct part *part, int variant) {
  const struct scalar *scalar = type->discriminants[part->discriminant].scalar;
  const char *separator = "";
  fprintf(out, " %s(%s", macro, variant == part->others ? "ADA_OTHERS" : "");
  for (int i = 0; variant != part->others && i < scalar->sample_count; i++)
    if (part->variant_of[i] == variant) {
      fprintf(out, "%s%s", separator, scalar->c_samples[i]);
      separator = ", ";
    }
  fputs(")", out);
}

static void print_list(FILE *out, const struct type *type, const struct list *list);

static const char *packing(const struct type *type) {
  return type->is_packed ? " __attribute__((packed))" : "";
}

static void print_alternatives(FILE *out, const struct type *type, const struct part *part) {
  fprintf(out, " ADA_CASE(d%d)%s", part->discriminant, part->has_common_prefix ? " ADA_COMMON_PREFIX" : "");
  if (part->null >= 0)
    print_choices(out, "ADA_NULL_WHEN", type, part, part->null);
  fputs(" {\n", out);
  for (int i = 0; i < part->count; i++) {
    const struct variant *variant = &part->variants[i];
    if (i == part->null)
      continue;
    if (variant->is_bare)
      print_member(out, variant->list.members);
    else
      fprintf(out, " struct%s", packing(type));
    print_choices(out, "ADA_WHEN", type, part, i);
    if (!variant->is_bare) {
      fputs(" {", out);
      print_list(out, type, &variant->list);
      fprintf(out, variant->is_anonymous ? " }" : " } v%d", variant->id);
    }
    fputs(";\n", out);
  }
  if (!part->overlay_bytes)
    return;
  fprintf(out, " unsigned char raw%d[%d]", part->id, part->overlay_bytes);
  fprintf(out, part->overlay_has_choice ? " ADA_OVERLAY_WHEN(%s);\n" : " ADA_OVERLAY;\n",
          type->discriminants[part->discriminant].scalar->c_samples[0]);
}

static void print_list(FILE *out, const struct type *type, const struct list *list) {
  for (int i = 0; i <= list->count; i++) {
    for (int j = 0; i == list->leading && j < 2 && list->parts[j]; j++) {
      fprintf(out, " union%s", packing(type));
      print_alternatives(out, type, list->parts[j]);
      fprintf(out, list->parts[j]->is_anonymous ? " };\n" : " } u%d;\n", list->parts[j]->id);
    }
    if (i < list->count) {
      print_member(out, &list->members[i]);
      fputs(";", out);
    }
  }
}

static void print_tags(FILE *out, const struct type *type, bool are_last) {
  for (int i = 0; (type->is_checked || type->is_computed) && i < type->discriminant_count; i++)
    if (type->discriminants[i].is_last == are_last)
      fprintf(out, " %s %c%d%s;", type->discriminants[i].scalar->name, type->is_computed ? 'c' : 'd', i,
              type->discriminants[i].is_bit_field ? " : 3" : "");
}

void print_type(FILE *out, const struct type *type) {
  fprintf(out, "\n#pragma scalar_storage_order %s\n", type->is_reversed ? "big-endian" : "default");
  fprintf(out, "typedef %s%s", type->is_union ? "union" : "struct", packing(type));
  if (type->alignment)
    fprintf(out, " __attribute__((aligned(%d)))", type->alignment);
  for (int i = 0; i < type->discriminant_count; i++) {
    const struct scalar *scalar = type->discriminants[i].scalar;
    fputs(i ? ", " : type->is_checked ? " ADA_VARIANT_RECORD("
                                      : " ADA_UNCHECKED_UNION(",
          out);
    fprintf(out, "ADA_DISCRIMINANT(d%d, %s%s%s)", i, scalar->name, type->has_defaults ? ", " : "",
            type->has_defaults ? scalar->c_samples[1] : "");
  }
  fputs(type->is_plain ? "" : ")", out);
  if (type->is_union) {
    print_alternatives(out, type, type->list.parts[0]);
  } else {
    fputs(" {\n", out);
    print_tags(out, type, false);
    print_list(out, type, &type->list);
    print_tags(out, type, true);
  }
  fprintf(out, "\n} t%d;\n#pragma scalar_storage_order default\n", type->id);
  for (int i = 0; type->is_computed && i < type->discriminant_count; i++)
    fprintf(out, "ADA_COMPUTE(t%d, d%d, self->c%d);\n", type->id, i, i);
  if (type->has_relative)
    fprintf(out, "ADA_DERIVE_%s(r%d, t%d);\n", type->is_checked ? "UNCHECKED" : "CHECKED", type->id,
            type->id);
}
