#include "report/sarif.h"

#include "base/files.h"
#include "base/json.h"
#include "base/status.h"
#include "core/base/map.h"
#include "report/baseline.h"

#include <ctype.h>
#include <string.h>

static const char tool_name[] = "ada-unions";
static const char root_name[] = "SRCROOT";

static const char *uri_of(const char *path) {
  ada_text uri = {0};
  ada_append(&uri, "%s", *path == '/' ? "file://" : "");
  for (const unsigned char *byte = (const unsigned char *)path; *byte; byte++)
    if (*byte < 0x80 && (isalnum(*byte) || strchr("/-._~", *byte)))
      ada_append(&uri, "%c", *byte);
    else
      ada_append(&uri, "%%%02X", *byte);
  return ada_string(&uri);
}

/* Braces would be placeholders (3.11.5), and `[text](target)` a link (3.11.6). */
static json_t *message_of(const char *text) {
  ada_text plain = {0};
  bool looks_like_link = strstr(text, "](") != NULL;
  for (text = displayed(text); *text; text++)
    if (strchr("{}", *text))
      ada_append(&plain, "%c%c", *text, *text);
    else
      ada_append(&plain, "%s%c", looks_like_link && strchr("[]\\", *text) ? "\\" : "", *text);
  return json_pack("{s:o}", "text", json_of_text(ada_string(&plain)));
}

/* GCC counts bytes, and SARIF characters. */
static json_t *region_of(ada_position position) {
  const char *line = source_line(position);
  json_t *region = json_pack("{s:i}", "startLine", position.line);
  if (position.column > 0) {
    size_t before = (size_t)position.column - 1;
    before = before <= strlen(line) ? ada_width(ada_format("%.*s", (int)before, line)) : before;
    json_object_set_new(region, "startColumn", json_integer((json_int_t)before + 1));
  }
  return region;
}

static json_t *location_of(ada_position position) {
  json_t *artifact = json_pack("{s:s}", "uri", uri_of(position.file));
  if (*position.file != '/')
    json_object_set_new(artifact, "uriBaseId", json_string(root_name));
  json_t *physical = json_pack("{s:o}", "artifactLocation", artifact);
  if (position.line > 0)
    json_object_set_new(physical, "region", region_of(position));
  return json_pack("{s:o}", "physicalLocation", physical);
}

static json_t *result_of(const finding *one, ada_map *keys) {
  json_t *related = json_array();
  for (size_t i = 1; i < one->remarks.count; i++) {
    json_t *location = location_of(one->remarks.items[i].position);
    json_object_set_new(location, "id", json_integer((json_int_t)i));
    json_object_set_new(location, "message", message_of(one->remarks.items[i].text));
    json_array_append_new(related, location);
  }
  const char *key = key_of_finding(one);
  if (!ada_map_get(keys, key))
    ada_map_put(keys, key, ADA_NEW(size_t));
  size_t *alike = ada_map_get(keys, key);
  return json_pack("{s:s, s:s, s:o, s:[o], s:o, s:{s:s}}", "ruleId", one->tag, "level", "warning",
                   "message", message_of(one->remarks.items->text), "locations",
                   location_of(one->remarks.items->position), "relatedLocations", related,
                   "partialFingerprints", "adaUnions/v1",
                   ada_format("%s:%zu", digest_of(key), ++*alike));
}

const char *sarif_text(findings all, bool has_baseline) {
  json_t *results = json_array();
  json_t *rules = json_array();
  ada_map tags = {0};
  ada_map keys = {0};
  ADA_EACH (i, all) {
    const finding *one = all.items[i];
    json_t *result = result_of(one, &keys);
    if (has_baseline)
      json_object_set_new(result, "baselineState", json_string(one->is_old ? "unchanged" : "new"));
    json_array_append_new(results, result);
    if (!ada_map_get(&tags, one->tag))
      json_array_append_new(rules, json_pack("{s:s}", "id", one->tag));
    ada_map_put(&tags, one->tag, &tags);
  }
  json_t *run =
      json_pack("{s:{s:{s:s, s:s, s:o}}, s:{s:{s:s}}, s:s, s:o}", "tool", "driver", "name",
                tool_name, "version", ADA_VERSION, "rules", rules, "originalUriBaseIds", root_name,
                "uri", uri_of(ada_format("%s/", working_directory())), "columnKind",
                "unicodeCodePoints", "results", results);
  return json_text(json_pack("{s:s, s:s, s:[o]}", "$schema",
                             "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
                             "sarif-schema-2.1.0.json",
                             "version", "2.1.0", "runs", run),
                   true);
}

bool is_our_sarif(const char *text) {
  json_t *root = parse_json(text, NULL);
  const char *name = NULL;
  bool is_ours =
      root &&
      json_unpack(root, "{s:[{s:{s:{s:s}}}]}", "runs", "tool", "driver", "name", &name) == 0 &&
      strcmp(name, tool_name) == 0;
  json_decref(root);
  return is_ours;
}
