#include "core/sanitizer/sites.h"

#include "core/base/options.h"
#include "core/operations/failure.h"
#include "core/sanitizer/shorthand.h"

uint64_t ada_bit_of_member(size_t index) {
  return (uint64_t)1 << (index < RT_LAST_MEMBER_BIT ? index : RT_LAST_MEMBER_BIT);
}

static const char *or_empty(const char *text) {
  return text ? text : "";
}

static const char *names_of(const ada_touch *touch) {
  ada_text names = {0};
  ada_append(&names, "%s\t%s\t%s", touch->path, or_empty(touch->function), or_empty(touch->record));
  for (size_t i = 0; i < RT_MOST_SELECTIONS && touch->selections[i].type; i++)
    ada_append(&names, "\t%s\t%s", touch->selections[i].type_name,
               touch->selections[i].member_name);
  return ada_string(&names);
}

static unsigned flags_of(const ada_touch *touch) {
  return (touch->is_part ? RT_IS_PART : 0) | (touch->is_field ? RT_IS_FIELD : 0) |
         (touch->nature != ADA_IS_OTHER ? RT_IS_POINTER : 0) |
         (touch->nature == ADA_IS_VOID_POINTER ? RT_IS_VOID_POINTER : 0) |
         (touch->is_function_pointer ? RT_IS_FUNCTION_POINTER : 0) |
         (touch->is_in_bare_local ? RT_IS_IN_BARE_LOCAL : 0) |
         (ada_host.is_big_endian != touch->is_reversed ? RT_HAS_HIGH_BIT_FIRST : 0) |
         (ada_options.recover ? RT_RECOVERS : 0);
}

typedef struct record {
  ada_exprs members;
  ada_key key;
} record;

static void add_number(record *record, uint64_t bytes, uint64_t number) {
  ADA_PUSH(record->members, ada_cast(ada_unsigned_mode(bytes), wide(number)));
  record->key = ADA_EXTENDED_KEY(record->key, number);
}

static void add_text(record *record, const char *text) {
  ADA_PUSH(record->members, ada_symbol(ADA_OP_STRING, text));
  record->key = ADA_EXTENDED_KEY(record->key, ADA_TEXT_PART(text));
}

#define ADD(record, member, number) add_number(record, sizeof((rt_site *)0)->member, number)

ada_expr *ada_record_of(const ada_touch *touch) {
  ada_position position = ada_position_for_report(touch->location);
  ada_granule granule = touch->granule;
  record site = {.key = ada_named_key("site")};
  /* By its text, so that a header's function counts once in a process. */
  ADD(&site, identity,
      ada_hash_of(ada_format("%s:%d %s %d", position.file, position.line, touch->path,
                             granule.plane == ADA_PLANE_OF_TAGS)));
  ADD(&site, agreeing, touch->agreeing);
  ADD(&site, sealed, touch->sealed | touch->related);
  for (size_t i = 0; i < RT_MOST_SELECTIONS; i++) {
    ada_selection selection = touch->selections[i];
    ADD(&site, selections[0],
        selection.type ? ada_identity_of(selection.type) << RT_INDEX_BITS |
                             selection.index % (1U << RT_INDEX_BITS)
                       : 0);
  }
  ADD(&site, field, touch->field ? ada_hash_of(touch->field) : 0);
  ADD(&site, type, ada_hash_of(or_empty(touch->type)));
  ADD(&site, line, (uint64_t)position.line);
  ADD(&site, column, (uint64_t)position.column);
  ADD(&site, bits, touch->bits < UINT32_MAX ? touch->bits : UINT32_MAX);
  ADD(&site, first_bit, touch->first_bit);
  ADD(&site, plane, granule.plane);
  ADD(&site, key, granule.key);
  ADD(&site, size, granule.size < RT_MOST_SEALED_BYTES ? granule.size : RT_MOST_SEALED_BYTES);
  ADD(&site, words_before, touch->words_before);
  ADD(&site, words, touch->words);
  ADD(&site, flags, flags_of(touch));
  ADD(&site, mark, RT_SITE_MARK);
  add_text(&site, position.file);
  add_text(&site, names_of(touch));
  return ada_static_constant(site.key, "site", site.members);
}
