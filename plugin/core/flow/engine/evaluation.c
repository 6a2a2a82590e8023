#include "core/flow/engine/evaluation.h"

#include "core/flow/values/algebra.h"
#include "core/flow/engine/calls.h"
#include "core/flow/state/ranges.h"

/* A caller is asked for no load that lies deeper behind a parameter. */
enum { MOST_ENTRY_LOAD_SIZE = 8 };

ada_region ada_region_of(ada_evaluator *evaluator, ada_place place) {
  return ada_region_at(ada_evaluate(evaluator, place.address), place.bit_offset, place.bit_size);
}

ada_region ada_home_of(ada_evaluator *evaluator, const ada_variable *variable) {
  return ada_region_at(ada_object_address(&evaluator->numbers, variable), 0, 1);
}

static void note_tag(ada_evaluator *evaluator, ada_region region) {
  if (!evaluator->tag.base)
    evaluator->tag = region;
  else if (evaluator->tag.base == region.base)
    evaluator->tag = ada_span_of(evaluator->tag, region);
}

static ada_quantity *first_load(ada_evaluator *evaluator, ada_region region, unsigned bits,
                                bool is_signed) {
  ada_quantity *base = region.base;
  bool is_entry = !evaluator->facts.epoch && base->is_entry && base->size < MOST_ENTRY_LOAD_SIZE;
  return ada_numbered(
      &evaluator->numbers,
      (ada_quantity){ADA_T_LOAD, bits, is_signed, base, .number = region.bit_offset,
                     .mask = (uint64_t)region.bit_size, .key = evaluator->facts.epoch,
                     .is_tag = ada_has_member(evaluator->tags, region.member), .is_entry = is_entry,
                     .is_exposed = base->is_exposed, .is_member = region.is_member,
                     .member = region.member, .size = is_entry ? base->size + 1 : 0});
}

ada_quantity *ada_load_from(ada_evaluator *evaluator, ada_region region, unsigned bits,
                            bool is_signed) {
  const ada_cell *known = ada_find_cell(&evaluator->facts, region);
  ada_cell cell =
      known ? *known : (ada_cell){region, first_load(evaluator, region, bits, is_signed), false};
  if (evaluator->self) {
    note_tag(evaluator, region);
  } else {
    if (cell.is_tentative)
      cell = (ada_cell){cell.region, ada_derived(cell.content, NULL), false};
    ADA_REMOVE_IF(ada_former_tag, evaluator->facts.former, evaluator->facts.former_count, tag,
                  ada_overlaps(tag->region, region));
  }
  ada_set_cell(&evaluator->facts, cell);
  return ada_converted(&evaluator->numbers, bits, is_signed,
                       ada_resolved(&evaluator->facts, cell.content));
}

static ada_quantity *evaluate_load(ada_evaluator *evaluator, const ada_term *term) {
  const ada_access *access = term->access;
  if (!term->bits)
    return ada_fresh(0, false);
  ada_region region = ada_region_of(evaluator, access->place);
  region.is_member = access->is_member;
  region.member = access->member;
  ada_quantity *content = ada_load_from(evaluator, region, term->bits, term->is_signed);
  content->is_payload |= access->guards.count != 0;
  return access->is_volatile && evaluator->model->has_hidden_writes
             ? ada_fresh(term->bits, term->is_signed)
             : content;
}

/* Most tables have nothing to do with a tag, and are not worth the questions. */
static ada_quantity *evaluate_lookup(ada_evaluator *evaluator, const ada_term *term) {
  ada_quantity *index = ada_evaluate(evaluator, term->left);
  return index->bits && (index->value || ada_is_relevant(index))
             ? ada_entry_of(&evaluator->numbers, term->bits, term->is_signed, term->table, index)
             : evaluate_load(evaluator, term->right);
}

static ada_quantity *evaluate_variable(ada_evaluator *evaluator, const ada_term *term) {
  ada_variable *variable = term->variable;
  if (variable->varies) {
    ada_region home = ada_home_of(evaluator, variable);
    const ada_cell *known = ada_find_cell(&evaluator->facts, home);
    ada_quantity *content = known ? known->content : ada_fresh(term->bits, term->is_signed);
    ada_set_cell(&evaluator->facts, (ada_cell){home, content, false});
    return ada_resolved(&evaluator->facts, content);
  }
  if (!variable->value && !variable->is_assigned && !variable->is_temporary)
    variable->value = ada_fresh(term->bits, term->is_signed);
  if (!variable->value)
    return ada_fresh(term->bits, term->is_signed);
  return term->is_pointer ? ada_resolved(&evaluator->facts, variable->value) : variable->value;
}

void ada_set_variable(ada_evaluator *evaluator, ada_variable *variable, ada_quantity *value) {
  if (variable->varies)
    ada_set_cell(&evaluator->facts, (ada_cell){ada_home_of(evaluator, variable), value, false});
  else
    variable->value = value;
}

static ada_quantity *evaluate_call(ada_evaluator *evaluator, const ada_term *term) {
  ada_invocation invocation = ada_invoke(evaluator, term->call, 0);
  ada_quantity *result = ada_result_of(&invocation, term);
  result->is_tag |= !result->value;
  return result;
}

