#include "core/flow/machine.h"

#include "core/flow/algebra.h"
#include "core/flow/calls.h"
#include "core/flow/values.h"

/* A caller is asked for no load that lies deeper behind a parameter. */
enum { MOST_ENTRY_LOAD_SIZE = 8 };

bool ada_is_lenient(const ada_machine *machine) {
  return machine->purpose == ADA_FIND_UNGUARDED;
}

ada_region ada_region_of(ada_machine *machine, ada_place place) {
  return ada_region_at(ada_evaluate(machine, place.address), place.bit_offset, place.bit_size);
}

ada_region ada_home_of(ada_machine *machine, const ada_variable *variable) {
  return ada_region_at(ada_object_address(&machine->numbers, variable), 0, 1);
}

static void note_tag(ada_machine *machine, ada_region region) {
  if (!machine->tag.base)
    machine->tag = region;
  else if (machine->tag.base == region.base)
    machine->tag = ada_span_of(machine->tag, region);
}

static ada_quantity *first_load(ada_machine *machine, ada_region region, unsigned bits,
                                bool is_signed) {
  ada_quantity *base = region.base;
  bool is_entry = !machine->facts.epoch && base->is_entry && base->size < MOST_ENTRY_LOAD_SIZE;
  return ada_numbered(&machine->numbers,
                      (ada_quantity){ADA_T_LOAD, bits, is_signed, base, .number = region.bit_offset,
                                     .mask = (uint64_t)region.bit_size, .key = machine->facts.epoch,
                                     .is_tag = ada_has_member(machine->tags, region.member),
                                     .is_entry = is_entry, .is_exposed = base->is_exposed,
                                     .is_member = region.is_member, .member = region.member,
                                     .size = is_entry ? base->size + 1 : 0});
}

ada_quantity *ada_load_from(ada_machine *machine, ada_region region, unsigned bits,
                            bool is_signed) {
  const ada_cell *known = ada_find_cell(&machine->facts, region);
  ada_cell cell =
      known ? *known : (ada_cell){region, first_load(machine, region, bits, is_signed), false};
  if (machine->self) {
    note_tag(machine, region);
  } else if (cell.is_doubted) {
    cell = (ada_cell){cell.region, ada_derived(cell.content, NULL), false};
  }
  ada_set_cell(&machine->facts, cell);
  return ada_converted(&machine->numbers, bits, is_signed,
                       ada_resolved(&machine->facts, cell.content));
}

static ada_quantity *evaluate_load(ada_machine *machine, const ada_term *term) {
  const ada_access *access = term->access;
  if (!term->bits)
    return ada_fresh(0, false);
  ada_region region = ada_region_of(machine, access->place);
  region.is_member = access->is_member;
  region.member = access->member;
  ada_quantity *content = ada_load_from(machine, region, term->bits, term->is_signed);
  content->is_payload |= access->guards.count != 0;
  return access->is_volatile && !ada_is_lenient(machine) ? ada_fresh(term->bits, term->is_signed)
                                                         : content;
}

/* Most tables have nothing to do with a tag, and are not worth the questions. */
static ada_quantity *evaluate_lookup(ada_machine *machine, const ada_term *term) {
  ada_quantity *index = ada_evaluate(machine, term->left);
  return index->bits && (index->value || ada_is_telling(index))
             ? ada_entry_of(&machine->numbers, term->bits, term->is_signed, term->table, index)
             : evaluate_load(machine, term->right);
}

static ada_quantity *evaluate_variable(ada_machine *machine, const ada_term *term) {
  ada_variable *variable = term->variable;
  if (variable->varies) {
    ada_region home = ada_home_of(machine, variable);
    const ada_cell *known = ada_find_cell(&machine->facts, home);
    ada_quantity *content = known ? known->content : ada_fresh(term->bits, term->is_signed);
    ada_set_cell(&machine->facts, (ada_cell){home, content, false});
    return ada_resolved(&machine->facts, content);
  }
  if (!variable->value && !variable->is_assigned && !variable->is_temporary)
    variable->value = ada_fresh(term->bits, term->is_signed);
  if (!variable->value)
    return ada_fresh(term->bits, term->is_signed);
  return term->is_pointer ? ada_resolved(&machine->facts, variable->value) : variable->value;
}

void ada_set_variable(ada_machine *machine, ada_variable *variable, ada_quantity *value) {
  if (variable->varies)
    ada_set_cell(&machine->facts, (ada_cell){ada_home_of(machine, variable), value, false});
  else
    variable->value = value;
}

static ada_quantity *evaluate_call(ada_machine *machine, const ada_term *term) {
  ada_invocation invocation = ada_invoke(machine, term->call, 0);
  ada_quantity *result = ada_result_of(&invocation, term);
  result->is_tag |= !result->value;
  return result;
}

