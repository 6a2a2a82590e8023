#include "core/operations/raise.h"

#include "core/base/options.h"
#include "core/code/data.h"

enum { SITE_BYTES = 8, MOST_SITES = 8192, SITE_MULTIPLIER = 0x01000193 };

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
    {"raise.dead_variant", ADA_STATUS_PROGRAM_ERROR, "PROGRAM_ERROR", "read of a dead variant",
     "__gnat_rcheck_PE_Explicit_Raise"},
    {"raise.unknown_variant", ADA_STATUS_PROGRAM_ERROR, "PROGRAM_ERROR", "the variant is unknown",
     "__gnat_rcheck_PE_Explicit_Raise"},
    {"raise.storage_error", ADA_STATUS_STORAGE_ERROR, "STORAGE_ERROR",
     "out of memory, or nested too deeply", "__gnat_rcheck_SE_Explicit_Raise"},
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

static void print(ada_block *block, const char *format, ada_expr *file, ada_expr *line,
                  ada_expr *message) {
  ada_expr *stream = ada_symbol(ADA_OP_GLOBAL, "stderr");
  ada_perform(block, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_BUILTIN, "fprintf"),
                              ada_load_at(ada_pointer_mode(), stream, 0),
                              ada_symbol(ADA_OP_STRING, format), file, line, message));
}

static void stop(ada_block *block, ada_reason reason, ada_expr *file, ada_expr *line,
                 ada_expr *message) {
  if (ada_host.is_hosted) {
    ada_expr *gnat = ada_symbol(ADA_OP_WEAK_FUNCTION, reasons[reason].gnat_function);
    ada_perform(ada_if(block, ada_is_nonzero(gnat)), ADA_CALL(ada_void_mode(), gnat, file, line));
    print(block, ada_format("raised %s : %%s:%%d %%s\n", reasons[reason].exception), file, line,
          message);
    /* abort would lose what the program has printed. */
    ada_perform(block, ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_FUNCTION, "fflush"),
                                ada_number(ada_pointer_mode(), 0)));
  }
  ada_expr *end = ada_symbol(ADA_OP_BUILTIN, ada_host.is_hosted ? "abort" : "trap");
  ada_perform(block, ada_call_with(ada_void_mode(), end, (ada_exprs){0}));
}

static ada_routine *raise_routine(ada_reason reason, bool recovers) {
  const char *name = ada_format("%s%s%s", reasons[reason].name, recovers ? ".recover" : "",
                                ada_host.is_hosted ? "" : ".bare");
  ada_routine *routine = ada_find_routine(ada_named_key(name));
  if (routine)
    return routine;
  routine = ada_new_routine(ada_named_key(name), name, ada_void_mode(),
                            ADA_ROUTINE_COLD | ADA_ROUTINE_COMMON | ADA_ROUTINE_CALLS_USER |
                                (recovers ? 0 : ADA_ROUTINE_NO_RETURN));
  ada_expr *file = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *line = ada_new_parameter(routine, ada_int_mode());
  ada_expr *message = ada_new_parameter(routine, ada_pointer_mode());
  call_handler(routine, ADA_LIST(ada_status(reasons[reason].status), file, line, message));
  if (ada_host.is_hosted && (recovers || reason == ADA_DEAD_VARIANT)) {
    print(&routine->body, "%s:%d: %s\n", file, line, message);
    message = ada_symbol(ADA_OP_STRING, reasons[reason].message);
  }
  if (!recovers)
    stop(&routine->body, reason, file, line, message);
  return routine;
}

/* Sites are told apart by their text, so that a header's function counts once in a process. */
static ada_routine *first_report_routine(void) {
  ada_routine *routine = ada_find_routine(ada_named_key("is_first"));
  if (routine)
    return routine;
  routine = ada_new_routine(ada_named_key("is_first"), "is_first", ada_bool_mode(),
                            ADA_ROUTINE_COLD | ADA_ROUTINE_COMMON | ADA_ROUTINE_UNSANITIZED);
  ada_mode mode = ada_unsigned_mode(SITE_BYTES);
  ada_expr *hash = ada_new_parameter(routine, mode);
  for (int i = 0; i < 2; i++) {
    ada_expr *text = ada_new_parameter(routine, ada_pointer_mode());
    ada_expr *byte = ada_load_at(ada_unsigned_mode(1), text, 0);
    ada_block *loop = ada_while(&routine->body, ada_is_nonzero(byte));
    ada_expr *scaled = ada_binary(ADA_OP_MULTIPLY, hash, ada_size(SITE_MULTIPLIER));
    ada_assign(loop, hash, ada_binary(ADA_OP_ADD, scaled, byte));
    ada_assign(loop, text, ada_advance(text, 1));
  }
  ada_expr *sites =
      ada_static_variable("reported", ADA_IN_PROCESS, (uint64_t)MOST_SITES * SITE_BYTES);
  ada_expr *slot = ada_let(routine, &routine->body, ada_cast(ada_size_mode(), hash));
  ada_block *probe = ada_repeat(routine, &routine->body, MOST_SITES);
  ada_assign(
      probe, slot,
      ada_binary(ADA_OP_AND, ada_binary(ADA_OP_ADD, slot, ada_size(1)), ada_size(MOST_SITES - 1)));
  ada_expr *offset = ada_binary(ADA_OP_MULTIPLY, slot, ada_size(SITE_BYTES));
  ada_expr *held = ada_load_at(mode, ada_binary(ADA_OP_ADVANCE, sites, offset), 0);
  ada_block *is_free = ada_if(probe, ada_unary(ADA_OP_NOT, ada_is_nonzero(held)));
  ada_assign(is_free, held, hash);
  ada_return(is_free, ada_truth(true));
  ada_return(ada_if(probe, ada_binary(ADA_OP_EQUAL, held, hash)), ada_truth(false));
  ada_return(&routine->body, ada_truth(true));
  return routine;
}

ada_block *ada_unless_reported(ada_block *block, ada_reason reason, ada_expr *file, ada_expr *line,
                               ada_expr *member) {
  if (!ada_options.recover)
    return block;
  ada_expr *seed = ada_binary(ADA_OP_MULTIPLY, ada_cast(ada_unsigned_mode(SITE_BYTES), line),
                              ada_size(ADA_COUNT(reasons)));
  return ada_if(block, ADA_CALL(ada_bool_mode(), ada_routine_address(first_report_routine()),
                                ada_binary(ADA_OP_ADD, seed, ada_size(reason)), file, member));
}

const char *ada_name_for_failure(const char *name) {
  return ada_format("%s%s%s", name, ada_options.recover ? ".recover" : "",
                    ada_host.is_hosted ? "" : ".bare");
}

void ada_fail(ada_block *block, ada_reason reason, ada_expr *file, ada_expr *line,
              ada_expr *message) {
  ada_routine *routine = raise_routine(reason, ada_options.recover);
  ada_perform(block, ADA_CALL(ada_void_mode(), ada_routine_address(routine), file, line, message));
}

void ada_raise_with(ada_block *block, ada_reason reason, ada_expr *file, ada_expr *line,
                    ada_expr *message) {
  ada_perform(block, ADA_CALL(ada_void_mode(), ada_routine_address(raise_routine(reason, false)),
                              file, line, message));
}

void ada_raise(ada_block *block, ada_reason reason, ada_location location) {
  ada_position position = ada_host.position(location);
  ada_raise_with(block, reason, ada_symbol(ADA_OP_STRING, position.file),
                 ada_number(ada_int_mode(), position.line),
                 ada_symbol(ADA_OP_STRING, reasons[reason].message));
}
