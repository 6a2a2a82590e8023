#include "core/flow/verdicts/reliance.h"

#include "core/flow/verdicts/certain.h"

enum { MOST_LATE_USES = 256 };

/* A use of a variant after CALLEES. It has a finding if the former tag does not select it. */
typedef struct late_use {
  ada_region tag;
  uint64_t callees;
  ada_finding *finding;
  ada_location location;
} late_use;

static ADA_VECTOR(late_use) late_uses;

static uint64_t callees_since_test(const ada_facts *facts, const ada_claim *claim) {
  uint64_t callees = 0;
  for (size_t i = 0; i < facts->former_count; i++)
    if (ada_overlaps(facts->former[i].region, claim->tag))
      callees |= facts->former[i].callees;
  return callees;
}

/* After `if (v->kind != TEXT)`, a call may well be there to make it so. */
static bool select_one_member(const ada_claim *claim, ada_choices values) {
  const ada_variant *variant = ada_variant_selected_by(claim, values);
  return variant && variant->field;
}

/* The facts hold the former tags. */
static void judge(ada_analysis *analysis, ada_use use, late_use late, bool may_report) {
  ada_verdict verdict = ada_judge_by_discriminant(&analysis->evaluator, use.claim);
  if (!verdict.location || !select_one_member(use.claim, verdict.values))
    return;
  if (verdict.liveness == ADA_DEAD) {
    if (!may_report)
      return;
    late.finding = ada_find_dead(use.site, use.claim, verdict);
    if (use.site.kind != ADA_USE_READ)
      ada_defer_until_tag(analysis, use, verdict, late.finding);
  }
  ADA_PUSH(late_uses, late);
}

void ada_judge_by_former_tag(ada_analysis *analysis, ada_use use, ada_verdict verdict) {
  ada_facts *facts = &analysis->evaluator.facts;
  late_use late = {use.claim->tag, use.claim->self ? callees_since_test(facts, use.claim) : 0, NULL,
                   use.site.location};
  if (!late.callees || late_uses.count == MOST_LATE_USES)
    return;
  ada_saved_facts *before = ada_save_facts(facts);
  for (size_t i = 0; i < facts->former_count; i++)
    ada_set_cell(facts, (ada_cell){facts->former[i].region, facts->former[i].content, false});
  judge(analysis, use, late, verdict.liveness == ADA_UNDECIDED && !use.stores_zero);
  ada_restore_facts(facts, before);
}

void ada_settle_reliance(ada_analysis *analysis) {
  (void)analysis;
  ADA_EACH (i, late_uses) {
    late_use doubted = late_uses.items[i];
    for (size_t j = 0; doubted.finding && j < late_uses.count; j++) {
      late_use right = late_uses.items[j];
      if (right.finding || !ada_same_region(right.tag, doubted.tag) ||
          !(right.callees & doubted.callees))
        continue;
      doubted.callees &= ~right.callees;
      if (!doubted.callees)
        ada_add_note(doubted.finding, right.location,
                     "a call comes in between, but this use shows that it leaves the tag alone");
    }
    if (doubted.finding && doubted.callees)
      doubted.finding->is_withdrawn = true;
  }
  late_uses.items = NULL;
  late_uses.count = 0;
}
