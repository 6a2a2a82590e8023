#include "verify/c_records.h"

#include "base/files.h"
#include "base/json.h"
#include "base/status.h"
#include "core/base/map.h"
#include "verify/presence.h"

typedef struct reader {
  c_record *records;
  c_discriminant *discriminants; /* of the record being read */
  ada_map paths;
} reader;

static ada_position position_in(reader *in, const json_t *object) {
  const char *file = text_at(object, "file") ? text_at(object, "file") : "<built-in>";
  const char *path = ada_map_get(&in->paths, file);
  if (!path) {
    path = relative_path(working_directory(), absolute_path(working_directory(), file));
    ada_map_put(&in->paths, file, (char *)path);
  }
  return (ada_position){path, (int)number_at(object, "line"), (int)number_at(object, "column")};
}

static ada_choices choices_at(const json_t *object, const char *key) {
  ada_strings bounds = words_in(json_object_get(object, key));
  ada_ranges ranges = {0};
  for (size_t i = 0; i + 1 < bounds.count; i += 2)
    ADA_PUSH(ranges,
             (ada_range){value_of_text(bounds.items[i]), value_of_text(bounds.items[i + 1])});
  return ada_choices_of(ranges);
}

static const c_discriminant *discriminant_at(const reader *in, const json_t *object,
                                             const char *key) {
  return json_object_get(object, key) ? &in->discriminants[number_at(object, key)] : NULL;
}

static void read_record(reader *in, c_record *record, const json_t *object);

static c_member read_member(reader *in, const json_t *item) {
  c_member member = {text_at(item, "name"),
                     position_in(in, item),
                     number_at(item, "offset"),
                     number_at(item, "size"),
                     flag_at(item, "bit_field"),
                     flag_at(item, "big_endian"),
                     flag_at(item, "array"),
                     flag_at(item, "overlay"),
                     number_at(item, "element_size"),
                     json_object_get(item, "record") ? &in->records[number_at(item, "record")]
                                                     : NULL,
                     discriminant_at(in, item, "discriminant"),
                     discriminant_at(in, item, "governor"),
                     choices_at(item, "choices"),
                     choices_at(item, "allowed")};
  if (json_object_get(item, "part")) {
    c_record *part = ADA_NEW(c_record);
    read_record(in, part, json_object_get(item, "part"));
    member.record = part;
  }
  return member;
}

static void read_record(reader *in, c_record *record, const json_t *object) {
  const json_t *item;
  record->spelling = text_at(object, "spelling");
  if (text_at(object, "name"))
    ADA_PUSH(record->names, text_at(object, "name"));
  record->position = position_in(in, object);
  record->size = number_at(object, "size");
  record->is_union = flag_at(object, "union");
  ADA_PUSH(record->alignments, number_at(object, "alignment"));
  EACH_JSON (item, json_object_get(object, "members"))
    ADA_PUSH(record->members, read_member(in, item));
}

static c_discriminant *read_discriminants(const json_t *list) {
  c_discriminant *all = ADA_NEW_ARRAY(c_discriminant, json_array_size(list) + 1);
  const json_t *item;
  EACH_JSON (item, list)
    all[item_index] = (c_discriminant){text_at(item, "name"), (uint64_t)number_at(item, "size"),
                                       flag_at(item, "signed"), choices_at(item, "values")};
  return all;
}

c_unit read_c_records(const char *path) {
  const char *fault = NULL;
  const json_t *top = parse_json(read_needed_text(path), &fault);
  if (!top)
    give_up("cannot read the plugin's report: %s", fault);
  const json_t *records = json_object_get(top, "records");
  reader in = {.records = ADA_NEW_ARRAY(c_record, json_array_size(records) + 1)};
  c_unit unit = {number_at(top, "pointer_size"), .is_big_endian = flag_at(top, "big_endian")};
  const json_t *item;
  EACH_JSON (item, records) {
    in.discriminants = read_discriminants(json_object_get(item, "discriminants"));
    read_record(&in, &in.records[item_index], item);
  }
  EACH_JSON (item, json_object_get(top, "names")) {
    c_record *record = &in.records[number_at(item, "record")];
    ADA_PUSH(unit.names, (c_name){text_at(item, "name"), text_at(item, "spelling"), record});
    if (!record->names.count || !ada_same_string(record->names.items[0], text_at(item, "name")))
      ADA_PUSH(record->names, text_at(item, "name"));
    if (number_at(item, "alignment"))
      ADA_PUSH(record->alignments, number_at(item, "alignment"));
  }
  return unit;
}
