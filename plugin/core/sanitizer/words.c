#include "core/sanitizer/words.h"

#include "core/sanitizer/agreement.h"
#include "core/sanitizer/shorthand.h"

enum { MOST_WORDS = 4, MOST_FIELDS = 12 };

/* The innermost union that nothing describes gives the words. Null if there is none. */
static const ada_level *level_of_words(const ada_route *route) {
  for (size_t i = route->levels.count; i-- > 0;)
    if (!route->levels.items[i].part)
      return &route->levels.items[i];
  return NULL;
}

/* Some bits in the words of a level. */
typedef struct span {
  const ada_member *member;
  const char *path;
  const ada_type *type;
  uint64_t bit_offset, bits;
} span;

typedef ADA_VECTOR(span) spans;

/* The scalars and arrays of what is named, less those of the unions in it. */
static spans spans_of(const ada_name *name, const ada_route *route, const ada_level *level) {
  const ada_type *type = name->subtype->type;
  spans all = {0};
  ada_leaves leaves = {0};
  if (!ada_is_record(type) || !ada_list_leaves(type, &leaves)) {
    ADA_PUSH(all, (span){route->member, route->path, type, level->bit_offset,
                         name->member ? name->member->bit_size : 8 * type->size});
    return all;
  }
  ADA_EACH (i, leaves) {
    ada_leaf leaf = leaves.items[i];
    ADA_PUSH(all,
             (span){leaf.member, ada_join_path(route->path, leaf.path), leaf.member->subtype->type,
                    level->bit_offset + leaf.bit_offset, leaf.member->bit_size});
  }
  return all;
}

static uint64_t word_bits(const ada_level *level) {
  return 8 * ada_word_of(level->type, 0).size;
}

static bool moves_by_words(const ada_level *level) {
  return 8 * level->strides % word_bits(level) == 0;
}

/* Whether it is a scalar in a few words, and in the same number at every index. */
static bool is_followed(const ada_level *level, span span) {
  if (span.type->kind == ADA_ARRAY || ada_is_record(span.type) || !span.bits)
    return false;
  if (moves_by_words(level))
    return span.bit_offset % word_bits(level) + span.bits <= MOST_WORDS * word_bits(level);
  return word_bits(level) % span.bits == 0 &&
         (span.bit_offset | 8 * level->strides) % span.bits == 0;
}

static bool is_function_pointer(const ada_type *type) {
  return type->kind == ADA_POINTER && ada_host.designated(type)->type->kind == ADA_FUNCTION;
}

static ada_touch touch_of(const ada_event *event, const ada_route *route, span span, bool is_read) {
  const ada_level *words = level_of_words(route);
  ada_granule word = ada_word_of(words->type, 0);
  ada_touch touch = {event->location,
                     span.path,
                     .granule = word,
                     .is_reversed = span.member->is_reversed,
                     .type = span.type->spelling,
                     .field = ada_agreeing_name(span.member),
                     .nature = ada_nature_of(span.type),
                     .is_field = words->path.items[0] != span.member,
                     .is_function_pointer = is_function_pointer(span.type)};
  size_t count = 0;
  for (size_t i = route->levels.count; i-- > 0 && count < RT_MOST_SELECTIONS;) {
    const ada_level *level = &route->levels.items[i];
    if (!level->part && !(is_read && level->is_suppressed && count))
      touch.selections[count++] = ada_selection_in(level);
  }
  if (!is_read) {
    touch.sealed = ((uint64_t)1 << word.size) - 1;
    touch.sure_bytes = word.size;
    return touch;
  }
  touch.function = event->function;
  touch.is_in_bare_local = event->is_in_local && !route->levels.items[0].object->prefix;
  touch.agreeing = touch.is_field ? 0 : ada_agreeing_pointers(words->type, span.member);
  touch.related = ada_related_members(words->type, words->path.items[0]);
  if (!words->element && words->type->size / word.size <= ADA_MOST_GRANULES)
    touch.words = (uint32_t)(words->type->size / word.size);
  return touch;
}

