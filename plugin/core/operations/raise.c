#include "core/operations/raise.h"

static const struct {
  const char *name;
  ada_status_code status;
  const char *exception, *message, *gnat_function;
} reasons[] = {
    {"raise.program_error", ADA_STATUS_PROGRAM_ERROR, "PROGRAM_ERROR",
     "unchecked union restriction", "__gnat_rcheck_PE_Unchecked_Union_Restriction"},
    {"raise.discriminant_check", ADA_STATUS_CONSTRAINT_ERROR, "CONSTRAINT_ERROR",
     "discriminant check failed", "__gnat_rcheck_CE_Discriminant_Check"},
    {"raise.range_check", ADA_STATUS_CONSTRAINT_ERROR, "CONSTRAINT_ERROR", "range check failed",
     "__gnat_rcheck_CE_Range_Check"},
};

ada_expr *ada_status(ada_status_code code) {
  return ada_number(ada_int_mode(), code);
}

/* The members of ada_exception each start a word; see <ada/exceptions.h>. */
static void call_handler(ada_routine *routine, ada_exprs members) {
  uint64_t word = ada_host.pointer_bytes;
  ada_expr *global = ada_symbol(ADA_OP_WEAK_GLOBAL, "__ada_handler");
  ada_block *block = ada_if(&routine->body, ada_is_nonzero(global));
  ada_expr *handler = ada_let(routine, block, ada_load_at(ada_pointer_mode(), global, 0));
  block = ada_if(block, ada_is_nonzero(handler));
  ada_expr *exception = ada_new_buffer(routine, members.count * word, word);
  ADA_EACH (i, members)
    ada_assign(block, ada_load_at(members.items[i]->mode, exception, i * word), members.items[i]);
  ada_perform(block, ADA_CALL(ada_void_mode(), handler, exception));
}

static void print(ada_block *block, const char *exception, ada_expr *file, ada_expr *line,
                  ada_expr *message) {
  ada_expr *stream = ada_symbol(ADA_OP_GLOBAL, "stderr");
  const char *format = ada_format("raised %s : %%s:%%d %%s\n", exception);
  ada_perform(block, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_BUILTIN, "fprintf"),
                              ada_load_at(ada_pointer_mode(), stream, 0),
                              ada_symbol(ADA_OP_STRING, format), file, line, message));
  /* abort would lose what the program has printed. */
  ada_perform(block, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_FUNCTION, "fflush"),
                              ada_number(ada_pointer_mode(), 0)));
}

static ada_routine *raise_routine(ada_reason reason) {
  const char *name = reasons[reason].name;
  ada_routine *routine = ada_find_routine(name);
  if (routine)
    return routine;
  routine = ada_new_routine(name, name, ada_void_mode(),
                            ADA_ROUTINE_COLD | ADA_ROUTINE_NO_RETURN | ADA_ROUTINE_CALLS_USER);
  ada_expr *file = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *line = ada_new_parameter(routine, ada_int_mode());
  ada_expr *message = ada_new_parameter(routine, ada_pointer_mode());
  call_handler(routine, ADA_LIST(ada_status(reasons[reason].status), file, line, message));
  if (ada_host.is_hosted) {
    ada_expr *gnat = ada_symbol(ADA_OP_WEAK_FUNCTION, reasons[reason].gnat_function);
    ada_perform(ada_if(&routine->body, ada_is_nonzero(gnat)),
                ADA_CALL(ada_void_mode(), gnat, file, line));
    print(&routine->body, reasons[reason].exception, file, line, message);
  }
  ada_expr *stop = ada_symbol(ADA_OP_BUILTIN, ada_host.is_hosted ? "abort" : "trap");
  ada_perform(&routine->body, ada_call_with(ada_void_mode(), stop, (ada_exprs){0}));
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
                 ada_number(ada_int_mode(), position.line),
                 ada_symbol(ADA_OP_STRING, reasons[reason].message));
}
