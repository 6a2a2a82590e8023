#include "core/inference/record.h"

#include "core/base/json.h"
#include "core/base/options.h"
#include "core/base/suppressions.h"
#include "core/inference/census.h"
#include "core/inference/strays.h"
#include "core/inference/subjects.h"

static void put_flag(ada_json *out, const char *key, bool is_set) {
  if (is_set)
    ada_json_put(out, key, "true");
}

static void put_position(ada_json *out, ada_position position) {
  ada_json_put_string(out, "file", position.file);
  ada_json_put_number(out, "line", position.line);
  ada_json_put_number(out, "column", position.column);
}

static void put_candidate(ada_json *out, const ada_candidate *candidate) {
  ada_json_begin(out, NULL, "{");
  ada_json_put_string(out, "path", candidate->path);
  ada_json_put_string(out, "guard", candidate->guard);
  ada_json_put_number(out, "offset", candidate->bit_offset);
  ada_json_put_number(out, "bits", candidate->bits);
  put_flag(out, "signed", candidate->is_signed);
  put_flag(out, "enum", candidate->is_enum);

  put_flag(out, "remote", candidate->is_remote);
  put_flag(out, "findable", candidate->is_findable);
  ada_json_begin(out, "constants", "[");
  ADA_EACH (i, candidate->constants) {
    ada_value_name constant = candidate->constants.items[i];
    ada_json_begin(out, NULL, "[");
    ada_json_put_string(out, NULL, constant.name);
    ada_json_put_number(out, NULL, constant.value);
    ada_json_put_string(out, NULL, constant.family);
    ada_json_put_string(out, NULL, constant.file);
    ada_json_put_number(out, NULL, constant.mentions);
    ada_json_end(out, "]");
  }
  ada_json_end(out, "]");
  ada_json_end(out, "}");
}

/* The candidate, the origin, `is_by_bits`, the mask, and then the bounds of each range. */
static void put_fact(ada_json *out, ada_fact fact) {
  ada_json_begin(out, NULL, "[");
  ada_json_put_number(out, NULL, (int64_t)fact.candidate);
  ada_json_put_number(out, NULL, fact.origin);
  ada_json_put_number(out, NULL, fact.is_by_bits);
  ada_json_put_number(out, NULL, (int64_t)fact.mask);
  ADA_EACH (i, fact.values) {
    ada_json_put_number(out, NULL, (int64_t)ada_value_bits(fact.values.items[i].low));
    ada_json_put_number(out, NULL, (int64_t)ada_value_bits(fact.values.items[i].high));
  }
  ada_json_end(out, "]");
}

static void put_observation(ada_json *out, const ada_observation *observation) {
  ada_json_begin(out, NULL, "{");
  put_position(out, observation->position);
  ada_json_put_string(out, "function", observation->function);
  ada_json_put_number(out, "member", (int64_t)observation->member);
  ada_json_put_number(out, "offset", (int64_t)observation->bit_offset);
  ada_json_put_number(out, "bits", (int64_t)observation->bit_size);
  ada_json_put_string(out, "kinships", observation->kinships);

  put_flag(out, "store", observation->is_store);
  put_flag(out, "positional", observation->may_be_positional);
  ada_json_begin(out, "facts", "[");
  ADA_EACH (i, observation->facts)
    put_fact(out, observation->facts.items[i]);
  ada_json_end(out, "]");
  ada_json_end(out, "}");
}

static void put_complete_type(ada_json *out, const char *key, const ada_complete_type *type) {
  ada_json_begin(out, key, "[");
  ada_json_put_string(out, NULL, type->macro);
  ada_json_put_number(out, NULL, type->shape);
  if (key)
    ada_json_put_string(out, NULL, type->spelling);
  ada_json_end(out, "]");
}

