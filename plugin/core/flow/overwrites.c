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

static bool is_of_constant(const ada_step *store) {
  return store->value && store->value->kind == ADA_T_CONSTANT;
}

/* In a plain union, to change part of a value through another member is a way to pun. In any,
   a constant may be there to fill what the next store leaves. */
static bool destroys(const ada_change *later, const ada_name *later_name,
                     ada_recent_store earlier) {
  for (const ada_name *a = earlier.step->access->name; a->prefix; a = a->prefix)
    for (const ada_name *b = later_name; is_union_member(a) && b->prefix; b = b->prefix)
      if (is_union_member(b) && are_rivals(a, b))
        return (a->field && !is_of_constant(earlier.step)) ||
               ada_encloses(later->written, earlier.region);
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
    ADA_PUSH(analysis->recent_stores, (ada_recent_store){step, change->written, change->claims});
}

typedef struct unread_write {
  const ada_claim *claim;
  ada_location location;
} unread_write;

typedef ADA_VECTOR(unread_write) unread_writes;

static void add_if_tagged_by(unread_writes *all, ada_region tag, unread_write write) {
  const ada_source *source = write.claim->flow->guard.source;
  if (source && !source->value && ada_overlaps(write.claim->tag, tag))
    ADA_PUSH(*all, write);
}

/* A store to the live variant leaves no mark. If it is of a constant, it may be tidying up. */
static unread_writes writes_under(const ada_analysis *analysis, ada_region tag) {
  const ada_facts *facts = &analysis->machine.facts;
  unread_writes all = {0};
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].is_unread && facts->marks[i].certainty == ADA_CERTAIN)
      add_if_tagged_by(&all, tag,
                       (unread_write){facts->marks[i].claims.items, facts->marks[i].location});
  for (size_t i = analysis->recent_stores.count; !all.count && i-- > 0;) {
    ada_recent_store store = analysis->recent_stores.items[i];
    for (size_t j = 0; !is_of_constant(store.step) && j < store.claims.count; j++)
      add_if_tagged_by(&all, tag, (unread_write){&store.claims.items[j], store.step->location});
  }
  return all;
}

/* A variant was written, and now its tag has been. */
static void judge_retagged(ada_analysis *analysis, unread_write write, ada_location location) {
  const ada_claim *claim = write.claim;
  ada_verdict verdict = ada_judge_by_discriminant(&analysis->machine, claim);
  if (verdict.kind != ADA_DEAD_BY_DISCRIMINANT ||
      !ada_selects_member(ada_variant_of(claim)->part, verdict.values))
    return;
  verdict.location = location;
  ada_finding *finding = ada_find_dead(
      (ada_spot){analysis->body, write.location, ADA_USE_STORE, .may_write = true}, claim, verdict);
  ada_suspect(analysis, (ada_suspicion){*claim, ADA_OWN_STORE, .finding = finding});
}

void ada_store_and_judge(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  unread_writes waiting =
      step->access->owner.address ? writes_under(analysis, change->written) : (unread_writes){0};
  judge_overwritten(analysis, step, change);
  ada_store_to(&analysis->machine, step, change);
  ADA_EACH (i, waiting)
    judge_retagged(analysis, waiting.items[i], step->location);
}
