#include "core/operations/raise.h"

#include "runtime/abi.h"

_Static_assert((int)ADA_NO_STORAGE == (int)RT_NO_STORAGE, "the run time has the same reasons");

ada_expr *ada_status(ada_status_code code) {
  return ada_number(ada_int_mode(), code);
}

static ada_routine *raise_routine(ada_reason reason) {
  ada_key key = ADA_KEY("raise", reason);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine = ada_new_routine(key, "raise", ada_void_mode(),
                            ADA_ROUTINE_COLD | ADA_ROUTINE_CALLS_USER | ADA_ROUTINE_NO_RETURN);
  ada_expr *file = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *line = ada_new_parameter(routine, ada_unsigned_mode(sizeof(rt_u32)));
  ada_expr *message = ada_new_parameter(routine, ada_pointer_mode());
  ada_perform(&routine->body,
              ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_FUNCTION, ADA_PROVISIONAL_RAISE),
                       ada_number(line->mode, reason), file, line, message));
  ada_perform(&routine->body,
              ada_call_with(ada_void_mode(), ada_symbol(ADA_OP_BUILTIN, "trap"), (ada_exprs){0}));
  return routine;
}

void ada_raise_with(ada_block *block, ada_reason reason, ada_expr *file, ada_expr *line,
                    ada_expr *message) {
  ada_perform(block, ADA_CALL(ada_void_mode(), ada_routine_address(raise_routine(reason)), file,
                              line, message));
}

void ada_raise(ada_block *block, ada_reason reason, ada_location location) {
  ada_position position = ada_host.position(location);
  ada_raise_with(block, reason, ada_symbol(ADA_OP_STRING, position.file),
                 ada_number(ada_int_mode(), position.line), ada_number(ada_pointer_mode(), 0));
}