static void put_subject(ada_json *out, const ada_subject *subject) {
  ada_json_begin(out, NULL, "{");
  ada_json_put_string(out, "key", subject->key);
  ada_json_put_string(out, "title", subject->title);
  put_position(out, subject->position);
  put_complete_type(out, "holder", &subject->holder);
  ada_json_put_number(out, "depth", subject->depth);
  ada_json_put_string(out, "path", subject->path);
  put_flag(out, "common_fields", subject->has_common_fields);
  put_flag(out, "anonymous", subject->is_anonymous);
  ada_json_put_number(out, "distance", subject->distance);
  ada_json_put_string(out, "inner", subject->inner);
  ada_json_put_string(out, "enclosing", subject->enclosing);
  ada_json_put_number(out, "enclosing_member", (int64_t)subject->enclosing_member);
  ada_json_put_strings(out, "macros", subject->macros);
  ada_json_begin(out, "members", "[");
  ADA_EACH (i, subject->members) {
    ada_json_begin(out, NULL, "{");
    ada_json_put_string(out, "path", subject->members.items[i].path);
    put_flag(out, "header", subject->members.items[i].is_header);
    put_flag(out, "union", subject->members.items[i].is_anonymous_union);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
  ada_json_begin(out, "candidates", "[");
  ADA_EACH (i, subject->candidates)
    put_candidate(out, &subject->candidates.items[i]);
  ada_json_end(out, "]");
  ada_json_begin(out, "observations", "[");
  ADA_EACH (i, subject->observations)
    put_observation(out, subject->observations.items[i]);
  ada_json_end(out, "]");
  ada_json_end(out, "}");
}

static void put_diagnostics(ada_json *out, ada_diagnostics all) {
  ada_json_begin(out, "diagnostics", "[");
  ADA_EACH (i, all) {
    ada_json_begin(out, NULL, "{");
    put_position(out, all.items[i].position);
    ada_json_put_string(out, "function", all.items[i].function);
    ada_json_put_string(out, "tag", all.items[i].tag);
    ada_json_put_string(out, "text", all.items[i].text);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
}

static void put_census(ada_json *out, const ada_census *census) {
  ada_json_begin(out, NULL, "{");
  ada_json_put_string(out, "title", census->title);
  ada_json_put_string(out, "path", census->path);
  ada_json_put_string(out, "tag", census->tag);
  put_position(out, census->position);
  ada_json_begin(out, "accesses", "[");
  ADA_EACH (i, census->accesses) {
    ada_json_begin(out, NULL, "{");
    put_position(out, census->accesses.items[i]->position);
    put_flag(out, "judged", census->accesses.items[i]->is_judged);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
  ada_json_end(out, "}");
}

static void put_strays(ada_json *out, ada_strays all) {
  ada_json_begin(out, "strays", "[");
  ADA_EACH (i, all) {
    const ada_stray *stray = all.items[i];
    ada_json_begin(out, NULL, "{");
    put_position(out, stray->position);
    ada_json_put_string(out, "type", stray->type);
    ada_json_put_string(out, "part", stray->part);
    ada_json_put_string(out, "member", stray->member);
    ada_json_put_string(out, "function", stray->function);
    put_flag(out, "mix", stray->is_mix);
    put_flag(out, "pun", stray->is_pun);
    put_flag(out, "unknown", stray->may_be_unknown);
    ada_json_begin(out, "access", "{");
    put_position(out, stray->access);
    ada_json_end(out, "}");
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
}

static void put_suppressions(ada_json *out, ada_suppressions all) {
  ada_json_begin(out, "suppressions", "[");
  ADA_EACH (i, all) {
    ada_json_begin(out, NULL, "{");
    put_position(out, (ada_position){all.items[i]->file, (int)all.items[i]->line, 0});
    ada_json_put_string(out, "text", all.items[i]->text);
    put_flag(out, "matched", all.items[i]->has_matched);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
}

const char *ada_record_json(const ada_unit_record *record) {
  ada_json json = {.is_compact = true};
  ada_json *out = &json;
  ada_json_begin(out, NULL, "{");
  ada_json_put_number(out, "version", ADA_RECORD_VERSION);
  put_flag(out, "observed", ada_options.observe);
  put_flag(out, "annotated", record->has_annotations);
  ada_json_put_strings(out, "files", record->files);
  ada_json_begin(out, "types", "[");
  ADA_EACH (i, record->types)
    put_complete_type(out, NULL, record->types.items[i]);
  ada_json_end(out, "]");
  ada_json_begin(out, "annotation_lines", "[");
  ADA_EACH (i, record->annotation_lines) {
    ada_json_begin(out, NULL, "{");
    put_position(out, record->annotation_lines.items[i]);
    ada_json_end(out, "}");
  }
  ada_json_end(out, "]");
  ada_json_begin(out, "subjects", "[");
  ADA_EACH (i, ada_all_subjects())
    put_subject(out, ada_all_subjects().items[i]);
  ada_json_end(out, "]");
  ada_json_begin(out, "censuses", "[");
  ADA_EACH (i, ada_all_censuses())
    put_census(out, ada_all_censuses().items[i]);
  ada_json_end(out, "]");
  put_diagnostics(out, ada_shown_diagnostics());
  put_strays(out, ada_all_strays());
  put_suppressions(out, ada_all_suppressions());
  ada_json_end(out, "}\n");
  return ada_string(&out->text);
}