ada_quantity *ada_evaluate(ada_machine *machine, const ada_term *term) {
  switch (term->kind) {
  case ADA_T_UNKNOWN: return ada_fresh(term->bits, term->is_signed);
  case ADA_T_CONSTANT:
    return ada_known(&machine->numbers, term->bits, term->is_signed, term->value);
  case ADA_T_VARIABLE: return evaluate_variable(machine, term);
  case ADA_T_OBJECT: return ada_object_address(&machine->numbers, term->variable);
  case ADA_T_SELF: return machine->self;
  case ADA_T_LOAD: return evaluate_load(machine, term);
  case ADA_T_LOOKUP: return evaluate_lookup(machine, term);
  case ADA_T_CALL: return evaluate_call(machine, term);
  case ADA_T_ADDRESS: {
    ada_reach reach = ada_reach_of(machine, term->access);
    return ada_address_in(reach.region, reach.claims);
  }
  case ADA_T_SELECT: {
    ada_quantity *condition = ada_evaluate(machine, term->condition);
    ada_quantity *if_true = ada_evaluate(machine, term->left);
    return ada_either(&machine->numbers, condition, if_true, ada_evaluate(machine, term->right));
  }
  default: {
    ada_quantity *left = ada_evaluate(machine, term->left);
    return ada_combine(&machine->numbers, term->kind, term->bits, term->is_signed, left,
                       term->right ? ada_evaluate(machine, term->right) : NULL);
  }
  }
}

static ada_quantity *evaluate_discriminant(ada_machine *machine, const ada_term *term,
                                           ada_quantity *self) {
  machine->self = self;
  machine->tag = (ada_region){0};
  ada_quantity *value = ada_evaluate(machine, term);
  machine->self = NULL;
  return value;
}

void ada_load_tags(ada_machine *machine, ada_quantity *address, ada_inner_tags tags) {
  ADA_EACH (i, tags)
    evaluate_discriminant(
        machine, tags.items[i].discriminant,
        ada_address_in(ada_region_at(address, tags.items[i].bit_offset, 0), (ada_claims){0}));
}

void ada_enter(ada_machine *machine, const ada_graph *graph) {
  ADA_EACH (i, graph->formals) {
    const ada_term *term = graph->formals.items[i].value;
    ada_quantity *value =
        ada_numbered(&machine->numbers, (ada_quantity){ADA_T_PARAMETER, term->bits, term->is_signed,
                                                       .number = (int64_t)i, .is_entry = true});
    if (term->kind == ADA_T_VARIABLE)
      ada_set_variable(machine, term->variable, value);
    else if (term->kind == ADA_T_LOAD && term->bits)
      ada_set_cell(&machine->facts,
                   (ada_cell){ada_region_of(machine, term->access->place), value, false});
    ada_load_tags(machine, term->kind == ADA_T_OBJECT ? ada_evaluate(machine, term) : value,
                  graph->formals.items[i].tags);
  }
}

const ada_variant *ada_variant_of(const ada_claim *claim) {
  return claim->flow->guard.variant;
}

ada_quantity *ada_discriminant_of(ada_machine *machine, const ada_claim *claim) {
  ada_quantity *value = claim->self
                            ? evaluate_discriminant(machine, claim->flow->discriminant, claim->self)
                            : claim->dynamic;
  return value && value->bits ? value : NULL;
}

static ada_claim claim_of(ada_machine *machine, ada_flow_guard *flow, const ada_name *name) {
  const ada_field *part = flow->guard.variant->part->field;
  ada_claim claim = {flow, name, .part = ada_region_of(machine, flow->object)};
  claim.part.bit_offset += (int64_t)part->bit_offset;
  claim.part.bit_size = (int64_t)(8 * part->type->size);
  claim.part.is_member = true;
  claim.part.member = flow->union_number;
  if (flow->self.address) {
    ada_region object = ada_region_of(machine, flow->self);
    claim.self = ada_address_in(object, (ada_claims){0});
    ada_discriminant_of(machine, &claim);
    claim.tag = machine->tag.base ? machine->tag : object;
  } else if (flow->discriminant) {
    claim.dynamic = ada_evaluate(machine, flow->discriminant);
  }
  return claim;
}

/* A pointer to a member may have been moved out of it, or may be used for the discriminant. */
static bool still_applies(const ada_claim *claim, ada_region region) {
  region.bit_size = region.bit_size == ADA_UNKNOWN_SIZE ? 1 : region.bit_size;
  return region.base != claim->part.base ||
         (ada_encloses(claim->part, region) && !ada_encloses(claim->tag, region));
}

ada_reach ada_reach_of(ada_machine *machine, const ada_access *access) {
  ada_quantity *pointer = ada_evaluate(machine, access->place.address);
  ada_reach reach = {
      ada_region_at(pointer, access->place.bit_offset, access->place.bit_size), {0}, 0};
  reach.region.is_member = access->is_member;
  reach.region.member = access->member;
  if (access->is_unchecked || machine->self)
    return reach;
  ADA_EACH (i, pointer->claims)
    if (i < ADA_MAX_DEPTH && still_applies(&pointer->claims.items[i], reach.region))
      ADA_PUSH(reach.claims, pointer->claims.items[i]);
  reach.inherited = reach.claims.count;
  ADA_EACH (i, access->guards) {
    ada_claim claim = claim_of(machine, &access->guards.items[i], access->name);
    ADA_PUSH(reach.claims, claim);
  }
  return reach;
}
