#include "core/inference/annotations.h"

#include <inttypes.h>
#include <string.h>

enum { LINE_WIDTH = 100, MOST_EXCEPTIONS = 3 };

typedef struct writer {
  ada_text text;
  const ada_type_block *block;
  const char *type;
  bool is_for_people, is_computed;
  ada_spelling *spellings; /* by union */
} writer;

const ada_subject *ada_subject_of(const ada_type_block *block) {
  return block->unions.items[0]->subject;
}

ada_type_blocks ada_group_by_type(ada_conclusions all) {
  ada_type_blocks blocks = {0};
  ADA_EACH (i, all) {
    if (!all.items[i]->partition)
      continue;
    ada_complete_type own = all.items[i]->subject->holder;
    const ada_complete_type *last =
        blocks.count ? &ada_subject_of(blocks.items[blocks.count - 1])->holder : NULL;
    if (!last || last->shape != own.shape || strcmp(last->spelling, own.spelling) != 0)
      ADA_PUSH(blocks, ADA_NEW(ada_type_block));
    ADA_PUSH(blocks.items[blocks.count - 1]->unions, all.items[i]);
  }
  return blocks;
}

const char *ada_union_title(const char *holder, const char *path) {
  return *path ? ada_format("`%s` of %s", path, holder) : holder;
}

const char *ada_subject_title(const ada_subject *subject) {
  return subject->is_anonymous
             ? ada_format("the union with `%s` of %s", subject->path, subject->title)
             : ada_union_title(subject->title, subject->path);
}

/* A file's name may hold anything. */
static const char *as_comment(const char *text) {
  char *plain = ada_format("%s", ada_printable(text, false));
  for (char *next = plain; *next; next++)
    if (next[0] == '*' && (next[1] == '/' || (next > plain && next[-1] == '/')))
      *next = '?';
  return ada_format("/* %s */", plain);
}

static void put_comment(ada_text *text, const ada_subject *subject, const char *verdict) {
  ada_append(text, "%s\n",
             as_comment(ada_format(
                 "%s, %s%s: %s.", ada_subject_title(subject), subject->position.file,
                 subject->holder.macro ? "" : ada_format(":%d", subject->position.line), verdict)));
}

/* It breaks a long line after a comma. */
static void put_call(writer *out, const char *macro, const char *arguments, const char *comment) {
  const char *rest = ada_format("%s(%s, %s);", macro, out->type, arguments);
  size_t indent = 0;
  while (out->is_for_people && indent + strlen(rest) > LINE_WIDTH) {
    size_t length = LINE_WIDTH - indent;
    while (length && !(rest[length - 1] == ',' && rest[length] == ' '))
      length--;
    if (!length)
      break;
    ada_append(&out->text, "%*s%.*s\n", (int)indent, "", (int)length, rest);
    rest += length + 1;
    indent = 4;
  }
  ada_append(&out->text, "%*s%s", (int)indent, "", rest);
  ada_append(&out->text, "%s\n",
             comment && out->is_for_people ? ada_format(" %s", as_comment(comment)) : "");
}

static const char *uses_of(const ada_member_rule *rule) {
  ada_strings places = {0};
  for (size_t i = 0; i < rule->exceptions.count && i < MOST_EXCEPTIONS; i++)
    ADA_PUSH(places, ada_format("%s:%d", rule->exceptions.items[i]->position.file,
                                rule->exceptions.items[i]->position.line));
  if (rule->exceptions.count > MOST_EXCEPTIONS)
    ADA_PUSH(places, ada_format("%zu more", rule->exceptions.count - MOST_EXCEPTIONS));
  size_t uses = rule->uses - rule->exceptions.count;
  return ada_format("%zu use%s%s%s", uses, uses == 1 ? "" : "s", places.count ? ", but not " : "",
                    ada_enumerate(places, "or"));
}

static const char *discriminant_of(const writer *out, const ada_spelling *spelling) {
  const char *path = ada_candidate_of(spelling->tag)->path;
  return out->is_computed ? spelling->name : strrchr(path, '.') ? strrchr(path, '.') + 1 : path;
}

