/* Short names for the arithmetic that fills the sanitizer's plans. */
#ifndef ADA_CORE_SANITIZER_SHORTHAND_H
#define ADA_CORE_SANITIZER_SHORTHAND_H

#include "core/code/data.h"

#define OF(op, left, right) ada_binary(ADA_OP_##op, left, right)
#define BY(op, left, number) OF(op, left, wide(number))

static inline ada_mode wide_mode(void) {
  return ada_unsigned_mode(sizeof(uint64_t));
}

static inline ada_expr *wide(uint64_t number) {
  return ada_constant(wide_mode(), ada_value_of_unsigned(number));
}

static inline ada_expr *as_number(ada_expr *pointer) {
  return ada_cast(ada_size_mode(), pointer);
}

static inline ada_expr *widened(ada_expr *value) {
  return ada_cast(wide_mode(), value->mode.kind == ADA_MODE_POINTER ? as_number(value) : value);
}

/* No pointer of the program's reaches it. */
static inline ada_expr *private_load(ada_mode mode, ada_expr *base, uint64_t offset) {
  ada_expr *load = ada_load_at(mode, base, offset);
  load->is_private = true;
  return load;
}

/* The flags of a small routine that only keeps the sanitizer's books. */
enum { ADA_BOOKKEEPING = ADA_ROUTINE_UNSANITIZED | ADA_ROUTINE_NO_THROW | ADA_ROUTINE_INLINE };

/* Finds the routine for KEY. Returns true if it is new, and has yet to be filled. */
static inline bool is_new(ada_routine **routine, ada_key key, const char *name, ada_mode result,
                          unsigned flags) {
  *routine = ada_find_routine(key);
  if (*routine)
    return false;
  *routine = ada_new_routine(key, name, result, flags);
  return true;
}

static inline ada_expr *invoke(ada_routine *routine, ada_exprs arguments) {
  return ada_call_with(routine->result, ada_routine_address(routine), arguments);
}

#endif
