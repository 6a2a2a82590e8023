#include "core/base/suppressions.h"

#include "core/base/host.h"
#include "core/base/map.h"
#include "core/base/report.h"

#include <ctype.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct place {
  const char *glob;
  long line; /* zero for all */
  ada_suppression *source;
} place;

static ada_map types, functions;
static ADA_VECTOR(place) places;
static ada_text all_lines;
static ada_suppressions all;
static ada_suppression *being_read;

static char *trimmed(char *text) {
  while (isspace((unsigned char)*text))
    text++;
  size_t length = strlen(text);
  while (length && isspace((unsigned char)text[length - 1]))
    text[--length] = 0;
  return text;
}

/* What follows WORD and a SEPARATOR at the start of TEXT, or null. */
static char *after(char *text, const char *word, char separator) {
  size_t length = strlen(word);
  return strncmp(text, word, length) == 0 && text[length] == separator ? trimmed(text + length + 1)
                                                                       : NULL;
}

/* These return what is wrong, or null. */
static const char *add_name(ada_map *names, const char *name) {
  if (!ada_is_identifier(name))
    return ada_format("`%s` is not a name", ada_printable(name, false));
  ada_map_put(names, name, being_read);
  return NULL;
}

static const char *add_type(char *name) {
  char *tag = after(name, "struct", ' ');
  tag = tag ? tag : after(name, "union", ' ');
  return add_name(&types, tag ? tag : name);
}

static const char *add_place(char *glob) {
  char *colon = strrchr(glob, ':');
  long line = 0;
  if (colon) {
    char *end;
    line = strtol(colon + 1, &end, 10);
    if (*end || line <= 0)
      return ada_format("`%s` is not a line number", ada_printable(colon + 1, false));
    *colon = 0;
  }
  if (!*trimmed(glob))
    return "`file:` needs the name of a file";
  ADA_PUSH(places, (place){glob, line, being_read});
  return NULL;
}

static const char *add_line(char *line) {
  line[strcspn(line, "#")] = 0;
  line = trimmed(line);
  being_read->text = ada_format("%s", line);
  if (*line)
    ADA_PUSH(all, being_read);
  char *type = after(line, "type", ':');
  char *function = after(line, "function", ':');
  char *file = after(line, "file", ':');
  if (type || function)
    return type ? add_type(type) : add_name(&functions, function);
  if (file)
    return add_place(file);
  return *line ? "expected `type:NAME`, `function:NAME` or `file:GLOB[:LINE]`" : NULL;
}

/* Returns what is wrong, or null. Any end of a line becomes a newline. */
static const char *read_file(const char *path, ada_text *text) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return strerror(errno);
  int byte;
  for (int last = 0; (byte = getc(file)) > 0; last = byte)
    if (byte != '\n' || last != '\r')
      ada_append(text, "%c", byte == '\r' ? '\n' : byte);
  const char *fault = byte == 0 ? "it is not UTF-8 text" : ferror(file) ? strerror(errno) : NULL;
  fclose(file);
  return fault;
}

void ada_read_suppressions(const char *path) {
  static const char byte_order_mark[] = "\xef\xbb\xbf";
  ada_text text = {0};
  const char *fault = read_file(path, &text);
  if (fault) {
    ada_error(0, "option", "cannot read `%s`: %s", path, fault);
    return;
  }
  const char *rest = ada_string(&text);
  ada_append(&all_lines, "%s\n", rest);
  if (strncmp(rest, byte_order_mark, strlen(byte_order_mark)) == 0)
    rest += strlen(byte_order_mark);
  for (size_t number = 1; *rest; number++) {
    size_t length = strcspn(rest, "\n");
    being_read = ADA_NEW(ada_suppression);
    *being_read = (ada_suppression){path, .line = number};
    fault = add_line(ada_format("%.*s", (int)length, rest));
    if (fault)
      ada_error(0, "option", "%s:%zu: %s", path, number, fault);
    rest += length + (rest[length] != 0);
  }
}

uint64_t ada_checksum_of_suppressions(void) {
  return ada_hash_of_string(ada_string(&all_lines));
}

ada_suppressions ada_all_suppressions(void) {
  return all;
}

static bool has_matched(ada_suppression *suppression) {
  if (suppression)
    suppression->has_matched = true;
  return suppression != NULL;
}

bool ada_is_type_suppressed(const char *name) {
  return name && has_matched(ada_map_get(&types, name));
}

bool ada_is_function_suppressed(const char *name) {
  return name && has_matched(ada_map_get(&functions, name));
}

bool ada_file_matches(const char *glob, const char *file) {
  while (fnmatch(glob, file, 0) != 0) {
    file = strchr(file, '/');
    if (!file++)
      return false;
  }
  return true;
}

bool ada_is_line_suppressed(ada_location location) {
  if (!places.count || !location)
    return false;
  ada_position position = ada_host.position(location);
  ADA_EACH (i, places)
    if ((!places.items[i].line || places.items[i].line == position.line) &&
        ada_file_matches(places.items[i].glob, position.file))
      return has_matched(places.items[i].source);
  return false;
}
