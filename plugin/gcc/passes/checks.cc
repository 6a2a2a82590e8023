#include "gcc/passes/checks.h"

#include "gcc/base/diagnostics.h"
#include "gcc/passes/insertion.h"

extern "C" {
#include "core/operations/check.h"
}

static void add_check(const ada_step &step, ada_guard guard) {
  location_t location = users_location(static_cast<location_t>(step.location));
  insert_before(static_cast<gimple *>(step.handle),
                ada_plan_check(guard, step.access->name, location));
}

void add_checks(const ada_flow_block &block) {
  ADA_EACH (i, block.steps) {
    const ada_step &step = block.steps.items[i];
    for (size_t j = 0; step.kind == ADA_STEP_READ && j < step.access->guards.count; j++)
      if (step.access->guards.items[j].needs_check)
        add_check(step, step.access->guards.items[j].guard);
  }
}
