#include "core/flow/verdicts/candidate_facts.h"

#include "core/flow/state/ranges.h"
#include "core/flow/values/algebra.h"
#include "core/flow/values/patterns.h"

enum { MOST_RANGES = 128 };

const ada_cell *ada_cell_of_candidate(const ada_facts *facts, ada_region part,
                                      const ada_candidate *candidate) {
  if (candidate->is_remote) {
    const ada_cell *pointer =
        ada_find_cell(facts, ada_region_at(part.base, part.bit_offset + candidate->pointer_offset,
                                           8 * (int64_t)ada_host.pointer_bytes));
    if (!pointer)
      return NULL;
    part = ada_region_at(pointer->content, 0, 0);
  }
  const ada_cell *cell =
      ada_find_cell(facts, ada_region_at(part.base, part.bit_offset + candidate->bit_offset,
                                         candidate->storage_bits));
  return cell && cell->content->bits && cell->content->bits <= 64 ? cell : NULL;
}

/* As after `flags |= BIT` or `flags &= ~BIT`. */
static ada_pattern known_bits(ada_evaluator *evaluator, ada_quantity *content) {
  ada_pattern pattern = {0, 0};
  for (unsigned i = 0; i < content->bits; i++) {
    const ada_quantity *slice = ada_slice(&evaluator->numbers, content, UINT64_C(1) << i);
    ada_value bit = ada_choices_single(ada_evident_values(&evaluator->facts, slice, NULL));
    pattern.known |= (uint64_t)(bit != NULL) << i;
    pattern.ones |= bit ? ada_value_bits(bit) : 0;
  }
  return pattern;
}

static void add(ada_fact_list *list, const ada_subject *subject, ada_fact fact,
                ada_location location) {
  const ada_candidate *candidate = &subject->candidates.items[fact.candidate];
  fact.mask &= ada_all_bits_of(candidate);
  fact.values = ada_choices_shift(fact.values, ada_value_of(0), candidate->bits, false);
  if (!fact.mask || !fact.values.count || fact.values.count > MOST_RANGES ||
      ada_choices_within(ada_choices_of_width(candidate->bits, false), fact.values))
    return;
  ADA_PUSH(*list, fact);
  ada_note_mention(candidate->number, location);
}

static bool is_made_by_bits(const ada_quantity *content) {
  while (content->kind == ADA_T_CAST)
    content = content->left;
  return content->kind == ADA_T_OR || content->kind == ADA_T_SLICE;
}

void ada_add_facts(ada_fact_list *list, ada_evaluator *evaluator, const ada_subject *subject,
                   size_t index, ada_quantity *content) {
  const ada_facts *facts = &evaluator->facts;
  ada_evidence evidence = {0};
  content = ada_resolved(facts, content);
  ada_choices values = ada_possible_values(facts, content, &evidence);
  const ada_bound *own = ada_bound_of(facts, content);
  if (content->value || ada_choices_single(values) || (evidence.location && !evidence.is_masked) ||
      (own && !own->same_as))
    add(list, subject,
        (ada_fact){index, UINT64_MAX, values, content->value ? ADA_ASSIGNED : ADA_TESTED,
                   evidence.is_masked},
        evidence.location);
  if (ada_choices_single(values))
    return;
  for (size_t i = 0; i < facts->bound_count; i++) {
    const ada_quantity *slice = facts->bounds[i].quantity;
    if (slice->kind == ADA_T_SLICE && slice->left == content)
      add(list, subject,
          (ada_fact){index, slice->mask, ada_possible_values(facts, slice, NULL), ADA_TESTED,
                     false},
          facts->bounds[i].location);
  }
  if (is_made_by_bits(content)) {
    ada_pattern pattern = known_bits(evaluator, content);
    add(list, subject,
        (ada_fact){index, pattern.known, ada_only(ada_value_of_unsigned(pattern.ones)),
                   ADA_ASSIGNED, false},
        content->location);
  }
}
