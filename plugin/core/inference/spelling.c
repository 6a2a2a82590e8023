#include "core/inference/spelling.h"

#include <inttypes.h>
#include <string.h>

/* So many numbers in a row are written as a range. */
enum { LEAST_RANGE = 4 };

enum { MENTION_WEIGHT = 4, MOST_MENTIONS = 3 };

static int64_t as_number(const ada_spelling *spelling, uint64_t value) {
  const ada_candidate *candidate = ada_candidate_of(spelling->tag);
  bool is_negative =
      candidate->is_signed && ada_is_whole(spelling->tag) && value >> (candidate->bits - 1);
  return (int64_t)(is_negative ? value | ~spelling->tag.mask : value >> spelling->shift);
}

/* Of several, the first in the alphabet, so that the order of the units does not matter. */
static const ada_value_name *find_name(const ada_spelling *spelling, const char *family,
                                       int64_t number) {
  const ada_value_names *names = &ada_candidate_of(spelling->tag)->constants;
  const ada_value_name *best = NULL;
  ADA_EACH (i, *names) {
    const ada_value_name *name = &names->items[i];
    if (name->value != number || (family && strcmp(name->family, family) != 0))
      continue;
    if (!best || name->mentions > best->mentions ||
        (name->mentions == best->mentions && strcmp(name->name, best->name) < 0))
      best = name;
  }
  return best;
}

static const ada_value_name *name_of(const ada_spelling *spelling, uint64_t value) {
  return spelling->family ? find_name(spelling, spelling->family, as_number(spelling, value))
                          : NULL;
}

static ada_tag_values all_values(const ada_partition *partition) {
  ada_tag_values values = {0};
  ADA_EACH (i, partition->tag.subject->members)
    ADA_EACH (j, partition->rules[i].own)
      ADA_PUSH(values, partition->rules[i].own.items[j]);
  return values;
}

/* An enumerator that only comes along with another counts for little. */
static size_t fitness_of(const ada_spelling *spelling, ada_tag_values values) {
  size_t fitness = 0;
  ADA_EACH (i, values) {
    const ada_value_name *name = name_of(spelling, values.items[i]);
    fitness += name ? 1 + MENTION_WEIGHT *
                              (name->mentions < MOST_MENTIONS ? name->mentions : MOST_MENTIONS)
                    : 0;
  }
  return fitness;
}

static bool is_printable(int64_t number) {
  return number >= ' ' && number <= '~';
}

/* A line may have other constants. Those of the family that best names the values are the tag's. */
static void choose_family(ada_spelling *spelling, ada_tag_values values) {
  const ada_value_names *names = &ada_candidate_of(spelling->tag)->constants;
  size_t most = ada_candidate_of(spelling->tag)->is_enum ? 0 : 2 * MENTION_WEIGHT;
  ada_spelling trial = *spelling;
  for (int is_shifted = 0; is_shifted <= !(spelling->tag.mask & 1); is_shifted++)
    ADA_EACH (i, *names) {
      if (i && strcmp(names->items[i].family, names->items[i - 1].family) == 0)
        continue;
      trial.family = names->items[i].family;
      trial.shift = is_shifted ? (unsigned)__builtin_ctzll(spelling->tag.mask) : 0;
      size_t count = fitness_of(&trial, values);
      if (count > most || (count == most && spelling->family && trial.shift == spelling->shift &&
                           strcmp(trial.family, spelling->family) < 0)) {
        most = count;
        *spelling = trial;
      }
    }
  spelling->has_characters = ada_is_whole(spelling->tag);
  ADA_EACH (i, values)
    spelling->has_characters &= name_of(spelling, values.items[i])
                                    ? as_number(spelling, values.items[i]) > '~'
                                    : is_printable(as_number(spelling, values.items[i]));
}

static bool is_usable(const ada_spelling *spelling, const ada_value_name *name,
                      ada_visibility *is_visible) {
  return !name->file || (is_visible && is_visible(spelling->tag.subject, name->file));
}

static const char *last_name(const char *path) {
  const char *name = path + strlen(path);
  while (name > path && name[-1] != '.' && name[-1] != '>')
    name--;
  return name;
}

