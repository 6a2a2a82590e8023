#include "core/flow/state/join.h"

#include "core/flow/values/algebra.h"
#include "core/flow/state/ranges.h"

#include <string.h>

/* A join widens a set with more ranges, or a long switch would take quadratic time. */
enum { MOST_JOINED_RANGES = 128, MOST_IMPLIED = 6 };

typedef struct join {
  ada_numbers *numbers;
  ada_member_set tags;
  const ada_facts *sides[2];
  ada_facts *joined;
  ada_quantity *selector;
} join;

static ada_choices widened_union(ada_choices a, ada_choices b) {
  if (a.items == b.items && a.count == b.count)
    return a;
  ada_choices both = ada_choices_union(a, b);
  if (both.count <= MOST_JOINED_RANGES)
    return both;
  return ada_choices_union(both, ada_choices_range(both.items[MOST_JOINED_RANGES - 1].low,
                                                   both.items[both.count - 1].high));
}

static bool is_bounded_if_loaded(const ada_facts *facts, const ada_quantity *quantity) {
  for (size_t i = 0; i < facts->bound_count; i++)
    if (facts->bounds[i].is_if_loaded &&
        ada_whole_of(facts->bounds[i].quantity) == ada_whole_of(quantity))
      return true;
  return false;
}

/* Bounds QUANTITY by what FIRST can be on the first side and SECOND on the second. */
static void join_values(join *both, ada_quantity *quantity, const ada_quantity *first,
                        const ada_quantity *second) {
  ada_evidence evidence = {0};
  ada_choices values = ada_evident_values(both->sides[1], second, &evidence);
  if (ada_choices_within(ada_all_values(quantity), values))
    return;
  values = widened_union(ada_evident_values(both->sides[0], first, &evidence), values);
  if (!ada_choices_within(ada_all_values(quantity), values))
    ada_set_bound(both->joined,
                  (ada_bound){quantity, values, NULL, evidence.location, evidence.is_masked,
                              is_bounded_if_loaded(both->sides[0], quantity) ||
                                  is_bounded_if_loaded(both->sides[1], quantity),
                              .is_by_join = quantity != first && quantity != second});
}

static bool are_identical(const ada_bound *a, const ada_bound *b) {
  return b && a->same_as == b->same_as && a->is_if_loaded == b->is_if_loaded &&
         a->values.count == b->values.count &&
         (a->values.items == b->values.items || ada_choices_equal(a->values, b->values));
}

static bool bounds_some_bits(const ada_facts *facts, const ada_quantity *quantity) {
  for (size_t i = 0; i < facts->bound_count; i++)
    if (ada_whole_of(facts->bounds[i].quantity) == ada_whole_of(quantity))
      return true;
  return false;
}

static bool is_null_under(const ada_facts *facts, const ada_quantity *pointer) {
  const ada_bound *bound = ada_bound_of(facts, pointer);
  ada_value value = bound ? ada_choices_single(bound->values) : pointer->value;
  return value && !mpz_sgn(value) && ada_may_be_pointer(pointer);
}

/* As after `while (p && p->tag != WANTED) p = p->next`. */
static bool cannot_be_loaded(const ada_facts *facts, const ada_bound *bound) {
  const ada_quantity *whole = ada_whole_of(bound->quantity);
  return !bound->same_as && whole->kind == ADA_T_LOAD && whole->is_tag &&
         is_null_under(facts, whole->left);
}

static void join_bounds(join *both) {
  for (int side = 0; side <= 1; side++)
    for (size_t i = 0; i < both->sides[side]->bound_count; i++) {
      const ada_bound *own = &both->sides[side]->bounds[i];
      const ada_bound *twin = ada_bound_of(both->sides[!side], own->quantity);
      if (side && twin)
        continue;
      if (are_identical(own, twin) && both->joined->bound_count < ADA_MOST_BOUNDS)
        both->joined->bounds[both->joined->bound_count++] = *own;
      else if (twin || bounds_some_bits(both->sides[!side], own->quantity))
        join_values(both, own->quantity, own->quantity, own->quantity);
      else if (cannot_be_loaded(both->sides[!side], own))
        ada_set_bound(both->joined, (ada_bound){own->quantity, own->values, NULL, own->location,
                                                own->is_masked, .is_if_loaded = true});
    }
}

