#include "core/base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static void append(ada_text *text, const char *format, va_list arguments) ADA_PRINTF(2, 0);
static void append(ada_text *text, const char *format, va_list arguments) {
  char small[256];
  va_list again;
  va_copy(again, arguments);
  size_t added = (size_t)vsnprintf(small, sizeof small, format, arguments);
  if (!text->bytes || text->length + added >= text->capacity) {
    text->capacity = 2 * text->length + added + 1;
    char *grown = ada_allocate(text->capacity);
    if (text->bytes)
      memcpy(grown, text->bytes, text->length);
    text->bytes = grown;
  }
  if (added < sizeof small)
    memcpy(text->bytes + text->length, small, added + 1);
  else
    vsnprintf(text->bytes + text->length, added + 1, format, again);
  text->length += added;
  va_end(again);
}

void ada_append(ada_text *text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  append(text, format, arguments);
  va_end(arguments);
}

const char *ada_string(const ada_text *text) {
  return text->bytes ? text->bytes : "";
}

char *ada_vformat(const char *format, va_list arguments) {
  ada_text text = {0};
  append(&text, format, arguments);
  return text.bytes;
}

char *ada_format(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *result = ada_vformat(format, arguments);
  va_end(arguments);
  return result;
}

bool ada_same_string(const char *a, const char *b) {
  return a && b && strcmp(a, b) == 0;
}

uint32_t ada_next_character(const char **text) {
  static const uint32_t least_code[] = {0, 0x80, 0x800, 0x10000};
  const unsigned char *bytes = (const unsigned char *)(*text)++;
  if (*bytes < 0x80)
    return *bytes;
  int more = *bytes >= 0xf0 ? 3 : *bytes >= 0xe0 ? 2 : 1;
  uint32_t code = *bytes & (0x3fU >> more);
  for (int i = 1; i <= more; i++) {
    if ((bytes[i] & 0xc0) != 0x80)
      return ADA_REPLACEMENT_CHARACTER;
    code = code << 6 | (bytes[i] & 0x3fU);
  }
  bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
  if (*bytes < 0xc0 || *bytes > 0xf4 || code < least_code[more] || code > 0x10ffff || is_surrogate)
    return ADA_REPLACEMENT_CHARACTER;
  *text += more;
  return code;
}

size_t ada_width(const char *text) {
  size_t width = 0;
  for (; *text; width++)
    ada_next_character(&text);
  return width;
}

const char *ada_padded(const char *text, size_t width) {
  size_t own = ada_width(text);
  return ada_format("%s%*s", text, own < width ? (int)(width - own) : 0, "");
}

const char *ada_printable(const char *text, bool is_ascii) {
  ada_text printable = {0};
  while (*text) {
    const char *start = text;
    uint32_t code = ada_next_character(&text);
    if (code < ' ' || code == ADA_REPLACEMENT_CHARACTER ||
        (code > '~' && (is_ascii || code < 0xa0)))
      ada_append(&printable, "\\u%04lx", (unsigned long)code);
    else
      ada_append(&printable, "%.*s", (int)(text - start), start);
  }
  return ada_string(&printable);
}

const char *ada_join(ada_strings items, const char *separator) {
  ada_text text = {0};
  ADA_EACH (i, items)
    ada_append(&text, "%s%s", i ? separator : "", items.items[i]);
  return ada_string(&text);
}

const char *ada_enumerate(ada_strings items, const char *conjunction) {
  if (items.count < 2)
    return ada_join(items, "");
  items.count--;
  return ada_format("%s %s %s", ada_join(items, ", "), conjunction, items.items[items.count]);
}

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

static size_t edit_distance(const char *a, const char *b) {
  size_t length = strlen(b);
  size_t *row = ADA_NEW_ARRAY(size_t, length + 1);
  for (size_t j = 0; j <= length; j++)
    row[j] = j;
  for (; *a; a++) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= length; j++) {
      size_t replaced = diagonal + (*a != b[j - 1]);
      diagonal = row[j];
      row[j] = least(replaced, least(row[j], row[j - 1]) + 1);
    }
  }
  return row[length];
}

const char *ada_suggestion(const char *name, ada_strings candidates) {
  const char *best = NULL;
  size_t best_distance = least(strlen(name) / 2, 4) + 1;
  ADA_EACH (i, candidates) {
    size_t distance = edit_distance(name, candidates.items[i]);
    if (distance < best_distance) {
      best = candidates.items[i];
      best_distance = distance;
    }
  }
  return best ? ada_format("; did you mean `%s`?", best) : "";
}

bool ada_is_identifier(const char *name) {
  for (const unsigned char *c = (const unsigned char *)name; *c; c++)
    if (*c < 0x80 && !isalnum(*c) && *c != '_' && *c != '$')
      return false;
  return *name && !isdigit((unsigned char)*name);
}
