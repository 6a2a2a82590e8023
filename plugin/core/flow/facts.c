#include "core/flow/facts.h"

#include <stdlib.h>
#include <string.h>

/* A join widens a set with more ranges, or a long switch would take quadratic time. */
enum { MOST_JOINED_RANGES = 64 };

struct ada_saved_facts {
  size_t cell_count, bound_count, mark_count;
  unsigned char items[];
};

void ada_forget_all(ada_facts *facts) {
  facts->cell_count = facts->bound_count = facts->mark_count = 0;
}

void ada_forget_changeable(ada_facts *facts) {
  facts->cell_count = facts->bound_count = 0;
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, mark, mark->is_blank);
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].certainty == ADA_CERTAIN)
      facts->marks[i].certainty = ADA_POSSIBLE;
}

void ada_copy_facts(ada_facts *to, const ada_facts *from) {
  memcpy(to->cells, from->cells, (to->cell_count = from->cell_count) * sizeof(ada_cell));
  memcpy(to->bounds, from->bounds, (to->bound_count = from->bound_count) * sizeof(ada_bound));
  memcpy(to->marks, from->marks, (to->mark_count = from->mark_count) * sizeof(ada_mark));
}

ada_saved_facts *ada_save_facts(const ada_facts *facts) {
  size_t cells = facts->cell_count * sizeof(ada_cell);
  size_t bounds = facts->bound_count * sizeof(ada_bound);
  size_t marks = facts->mark_count * sizeof(ada_mark);
  ada_saved_facts *saved = ada_allocate_alone(sizeof *saved + cells + bounds + marks);
  *saved = (ada_saved_facts){facts->cell_count, facts->bound_count, facts->mark_count};
  memcpy(saved->items, facts->cells, cells);
  memcpy(saved->items + cells, facts->bounds, bounds);
  memcpy(saved->items + cells + bounds, facts->marks, marks);
  return saved;
}

void ada_restore_facts(ada_facts *facts, ada_saved_facts *saved) {
  size_t cells = (facts->cell_count = saved->cell_count) * sizeof(ada_cell);
  size_t bounds = (facts->bound_count = saved->bound_count) * sizeof(ada_bound);
  size_t marks = (facts->mark_count = saved->mark_count) * sizeof(ada_mark);
  memcpy(facts->cells, saved->items, cells);
  memcpy(facts->bounds, saved->items + cells, bounds);
  memcpy(facts->marks, saved->items + cells + bounds, marks);
  free(saved);
}

static const ada_cell *find_cell(const ada_facts *facts, ada_region region) {
  for (size_t i = facts->cell_count; i-- > 0;)
    if (ada_same_region(facts->cells[i].region, region))
      return &facts->cells[i];
  return NULL;
}

static const ada_cell *least_useful_cell(const ada_facts *facts) {
  for (size_t i = 0; i < facts->cell_count / 2; i++)
    if (!facts->cells[i].content->matters)
      return &facts->cells[i];
  return facts->cells;
}

/* The most recently used cell comes last. */
void ada_set_content(ada_facts *facts, ada_region region, ada_quantity *content) {
  const ada_cell *old = find_cell(facts, region);
  if (!old && facts->cell_count == ADA_MOST_CELLS)
    old = least_useful_cell(facts);
  if (old) {
    size_t index = (size_t)(old - facts->cells);
    memmove(&facts->cells[index], old + 1, (--facts->cell_count - index) * sizeof *old);
  }
  facts->cells[facts->cell_count++] = (ada_cell){region, content};
}

ada_quantity *ada_content_of(ada_facts *facts, ada_region region) {
  const ada_cell *cell = find_cell(facts, region);
  ada_quantity *content = cell ? cell->content : NULL;
  if (cell)
    ada_set_content(facts, cell->region, content);
  return content;
}

const ada_bound *ada_bound_of(const ada_facts *facts, const ada_quantity *quantity) {
  for (size_t i = 0; quantity->matters && i < facts->bound_count; i++)
    if (facts->bounds[i].quantity == quantity)
      return &facts->bounds[i];
  return NULL;
}

/* Whether a later load can yield the quantity again. */
static bool is_held(const ada_facts *facts, const ada_quantity *quantity) {
  for (size_t i = 0; i < facts->cell_count; i++)
    if (facts->cells[i].content == quantity && facts->cells[i].region.is_member)
      return true;
  return false;
}

void ada_set_bound(ada_facts *facts, ada_bound bound) {
  const ada_bound *old = ada_bound_of(facts, bound.quantity);
  for (size_t i = 0; !old && facts->bound_count == ADA_MOST_BOUNDS; i++)
    if (i == ADA_MOST_BOUNDS / 2 || !is_held(facts, facts->bounds[i].quantity))
      old = &facts->bounds[i % (ADA_MOST_BOUNDS / 2)];
  ADA_REMOVE_IF(ada_bound, facts->bounds, facts->bound_count, item, item == old);
  ada_set_matters(bound.quantity);
  facts->bounds[facts->bound_count++] = bound;
}

