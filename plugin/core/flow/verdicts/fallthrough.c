#include "core/flow/verdicts/fallthrough.h"

enum { MOST_LEADING_READS = 16 };

typedef struct leading_read {
  const ada_claim *claim;
  ada_location location;
} leading_read;

typedef ADA_VECTOR(leading_read) leading_reads;

static leading_reads *by_block;

void ada_start_leading_reads(ada_analysis *analysis) {
  by_block = ADA_NEW_ARRAY(leading_reads, analysis->graph->blocks.count);
}

static bool are_of_one_union(const ada_claim *a, const ada_claim *b) {
  return ada_same_region(a->part, b->part) && ada_variant_of(a)->part == ada_variant_of(b)->part;
}

static void add(leading_reads *reads, leading_read read) {
  ADA_EACH (i, *reads) {
    const ada_claim *known = reads->items[i].claim;
    if (are_of_one_union(known, read.claim) && ada_variant_of(known) == ada_variant_of(read.claim))
      return;
  }
  if (reads->count < MOST_LEADING_READS)
    ADA_PUSH(*reads, read);
}

void ada_note_leading_read(ada_analysis *analysis, const ada_claim *claim, ada_location location) {
  add(&by_block[analysis->block], (leading_read){claim, location});
}

void ada_end_leading_reads(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  leading_reads *reads = &by_block[analysis->block];
  /* Many functions that raise an error are not declared noreturn. Nobody takes their results. */
  bool may_not_return = change->escaped && !step->value;
  ADA_REMOVE_IF(
      leading_read, reads->items, reads->count, read,
      may_not_return || ada_may_change(change, read->claim->tag) ||
          (change->written.base ? ada_is_aimed_at : ada_may_change)(change, read->claim->part));
}

void ada_carry_leading_reads(ada_analysis *analysis, const ada_edge *edge) {
  if (edge->is_abnormal || analysis->graph->blocks.items[analysis->block].edges.count != 1)
    return;
  const leading_reads *reads = &by_block[analysis->block];
  ADA_EACH (i, *reads)
    add(&by_block[edge->target], reads->items[i]);
}

ada_verdict ada_judge_by_leading_reads(const ada_analysis *analysis, const ada_claim *claim) {
  const leading_reads *reads = &by_block[analysis->block];
  ADA_EACH (i, *reads) {
    leading_read read = reads->items[i];
    if (are_of_one_union(read.claim, claim) &&
        !ada_choices_meet(ada_variant_of(read.claim)->choices, ada_variant_of(claim)->choices))
      return (ada_verdict){ADA_DEAD, ADA_BY_READ, .other = read.claim->name,
                           .location = read.location};
  }
  return (ada_verdict){.liveness = ADA_UNDECIDED};
}
