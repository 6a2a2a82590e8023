/* A report is

     FILE:LINE: MESSAGE
         kind=KIND union=TYPE written=MEMBER read=MEMBER column=N
         #0 0xADDRESS in FUNCTION FILE:LINE

   A process may be killed at any byte, and what it did not finish is passed over. */
#include "test/logs.h"

#include "base/files.h"
#include "base/status.h"
#include "core/base/map.h"

#include <stdlib.h>
#include <string.h>

static const char *shown(const char *file, units built) {
  static ada_map known;
  const char *path = ada_map_get(&known, file);
  if (path)
    return path;
  path = absolute_path(working_directory(), file);
  for (size_t i = 0; *file != '/' && i < built.count; i++) {
    const char *there = absolute_path(built.items[i]->directory, file);
    if (file_exists(there) && (!file_exists(path) || strcmp(built.items[i]->source, file) == 0))
      path = there;
  }
  path = relative_path(working_directory(), path);
  ada_map_put(&known, ada_format("%s", file), (void *)path);
  return path;
}

/* TEXT starts with "FILE:LINE" and then END. Returns what follows, or null. */
static const char *take_position(const char *text, const char *end, units built,
                                 ada_position *position) {
  for (const char *colon = strchr(text, ':'); colon; colon = strchr(colon + 1, ':')) {
    const char *rest = colon + 1 + strspn(colon + 1, "0123456789");
    if (rest > colon + 1 && (*end ? starts_with(rest, end) : !*rest)) {
      *position = (ada_position){shown(ada_format("%.*s", (int)(colon - text), text), built),
                                 (int)strtol(colon + 1, NULL, 10), 0};
      return rest + strlen(end);
    }
  }
  return NULL;
}

/* A name may have spaces, as that of an anonymous member does. */
static const char *field_of(const char *line, const char *key) {
  const char *start = strstr(line, ada_format(" %s=", key));
  start = start ? start + strlen(key) + 2 : "";
  size_t length = strcspn(start, "=");
  while (start[length] && length && start[length] != ' ')
    length--;
  /* A check puts braces around the name that stands for an anonymous member. */
  bool has_braces = length > 2 && *start == '{';
  return ada_format("%.*s", (int)length - 2 * has_braces, start + has_braces);
}

static sighting *read_sighting(const char *first, const char *second, units built) {
  sighting *one = ADA_NEW(sighting);
  one->message = take_position(first, ": ", built, &one->position);
  if (!one->message || !*field_of(second, "column"))
    return NULL;
  one->position.column = (int)strtol(field_of(second, "column"), NULL, 10);
  one->kind = field_of(second, "kind");
  one->type = field_of(second, "union");
  one->written = field_of(second, "written");
  one->read = field_of(second, "read");
  const char *at = strcmp(one->kind, "tag") == 0 ? NULL : strstr(one->message, " at ");
  if (at && take_position(at + strlen(" at "), "", built, &one->other))
    one->message = ada_format("%.*s", (int)(at - one->message - (at[-1] == ',')), one->message);
  return one;
}

static void add_frame(sighting *one, const char *line, units built) {
  const char *function = strstr(line, " in ");
  if (!function)
    return;
  function += strlen(" in ");
  const char *place = function + strcspn(function, " ");
  ada_position position;
  const char *name = ada_format("`%.*s`", (int)strcspn(function, " ."), function);
  if (one->callers.count && *place && take_position(place + 1, "", built, &position))
    name = ada_format("%s at %s:%d", name, position.file, position.line);
  ADA_PUSH(one->callers, name);
}

static void pass_on_warning(const char *text) {
  static ada_map told;
  if (!ada_map_get(&told, text))
    tell("a test says: %s", text);
  ada_map_put(&told, text, &told);
}

static void read_log(sightings *all, char *text, units built) {
  static const char warning[] = "ada-unions: warning: ";
  const char *previous = "";
  sighting *last = NULL;
  for (char *end; (end = strchr(text, '\n')); previous = text, text = end + 1) {
    *end = 0;
    if (starts_with(text, warning)) {
      pass_on_warning(text + strlen(warning));
    } else if (starts_with(text, "    kind=")) {
      last = read_sighting(previous, text, built);
      if (last)
        ADA_PUSH(*all, last);
    } else if (last && starts_with(text, "    #")) {
      add_frame(last, text, built);
    }
  }
}

sightings read_logs(const char *directory, units built) {
  sightings all = {0};
  ada_strings paths = list_directory(directory, "");
  ADA_EACH (i, paths)
    if (starts_with(base_name(paths.items[i]), "log."))
      read_log(&all, read_needed_text(paths.items[i]), built);
  return all;
}
