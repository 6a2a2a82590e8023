#include "core/flow/overwrites.h"

#include "core/flow/suspicions.h"

enum { MOST_RECENT_STORES = 16 };

static bool may_read(ada_region read, ada_region stored) {
  if (!read.base)
    return ada_is_shared(stored);
  return ada_may_alias(read, stored) &&
         (read.base == stored.base || !read.member || read.member == stored.member);
}

void ada_note_reader(ada_analysis *analysis, ada_region region) {
  ADA_REMOVE_IF(ada_recent_store, analysis->recent_stores.items, analysis->recent_stores.count,
                store, may_read(region, store->region));
  ada_facts *facts = &analysis->machine.facts;
  for (size_t i = 0; i < facts->mark_count; i++)
    facts->marks[i].is_unread &= !(region.base ? ada_overlaps(region, facts->marks[i].region)
                                               : ada_is_shared(facts->marks[i].region));
}

static bool is_union_member(const ada_name *name) {
  return name->member && name->prefix->subtype->type->kind == ADA_UNION;
}

/* Overlays are meant to share their bytes, and so is a common prefix. */
static bool are_rivals(const ada_name *a, const ada_name *b) {
  const ada_field *field = a->field;
  if (a->prefix->subtype->type != b->prefix->subtype->type || a->member == b->member)
    return false;
  return !field || !b->field ||
         (field->role != ADA_OVERLAY && b->field->role != ADA_OVERLAY &&
          field->role != ADA_STORED_DISCRIMINANT && b->field->role != ADA_STORED_DISCRIMINANT);
}

/* In a plain union, to change part of a value through another member is a way to pun. In any,
   a constant may be there to fill what the next store leaves. */
static bool destroys(const ada_change *later, const ada_name *later_name,
                     ada_recent_store earlier) {
  bool is_filler = earlier.step->value && earlier.step->value->kind == ADA_T_CONSTANT;
  for (const ada_name *a = earlier.step->access->name; a->prefix; a = a->prefix)
    for (const ada_name *b = later_name; is_union_member(a) && b->prefix; b = b->prefix)
      if (is_union_member(b) && are_rivals(a, b))
        return (a->field && !is_filler) || ada_encloses(later->written, earlier.region);
  return false;
}

static void judge_overwritten(ada_analysis *analysis, const ada_step *step,
                              const ada_change *change) {
  const ada_access *access = step->access;
  bool is_named =
      access->name && !access->is_unchecked && !access->is_volatile && !access->owner.address;
  ADA_EACH (i, analysis->recent_stores) {
    ada_recent_store earlier = analysis->recent_stores.items[i];
    if (!is_named || !ada_overlaps(earlier.region, change->written) ||
        !destroys(change, access->name, earlier))
      continue;
    ada_finding *finding =
        ada_find(analysis->body, earlier.step->location, ADA_WARN_DEAD_WRITE,
                 "`%s` is written, but another member overwrites it before it can be read",
                 ada_member_path(earlier.step->access->name));
    ada_remark_on(finding, step->location, "`%s` is written here", ada_member_path(access->name));
  }
  ADA_REMOVE_IF(ada_recent_store, analysis->recent_stores.items, analysis->recent_stores.count,
                store,
                ada_overlaps(store->region, change->written) ||
                    (access->owner.address && store->region.base == change->written.base));
  if (is_named && step->kind == ADA_STEP_STORE && !step->stores_zero &&
      analysis->recent_stores.count < MOST_RECENT_STORES)
    ADA_PUSH(analysis->recent_stores, (ada_recent_store){step, change->written});
}

/* The variant of MARK was written, and now its tag has been. */
static void judge_retagged(ada_analysis *analysis, const ada_mark *mark, ada_location location) {
  const ada_claim *claim = mark->claims.items;
  ada_verdict verdict = ada_judge_by_discriminant(&analysis->machine, claim);
  if (verdict.kind != ADA_DEAD_BY_DISCRIMINANT ||
      !ada_selects_member(ada_variant_of(claim)->part, verdict.values))
    return;
  verdict.location = location;
  ada_finding *finding = ada_find_dead(
      (ada_spot){analysis->body, mark->location, ADA_USE_STORE, NULL, 0}, claim, verdict);
  ada_suspect(analysis, (ada_suspicion){*claim, ADA_OWN_STORE, .finding = finding});
}

void ada_store_and_judge(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  const ada_facts *facts = &analysis->machine.facts;
  ADA_VECTOR(ada_mark) waiting = {0};
  for (size_t i = 0; step->access->owner.address && i < facts->mark_count; i++) {
    const ada_mark *mark = &facts->marks[i];
    const ada_source *source = mark->is_unread ? mark->claims.items->flow->guard.source : NULL;
    if (source && !source->value && mark->certainty == ADA_CERTAIN &&
        ada_overlaps(mark->tag, change->written))
      ADA_PUSH(waiting, *mark);
  }
  judge_overwritten(analysis, step, change);
  ada_store_to(&analysis->machine, step, change);
  ADA_EACH (i, waiting)
    judge_retagged(analysis, &waiting.items[i], step->location);
}
