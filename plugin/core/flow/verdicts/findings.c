#include "core/flow/verdicts/findings.h"

#include "core/base/options.h"
#include "core/model/choice_names.h"
#include "core/model/image.h"
#include "core/base/warnings.h"

#include <string.h>

/* More ranges than these are hard to read. */
enum { MOST_READABLE = 4 };

static ADA_VECTOR(ada_finding *) findings;

static void add_message(ada_finding *finding, ada_location location, const char *format,
                        va_list arguments) ADA_PRINTF(3, 0);
static void add_message(ada_finding *finding, ada_location location, const char *format,
                        va_list arguments) {
  ada_arena *scratch = ada_arena_use(NULL);
  ADA_PUSH(finding->messages, (ada_message){location, ada_vformat(format, arguments)});
  ada_arena_use(scratch);
}

ada_finding *ada_find(const ada_body *body, ada_location location, ada_warning warning,
                      const char *format, ...) {
  ada_arena *scratch = ada_arena_use(NULL);
  ada_finding *finding = ADA_NEW(ada_finding);
  *finding =
      (ada_finding){body, warning, .order = findings.count, .is_withdrawn = body->is_suppressed};
  ADA_PUSH(findings, finding);
  ada_arena_use(scratch);
  va_list arguments;
  va_start(arguments, format);
  add_message(finding, location, format, arguments);
  va_end(arguments);
  finding->subject = finding->messages.items->text;
  return finding;
}

void ada_add_note(ada_finding *finding, ada_location location, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  add_message(finding, location, format, arguments);
  va_end(arguments);
}

static bool is_readable(const ada_discriminant *discriminant, ada_choices values) {
  ada_choices all = discriminant->subtype->type->values;
  if (discriminant->subtype->type->kind == ADA_ENUM || discriminant->subtype->type->size == 1)
    return discriminant->subtype->type->kind == ADA_ENUM || values.count <= MOST_READABLE;
  return values.count <= MOST_READABLE &&
         !ada_choices_contain(values, all.items[all.count - 1].high);
}

static const char *image_of_all_but(const ada_type *type, ada_choices values) {
  ada_value only = type->kind == ADA_ENUM ? NULL : ada_choices_single(values);
  return ada_format("not %s",
                    only ? ada_image(type, only) : ada_quoted_choices(type, values, "or"));
}

/* "`A` or `B`", or "not `C`". VARIANT has none of VALUES, or is null. */
static const char *image_of(const ada_variant_part *part, ada_choices values,
                            const ada_variant *variant) {
  const ada_discriminant *discriminant = part->discriminant;
  const ada_type *type = ada_type_with_names(part);
  ada_choices rest = ada_choices_subtract(discriminant->values, values);
  size_t count = ada_choice_images(type, values, "%s%s").count;
  bool is_rest_shorter = is_readable(discriminant, rest) && count > MOST_READABLE &&
                         ada_choice_images(type, rest, "%s%s").count < count;
  if (!rest.count || (is_readable(discriminant, values) && !is_rest_shorter))
    return ada_quoted_choices(type, values, "or");
  if (is_readable(discriminant, rest))
    return image_of_all_but(type, rest);
  if (variant && is_readable(discriminant, variant->choices))
    return image_of_all_but(type, variant->choices);
  return ada_quoted_choices(type, values, "or");
}

static const char *image_of_use(ada_use_site site, const ada_claim *claim) {
  static const char *const own[] = {"`%s` is read", "the address of `%s` is passed on",
                                    "`%s` is written"};
  static const char *const callees[] = {"reads", "passes on the address of", "writes"};
  const char *member = ada_member_path(claim->name);
  return site.callee ? ada_format("`%s` %s `%s`", site.callee->name, callees[site.kind], member)
                     : ada_format(own[site.kind], member);
}

static void complete(ada_finding *finding, const char *use, ada_use_site site,
                     const ada_variant *variant) {
  ada_arena *scratch = ada_arena_use(NULL);
  finding->subject = ada_format("%s", use);
  ada_arena_use(scratch);
  if (site.callee)
    ada_add_note(finding, site.access, "it does so here");
  if (!variant)
    return;
  ada_choices known = ada_known_choices(variant);
  if (known.count)
    ada_add_note(finding, variant->location, "`%s` is live when `%s` is %s",
                 ada_field_name(variant->field), variant->part->discriminant->name,
                 image_of(variant->part, known, NULL));
}