/* The newest bounds that the join lost: first those that are relevant, then any. */
static ada_bounds lost_bounds(const join *both, int side, bool *has_relevant) {
  ada_bounds lost = {0};
  for (int is_relevant = 1; is_relevant >= 0; is_relevant--)
    for (size_t i = both->sides[side]->bound_count; i-- > 0 && lost.count < MOST_IMPLIED;) {
      const ada_bound *own = &both->sides[side]->bounds[i];
      if (ada_is_relevant(own->quantity) != is_relevant || own->is_if_loaded ||
          are_identical(own, ada_bound_of(both->sides[!side], own->quantity)))
        continue;
      ADA_PUSH(lost, *own);
      *has_relevant |= is_relevant;
    }
  return lost;
}

static ada_quantity *selector_of(join *both) {
  if (both->selector)
    return both->selector;
  ada_quantity *selector = both->selector = ada_fresh(1, false);
  selector->implied = ADA_NEW_ARRAY(ada_bounds, 2);
  for (int side = 0; side <= 1; side++) {
    selector->implied[side] = lost_bounds(both, side, &selector->matters);
    ADA_EACH (i, selector->implied[side]) {
      const ada_quantity *inner = selector->implied[side].items[i].quantity;
      selector->is_tag |= inner->is_tag;
      if (inner->implied || inner->kind == ADA_T_SELECT)
        selector->size += inner->size + 1;
    }
  }
  return selector;
}

static ada_quantity *join_contents(join *both, ada_quantity *first, ada_quantity *second) {
  /* `if (!p) return NULL;` returns P. */
  if (second->value && is_null_under(both->sides[1], second) &&
      is_null_under(both->sides[1], first))
    return first;
  if (first->value && is_null_under(both->sides[0], first) && is_null_under(both->sides[0], second))
    return second;
  bool is_worth_it = selector_of(both)->matters || first->is_tag || second->is_tag;
  ada_quantity *content = is_worth_it ? ada_either(both->numbers, both->selector, second, first)
                                      : ada_derived(first, second);
  join_values(both, content, first, second);
  return content;
}

static bool have_one_type(const ada_quantity *a, const ada_quantity *b) {
  return a->bits == b->bits && a->is_signed == b->is_signed;
}

static bool is_bounded(const ada_facts *facts, const ada_quantity *tag) {
  return tag->kind != ADA_T_LOAD || bounds_some_bits(facts, tag);
}

/* Whether a load of the cell on a path that lacks it would give the same, or cannot happen. */
static bool holds_without_cell(const ada_cell *cell, const ada_facts *facts) {
  const ada_quantity *content = cell->content;
  if (!cell->region.base->value && is_null_under(facts, cell->region.base))
    return true;
  return content->kind == ADA_T_LOAD && content->key == facts->epoch &&
         content->left == cell->region.base && content->number == cell->region.bit_offset;
}

/* POINTER is FIRST on one path and SECOND on the other, so it leads to the tag of either. */
static void join_designated_tags(join *both, ada_quantity *pointer, ada_quantity *first,
                                 ada_quantity *second) {
  ada_facts *joined = both->joined;
  ada_region object = ada_region_at(first, 0, 0);
  for (size_t i = 0; i < both->sides[0]->cell_count && joined->cell_count < ADA_MOST_CELLS; i++) {
    ada_cell cell = both->sides[0]->cells[i];
    if (cell.region.base != object.base || !ada_has_member(both->tags, cell.region.member))
      continue;
    int64_t offset = cell.region.bit_offset - object.bit_offset;
    const ada_cell *twin =
        ada_find_cell(both->sides[1], ada_region_at(second, offset, cell.region.bit_size));
    cell.region.base = pointer;
    cell.region.bit_offset = offset;
    if (!twin || twin->region.member != cell.region.member ||
        !have_one_type(cell.content, twin->content) || ada_find_cell(joined, cell.region) ||
        !(is_bounded(both->sides[0], cell.content) && is_bounded(both->sides[1], twin->content)))
      continue;
    cell.content = join_contents(both, cell.content, twin->content);
    cell.is_tentative |= twin->is_tentative;
    joined->cells[joined->cell_count++] = cell;
  }
}