static void put_member(writer *out, const ada_spelling *spelling, ada_subject_member member,
                       const ada_member_rule *rule) {
  ada_strings parts = {0};
  if (rule->own.count || rule->is_others)
    ADA_PUSH(parts,
             ada_format("ADA_WHEN(%s)",
                        rule->is_others ? "ADA_OTHERS"
                                        : ada_join(ada_tag_choices(spelling, rule->own), ", ")));
  if (rule->viewed.count)
    ADA_PUSH(parts, ada_format("ADA_OVERLAY_WHEN(%s)",
                               ada_join(ada_tag_choices(spelling, rule->viewed), ", ")));
  bool is_tag = strcmp(member.path, ada_candidate_of(spelling->tag)->path) == 0;
  if ((is_tag && !out->is_computed) || !*member.path)
    return;
  /* Its value is not known, so it may be one that another member has too. */
  bool is_unexplained = rule->uses && !parts.count && !rule->is_overlay && !is_tag;
  if (rule->is_overlay || is_tag || is_unexplained) {
    parts.count = 0;
    ADA_PUSH(parts, "ADA_OVERLAY");
  }
  if (parts.count)
    put_call(out, member.is_anonymous_union ? "ADA_ANNOTATE_UNION_OF" : "ADA_ANNOTATE_MEMBER",
             ada_format("%s, %s", member.path, ada_join(parts, " ")),
             ada_format("%s%s", uses_of(rule), is_unexplained ? ", and none shows a value" : ""));
}

static void put_union(writer *out, const ada_partition *partition, const ada_spelling *spelling) {
  const ada_subject *subject = partition->tag.subject;
  /* Where no use shows a common prefix, a scan takes a shared field under the wrong tag for a slip.
     A run-time check must allow for the uses whose tag is not known. */
  bool allows_for_prefix =
      out->is_for_people || !partition->has_unknown_values || subject->has_common_fields;
  bool has_common_prefix = partition->has_common_prefix ||
                           (partition->may_share && allows_for_prefix) ||
                           (out->is_computed && ada_is_inside(partition->tag));
  const char *annotations =
      ada_format("ADA_CASE(%s)%s%s", discriminant_of(out, spelling),
                 partition->has_unknown_values ? " ADA_UNKNOWN_WHEN(ADA_OTHERS)" : "",
                 has_common_prefix ? " ADA_COMMON_PREFIX" : "");
  if (subject->is_holder)
    put_call(out, "ADA_ANNOTATE", annotations, NULL);
  else
    put_call(out, subject->is_anonymous ? "ADA_ANNOTATE_UNION_OF" : "ADA_ANNOTATE_MEMBER",
             ada_format("%s, %s", subject->path, annotations), NULL);
  ADA_EACH (i, subject->members)
    put_member(out, spelling, subject->members.items[i], &partition->rules[i]);
}

static bool is_new_tag(const writer *out, size_t index) {
  for (size_t i = 0; i < index; i++)
    if (strcmp(discriminant_of(out, &out->spellings[i]),
               discriminant_of(out, &out->spellings[index])) == 0)
      return false;
  return true;
}

static void put_discriminants(writer *out) {
  ada_strings declared = {0};
  ADA_EACH (i, out->block->unions)
    if (is_new_tag(out, i))
      ADA_PUSH(declared,
               ada_format("ADA_DISCRIMINANT(%s%s)", discriminant_of(out, &out->spellings[i]),
                          out->spellings[i].is_flag ? ", _Bool" : ""));
  put_call(out, "ADA_ANNOTATE",
           ada_format("%s(%s)", out->is_computed ? "ADA_UNCHECKED_UNION" : "ADA_VARIANT_RECORD",
                      ada_join(declared, ", ")),
           NULL);
  for (size_t i = 0; out->is_computed && i < out->block->unions.count; i++)
    if (is_new_tag(out, i))
      put_call(out, "ADA_COMPUTE",
               ada_format("%s, self->%s", out->spellings[i].name, out->spellings[i].expression),
               NULL);
}

static void add_once(ada_strings *list, const char *item) {
  ADA_EACH (i, *list)
    if (strcmp(list->items[i], item) == 0)
      return;
  ADA_PUSH(*list, item);
}

