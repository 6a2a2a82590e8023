#include "core/sanitizer/sanitizer.h"

#include "core/sanitizer/agreement.h"
#include "core/sanitizer/parts.h"
#include "core/sanitizer/shorthand.h"
#include "core/sanitizer/tags.h"
#include "core/sanitizer/words.h"

bool ada_holds_granules(const ada_type *type) {
  return ada_granules_of(type).count > 0;
}

bool ada_is_in_granule(const ada_name *name) {
  while (name->prefix && !ada_is_watched(name->prefix->subtype->type))
    name = name->prefix;
  return name->prefix != NULL;
}

bool ada_belongs_to_its_variants(const ada_name *name) {
  ada_route route = ada_route_to(name);
  ADA_EACH (i, route.levels) {
    const ada_level *level = &route.levels.items[i];
    if (level->part && ada_standing_in(level->part, level->path) != ADA_IN_VARIANT)
      return false;
  }
  return true;
}

static ada_routine *routine_that_calls(const char *name, unsigned flags) {
  ada_routine *routine = ada_new_routine(NULL, name, ada_void_mode(),
                                         ADA_ROUTINE_COLD | ADA_ROUTINE_UNSANITIZED | flags);
  ada_perform(&routine->body, ada_call_with(ada_void_mode(), ada_runtime(name), (ada_exprs){0}));
  return routine;
}

ada_routine *ada_at_start(ada_block code) {
  ada_routine *routine = routine_that_calls("start", ADA_ROUTINE_AT_LOAD);
  ada_splice(&routine->body, &code);
  return routine;
}

ada_routine *ada_at_unload(void) {
  return routine_that_calls("unload", ADA_ROUTINE_AT_UNLOAD);
}

void ada_on_read(ada_event *event) {
  ada_on_tag_read(event);
  ada_route route = ada_route_to(event->name);
  ADA_EACH (i, route.levels) {
    const ada_level *level = &route.levels.items[i];
    if (!level->part)
      continue;
    if (!level->is_suppressed && !ada_is_settled(event, level))
      ada_read_part(event, &route, level);
    if (ada_standing_in(level->part, level->path) == ADA_IN_OVERLAY)
      return;
  }
  ada_read_words(event, &route);
}

void ada_on_write(ada_event *event) {
  ada_on_tag_change(event, &event->after);
  ada_route route = ada_route_to(event->name);
  ada_write_words(event, &route);
  ADA_EACH (i, route.levels)
    if (route.levels.items[i].part && !ada_is_settled(event, &route.levels.items[i]))
      ada_write_part(event, &route, &route.levels.items[i]);
}

void ada_on_lending(ada_event *event) {
  ada_on_tag_change(event, &event->before);
  ada_route route = ada_route_to(event->name);
  ada_lend_words(event, &route);
  ADA_EACH (i, route.levels)
    if (route.levels.items[i].part)
      ada_forget_part(&event->before, &route.levels.items[i]);
}

void ada_on_loss_of_bytes(ada_block *block, ada_expr *start, ada_expr *size) {
  ada_perform(block, ada_table_forget_range(start, size));
}

void ada_on_copy_of_bytes(ada_block *block, ada_expr *to, ada_expr *from, ada_expr *size) {
  ada_perform(block, ada_table_follow_range(to, from, size));
}

/* Only a block that has moved has new bytes. The old entries may be another thread's by now. */
void ada_on_reallocation(ada_block *code, ada_expr *old, ada_expr *block, ada_expr *size) {
  ada_expr *has_moved = OF(AND, OF(UNEQUAL, as_number(block), old),
                           OF(AND, ada_is_nonzero(old), ada_is_nonzero(block)));
  ada_on_loss_of_bytes(code, block, OF(MULTIPLY, size, has_moved));
}

void ada_on_loss(ada_block *block, const ada_type *type, ada_place place) {
  ada_granules granules = ada_granules_of(type);
  if (place.base && granules.count > ADA_MOST_GRANULES)
    ada_forget_bytes(block, place, type->size);
  else if (place.base)
    ada_forget(block, granules, place);
}

void ada_on_copy(ada_block *block, const ada_type *type, ada_place to, ada_place from) {
  ada_granules granules = ada_granules_of(type);
  bool are_many = granules.count > ADA_MOST_GRANULES;
  if (!from.base || !to.base || (are_many && (to.shadow || from.shadow)))
    ada_on_loss(block, type, to);
  else if (are_many)
    ada_on_copy_of_bytes(block, ada_advance(to.base, to.offset),
                         ada_advance(from.base, from.offset), ada_size(type->size));
  else if (granules.count)
    ada_copy_entries(block, granules, to, from);
}
