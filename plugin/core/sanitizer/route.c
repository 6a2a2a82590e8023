#include "core/sanitizer/route.h"

#include "core/model/bare.h"
#include "core/operations/failure.h"
#include "core/sanitizer/shorthand.h"

static const ada_type *type_of(const ada_name *name) {
  return name->subtype->type;
}

static bool is_character_array(const ada_type *type) {
  const ada_type *element = ada_innermost(type);
  return type != element && element->size == 1 &&
         (element->kind == ADA_CHARACTER || element->kind == ADA_INTEGER);
}

static void enter_union(ada_route *route, const ada_name *object) {
  const ada_type *type = type_of(object);
  const ada_field *field = type->is_annotated ? type->root : object->field;
  const ada_variant_part *part = ada_part_with(type);
  if (!route->levels.count)
    route->path = object->member && object->member->name ? object->member->name : "";
  ADA_PUSH(route->levels,
           (ada_level){object, type, part && field && field->part ? field->part : part,
                       .is_suppressed =
                           ada_is_in_suppressed_type(object) ||
                           (field && object->object && type_of(object->object)->is_suppressed)});
}

ada_route ada_route_to(const ada_name *name) {
  if (!name->prefix)
    return (ada_route){.path = ""};
  ada_route route = ada_route_to(name->prefix);
  if (ada_is_watched(type_of(name->prefix)))
    enter_union(&route, name->prefix);
  ADA_EACH (i, route.levels) {
    ada_level *level = &route.levels.items[i];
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

ada_expr *ada_displacement_in(const ada_level *level) {
  uint64_t bytes;
  if (!level->element)
    return ada_size(0);
  if (ada_sanitizer_host.find_distance(level->object->handle, level->element->handle, &bytes))
    return ada_size(bytes - level->element_offset);
  return BY(SUBTRACT,
            OF(SUBTRACT, as_number(ada_place_of(level->element).base),
               as_number(ada_place_of(level->object).base)),
            level->element_offset);
}

static const char *name_of_union(const ada_name *object) {
  const char *own = object->member ? object->member->name : NULL;
  if (type_of(object)->name)
    return type_of(object)->name;
  while (object->prefix && !type_of(object)->name)
    object = object->prefix;
  const char *holder = type_of(object)->name ? type_of(object)->name : object->spelling;
  return ada_join_path(holder ? holder : "union", own);
}

static const char *name_of_member(const ada_member *member) {
  size_t levels = 0;
  member = member->name ? member : ada_first_named(member, &levels);
  return member && member->name ? member->name : "";
}

ada_selection ada_selection_in(const ada_level *level) {
  const ada_member *member = level->path.items[0];
  return (ada_selection){level->type, member->index,
                         level->part ? ada_name_of_part(level->part) : name_of_union(level->object),
                         name_of_member(member)};
}

bool ada_is_settled(const ada_event *event, const ada_level *level) {
  ADA_EACH (i, event->settled)
    if (event->settled.items[i] == level->object->handle)
      return true;
  return false;
}
