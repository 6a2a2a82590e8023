#include "core/flow/verdicts/overwrites.h"

#include "core/flow/verdicts/findings.h"
#include "core/inference/strays.h"

enum { MOST_RECENT_STORES = 16 };

static ada_recent_stores recent_stores;

ada_recent_stores ada_unread_stores(void) {
  return recent_stores;
}

static bool may_read(ada_region read, ada_region stored) {
  if (!read.base)
    return ada_is_shared(stored);
  return ada_may_alias(read, stored) &&
         (read.base == stored.base || !read.member || read.member == stored.member);
}

/* A step may read REGION, or anything shared if that has no base. */
static void note_reader(ada_analysis *analysis, ada_region region) {
  ADA_REMOVE_IF(ada_recent_store, recent_stores.items, recent_stores.count, store,
                may_read(region, store->region));
  ada_facts *facts = &analysis->evaluator.facts;
  for (size_t i = 0; i < facts->mark_count; i++)
    facts->marks[i].is_unread &= !(region.base ? ada_overlaps(region, facts->marks[i].region)
                                               : ada_is_shared(facts->marks[i].region));
}

static bool is_union_member(const ada_name *name) {
  return name->member && name->prefix->subtype->type->kind == ADA_UNION;
}

static bool are_usable_together(const ada_variant *a, const ada_variant *b) {
  return a && b && (a->reach || b->reach) &&
         ada_may_be_live_together(a->part, ada_reach_of(a)->choices, ada_reach_of(b)->choices);
}

/* Overlays are meant to share their bytes, and so is a common prefix. */
static bool are_rivals(const ada_name *a, const ada_name *b) {
  const ada_field *field = a->field;
  if (a->prefix->subtype->type != b->prefix->subtype->type || a->member == b->member)
    return false;
  return !field || !b->field ||
         (!are_usable_together(field->variant, b->field->variant) && field->role != ADA_OVERLAY &&
          b->field->role != ADA_OVERLAY && field->role != ADA_STORED_DISCRIMINANT &&
          b->field->role != ADA_STORED_DISCRIMINANT);
}

bool ada_stores_constant(const ada_step *store) {
  return store->value && store->value->kind == ADA_T_CONSTANT;
}

/* In a plain union, to change part of a value through another member is a way to pun. In any,
   a constant may be there to fill what the next store leaves. */
static bool destroys(const ada_change *later, const ada_name *later_name,
                     ada_recent_store earlier) {
  for (const ada_name *a = earlier.step->access->name; a->prefix; a = a->prefix)
    for (const ada_name *b = later_name; is_union_member(a) && b->prefix; b = b->prefix)
      if (is_union_member(b) && are_rivals(a, b))
        return (a->field && !ada_stores_constant(earlier.step)) ||
               ada_encloses(later->written, earlier.region);
  return false;
}

/* With no tag that proves either, two variants are filled side by side. */
static const ada_claim *displaced_by(const ada_change *later, ada_recent_store earlier) {
  for (size_t i = 0; later->is_unproved && earlier.is_unproved && i < earlier.claims.count; i++)
    ADA_EACH (j, later->claims) {
      const ada_claim *first = &earlier.claims.items[i];
      const ada_variant *own = ada_variant_of(first);
      const ada_variant *other = ada_variant_of(&later->claims.items[j]);
      if (ada_are_of_one_union(first, &later->claims.items[j]) &&
          !ada_may_be_live_together(own->part, own->choices, other->choices))
        return first;
    }
  return NULL;
}

void ada_judge_displaced(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  for (size_t i = 0; step->kind == ADA_STEP_STORE && !step->stores_zero && i < recent_stores.count;
       i++) {
    ada_recent_store earlier = recent_stores.items[i];
    const ada_claim *claim = displaced_by(change, earlier);
    if (!claim || ada_overlaps(earlier.region, change->written))
      continue;
    ada_finding *finding =
        ada_find(analysis->body, earlier.step->location, ADA_WARN_DEAD_WRITE,
                 "`%s` is written, but another variant is written before it can be read",
                 ada_member_path(claim->name));
    ada_add_note(finding, step->location, "`%s` is written here",
                 ada_member_path(step->access->name));
    finding->stray =
        ada_new_stray(claim->flow->guard, claim->name, step->access->name, analysis->body->name,
                      earlier.step->location, earlier.step->location);
    return;
  }
}

void ada_judge_overwritten(ada_analysis *analysis, const ada_step *step, const ada_change *change,
                           ada_warning warning) {
  const ada_access *access = step->access;
  bool is_named =
      access->name && !access->is_unchecked && !access->is_volatile && !access->owner.address;
  ADA_EACH (i, recent_stores) {
    ada_recent_store earlier = recent_stores.items[i];
    if (!is_named || !ada_overlaps(earlier.region, change->written) ||
        !destroys(change, access->name, earlier))
      continue;
    ada_finding *finding =
        ada_find(analysis->body, earlier.step->location, warning,
                 "`%s` is written, but another member overwrites it before it can be read",
                 ada_member_path(earlier.step->access->name));
    ada_add_note(finding, step->location, "`%s` is written here", ada_member_path(access->name));
    if (earlier.claims.count)
      finding->stray = ada_new_stray(earlier.claims.items[earlier.claims.count - 1].flow->guard,
                                     earlier.step->access->name, access->name, analysis->body->name,
                                     earlier.step->location, earlier.step->location);
  }
  ADA_REMOVE_IF(ada_recent_store, recent_stores.items, recent_stores.count, store,
                ada_overlaps(store->region, change->written) ||
                    (access->owner.address && store->region.base == change->written.base));
  if (is_named && step->kind == ADA_STEP_STORE && !step->stores_zero &&
      recent_stores.count < MOST_RECENT_STORES)
    ADA_PUSH(recent_stores,
             (ada_recent_store){step, change->written, change->claims, change->is_unproved});
}

void ada_forget_stores(ada_analysis *analysis) {
  (void)analysis;
  recent_stores.count = 0;
}

void ada_note_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  if (ada_is_use(step) && !ada_is_store(step))
    note_reader(analysis, lvalue->region);
}

void ada_note_call(ada_analysis *analysis, const ada_invocation *invocation) {
  if (!invocation->call->is_const && !invocation->call->is_allocation)
    note_reader(analysis, (ada_region){0});
}
