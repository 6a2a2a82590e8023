/* The value of an object that is initialized by default (3.3.1). The walk stores into zeros. */
#include "core/operations/routines.h"

#include <string.h>

typedef struct initialization {
  ada_walk walk;             /* first, so that a step can get from the walk to this */
  const ada_argument *value; /* the default of the component that is being walked */
} initialization;

static const ada_argument *value_of(ada_walk *walk) {
  return ((initialization *)walk)->value;
}

static bool begin_component(ada_walk *walk, const ada_field *field, ada_pair pair) {
  const ada_argument *value = ((initialization *)walk)->value = field->default_value;
  if (!value || !value->string || field->type->kind != ADA_ARRAY)
    return true;
  ada_expr *size = ada_new_variable(walk->routine, ada_size_mode());
  ada_assign(walk->block, size, ada_size(strlen(value->string)));
  if (pair.self.length)
    ada_assign(ada_if(walk->block, ada_binary(ADA_OP_LESS, pair.self.length, size)), size,
               pair.self.length);
  ada_copy_some_bytes(walk->routine, walk->block, ada_slot_address(pair.self),
                      ada_symbol(ADA_OP_STRING, value->string), size);
  return false;
}

static bool skip_whole(ada_walk *walk, ada_pair pair) {
  return !value_of(walk) &&
         !(pair.self.subtype->type->traits & (ADA_HAS_DEFAULT | ADA_HAS_DISCRIMINANTS));
}

static void store_float(ada_walk *walk, ada_slot slot, ada_handle number) {
  const ada_type *type = slot.subtype->type;
  ada_mode mode = {ADA_MODE_FLOAT, type->size, type->handle};
  ada_slot native =
      ada_slot_at(slot.subtype, ada_new_buffer(walk->routine, type->size, type->alignment));
  ada_assign(walk->block, ada_load_at(mode, native.base, 0),
             ada_from_host(ADA_OP_HOST, mode, number));
  ada_move(&walk->runs, walk->block, slot, native);
  ada_copy_runs(&walk->runs, walk->routine, walk->block);
}

static void store_false(ada_block *block, ada_slot hardbool) {
  const ada_type *type = hardbool.subtype->type;
  ada_store(block, hardbool, ada_constant(ada_mode_of(type), ada_hardbool_code(type, false)));
}

static void store_scalar(ada_walk *walk, ada_pair pair) {
  const ada_argument *value = value_of(walk);
  const ada_type *type = pair.self.subtype->type;
  if (!value && type->is_hardbool)
    store_false(walk->block, pair.self);
  if (!value)
    return;
  if (value->string)
    ada_store(walk->block, pair.self, ada_symbol(ADA_OP_STRING, value->string));
  else if (type->kind == ADA_FLOAT)
    store_float(walk, pair.self, value->number);
  else if (ada_is_discrete(type))
    ada_store(walk->block, pair.self, ada_constant(ada_mode_of(type), value->value));
}

static ada_expr *call_default(ada_routine *caller, ada_slot slot);

static void store_record(ada_walk *walk, ada_pair pair) {
  ada_perform(walk->block, call_default(walk->routine, pair.self));
}

static const ada_steps steps = {.whole = skip_whole,
                                .scalar = store_scalar,
                                .record = store_record,
                                .own_routine_traits = ADA_HAS_DISCRIMINANTS,
                                .sees_all = true,
                                .component = begin_component};

/* C allows a component that has neither a constraint nor defaults. Its discriminants are zero. */
static ada_exprs initial_discriminants(ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  if (slot.constraint.count || type->is_computed)
    return slot.constraint;
  ada_exprs values = {0};
  ADA_EACH (i, type->discriminants) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    ADA_PUSH(values, ada_constant(ada_mode_of(discriminant->subtype->type),
                                  discriminant->default_value ? discriminant->default_value
                                                              : ada_value_of(0)));
  }
  return values;
}

static ada_routine *new_default(ada_key key, ada_slot operand) {
  const ada_type *type = operand.subtype->type;
  ada_routine *routine = ada_new_routine_for(key, "default", type, ada_int_mode());
  initialization state = {
      {.steps = &steps, .routine = routine, .block = &routine->body, .is_filling = true}, NULL};
  ada_pair pair = {ada_slot_parameter(routine, operand), {0}};
  pair.self.constraint = ada_constraint_parameters(routine, operand);
  ada_frame frame = {pair, initial_discriminants(pair.self)};
  for (size_t i = 0; ada_is_checked(type) && i < frame.discriminants.count; i++)
    ada_store_shared(routine, &routine->body,
                     ada_discriminant_slot(pair.self, type->discriminants.items[i]),
                     frame.discriminants.items[i]);
  ada_walk_list(&state.walk, &frame, &type->list);
  ada_return(&routine->body, ada_status(ADA_STATUS_OK));
  return routine;
}

static ada_expr *call_default(ada_routine *caller, ada_slot slot) {
  ada_key key = ada_routine_key(ada_named_key("default"), slot);
  ada_routine *routine = ada_find_routine(key);
  return ada_call_routine(caller, routine ? routine : new_default(key, slot),
                          ADA_LIST(ada_slot_address(slot)), slot.constraint);
}

void ada_plan_default(ada_routine *caller, ada_block *block, ada_slot slot) {
  const ada_type *type = slot.subtype->type;
  ada_zero_bytes(caller, block, ada_slot_address(slot), type->size);
  if (ada_is_record(type))
    ada_perform(block, call_default(caller, slot));
  else if (type->is_hardbool)
    store_false(block, slot);
}
