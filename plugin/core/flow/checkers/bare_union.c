/* The warning `bare-union`: the two rules that need no tag, for unions with no annotation. Two
   members are read on one path, or one overwrites another before anything can read it. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/verdicts/fallthrough.h"
#include "core/flow/verdicts/overwrites.h"
#include "core/flow/verdicts/uses.h"
#include "core/model/bare.h"

#include <string.h>

/* Such a field is there to look at other members: their bytes, their address or their header. */
static bool is_view(const ada_leaf_place *leaf) {
  return leaf->is_in_array || ada_is_void_pointer(leaf->type) || ada_is_record(leaf->type) ||
         strchr(leaf->kinships, ADA_SHARED) != strrchr(leaf->kinships, ADA_SHARED);
}

/* A number is read as its bits or its parts on purpose, and a pointer as one to a header. */
static bool are_rivals(const ada_leaf_place *a, const ada_leaf_place *b, bool are_whole_members) {
  if (a->bit_offset >= b->bit_offset + b->bit_size || b->bit_offset >= a->bit_offset + a->bit_size)
    return false;
  if (a->type->kind == ADA_POINTER && b->type->kind == ADA_POINTER)
    return !are_whole_members && !ada_same_type(a->type, b->type);
  return a->type->kind == ADA_POINTER || b->type->kind == ADA_POINTER ||
         (a->type->kind == ADA_FLOAT && b->type->kind == ADA_FLOAT && a->bit_size != b->bit_size);
}

/* The guard of OTHER for the same union as CLAIM's. */
static const ada_guard *guard_beside(const ada_claim *claim, ada_guards others) {
  ADA_EACH (i, others)
    if (others.items[i].variant->part == ada_variant_of(claim)->part)
      return &others.items[i];
  return NULL;
}

static bool contradicts(const ada_claim *claim, const ada_leaf_place *own, const ada_name *other) {
  const ada_guard *guard = guard_beside(claim, ada_bare_guards_of(other));
  return guard && are_rivals(own, ada_place_in(*guard, other),
                             claim->name->prefix == claim->flow->guard.object &&
                                 other->prefix == guard->object);
}

static bool judge(ada_analysis *analysis, ada_use use) {
  const ada_claim *claim = use.claim;
  const ada_leaf_place *leaf = ada_place_in(claim->flow->guard, claim->name);
  if (is_view(leaf))
    return false;
  ada_verdict verdict = ada_judge(&analysis->evaluator, claim);
  if (verdict.liveness == ADA_UNDECIDED)
    verdict = ada_judge_by_leading_reads(analysis, claim);
  if (verdict.liveness == ADA_UNDECIDED) {
    ada_mark_read(&analysis->evaluator, claim, use.site.location);
    ada_note_leading_read(analysis, claim, use.site.location);
  }
  if (!ada_is_dead_by(verdict, ADA_BY_READ) || !contradicts(claim, leaf, verdict.other))
    return false;
  ada_find_dead(use.site, claim, verdict)->warning = ADA_WARN_BARE_UNION;
  return true;
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  ada_judge_access(analysis, step, lvalue, 1 << ADA_USE_READ, judge);
  ada_note_access(analysis, step, lvalue);
}

static void before_call(ada_analysis *analysis, ada_invocation *invocation) {
  ada_note_call(analysis, invocation);
}

static void before_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  ada_end_leading_reads(analysis, step, change);
  if (step->access)
    ada_judge_overwritten(analysis, step, change, ADA_WARN_BARE_UNION);
}

const ada_checker ada_bare_union_checker = {&ada_default_model,
                                            ADA_BARE_UNIONS,
                                            .start = ada_start_leading_reads,
                                            .enter_block = ada_forget_stores,
                                            .before_access = before_access,
                                            .before_call = before_call,
                                            .before_change = before_change,
                                            .follow_edge = ada_carry_leading_reads};
