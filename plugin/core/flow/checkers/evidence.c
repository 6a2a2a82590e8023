/* `observe`: notes what is known of each candidate tag where a member of a bare union is used. C
   often sets the tag last, so a write stays open until its function has done so or has ended. */
#include "core/base/suppressions.h"
#include "core/flow/checkers/checkers.h"
#include "core/flow/state/conditions.h"
#include "core/flow/verdicts/candidate_facts.h"
#include "core/flow/verdicts/uses.h"

#include <string.h>

enum { MOST_OPEN_WRITES = 24 };

/* One use, for one subject. A set of candidates has a bit for each. */
typedef struct sighting {
  ada_subject *subject;
  ada_observation *observation;
  ada_use use;
  ada_fact_list later;
  uint64_t retagged, assigned;
  ada_precondition *left; /* for the callers, unless this function sets a candidate */
  ADA_VECTOR(ada_precondition *) by_parameter;
} sighting;

typedef struct open_write {
  sighting *sighting;
  uint64_t closed, touched; /* on this path, and in this block */
  bool has_called;          /* since it was touched */
} open_write;
typedef ADA_VECTOR(open_write) open_writes;

/* What a precondition of this checker stands for. */
typedef struct deferral {
  const char *function;
  ada_subject *subject; /* if the claim's dynamic value goes to one of its candidates */
  size_t candidate;
} deferral;

static ADA_VECTOR(sighting *) sightings;
static open_writes *by_block;

static deferral *deferral_of(const ada_deferred_use *use) {
  return use ? use->context : NULL;
}

static uint64_t bit_of(size_t candidate) {
  return UINT64_C(1) << candidate;
}

static const char *function_of(const ada_analysis *analysis, ada_use use) {
  return use.precondition ? deferral_of(use.precondition->use)->function : analysis->body->name;
}

static ada_precondition *deferred(ada_analysis *analysis, ada_use use, deferral what) {
  ada_precondition *left = ada_leave_to_callers(analysis, use);
  if (!left || left->is_optional)
    return NULL;
  ada_deferred_use *own = ADA_NEW(ada_deferred_use);
  *own = *left->use;
  what.function = function_of(analysis, use);
  own->context = memcpy(ADA_NEW(deferral), &what, sizeof what);
  left->use = own;
  return left;
}

static bool is_from_parameter(const ada_quantity *content) {
  while (content->kind == ADA_T_CAST || content->kind == ADA_T_SLICE)
    content = content->left;
  return content->kind == ADA_T_PARAMETER;
}

/* In `n->kind = kind; n->u.pair.left = left`, only the callers know the tag. */
static void learn(ada_analysis *analysis, sighting *seen, ada_fact_list *facts, size_t index,
                  ada_quantity *content) {
  ada_add_facts(facts, &analysis->evaluator, seen->subject, index, content);
  if (!is_from_parameter(content))
    return;
  ada_claim claim = *seen->use.claim;
  ada_use use = seen->use;
  claim.dynamic = content;
  use.claim = &claim;
  ada_precondition *left = deferred(analysis, use, (deferral){NULL, seen->subject, index});
  if (left)
    ADA_PUSH(seen->by_parameter, left);
}

static sighting *new_sighting(const ada_analysis *analysis, ada_subject *subject, ada_use use) {
  sighting *seen = ADA_NEW(sighting);
  ada_location location = use.precondition ? use.site.access : use.site.location;
  *seen = (sighting){subject,
                     ada_new_observation(use.claim->flow->guard, use.claim->name, location,
                                         function_of(analysis, use)),
                     .use = use};
  seen->observation->is_store = use.site.may_write;
  ADA_PUSH(sightings, seen);
  return seen;
}

static bool has_been_written(const ada_facts *facts, ada_region part) {
  for (size_t i = 0; i < facts->mark_count; i++)
    if (facts->marks[i].certainty == ADA_CERTAIN && ada_overlaps(facts->marks[i].region, part))
      return true;
  return false;
}

/* Under a tag that was just assigned, a read may be of the old value, and a zero may only clear. */
static void look_at_candidates(ada_analysis *analysis, sighting *seen) {
  const ada_facts *facts = &analysis->evaluator.facts;
  ada_use use = seen->use;
  ADA_EACH (i, seen->subject->candidates) {
    const ada_cell *cell =
        ada_cell_of_candidate(facts, use.claim->part, &seen->subject->candidates.items[i]);
    bool is_assigned =
        cell && cell->content->kind != ADA_T_LOAD && cell->content->kind != ADA_T_UNKNOWN;
    if (!cell ||
        (is_assigned && (use.stores_zero || (!use.site.may_write && !use.claim->part.base->root &&
                                             !has_been_written(facts, use.claim->part)))))
      continue;
    seen->assigned |= is_assigned ? bit_of(i) : 0;
    learn(analysis, seen, &seen->observation->facts, i, cell->content);
  }
}

