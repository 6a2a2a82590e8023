#include "scan/sifting.h"

#include <string.h>

static const char *copy_of(const json_t *object, const char *key) {
  return ada_format("%s", text_at(object, key) ? text_at(object, key) : "");
}

void add_strays(ada_strays *all, const unit *one, const json_t *record) {
  const json_t *item;
  EACH_JSON (item, json_object_get(record, "strays")) {
    ada_stray *stray = ADA_NEW(ada_stray);
    *stray = (ada_stray){copy_of(item, "type"),   copy_of(item, "part"),
                         copy_of(item, "member"), copy_of(item, "function"),
                         position_in(one, item),  position_in(one, json_object_get(item, "access")),
                         flag_at(item, "mix"),    flag_at(item, "pun"),
                         flag_at(item, "unknown")};
    ADA_PUSH(*all, stray);
  }
}

static bool is_inferred(ada_type_blocks inferred, const ada_stray *stray) {
  ADA_EACH (i, inferred)
    if (strcmp(ada_subject_of(inferred.items[i])->title, stray->type) == 0)
      return true;
  return false;
}

static const char *key_of(ada_position position) {
  return ada_format("%s:%d:%d", position.file, position.line, position.column);
}

findings sifted(findings all, ada_strays strays, ada_type_blocks inferred) {
  ada_map excused = {0};
  findings kept = {0};
  ADA_EACH (i, strays) {
    const ada_stray *stray = strays.items[i];
    if (is_inferred(inferred, stray) ? ada_is_deliberate(strays, stray) : stray->may_be_unknown)
      ada_map_put(&excused, key_of(stray->position), &excused);
  }
  ADA_EACH (i, all)
    if (!ada_map_get(&excused, key_of(all.items[i]->remarks.items->position)))
      ADA_PUSH(kept, all.items[i]);
  return kept;
}
