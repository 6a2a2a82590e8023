#include "core/flow/state/models.h"

typedef bool region_test(const ada_change *change, ada_region region);

static bool hits_mark(region_test *hits, const ada_change *change, const ada_mark *mark) {
  return hits(change, mark->region) || (ada_part_of(mark) && hits(change, mark->tag));
}

static bool may_change_mark(const ada_change *change, const ada_mark *mark) {
  bool is_plain_store = change->written.base && !change->written.member && !change->members;
  return (is_plain_store && ada_may_alias(change->written, mark->region)) ||
         hits_mark(ada_may_change, change, mark);
}

static bool is_aimed_at_mark(const ada_change *change, const ada_mark *mark) {
  return hits_mark(ada_is_aimed_at, change, mark);
}

/* After `to->tag = from->tag`, the source holds the same whether or not it is the target. */
static bool stores_same(const ada_change *change, const ada_cell *cell) {
  return change->content == cell->content && cell->region.member &&
         change->written.member == cell->region.member;
}

typedef bool cell_test(const ada_facts *facts, const ada_change *change, ada_region region);

static bool may_change_cell(const ada_facts *facts, const ada_change *change, ada_region region) {
  (void)facts;
  return ada_may_change(change, region);
}

static bool has_way_to_cell(const ada_facts *facts, const ada_change *change, ada_region region) {
  return ada_may_change(change, region) && !ada_is_out_of_the_way(change, &facts->escaped, region);
}

static bool is_aimed_at_cell(const ada_facts *facts, const ada_change *change, ada_region region) {
  (void)facts;
  return ada_is_aimed_at(change, region);
}

static void invalidate(ada_facts *facts, const ada_change *change, cell_test *hits,
                       bool (*hits_a_mark)(const ada_change *, const ada_mark *)) {
  ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell,
                !stores_same(change, cell) && hits(facts, change, cell->region));
  ADA_REMOVE_IF(ada_former_tag, facts->former, facts->former_count, tag,
                change->written.base && hits(facts, change, tag->region));
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark,
                ada_needs_certainty(mark) && hits_a_mark(change, mark));
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].certainty == ADA_CERTAIN && hits_a_mark(change, &facts->marks[i]))
      facts->marks[i].certainty = ADA_POSSIBLE;
  ada_start_epoch(facts);
}

static void invalidate_aliases(ada_facts *facts, const ada_change *change) {
  invalidate(facts, change, may_change_cell, may_change_mark);
}

static void invalidate_by_ways(ada_facts *facts, const ada_change *change) {
  invalidate(facts, change, has_way_to_cell, may_change_mark);
}

/* A tag that a call may change is trusted until the program loads it again. */
static void invalidate_targets(ada_facts *facts, const ada_change *change) {
  if (change->written.base) {
    invalidate(facts, change, is_aimed_at_cell, is_aimed_at_mark);
  } else if (change->given.count) {
    for (ada_cell *cell = facts->cells; cell < facts->cells + facts->cell_count; cell++)
      cell->is_tentative |= cell->content->is_tag && ada_is_shared(cell->region) &&
                            ada_is_aimed_at(change, cell->region);
    ada_start_epoch(facts);
  }
}

/* The marks stay, so what was reported before a loop is not reported again in it. */
static void invalidate_all_but_pointers(ada_facts *facts) {
  facts->bound_count = 0;
  ada_start_epoch(facts);
  ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell,
                cell->content->value || cell->content->is_tag ||
                    !ada_may_be_pointer(cell->content));
}

const ada_memory_model ada_sound_model = {"sound", invalidate_aliases, ada_forget_changeable,
                                          .has_hidden_writes = true, .has_carried_writes = true};

const ada_memory_model ada_default_model = {"default",
                                            invalidate_by_ways,
                                            ada_forget_changeable,
                                            .uses_summaries = true,
                                            .has_former_tags = true,
                                            .has_hidden_writes = true,
                                            .has_carried_writes = true};

const ada_memory_model ada_optimistic_model = {"optimistic", invalidate_targets,
                                               invalidate_all_but_pointers, .uses_summaries = true,
                                               .has_only_used_tags = true};
