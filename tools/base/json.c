#include "base/json.h"

#include "base/status.h"
#include "core/base/json.h"

#include <stdlib.h>
#include <string.h>

json_t *parse_json(const char *text, const char **fault) {
  json_error_t error;
  json_t *value = json_loads(text, JSON_DECODE_ANY, &error);
  if (!value && fault)
    *fault = ada_format("line %d: %s", error.line, error.text);
  return value;
}

const char *json_text(json_t *value, bool is_indented) {
  char *bytes = json_dumps(value, is_indented ? JSON_INDENT(2) : JSON_COMPACT);
  if (!bytes)
    give_up("out of memory");
  const char *text = ada_format("%s\n", bytes);
  free(bytes);
  json_decref(value);
  return text;
}

json_t *json_of_text(const char *text) {
  return parse_json(ada_json_quoted(text), NULL);
}

json_t *json_of_bytes(const char *bytes) {
  if (!bytes)
    return json_null();
  char *text = ada_allocate(2 * strlen(bytes) + 1);
  char *next = text;
  for (const unsigned char *byte = (const unsigned char *)bytes; *byte; byte++) {
    if (*byte >= 0x80)
      *next++ = (char)(0xc0 | *byte >> 6);
    *next++ = (char)(*byte >= 0x80 ? *byte & 0xbf : *byte);
  }
  return json_string(text);
}

json_t *json_of_words(ada_strings words) {
  json_t *array = json_array();
  ADA_EACH (i, words)
    json_array_append_new(array, json_of_bytes(words.items[i]));
  return array;
}

const char *bytes_of(const json_t *string) {
  const char *text = json_string_value(string);
  char *bytes = text ? ada_allocate(strlen(text) + 1) : NULL;
  for (char *next = bytes; text && *text;)
    *next++ = (char)ada_next_character(&text);
  return bytes;
}

ada_strings words_in(const json_t *array) {
  ada_strings words = {0};
  const json_t *item;
  EACH_JSON (item, array)
    if (json_is_string(item))
      ADA_PUSH(words, bytes_of(item));
  return words;
}

const char *text_at(const json_t *object, const char *key) {
  const char *text = json_string_value(json_object_get(object, key));
  return text ? ada_format("%s", text) : NULL;
}

json_int_t number_at(const json_t *object, const char *key) {
  return json_integer_value(json_object_get(object, key));
}

bool flag_at(const json_t *object, const char *key) {
  return json_is_true(json_object_get(object, key));
}
