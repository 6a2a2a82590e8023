#include "scan/mixes.h"

#include <string.h>

static const char *copy_of(const json_t *object, const char *key) {
  return ada_format("%s", text_at(object, key) ? text_at(object, key) : "");
}

void add_mixes(ada_mixes *all, const unit *one, const json_t *record) {
  const json_t *item;
  EACH_JSON (item, json_object_get(record, "mixes"))
    ADA_PUSH(*all,
             (ada_mix){copy_of(item, "type"), copy_of(item, "part"), copy_of(item, "function"),
                       position_in(one, item), flag_at(item, "pun")});
}

static bool is_inferred(ada_type_blocks inferred, const ada_mix *mix) {
  ADA_EACH (i, inferred)
    if (strcmp(ada_subject_of(inferred.items[i])->title, mix->type) == 0)
      return true;
  return false;
}

static const char *key_of(ada_position position) {
  return ada_format("%s:%d:%d", position.file, position.line, position.column);
}

findings without_excused_mixes(findings all, ada_mixes mixes, ada_type_blocks inferred) {
  ada_map excused = {0};
  findings kept = {0};
  ADA_EACH (i, mixes)
    if (!is_inferred(inferred, &mixes.items[i]) || ada_is_deliberate(mixes, &mixes.items[i]))
      ada_map_put(&excused, key_of(mixes.items[i].position), &excused);
  ADA_EACH (i, all)
    if (!ada_map_get(&excused, key_of(all.items[i]->remarks.items->position)))
      ADA_PUSH(kept, all.items[i]);
  return kept;
}
