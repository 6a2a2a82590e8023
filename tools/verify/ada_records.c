#include "verify/ada_records.h"

#include "base/files.h"
#include "base/json.h"
#include "base/status.h"
#include "core/base/map.h"
#include "core/base/table.h"
#include "report/findings.h"
#include "verify/presence.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_ANCESTORS = 256 };

typedef struct reader {
  ada_strings directories;
  ada_map paths;
  ada_map layouts;   /* by the key of a type's position, its JSON */
  ada_table records; /* by that JSON */
} reader;

/* GNAT's integers can be too large for Jansson's, so each becomes a string. A name outside ASCII
   may be in Latin-1. */
static const char *prepared(const char *text) {
  char *copy = ada_allocate(3 * strlen(text) + 1);
  char *next = copy;
  for (bool is_in_string = false; *text;) {
    size_t digits = is_in_string ? 0 : strspn(text, "-0123456789");
    const char *start = text;
    uint32_t code = digits ? 0 : ada_next_character(&text);
    is_in_string ^= code == '"';
    text += digits;
    if (digits)
      *next++ = '"';
    if (code == ADA_REPLACEMENT_CHARACTER && text == start + 1) {
      *next++ = (char)(0xc0 | (unsigned char)*start >> 6);
      *next++ = (char)(*start & 0xbf);
    } else {
      next = (char *)memcpy(next, start, (size_t)(text - start)) + (text - start);
    }
    if (digits)
      *next++ = '"';
  }
  return copy;
}

static int64_t bits_at(const json_t *object, const char *key) {
  const char *text = json_string_value(json_object_get(object, key));
  enum { MOST_DIGITS = 17 };
  return text && isdigit((unsigned char)*text) && strlen(text) <= MOST_DIGITS
             ? strtoll(text, NULL, 10)
             : UNKNOWN;
}

static byte_order order_of(const json_t *layout) {
  const char *order = text_at(layout, "Scalar_Storage_Order");
  return !order ? ORDER_UNKNOWN : strstr(order, "High") ? ORDER_BIG : ORDER_LITTLE;
}

/* "a.ads:3:7", and in an instance of a generic " [b.ads:9:4]" after it. */
static ada_position position_in(const json_t *layout) {
  char *text = ada_format("%s", text_at(layout, "location") ? text_at(layout, "location") : "");
  ada_position position = {text, 0, 0};
  text[strcspn(text, "[")] = 0;
  for (int *number = &position.column; strrchr(text, ':') && !position.line;
       number = &position.line) {
    *number = (int)strtol(strrchr(text, ':') + 1, NULL, 10);
    *strrchr(text, ':') = 0;
  }
  position.file = base_name(text);
  return position;
}

static ada_position with_directory(reader *in, ada_position position) {
  const char *path = ada_map_get(&in->paths, position.file);
  for (size_t i = 0; !path && i < in->directories.count; i++) {
    const char *candidate = absolute_path(in->directories.items[i], position.file);
    if (file_exists(candidate))
      ada_map_put(&in->paths, position.file,
                  (char *)(path = relative_path(working_directory(), candidate)));
  }
  position.file = path ? path : position.file;
  return position;
}

/* Each instance of a generic has its types at the generic's position, so none is known there. */
static void index_layout(reader *in, json_t *layout) {
  const char *key = position_key(position_in(layout));
  bool is_instance = strchr(text_at(layout, "location") ? text_at(layout, "location") : "[", '[');
  if (!is_instance && !ada_map_get(&in->layouts, key))
    ada_map_put(&in->layouts, key, layout);
}

static const json_t *layout_of(const reader *in, const entity *type) {
  return ada_map_get(&in->layouts,
                     position_key(type->full_view.file ? type->full_view : type->position));
}

/* Goes through subtypes, and through arrays to their innermost elements. */
static void read_type(const reader *in, component *one, const entity *type) {
  for (int i = 0; type && i < MOST_ANCESTORS; i++) {
    const json_t *layout = layout_of(in, type);
    const ada_record *record = layout ? ada_table_get(&in->records, layout) : NULL;
    if (record) {
      one->record = record;
      one->is_composite = true;
      return;
    }
    if (type->kind == 'A' && type->element) {
      one->is_array = one->is_composite = true;
      one->element_size = layout ? bits_at(layout, "Component_Size") : UNKNOWN;
      one->order = layout ? order_of(layout) : ORDER_UNKNOWN;
    }
    type = type->kind == 'A' && type->element ? entity_at(type->element) : ancestor_of(type);
  }
}

static void read_component(reader *in, ada_record *record, const json_t *item,
                           const variant *holder) {
  int64_t position = bits_at(item, "Position");
  int64_t first_bit = bits_at(item, "First_Bit");
  int64_t discriminant = bits_at(item, "discriminant");
  component one = {text_at(item, "name") ? text_at(item, "name") : "",
                   record->position,
                   position == UNKNOWN || first_bit == UNKNOWN ? UNKNOWN : 8 * position + first_bit,
                   bits_at(item, "Size"),
                   discriminant > 0 ? (size_t)discriminant : 0,
                   holder,
                   .element_size = UNKNOWN};
  const entity *declared = component_of(record->entity, one.name);
  /* A private or a generic type may be anything. */
  bool is_scalar = declared && strchr("bdefimop", declared->kind);
  one.is_composite = !is_scalar;
  one.order = is_scalar ? record->order : ORDER_UNKNOWN;
  if (declared) {
    one.name = declared->name;
    one.position = with_directory(in, declared->position);
    one.is_array = declared->kind == 'a' || declared->kind == 's';
  }
  if (declared && !is_scalar)
    read_type(in, &one, entity_at(declared->type));
  ADA_PUSH(record->components, one);
}

