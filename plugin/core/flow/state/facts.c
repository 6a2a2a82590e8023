#include "core/flow/state/facts.h"

#include <stdlib.h>
#include <string.h>

enum { HEAD_BYTES = offsetof(ada_facts, cells) };

void ada_forget_all(ada_facts *facts) {
  facts->cell_count = facts->bound_count = facts->mark_count = facts->escaped.count = 0;
  facts->former_count = 0;
  facts->epoch = 0;
}

void ada_start_epoch(ada_facts *facts) {
  static uintptr_t last;
  facts->epoch = ++last;
}

const ada_variant_part *ada_part_of(const ada_mark *mark) {
  return mark->kind == ADA_MARK_WRITTEN || mark->kind == ADA_MARK_READ
             ? mark->claims.items->flow->guard.variant->part
             : NULL;
}

bool ada_needs_certainty(const ada_mark *mark) {
  return mark->kind == ADA_MARK_BLANK || mark->kind == ADA_MARK_READ;
}

void ada_forget_changeable(ada_facts *facts) {
  facts->cell_count = facts->bound_count = facts->former_count = 0;
  ada_start_epoch(facts);
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark, ada_needs_certainty(mark));
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].certainty == ADA_CERTAIN)
      facts->marks[i].certainty = ADA_POSSIBLE;
}

void ada_copy_facts(ada_facts *to, const ada_facts *from) {
  memcpy(to, from, HEAD_BYTES + from->cell_count * sizeof(ada_cell));
  memcpy(to->bounds, from->bounds, from->bound_count * sizeof(ada_bound));
  memcpy(to->marks, from->marks, from->mark_count * sizeof(ada_mark));
}

ada_saved_facts *ada_save_facts(const ada_facts *facts) {
  size_t cells = HEAD_BYTES + facts->cell_count * sizeof(ada_cell);
  size_t bounds = facts->bound_count * sizeof(ada_bound);
  size_t marks = facts->mark_count * sizeof(ada_mark);
  unsigned char *saved = ada_allocate_alone(cells + bounds + marks);
  memcpy(saved, facts, cells);
  memcpy(saved + cells, facts->bounds, bounds);
  memcpy(saved + cells + bounds, facts->marks, marks);
  return (ada_saved_facts *)saved;
}

void ada_restore_facts(ada_facts *facts, ada_saved_facts *saved) {
  const unsigned char *bytes = (const unsigned char *)saved;
  memcpy(facts, bytes, HEAD_BYTES);
  size_t cells = facts->cell_count * sizeof(ada_cell);
  size_t bounds = facts->bound_count * sizeof(ada_bound);
  memcpy(facts->cells, bytes + HEAD_BYTES, cells);
  memcpy(facts->bounds, bytes + HEAD_BYTES + cells, bounds);
  memcpy(facts->marks, bytes + HEAD_BYTES + cells + bounds, facts->mark_count * sizeof(ada_mark));
  free(saved);
}

const ada_cell *ada_find_cell(const ada_facts *facts, ada_region region) {
  for (size_t i = facts->cell_count; i-- > 0;)
    if (facts->cells[i].region.base == region.base &&
        ada_same_region(facts->cells[i].region, region))
      return &facts->cells[i];
  return NULL;
}

static const ada_cell *least_useful_cell(const ada_facts *facts) {
  for (size_t i = 0; i < facts->cell_count / 2; i++)
    if (!facts->cells[i].content->matters && !facts->cells[i].content->is_tag)
      return &facts->cells[i];
  return facts->cells;
}

/* The most recently used cell comes last. */
void ada_set_cell(ada_facts *facts, ada_cell cell) {
  const ada_cell *old = ada_find_cell(facts, cell.region);
  if (!old && facts->cell_count == ADA_MOST_CELLS)
    old = least_useful_cell(facts);
  if (old) {
    size_t index = (size_t)(old - facts->cells);
    memmove(&facts->cells[index], old + 1, (--facts->cell_count - index) * sizeof *old);
  }
  facts->cells[facts->cell_count++] = cell;
}

const ada_bound *ada_bound_of(const ada_facts *facts, const ada_quantity *quantity) {
  for (size_t i = 0; quantity->matters && i < facts->bound_count; i++)
    if (facts->bounds[i].quantity == quantity)
      return &facts->bounds[i];
  return NULL;
}

void ada_set_bound(ada_facts *facts, ada_bound bound) {
  const ada_bound *old = ada_bound_of(facts, bound.quantity);
  for (size_t i = 0; !old && facts->bound_count == ADA_MOST_BOUNDS; i++)
    if (i == ADA_MOST_BOUNDS / 2 || !facts->bounds[i].quantity->is_tag)
      old = &facts->bounds[i % (ADA_MOST_BOUNDS / 2)];
  if (old)
    ADA_REMOVE_IF(ada_bound, facts->bounds, facts->bound_count, item, item == old);
  ada_set_matters(bound.quantity);
  facts->bounds[facts->bound_count++] = bound;
}

const ada_mark *ada_find_mark(const ada_facts *facts, const ada_mark *like) {
  for (size_t i = 0; i < facts->mark_count; i++) {
    const ada_mark *mark = &facts->marks[i];
    if (mark->kind == like->kind && ada_same_region(mark->region, like->region) &&
        mark->claims.count == like->claims.count && ada_part_of(mark) == ada_part_of(like))
      return mark;
  }
  return NULL;
}

static const ada_mark *least_useful_mark(const ada_facts *facts) {
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].certainty != ADA_CERTAIN)
      return &facts->marks[i];
  return facts->marks;
}

void ada_set_mark(ada_facts *facts, ada_mark mark) {
  const ada_mark *old = ada_find_mark(facts, &mark);
  if (!old && facts->mark_count == ADA_MOST_MARKS) {
    /* The mark made reads right that the discriminant would call wrong, so that goes too. */
    old = least_useful_mark(facts);
    ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell,
                  cell->region.base == old->region.base);
    ada_start_epoch(facts);
  }
  if (old)
    ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, item, item == old);
  facts->marks[facts->mark_count++] = mark;
}

void ada_escape(ada_facts *facts, const ada_quantity *pointer) {
  ada_escaped *all = &facts->escaped;
  if (pointer->value || pointer->is_exposed || all->count > ADA_MOST_ESCAPED)
    return;
  for (size_t i = 0; i < all->count; i++)
    if (all->items[i] == pointer ||
        (pointer->kind == ADA_T_ADDRESS && all->items[i]->kind == ADA_T_ADDRESS &&
         all->items[i]->left == pointer->left && all->items[i]->number == pointer->number &&
         all->items[i]->mask == pointer->mask))
      return;
  if (all->count++ < ADA_MOST_ESCAPED)
    all->items[all->count - 1] = pointer;
}

const ada_former_tag *ada_find_former_tag(const ada_facts *facts, ada_region region) {
  for (size_t i = 0; i < facts->former_count; i++)
    if (ada_same_region(facts->former[i].region, region))
      return &facts->former[i];
  return NULL;
}

void ada_add_former_tag(ada_facts *facts, ada_former_tag tag) {
  if (ada_find_former_tag(facts, tag.region))
    return;
  if (facts->former_count == ADA_MOST_FORMER_TAGS)
    memmove(facts->former, facts->former + 1, --facts->former_count * sizeof tag);
  facts->former[facts->former_count++] = tag;
}
