#include "report/findings.h"

#include "base/files.h"
#include "core/base/map.h"

#include <string.h>

finding *add_finding(findings *all, const char *tag, const char *scope, ada_position position,
                     const char *text) {
  finding *one = ADA_NEW(finding);
  *one = (finding){.tag = tag, .scope = scope};
  add_remark(one, position, text);
  ADA_PUSH(*all, one);
  return one;
}

void add_remark(finding *one, ada_position position, const char *text) {
  ADA_PUSH(one->remarks, (remark){position, text});
}

int compare_positions(ada_position a, ada_position b) {
  int files = strcmp(a.file, b.file);
  return files ? files : a.line != b.line ? a.line - b.line : a.column - b.column;
}

const char *source_line(ada_position position) {
  static ada_map files;
  ada_strings *lines = ada_map_get(&files, position.file);
  if (!lines) {
    lines = ADA_NEW(ada_strings);
    for (char *rest = read_text(position.file); rest;)
      ADA_PUSH(*lines, strsep(&rest, "\n"));
    ada_map_put(&files, position.file, lines);
  }
  return position.line > 0 && (size_t)position.line <= lines->count
             ? lines->items[position.line - 1]
             : "";
}
