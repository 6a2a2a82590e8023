/* Slots: where a value lies, and the plans that load, store, copy and compare its bits. */
#ifndef ADA_CORE_CODE_SLOT_H
#define ADA_CORE_CODE_SLOT_H

#include "core/code/plan.h"

typedef struct ada_slot {
  const ada_subtype *subtype;
  ada_expr *base;
  uint64_t bit_offset, bit_size;
  bool is_signed, is_reversed;
  ada_expr *reversing; /* if only the run time knows that: all ones if it is reversed, or zero */
  bool is_misaligned;
  bool is_whole;               /* all its bytes exist, since it is an element of an array */
  bool is_volatile, is_atomic; /* see shared.h */
  ada_expr *length;            /* of an array: how many elements count, if not all do */
  ada_exprs constraint;        /* empty if it is unconstrained or not inferable */

  /* Only in a walk that follows pointers. */
  const ada_follow *follow;     /* of a pointer, or of each pointer in an array */
  const struct ada_slot *count; /* the member that FOLLOW names */
  bool is_link;                 /* see chains.h */
} ada_slot;

ada_slot ada_slot_at(const ada_subtype *subtype, ada_expr *base);
ada_slot ada_member_slot(ada_slot record, const ada_member *member, uint64_t bit_offset);
ada_slot ada_field_slot(ada_slot record, const ada_field *field);
ada_slot ada_discriminant_slot(ada_slot record, const ada_discriminant *discriminant);
ada_expr *ada_slot_address(ada_slot slot);

/* In bytes: of a whole value, or of those elements of an array that count. */
ada_expr *ada_live_size(ada_slot slot);

/* A scalar's bits, as an integer. Only the bytes that hold them are touched. */
ada_expr *ada_load(ada_slot slot);
ada_expr *ada_load_float(ada_routine *routine, ada_block *block, ada_slot slot); /* as a number */
void ada_store(ada_block *block, ada_slot slot, ada_expr *value);

/* How many bits up the byte at OFFSET of an integer of WIDTH bytes lies in its value. */
uint64_t ada_shift_of(uint64_t offset, uint64_t width);

/* Whether VALUE, of SUBTYPE's type, is one of VALUES and has no bit that flags lack. */
ada_expr *ada_is_valid(ada_expr *value, const ada_subtype *subtype, ada_choices values);

/* The values that the slot's bits can hold. */
ada_choices ada_slot_capacity(ada_slot slot);

/* Bits that lie alike in two places. Adjoining ones merge, and are then handled by the word. */
typedef struct ada_run {
  ada_expr *base, *twin_base;
  uint64_t bit_offset, twin_bit_offset, bit_size;
  bool is_reversed;
} ada_run;

typedef ADA_VECTOR(ada_run) ada_runs;

void ada_add_run(ada_runs *runs, ada_slot slot, ada_slot twin);
ada_run ada_part_of_run(ada_run run, uint64_t skipped, uint64_t bit_size);

/* Copies a scalar or a block, by way of RUNS if its representation stays the same. */
void ada_move(ada_runs *runs, ada_block *block, ada_slot to, ada_slot from);

/* These two empty RUNS. The first copies from each twin. The second has ROUTINE refuse if a
 * long run differs, and gives back the short ones. */
void ada_copy_runs(ada_runs *runs, ada_routine *routine, ada_block *block);
ada_runs ada_compare_long_runs(ada_runs *runs, ada_routine *routine, ada_block *block);

void ada_copy_bytes(ada_routine *routine, ada_block *block, ada_expr *to, ada_expr *from,
                    uint64_t size);

/* Likewise for a size that is known only at run time. */
void ada_copy_some_bytes(ada_routine *routine, ada_block *block, ada_expr *to, ada_expr *from,
                         ada_expr *size);
void ada_zero_bytes(ada_routine *routine, ada_block *block, ada_expr *to, uint64_t size);

#endif
