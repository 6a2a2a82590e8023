#include "gcc/passes/checks.h"

#include "gcc/base/diagnostics.h"
#include "gcc/expressions/generate.h"

extern "C" {
#include "core/operations/check.h"
}

static void add_check(const ada_step &step, ada_guard guard) {
  gimple *read = static_cast<gimple *>(step.handle);
  gimple_stmt_iterator at = gsi_for_stmt(read);
  gimple_seq check = nullptr;
  tree call = generate_expression(ada_plan_check(
      guard, step.access->name, users_location(static_cast<location_t>(step.location))));
  push_gimplify_context();
  gimplify_and_add(call, &check);
  pop_gimplify_context(nullptr);
  gimple_seq_set_location(check, gimple_location(read));
  gsi_insert_seq_before(&at, check, GSI_SAME_STMT);
}

void add_checks(const ada_flow_block &block) {
  ADA_EACH (i, block.steps) {
    const ada_step &step = block.steps.items[i];
    for (size_t j = 0; step.kind == ADA_STEP_READ && j < step.access->guards.count; j++)
      if (step.access->guards.items[j].needs_check)
        add_check(step, step.access->guards.items[j].guard);
  }
}