static bool same_mark(const ada_mark *a, const ada_mark *b) {
  return a->part == b->part && a->is_blank == b->is_blank && a->within.count == b->within.count &&
         ada_same_region(a->region, b->region);
}

static const ada_mark *find_mark(const ada_facts *facts, const ada_mark *like) {
  for (size_t i = 0; i < facts->mark_count; i++)
    if (same_mark(&facts->marks[i], like))
      return &facts->marks[i];
  return NULL;
}

void ada_set_mark(ada_facts *facts, ada_mark mark) {
  const ada_mark *old = find_mark(facts, &mark);
  if (!old && facts->mark_count == ADA_MOST_MARKS) {
    /* The mark excused reads that the discriminant would condemn, so that goes too. */
    old = facts->marks;
    ADA_REMOVE_IF(ada_cell, facts->cells, facts->cell_count, cell,
                  cell->region.base == old->region.base);
  }
  ADA_REMOVE_IF(ada_mark, facts->marks, facts->mark_count, item, item == old);
  facts->marks[facts->mark_count++] = mark;
}

static ada_choices widened_union(ada_choices a, ada_choices b) {
  if (a.items == b.items && a.count == b.count)
    return a;
  ada_choices both = ada_choices_union(a, b);
  return both.count <= MOST_JOINED_RANGES
             ? both
             : ada_choices_range(both.items[0].low, both.items[both.count - 1].high);
}

/* Bounds QUANTITY in JOINED by what A can be in FACTS and B in OTHER. */
static void join_values(ada_facts *joined, ada_quantity *quantity, const ada_facts *facts,
                        const ada_quantity *a, const ada_facts *other, const ada_quantity *b) {
  ada_location location = 0;
  ada_choices values = ada_possible_values(other, b, &location);
  values = widened_union(ada_possible_values(facts, a, &location), values);
  if (!ada_choices_within(ada_choices_of_width(quantity->bits, quantity->is_signed), values))
    ada_set_bound(joined, (ada_bound){quantity, values, NULL, location});
}

static void join_bounds(ada_facts *joined, const ada_facts *facts, const ada_facts *other) {
  for (size_t i = 0; i < facts->bound_count; i++) {
    const ada_bound *a = &facts->bounds[i];
    const ada_bound *b = ada_bound_of(other, a->quantity);
    if (b && a->same_as == b->same_as && a->values.items == b->values.items)
      joined->bounds[joined->bound_count++] = *a;
    else if (b)
      join_values(joined, a->quantity, facts, a->quantity, other, a->quantity);
  }
}

static void join_cells(ada_facts *joined, const ada_facts *facts, const ada_facts *other) {
  const ada_quantity *sources[ADA_MOST_CELLS][2];
  for (size_t i = 0; i < facts->cell_count; i++) {
    ada_cell cell = facts->cells[i];
    const ada_cell *twin = find_cell(other, cell.region);
    const ada_quantity *a = cell.content;
    const ada_quantity *b = twin ? twin->content : NULL;
    if (!b || a->bits != b->bits || a->is_signed != b->is_signed)
      continue;
    /* Two cells that agree on each path agree after the join. */
    for (size_t j = 0; a != b && j < joined->cell_count; j++)
      if (sources[j][0] == a && sources[j][1] == b)
        cell.content = joined->cells[j].content;
    if (a != b && cell.content == a) {
      cell.content = ada_fresh(a->bits, a->is_signed);
      cell.content->loaded_from = cell.region.base;
      join_values(joined, cell.content, facts, a, other, b);
    }
    sources[joined->cell_count][0] = a;
    sources[joined->cell_count][1] = b;
    joined->cells[joined->cell_count++] = cell;
  }
}

/* Adds the marks of FROM. Those that OTHER shares are added only if WITH_SHARED. */
static void join_marks(ada_facts *joined, const ada_facts *from, const ada_facts *other,
                       bool with_shared) {
  for (size_t i = 0; i < from->mark_count; i++) {
    ada_mark mark = from->marks[i];
    const ada_mark *twin = find_mark(other, &mark);
    if (twin ? !with_shared : mark.is_blank)
      continue;
    bool is_certain = twin && mark.certainty == ADA_CERTAIN && twin->certainty == ADA_CERTAIN;
    bool is_stale = mark.certainty == ADA_STALE && (!twin || twin->certainty == ADA_STALE);
    mark.certainty = is_certain ? ADA_CERTAIN : is_stale ? ADA_STALE : ADA_POSSIBLE;
    if (twin)
      mark.choices = widened_union(mark.choices, twin->choices);
    ada_set_mark(joined, mark);
  }
}

void ada_join_facts(ada_facts *facts, const ada_facts *other) {
  ada_facts joined;
  ada_forget_all(&joined);
  join_bounds(&joined, facts, other);
  join_cells(&joined, facts, other);
  join_marks(&joined, facts, other, true);
  join_marks(&joined, other, facts, false);
  ada_copy_facts(facts, &joined);
}
