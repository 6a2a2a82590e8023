#include "core/base/json.h"

#include <inttypes.h>

const char *ada_json_quoted(const char *string) {
  if (!string)
    return "null";
  ada_text text = {0};
  const char *plain = string;
  while (*string) {
    const char *start = string;
    uint32_t code = ada_next_character(&string);
    bool is_special = code == '"' || code == '\\';
    if (!is_special && code >= ' ' && code != ADA_REPLACEMENT_CHARACTER)
      continue;
    ada_append(&text, "%.*s%s", (int)(start - plain), plain,
               is_special ? ada_format("\\%c", (char)code) : ada_format("\\u%04" PRIx32, code));
    plain = string;
  }
  return ada_format("\"%s%s\"", ada_string(&text), plain);
}

static void break_line(ada_json *out) {
  if (!out->is_compact)
    ada_append(&out->text, "\n%*s", 2 * out->depth, "");
}

void ada_json_put(ada_json *out, const char *key, const char *value) {
  if (out->depth && !out->is_empty)
    ada_append(&out->text, ",");
  if (out->depth)
    break_line(out);
  if (key)
    ada_append(&out->text, "\"%s\": ", key);
  ada_append(&out->text, "%s", value);
  out->is_empty = false;
}

void ada_json_put_string(ada_json *out, const char *key, const char *value) {
  ada_json_put(out, key, ada_json_quoted(value));
}

void ada_json_put_number(ada_json *out, const char *key, int64_t value) {
  ada_json_put(out, key, ada_format("%" PRId64, value));
}

void ada_json_put_strings(ada_json *out, const char *key, ada_strings strings) {
  ada_strings items = {0};
  ADA_EACH (i, strings)
    ADA_PUSH(items, ada_json_quoted(strings.items[i]));
  ada_json_put(out, key, ada_format("[%s]", ada_join(items, ", ")));
}

void ada_json_begin(ada_json *out, const char *key, const char *bracket) {
  ada_json_put(out, key, bracket);
  out->depth++;
  out->is_empty = true;
}

void ada_json_end(ada_json *out, const char *bracket) {
  out->depth--;
  if (!out->is_empty)
    break_line(out);
  ada_append(&out->text, "%s", bracket);
  out->is_empty = false;
}