static void touch_words(ada_event *event, const ada_route *route, span span, bool is_read) {
  const ada_level *words = level_of_words(route);
  ada_touch touch = touch_of(event, route, span, is_read);
  ada_expr *displacement = ada_displacement_in(words);
  uint64_t width = word_bits(words);
  if (ada_is_constant(displacement)) {
    span.bit_offset += 8 * ada_value_bits(displacement->value);
    displacement = ada_size(0);
  }
  for (uint64_t at = span.bit_offset; at < span.bit_offset + span.bits; at += touch.bits) {
    uint64_t left = span.bit_offset + span.bits - at;
    ada_place place =
        ada_place_after(ada_place_of(words->object), ada_size(at / width * width / 8));
    ada_expr *position = ada_size(at % width);
    touch.bits = left < width - at % width ? left : width - at % width;
    touch.words_before = touch.words ? (uint32_t)(at / width) : 0;
    touch.first_bit = is_read ? 0 : at % 8;
    if (ada_is_constant(displacement) || moves_by_words(words)) {
      place = ada_place_after(place, displacement);
    } else {
      ada_expr *bit = BY(ADD, BY(MULTIPLY, displacement, 8), at % width);
      place = ada_place_after(place, BY(AND, BY(SHIFT_RIGHT, bit, 3), -(width / 8)));
      position = BY(AND, bit, width - 1);
    }
    if (!is_read)
      ada_enter_write(&event->after, &touch, place, BY(SHIFT_RIGHT, position, 3));
    else if (ada_suspects_of(&touch))
      ada_consult(&event->before, &touch, place, position, ada_hint_mask(ada_suspects_of(&touch)));
  }
}

static void forget_words(ada_block *block, const ada_level *words, spans all) {
  ada_granules granules = {0};
  uint64_t width = word_bits(words);
  uint64_t first = UINT64_MAX;
  uint64_t end = 0;
  ADA_EACH (i, all) {
    span span = all.items[i];
    first = span.bit_offset < first ? span.bit_offset : first;
    end = span.bit_offset + span.bits > end ? span.bit_offset + span.bits : end;
    for (uint64_t at = span.bit_offset / width * width;
         at < span.bit_offset + span.bits && granules.count <= ADA_MOST_GRANULES; at += width)
      if (!granules.count || granules.items[granules.count - 1].offset != at / 8)
        ADA_PUSH(granules, ada_word_of(words->type, at / 8));
  }
  ada_place place = ada_place_after(ada_place_of(words->object), ada_displacement_in(words));
  if (granules.count > ADA_MOST_GRANULES || (granules.count && !moves_by_words(words)))
    ada_forget_bytes(block, ada_place_after(place, ada_size(first / 8)), (end + 7) / 8 - first / 8);
  else
    ada_excuse(block, granules, place);
}

/* A word that a variant part has all to itself needs no second entry, and has no room for one. */
static bool is_left_to_part(const ada_route *route) {
  const ada_level *last =
      route->levels.count ? &route->levels.items[route->levels.count - 1] : NULL;
  return last && last->part && ada_granule_of_part(last->type).plane != ADA_PLANE_OF_HOLDERS &&
         last->type->size <= ADA_WORD_BYTES;
}

void ada_read_words(ada_event *event, const ada_route *route) {
  const ada_level *words = level_of_words(route);
  if (!words || words->is_suppressed || route->is_raw ||
      route->levels.items[route->levels.count - 1].part || ada_is_settled(event, words))
    return;
  /* A struct may be copied before all its members are set. */
  spans all = spans_of(event->name, route, words);
  if (all.count == 1 && is_followed(words, all.items[0]) &&
      !ada_granules_of(event->name->subtype->type).count)
    touch_words(event, route, all.items[0], true);
}

/* Whether a later write of the same statement takes over the only word of SPAN. */
static bool is_hidden_by(const ada_level *words, span span, struct span later) {
  uint64_t word = later.bit_offset / word_bits(words);
  return moves_by_words(words) && span.bit_offset / word_bits(words) == word &&
         (span.bit_offset + span.bits - 1) / word_bits(words) == word;
}

void ada_write_words(ada_event *event, const ada_route *route) {
  const ada_level *words = level_of_words(route);
  if (!words || is_left_to_part(route) || ada_is_settled(event, words))
    return;
  spans all = spans_of(event->name, route, words);
  bool are_followed = !route->is_raw && all.count <= MOST_FIELDS;
  ADA_EACH (i, all)
    are_followed &= is_followed(words, all.items[i]);
  if (!are_followed)
    forget_words(&event->after, words, all);
  for (size_t i = all.count; are_followed && i-- > 0;)
    if (!i || !is_hidden_by(words, all.items[i], all.items[i - 1]))
      touch_words(event, route, all.items[i], false);
}

void ada_lend_words(ada_event *event, const ada_route *route) {
  if (!level_of_words(route) || is_left_to_part(route))
    return;
  /* A pointer to an element reaches the whole array. */
  const ada_name *name = event->name;
  while (name->prefix && !name->member)
    name = name->prefix;
  ada_route whole = ada_route_to(name);
  forget_words(&event->before, level_of_words(&whole),
               spans_of(name, &whole, level_of_words(&whole)));
}
