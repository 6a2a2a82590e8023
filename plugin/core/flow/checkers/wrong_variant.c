/* The warning `wrong-variant`: a dead variant is read, or its address is passed on. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/verdicts/certain.h"
#include "core/flow/verdicts/fallthrough.h"
#include "core/flow/verdicts/old_payload.h"
#include "core/flow/verdicts/reliance.h"

/* An address may be for writing, so no earlier access makes it wrong, and an earlier read does not
   make it right. */
static ada_verdict verdict_on(ada_evaluator *evaluator, ada_use use) {
  ada_verdict verdict = ada_judge(evaluator, use.claim);
  bool is_by_access = verdict.ground == ADA_BY_READ || ada_is_dead_by(verdict, ADA_BY_WRITE);
  return use.site.kind == ADA_USE_ADDRESS && is_by_access
             ? ada_judge_by_discriminant(evaluator, use.claim)
             : verdict;
}

static void report(ada_analysis *analysis, ada_use use, ada_verdict verdict, ada_old_payload old) {
  ada_finding *finding = ada_report_dead(use, verdict);
  if (finding && old == ADA_TO_CONVERT && !use.site.may_write)
    ada_defer(analysis,
              (ada_deferred){*use.claim, ADA_CONVERTS, finding, .is_for_callee = use.precondition});
  else if (use.site.kind == ADA_USE_ADDRESS)
    ada_defer_until_tag(analysis, use, verdict, finding);
}

static bool judge(ada_analysis *analysis, ada_use use) {
  ada_verdict verdict = verdict_on(&analysis->evaluator, use);
  bool is_sure_read = use.site.kind == ADA_USE_READ && ada_is_unconditional(use);
  if (is_sure_read && verdict.liveness == ADA_UNDECIDED &&
      !(use.precondition && use.precondition->is_late))
    verdict = ada_judge_by_leading_reads(analysis, use.claim);
  ada_judge_by_former_tag(analysis, use, verdict);
  ada_old_payload old = ada_old_payload_in(analysis, use.claim, use.bytes, verdict);
  if (verdict.liveness == ADA_DEAD && old != ADA_TO_RELEASE) {
    report(analysis, use, verdict, old);
    return true;
  }
  ada_accept(analysis, use, verdict);
  if (is_sure_read && verdict.liveness == ADA_UNDECIDED)
    ada_mark_read(&analysis->evaluator, use.claim, use.site.location);
  if (is_sure_read &&
      (verdict.liveness == ADA_UNDECIDED || ada_is_live_by(verdict, ADA_BY_DISCRIMINANT)))
    ada_note_leading_read(analysis, use.claim, use.site.location);
  return false;
}

static bool judge_use(ada_analysis *analysis, ada_use use) {
  return ada_judge_certainly(analysis, use, verdict_on, judge);
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  ada_judge_access(analysis, step, lvalue, ADA_OTHER_USES, judge_use);
}

static void before_call(ada_analysis *analysis, ada_invocation *invocation) {
  ada_judge_call(analysis, invocation, ADA_OTHER_USES, judge_use);
}

const ada_checker ada_wrong_variant_checker = {&ada_default_model,
                                               .start = ada_start_leading_reads,
                                               .before_access = before_access,
                                               .before_call = before_call,
                                               .before_change = ada_end_leading_reads,
                                               .after_change = ada_note_leading_write,
                                               .follow_edge = ada_carry_leading_reads,
                                               .finish = ada_settle_reliance};
