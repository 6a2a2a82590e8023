#include "core/flow/run_on.h"

enum { MOST_LEADING_READS = 16 };

static bool are_of_one_union(const ada_claim *a, const ada_claim *b) {
  return ada_same_region(a->part, b->part) && ada_variant_of(a)->part == ada_variant_of(b)->part;
}

static void add(ada_block_state *state, ada_leading_read read) {
  ADA_EACH (i, state->leading_reads) {
    const ada_claim *known = state->leading_reads.items[i].claim;
    if (are_of_one_union(known, read.claim) && ada_variant_of(known) == ada_variant_of(read.claim))
      return;
  }
  if (state->leading_reads.count < MOST_LEADING_READS)
    ADA_PUSH(state->leading_reads, read);
}

void ada_note_leading_read(ada_analysis *analysis, const ada_claim *claim, ada_location location) {
  add(&analysis->blocks[analysis->block], (ada_leading_read){claim, location});
}

void ada_end_leading_reads(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  ada_block_state *state = &analysis->blocks[analysis->block];
  /* Many functions that raise an error are not declared noreturn. Nobody takes their results. */
  bool may_not_return = change->handed_out && !step->value;
  ADA_REMOVE_IF(
      ada_leading_read, state->leading_reads.items, state->leading_reads.count, read,
      may_not_return || ada_may_change(change, read->claim->tag) ||
          (change->written.base ? ada_is_aimed_at : ada_may_change)(change, read->claim->part));
}

void ada_lead_into(ada_analysis *analysis, size_t block) {
  const ada_block_state *state = &analysis->blocks[analysis->block];
  ADA_EACH (i, state->leading_reads)
    add(&analysis->blocks[block], state->leading_reads.items[i]);
}

ada_verdict ada_judge_by_leading_reads(const ada_analysis *analysis, const ada_claim *claim) {
  const ada_block_state *state = &analysis->blocks[analysis->block];
  ADA_EACH (i, state->leading_reads) {
    ada_leading_read read = state->leading_reads.items[i];
    if (are_of_one_union(read.claim, claim) &&
        !ada_choices_meet(ada_variant_of(read.claim)->choices, ada_variant_of(claim)->choices))
      return (ada_verdict){ADA_DEAD_BY_READ, .other = read.claim->name, .location = read.location};
  }
  return (ada_verdict){.kind = ADA_UNDECIDED};
}
