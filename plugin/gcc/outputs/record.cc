#include "gcc/outputs/record.h"

#include "gcc/base/registry.h"
#include "gcc/frontend/complete.h"
#include "gcc/frontend/trailer.h"

extern "C" {
#include "core/inference/record.h"
}

/* A line of an included file also stands for the #include that led to it. */
static void add_annotation_line(ada_unit_record &record, ada_map &seen, location_t location) {
  while (location > BUILTINS_LOCATION) {
    ada_position position = ada_host.position(location);
    const char *key = ada_format("%s:%d", position.file, position.line);
    if (!ada_map_get(&seen, key) && !in_system_header_at(location))
      ADA_PUSH(record.annotation_lines, position);
    ada_map_put(&seen, key, &seen);
    location = linemap_included_from(linemap_check_ordinary(linemap_lookup(line_table, location)));
  }
}

const char *record_text() {
  ada_unit_record record = {};
  record.has_annotations = enrolled(ANNOTATED_TYPES);
  ada_map seen = {};
  for (int i = 0; i < static_cast<int>(LINEMAPS_ORDINARY_USED(line_table)); i++) {
    const line_map_ordinary *map = LINEMAPS_ORDINARY_MAP_AT(line_table, i);
    const char *file = LINEMAP_FILE(map);
    if (map->reason == LC_ENTER && *file != '<' && !ada_map_get(&seen, file)) {
      ada_map_put(&seen, file, &seen);
      ADA_PUSH(record.files, file);
    }
  }
  for (const ada_complete_type *type : complete_types())
    ADA_PUSH(record.types, type);
  auto_vec<location_t> lines;
  list_annotation_lines(lines);
  for (location_t line : lines)
    add_annotation_line(record, seen, line);
  return ada_record_json(&record);
}