static bool is_replaced_by(const open_write *write, const ada_claim *claim) {
  const ada_claim *own = write->sighting->use.claim;
  return ada_are_of_one_union(own, claim) && ada_variant_of(own) != ada_variant_of(claim);
}

/* In `u.a = 1; kind = B; u.b = 2`, the tag goes with the second write. */
static void end_other_writes(open_writes *writes, const ada_claim *claim) {
  ADA_EACH (i, *writes) {
    open_write write = writes->items[i];
    if (is_replaced_by(&write, claim) && !write.has_called)
      write.sighting->retagged &= ~(write.touched & write.sighting->assigned);
  }
  ADA_REMOVE_IF(open_write, writes->items, writes->count, write, is_replaced_by(write, claim));
}

static void add_write(open_writes *writes, open_write write) {
  ADA_EACH (i, *writes)
    if (writes->items[i].sighting == write.sighting) {
      writes->items[i].closed &= write.closed;
      return;
    }
  if (writes->count == MOST_OPEN_WRITES)
    memmove(writes->items, writes->items + 1, --writes->count * sizeof write);
  ADA_PUSH(*writes, write);
}

static bool observe(ada_analysis *analysis, ada_use use) {
  const deferral *given = deferral_of(ada_callees_use(use));
  if (analysis->body->is_suppressed || ada_is_line_suppressed(use.site.location))
    return false;
  if (given && given->subject) {
    sighting *seen = new_sighting(analysis, given->subject, use);
    learn(analysis, seen, &seen->observation->facts, given->candidate, use.claim->dynamic);
    return false;
  }
  if (use.site.kind == ADA_USE_STORE)
    end_other_writes(&by_block[analysis->block], use.claim);
  ada_subjects subjects = ada_subjects_of(use.claim->flow->guard);
  ADA_EACH (i, subjects) {
    sighting *seen = new_sighting(analysis, subjects.items[i], use);
    look_at_candidates(analysis, seen);
    seen->left =
        i + 1 < subjects.count || use.stores_zero ? NULL : deferred(analysis, use, (deferral){0});
    if (use.site.may_write)
      add_write(&by_block[analysis->block], (open_write){.sighting = seen});
  }
  return false;
}

/* As things stand where the callee gets there, if this call is sure to. */
static bool observe_callees_use(ada_analysis *analysis, ada_use use) {
  ada_facts *facts = &analysis->evaluator.facts;
  ada_saved_facts *before = ada_save_facts(facts);
  if (ada_assume_bounds(facts, use.precondition->bounds) &&
      ada_assume_bounds(facts, use.precondition->conditions))
    observe(analysis, use);
  ada_restore_facts(facts, before);
  return false;
}

static void start(ada_analysis *analysis) {
  sightings.count = 0;
  by_block = ADA_NEW_ARRAY(open_writes, analysis->graph->blocks.count);
}

/* As in `return is_short(s) ? s->u.inside : s->u.outside`.  */
static void before_step(ada_analysis *analysis, const ada_step *step) {
  const ada_term *value = step->value;
  if (!value || value->kind != ADA_T_ADDRESS || !value->access->guards.count ||
      (step->variable && step->variable->is_temporary) || analysis->body->is_suppressed ||
      value->access->is_unchecked || ada_is_line_suppressed(step->location))
    return;
  ada_lvalue target = ada_lvalue_of(&analysis->evaluator, value->access);
  for (size_t i = target.inherited; i < target.claims.count; i++) {
    ada_use use = {{analysis->body, step->location, .kind = ADA_USE_ADDRESS},
                   .claim = &target.claims.items[i]};
    ada_subjects subjects = ada_subjects_of(use.claim->flow->guard);
    ADA_EACH (j, subjects) {
      sighting *seen = new_sighting(analysis, subjects.items[j], use);
      look_at_candidates(analysis, seen);
      ADA_EACH (k, seen->observation->facts)
        seen->observation->facts.items[k].origin = ADA_GUESSED;
    }
  }
}

static void before_access(ada_analysis *analysis, const ada_step *step, const ada_lvalue *lvalue) {
  if (ada_has_member(analysis->run->tags, step->access->member))
    ada_note_mention(step->access->member, step->location);
  ada_judge_access(analysis, step, lvalue, ADA_STORES | ADA_OTHER_USES, observe);
}

static void before_call(ada_analysis *analysis, ada_invocation *invocation) {
  open_writes *writes = &by_block[analysis->block];
  ada_quantities actuals = {invocation->actuals, invocation->call->actuals.count};
  ADA_EACH (i, *writes) {
    writes->items[i].has_called = true;
    if (ada_any_points_into(actuals, writes->items[i].sighting->use.claim->part))
      writes->items[i].closed |= writes->items[i].sighting->assigned;
  }
  ada_judge_call(analysis, invocation, ADA_STORES | ADA_OTHER_USES, observe_callees_use);
}

