#include "core/sanitizer/sanitizer.h"

#include "core/sanitizer/agreement.h"
#include "core/sanitizer/shorthand.h"
#include "core/sanitizer/entries.h"

enum { MOST_WORDS = 4, MOST_FIELDS = 12, MOST_GRANULES_IN_TRANSIT = 8, THREAD_SPREAD = 1000003 };

/* A watched union on the way to what is accessed. Offsets count as if every index were zero. */
typedef struct level {
  const ada_name *object;
  const ada_type *type;
  const ada_variant_part *part;
  ada_path path;
  uint64_t bit_offset;     /* of the access */
  const ada_name *element; /* the last on the way, if any */
  uint64_t element_offset, strides;
  bool is_suppressed;
} level;

typedef struct route {
  ADA_VECTOR(level) levels; /* outermost first */
  const char *path;
  const ada_member *member; /* the last */
  bool is_raw;              /* it lies in an array of characters */
} route;

static const ada_type *type_of(const ada_name *name) {
  return name->subtype->type;
}

static bool is_character_array(const ada_type *type) {
  const ada_type *element = ada_innermost(type);
  return type != element && element->size == 1 &&
         (element->kind == ADA_CHARACTER || element->kind == ADA_INTEGER);
}

/* A union that has no name of its own is suppressed with the type around it. */
static bool is_suppressed(const ada_name *name) {
  while (name->prefix && !type_of(name)->name)
    name = name->prefix;
  return type_of(name)->is_suppressed;
}

static void enter_union(route *route, const ada_name *object) {
  const ada_type *type = type_of(object);
  const ada_field *field = type->is_annotated ? type->root : object->field;
  const ada_variant_part *part = ada_part_with(type);
  if (!route->levels.count)
    route->path = object->member && object->member->name ? object->member->name : "";
  ADA_PUSH(route->levels, (level){object, type, part && field && field->part ? field->part : part,
                                  .is_suppressed = is_suppressed(object) ||
                                                   (field && object->object &&
                                                    type_of(object->object)->is_suppressed)});
}

static route route_to(const ada_name *name) {
  if (!name->prefix)
    return (route){.path = ""};
  route route = route_to(name->prefix);
  if (ada_is_watched(type_of(name->prefix)))
    enter_union(&route, name->prefix);
  ADA_EACH (i, route.levels) {
    level *level = &route.levels.items[i];
    if (name->member) {
      level->bit_offset += name->member->bit_offset;
      if (!level->element)
        ADA_PUSH(level->path, name->member);
    } else {
      level->element = name;
      level->element_offset = level->bit_offset / 8;
      level->strides |= type_of(name)->size;
    }
  }
  route.path =
      name->member ? ada_join_path(route.path, name->member->name) : ada_format("%s[]", route.path);
  if (name->member) {
    route.member = name->member;
    route.is_raw = is_character_array(type_of(name));
  }
  return route;
}

static ada_expr *address_of(const ada_name *name) {
  return ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), name->handle);
}

/* The bytes by which indices move the access. */
static ada_expr *displacement_in(const level *level) {
  if (!level->element)
    return ada_size(0);
  return BY(
      SUBTRACT,
      OF(SUBTRACT, as_number(address_of(level->element)), as_number(address_of(level->object))),
      level->element_offset);
}

static ada_expr *position_in(const level *level) {
  return level->element ? BY(ADD, BY(MULTIPLY, displacement_in(level), 8), level->bit_offset)
                        : ada_size(level->bit_offset);
}

static ada_granules alone(ada_granule granule) {
  ada_granules granules = {0};
  ADA_PUSH(granules, granule);
  return granules;
}

static bool is_settled(const ada_event *event, const level *level) {
  ADA_EACH (i, event->settled)
    if (event->settled.items[i] == level->object->handle)
      return true;
  return false;
}

static ada_touch touch_of_part(const ada_event *event, const route *route, const level *level) {
  return (ada_touch){event->location, route->path, ada_granule_of_part(level->type), true,
                     .selections = {{level->type, level->path.items[0]->index}}};
}

static void consult(ada_event *event, const ada_touch *read, ada_expr *start, ada_expr *position) {
  if (ada_suspects_of(read))
    ADA_PUSH(event->before, ada_consult(read->granule, start, position, ada_record_of(read),
                                        ada_suspects_of(read), ada_judge_routine()));
}

static void remember(ada_event *event, const ada_touch *write, ada_expr *start,
                     ada_expr *position) {
  ADA_PUSH(event->after, ada_enter_write(write->granule, write->is_part, start, position,
                                         ada_record_of(write), ada_hint_of(write)));
}

