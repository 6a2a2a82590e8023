#include "report/baseline.h"

#include "base/files.h"
#include "base/json.h"
#include "base/status.h"
#include "core/base/json.h"
#include "core/base/map.h"

#include <ctype.h>
#include <string.h>

enum { FORMAT_VERSION = 1 };
static const char format[] = "ada-unions baseline";

/* As it would come back from a JSON file. */
static const char *key_of(const char *tag, const char *file, const char *scope, const char *text) {
  return ada_format("%s %s %s %s", tag, ada_json_quoted(file), ada_json_quoted(scope),
                    ada_json_quoted(text));
}

const char *key_of_finding(const finding *one) {
  return key_of(one->tag, one->remarks.items->position.file, one->scope,
                displayed(one->remarks.items->text));
}

static const char *trimmed_source(const finding *one) {
  const char *line = source_line(one->remarks.items->position);
  line += strspn(line, " \t");
  size_t length = strlen(line);
  while (length && isspace((unsigned char)line[length - 1]))
    length--;
  return ada_format("%.*s", (int)length, line);
}

bool is_baseline(const char *text) {
  json_t *root = parse_json(text, NULL);
  bool is_ours = ada_same_string(text_at(root, "format"), format) &&
                 number_at(root, "version") <= FORMAT_VERSION;
  json_decref(root);
  return is_ours;
}

baseline read_baseline(const char *path) {
  const char *fault = "it has no list of findings";
  json_t *root = parse_json(read_needed_text(path), &fault);
  const json_t *list = json_object_get(root, "findings");
  if (!ada_same_string(text_at(root, "format"), format) || !json_is_array(list))
    give_up("`%s` is not a baseline: %s", path, fault);
  if (number_at(root, "version") != FORMAT_VERSION)
    give_up("`%s` is a baseline of version %lld, and this release reads version %d", path,
            (long long)number_at(root, "version"), FORMAT_VERSION);
  baseline old = {0};
  const json_t *item;
  EACH_JSON (item, list) {
    if (!text_at(item, "tag") || !text_at(item, "file") || !text_at(item, "text"))
      give_up("finding %zu of `%s` lacks its tag, file or text", old.count + 1, path);
    ADA_PUSH(old, (baseline_entry){key_of(text_at(item, "tag"), text_at(item, "file"),
                                          text_at(item, "scope"), text_at(item, "text")),
                                   text_at(item, "source"), false});
  }
  json_decref(root);
  return old;
}

const char *baseline_text(findings all) {
  json_t *list = json_array();
  ADA_EACH (i, all) {
    const finding *one = all.items[i];
    json_array_append_new(list, json_pack("{s:s, s:o, s:o, s:o, s:o}", "tag", one->tag, "file",
                                          json_of_text(one->remarks.items->position.file), "scope",
                                          json_of_text(one->scope), "text",
                                          json_of_text(displayed(one->remarks.items->text)),
                                          "source", json_of_text(trimmed_source(one))));
  }
  return json_text(
      json_pack("{s:s, s:i, s:o}", "format", format, "version", FORMAT_VERSION, "findings", list),
      true);
}

typedef ADA_VECTOR(baseline_entry *) entries;

static bool take_entry(const entries *alike, const char *source) {
  for (size_t i = 0; alike && i < alike->count; i++)
    if (!alike->items[i]->is_used && (!source || ada_same_string(alike->items[i]->source, source)))
      return alike->items[i]->is_used = true;
  return false;
}

/* Where a function has more alike than it had, those whose lines are unchanged are the old ones. */
size_t mark_old_findings(baseline old, findings all) {
  ada_map by_key = {0};
  ADA_EACH (i, old) {
    if (!ada_map_get(&by_key, old.items[i].key))
      ada_map_put(&by_key, old.items[i].key, ADA_NEW(entries));
    entries *alike = ada_map_get(&by_key, old.items[i].key);
    ADA_PUSH(*alike, &old.items[i]);
  }
  size_t left = old.count;
  for (int by_source = 1; by_source >= 0; by_source--)
    for (size_t i = 0; left && i < all.count; i++) {
      finding *one = all.items[i];
      if (!one->is_old && take_entry(ada_map_get(&by_key, key_of_finding(one)),
                                     by_source ? trimmed_source(one) : NULL)) {
        one->is_old = true;
        left--;
      }
    }
  return left;
}
