#include "core/operations/targets.h"

#include "core/base/table.h"
#include "core/rules/derivation.h"

static void add_holder(ada_targets *all, ada_table *seen, const ada_type *type,
                       ada_override_kind operation) {
  type = ada_innermost(type);
  if (!(type->traits & ADA_HAS_FOLLOWED_POINTER) || type->traits & ADA_HAS_ERROR ||
      ada_table_get(seen, type) ||
      (operation != ADA_OVERRIDE_COUNT && ada_override_owner(type, operation)))
    return;
  ada_table_put(seen, type, type);
  ADA_PUSH(all->holders, type);
}

ada_targets ada_targets_of(const ada_type *type, ada_override_kind operation) {
  ada_targets all = {0};
  ada_table seen = {0};
  add_holder(&all, &seen, type, operation);
  ADA_EACH (i, all.holders)
    ADA_EACH (j, all.holders.items[i]->fields) {
      const ada_field *field = all.holders.items[i]->fields.items[j];
      if (field->role == ADA_COMPONENT)
        add_holder(&all, &seen, field->type, operation);
      for (const ada_follow *follow = field->follow; follow; follow = follow->element) {
        ADA_PUSH(all.follows, follow);
        add_holder(&all, &seen, ada_target_of(follow)->type, operation);
      }
    }
  return all;
}
