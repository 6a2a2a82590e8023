#include "core/flow/history.h"

/* All the walks of a function together may go over it so many times. */
enum { MOST_PASSES = 128 };

enum { MOST_STEPS_BACK = 128 };

ada_moment ada_now(const ada_analysis *analysis) {
  return (ada_moment){analysis->block, analysis->blocks[analysis->block].changes.count};
}

bool ada_goes_on_to(ada_analysis *analysis, ada_moment moment, bool may_loop,
                    bool (*test)(const ada_change *, const void *), const void *argument) {
  size_t count = analysis->graph->blocks.count;
  if (!analysis->queue)
    analysis->queue = ADA_NEW_ARRAY(ada_moment, count + 1);
  ada_moment *queue = analysis->queue;
  size_t walk = ++analysis->walked;
  size_t length = 0;
  queue[length++] = moment;
  for (size_t next = 0; next < length; next++) {
    const ada_block_state *state = &analysis->blocks[queue[next].block];
    if (++analysis->walked > MOST_PASSES * (count + analysis->change_count))
      return true;
    for (size_t i = queue[next].changes; i < state->changes.count; i++, analysis->walked++)
      if (test(state->changes.items[i], argument))
        return true;
    const ada_flow_block *block = &analysis->graph->blocks.items[queue[next].block];
    ADA_EACH (i, block->edges) {
      size_t target = block->edges.items[i].target;
      if (analysis->blocks[target].last_walk == walk || (!may_loop && target <= queue[next].block))
        continue;
      queue[length++] = (ada_moment){target, 0};
      analysis->blocks[target].last_walk = walk;
    }
  }
  return false;
}

const ada_change *ada_last_change(const ada_analysis *analysis,
                                  bool (*test)(const ada_change *, const void *),
                                  const void *argument) {
  const ada_block_state *state = &analysis->blocks[analysis->block];
  size_t left = state->changes.count;
  for (int step = 0; step < MOST_STEPS_BACK && (left || state->has_way_in); step++)
    if (!left) {
      state = &analysis->blocks[state->from];
      left = state->changes.count;
    } else if (test(state->changes.items[--left], argument)) {
      return state->changes.items[left];
    }
  return NULL;
}
