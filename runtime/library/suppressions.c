/* `suppressions=FILE`, which has the lines of the plugin's `suppress=FILE`. */
#include "runtime/library/library.h"

#include <ctype.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct rule {
  struct rule *next;
  unsigned long line; /* zero for all */
  char text[];
} rule;

static rule *types, *functions, *files;

static char *trimmed(char *text) {
  while (isspace((unsigned char)*text))
    text++;
  for (size_t length = strlen(text); length && isspace((unsigned char)text[length - 1]);)
    text[--length] = 0;
  return text;
}

/* Moves *TEXT past START, if that is there. */
static bool skip(char **text, const char *start) {
  if (strncmp(*text, start, strlen(start)) != 0)
    return false;
  *text = trimmed(*text + strlen(start));
  return true;
}

static bool add_rule(rule **list, const char *text, unsigned long line) {
  rule *item = *text ? malloc(sizeof *item + strlen(text) + 1) : NULL;
  if (!item)
    return false;
  item->next = *list;
  item->line = line;
  memcpy(item->text, text, strlen(text) + 1);
  *list = item;
  return true;
}

static bool add_place(char *glob) {
  char *colon = strrchr(glob, ':');
  if (!colon)
    return add_rule(&files, glob, 0);
  char *end;
  long line = strtol(colon + 1, &end, 10);
  *colon = 0;
  return !*end && line > 0 && add_rule(&files, trimmed(glob), (unsigned long)line);
}

static bool add_line(char *line) {
  line[strcspn(line, "#")] = 0;
  line = trimmed(line);
  skip(&line, "\xef\xbb\xbf");
  if (skip(&line, "type:")) {
    if (!skip(&line, "struct "))
      skip(&line, "union ");
    return add_rule(&types, line, 0);
  }
  if (skip(&line, "function:"))
    return add_rule(&functions, line, 0);
  return skip(&line, "file:") ? add_place(line) : !*line;
}

void rt_read_suppressions(const char *path) {
  FILE *file = fopen(path, "rbe");
  char *text = NULL;
  size_t room = 0;
  unsigned number = 0;
  ssize_t length = file ? getdelim(&text, &room, 0, file) : -1;
  if (!file || ferror(file))
    RT_WARN("cannot read '%': %", path, strerror(errno));
  else if (length > 0 && !text[length - 1])
    RT_WARN("cannot read '%': it is not UTF-8 text", path);
  else
    for (char *rest = length > 0 ? text : NULL, *line = rest; rest; line = rest) {

      char *end = rest + strcspn(rest, "\r\n");
      rest = *end ? end + 1 + (end[0] == '\r' && end[1] == '\n') : NULL;
      *end = 0;
      number++;
      if (!add_line(line))
        RT_WARN("%:%: expected 'type:NAME', 'function:NAME' or 'file:GLOB[:LINE]'", path,
                RT_DIGITS(number, 10));
    }
  free(text);
  if (file)
    fclose(file);
}

/* What follows a dot is a member of the type, or the suffix of a function's clone. */
static bool lists_name(const rule *list, const char *name) {
  size_t length = name ? strcspn(name, ".") : 0;
  for (; list && length; list = list->next)
    if (strlen(list->text) == length && strncmp(list->text, name, length) == 0)
      return true;
  return false;
}

static bool lists_place(const char *file, unsigned long line) {
  for (const rule *item = files; item; item = item->next)
    for (const char *tail = file; tail; tail = strchr(tail, '/') ? strchr(tail, '/') + 1 : NULL)
      if ((!item->line || item->line == line) && fnmatch(item->text, tail, 0) == 0)
        return true;
  return false;
}

static bool is_listed_frame(const rt_frame *frame, void *unused) {
  (void)unused;
  return lists_name(functions, frame->function);
}

bool rt_is_suppressed(const rt_report *report, const void *caller) {
  return lists_name(types, report->type) || lists_name(types, report->record) ||
         lists_name(functions, report->function) || lists_place(report->file, report->line) ||
         (functions && rt_walk_stack(caller, is_listed_frame, NULL));
}