static void read_list(reader *in, ada_record *record, const json_t *list, const variant *holder) {
  const json_t *item;
  EACH_JSON (item, json_object_get(list, "record"))
    read_component(in, record, item, holder);
  const json_t *part = json_object_get(list, "variant");
  variant *variants = read_variants(part, holder);
  EACH_JSON (item, part)
    read_list(in, record, item, variants ? &variants[item_index] : holder);
}

static bool has_word(const char *text, const char *word) {
  static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
  for (size_t length; *text && !starts_with(text, "--"); text += length ? length : 1)
    if ((length = strspn(text, letters)) == strlen(word) && strncasecmp(text, word, length) == 0)
      return true;
  return false;
}

/* GNAT's report leaves a tag out, and says nothing of it. */
static bool is_tagged(ada_position position) {
  enum { MOST_LINES = 16 };
  bool is_derived = false;
  for (int i = 0; i < MOST_LINES; i++, position.line++) {
    const char *line = source_line(position);
    is_derived |= has_word(line, "new");
    if (has_word(line, "tagged") || has_word(line, "interface"))
      return true;
    if (has_word(line, "record"))
      return is_derived;
    if (is_derived && strchr(line, ';'))
      return false;
  }
  return false;
}

/* The references may not list a type of an instance, so its name is looked for in the generic. */
static const char *name_in_generic(ada_position position, const char *name) {
  const char *line = source_line(position);
  return has_word(line, "type") && has_word(line, name) ? name : NULL;
}

/* Null for a subtype, and for a type of GNAT's own making. */
static const char *name_of_type(const entity *declared, const char *reported) {
  if (declared->type || islower((unsigned char)declared->kind))
    return NULL;
  bool is_ascii = ada_same_string(declared->name, ada_printable(declared->name, true));
  return !is_ascii || strcasecmp(declared->name, reported) == 0 ? declared->name : NULL;
}

/* Also null for a type in an instance of the standard library. */
static ada_record *declare_record(reader *in, const json_t *layout) {
  const char *reported = text_at(layout, "name");
  const char *dot = reported ? strrchr(reported, '.') : NULL;
  if (!dot || !json_object_get(layout, "record"))
    return NULL;
  const entity *declared = entity_at(position_key(position_in(layout)));
  ada_position position = with_directory(in, position_in(layout));
  const char *name =
      declared ? name_of_type(declared, dot + 1) : name_in_generic(position, dot + 1);
  if (!name || !file_exists(position.file))
    return NULL;
  const char *instance = strrchr(text_at(layout, "location"), '[');
  const char *file = instance ? ada_format("%.*s", (int)strcspn(instance + 1, ":"), instance + 1)
                              : base_name(position.file);
  ada_record *record = ADA_NEW(ada_record);
  *record = (ada_record){name,
                         ada_format("%s%s", packages_around(file, reported), name),
                         position,
                         declared,
                         bits_at(layout, json_object_get(layout, "Size") ? "Size" : "Object_Size"),
                         bits_at(layout, "Alignment"),
                         .order = order_of(layout)};
  record->is_tagged = is_tagged(record->position);
  ada_table_put(&in->records, layout, record);
  return record;
}

/* The report of a compiler that crashed ends in the middle of an item. */
static const char *whole_items(const char *text) {
  static const char end_of_item[] = "\n}\n";
  const char *end = text;
  for (const char *next = text; (next = strstr(next, end_of_item)); next++)
    end = next + strlen(end_of_item);
  return end == text ? "[]" : ada_format("%.*s]", (int)(end - text), text);
}

ada_records read_ada_records(ada_strings reports, ada_strings source_directories) {
  reader in = {.directories = source_directories};
  ADA_VECTOR(const json_t *) layouts = {0};
  ada_map seen = {0};
  ada_records all = {0};
  ADA_EACH (i, reports) {
    const char *fault = NULL;
    const char *text = read_needed_text(reports.items[i]);
    json_t *types = parse_json(prepared(whole_items(text)), &fault);
    json_t *layout;
    if (!types)
      give_up("cannot read GNAT's report `%s`: %s", base_name(reports.items[i]), fault);
    EACH_JSON (layout, types) {
      const char *key = ada_format("%s %s", text_at(layout, "name"), text_at(layout, "location"));
      if (ada_map_get(&seen, key))
        continue;
      ada_map_put(&seen, key, layout);
      index_layout(&in, layout);
      const ada_record *record = declare_record(&in, layout);
      if (record) {
        ADA_PUSH(all, record);
        ADA_PUSH(layouts, layout);
      }
    }
  }
  ADA_EACH (i, layouts)
    read_list(&in, ada_table_get(&in.records, layouts.items[i]), layouts.items[i], NULL);
  return all;
}