static void join_cells(join *both) {
  ada_facts *joined = both->joined;
  ada_quantity *sources[ADA_MOST_CELLS][2] = {0};
  for (size_t i = 0; i < both->sides[0]->cell_count; i++) {
    ada_cell cell = both->sides[0]->cells[i];
    const ada_cell *twin = ada_find_cell(both->sides[1], cell.region);
    ada_quantity *a = cell.content;
    ada_quantity *b = twin ? twin->content : holds_without_cell(&cell, both->sides[1]) ? a : NULL;
    if (!b || !have_one_type(a, b))
      continue;
    if (a->value && b->value && mpz_cmp(a->value, b->value) == 0)
      b = a;
    /* Two cells that agree on each path agree after the join. */
    for (size_t j = 0; a != b && j < joined->cell_count; j++)
      if (sources[j][0] == a && sources[j][1] == b)
        cell.content = joined->cells[j].content;
    if (a != b && cell.content == a)
      cell.content = join_contents(both, a, b);
    cell.is_tentative |= twin && twin->is_tentative;
    sources[joined->cell_count][0] = a;
    sources[joined->cell_count][1] = b;
    joined->cells[joined->cell_count++] = cell;
  }
  size_t paired = joined->cell_count;
  for (size_t i = 0; i < both->sides[1]->cell_count && joined->cell_count < ADA_MOST_CELLS; i++) {
    const ada_cell *cell = &both->sides[1]->cells[i];
    if (holds_without_cell(cell, both->sides[0]) && !ada_find_cell(both->sides[0], cell->region))
      joined->cells[joined->cell_count++] = *cell;
  }
  for (size_t i = 0; i < paired; i++) {
    ada_quantity *content = joined->cells[i].content;
    if (content != sources[i][0] && content != sources[i][1] && ada_may_be_pointer(content))
      join_designated_tags(both, content, sources[i][0], sources[i][1]);
  }
}

static void join_marks(join *both, int side) {
  for (size_t i = 0; i < both->sides[side]->mark_count; i++) {
    ada_mark mark = both->sides[side]->marks[i];
    const ada_mark *twin = ada_find_mark(both->sides[!side], &mark);
    if (twin ? side : ada_needs_certainty(&mark))
      continue;
    bool is_certain = twin && mark.certainty == ADA_CERTAIN && twin->certainty == ADA_CERTAIN;
    bool is_stale = mark.certainty == ADA_STALE && (!twin || twin->certainty == ADA_STALE);
    mark.certainty = is_certain ? ADA_CERTAIN : is_stale ? ADA_STALE : ADA_POSSIBLE;
    mark.is_unread &= twin && twin->is_unread && twin->location == mark.location;
    if (twin)
      mark.choices = widened_union(mark.choices, twin->choices);
    ada_set_mark(both->joined, mark);
  }
}

/* A path that has made no call still has the tag in its cell. */
static void join_former_tags(join *both, int side) {
  for (size_t i = 0; i < both->sides[side]->former_count; i++) {
    ada_former_tag tag = both->sides[side]->former[i];
    const ada_former_tag *twin = ada_find_former_tag(both->sides[!side], tag.region);
    const ada_cell *cell = ada_find_cell(both->sides[!side], tag.region);
    tag.callees |= twin ? twin->callees : 0;
    if (twin ? twin->content == tag.content : cell && cell->content == tag.content)
      ada_add_former_tag(both->joined, tag);
  }
}

static void join_escaped(ada_facts *joined, const ada_escaped *other) {
  if (other->count > ADA_MOST_ESCAPED)
    joined->escaped.count = other->count;
  for (size_t i = 0; other->count <= ADA_MOST_ESCAPED && i < other->count; i++)
    ada_escape(joined, other->items[i]);
}

void ada_join_facts(ada_numbers *numbers, ada_member_set tags, ada_facts *facts,
                    const ada_facts *other) {
  ada_facts joined;
  ada_forget_all(&joined);
  join both = {numbers, tags, {facts, other}, &joined, NULL};
  joined.epoch = facts->epoch;
  if (facts->epoch != other->epoch)
    ada_start_epoch(&joined);
  joined.escaped = facts->escaped;
  join_escaped(&joined, &other->escaped);
  join_bounds(&both);
  join_cells(&both);
  join_marks(&both, 0);
  join_marks(&both, 1);
  join_former_tags(&both, 0);
  join_former_tags(&both, 1);
  ada_copy_facts(facts, &joined);
}

void ada_join_bounds(ada_facts *facts, const ada_facts *other) {
  ada_facts joined;
  ada_forget_all(&joined);
  join_bounds(&(join){NULL, NULL, {facts, other}, &joined, NULL});
  facts->bound_count = joined.bound_count;
  memcpy(facts->bounds, joined.bounds, joined.bound_count * sizeof(ada_bound));
}