static void put_guard(writer *out) {
  ada_complete_type holder = ada_subject_of(out->block)->holder;
  ada_strings tests = {0};
  add_once(&tests, ada_format("defined(%s)", holder.macro));
  if (out->block->has_namesake)
    add_once(&tests, ada_format("%s == 0x%08" PRIx32, holder.macro, holder.shape));
  ADA_EACH (i, out->block->unions)
    if (ada_candidate_of(out->spellings[i].tag)->guard)
      add_once(&tests, ada_format("defined(%s)", ada_candidate_of(out->spellings[i].tag)->guard));
  ada_append(&out->text, "%s %s\n", tests.count > 1 ? "#if" : "#ifdef",
             tests.count > 1 ? ada_join(tests, " && ") : holder.macro);
}

static void put_heading(writer *out, const ada_partition *partition, const ada_spelling *spelling) {
  size_t agreeing = partition->agreeing;
  size_t others = partition->disagreeing;
  put_comment(&out->text, partition->tag.subject,
              ada_format("`%s` decides. %zu uses agree%s", ada_tag_image(spelling), agreeing,
                         others
                             ? ada_format(", and %zu %s not", others, others == 1 ? "does" : "do")
                             : ""));
  ADA_EACH (i, partition->ties) {
    const ada_tie *tie = &partition->ties.items[i];
    ada_append(&out->text, "%s\n",
               as_comment(ada_format("Under %s, %s:%d and %s:%d use different members.",
                                     ada_tag_value_image(spelling, tie->value),
                                     tie->sides[0]->position.file, tie->sides[0]->position.line,
                                     tie->sides[1]->position.file, tie->sides[1]->position.line)));
  }
}

const char *ada_block_text(const ada_type_block *block, ada_visibility *is_visible,
                           bool is_for_people) {
  ada_conclusions unions = block->unions;
  writer out = {.block = block,
                ada_subject_of(block)->holder.spelling,
                is_for_people,
                block->fallback == ADA_COMPUTED,
                ADA_NEW_ARRAY(ada_spelling, unions.count)};
  ada_strings macros = {0};
  ADA_EACH (i, unions) {
    const ada_partition *partition = unions.items[i]->partition;
    out.spellings[i] = ada_spell(partition, block->fallback == ADA_AS_INFERRED ? is_visible : NULL);
    out.is_computed |=
        !ada_is_whole(partition->tag) || !ada_candidate_of(partition->tag)->is_findable;
    ADA_EACH (j, unions.items[i]->subject->macros)
      add_once(&macros, unions.items[i]->subject->macros.items[j]);
    if (is_for_people)
      put_heading(&out, partition, &out.spellings[i]);
  }
  if (block->fallback == ADA_LEFT_OUT)
    return is_for_people
               ? ada_format("%s%s\n", ada_string(&out.text),
                            as_comment(ada_format("That cannot be annotated: %s", block->refusal)))
               : "";
  put_guard(&out);
  ADA_EACH (i, macros)
    ada_append(&out.text, "#pragma push_macro(\"%s\")\n#undef %s\n", macros.items[i],
               macros.items[i]);
  put_discriminants(&out);
  ADA_EACH (i, unions)
    put_union(&out, unions.items[i]->partition, &out.spellings[i]);
  ADA_EACH (i, macros)
    ada_append(&out.text, "#pragma pop_macro(\"%s\")\n", macros.items[i]);
  ada_append(&out.text, "#endif\n");
  return ada_string(&out.text);
}

const char *ada_annotations_text(ada_conclusions all, ada_type_blocks blocks,
                                 ada_visibility *is_visible) {
  ada_text text = {0};
  ada_append(&text, "#include <ada/annotations.h>\n\n");
  ADA_EACH (i, blocks)
    ada_append(&text, "%s\n", ada_block_text(blocks.items[i], is_visible, true));
  ADA_EACH (i, all)
    if (!all.items[i]->partition)
      put_comment(&text, all.items[i]->subject, all.items[i]->reason);
  return ada_string(&text);
}