/* The innermost union that nothing describes gives the words. Null if there is none. */
static const level *level_of_words(const route *route) {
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
static spans spans_of(const ada_name *name, const route *route, const level *level) {
  const ada_type *type = type_of(name);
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

static uint64_t word_bits(const level *level) {
  return 8 * ada_word_of(level->type, 0).size;
}

static bool moves_by_words(const level *level) {
  return 8 * level->strides % word_bits(level) == 0;
}

/* Whether it is a scalar in a few words, and in the same number at every index. */
static bool is_followed(const level *level, span span) {
  if (span.type->kind == ADA_ARRAY || ada_is_record(span.type) || !span.bits)
    return false;
  if (moves_by_words(level))
    return span.bit_offset % word_bits(level) + span.bits <= MOST_WORDS * word_bits(level);
  return word_bits(level) % span.bits == 0 &&
         (span.bit_offset | 8 * level->strides) % span.bits == 0;
}

static void touch_words(ada_event *event, const route *route, span span, bool is_read) {
  const level *words = level_of_words(route);
  ada_touch touch = {event->location, span.path, ada_word_of(words->type, 0),
                     .field = ada_agreeing_name(span.member), .nature = ada_nature_of(span.type)};
  size_t count = 0;
  for (size_t i = route->levels.count; i-- > 0 && count < ADA_MOST_SELECTIONS;) {
    const level *level = &route->levels.items[i];
    if (!level->part && !(is_read && level->is_suppressed && count))
      touch.selections[count++] = (ada_selection){level->type, level->path.items[0]->index};
  }
  if (is_read && words->path.items[0] == span.member)
    touch.agreeing = ada_agreeing_pointers(words->type, span.member);
  uint64_t width = word_bits(words);
  touch.is_field = words->path.items[0] != span.member;
  if (is_read && !words->element && 8 * words->type->size / width <= ADA_MOST_GRANULES)
    touch.words = (uint32_t)(8 * words->type->size / width);
  for (uint64_t at = span.bit_offset; at < span.bit_offset + span.bits; at += touch.bits) {
    uint64_t left = span.bit_offset + span.bits - at;
    ada_expr *offset = BY(ADD, displacement_in(words), at / width * width / 8);
    ada_expr *position = ada_size(at % width);
    touch.bits = left < width - at % width ? left : width - at % width;
    touch.words_before = touch.words ? (uint32_t)(at / width) : 0;
    if (!moves_by_words(words)) {
      ada_expr *bit = BY(ADD, BY(MULTIPLY, displacement_in(words), 8), at);
      offset = BY(AND, BY(SHIFT_RIGHT, bit, 3), -(width / 8));
      position = BY(AND, bit, width - 1);
    }
    (is_read ? consult : remember)(event, &touch, OF(ADVANCE, address_of(words->object), offset),
                                   position);
  }
}

static void forget_words(ada_exprs *calls, const level *words, spans all) {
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
  ada_expr *base = OF(ADVANCE, address_of(words->object), displacement_in(words));
  if (granules.count > ADA_MOST_GRANULES || (granules.count && !moves_by_words(words)))
    ADA_PUSH(*calls,
             ada_forget_range(ada_advance(base, first / 8), ada_size((end + 7) / 8 - first / 8)));
  else if (granules.count)
    ADA_PUSH(*calls, ada_forget(granules, base));
}

/* A word that a variant part has all to itself needs no second entry, and has no room for one. */
static bool is_left_to_part(const route *route) {
  const level *last = route->levels.count ? &route->levels.items[route->levels.count - 1] : NULL;
  return last && last->part && ada_granule_of_part(last->type).plane != ADA_PLANE_OF_HOLDERS &&
         last->type->size <= ADA_WORD_BYTES;
}

bool ada_holds_granules(const ada_type *type) {
  return ada_granules_of(type).count > 0;
}

bool ada_is_in_granule(const ada_name *name) {
  while (name->prefix && !ada_is_watched(type_of(name->prefix)))
    name = name->prefix;
  return name->prefix != NULL;
}

bool ada_belongs_to_its_variants(const ada_name *name) {
  route route = route_to(name);
  ADA_EACH (i, route.levels) {
    const level *level = &route.levels.items[i];
    if (level->part && ada_standing_in(level->part, level->path) != ADA_IN_VARIANT)
      return false;
  }
  return true;
}

ada_routine *ada_at_start(ada_exprs calls) {
  ada_routine *routine =
      ada_new_routine(NULL, "start", ada_void_mode(),
                      ADA_ROUTINE_COLD | ADA_ROUTINE_UNSANITIZED | ADA_ROUTINE_AT_LOAD);
  ADA_EACH (i, calls)
    ada_perform(&routine->body, calls.items[i]);
  return routine;
}

void ada_on_read(ada_event *event) {
  route route = route_to(event->name);
  bool is_in_overlay = false;
  ADA_EACH (i, route.levels) {
    const level *level = &route.levels.items[i];
    if (!level->part || is_in_overlay)
      continue;
    ada_touch touch = touch_of_part(event, &route, level);
    touch.agreeing = ada_agreeing_variants(level->part, level->path);
    if (!level->is_suppressed && !is_settled(event, level))
      consult(event, &touch, address_of(level->object), position_in(level));
    is_in_overlay = ada_standing_in(level->part, level->path) == ADA_IN_OVERLAY;
  }
  const level *words = level_of_words(&route);
  if (!words || words->is_suppressed || is_in_overlay || route.is_raw ||
      route.levels.items[route.levels.count - 1].part)
    return;
  /* A struct may be copied before all its members are set. */
  spans all = spans_of(event->name, &route, words);
  if (all.count == 1 && is_followed(words, all.items[0]) && !is_settled(event, words) &&
      !ada_holds_granules(type_of(event->name)))
    touch_words(event, &route, all.items[0], true);
}

static void write_words(ada_event *event, const route *route, const level *words) {
  spans all = spans_of(event->name, route, words);
  bool are_followed = !route->is_raw && all.count <= MOST_FIELDS;
  ADA_EACH (i, all)
    are_followed &= is_followed(words, all.items[i]);
  if (!are_followed)
    forget_words(&event->after, words, all);
  for (size_t i = all.count; are_followed && i-- > 0;)
    touch_words(event, route, all.items[i], false);
}

void ada_on_write(ada_event *event) {
  route route = route_to(event->name);
  const level *words = level_of_words(&route);
  if (words && !is_left_to_part(&route))
    write_words(event, &route, words);
  ADA_EACH (i, route.levels) {
    const level *level = &route.levels.items[i];
    if (!level->part || is_settled(event, level))
      continue;
    ada_touch touch = touch_of_part(event, &route, level);
    ada_expr *start = address_of(level->object);
    ada_standing standing = ada_standing_in(level->part, level->path);
    if (standing == ADA_IN_DISCRIMINANT) {
      ADA_PUSH(event->before, ada_reseal(touch.granule, start));
      ADA_PUSH(event->after, ada_reseal(touch.granule, start));
    } else if (standing == ADA_IN_PREFIX) {
      ADA_PUSH(event->after, ada_forget(alone(touch.granule), start));
    } else {
      remember(event, &touch, start, position_in(level));
    }
  }
}

void ada_on_lending(ada_event *event) {
  route route = route_to(event->name);
  const level *words = level_of_words(&route);
  const ada_name *name = event->name;
  /* A pointer to an element reaches the whole array. */
  while (name->prefix && !name->member)
    name = name->prefix;
  if (words && !is_left_to_part(&route)) {
    struct route whole = route_to(name);
    forget_words(&event->before, level_of_words(&whole),
                 spans_of(name, &whole, level_of_words(&whole)));
  }
  ADA_EACH (i, route.levels) {
    const level *level = &route.levels.items[i];
    if (level->part)
      ADA_PUSH(event->before,
               ada_forget(alone(ada_granule_of_part(level->type)), address_of(level->object)));
  }
}

void ada_on_loss_of_bytes(ada_exprs *calls, ada_expr *start, ada_expr *size) {
  ADA_PUSH(*calls, ada_forget_range(start, size));
}

void ada_on_copy_of_bytes(ada_exprs *calls, ada_expr *to, ada_expr *from, ada_expr *size) {
  ADA_PUSH(*calls, ada_copy_range(to, from, size));
}

/* Only a block that has moved has new bytes. The old entries may be another thread's by now. */
void ada_on_reallocation(ada_exprs *calls, ada_expr *old, ada_expr *block, ada_expr *size) {
  ada_expr *has_moved = OF(AND, OF(UNEQUAL, as_number(block), old),
                           OF(AND, ada_is_nonzero(old), ada_is_nonzero(block)));
  ada_on_loss_of_bytes(calls, block, OF(MULTIPLY, size, has_moved));
}

void ada_on_loss(ada_exprs *calls, const ada_type *type, ada_expr *address) {
  ada_granules granules = ada_granules_of(type);
  if (granules.count > ADA_MOST_GRANULES)
    ada_on_loss_of_bytes(calls, address, ada_size(type->size));
  else if (granules.count)
    ADA_PUSH(*calls, ada_forget(granules, address));
}

void ada_on_copy(ada_exprs *calls, const ada_type *type, ada_expr *to, ada_expr *from) {
  ada_granules granules = ada_granules_of(type);
  if (!from)
    ada_on_loss(calls, type, to);
  else if (granules.count > ADA_MOST_GRANULES)
    ada_on_copy_of_bytes(calls, to, from, ada_size(type->size));
  else if (granules.count)
    ADA_PUSH(*calls, ada_copy_entries(granules, to, from));
}

/* The address is only ever a key. Without a C library there may be no thread-local storage. */
ada_expr *ada_transit(const ada_type *type, const char *function, int argument) {
  if (!function || !ada_host.is_hosted || ada_granules_of(type).count > MOST_GRANULES_IN_TRANSIT)
    return NULL;
  uint64_t key = ada_hash_of(ada_format("%s %d", function, argument)) * ADA_WORD_BYTES;
  ada_expr *thread = ada_static_variable("thread", ADA_IN_THREAD, ADA_WORD_BYTES);
  /* A plain sum would become a relocation, which has no room for KEY. */
  return ada_cast(ada_pointer_mode(), BY(ADD, BY(MULTIPLY, as_number(thread), THREAD_SPREAD), key));
}