static bool sets(const ada_change *change, ada_region region) {
  ADA_EACH (i, change->retagged)
    if (ada_overlaps(change->retagged.items[i], region))
      return true;
  return ada_overlaps(change->written, region);
}

/* Each path may give another value. */
static void add_later(sighting *seen, ada_fact_list facts, size_t index, bool is_same_path) {
  ada_fact_list *all = &seen->later;
  bool is_first = is_same_path || !(seen->retagged & bit_of(index));
  ADA_EACH (i, facts)
    for (size_t j = 0; !is_first && j < all->count; j++)
      if (all->items[j].candidate == index && all->items[j].mask == facts.items[i].mask)
        facts.items[i].values = ada_choices_union(facts.items[i].values, all->items[j].values);
  ADA_REMOVE_IF(ada_fact, all->items, all->count, fact, fact->candidate == index);
  ADA_EACH (i, facts) {
    if (seen->use.site.kind == ADA_USE_ADDRESS)
      facts.items[i].origin = ADA_GUESSED;
    ADA_PUSH(*all, facts.items[i]);
  }
  seen->retagged |= bit_of(index);
}

static bool has_tested(const sighting *seen, size_t index) {
  ADA_EACH (i, seen->observation->facts)
    if (seen->observation->facts.items[i].candidate == index &&
        seen->observation->facts.items[i].origin == ADA_TESTED)
      return true;
  return false;
}

/* A write that tidies up keeps the tag that was tested before it. */
static void retag(ada_analysis *analysis, open_write *write, size_t index) {
  sighting *seen = write->sighting;
  const ada_cell *cell = ada_cell_of_candidate(&analysis->evaluator.facts, seen->use.claim->part,
                                               &seen->subject->candidates.items[index]);
  ada_fact_list facts = {0};
  seen->left = NULL;
  if (seen->use.site.kind == ADA_USE_ADDRESS && has_tested(seen, index))
    return;
  if (cell && !seen->use.stores_zero)
    learn(analysis, seen, &facts, index, cell->content);
  add_later(seen, facts, index, write->touched & bit_of(index));
  write->touched |= bit_of(index);
  write->has_called = false;
  write->closed |= cell && cell->content->value ? bit_of(index) : 0;
}

static void after_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  open_writes *writes = &by_block[analysis->block];
  if (!change->retagged.count && !ada_has_member(analysis->run->tags, change->written.member))
    return;
  ADA_EACH (i, *writes) {
    const sighting *seen = writes->items[i].sighting;
    ada_region part = seen->use.claim->part;
    if (seen->use.precondition && seen->use.site.location == step->location)
      continue;
    ADA_EACH (j, seen->subject->candidates) {
      const ada_candidate *candidate = &seen->subject->candidates.items[j];
      if (!(writes->items[i].closed & bit_of(j)) && !candidate->is_remote &&
          sets(change, ada_region_at(part.base, part.bit_offset + candidate->bit_offset,
                                     candidate->storage_bits)))
        retag(analysis, &writes->items[i], j);
    }
  }
}

static void follow_edge(ada_analysis *analysis, const ada_edge *edge) {
  open_writes writes = by_block[analysis->block];
  ADA_EACH (i, writes)
    add_write(&by_block[edge->target],
              (open_write){writes.items[i].sighting,
                           .closed = writes.items[i].closed | writes.items[i].touched});
}

static void finish(ada_analysis *analysis) {
  ADA_EACH (i, sightings) {
    sighting *seen = sightings.items[i];
    ada_fact_list *facts = &seen->observation->facts;
    ADA_REMOVE_IF(ada_fact, facts->items, facts->count, fact,
                  seen->retagged & bit_of(fact->candidate));
    ADA_EACH (j, seen->later)
      if (seen->retagged & bit_of(seen->later.items[j].candidate))
        ADA_PUSH(*facts, seen->later.items[j]);
    if (facts->count || !seen->use.precondition)
      ada_add_observation(seen->subject, seen->observation);
    ADA_EACH (j, seen->by_parameter)
      ada_add_precondition(analysis, seen->by_parameter.items[j]);
    if (seen->left)
      ada_add_precondition(analysis, seen->left);
  }
}

const ada_checker ada_evidence_checker = {&ada_default_model,
                                          ADA_BARE_UNIONS,
                                          .start = start,
                                          .before_step = before_step,
                                          .before_access = before_access,
                                          .before_call = before_call,
                                          .after_change = after_change,
                                          .follow_edge = follow_edge,
                                          .finish = finish};
