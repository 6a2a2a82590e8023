#include "core/flow/engine/history.h"

#include "core/flow/ir/shape.h"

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

static bool is_assigned_in(const ada_graph *graph, const ada_loop *loop, const ada_term *address) {
  if (!address || address->kind != ADA_T_VARIABLE || address->variable->is_temporary)
    return false;
  ADA_EACH (i, loop->body) {
    const ada_flow_block *block = &graph->blocks.items[loop->body.items[i]];
    ADA_EACH (j, block->steps)
      if (block->steps.items[j].variable == address->variable)
        return true;
  }
  return false;
}

/* The innermost loop around BLOCK, if each of its iterations has another object for the claim. */
static const ada_loop *loop_over_objects(ada_analysis *analysis, size_t block,
                                         const ada_claim *claim) {
  const ada_graph *graph = analysis->graph;
  for (size_t head = block + 1; claim->flow && head-- > 0 && block - head < MOST_STEPS_BACK;) {
    const ada_loop *loop = &graph->loops[head];
    if (loop->body.count && block <= loop->body.items[loop->body.count - 1]) {
      analysis->searched += loop->body.count;
      return is_assigned_in(graph, loop, claim->flow->object.address) ? loop : NULL;
    }
  }
  return NULL;
}

typedef struct search {
  ada_analysis *analysis;
  const ada_claim *claim;
  unsigned effects;
  size_t number, length;
  const ada_loop *over_objects;
  bool is_later_iteration;
} search;

/* In a later iteration the claim's pointer means another object, which a call that is given nothing
   to write has fetched. */
static bool is_for_next_object(const search *state, size_t block, const ada_change *change) {
  const ada_loop *loop = state->over_objects;
  if (!loop || block < loop->body.items[0] || block > loop->body.items[loop->body.count - 1])
    return false;
  return change->written.base
             ? state->is_later_iteration && change->written.base == state->claim->part.base
             : !change->is_seen && !change->given.count;
}

static bool finds_effect(const search *state, ada_point point) {
  ada_analysis *analysis = state->analysis;
  const ada_block_state *block = &analysis->blocks[point.block];
  if (++analysis->searched > MOST_PASSES * (analysis->graph->blocks.count + analysis->change_count))
    return true;
  for (size_t i = point.changes; i < block->changes.count; i++, analysis->searched++)
    if (has_effect(block->changes.items[i], state->claim, state->effects) &&
        !is_for_next_object(state, point.block, block->changes.items[i]))
      return true;
  return false;
}

static void add_successors(search *state, size_t block) {
  ada_analysis *analysis = state->analysis;
  ADA_EACH (i, analysis->graph->blocks.items[block].edges) {
    size_t target = analysis->graph->blocks.items[block].edges.items[i].target;
    if (analysis->blocks[target].last_search == state->number ||
        (target <= block && !state->is_later_iteration))
      continue;
    analysis->queue[state->length++] = (ada_point){target, 0};
    analysis->blocks[target].last_search = state->number;
  }
}

/* It first stays in this iteration of any loop, and then goes on by the back edges. */
bool ada_is_anticipated(ada_analysis *analysis, ada_point point, const ada_claim *claim,
                        unsigned effects) {
  if (!analysis->queue)
    analysis->queue = ADA_NEW_ARRAY(ada_point, analysis->graph->blocks.count + 1);
  search state = {analysis, claim, effects, ++analysis->searched, .length = 1};
  state.over_objects = loop_over_objects(analysis, point.block, claim);
  analysis->queue[0] = point;
  for (size_t next = 0; next < state.length; next++) {
    if (finds_effect(&state, analysis->queue[next]))
      return true;
    add_successors(&state, analysis->queue[next].block);
  }
  size_t searched = state.length;
  state.is_later_iteration = true;
  for (size_t next = 0; effects & ADA_IN_ANY_ITERATION && next < state.length; next++) {
    if (next >= searched && finds_effect(&state, analysis->queue[next]))
      return true;
    add_successors(&state, analysis->queue[next].block);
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
