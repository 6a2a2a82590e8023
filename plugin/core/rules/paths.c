#include "core/rules/paths.h"

#include <string.h>

typedef struct search {
  ada_annotations own;
  bool has_siblings; /* another member of the same union has choices for this path */
} search;

static size_t length_of_prefix(const char *path) {
  const char *dot = strrchr(path, '.');
  return dot ? (size_t)(dot - path) + 1 : 0;
}

static void search_in(search *found, const ada_type *holder, const char *path) {
  size_t prefix = length_of_prefix(path);
  ADA_EACH (i, holder->path_annotations) {
    ada_annotation *annotation = holder->path_annotations.items[i];
    if (ada_same_string(annotation->path, path))
      ADA_PUSH(found->own, annotation);
    found->has_siblings |= ada_topic_of(annotation->kind) == ADA_TOPIC_CHOICES &&
                           length_of_prefix(annotation->path) == prefix &&
                           strncmp(annotation->path, path, prefix) == 0;
  }
}

/* The outermost type that speaks of the path decides. A derived type has its parent's paths. */
static search search_around(const ada_type *type, const ada_field *holder, const char *path) {
  search found = {0};
  if (holder->parent)
    found = search_around(type, holder->parent, path);
  size_t skipped = *holder->path ? strlen(holder->path) + 1 : 0;
  for (const ada_type *speaker = holder->parent ? holder->type : type;
       speaker && !found.own.count && !found.has_siblings; speaker = speaker->parent)
    search_in(&found, speaker, path + skipped);
  return found;
}

static bool is_overruled(const ada_annotation *annotation, search found) {
  ada_topic topic = ada_topic_of(annotation->kind);
  ADA_EACH (i, found.own)
    if (found.own.items[i] == annotation)
      return true;
  return annotation->path &&
         (topic == ADA_TOPIC_CHOICES ? found.has_siblings
                                     : ada_find_annotation(found.own, ADA_A_CASE) != NULL);
}

const ada_member *ada_member_at(const ada_type *type, const ada_field *field) {
  if (!type->is_annotated || !field->member->annotations.count)
    return field->member;
  search found = search_around(type, field->parent, ada_field_name(field));
  if (!found.own.count && !found.has_siblings)
    return field->member;
  ada_member *member = ADA_NEW(ada_member);
  *member = *field->member;
  member->annotations = found.own;
  ADA_EACH (i, field->member->annotations)
    if (!is_overruled(field->member->annotations.items[i], found))
      ADA_PUSH(member->annotations, field->member->annotations.items[i]);
  return member;
}