ada_quantity *ada_evaluate(ada_evaluator *evaluator, const ada_term *term) {
  switch (term->kind) {
  case ADA_T_UNKNOWN: return ada_fresh(term->bits, term->is_signed);
  case ADA_T_CONSTANT:
    return ada_known(&evaluator->numbers, term->bits, term->is_signed, term->value);
  case ADA_T_VARIABLE: return evaluate_variable(evaluator, term);
  case ADA_T_OBJECT: return ada_object_address(&evaluator->numbers, term->variable);
  case ADA_T_SELF: return evaluator->self;
  case ADA_T_LOAD: return evaluate_load(evaluator, term);
  case ADA_T_LOOKUP: return evaluate_lookup(evaluator, term);
  case ADA_T_CALL: return evaluate_call(evaluator, term);
  case ADA_T_ADDRESS: {
    ada_lvalue lvalue = ada_lvalue_of(evaluator, term->access);
    return ada_address_in(lvalue.region, lvalue.claims);
  }
  case ADA_T_SELECT: {
    ada_quantity *condition = ada_evaluate(evaluator, term->condition);
    ada_quantity *if_true = ada_evaluate(evaluator, term->left);
    return ada_either(&evaluator->numbers, condition, if_true,
                      ada_evaluate(evaluator, term->right));
  }
  default: {
    ada_quantity *left = ada_evaluate(evaluator, term->left);
    return ada_combine(&evaluator->numbers, term->kind, term->bits, term->is_signed, left,
                       term->right ? ada_evaluate(evaluator, term->right) : NULL);
  }
  }
}

static ada_quantity *evaluate_discriminant(ada_evaluator *evaluator, const ada_term *term,
                                           ada_quantity *self) {
  evaluator->self = self;
  evaluator->tag = (ada_region){0};
  ada_quantity *value = ada_evaluate(evaluator, term);
  evaluator->self = NULL;
  return value;
}

void ada_load_tags(ada_evaluator *evaluator, ada_quantity *address, ada_inner_tags tags) {
  ADA_EACH (i, tags)
    evaluate_discriminant(
        evaluator, tags.items[i].discriminant,
        ada_address_in(ada_region_at(address, tags.items[i].bit_offset, 0), (ada_claims){0}));
}

void ada_enter(ada_evaluator *evaluator, const ada_graph *graph) {
  ADA_EACH (i, graph->formals) {
    const ada_term *term = graph->formals.items[i].value;
    ada_quantity *value = ada_numbered(&evaluator->numbers,
                                       (ada_quantity){ADA_T_PARAMETER, term->bits, term->is_signed,
                                                      .number = (int64_t)i, .is_entry = true});
    if (term->kind == ADA_T_VARIABLE)
      ada_set_variable(evaluator, term->variable, value);
    else if (term->kind == ADA_T_LOAD && term->bits)
      ada_set_cell(&evaluator->facts,
                   (ada_cell){ada_region_of(evaluator, term->access->place), value, false});
    ada_load_tags(evaluator, term->kind == ADA_T_OBJECT ? ada_evaluate(evaluator, term) : value,
                  graph->formals.items[i].tags);
  }
}

ada_quantity *ada_discriminant_of(ada_evaluator *evaluator, const ada_claim *claim) {
  ada_quantity *value =
      claim->self ? evaluate_discriminant(evaluator, claim->flow->discriminant, claim->self)
                  : claim->dynamic;
  return value && value->bits ? value : NULL;
}

static ada_claim claim_of(ada_evaluator *evaluator, ada_flow_guard *flow, const ada_name *name) {
  const ada_field *part = flow->guard.variant->part->field;
  ada_claim claim = {flow, name, .part = ada_region_of(evaluator, flow->object)};
  claim.part.bit_offset += (int64_t)part->bit_offset;
  claim.part.bit_size = (int64_t)(8 * part->type->size);
  claim.part.is_member = true;
  claim.part.member = flow->union_number;
  if (flow->self.address) {
    ada_region object = ada_region_of(evaluator, flow->self);
    claim.self = ada_address_in(object, (ada_claims){0});
    ada_discriminant_of(evaluator, &claim);
    claim.tag = evaluator->tag.base ? evaluator->tag : object;
  } else if (flow->discriminant) {
    claim.dynamic = ada_evaluate(evaluator, flow->discriminant);
  }
  return claim;
}

/* A pointer to a member may have been moved out of it, or may be used for the discriminant. */
static bool still_applies(const ada_claim *claim, ada_region region) {
  region.bit_size = region.bit_size == ADA_UNKNOWN_SIZE ? 1 : region.bit_size;
  return region.base != claim->part.base ||
         (ada_encloses(claim->part, region) && !ada_encloses(claim->tag, region));
}

/* As `in.sin_family` is `any.sa_family`. A whole member in the tag's place is more than the tag. */
static bool is_field_of_tag(const ada_claim *claim, ada_region region) {
  const ada_name *name = claim->name;
  return claim->tag.base && ada_same_region(claim->tag, region) && name && name->member &&
         name->prefix->subtype->type->kind == ADA_STRUCT && ada_is_discrete(name->subtype->type) &&
         ada_encloses(claim->part, region);
}

ada_lvalue ada_lvalue_of(ada_evaluator *evaluator, const ada_access *access) {
  ada_quantity *pointer = ada_evaluate(evaluator, access->place.address);
  ada_lvalue lvalue = {
      ada_region_at(pointer, access->place.bit_offset, access->place.bit_size), {0}, 0};
  lvalue.region.is_member = access->is_member;
  lvalue.region.member = access->member;
  if (access->is_unchecked || evaluator->self)
    return lvalue;
  ADA_EACH (i, pointer->claims)
    if (i < ADA_MAX_DEPTH && still_applies(&pointer->claims.items[i], lvalue.region))
      ADA_PUSH(lvalue.claims, pointer->claims.items[i]);
  lvalue.inherited = lvalue.claims.count;
  ADA_EACH (i, access->guards) {
    ada_claim claim = claim_of(evaluator, &access->guards.items[i], access->name);
    claim.is_of_tag = is_field_of_tag(&claim, lvalue.region);
    ADA_PUSH(lvalue.claims, claim);
  }
  return lvalue;
}
