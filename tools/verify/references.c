#include "verify/references.h"

#include "base/files.h"
#include "base/process.h"
#include "core/base/map.h"
#include "report/findings.h"
#include "verify/names.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* No real chain of subtypes is as long, and a damaged file must not make a loop. */
enum { MOST_ANCESTORS = 256 };

static ada_map entities;
static ada_map units;    /* by file, as in "sdl.events%s" */
static ada_map packages; /* their spellings, by name_key */

typedef struct reader {
  ada_strings files; /* a reference numbers them from 1 */
  const char *section;
  const char *file; /* of the last reference */
  entity *last;
} reader;

const char *position_key(ada_position position) {
  return ada_format("%s:%d:%d", position.file, position.line, position.column);
}

const entity *entity_at(const char *key) {
  return key ? ada_map_get(&entities, key) : NULL;
}

const char *packages_around(const char *file, const char *name) {
  const char *unit = ada_map_get(&units, file) ? ada_map_get(&units, file) : "";
  int length = strrchr(unit, '.') ? (int)(strrchr(unit, '.') + 1 - unit) : 0;
  length = strncasecmp(name, unit, strcspn(unit, "%")) == 0 ? 0 : length;
  ada_text text = {0};
  for (char *rest = ada_format("%.*s%s", length, unit, name); strchr(rest, '.');) {
    const char *package = strsep(&rest, ".");
    const char *written = ada_map_get(&packages, name_key(package));
    ada_append(&text, "%s.", written && strcasecmp(written, package) == 0 ? written : package);
  }
  return ada_string(&text);
}

static int take_number(const char **text) {
  char *end;
  long number = strtol(*text, &end, 10);
  *text = end;
  return (int)number;
}

/* "3|12R7" or "12R7". Returns the letter, or 0 for anything else. */
static char take_reference(const reader *in, const char **text, const char **file,
                           ada_position *position) {
  if (!isdigit((unsigned char)**text))
    return 0;
  int line = take_number(text);
  if (**text == '|') {
    *file = line >= 1 && (size_t)line <= in->files.count ? in->files.items[line - 1] : "";
    ++*text;
    line = take_number(text);
  }
  char letter = **text;
  *text += letter != 0;
  *position = (ada_position){*file, line, take_number(text)};
  return letter;
}

/* TEXT is at the opening bracket. */
static const char *take_type(const reader *in, const char **text, char closing) {
  const char *file = in->section;
  ada_position position;
  ++*text;
  bool is_declared = take_reference(in, text, &file, &position);
  *text += strcspn(*text, (char[]){closing, 0});
  *text += **text != 0;
  return is_declared ? position_key(position) : NULL;
}

static void read_uses(reader *in, const char *text) {
  entity *one = in->last;
  while (one && *(text += strspn(text, " "))) {
    ada_position position;
    char letter = take_reference(in, &text, &in->file, &position);
    text += strcspn(text, " ");
    if (letter == 'd')
      ADA_PUSH(one->discriminants, position);
    if (letter == 'e')
      one->end = position;
    if (letter == 'c')
      one->full_view = position;
  }
}

static void read_entity(reader *in, const char *text) {
  entity *one = ADA_NEW(entity);
  in->file = in->section;
  one->kind = take_reference(in, &text, &in->file, &one->position);
  text += *text != 0;
  size_t length = strcspn(text, " ={<([");
  one->name = ada_format("%.*s", (int)length, text);
  for (text += length; *text && *text != ' ';)
    if (*text == '{')
      one->type = take_type(in, &text, '}');
    else if (*text == '(')
      one->element = take_type(in, &text, ')');
    else if (*text == '<' && !one->parent && !one->element)
      one->parent = take_type(in, &text, '>');
    else
      text++;
  if (one->kind == 'K')
    ada_map_put(&packages, name_key(one->name), (char *)one->name);
  if (in->last)
    in->last->next = one;
  in->last = one;
  read_uses(in, text);
}

/* Another unit's file lists only the entities that it uses, and not their components. */
static void keep(entity *first, bool is_own) {
  for (entity *one = first; one; one = (entity *)one->next) {
    if (is_own || !entity_at(position_key(one->position)))
      ada_map_put(&entities, position_key(one->position), one);
    if (is_own && one->full_view.file)
      ada_map_put(&entities, position_key(one->full_view), one);
  }
}

void read_references(const char *ali) {
  reader in = {0};
  ada_map own_files = {0};
  entity *first = NULL;
  for (char *rest = read_needed_text(ali);;) {
    const char *line = strsep(&rest, "\n");
    if (first && (!line || starts_with(line, "X ")))
      keep(first, ada_map_get(&own_files, in.section) != NULL);
    if (!line)
      return;
    ada_strings words = isupper((unsigned char)*line) && strchr("DUX", *line) ? split_words(line)
                                                                              : (ada_strings){0};
    if (*line == 'D' && words.count > 1) {
      ADA_PUSH(in.files, words.items[1]);
    } else if (*line == 'U' && words.count > 2) {
      ada_map_put(&own_files, words.items[2], &in);
      ada_map_put(&units, words.items[2], (char *)words.items[1]);
    } else if (*line == 'X' && words.count > 2) {
      in.section = words.items[2];
      in.last = first = NULL;
    } else if (in.section && *line == '.') {
      read_uses(&in, line + 1);
    } else if (in.section && isdigit((unsigned char)*line)) {
      read_entity(&in, line);
      first = first ? first : in.last;
    }
  }
}

const entity *ancestor_of(const entity *type) {
  return entity_at(type->type ? type->type : type->parent);
}

const entity *component_of(const entity *record, const char *name) {
  for (int i = 0; record && i < MOST_ANCESTORS; i++, record = ancestor_of(record)) {
    ada_position start = record->full_view.file ? record->full_view : record->position;
    for (const entity *one = record->next;
         one && record->end.file && compare_positions(one->position, record->end) < 0;
         one = one->next)
      if (compare_positions(one->position, start) > 0 && strcasecmp(one->name, name) == 0)
        return one;
    for (size_t j = 0; j < record->discriminants.count; j++) {
      const entity *one = entity_at(position_key(record->discriminants.items[j]));
      if (one && strcasecmp(one->name, name) == 0)
        return one;
    }
  }
  return NULL;
}

const entity *discriminant_of(const entity *record, size_t number) {
  for (int i = 0; record && i < MOST_ANCESTORS; i++, record = ancestor_of(record))
    if (record->discriminants.count >= number)
      return entity_at(position_key(record->discriminants.items[number - 1]));
  return NULL;
}