static ada_finding *describe_dead(ada_use_site site, const ada_claim *claim, ada_verdict verdict) {
  const ada_variant *variant = ada_variant_of(claim);
  const ada_discriminant *discriminant = variant->part->discriminant;
  ada_warning warning = site.kind == ADA_USE_STORE ? ADA_WARN_DEAD_WRITE : ADA_WARN_WRONG_VARIANT;
  const char *use = image_of_use(site, claim);
  ada_finding *finding;
  if (verdict.other) {
    bool is_write = verdict.ground == ADA_BY_WRITE;
    finding = ada_find(site.body, site.location, warning, "%s, but another variant was %s", use,
                       is_write ? "written last" : "read before");
    ada_add_note(finding, verdict.location, "`%s` is %s here", ada_member_path(verdict.other),
                 is_write ? "written" : "read");
    complete(finding, use, site, NULL);
    return finding;
  }
  bool is_constrained = verdict.ground == ADA_BY_CONSTRAINT;
  finding = ada_find(site.body, site.location, warning, "%s, but %s`%s` is %s%s", use,
                     verdict.ground == ADA_BY_LEADING_TEST ? "on one path " : "",
                     discriminant->name, is_constrained ? "constrained to " : "",
                     image_of(variant->part, verdict.values, variant));
  if (is_constrained)
    ada_add_note(finding, verdict.location, "constrained here");
  else
    ada_add_note(finding, verdict.location, "`%s` is established here", discriminant->name);
  complete(finding, use, site, variant);
  if (ada_could_be_common(claim->name, variant))
    ada_add_note(finding, variant->part->location,
                 "every variant has this field in this place; `ADA_COMMON_PREFIX` would allow it");
  return finding;
}

ada_finding *ada_find_dead(ada_use_site site, const ada_claim *claim, ada_verdict verdict) {
  ada_finding *finding = describe_dead(site, claim, verdict);
  finding->stray = ada_new_stray(claim->flow->guard, claim->name, verdict.other, site.body->name,
                                 site.location, site.callee ? site.access : site.location);
  return finding;
}

/* A number has many values that no variant names. Those that one does name say what was left out.
 */
static ada_choices most_telling(const ada_variant_part *part, ada_choices values) {
  const ada_variant *others = ada_others_variant(part);
  ada_choices named = others ? ada_choices_subtract(values, others->choices) : values;
  return named.count && part->discriminant->subtype->type->kind != ADA_ENUM ? named : values;
}

ada_finding *ada_find_unguarded(ada_use_site site, const ada_claim *claim, ada_verdict verdict) {
  const ada_variant *variant = ada_variant_of(claim);
  const ada_discriminant *discriminant = variant->part->discriminant;
  ada_choices wrong = ada_choices_subtract(verdict.values, variant->choices);
  wrong = most_telling(variant->part, wrong);
  const char *use = image_of_use(site, claim);
  ada_warning warning = site.may_write ? ADA_WARN_UNGUARDED_WRITE : ADA_WARN_UNGUARDED;
  ada_finding *finding;
  if (verdict.location && wrong.count) {
    const char *image = image_of(variant->part, wrong, variant);
    bool is_negative = strncmp(image, "not ", strlen("not ")) == 0;
    finding = ada_find(site.body, site.location, warning, "%s where `%s` can be %s%s", use,
                       discriminant->name, is_negative ? "other than " : "",
                       is_negative ? image + strlen("not ") : image);
    ada_add_note(finding, verdict.location, "`%s` is last tested or set here", discriminant->name);
  } else {
    finding = ada_find(site.body, site.location, warning, "%s where nothing has established `%s`",
                       use, discriminant->name);
  }
  complete(finding, use, site, variant);
  return finding;
}

static int in_order(const void *left, const void *right) {
  const ada_finding *a = *(ada_finding *const *)left;
  const ada_finding *b = *(ada_finding *const *)right;
  if (a->body != b->body)
    return a->body->order < b->body->order ? -1 : 1;
  int lines = ada_host.position(a->messages.items->location).line -
              ada_host.position(b->messages.items->location).line;
  return lines ? lines : (a->order > b->order) - (a->order < b->order);
}

/* The compiler copies some statements, and a fault is unguarded as well. */
static bool is_new(ada_map *seen, const ada_finding *finding) {
  const char *access = ada_format("%llu %s", (unsigned long long)finding->messages.items->location,
                                  finding->subject);
  bool is_known = ada_map_get(seen, access) != NULL;
  if (ada_options.severity[finding->warning] != ADA_SILENT)
    ada_map_put(seen, access, seen);
  return !is_known;
}

void ada_report_findings(void) {
  ada_map seen = {0};
  ADA_SORT(findings, in_order);
  ADA_EACH (i, findings) {
    const ada_finding *finding = findings.items[i];
    if (finding->is_withdrawn || !is_new(&seen, finding))
      continue;
    ada_note_stray(finding->stray);
    ada_host.enter_function(finding->body->handle);
    ada_warn(finding->messages.items[0].location, finding->warning, "%s",
             finding->messages.items[0].text);
    for (size_t j = 1; j < finding->messages.count; j++)
      ada_note(finding->messages.items[j].location, "%s", finding->messages.items[j].text);
  }
  ada_host.enter_function(NULL);
  findings.count = 0;
}
