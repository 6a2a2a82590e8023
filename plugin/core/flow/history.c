#include "core/flow/history.h"

#include <stdlib.h>

ada_moment ada_now(const ada_analysis *analysis) {
  return (ada_moment){analysis->block, analysis->blocks[analysis->block].changes.count};
}

bool ada_goes_on_to(const ada_analysis *analysis, ada_moment moment, bool may_loop,
                    bool (*test)(const ada_change *, const void *), const void *argument) {
  size_t count = analysis->graph->blocks.count;
  bool *is_queued = ada_allocate_alone(count * sizeof *is_queued);
  ada_moment *queue = ada_allocate_alone((count + 1) * sizeof *queue);
  size_t length = 0;
  bool is_found = false;
  queue[length++] = moment;
  for (size_t next = 0; next < length && !is_found; next++) {
    const ada_block_state *state = &analysis->blocks[queue[next].block];
    for (size_t i = queue[next].changes; i < state->changes.count && !is_found; i++)
      is_found = test(state->changes.items[i], argument);
    const ada_flow_block *block = &analysis->graph->blocks.items[queue[next].block];
    ADA_EACH (i, block->edges) {
      size_t target = block->edges.items[i].target;
      if (is_queued[target] || (!may_loop && target <= queue[next].block))
        continue;
      queue[length++] = (ada_moment){target, 0};
      is_queued[target] = true;
    }
  }
  free(queue);
  free(is_queued);
  return is_found;
}
