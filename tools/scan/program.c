#include "scan/program.h"

#include <inttypes.h>
#include <string.h>

/* Most strings come again in many units. */
static const char *interned(const char *text) {
  static ada_map known;
  char *copy = text ? ada_map_get(&known, text) : NULL;
  if (text && !copy) {
    copy = ada_format("%s", text);
    ada_map_put(&known, copy, copy);
  }
  return copy;
}

static const char *string_at(const json_t *object, const char *key) {
  return interned(json_string_value(json_object_get(object, key)));
}

static const char *string_item(const json_t *array, size_t index) {
  return interned(json_string_value(json_array_get(array, index)));
}

static json_int_t number_item(const json_t *array, size_t index) {
  return json_integer_value(json_array_get(array, index));
}

ada_position position_in(const unit *one, const json_t *object) {
  return (ada_position){shown_path(one, string_at(object, "file")), (int)number_at(object, "line"),
                        (int)number_at(object, "column")};
}

static ada_subject *new_subject(const unit *one, const json_t *saved) {
  const json_t *holder = json_object_get(saved, "holder");
  ada_subject *subject = ADA_NEW(ada_subject);
  *subject = (ada_subject){
      string_at(saved, "key"),
      string_at(saved, "title"),
      position_in(one, saved),
      {string_item(holder, 0), string_item(holder, 2), (uint32_t)number_item(holder, 1)},
      (unsigned)number_at(saved, "depth"),
      string_at(saved, "path"),
      flag_at(saved, "anonymous"),
      !number_at(saved, "distance"),
      (unsigned)number_at(saved, "distance"),
      string_at(saved, "inner"),
      string_at(saved, "enclosing"),
      .has_common_fields = flag_at(saved, "common_fields"),
      .enclosing_member = (size_t)number_at(saved, "enclosing_member")};
  const json_t *member;
  EACH_JSON (member, json_object_get(saved, "members"))
    ADA_PUSH(subject->members,
             (ada_subject_member){string_at(member, "path"), flag_at(member, "union"),
                                  flag_at(member, "header")});
  return subject;
}

static void add_name(ada_candidate *candidate, const unit *one, const json_t *saved) {
  const char *file = string_item(saved, 3);
  ada_value_name name = {string_item(saved, 0), number_item(saved, 1), string_item(saved, 2),
                         file ? shown_path(one, file) : NULL, (unsigned)number_item(saved, 4)};
  ADA_EACH (i, candidate->constants)
    if (candidate->constants.items[i].name == name.name &&
        candidate->constants.items[i].value == name.value) {
      candidate->constants.items[i].mentions += name.mentions;
      return;
    }
  ADA_PUSH(candidate->constants, name);
}

/* A unit lacks the candidates behind a pointer to a type that is incomplete there. */
static size_t merge_candidate(ada_subject *subject, const unit *one, const json_t *saved) {
  size_t index = 0;
  while (index < subject->candidates.count &&
         subject->candidates.items[index].path != string_at(saved, "path"))
    index++;
  if (index == subject->candidates.count)
    ADA_PUSH(subject->candidates,
             (ada_candidate){
                 string_at(saved, "path"), string_at(saved, "guard"), number_at(saved, "offset"),
                 .bits = (unsigned)number_at(saved, "bits"), .is_signed = flag_at(saved, "signed"),
                 .is_enum = flag_at(saved, "enum"), .is_remote = flag_at(saved, "remote"),
                 .is_findable = flag_at(saved, "findable")});
  const json_t *name;
  EACH_JSON (name, json_object_get(saved, "constants"))
    add_name(&subject->candidates.items[index], one, name);
  return index;
}

static ada_fact read_fact(const json_t *saved, const size_t *candidates) {
  ada_ranges ranges = {0};
  for (size_t i = 4; i + 1 < json_array_size(saved); i += 2)
    ADA_PUSH(ranges, (ada_range){ada_value_of_unsigned((uint64_t)number_item(saved, i)),
                                 ada_value_of_unsigned((uint64_t)number_item(saved, i + 1))});
  return (ada_fact){candidates[number_item(saved, 0)],
                    (uint64_t)number_item(saved, 3),
                    {ranges.items, ranges.count},
                    (ada_origin)number_item(saved, 1),
                    number_item(saved, 2) != 0};
}

