#include "core/flow/verdicts/fallthrough.h"

#include "core/flow/state/conditions.h"
#include "core/inference/strays.h"

enum { MOST_LEADING_READS = 16 };

typedef struct leading_read {
  const ada_claim *claim;
  ada_location location;
  bool is_write;
} leading_read;

typedef ADA_VECTOR(leading_read) leading_reads;

static leading_reads *by_block;
static ada_bounds *tests_by_block;

void ada_start_leading_reads(ada_analysis *analysis) {
  by_block = ADA_NEW_ARRAY(leading_reads, analysis->graph->blocks.count);
  tests_by_block = ADA_NEW_ARRAY(ada_bounds, analysis->graph->blocks.count);
}

static void add(leading_reads *reads, leading_read read) {
  ADA_EACH (i, *reads) {
    const ada_claim *known = reads->items[i].claim;
    if (ada_are_of_one_union(known, read.claim) &&
        ada_variant_of(known) == ada_variant_of(read.claim))
      return;
  }
  if (reads->count < MOST_LEADING_READS)
    ADA_PUSH(*reads, read);
}

void ada_note_leading_read(ada_analysis *analysis, const ada_claim *claim, ada_location location) {
  add(&by_block[analysis->block], (leading_read){claim, location, false});
}

void ada_note_leading_write(ada_analysis *analysis, const ada_step *step,
                            const ada_change *change) {
  for (size_t i = 0; step->kind == ADA_STEP_STORE && !step->stores_zero && i < change->claims.count;
       i++)
    add(&by_block[analysis->block], (leading_read){&change->claims.items[i], step->location, true});
}

/* What was written may be replaced through any alias. */
static bool ends(const ada_change *change, const leading_read *read) {
  ada_region part = read->claim->part;
  if (ada_may_change(change, read->claim->tag))
    return true;
  if (!change->written.base)
    return ada_may_change(change, part);
  bool may_name_part = !change->written.member || change->claims.count;
  return ada_is_aimed_at(change, part) ||
         (read->is_write && may_name_part && ada_may_alias(change->written, part));
}

void ada_end_leading_reads(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  leading_reads *reads = &by_block[analysis->block];
  /* Many functions that raise an error are not declared noreturn. Nobody takes their results. */
  bool may_not_return = change->escaped && !step->value;
  if (may_not_return)
    tests_by_block[analysis->block].count = 0;
  ADA_REMOVE_IF(leading_read, reads->items, reads->count, read,
                may_not_return || ends(change, read));
}

static void add_test(size_t block, ada_bound test) {
  if (tests_by_block[block].count < MOST_LEADING_READS)
    ADA_PUSH(tests_by_block[block], test);
}

/* A switch often leaves out the values that cannot occur, so only an `if` counts. */
static void carry_leading_tests(ada_analysis *analysis, const ada_edge *edge) {
  size_t edge_count = analysis->graph->blocks.items[analysis->block].edges.count;
  for (size_t i = 0; edge_count == 1 && i < tests_by_block[analysis->block].count; i++)
    add_test(edge->target, tests_by_block[analysis->block].items[i]);
  if (edge_count != 2 || !edge->condition || edge->condition->bits != 1)
    return;
  ada_quantity *condition = ada_evaluate(&analysis->evaluator, edge->condition);
  if (condition->is_tag)
    add_test(edge->target, (ada_bound){condition, edge->values, .location = edge->location});
}

void ada_carry_leading_reads(ada_analysis *analysis, const ada_edge *edge) {
  if (!edge->is_abnormal)
    carry_leading_tests(analysis, edge);
  if (edge->is_abnormal || analysis->graph->blocks.items[analysis->block].edges.count != 1)
    return;
  const leading_reads *reads = &by_block[analysis->block];
  ADA_EACH (i, *reads)
    add(&by_block[edge->target], reads->items[i]);
}

static ada_verdict judge_by_leading_tests(ada_analysis *analysis, const ada_claim *claim) {
  ada_evaluator *evaluator = &analysis->evaluator;
  ada_bounds tests = tests_by_block[analysis->block];
  const ada_quantity *tag = tests.count ? ada_discriminant_of(evaluator, claim) : NULL;
  /* If the paths set the tag, the test was of something else, which may go with it. */
  for (size_t i = 0; tag && tag->kind != ADA_T_SELECT && i < tests.count; i++) {
    ada_saved_facts *before = ada_save_facts(&evaluator->facts);
    ada_verdict verdict = {.liveness = ADA_UNDECIDED};
    if (ada_assume_bounds(&evaluator->facts, (ada_bounds){tests.items + i, 1}))
      verdict = ada_judge_by_discriminant(evaluator, claim);
    ada_restore_facts(&evaluator->facts, before);
    if (verdict.liveness == ADA_DEAD && ada_selects_member(claim, verdict.values)) {
      verdict.ground = ADA_BY_LEADING_TEST;
      return verdict;
    }
  }
  return (ada_verdict){.liveness = ADA_UNDECIDED};
}

ada_verdict ada_judge_by_leading_reads(ada_analysis *analysis, const ada_claim *claim) {
  const leading_reads *reads = &by_block[analysis->block];
  ADA_EACH (i, *reads) {
    leading_read read = reads->items[i];
    if (ada_are_of_one_union(read.claim, claim) &&
        !ada_may_be_live_together(ada_variant_of(claim)->part, ada_variant_of(read.claim)->choices,
                                  ada_variant_of(claim)->choices))
      return (ada_verdict){ADA_DEAD, read.is_write ? ADA_BY_WRITE : ADA_BY_READ,
                           .other = read.claim->name, .location = read.location};
  }
  return judge_by_leading_tests(analysis, claim);
}
