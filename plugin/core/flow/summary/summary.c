#include "core/flow/summary/summary.h"

enum { MOST_BOUNDS = 12, MOST_CELLS = 6 };

static ada_bounds bounds_for(const ada_facts *facts, bool with_joins) {
  ada_bounds bounds = {0};
  for (size_t i = facts->bound_count; i-- > 0 && bounds.count < MOST_BOUNDS;) {
    const ada_bound *bound = &facts->bounds[i];
    if (bound->is_if_loaded && bound->quantity->is_entry)
      continue;
    if ((bound->quantity->is_entry && (!bound->same_as || bound->same_as->is_entry)) ||
        (with_joins && bound->quantity->is_tag))
      ADA_PUSH(bounds, *bound);
  }
  return bounds;
}

ada_bounds ada_entry_bounds(const ada_facts *facts) {
  return bounds_for(facts, false);
}

static bool is_unchanged(const ada_cell *cell) {
  const ada_quantity *content = cell->content;
  return content->kind == ADA_T_LOAD && content->is_entry && content->left == cell->region.base &&
         content->number == cell->region.bit_offset;
}

bool ada_may_point_into(const ada_quantity *pointer, ada_region region) {
  if (pointer->kind == ADA_T_SELECT && pointer != region.base)
    return ada_may_point_into(pointer->left, region) || ada_may_point_into(pointer->right, region);
  return region.base == (pointer->kind == ADA_T_ADDRESS ? pointer->left : pointer);
}

static bool outlives_call(ada_region region, const ada_quantity *result) {
  if (result && ada_may_point_into(result, region))
    return true;
  return region.base->root ? region.base->root->is_global : region.base->is_entry;
}

/* One region for each parameter, which grows to hold them all. */
static void add_retagged(ada_summary *summary, ada_region region) {
  if (region.base->kind != ADA_T_PARAMETER)
    return;
  ADA_EACH (i, summary->retagged)
    if (summary->retagged.items[i].base == region.base) {
      summary->retagged.items[i] = ada_span_of(summary->retagged.items[i], region);
      return;
    }
  ADA_PUSH(summary->retagged, region);
}

void ada_note_retagging(ada_summary *summary, const ada_change *change, ada_member_set tags) {
  if (change->written.base &&
      (ada_has_member(tags, change->written.member) || ada_share_member(tags, change->members)))
    add_retagged(summary, change->written);
  ADA_EACH (i, change->retagged)
    add_retagged(summary, change->retagged.items[i]);
}

/* A caller may read what its callee has filled, and only then set the tag. */
static bool has_filled(const ada_facts *facts, const ada_quantity *object) {
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].kind != ADA_MARK_READ && facts->marks[i].region.base == object)
      return true;
  return false;
}

static void add_tag(ada_summary *summary, const ada_facts *facts, const ada_cell *tag) {
  if (!is_unchanged(tag) && summary->cells.count < MOST_CELLS)
    ADA_PUSH(summary->cells, *tag);
  else if (is_unchanged(tag) && summary->kept.count < MOST_CELLS &&
           !has_filled(facts, tag->region.base))
    ADA_PUSH(summary->kept, tag->region);
}

void ada_summarize(ada_summary *summary, const ada_facts *facts, ada_quantity *result,
                   ada_member_set tags) {
  summary->returns = true;
  summary->result = result;
  summary->bounds = bounds_for(facts, true);
  summary->escaped = facts->escaped;
  for (size_t i = 0; i < facts->cell_count; i++) {
    const ada_cell *cell = &facts->cells[i];
    if (ada_has_member(tags, cell->region.member) && outlives_call(cell->region, result))
      add_tag(summary, facts, cell);
  }
}
