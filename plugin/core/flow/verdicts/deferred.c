#include "core/flow/verdicts/deferred.h"

#include "core/flow/verdicts/preconditions.h"

static ADA_VECTOR(ada_deferred) waiting;

void ada_defer(ada_analysis *analysis, ada_deferred deferred) {
  deferred.point = ada_now(analysis);
  deferred.point.changes += deferred.is_for_callee;
  ADA_PUSH(waiting, deferred);
}

static void withdraw(const ada_deferred *deferred) {
  if (deferred->finding)
    deferred->finding->is_withdrawn = true;
  if (deferred->use)
    ada_withdraw(deferred->use);
  if (deferred->needs_check)
    *deferred->needs_check = false;
}

/* A new object with no member chosen may be returned half made. */
static bool is_left_to_caller(const ada_analysis *analysis, const ada_deferred *deferred) {
  const ada_quantity *result = analysis->summary->result;
  return deferred->is_placeholder && result && !deferred->claim.part.base->is_entry &&
         ada_may_point_into(result, deferred->claim.part);
}

static void settle(ada_analysis *analysis, const ada_deferred *deferred) {
  if (is_left_to_caller(analysis, deferred) ||
      ada_is_anticipated(analysis, deferred->point, &deferred->claim, deferred->effects))
    withdraw(deferred);
  else if (deferred->precondition)
    ada_add_precondition(analysis, deferred->precondition);
  else if (deferred->finding)
    ada_report_once(deferred->finding, deferred->use);
}

/* Findings come first, in case the searches run out. */
static void settle_all(ada_analysis *analysis) {
  for (int has_finding = 1; has_finding >= 0; has_finding--)
    ADA_EACH (i, waiting)
      if ((waiting.items[i].finding != NULL) == has_finding)
        settle(analysis, &waiting.items[i]);
  waiting.count = 0;
}

const ada_checker ada_deferred_checker = {.finish = settle_all};
