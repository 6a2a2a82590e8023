/* A signal handler may use the storage at any moment, and then changes the key. So the key is
   stored first and loaded last, and every access is volatile. */
#include "core/sanitizer/transit.h"

#include "core/sanitizer/sanitizer.h"
#include "core/sanitizer/shorthand.h"

enum { KEY_AT = 0, MOST_GRANULES_OF_A_VALUE = 8 };

static ada_expr *stored_at(ada_expr *offset) {
  ada_expr *load =
      private_load(wide_mode(), OF(ADVANCE, ada_runtime("process_transit"), offset), 0);
  load->is_volatile = true;
  return load;
}

static ada_expr *put(uint64_t offset, ada_expr *value) {
  ada_routine *routine;
  if (is_new(&routine, ada_named_key("send"), "send", ada_void_mode(), ADA_BOOKKEEPING)) {
    ada_expr *target = stored_at(ada_new_parameter(routine, ada_size_mode()));
    ada_return(ada_if_rarely(&routine->body, ada_unary(ADA_OP_NOT, ada_has_started())), NULL);
    ada_assign(&routine->body, target, ada_new_parameter(routine, wide_mode()));
  }
  return invoke(routine, ADA_LIST(ada_size(offset), value));
}

static ada_expr *get(uint64_t offset) {
  ada_routine *routine;
  if (is_new(&routine, ada_named_key("receive"), "receive", wide_mode(), ADA_BOOKKEEPING)) {
    ada_return(ada_if_rarely(&routine->body, ada_unary(ADA_OP_NOT, ada_has_started())), wide(0));
    ada_return(&routine->body, stored_at(ada_new_parameter(routine, ada_size_mode())));
  }
  return invoke(routine, ADA_LIST(ada_size(offset)));
}

/* The granules of each value that go along. Without a C library there may be no thread-local
   storage. */
static ada_granules *granules_in_transit(ada_passed_list values, size_t *count) {
  ada_granules *chosen = ADA_NEW_ARRAY(ada_granules, values.count);
  *count = 0;
  for (size_t i = 0; ada_host.is_hosted && i < values.count; i++) {
    ada_granules all = ada_granules_of(values.items[i].type);
    ADA_EACH (j, all)
      if (all.items[j].plane != ADA_PLANE_OF_TAGS)
        ADA_PUSH(chosen[i], all.items[j]);
    if (chosen[i].count > MOST_GRANULES_OF_A_VALUE || *count + chosen[i].count > RT_MOST_IN_TRANSIT)
      chosen[i] = (ada_granules){0};
    *count += chosen[i].count;
  }
  return chosen;
}

/* Never zero, and small enough to be an immediate operand. */
static ada_expr *key_for(ada_passed_list values, const char *function, size_t count) {
  ada_text text = {0};
  ada_append(&text, "%s %zu", function ? function : "", count);
  ADA_EACH (i, values)
    ada_append(&text, " %llu", (unsigned long long)values.items[i].type->size);
  return wide(ada_hash_of(ada_string(&text)) % INT32_MAX + 1);
}

void ada_send_nothing(ada_block *block) {
  if (ada_host.is_hosted)
    ada_perform(block, put(KEY_AT, wide(0)));
}

void ada_send(ada_block *block, ada_passed_list values, const char *function) {
  size_t count;
  ada_granules *chosen = granules_in_transit(values, &count);
  if (count)
    ada_perform(block, put(KEY_AT, key_for(values, function, count)));
  uint64_t offset = 0;
  ADA_EACH (i, values)
    ADA_EACH (j, chosen[i]) {
      ada_entry entry = ada_fetch(chosen[i].items[j], values.items[i].place);
      offset += sizeof(rt_entry);
      ada_perform(block, put(offset + offsetof(rt_entry, word), entry.word));
      ada_perform(block, put(offset + offsetof(rt_entry, seal), entry.digest));
    }
}

void ada_receive(ada_block *block, ada_passed_list values, const char *function) {
  size_t count;
  ada_granules *chosen = granules_in_transit(values, &count);
  ada_entry *entries = ADA_NEW_ARRAY(ada_entry, count);
  for (size_t i = 0; i < count; i++) {
    uint64_t offset = (i + 1) * sizeof(rt_entry);
    entries[i].word = ada_sanitizer_host.new_variable(wide_mode());
    entries[i].digest = ada_sanitizer_host.new_variable(wide_mode());
    ada_assign(block, entries[i].word, get(offset + offsetof(rt_entry, word)));
    ada_assign(block, entries[i].digest, get(offset + offsetof(rt_entry, seal)));
  }
  ada_expr *mask = count ? ada_sanitizer_host.new_variable(wide_mode()) : NULL;
  if (count) {
    ada_assign(block, mask,
               OF(SUBTRACT, wide(0), OF(EQUAL, get(KEY_AT), key_for(values, function, count))));
    ada_send_nothing(block);
  }
  ADA_EACH (i, values) {
    ada_passed value = values.items[i];
    if (chosen[i].count != ada_granules_of(value.type).count)
      ada_on_loss(block, value.type, value.place);
    for (size_t j = 0; j < chosen[i].count; j++, entries++)
      if (value.place.base)
        ada_keep(block, chosen[i].items[j], value.place,
                 (ada_entry){OF(AND, entries->word, mask), entries->digest});
  }
}
