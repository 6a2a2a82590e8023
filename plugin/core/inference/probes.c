#include "core/inference/probes.h"

#include "core/code/data.h"

static ada_routine *probe_routine(void) {
  ada_routine *routine = ada_find_routine(ada_named_key("probe"));
  if (routine)
    return routine;
  routine =
      ada_new_routine(ada_named_key("probe"), "probe", ada_void_mode(),
                      ADA_ROUTINE_OUT_OF_LINE | ADA_ROUTINE_NO_THROW | ADA_ROUTINE_UNSANITIZED);
  ada_new_parameter(routine, ada_unsigned_mode(sizeof(uint64_t)));
  ada_new_parameter(routine, ada_pointer_mode());
  ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *observer = ada_symbol(ADA_OP_WEAK_FUNCTION, "__ada_observe");
  ada_perform(ada_if(&routine->body, ada_is_nonzero(observer)),
              ada_call_with(ada_void_mode(), observer, routine->parameters));
  return routine;
}

/* The offset and the width of each candidate that can be loaded safely, and then two zeros. */
static ada_expr *places_of(const ada_subject *subject) {
  ada_mode mode = ada_integer_mode(sizeof(int32_t), true);
  ada_exprs numbers = {0};
  for (size_t i = 0; i < subject->candidates.count && !subject->candidates.items[i].is_remote;
       i++) {
    const ada_candidate *candidate = &subject->candidates.items[i];
    if (candidate->bit_offset != (int32_t)candidate->bit_offset)
      break;
    ADA_PUSH(numbers, ada_number(mode, candidate->bit_offset));
    ADA_PUSH(numbers, ada_number(mode, candidate->storage_bits));
  }
  if (!numbers.count)
    return NULL;
  ADA_PUSH(numbers, ada_number(mode, 0));
  ADA_PUSH(numbers, ada_number(mode, 0));
  return ada_static_constant(ADA_KEY("candidates", ADA_PART(subject)), "candidates", numbers);
}

ada_expr *ada_plan_probe(const ada_subject *subject, ada_guard guard, const ada_name *name,
                         ada_location location) {
  ada_expr *places = subject->holder.macro ? places_of(subject) : NULL;
  if (!places)
    return NULL;
  uint64_t probe = ada_probe_of(subject, ada_new_observation(guard, name, location, NULL));
  return ADA_CALL(ada_void_mode(), ada_routine_address(probe_routine()),
                  ada_constant(ada_unsigned_mode(sizeof(uint64_t)), ada_value_of_unsigned(probe)),
                  places, ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), guard.object->handle));
}
