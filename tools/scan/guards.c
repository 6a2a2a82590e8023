#include "scan/guards.h"

#include "base/files.h"

#include <string.h>

typedef struct branch {
  guard guard;
  size_t earlier; /* so many unmet guards came before it */
  bool has_annotations, is_met;
} branch;

/* Comments become spaces, and lines keep their numbers. */
static char *without_comments(char *text) {
  for (char *next = text; (next = strpbrk(next, "/\"'"));) {
    const char *end = *next != '/'     ? ada_format("%c", *next)
                      : next[1] == '*' ? "*/"
                      : next[1] == '/' ? "\n"
                                       : NULL;
    char *last = end ? strstr(next + (*next == '/' ? 2 : 1), end) : NULL;
    char *after = last ? last + strlen(end) : next + 1;
    for (bool is_comment = last && *next == '/'; next < after; next++)
      if (is_comment && *next != '\n')
        *next = ' ';
  }
  return text;
}

static const char *trimmed(const char *line) {
  line += strspn(line, " \t");
  size_t length = strlen(line);
  while (length && strchr(" \t", line[length - 1]))
    length--;
  return ada_format("%.*s", (int)length, line);
}

/* Of nested guards that are unmet, only the outer one is named. */
static void close_branch(guards *unmet, const branch *last) {
  if (last->is_met || !last->has_annotations)
    return;
  unmet->count = last->earlier;
  ADA_PUSH(*unmet, last->guard);
}

guards unmet_guards(const char *file, const ada_map *lines_read) {
  guards unmet = {0};
  ADA_VECTOR(branch) open = {0};
  char *rest = without_comments(read_needed_text(file));
  for (int number = 1; rest; number++) {
    const char *line = trimmed(strsep(&rest, "\n"));
    const char *directive = *line == '#' ? trimmed(line + 1) : "";
    bool goes_on = starts_with(directive, "el");
    if (open.count && (goes_on || starts_with(directive, "endif")))
      close_branch(&unmet, &open.items[--open.count]);
    if (goes_on || starts_with(directive, "if"))
      ADA_PUSH(open, (branch){{number, line}, unmet.count, false, false});
    bool annotates = *line == '#'
                         ? starts_with(directive, "include") && !strstr(line, "ada/annotations.h")
                         : strstr(line, "ADA_") && strchr(line, '(') && !strstr(line, "defined");
    ADA_EACH (i, open) {
      open.items[i].has_annotations |= annotates;
      open.items[i].is_met |= ada_map_get(lines_read, ada_format("%s:%d", file, number)) != NULL;
    }
  }
  return unmet;
}