static ada_observation *read_observation(const unit *one, const json_t *saved,
                                         const size_t *candidates) {
  ada_observation *observation = ADA_NEW(ada_observation);
  const char *function = string_at(saved, "function");
  *observation = (ada_observation){position_in(one, saved),
                                   function ? function : "",
                                   (size_t)number_at(saved, "member"),
                                   (uint64_t)number_at(saved, "offset"),
                                   (uint64_t)number_at(saved, "bits"),
                                   string_at(saved, "kinships"),
                                   .is_store = flag_at(saved, "store"),
                                   .may_be_positional = flag_at(saved, "positional")};
  const json_t *fact;
  EACH_JSON (fact, json_object_get(saved, "facts"))
    ADA_PUSH(observation->facts, read_fact(fact, candidates));
  return observation;
}

static void add_macro(ada_subject *subject, const char *name) {
  ADA_EACH (i, subject->macros)
    if (subject->macros.items[i] == name)
      return;
  ADA_PUSH(subject->macros, name);
}

static void merge_subject(program *whole, unit_view *view, const json_t *saved) {
  ada_subject *subject = ada_map_get(&whole->subjects_by_key, string_at(saved, "key"));
  if (!subject) {
    subject = new_subject(view->unit, saved);
    ada_map_put(&whole->subjects_by_key, subject->key, subject);
    ADA_PUSH(whole->subjects, subject);
  }
  if (subject->members.count != json_array_size(json_object_get(saved, "members")))
    return;
  /* A header may have copies. */
  if (strcmp(position_in(view->unit, saved).file, subject->position.file) < 0)
    subject->position = position_in(view->unit, saved);
  ada_map_put(&view->subjects, subject->key, subject);
  size_t candidates[ADA_MOST_CANDIDATES];
  const json_t *item;
  EACH_JSON (item, json_object_get(saved, "macros"))
    add_macro(subject, interned(json_string_value(item)));
  EACH_JSON (item, json_object_get(saved, "candidates"))
    candidates[item_index] = merge_candidate(subject, view->unit, item);
  EACH_JSON (item, json_object_get(saved, "observations"))
    ADA_PUSH(subject->observations, read_observation(view->unit, item, candidates));
}

static const char *key_of_type(const char *macro, uint32_t shape) {
  return ada_format("%s %08" PRIx32, macro, shape);
}

bool sees_type(const unit_view *view, ada_complete_type type) {
  return ada_map_get(&view->types, key_of_type(type.macro, type.shape)) != NULL;
}

static void add_type(program *whole, unit_view *view, const json_t *saved) {
  const char *macro = string_item(saved, 0);
  char *key = (char *)interned(key_of_type(macro, (uint32_t)number_item(saved, 1)));
  const char *first = ada_map_get(&whole->shapes, macro);
  ada_map_put(&view->types, key, view);
  if (first != key)
    ada_map_put(first ? &whole->namesakes : &whole->shapes, macro, key);
}

void add_suppressions(program *whole, const unit *one, const json_t *record) {
  const json_t *item;
  EACH_JSON (item, json_object_get(record, "suppressions")) {
    ada_position position = position_in(one, item);
    size_t index = 0;
    while (index < whole->suppressions.count &&
           (whole->suppressions.items[index]->position.line != position.line ||
            strcmp(whole->suppressions.items[index]->position.file, position.file) != 0))
      index++;
    if (index == whole->suppressions.count)
      ADA_PUSH(whole->suppressions, ADA_NEW(suppression_line));
    suppression_line *line = whole->suppressions.items[index];
    *line = (suppression_line){position, string_at(item, "text"),
                               line->has_matched || flag_at(item, "matched")};
  }
}

void add_record(program *whole, unit *one, const json_t *record) {
  unit_view *view = ADA_NEW(unit_view);
  view->unit = one;
  view->has_annotations = flag_at(record, "annotated");
  ADA_PUSH(whole->units, view);
  const json_t *item;
  EACH_JSON (item, json_object_get(record, "files"))
    ada_map_put(&view->files, shown_path(one, json_string_value(item)), view);
  EACH_JSON (item, json_object_get(record, "types"))
    add_type(whole, view, item);
  EACH_JSON (item, json_object_get(record, "subjects"))
    merge_subject(whole, view, item);
  EACH_JSON (item, json_object_get(record, "annotation_lines")) {
    ada_position position = position_in(one, item);
    ada_map_put(&whole->annotation_lines,
                interned(ada_format("%s:%d", position.file, position.line)), whole);
  }
  add_suppressions(whole, one, record);
}