static void spell_expression(ada_spelling *spelling, ada_visibility *is_visible) {
  const ada_candidate *candidate = ada_candidate_of(spelling->tag);
  const char *name = last_name(candidate->path);
  uint64_t mask = spelling->tag.mask >> spelling->shift;
  const ada_value_name *mask_name = find_name(spelling, NULL, (int64_t)mask);
  bool is_named = mask_name && is_usable(spelling, mask_name, is_visible) &&
                  (spelling->is_flag || mask_name->mentions > 1);
  spelling->expression = candidate->path;
  spelling->name = ada_format("%s_value", name);
  if (ada_is_whole(spelling->tag))
    return;
  spelling->expression = ada_format("%s%s & %s", candidate->path,
                                    spelling->shift ? ada_format(" >> %u", spelling->shift) : "",
                                    is_named ? mask_name->name : ada_format("0x%" PRIx64, mask));
  spelling->name = spelling->is_flag && mask_name
                       ? ada_format("has_%s", mask_name->name)
                       : ada_format("%s_and_0x%" PRIx64, name, spelling->tag.mask);
}

ada_spelling ada_spell(const ada_partition *partition, ada_visibility *is_visible) {
  ada_spelling spelling = {partition->tag, .has_names = true};
  ada_tag_values values = all_values(partition);
  spelling.is_flag = !ada_is_whole(partition->tag) &&
                     __builtin_popcountll(partition->tag.mask) == 1 &&
                     !partition->has_unknown_values;
  const ada_value_name *bit =
      !ada_is_whole(partition->tag) && __builtin_popcountll(partition->tag.mask) == 1
          ? find_name(&spelling, NULL, (int64_t)partition->tag.mask)
          : NULL;
  if (!spelling.is_flag && bit)
    spelling.family = bit->family;
  else if (!spelling.is_flag)
    choose_family(&spelling, values);
  ADA_EACH (i, values) {
    const ada_value_name *name = name_of(&spelling, values.items[i]);
    spelling.has_names &= !name || is_usable(&spelling, name, is_visible);
  }
  spell_expression(&spelling, is_visible);
  return spelling;
}

const char *ada_tag_image(const ada_spelling *spelling) {
  return spelling->expression;
}

static const char *literal_of(const ada_spelling *spelling, uint64_t value) {
  int64_t number = as_number(spelling, value);
  if (spelling->is_flag)
    return value ? "1" : "0";
  if (spelling->has_characters && is_printable(number))
    return ada_format("'%s%c'", number == '\'' || number == '\\' ? "\\" : "", (char)number);
  if (number < 0 && !ada_candidate_of(spelling->tag)->is_signed)
    return ada_format("0x%" PRIx64 "u", (uint64_t)number);
  return ada_format("%" PRId64, number);
}

const char *ada_tag_value_image(const ada_spelling *spelling, uint64_t value) {
  return name_of(spelling, value) ? name_of(spelling, value)->name : literal_of(spelling, value);
}

static size_t length_of_range(const ada_spelling *spelling, ada_tag_values values, size_t first) {
  size_t length = 0;
  while (first + length < values.count && !spelling->has_characters &&
         !name_of(spelling, values.items[first + length]) &&
         as_number(spelling, values.items[first + length]) - (int64_t)length ==
             as_number(spelling, values.items[first]))
    length++;
  return length;
}

ada_strings ada_tag_choices(const ada_spelling *spelling, ada_tag_values values) {
  ada_strings choices = {0};
  for (size_t i = 0; i < values.count; i++) {
    const ada_value_name *name = name_of(spelling, values.items[i]);
    const char *literal = literal_of(spelling, values.items[i]);
    size_t length = length_of_range(spelling, values, i);
    if (length >= LEAST_RANGE)
      ADA_PUSH(choices, ada_format("ADA_THROUGH(%s, %s)", literal,
                                   literal_of(spelling, values.items[i += length - 1])));
    else
      ADA_PUSH(choices, !name                 ? literal
                        : spelling->has_names ? name->name
                                              : ada_format("%s /* %s */", literal, name->name));
  }
  return choices;
}
