/* Writes JSON. */
#ifndef ADA_CORE_BASE_JSON_H
#define ADA_CORE_BASE_JSON_H

#include "core/base/text.h"

/* All zero is a new one, which puts each item on a line of its own. */
typedef struct ada_json {
  ada_text text;
  bool is_compact;
  int depth;
  bool is_empty; /* the innermost object or array has no item yet */
} ada_json;

/* "null" for a null STRING. A byte that is not UTF-8 becomes the replacement character. */
const char *ada_json_quoted(const char *string);

/* KEY is null in an array. VALUE is JSON already. */
void ada_json_put(ada_json *out, const char *key, const char *value);
void ada_json_put_string(ada_json *out, const char *key, const char *value);
void ada_json_put_number(ada_json *out, const char *key, int64_t value);
void ada_json_put_strings(ada_json *out, const char *key, ada_strings strings);
void ada_json_begin(ada_json *out, const char *key, const char *bracket);
void ada_json_end(ada_json *out, const char *bracket);

#endif
