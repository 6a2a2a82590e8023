/* Reads and writes JSON with Jansson, in the strings of the core. */
#ifndef ADA_TOOLS_BASE_JSON_H
#define ADA_TOOLS_BASE_JSON_H

#include "core/base/text.h"
#include <jansson.h>

/* Null if TEXT is no JSON. FAULT, unless it is null, then says where and why. */
json_t *parse_json(const char *text, const char **fault);

/* Takes the reference to VALUE. The text ends in a newline. */
const char *json_text(json_t *value, bool is_indented);

/* A byte that is not UTF-8 becomes the replacement character. Null gives null. */
json_t *json_of_text(const char *text);

/* These keep every byte, as a file's name needs: each is one character of the JSON string. */
json_t *json_of_bytes(const char *bytes);
json_t *json_of_words(ada_strings words);
const char *bytes_of(const json_t *string);
ada_strings words_in(const json_t *array);

/* Null or zero if OBJECT has no such value. The text is a copy. */
const char *text_at(const json_t *object, const char *key);
json_int_t number_at(const json_t *object, const char *key);
bool flag_at(const json_t *object, const char *key);

#define EACH_JSON(item, array) \
  for (size_t item##_index = 0; ((item) = json_array_get(array, item##_index)); item##_index++)

#endif
