#include "core/flow/engine/history.h"

/* All the searches of a function together may go over it so many times. */
enum { MOST_PASSES = 128 };

enum { MOST_STEPS_BACK = 128 };

ada_point ada_now(const ada_analysis *analysis) {
  return (ada_point){analysis->block, analysis->blocks[analysis->block].changes.count};
}

/* `p->kind = OTHER` sets the tag, but not to the claim's variant. */
static bool stores_other_tag(const ada_change *change, const ada_claim *claim) {
  const ada_source *source = claim->flow->guard.source;
  return change->content && change->content->value && source && source->discriminant &&
         !source->discriminant->computation && change->written.member == claim->tag.member &&
         !ada_choices_contain(ada_variant_of(claim)->choices, change->content->value);
}

static bool callee_sets_tag(const ada_change *change, const ada_claim *claim) {
  ADA_EACH (i, change->retagged)
    if (ada_overlaps(change->retagged.items[i], claim->tag))
      return true;
  return false;
}

static bool clears_union(const ada_change *change, const ada_claim *claim) {
  return change->written.base ? change->cleared && ada_encloses(change->written, claim->part)
                              : ada_has_member(change->cleared, claim->part.member) &&
                                    ada_is_aimed_at(change, claim->part);
}

/* To clear the object is to start it anew, which sets neither the tag nor a variant. */
static bool sets_tag(const ada_change *change, const ada_claim *claim) {
  if (!change->written.base)
    return callee_sets_tag(change, claim);
  return ada_is_aimed_at(change, claim->tag) && !clears_union(change, claim) &&
         !stores_other_tag(change, claim);
}

static bool may_set_tag(const ada_change *change, const ada_claim *claim) {
  ada_change as_written = *change;
  as_written.is_unproved = false;
  return callee_sets_tag(change, claim) ||
         (ada_may_change(&as_written, claim->tag) && !stores_other_tag(change, claim));
}

/* A union with no tag is also filled by a function of the unit that is given it. */
static bool stores_payload(const ada_change *change, const ada_claim *claim) {
  if (!change->written.base)
    return !claim->tag.base && change->is_seen && ada_any_points_into(change->given, claim->part) &&
           ada_is_aimed_at(change, claim->part);
  return ada_is_aimed_at(change, claim->part) && !clears_union(change, claim) &&
         !ada_same_region(change->written, claim->tag);
}

static bool may_store_payload(const ada_change *change, const ada_claim *claim) {
  return stores_payload(change, claim) ||
         (ada_is_aimed_at(change, claim->part) && !ada_is_aimed_at(change, claim->tag));
}

static bool has_effect(const ada_change *change, const ada_claim *claim, unsigned effects) {
  return (effects & ADA_SETS_TAG && sets_tag(change, claim)) ||
         (effects & ADA_MAY_SET_TAG && may_set_tag(change, claim)) ||
         (effects & ADA_STORES_PAYLOAD && stores_payload(change, claim)) ||
         (effects & ADA_MAY_STORE_PAYLOAD && may_store_payload(change, claim)) ||
         (effects & ADA_CLEARS_UNION && clears_union(change, claim));
}

bool ada_is_anticipated(ada_analysis *analysis, ada_point point, const ada_claim *claim,
                        unsigned effects) {
  size_t count = analysis->graph->blocks.count;
  if (!analysis->queue)
    analysis->queue = ADA_NEW_ARRAY(ada_point, count + 1);
  ada_point *queue = analysis->queue;
  size_t search = ++analysis->searched;
  size_t length = 0;
  queue[length++] = point;
  for (size_t next = 0; next < length; next++) {
    const ada_block_state *state = &analysis->blocks[queue[next].block];
    if (++analysis->searched > MOST_PASSES * (count + analysis->change_count))
      return true;
    for (size_t i = queue[next].changes; i < state->changes.count; i++, analysis->searched++)
      if (has_effect(state->changes.items[i], claim, effects))
        return true;
    const ada_flow_block *block = &analysis->graph->blocks.items[queue[next].block];
    ADA_EACH (i, block->edges) {
      size_t target = block->edges.items[i].target;
      if (analysis->blocks[target].last_search == search ||
          (target <= queue[next].block && !(effects & ADA_IN_ANY_ITERATION)))
        continue;
      queue[length++] = (ada_point){target, 0};
      analysis->blocks[target].last_search = search;
    }
  }
  return false;
}

const ada_change *ada_last_change(const ada_analysis *analysis, const ada_claim *claim,
                                  ada_region bytes) {
  const ada_block_state *state = &analysis->blocks[analysis->block];
  size_t left = state->changes.count;
  for (int step = 0; step < MOST_STEPS_BACK && (left || state->has_first_edge); step++) {
    if (!left) {
      state = &analysis->blocks[state->from];
      left = state->changes.count;
      continue;
    }
    const ada_change *change = state->changes.items[--left];
    if (ada_is_aimed_at(change, claim->tag) ||
        (change->written.base && ada_is_aimed_at(change, bytes)))
      return change;
  }
  return NULL;
}
