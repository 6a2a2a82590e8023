#include "gcc/checks/variants.h"

#include "gcc/base/diagnostics.h"
#include "gcc/gimple/insertion.h"

extern "C" {
#include "core/operations/check.h"
}

static void add_check(const ada_step &step, ada_guard guard) {
  location_t location = users_location(static_cast<location_t>(step.location));
  tree object =
      guard.source->kind == ADA_STORED ? as_tree(guard.source->object->handle) : NULL_TREE;
  tree base = object ? get_base_address(object) : NULL_TREE;
  bool is_in_memory = base && TREE_CODE(base) == MEM_REF && !TREE_THIS_VOLATILE(object) &&
                      ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base)));
  insert_before(static_cast<gimple *>(step.handle),
                ada_plan_check(guard, step.access->name, is_in_memory, location));
}

void add_checks(const ada_flow_block &block) {
  ADA_EACH (i, block.steps) {
    const ada_step &step = block.steps.items[i];
    for (size_t j = 0; step.access && j < step.access->guards.count; j++)
      if (step.access->guards.items[j].needs_check)
        add_check(step, step.access->guards.items[j].guard);
  }
}
